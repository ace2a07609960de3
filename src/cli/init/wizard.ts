import { existsSync, readdirSync } from 'node:fs';
import { DEFAULT_PUBLISHER, defaultName, readName, readPublisher } from '../../commands/init/answers.js';
import { type Draft, defaultVariants, draftPalette } from '../../commands/init/draft.js';
import { type InitOptions, type Plan, planInit } from '../../commands/init/init.js';
import type { Variant } from '../../commands/init/options.js';
import { dependencyOn } from '../../commands/init/scaffold/dependency.js';
import { refuseNonFolder } from '../../commands/init/scaffold/write.js';
import { slugOf } from '../../core/compile/theme-file.js';
import { InputError } from '../../core/input/problem.js';
import { printable } from '../../core/text/printable.js';
import { isFolder, userPath } from '../../io/paths.js';
import type { Io } from '../io.js';
import { type Answers, askStart, type WizardTerminal } from './ask-start.js';
import { type Choice, Prompts } from './prompts.js';
import { openSwatches } from './swatches.js';

const VARIANT_CHOICES: readonly Choice<Variant>[] = [
  { value: 'dark', name: 'Dark' },
  { value: 'light', name: 'Light' },
  { value: 'high-contrast', name: 'High contrast' },
  { value: 'no-italics', name: 'No italics' },
];

const NO_START = { background: undefined, accent: undefined, template: undefined, from: undefined, theme: undefined };

/** A new repository counts as empty. */
function isEmpty(folder: string): boolean {
  return !existsSync(folder) || (isFolder(folder) && readdirSync(folder).every((name) => name.startsWith('.')));
}

function askVariants(prompts: Prompts, flags: InitOptions): Promise<Variant[]> {
  return prompts.selectMany('Which variants?', VARIANT_CHOICES, defaultVariants(flags), (chosen) => {
    if (flags.type || flags.from || chosen.includes('dark') || chosen.includes('light')) return;
    throw new InputError({ message: 'Choose dark, light or both: the others are made from them.' });
  });
}

/** Shows the candidate colours, and starts over until the author likes them. */
async function chooseDraft(terminal: WizardTerminal, given: Answers): Promise<Draft | undefined> {
  const { prompts, swatches } = terminal;
  for (let answers = given; ; answers = { ...given, ...NO_START }) {
    const draft = await draftPalette(await askStart(terminal, answers));
    prompts.say(`\n${swatches(draft.themes)}\n`);
    for (const note of draft.notes) prompts.note(note);
    const verdict = await prompts.selectOne('Use these colours?', [
      { value: 'yes', name: 'Yes' },
      { value: 'again', name: 'No, try other colours' },
      { value: 'quit', name: 'No, quit' },
    ]);
    // The notes were shown above, so they are not repeated at the end.
    if (verdict !== 'again') return verdict === 'yes' ? { ...draft, notes: [] } : undefined;
  }
}

/** Asks for what the flags do not set, and writes nothing. `undefined` if the author declines. */
export async function runWizard(
  dir: string | undefined,
  flags: InitOptions,
  io: Io,
): Promise<{ plan: Plan; force?: boolean } | undefined> {
  // Check the flags first, so that an error does not waste the author's answers.
  refuseNonFolder(userPath(dir ?? '.'));
  if (flags.dependency !== undefined) dependencyOn(flags.dependency, '.');

  const prompts = new Prompts(io);
  const suggested = dir === undefined && !isEmpty('.') ? 'My Theme' : defaultName(dir ?? '.');
  const name = flags.name ?? (await prompts.text('What is the theme called?', suggested, readName));
  const folder =
    dir ??
    (await prompts.text('Which folder?', isEmpty('.') ? '.' : slugOf(name), (path) => refuseNonFolder(userPath(path))));
  const variants = flags.variants ?? (await askVariants(prompts, flags));
  const draft = await chooseDraft({ prompts, swatches: await openSwatches(io) }, { ...flags, name, variants });
  if (!draft) return undefined;

  const publisher =
    flags.publisher ??
    (await prompts.text('Your Marketplace publisher id, if you have one:', DEFAULT_PUBLISHER, readPublisher));
  const plan = await planInit(folder, { ...flags, publisher }, draft);
  if (flags.force || plan.existingFiles.length === 0) return { plan, force: flags.force };
  prompts.say(['These files already exist:', ...plan.existingFiles.map((file) => `  ${printable(file)}`)].join('\n'));
  return (await prompts.confirm('Replace them?')) ? { plan, force: true } : undefined;
}

import { existsSync, readdirSync } from 'node:fs';
import { defaultName, readName } from '../../commands/init/answers.js';
import { type InitOptions, type InitPlan, planInit } from '../../commands/init/init.js';
import { refuseNonFolder } from '../../commands/init/scaffold/folder.js';
import { defaultVariantsFor, themesIn } from '../../commands/init/starts/imported.js';
import { fileStemOf } from '../../core/compile/theme-file.js';
import { InputError } from '../../core/input/problem.js';
import type { VariantKind } from '../../infer/variant/kinds.js';
import { isFolder, userPath } from '../../io/paths.js';
import { dependencyOn } from '../../scaffold/dependency.js';
import { LICENSE_IDS, LICENSES } from '../../scaffold/licenses.js';
import { DEFAULT_PUBLISHER, readPublisher } from '../../scaffold/options.js';
import type { Io } from '../io.js';
import { START_STEPS } from './ask-start.js';
import { type MenuChoice, Prompts } from './prompts.js';
import { reviewStep } from './review.js';
import { type Answers, runSteps, type Wizard, type WizardStep } from './steps.js';
import { openSwatches } from './swatches.js';

const VARIANT_CHOICES: readonly MenuChoice<VariantKind>[] = [
  { value: 'dark', name: 'Dark' },
  { value: 'light', name: 'Light' },
  { value: 'high-contrast', name: 'High contrast' },
  { value: 'no-italics', name: 'No italics' },
];

/** A new repository counts as empty. */
function isEmpty(folder: string): boolean {
  return !existsSync(folder) || (isFolder(folder) && readdirSync(folder).every((name) => name.startsWith('.')));
}

const nameStep: WizardStep = {
  isAsked: ({ flags }) => flags.name === undefined,
  async ask({ prompts, flags: { folder }, answers }) {
    const fallback = folder === undefined && !isEmpty('.') ? 'My Theme' : defaultName(folder ?? '.');
    answers.name = await prompts.text('What is the theme called?', { fallback, check: readName });
  },
};

const folderStep: WizardStep = {
  isAsked: ({ flags }) => flags.folder === undefined,
  async ask({ prompts, answers }) {
    answers.folder = await prompts.text('Which folder?', {
      fallback: isEmpty('.') ? '.' : fileStemOf(answers.name),
      check: (path) => refuseNonFolder(userPath(path)),
    });
  },
};

const variantsStep: WizardStep = {
  isAsked: ({ flags }) => flags.variants === undefined,
  async ask({ prompts, flags, answers }) {
    const ticked = answers.variants ?? (await defaultVariantsFor(flags));
    answers.variants = await prompts.selectMany('Which variants?', VARIANT_CHOICES, ticked, (chosen) => {
      if (flags.type || flags.from || chosen.includes('dark') || chosen.includes('light')) return;
      throw new InputError({ message: 'Choose dark, light or both: the others are made from them.' });
    });
  },
};

const publisherStep: WizardStep = {
  isAsked: ({ flags }) => flags.publisher === undefined,
  async ask({ prompts, answers }) {
    answers.publisher = await prompts.text('Your Marketplace publisher id, if you have one:', {
      fallback: DEFAULT_PUBLISHER,
      check: readPublisher,
    });
  },
};

const licenseStep: WizardStep = {
  isAsked: ({ flags }) => flags.license === undefined,
  async ask({ prompts, answers }) {
    const choices = [
      { value: 'none', name: 'None yet: Open VSX may refuse a theme without one' },
      ...LICENSE_IDS.map((id) => ({ value: id, name: `${id}: ${LICENSES[id]}` })),
    ];
    answers.license = await prompts.selectOne('Which licence?', choices, answers.license);
  },
};

/** Plans the extension. If it would replace files, the author can agree, or choose another folder. */
const planStep: WizardStep = {
  isAsked: () => true,
  async ask(wizard) {
    const { prompts, flags, answers, proposal } = wizard;
    const options = { ...flags, publisher: answers.publisher, license: answers.license };
    // The notes were shown with the colours, so they are not repeated at the end.
    wizard.plan = await planInit(answers.folder, options, proposal && { ...proposal, notes: [] });
    const { existingFiles } = wizard.plan;
    if (answers.force || existingFiles.length === 0) return;
    prompts.note(`These files already exist: ${existingFiles.join(', ')}`);
    answers.force = await prompts.confirm('Replace them?');
    if (answers.force) return;
    if (!folderStep.isAsked(wizard)) return 'quit';
    await folderStep.ask(wizard);
    return planStep;
  },
};

const STEPS: readonly WizardStep[] = [
  nameStep,
  folderStep,
  variantsStep,
  ...START_STEPS,
  reviewStep,
  publisherStep,
  licenseStep,
  planStep,
];

/** Asks for what the flags do not set, and writes nothing. `undefined` if the author declines. */
export async function runWizard(
  folder: string | undefined,
  flags: InitOptions,
  io: Io,
): Promise<{ plan: InitPlan; force?: boolean } | undefined> {
  // Check the flags first, so that an error does not waste the author's answers.
  refuseNonFolder(userPath(folder ?? '.'));
  if (flags.dependency !== undefined) dependencyOn(flags.dependency, '.');
  const { name = '', template, from } = flags;
  const answers: Answers = {
    ...flags,
    name,
    folder: folder ?? '.',
    source: from !== undefined ? 'from' : template !== undefined ? 'template' : 'generated',
    themeNames: from === undefined ? [] : await themesIn(from),
  };

  const prompts = new Prompts(io);
  const wizard: Wizard = { prompts, swatches: await openSwatches(io), flags: { ...flags, folder }, answers };
  prompts.note('Esc goes back and keeps your answers. Ctrl-C quits.');
  const isDone = await runSteps(STEPS, wizard);
  return isDone && wizard.plan ? { plan: wizard.plan, force: answers.force } : undefined;
}

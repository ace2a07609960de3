import { readSeed } from '../../commands/init/answers.js';
import { accentFor, backgroundFor } from '../../commands/init/colors/backgrounds.js';
import { draftPalette } from '../../commands/init/draft.js';
import type { InitOptions } from '../../commands/init/options.js';
import { backgroundAlternatives } from '../../commands/init/starts/generated.js';
import { themesIn } from '../../commands/init/starts/imported.js';
import { listTemplates } from '../../commands/init/starts/templates.js';
import { typeImpliedBy } from '../../commands/init/variants.js';
import { fromHex, toHex } from '../../core/color/color.js';
import { isDark } from '../../core/color/contrast.js';
import { InputError } from '../../core/input/problem.js';
import { printable } from '../../core/text/printable.js';
import type { Choice, Prompts } from './prompts.js';
import type { Swatches } from './swatches.js';

export type Answers = InitOptions & { name: string };

/** The terminal that the wizard works on. */
export interface WizardTerminal {
  prompts: Prompts;
  swatches: Swatches;
}

/** A choice with a code preview of the main theme that it would create. */
async function choiceWithPreview(
  { swatches }: WizardTerminal,
  name: string,
  answers: Answers,
  about = '',
): Promise<Choice<Answers>> {
  const { themes } = await draftPalette(answers);
  return { value: answers, name, description: [about, swatches(themes.slice(0, 1))].filter(Boolean).join('\n') };
}

async function askTemplate(terminal: WizardTerminal, answers: Answers): Promise<Answers> {
  const choices = listTemplates().map(({ id, about }) =>
    choiceWithPreview(terminal, id, { ...answers, template: id }, about),
  );
  return terminal.prompts.selectOne('Which template?', await Promise.all(choices));
}

async function askSeeds(terminal: WizardTerminal, answers: Answers): Promise<Answers> {
  const { prompts } = terminal;
  const given = answers.accent === undefined ? undefined : readSeed('accent', answers.accent);
  const defaultBackground = toHex(backgroundFor(answers.type ?? typeImpliedBy(answers.variants), given));
  const background = await prompts.text('Background (any CSS colour):', defaultBackground, (text) =>
    readSeed('background', text),
  );
  const defaultAccent = toHex(accentFor(readSeed('background', background)));
  const accent = answers.accent ?? (await prompts.text('Accent:', defaultAccent, (text) => readSeed('accent', text)));
  return askForUsableBackground(terminal, { ...answers, background, accent });
}

async function askForUsableBackground(terminal: WizardTerminal, answers: Answers): Promise<Answers> {
  const alternatives = backgroundAlternatives(answers);
  if (!alternatives) return answers;
  terminal.prompts.note(alternatives.reason);
  const choices = alternatives.backgrounds.map((background) =>
    choiceWithPreview(terminal, `${background}, the nearest ${isDark(fromHex(background)) ? 'dark' : 'light'} one`, {
      ...answers,
      background,
    }),
  );
  const other = { value: answers, name: 'Another colour' };
  const chosen = await terminal.prompts.selectOne('Which background instead?', [
    ...(await Promise.all(choices)),
    other,
  ]);
  return chosen === answers ? askSeeds(terminal, answers) : chosen;
}

async function askWhichTheme({ prompts }: WizardTerminal, answers: Answers, from: string): Promise<Answers> {
  const names = answers.theme === undefined ? await themesIn(from) : [];
  if (names.length < 2) return { ...answers, from };
  const choices = names.map((name) => ({ value: name, name: printable(name) }));
  return { ...answers, from, theme: await prompts.selectOne('Which of its themes?', choices) };
}

async function askImport(terminal: WizardTerminal, answers: Answers): Promise<Answers> {
  const from = await terminal.prompts.text('Path of the theme, extension or colour scheme:', undefined, (path) => {
    if (path === '') throw new InputError({ message: 'Type a path.' });
    return themesIn(path);
  });
  return askWhichTheme(terminal, answers, from);
}

/** Asks what to make the palette from, unless the flags say so. */
export async function askStart(terminal: WizardTerminal, answers: Answers): Promise<Answers> {
  if (answers.template !== undefined) return answers;
  if (answers.from !== undefined) return askWhichTheme(terminal, answers, answers.from);
  if ((answers.background ?? answers.accent) !== undefined) return askForUsableBackground(terminal, answers);
  const ask = await terminal.prompts.selectOne('Where do the colours come from?', [
    { value: askSeeds, name: 'My own background and accent' },
    { value: askTemplate, name: 'A template' },
    { value: askImport, name: 'An existing theme, or a base16 or terminal colour scheme' },
  ]);
  return ask(terminal, answers);
}

import { readSeed } from '../../commands/init/answers.js';
import { accentFor, backgroundFor } from '../../commands/init/colors/backgrounds.js';
import { draftPalette } from '../../commands/init/draft.js';
import { typeImpliedBy } from '../../commands/init/lineup.js';
import type { InitOptions } from '../../commands/init/options.js';
import { offerFor } from '../../commands/init/starts/generated.js';
import { themesIn } from '../../commands/init/starts/imported.js';
import { listTemplates } from '../../commands/init/starts/templates.js';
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

/** A choice that shows code in the main theme that it leads to. */
async function pictured(
  { swatches }: WizardTerminal,
  name: string,
  answers: Answers,
  about = '',
): Promise<Choice<Answers>> {
  const { themes } = await draftPalette(answers);
  return { value: answers, name, description: [about, swatches(themes.slice(0, 1))].filter(Boolean).join('\n') };
}

async function askTemplate(terminal: WizardTerminal, answers: Answers): Promise<Answers> {
  const choices = listTemplates().map(({ id, about }) => pictured(terminal, id, { ...answers, template: id }, about));
  return terminal.prompts.one('Which template?', await Promise.all(choices));
}

async function askSeeds(terminal: WizardTerminal, answers: Answers): Promise<Answers> {
  const { prompts } = terminal;
  const given = answers.accent === undefined ? undefined : readSeed('accent', answers.accent);
  const usual = toHex(backgroundFor(answers.type ?? typeImpliedBy(answers.variants), given));
  const background = await prompts.text('Background (any CSS colour):', usual, (text) => readSeed('background', text));
  const fitting = toHex(accentFor(readSeed('background', background)));
  const accent = answers.accent ?? (await prompts.text('Accent:', fitting, (text) => readSeed('accent', text)));
  return askForWorkableBackground(terminal, { ...answers, background, accent });
}

async function askForWorkableBackground(terminal: WizardTerminal, answers: Answers): Promise<Answers> {
  const offer = offerFor(answers);
  if (!offer) return answers;
  terminal.prompts.note(offer.reason);
  const choices = offer.backgrounds.map((background) =>
    pictured(terminal, `${background}, the nearest ${isDark(fromHex(background)) ? 'dark' : 'light'} one`, {
      ...answers,
      background,
    }),
  );
  const other = { value: answers, name: 'Another colour' };
  const chosen = await terminal.prompts.one('Which background instead?', [...(await Promise.all(choices)), other]);
  return chosen === answers ? askSeeds(terminal, answers) : chosen;
}

async function askWhichTheme({ prompts }: WizardTerminal, answers: Answers, from: string): Promise<Answers> {
  const names = answers.theme === undefined ? await themesIn(from) : [];
  if (names.length < 2) return { ...answers, from };
  const choices = names.map((name) => ({ value: name, name: printable(name) }));
  return { ...answers, from, theme: await prompts.one('Which of its themes?', choices) };
}

async function askImport(terminal: WizardTerminal, answers: Answers): Promise<Answers> {
  const from = await terminal.prompts.text('Path of the theme file, extension folder or .vsix:', undefined, (path) => {
    if (path === '') throw new InputError({ message: 'Type a path.' });
    return themesIn(path);
  });
  return askWhichTheme(terminal, answers, from);
}

/** Settles what the palette is made from, unless the flags have. */
export async function askStart(terminal: WizardTerminal, answers: Answers): Promise<Answers> {
  if (answers.template !== undefined) return answers;
  if (answers.from !== undefined) return askWhichTheme(terminal, answers, answers.from);
  if ((answers.background ?? answers.accent) !== undefined) return askForWorkableBackground(terminal, answers);
  const ask = await terminal.prompts.one('Where do the colours come from?', [
    { value: askSeeds, name: 'A background and an accent of mine' },
    { value: askTemplate, name: 'A template' },
    { value: askImport, name: 'An existing theme' },
  ]);
  return ask(terminal, answers);
}

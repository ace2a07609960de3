import { fromHex, toHex } from '../../color/color.js';
import { isDark } from '../../color/contrast.js';
import { InputError } from '../../files/problem.js';
import { printable } from '../../files/text.js';
import { readSeed } from '../../init/answers.js';
import { accentFor, groundFor } from '../../init/colors/grounds.js';
import { draftPalette } from '../../init/draft.js';
import { typeImpliedBy } from '../../init/lineup.js';
import type { InitOptions } from '../../init/options.js';
import { offerFor } from '../../init/starts/generated.js';
import { themesIn } from '../../init/starts/imported.js';
import { listTemplates } from '../../init/starts/templates.js';
import type { Choice, Prompts } from './prompts.js';
import type { Swatches } from './swatches.js';

export type Answers = InitOptions & { name: string };

/** The terminal that the wizard works on. */
export interface Stage {
  prompts: Prompts;
  swatches: Swatches;
}

/** A choice that shows code in the main theme that it leads to. */
async function pictured({ swatches }: Stage, name: string, answers: Answers, about = ''): Promise<Choice<Answers>> {
  const { themes } = await draftPalette(answers);
  return { value: answers, name, description: [about, swatches(themes.slice(0, 1))].filter(Boolean).join('\n') };
}

async function askTemplate(stage: Stage, answers: Answers): Promise<Answers> {
  const choices = listTemplates().map(({ id, about }) => pictured(stage, id, { ...answers, template: id }, about));
  return stage.prompts.one('Which template?', await Promise.all(choices));
}

async function askSeeds(stage: Stage, answers: Answers): Promise<Answers> {
  const { prompts } = stage;
  const given = answers.accent === undefined ? undefined : readSeed('accent', answers.accent);
  const usual = toHex(groundFor(answers.type ?? typeImpliedBy(answers.variants), given));
  const background = await prompts.text('Background (any CSS colour):', usual, (text) => readSeed('background', text));
  const fitting = toHex(accentFor(readSeed('background', background)));
  const accent = answers.accent ?? (await prompts.text('Accent:', fitting, (text) => readSeed('accent', text)));
  return makeRoom(stage, { ...answers, background, accent });
}

async function makeRoom(stage: Stage, answers: Answers): Promise<Answers> {
  const offer = offerFor(answers);
  if (!offer) return answers;
  stage.prompts.note(offer.reason);
  const choices = offer.backgrounds.map((background) =>
    pictured(stage, `${background}, the nearest ${isDark(fromHex(background)) ? 'dark' : 'light'} one`, {
      ...answers,
      background,
    }),
  );
  const other = { value: answers, name: 'Another colour' };
  const chosen = await stage.prompts.one('Which background instead?', [...(await Promise.all(choices)), other]);
  return chosen === answers ? askSeeds(stage, answers) : chosen;
}

async function askWhichTheme({ prompts }: Stage, answers: Answers, from: string): Promise<Answers> {
  const names = answers.theme === undefined ? await themesIn(from) : [];
  if (names.length < 2) return { ...answers, from };
  const choices = names.map((name) => ({ value: name, name: printable(name) }));
  return { ...answers, from, theme: await prompts.one('Which of its themes?', choices) };
}

async function askImport(stage: Stage, answers: Answers): Promise<Answers> {
  const from = await stage.prompts.text('Path of the theme file, extension folder or .vsix:', undefined, (path) => {
    if (path === '') throw new InputError({ message: 'Type a path.' });
    return themesIn(path);
  });
  return askWhichTheme(stage, answers, from);
}

/** Settles what the palette is made from, unless the flags have. */
export async function askStart(stage: Stage, answers: Answers): Promise<Answers> {
  if (answers.template !== undefined) return answers;
  if (answers.from !== undefined) return askWhichTheme(stage, answers, answers.from);
  if ((answers.background ?? answers.accent) !== undefined) return makeRoom(stage, answers);
  const ask = await stage.prompts.one('Where do the colours come from?', [
    { value: askSeeds, name: 'A background and an accent of mine' },
    { value: askTemplate, name: 'A template' },
    { value: askImport, name: 'An existing theme' },
  ]);
  return ask(stage, answers);
}

import { readColor } from '../../commands/init/answers.js';
import { COLOR_OPTION_NAMES, type ColorOption, GENERATOR_OPTIONS } from '../../commands/init/options.js';
import { proposePalette } from '../../commands/init/proposal.js';
import { type BackgroundAlternatives, backgroundAlternatives } from '../../commands/init/starts/generated.js';
import { themesIn } from '../../commands/init/starts/imported.js';
import { listTemplates } from '../../commands/init/starts/templates.js';
import { fromHex } from '../../core/color/color.js';
import { isDark } from '../../core/color/contrast.js';
import { InputError } from '../../core/input/problem.js';
import { printable } from '../../core/text/printable.js';
import { type Answers, paletteOptions, type Wizard, type WizardStep } from './steps.js';

const START_OPTIONS = [...GENERATOR_OPTIONS, 'template', 'from', 'theme'] as const;
/** The terminal rows that are left for a preview, beside a list of choices and its text. */
const PREVIEW_ROWS = 10;

/** The text `about`, then sample code in the main theme that the answers would give with `changes` applied. */
async function previewOf(wizard: Wizard, about: string, changes: Partial<Answers>): Promise<string> {
  const { themes } = await proposePalette(paletteOptions({ ...wizard.answers, ...changes }));
  return [...wizard.prompts.wrap(about), ...wizard.swatches(themes.slice(0, 1), PREVIEW_ROWS)].join('\n');
}

/** Lets the author change the colour choices that the flags made. The flags' values become the default answers. */
export function reopenStart(wizard: Wizard, step: WizardStep = sourceStep): WizardStep {
  wizard.flags = { ...wizard.flags, ...Object.fromEntries(START_OPTIONS.map((option) => [option, undefined])) };
  return step;
}

export const sourceStep: WizardStep = {
  isAsked: ({ flags }) => START_OPTIONS.every((option) => flags[option] === undefined),
  async ask({ prompts, answers }) {
    const sources = [
      { value: 'generated', name: 'Generate them, with or without my own' },
      { value: 'template', name: 'A template' },
      { value: 'from', name: 'An existing theme, or a base16 or terminal colour scheme' },
    ] as const;
    answers.source = await prompts.selectOne('Where do the colours come from?', sources, answers.source);
  },
};

const colorStep = (key: ColorOption, question: string): WizardStep => ({
  isAsked: ({ flags, answers }) =>
    answers.source === 'generated' &&
    COLOR_OPTION_NAMES.every((name) => flags[name] === undefined) &&
    // An author with no first colour has no second.
    (key !== 'secondAccent' || answers.accent !== undefined),
  async ask({ prompts, answers }) {
    const text = await prompts.text(question, {
      initial: answers[key],
      check: (typed) => typed === '' || readColor(key, typed),
    });
    if (key === 'background' && text !== answers.background) answers.usableBackground = undefined;
    if (key === 'accent' && text === '') answers.secondAccent = undefined;
    answers[key] = text || undefined;
  },
});

const backgroundStep = colorStep('background', 'Background (a CSS colour, or empty to generate it):');

const alternativesFor = (answers: Answers): BackgroundAlternatives | undefined =>
  backgroundAlternatives(paletteOptions({ ...answers, usableBackground: undefined }));

const usableBackgroundStep: WizardStep = {
  isAsked: ({ answers }) => answers.source === 'generated' && alternativesFor(answers) !== undefined,
  async ask(wizard) {
    const { prompts, answers } = wizard;
    const { reason = '', backgrounds = [] } = alternativesFor(answers) ?? {};
    const nearest = backgrounds.map(async (value) => ({
      value,
      name: `${value}, the nearest ${isDark(fromHex(value)) ? 'dark' : 'light'} one`,
      description: await previewOf(wizard, reason, { usableBackground: value }),
    }));
    const other = { value: '', name: 'Another colour', description: prompts.wrap(reason).join('\n') };
    const choices = [...(await Promise.all(nearest)), other];
    const chosen = await prompts.selectOne('Which background instead?', choices, answers.usableBackground);
    answers.usableBackground = chosen || undefined;
    return chosen ? undefined : reopenStart(wizard, backgroundStep);
  },
};

const templateStep: WizardStep = {
  isAsked: ({ flags, answers }) => answers.source === 'template' && flags.template === undefined,
  async ask(wizard) {
    const { prompts, answers } = wizard;
    const choices = listTemplates().map(async ({ id, about }) => ({
      value: id,
      name: id,
      description: await previewOf(wizard, about, { template: id }),
    }));
    answers.template = await prompts.selectOne('Which template?', await Promise.all(choices), answers.template);
  },
};

const pathStep: WizardStep = {
  isAsked: ({ flags, answers }) => answers.source === 'from' && flags.from === undefined,
  async ask({ prompts, answers }) {
    answers.from = await prompts.text('Path of the theme, extension or colour scheme:', {
      initial: answers.from,
      async check(path) {
        if (path === '') throw new InputError({ message: 'Type a path.' });
        answers.themeNames = await themesIn(path);
      },
    });
    if (!answers.themeNames.includes(answers.theme ?? '')) answers.theme = undefined;
  },
};

const themeStep: WizardStep = {
  isAsked: ({ flags, answers }) =>
    answers.source === 'from' && flags.theme === undefined && answers.themeNames.length > 1,
  async ask({ prompts, answers }) {
    const choices = answers.themeNames.map((name) => ({ value: name, name: printable(name) }));
    answers.theme = await prompts.selectOne('Which of its themes?', choices, answers.theme);
  },
};

/** What to make the palette from. */
export const START_STEPS: readonly WizardStep[] = [
  sourceStep,
  backgroundStep,
  colorStep('accent', 'Accent (a CSS colour, or empty to generate it):'),
  colorStep('secondAccent', 'Second accent (a CSS colour, or empty for none):'),
  usableBackgroundStep,
  templateStep,
  pathStep,
  themeStep,
];

import { characterOf, MAX_SEED } from '../../commands/init/options.js';
import { type Proposal, proposalFrom, proposePalette } from '../../commands/init/proposal.js';
import { flagsFor, generatedStart } from '../../commands/init/starts/generated.js';
import { clamp } from '../../core/color/color.js';
import { InputError } from '../../core/input/problem.js';
import { CHOICE_NAMES, CHOICES, type ChoiceName } from '../../infer/generate/character.js';
import { reopenStart, sourceStep } from './ask-start.js';
import type { MenuRow } from './menu.js';
import { type Answers, paletteOptions, type Wizard, type WizardStep } from './steps.js';

type ReviewChoice = 'yes' | 'again' | 'quit';

const LABELS: Record<ChoiceName, string> = { saturation: 'Saturation', hues: 'Hues', comments: 'Comments' };
const LABEL_WIDTH = 12;
const MAX_NOTE_ROWS = 6;

/** The rows that change a generated palette. Each calls `onChange` once it has changed the answers. */
function settingRows(answers: Answers, onChange: () => void): MenuRow<ReviewChoice>[] {
  const seed: MenuRow<ReviewChoice> = {
    label: () => `${'Reshuffle'.padEnd(LABEL_WIDTH)} ‹ seed ${characterOf(answers).seed} ›`,
    change(step) {
      answers.seed = clamp(characterOf(answers).seed + step, 0, MAX_SEED);
      onChange();
    },
  };
  const choices = CHOICE_NAMES.map((name): MenuRow<ReviewChoice> => {
    const values: readonly string[] = CHOICES[name];
    const current = (): string => characterOf(answers)[name];
    const show = (value: string): string => (value === current() ? `[${value}]` : ` ${value} `);
    return {
      label: () => LABELS[name].padEnd(LABEL_WIDTH) + values.map(show).join(''),
      change(step) {
        Object.assign(answers, { [name]: values.at((values.indexOf(current()) + step) % values.length) });
        onChange();
      },
    };
  });
  return [seed, ...choices];
}

async function review(wizard: Wizard, first: Proposal): Promise<WizardStep | 'quit' | undefined> {
  const { prompts, swatches, answers } = wizard;
  const isGenerated = answers.source === 'generated';
  let proposal = first;
  const generate = (): void => {
    const options = paletteOptions(answers);
    proposal = proposalFrom(generatedStart(options), options);
  };
  const verdict = await prompts.menu<ReviewChoice>({
    message: 'Use these colours?',
    rows: [
      { label: 'Yes', value: 'yes' },
      ...(isGenerated ? settingRows(answers, generate) : []),
      { label: 'No, start from other colours', value: 'again' },
      { label: 'No, quit', value: 'quit' },
    ],
    preview(height) {
      const notes = proposal.notes.flatMap((note) => prompts.wrap(note)).slice(0, MAX_NOTE_ROWS);
      return [...swatches(proposal.themes, height - notes.length - 1), ...notes, ''];
    },
  });
  if (verdict === 'again') return reopenStart(wizard);
  // An author who quits may want these colours later, too.
  if (isGenerated) prompts.note(`The flags for these colours: ${flagsFor(paletteOptions(answers))}`);
  wizard.proposal = proposal;
  return verdict === 'quit' ? 'quit' : undefined;
}

/** Shows code in the palette's colours, and lets the author change them. */
export const reviewStep: WizardStep = {
  isAsked: () => true,
  async ask(wizard) {
    try {
      return await review(wizard, await proposePalette(paletteOptions(wizard.answers)));
    } catch (error) {
      // A bad flag ends the command, but a bad answer can be asked for again.
      if (!(error instanceof InputError && sourceStep.isAsked(wizard))) throw error;
      wizard.prompts.note(error.message);
      return sourceStep;
    }
  },
};

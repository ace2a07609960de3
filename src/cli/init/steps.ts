import type { InitPlan } from '../../commands/init/init.js';
import type { InitOptions } from '../../commands/init/options.js';
import type { Proposal } from '../../commands/init/proposal.js';
import { type Prompts, WentBack } from './prompts.js';
import type { Swatches } from './swatches.js';

/** Everything that the flags and the author have said so far. Nothing is removed from it, so nothing is typed twice. */
export interface Answers extends InitOptions {
  name: string;
  folder: string;
  /** Which of the other answers the palette is made from. */
  source: 'generated' | 'template' | 'from';
  /** The background that the author accepted in place of an unusable background. */
  usableBackground?: string;
  /** The themes in `from`. */
  themeNames: readonly string[];
}

export interface Wizard {
  prompts: Prompts;
  swatches: Swatches;
  /** The flags from the command line. The questions that they answer are skipped. */
  flags: InitOptions & { folder?: string };
  answers: Answers;
  /** The palette that the author accepted. */
  proposal?: Proposal;
  plan?: InitPlan;
}

/** One question. `ask` may return the step to go to in place of the next, or `quit`. */
export interface WizardStep {
  isAsked(wizard: Wizard): boolean;
  ask(wizard: Wizard): Promise<WizardStep | 'quit' | undefined> | Promise<void>;
}

/** The options for the palette, without the answers that belong to another source. */
export function paletteOptions(answers: Answers): InitOptions & { name: string } {
  const { name, type, variants, source, template, from, theme } = answers;
  if (source === 'template') return { name, type, variants, template };
  if (source === 'from') return { name, type, variants, from, theme };
  const background = answers.usableBackground ?? answers.background;
  return { ...answers, background, template: undefined, from: undefined, theme: undefined };
}

/** Asks the questions in order, and goes back one question on Escape. Returns `false` if the author quits. */
export async function runSteps(steps: readonly WizardStep[], wizard: Wizard): Promise<boolean> {
  let index = 0;
  for (let step = steps[index]; step; step = steps[index]) {
    try {
      const next = step.isAsked(wizard) ? await step.ask(wizard) : undefined;
      if (next === 'quit') return false;
      index = next ? steps.indexOf(next) : index + 1;
    } catch (error) {
      if (!(error instanceof WentBack)) throw error;
      index = Math.max(
        0,
        steps.slice(0, index).findLastIndex((earlier) => earlier.isAsked(wizard)),
      );
    }
  }
  return true;
}

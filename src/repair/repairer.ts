import type { Finding } from '../check/finding.js';
import type { Fixer } from '../check/fixer.js';
import { matchFaults } from '../check/identity.js';
import { InputError } from '../core/input/problem.js';
import { groupBy } from '../core/lists.js';
import { isUnder } from '../core/palette/check-settings.js';
import type { EditedFiles } from '../edit/edited-files.js';
import { type MadeStep, withOldValues } from './changes.js';
import { FIXERS } from './fixers.js';
import { reload } from './project.js';
import type { Step } from './sites.js';
import { type FixSettings, stepsOf } from './steps.js';
import type { PrepareSubjects, Subject } from './subject.js';

/** One fix can call for another, as when a palette derives new highlights from new colours. Few themes need three rounds. */
const MOST_ROUNDS = 8;

const isError = ({ severity }: Finding): boolean => severity === 'error';

/** Runs the fixers on a project's themes, and makes their repairs in the text of its files. */
export class Repairer {
  steps: MadeStep[] = [];

  constructor(
    /** The themes as they are after the steps so far. */
    public subjects: Subject[],
    private readonly files: EditedFiles,
    private readonly settings: FixSettings,
    private readonly prepare: PrepareSubjects,
  ) {}

  /** Repairs all that it can. If that would add an error, it starts again, and leaves out each repair that adds one. */
  async run(): Promise<void> {
    const start = this.subjects;
    const undo = this.checkpoint();
    await this.repeat(FIXERS, (steps) => this.attempt(steps));
    if (!this.hasNewError(start)) return;
    undo();
    await this.repeat(FIXERS, (steps) => this.attemptHarmless(steps));
  }

  /** Makes one fixer's repairs, whatever else they cause. */
  runOnly(fixer: Fixer): Promise<void> {
    return this.repeat([fixer], (steps) => this.attempt(steps));
  }

  private checkpoint(): () => void {
    const [undoEdits, subjects, steps] = [this.files.checkpoint(), this.subjects, this.steps];
    return () => {
      undoEdits();
      [this.subjects, this.steps] = [subjects, steps];
    };
  }

  /** Runs the fixers in turn, until each of them in a row has changed nothing. */
  private async repeat(fixers: readonly Fixer[], make: (steps: Step[]) => Promise<boolean>): Promise<void> {
    let idle = 0;
    for (const fixer of Array.from({ length: MOST_ROUNDS }, () => fixers).flat()) {
      const steps = stepsOf(fixer, this.subjects, this.settings, this.files);
      idle = steps.length > 0 && (await make(steps)) ? 0 : idle + 1;
      if (idle === fixers.length) return;
    }
  }

  /** Makes the steps, and undoes them if the result cannot be read or is not accepted. */
  private async attempt(steps: readonly Step[], accepts = (): boolean => true): Promise<boolean> {
    const undo = this.checkpoint();
    this.steps = [...this.steps, ...withOldValues(steps, this.files)];
    this.files.apply(steps.flatMap(({ edits }) => edits));
    try {
      this.subjects = await this.prepare(await reload(this.subjects, this.files));
      if (accepts()) return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    undo();
    return false;
  }

  /** Makes all the steps if that adds no error, and otherwise those of each repair that adds none. */
  private async attemptHarmless(steps: readonly Step[]): Promise<boolean> {
    const attempt = (some: readonly Step[]): Promise<boolean> => {
      const before = this.subjects;
      return this.attempt(some, () => !this.hasNewError(before));
    };
    if (await attempt(steps)) return true;
    let isMade = false;
    for (const some of groupBy(steps, ({ repair }) => JSON.stringify(repair)).values()) {
      isMade = (await attempt(some)) || isMade;
    }
    return isMade;
  }

  private hasNewError(before: readonly Subject[]): boolean {
    // With the colours kept, a baseline accepts whatever ratios result.
    const counts = (fault: Finding): boolean =>
      isError(fault) && !(this.settings.keepColors && isUnder(fault.rule, 'contrast'));
    return this.subjects.some(({ index, faults }) => {
      const errors = faults().filter(counts);
      const matches = errors.length > 0 ? matchFaults(before[index]?.faults().filter(isError) ?? [], errors) : [];
      return [...matches].some(([, earlier]) => earlier.length === 0);
    });
  }
}

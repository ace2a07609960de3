import { type Fault, isError } from '../check/finding.js';
import type { Fixer } from '../check/fixer.js';
import { matchFaults } from '../check/identity.js';
import { InputError } from '../core/input/problem.js';
import { groupBy } from '../core/lists.js';
import { isUnder } from '../core/palette/check-settings.js';
import type { EditedFiles } from '../edit/edited-files.js';
import { type AppliedPatch, withOldValues } from './changes.js';
import type { CheckedMember, CheckMembers } from './checked-member.js';
import type { Patch } from './color-sources.js';
import { reload } from './family.js';
import { FIXERS } from './fixers.js';
import { type FixSettings, patchesOf } from './patches.js';

/** One fix can call for another, as when a palette derives new highlights from new colours. Few themes need three rounds. */
const MOST_ROUNDS = 8;

interface AddedError {
  error: Fault;
  theme: CheckedMember;
}

/** Runs the fixers on a project's themes, and makes their repairs in the text of its files. */
export class Repairer {
  patches: AppliedPatch[] = [];
  /** The patches that were left out, each with the error that it would have added. */
  readonly refused: (AddedError & { patch: Patch })[] = [];

  constructor(
    /** The themes as they are after the patches so far. */
    public members: CheckedMember[],
    private readonly files: EditedFiles,
    private readonly settings: FixSettings,
    private readonly prepare: CheckMembers,
  ) {}

  /** Repairs all that it can. If that would add an error, it starts again, and leaves out each repair that adds one. */
  async run(): Promise<void> {
    const start = this.members;
    const undo = this.checkpoint();
    await this.repeat(FIXERS, (patches) => this.attempt(patches));
    if (!this.newError(start)) return;
    undo();
    await this.repeat(FIXERS, (patches) => this.attemptHarmless(patches));
  }

  /** Makes one fixer's repairs, whatever else they cause. */
  runOnly(fixer: Fixer): Promise<void> {
    return this.repeat([fixer], (patches) => this.attempt(patches));
  }

  private checkpoint(): () => void {
    const [undoEdits, members, patches] = [this.files.checkpoint(), this.members, this.patches];
    return () => {
      undoEdits();
      [this.members, this.patches] = [members, patches];
    };
  }

  /** Runs the fixers in turn, until each of them in a row has changed nothing. */
  private async repeat(fixers: readonly Fixer[], make: (patches: Patch[]) => Promise<boolean>): Promise<void> {
    let idle = 0;
    for (const fixer of Array.from({ length: MOST_ROUNDS }, () => fixers).flat()) {
      const patches = patchesOf(fixer, this.members, this.settings, this.files);
      idle = patches.length > 0 && (await make(patches)) ? 0 : idle + 1;
      if (idle === fixers.length) return;
    }
  }

  /** Makes the patches, and undoes them if the result cannot be read or is not accepted. */
  private async attempt(patches: readonly Patch[], accepts = (): boolean => true): Promise<boolean> {
    const undo = this.checkpoint();
    this.patches = [...this.patches, ...withOldValues(patches, this.files)];
    this.files.apply(patches.flatMap(({ edits }) => edits));
    try {
      this.members = await this.prepare(await reload(this.members, this.files));
      if (accepts()) return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    undo();
    return false;
  }

  /** Makes all the patches if that adds no error, and otherwise those of each repair that adds none. */
  private async attemptHarmless(patches: readonly Patch[]): Promise<boolean> {
    let error: AddedError | undefined;
    const attempt = (some: readonly Patch[]): Promise<boolean> => {
      const before = this.members;
      error = undefined;
      return this.attempt(some, () => {
        error = this.newError(before);
        return !error;
      });
    };
    if (await attempt(patches)) return true;
    let isMade = false;
    for (const some of groupBy(patches, ({ repair }) => JSON.stringify(repair)).values()) {
      isMade = (await attempt(some)) || isMade;
      for (const patch of some) if (error) this.refused.push({ patch, ...error });
    }
    return isMade;
  }

  private newError(before: readonly CheckedMember[]): AddedError | undefined {
    for (const theme of this.members) {
      const { index, isNamed, faults } = theme;
      // With the colours kept, a baseline accepts whatever ratios result in the named themes.
      const isAccepted = ({ rule }: Fault): boolean => isNamed && this.settings.keepColors && isUnder(rule, 'contrast');
      const errors = faults().filter((fault) => isError(fault) && !isAccepted(fault));
      const matches = errors.length > 0 ? matchFaults(before[index]?.faults().filter(isError) ?? [], errors) : [];
      const [added] = [...matches].find(([, earlier]) => earlier.length === 0) ?? [];
      if (added) return { error: added, theme };
    }
    return undefined;
  }
}

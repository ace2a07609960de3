import { type CheckOptions, sampleOpener, settingsFor } from '../../check/audit.js';
import type { CheckContext } from '../../check/context.js';
import type { Finding } from '../../check/finding.js';
import { matchFaults } from '../../check/identity.js';
import { prepareContext } from '../../check/prepare.js';
import { FIXERS } from '../../check/repair/fixers.js';
import type { Fixer, Repair } from '../../check/repair/repair.js';
import { applySettings, findFaults, refuseUnknownRules } from '../../check/selection.js';
import { InputError } from '../../core/input/problem.js';
import { groupBy } from '../../core/lists.js';
import { type CheckSettings, RULE_FAMILIES } from '../../core/palette/check-settings.js';
import { type Edit, type EditedFiles, slotId } from './files.js';
import { canHoldInPalette, paletteSites } from './palette-sites.js';
import { type Member, reload } from './project.js';
import { type MadeStep, withOldValues } from './result.js';
import { type ColorRepair, planSteps, type Site, type Step } from './sites.js';
import { APPEND } from './text-edits.js';
import { slotForKey, themeSites } from './theme-sites.js';

/** A theme with its samples painted. */
export interface Subject extends Member {
  settings: CheckSettings;
  context: CheckContext;
  /** What `check` finds in it, before any baseline. */
  faults(): Finding[];
}

/** One fix can call for another, as when a palette derives new highlights from new colours. Few themes need three rounds. */
const MOST_ROUNDS = 8;

const isError = ({ severity }: Finding): boolean => severity === 'error';
const isColorRepair = (repair: Repair): repair is ColorRepair => repair.kind === 'tokenColor' || repair.kind === 'key';

/** Runs the fixers on a project's themes, and makes their repairs in the text of its files. */
export class Repairer {
  subjects: Subject[] = [];
  steps: MadeStep[] = [];
  private readonly samplesFor: ReturnType<typeof sampleOpener>;

  constructor(
    private readonly files: EditedFiles,
    private readonly rules: readonly string[],
    private readonly options: CheckOptions & { keepColors?: boolean },
  ) {
    this.samplesFor = sampleOpener(options);
  }

  async load(members: readonly Member[]): Promise<void> {
    const subjects: Subject[] = [];
    for (const member of members) {
      const settings = settingsFor(member, this.options);
      refuseUnknownRules(settings);
      const samples = await this.samplesFor(settings);
      const context = prepareContext(member.theme, await samples.corpus(), settings, samples.tokenTypes);
      let faults: Finding[] | undefined;
      subjects.push({
        ...member,
        settings,
        context,
        faults: () => (faults ??= findFaults(context, RULE_FAMILIES, settings)),
      });
    }
    this.subjects = subjects;
  }

  /** Repairs all that it can. If that would add an error, it starts again, and leaves out each repair that adds one. */
  async run(): Promise<void> {
    const start = this.subjects;
    const undo = this.checkpoint();
    await this.repeat((steps) => this.attempt(steps));
    if (!this.hasNewError(start)) return;
    undo();
    await this.repeat(async (steps) => {
      if (await this.attempt(steps, true)) return true;
      let isMade = false;
      for (const some of groupBy(steps, ({ repair }) => JSON.stringify(repair)).values()) {
        isMade = (await this.attempt(some, true)) || isMade;
      }
      return isMade;
    });
  }

  private checkpoint(): () => void {
    const [undoEdits, subjects, steps] = [this.files.checkpoint(), this.subjects, this.steps];
    return () => {
      undoEdits();
      [this.subjects, this.steps] = [subjects, steps];
    };
  }

  /** Goes round the fixers until each of them in a row has changed nothing. */
  private async repeat(make: (steps: Step[]) => Promise<boolean>): Promise<void> {
    for (let [turn, idle] = [0, 0]; idle < FIXERS.length && turn < MOST_ROUNDS * FIXERS.length; turn++) {
      const fixer = FIXERS[turn % FIXERS.length];
      const steps = fixer ? this.stepsOf(fixer) : [];
      idle = steps.length > 0 && (await make(steps)) ? 0 : idle + 1;
    }
  }

  /** Makes the steps, unless the result cannot be read or, if `isCareful`, has a new error. */
  private async attempt(steps: readonly Step[], isCareful = false): Promise<boolean> {
    const [before, undo] = [this.subjects, this.checkpoint()];
    this.steps = [...this.steps, ...withOldValues(steps, this.files)];
    this.files.apply(steps.flatMap(({ edits }) => edits));
    try {
      await this.load(await reload(before, this.files));
      if (!isCareful || !this.hasNewError(before)) return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    undo();
    return false;
  }

  private hasNewError(before: readonly Subject[]): boolean {
    // With the colours kept, a baseline accepts whatever ratios result.
    const counts = (fault: Finding): boolean =>
      isError(fault) && !(this.options.keepColors && fault.rule.startsWith('contrast/'));
    return this.subjects.some((subject, index) => {
      const errors = subject.faults().filter(counts);
      const matches = errors.length > 0 ? matchFaults(before[index]?.faults().filter(isError) ?? [], errors) : [];
      return [...matches].some(([, earlier]) => earlier.length === 0);
    });
  }

  private repairsOf(subject: Subject, fixer: Fixer): Repair[] {
    const { theme, compiled, context, settings } = subject;
    // With the wrong type, every default is wrong too. That has one fix, in the manifest, and it must come first.
    if (theme.notes.some(({ kind, breaks }) => kind === 'ui-theme' && breaks)) return [];
    return fixer({
      context,
      keepColors: this.options.keepColors ?? false,
      graded: (faults) => applySettings(faults, this.rules, settings),
      canHold: (key) =>
        theme.colors.has(key) ||
        (compiled ? canHoldInPalette(compiled.palette, this.files) : slotForKey(theme, key, this.files) !== undefined),
    });
  }

  private sitesOf({ theme, compiled, chain }: Subject, repairs: readonly ColorRepair[]): Site[] {
    return compiled
      ? paletteSites(compiled.palette, theme, chain, repairs, this.files)
      : themeSites(theme, repairs, this.files);
  }

  private editsFor(repair: Repair): Edit[] {
    const slot = isColorRepair(repair) ? undefined : this.files.slotAt(repair.location);
    if (slot && repair.kind === 'rename') {
      const isFree = this.files.valueOf({ ...slot, path: [...slot.path.slice(0, -1), repair.to] }) === undefined;
      return isFree && slot.path.at(-1) === repair.key ? [{ ...slot, value: repair.to, rename: true }] : [];
    }
    if (!slot || repair.kind !== 'value') return [];
    const place = repair.field ? { ...slot, path: [...slot.path, repair.field] } : slot;
    const value = repair.correct(this.files.valueOf(place));
    return value === undefined ? [] : [{ ...place, value }];
  }

  /** What one fixer asks for now, without the edits that would change nothing or that repeat another. */
  private stepsOf(fixer: Fixer): Step[] {
    const wishes = this.subjects.map((subject) => ({ subject, repairs: this.repairsOf(subject, fixer) }));
    const named = wishes.filter(({ subject }) => subject.isNamed);
    const corrections = named.flatMap(({ subject, repairs }) =>
      repairs.map((repair) => ({ theme: subject.theme.name, repair, edits: this.editsFor(repair) })),
    );
    const colors = named.some(({ repairs }) => repairs.some(isColorRepair))
      ? wishes.map(({ subject, repairs }) => ({
          name: subject.theme.name,
          isNamed: subject.isNamed,
          sites: this.sitesOf(subject, repairs.filter(isColorRepair)),
        }))
      : [];

    const taken = new Set<string>();
    const isNeeded = (edit: Edit): boolean => {
      // Two deprecated keys can have one successor.
      const ids = [
        slotId(edit),
        ...(edit.rename ? [slotId({ ...edit, path: [...edit.path.slice(0, -1), String(edit.value)] })] : []),
      ];
      const isRepeat = edit.path.at(-1) !== APPEND && ids.some((id) => taken.has(id));
      if (isRepeat || JSON.stringify(this.files.valueOf(edit)) === JSON.stringify(edit.value)) return false;
      for (const id of ids) taken.add(id);
      return true;
    };
    return [...corrections, ...planSteps(colors)]
      .map((step) => ({ ...step, edits: step.edits.filter(isNeeded) }))
      .filter(({ edits }) => edits.length > 0);
  }
}

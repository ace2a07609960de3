import { InputError } from '../../../core/input/problem.js';
import type { Edit } from '../../../edit/address.js';
import type { PaletteText } from '../protocol.js';
import { Draft } from './draft.js';
import { changesBetween, merge, renamesBetween } from './merge.js';

/** Key presses on one control are one step of undo, unless they are further apart than this. */
const STEP_MILLISECONDS = 1000;

interface UndoStep {
  before: Draft;
  after: Draft;
  control?: string;
  time: number;
}

const isSameText = (a: Draft, b: Draft): boolean => JSON.stringify(a.texts) === JSON.stringify(b.texts);

/** The palette as it is on disk and as it is edited, with undo and redo. The edited palette always builds. */
export class History {
  saved: Draft;
  /** With every finished edit. */
  draft: Draft;
  /** With the drag or the typing that is going on. */
  trial?: Draft;
  /** What was last sent to be saved, with the draft that it was made from. */
  private sent?: { text: Draft; draft: Draft };
  private readonly done: UndoStep[] = [];
  private readonly undone: UndoStep[] = [];

  constructor(texts: readonly PaletteText[]) {
    this.saved = new Draft(texts);
    this.draft = this.saved;
  }

  get shown(): Draft {
    return this.trial ?? this.draft;
  }

  get isUnsaved(): boolean {
    return changesBetween(this.saved, this.shown).length > 0;
  }

  get canUndo(): boolean {
    return this.done.length > 0 || this.trial !== undefined;
  }

  get canRedo(): boolean {
    return this.undone.length > 0 && this.trial === undefined;
  }

  /** Makes the trial a step of undo. A trial that breaks any theme is dropped, with an `InputError`. */
  commit(control?: string): void {
    const [before, after, time] = [this.draft, this.trial, Date.now()];
    this.trial = undefined;
    if (!after || changesBetween(before, after).length === 0) return;
    const problems = after.problems();
    if (problems.length > 0) throw new InputError(problems);
    const last = this.done.at(-1);
    if (control && last?.control === control && last.after === before && time - last.time < STEP_MILLISECONDS)
      Object.assign(last, { after, time });
    else this.done.push({ before, after, control, time });
    this.undone.length = 0;
    this.draft = after;
  }

  undo(): void {
    const step = this.done.pop();
    if (!step) return;
    this.draft = merge(step.after, step.before, this.draft).draft;
    this.undone.push(step);
  }

  redo(): void {
    const step = this.undone.pop();
    if (!step) return;
    this.draft = merge(step.before, step.after, this.draft).draft;
    this.done.push(step);
  }

  /** The saved text, edited only where the draft has another value. */
  textToSave(): Draft {
    const text = this.saved.edited(changesBetween(this.saved, this.draft));
    this.sent = { text, draft: this.draft };
    return text;
  }

  /** Takes in the files as they are on disk now. Returns the unsaved edits that conflict and are dropped. */
  receive(texts: readonly PaletteText[]): Edit[] {
    const disk = new Draft(texts);
    if (isSameText(disk, this.saved)) return [];
    const base = this.sent && isSameText(disk, this.sent.text) ? this.sent.draft : this.saved;
    const renames = renamesBetween(base, disk);
    const merged = (mine: Draft): ReturnType<typeof merge> => merge(base.edited(renames), mine.edited(renames), disk);
    const { draft, rejected } = merged(this.shown);
    if (this.trial) [this.trial, this.draft] = [draft, merged(this.draft).draft];
    else this.draft = draft;
    [this.saved, this.sent] = [disk, undefined];
    return rejected;
  }
}

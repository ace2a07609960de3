import { InputError } from '../../../core/input/problem.js';
import type { PaletteText } from '../protocol.js';
import { changesBetween, isSame } from './changes.js';
import { Draft } from './draft.js';
import { forced, merge, type Revision } from './merge.js';

/** Key presses on one control are one step of undo, unless they are further apart than this. */
const STEP_MILLISECONDS = 1000;

interface UndoStep extends Revision {
  control?: string;
  time: number;
}

/** The palette as it is on disk and as it is edited, with undo and redo. The edited palette always builds. */
export class History {
  saved: Draft;
  /** With every finished edit. */
  draft: Draft;
  /** With the drag or the typing that is going on. */
  trial?: Draft;
  /** The unsaved edits that the files have overruled, each to one entry. They stay until the author decides. */
  conflicts: readonly Revision[] = [];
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

  /**
   * Makes the trial a step of undo, and returns whether it changed anything. A trial that breaks any theme is dropped,
   * with an `InputError`.
   */
  commit(control?: string): boolean {
    const [before, after, time] = [this.draft, this.trial, Date.now()];
    this.trial = undefined;
    if (!after || changesBetween(before, after).length === 0) return false;
    const problems = after.problems();
    if (problems.length > 0) throw new InputError(problems);
    const last = this.done.at(-1);
    if (control && last?.control === control && last.after === before && time - last.time < STEP_MILLISECONDS)
      Object.assign(last, { after, time });
    else this.done.push({ before, after, control, time });
    this.undone.length = 0;
    this.draft = after;
    return true;
  }

  /** Returns the parts of the step that cannot be undone, because the files have changed them since. */
  undo(): Revision[] {
    const step = this.done.pop();
    if (!step) return [];
    this.undone.push(step);
    return this.replay({ before: step.after, after: step.before });
  }

  redo(): Revision[] {
    const step = this.undone.pop();
    if (!step) return [];
    this.done.push(step);
    return this.replay(step);
  }

  /** Takes the page's side of these conflicts, as one step of undo. Throws an `InputError` if that cannot be. */
  useMine(conflicts: readonly Revision[]): void {
    if (conflicts.some((conflict) => !this.hasFilesOf(conflict)))
      throw new InputError({ message: 'The palette no longer extends the file that this change was made to.' });
    this.trial = conflicts.reduce((draft, conflict) => forced(conflict, draft), this.draft);
    this.commit();
    this.dismiss(conflicts);
  }

  dismiss(conflicts: readonly Revision[]): void {
    this.conflicts = this.conflicts.filter((each) => !conflicts.includes(each));
  }

  /** The draft, in the text of the files: only the values that differ are written anew. */
  get tidyDraft(): Draft {
    const { saved, draft } = this;
    if (changesBetween(saved, draft).length === 0) return saved;
    return draft.original.edited(changesBetween(draft.original, draft));
  }

  textToSave(): Draft {
    this.sent = { text: this.tidyDraft, draft: this.draft };
    return this.sent.text;
  }

  /** Takes in the files as they are on disk now. Returns whether they have overruled the trial, which is then over. */
  receive(texts: readonly PaletteText[]): boolean {
    const disk = new Draft(texts);
    if (isSame(disk.texts, this.saved.texts)) return false;
    const { draft, trial, sent } = this;
    const base = sent && isSame(disk.texts, sent.text.texts) ? sent.draft : this.saved;
    const merged = merge({ before: base, after: draft }, disk);
    const tried = trial && merge({ before: draft, after: trial }, merged.draft);
    const isOverruled = Boolean(tried?.left.length);
    [this.saved, this.sent, this.draft] = [disk, undefined, merged.draft];
    this.trial = tried?.draft;
    // What is left of a trial that was overruled in part is kept as a step.
    if (isOverruled) this.commit();
    this.conflicts = [...this.conflicts, ...merged.left, ...(tried?.left ?? [])];
    return isOverruled;
  }

  private hasFilesOf({ before, after }: Revision): boolean {
    return changesBetween(before, after).every(({ file }) => this.draft.chain.includes(file));
  }

  private replay(revision: Revision): Revision[] {
    const { draft, left } = merge(revision, this.draft);
    this.draft = draft;
    return left;
  }
}

import { InputError } from '../../../core/input/problem.js';
import { capitalized } from '../../../core/text/wording.js';
import type { Edit } from '../../../edit/address.js';
import type { Draft } from './draft.js';
import type { History } from './history.js';
import { otherShadeNote } from './other-shade.js';
import type { DraftTheme } from './theme.js';

/** Makes edits to the theme as it was before the drag or the typing began. */
export type MakeEdits = (theme: DraftTheme) => Edit[];

interface Host {
  readonly history: History;
  /** The theme on screen, without the edit that is going on. */
  readonly settled: DraftTheme;
  /** The theme on screen, as another draft has it. A repaint reuses the result. */
  themeIn(draft: Draft): DraftTheme;
  /** Tells the author something about the draft. */
  say(text: string): void;
  repaint(): void;
}

/** What the author is doing with one control. It ends with that control, and no other control sees it. */
export interface Gesture {
  /** An id of the control's own choice. */
  readonly control: string;
  /** The text in the control's field, until it is written to the palette. */
  readonly typed?: string;
  /** Why the edit cannot be made. */
  readonly refusal?: string;
  /** The refusal, once it is time to show it. Text is not called wrong while it is being typed. */
  readonly error?: string;
  /** Says what the edit does to the themes of the other shade. That is too slow to find out during a drag. */
  readonly note?: () => string;
}

function refusalOf(action: () => void): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return capitalized(error.problems[0]?.message ?? '');
  }
}

/** Turns drags, typing and clicks into steps of the history. There is one gesture at a time. */
export class Editing {
  private gesture?: Gesture;

  constructor(private readonly host: Host) {}

  /** Text in a field that the palette does not have, because it is wrong. */
  get typo(): string | undefined {
    return this.gesture?.refusal === undefined ? undefined : this.gesture.typed;
  }

  get isTyping(): boolean {
    return this.gesture?.typed !== undefined;
  }

  of(control: string): Gesture | undefined {
    return this.gesture?.control === control ? this.gesture : undefined;
  }

  /** Shows an edit without making it a step of undo. A drag keeps its last good colour, and wrong text shows none. */
  try(control: string, make: MakeEdits, typed?: string): void {
    if (!this.of(control)) this.end();
    const { history, settled } = this.host;
    let { note } = this.gesture ?? {};
    const refusal = refusalOf(() => {
      const edits = make(settled);
      const draft = settled.draft.edited(edits);
      // Throws if the edit breaks the theme.
      this.host.themeIn(draft).palette();
      [history.trial, note] = [draft, () => otherShadeNote(settled, edits)];
    });
    if (refusal && typed !== undefined) history.trial = undefined;
    this.gesture = { control, typed, refusal, note, error: typed === undefined ? refusal : undefined };
    this.host.repaint();
  }

  /** Makes a control's edit a step of undo. Wrong text stays in its field, with its error. */
  finish(control = this.gesture?.control): void {
    if (control === undefined || !this.of(control)) return;
    this.commit(this.isTyping ? undefined : control);
    this.host.repaint();
  }

  /** One click, and one step of undo. Returns whether it was accepted. */
  apply(control: string, make: MakeEdits): boolean {
    this.end();
    this.try(control, make);
    this.commit();
    this.host.repaint();
    return !this.of(control);
  }

  /** Finishes the gesture, and drops its text if that is wrong. With a `control`, only if the gesture is its own. */
  end(control = this.gesture?.control): void {
    if (control === undefined || !this.of(control)) return;
    this.commit(this.isTyping ? undefined : control);
    this.cancel();
  }

  cancel(): void {
    [this.host.history.trial, this.gesture] = [undefined, undefined];
    this.host.repaint();
  }

  /** Finishes the gesture before an undo. Returns whether that has taken back some text, which is all that undo is for. */
  dropsText(): boolean {
    const [{ history }, wasTyping] = [this.host, this.isTyping];
    const { draft } = history;
    this.end();
    return wasTyping && history.draft === draft;
  }

  /** Edits with the same `step`, one soon after the other, are undone together. */
  private commit(step?: string): void {
    const { gesture } = this;
    const commit = (): void => {
      if (this.host.history.commit(step)) this.host.say(gesture?.note?.() ?? '');
    };
    const refusal = refusalOf(commit) ?? gesture?.refusal;
    this.gesture = gesture && refusal !== undefined ? { ...gesture, refusal, error: refusal } : undefined;
  }
}

import { InputError } from '../../../core/input/problem.js';
import { capitalized } from '../../../core/text/wording.js';
import type { Edit } from '../../../edit/address.js';
import type { Draft } from '../model/draft.js';
import type { History } from '../model/history.js';
import type { DraftTheme } from '../model/theme.js';

/** Makes edits to the theme as it was before the drag or the typing began. */
export type MakeEdits = (theme: DraftTheme) => Edit[];

interface Host {
  readonly history: History;
  /** The theme on screen, without the edit that is going on. */
  readonly settled: DraftTheme;
  /** The theme on screen, as another draft has it. A repaint reuses the result. */
  themeIn(draft: Draft): DraftTheme;
  repaint(): void;
}

/** The drag or the typing that is going on. Controls are told apart by an id of their own choice. */
export class Editing {
  control?: string;
  /** The text in the control's field, until it is written to the palette. */
  typed?: string;
  /** Why the control's edit was not made. */
  error?: string;
  /** The tier that the author has chosen for edits. */
  destination?: string;
  private refusal?: string;

  constructor(private readonly host: Host) {}

  /** Shows an edit without making it a step of undo. An error in typed text is shown only when the typing ends. */
  try(control: string, make: MakeEdits, typed?: string): void {
    if (control !== this.control) this.end();
    const { history, settled } = this.host;
    this.refusal = this.refusalOf(() => {
      const draft = settled.draft.edited(make(settled));
      // Throws if the edit breaks the theme.
      this.host.themeIn(draft).palette();
      history.trial = draft;
    });
    Object.assign(this, { control, typed, error: typed === undefined ? this.refusal : undefined });
    this.host.repaint();
  }

  /** Ends a control's edit. A drag keeps its last good colour, and text that is no colour changes nothing. */
  finish(control: string): void {
    if (control !== this.control) return;
    if (this.refusal && this.typed !== undefined) this.host.history.trial = undefined;
    this.error =
      this.refusalOf(() => this.host.history.commit(this.typed === undefined ? control : undefined)) ?? this.refusal;
    if (!this.error) this.typed = undefined;
    this.host.repaint();
  }

  /** One click, and one step of undo. */
  apply(control: string, make: MakeEdits): void {
    this.end();
    this.try(control, make);
    this.error = this.refusalOf(() => this.host.history.commit()) ?? this.refusal;
    this.host.repaint();
  }

  cancel(): void {
    this.host.history.trial = undefined;
    this.end();
  }

  /** Finishes whatever is going on, and forgets its error. */
  end(): void {
    if (this.control !== undefined) this.finish(this.control);
    Object.assign(this, { control: undefined, typed: undefined, error: undefined, refusal: undefined });
    this.host.repaint();
  }

  private refusalOf(action: () => void): string | undefined {
    try {
      action();
      return undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return capitalized(error.problems[0]?.message ?? '');
    }
  }
}

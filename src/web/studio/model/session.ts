import { compile } from '../../../core/compile/compile.js';
import { unique } from '../../../core/lists.js';
import { listed } from '../../../core/text/wording.js';
import type { Address } from '../../../edit/address.js';
import type { Actions, CommandName, StudioData } from '../protocol.js';
import { changesBetween, isSame, placeOf } from './changes.js';
import { Draft } from './draft.js';
import { Editing } from './editing.js';
import type { PaletteEntry } from './entries.js';
import { keepingRecipe } from './expression.js';
import { History } from './history.js';
import { merge, type Revision } from './merge.js';
import { type DraftTheme, Themes } from './theme.js';

/** The actions that can fail. Each has its own notice, so that one failure does not hide another. */
export type NoticeSource = 'save' | 'fix' | 'command' | 'conflict' | 'download';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const reachOf = (themes: readonly string[]): string =>
  themes.length > 0 ? ` This also changes ${listed(themes)}, outside this palette.` : '';

const placesOf = (addresses: readonly Address[]): string => listed(unique(addresses.map(placeOf)));
const changesOf = (revisions: readonly Revision[]): Address[] =>
  revisions.flatMap(({ before, after }) => changesBetween(before, after));

/** Whether the themes of two drafts have the same colours and styles, however those are written. */
function looksAlike(a: Draft, b: Draft): boolean {
  const builds = (draft: Draft): unknown => draft.palettes().map((palette) => compile(palette).json);
  return changesBetween(a, b).length === 0 || (a.problems().length === 0 && isSame(builds(a), builds(b)));
}

/** The author's work on one palette, and the actions on it. It needs no page. */
export abstract class Session {
  readonly history: History;
  readonly editing: Editing = new Editing(this);
  /** What the author must see, until it is dismissed or the action is tried again. */
  readonly notices = new Map<NoticeSource, string>();
  /** What the last action did. It is shown until `draft` is edited again. */
  outcome?: { text: string; draft: Draft };
  /** The fix or the command that the server is working out. */
  pending?: Promise<boolean>;
  themes: Themes;
  protected isFileBroken = false;
  /** Set during a save. What the disk says meanwhile waits here, until it is known whether the save is part of it. */
  private saving?: { news?: StudioData; isAskedAgain?: boolean };
  /** The number of this page's last save that wrote a file. */
  private lastSave = 0;

  /** Where the author wants one entry of one theme to be written, while its editor is open. */
  private destination?: { theme: string; entry: string; id: string };

  constructor(data: StudioData) {
    this.history = new History(data.files);
    this.themes = new Themes(data);
  }

  /** The name of the theme on screen. */
  protected abstract get themeName(): string;
  abstract showTheme(name: string): void;
  /** Called after every change to the session. */
  abstract repaint(): void;
  /** Asks the server. Throws an error whose message can be shown as it is. */
  protected abstract post<Name extends keyof Actions>(
    name: Name,
    request: Actions[Name]['request'],
  ): Promise<Actions[Name]['response']>;

  /** The theme on screen. */
  get theme(): DraftTheme {
    return this.themeIn(this.history.shown);
  }

  /** The theme on screen, without the drag or the typing that is going on. */
  get settled(): DraftTheme {
    return this.themeIn(this.history.draft);
  }

  themesIn(draft: Draft): DraftTheme[] {
    // A drag adds no theme, and so its draft need not be read in full.
    return this.themes.of(draft, (draft === this.history.saved ? draft : this.history.draft).themeNames);
  }

  themeIn(draft: Draft): DraftTheme {
    const themes = this.themesIn(draft);
    return themes.find(({ name }) => name === this.themeName) ?? (themes[0] as DraftTheme);
  }

  destinationOf(entry: PaletteEntry): string | undefined {
    const { destination } = this;
    return destination?.theme === this.themeName && destination.entry === entry.id ? destination.id : undefined;
  }

  /** Without an `id`, the entry goes to its likeliest place again. */
  sendTo(entry: PaletteEntry, id?: string): void {
    if (id !== undefined) this.destination = { theme: this.themeName, entry: entry.id, id };
    else if (this.destination?.entry === entry.id) this.destination = undefined;
  }

  travel(direction: 'undo' | 'redo'): void {
    if (this.editing.dropsText() && direction === 'undo') return;
    const left = this.history[direction]();
    this.say(left.length > 0 ? `No ${direction} for ${placesOf(changesOf(left))}: the file has changed since.` : '');
    this.repaint();
  }

  /** Goes back to the saved palette. That can be undone too. */
  discard(): void {
    this.editing.end();
    this.adopt({ before: this.history.draft, after: this.history.saved });
    this.say('Discarded. Undo brings the changes back.');
    this.repaint();
  }

  /** Ends conflicts with the page's values, or with the file's. */
  decide(conflicts: readonly Revision[], side: 'mine' | 'file'): Promise<boolean> {
    this.editing.end();
    return this.reporting('conflict', () =>
      side === 'mine' ? this.history.useMine(conflicts) : this.history.dismiss(conflicts),
    );
  }

  fix(fixId: string): Promise<boolean> {
    return this.awaiting('fix', async () => {
      const { draft: before, name: theme, palette } = this.settled;
      const { files, alsoChanged } = await this.post('fix', { files: before.texts, theme, fixId });
      const fixed = new Draft(files);
      const edits = changesBetween(before, fixed).map((edit) => ({
        ...edit,
        value: keepingRecipe(palette(), before.valueOf(edit), edit.value),
      }));
      // A recipe gives another colour in another theme, which the server has not checked.
      const kept = before.edited(edits);
      this.adopt({ before, after: looksAlike(kept, fixed) ? kept : before.edited(changesBetween(before, fixed)) });
      this.say(`Changed ${placesOf(edits)}.${reachOf(alsoChanged)}`);
    });
  }

  /** Runs a command on the draft, as one step of undo. Returns whether it was done. */
  run<Name extends CommandName>(name: Name, request: Omit<Actions[Name]['request'], 'files'>): Promise<boolean> {
    return this.awaiting('command', async () => {
      const { draft: before, tidyDraft } = this.history;
      const { files, outcome, theme } = await this.post(name, { ...request, files: tidyDraft.texts } as never);
      this.adopt({ before, after: new Draft(files) });
      this.say(outcome);
      this.repaint();
      if (theme !== undefined) this.showTheme(theme);
    });
  }

  async save(): Promise<void> {
    if (this.pending) await this.pending;
    if (this.saving) {
      this.saving.isAskedAgain = true;
      return;
    }
    const { history, editing } = this;
    editing.finish();
    const seen = history.saved.texts;
    const saving: NonNullable<Session['saving']> = {};
    this.saving = saving;
    await this.reporting('save', async () => {
      if (this.isFileBroken) throw new Error('Nothing was saved. First correct the error in the file.');
      if (editing.typo !== undefined)
        throw new Error(`Nothing was saved. First correct "${editing.typo}", or press Esc in its field.`);
      const files = history.textToSave().texts;
      const { buildProblems, alsoChanged, number } = await this.post('save', { files, seen });
      history.receive(files);
      this.lastSave = number ?? this.lastSave;
      const saved = buildProblems.length > 0 ? 'Saved.' : 'Saved, and the themes are rebuilt.';
      const isEditedSince = changesBetween(history.saved, history.draft).length > 0;
      this.say(
        (isEditedSince ? 'The changes that you made during the save are unsaved.' : saved) + reachOf(alsoChanged),
      );
      if (buildProblems.length > 0)
        throw new Error(`The palette is saved, but its themes are not rebuilt.\n${buildProblems.join('\n')}`);
    });
    this.saving = undefined;
    if (saving.news) this.replace(saving.news);
    if (saving.isAskedAgain && history.isUnsaved) await this.save();
  }

  /** Takes in the files as they are on disk now. */
  replace(data: StudioData): void {
    if (this.saving) {
      this.saving.news = data;
      return;
    }
    // Reading takes time, so this may be from before the last save. That save is then still to be read.
    if ((data.afterSave ?? this.lastSave) < this.lastSave) return;
    const { history, outcome } = this;
    const isStillTrue = outcome?.draft === history.draft && isSame(data.files, history.saved.texts);
    const isOverruled = history.receive(data.files);
    this.themes = new Themes(data);
    if (!isStillTrue) this.outcome = undefined;
    this.replaced();
    if (isOverruled) this.editing.cancel();
  }

  /** Called when the themes and the samples may all be different. */
  protected abstract replaced(): void;

  say(text: string): void {
    this.outcome = text ? { text, draft: this.history.draft } : undefined;
  }

  /** Makes a revision one step of undo. The draft may have been edited while the server worked the revision out. */
  private adopt(revision: Revision): void {
    this.editing.end();
    const { draft, left } = merge(revision, this.history.draft);
    if (left.length > 0) throw new Error(`Nothing was changed: ${placesOf(changesOf(left))} was edited meanwhile.`);
    this.history.trial = draft;
    this.history.commit();
  }

  /** One request at a time: a second would start from a draft that the first is about to change. */
  private async awaiting(source: NoticeSource, action: () => Promise<void>): Promise<boolean> {
    if (this.pending) return false;
    this.editing.end();
    this.pending = this.reporting(source, action);
    this.repaint();
    const isDone = await this.pending;
    this.pending = undefined;
    this.repaint();
    return isDone;
  }

  private async reporting(source: NoticeSource, action: () => Promise<void> | void): Promise<boolean> {
    this.notices.delete(source);
    try {
      await action();
    } catch (error) {
      this.notices.set(source, messageOf(error));
    }
    this.repaint();
    return !this.notices.has(source);
  }
}

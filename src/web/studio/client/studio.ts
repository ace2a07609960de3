import { fileNameOf } from '../../../core/input/join-path.js';
import { unique } from '../../../core/lists.js';
import { listed } from '../../../core/text/wording.js';
import type { Edit } from '../../../edit/address.js';
import { tierOf } from '../../../edit/palette-tiers.js';
import { byId, Page, type PageHost } from '../../page/client/page.js';
import type { PageContent } from '../../page/client/view.js';
import { Draft } from '../model/draft.js';
import { keepingRecipe } from '../model/expression.js';
import { History } from '../model/history.js';
import { changesBetween, merge } from '../model/merge.js';
import { type DraftTheme, Themes } from '../model/theme.js';
import type { StudioData } from '../protocol.js';
import { Checker } from './checker.js';
import { Editing } from './editing.js';
import { messageOf, post } from './post.js';

const reachOf = (themes: readonly string[]): string =>
  themes.length > 0 ? ` This also changes ${listed(themes)}, outside this palette.` : '';

/** Something that the author must see, with a button if there is something to do about it. */
export interface Notice {
  text: string;
  /** Whether it says why a save or a fix failed. Such a notice is removed when a broken file changes. */
  isRefusal?: boolean;
  action?: { label: string; run(): void };
}

/** The state that the side panel shows, and the author's actions on it. */
export class Studio implements PageHost {
  /** The narrowest windows that have the diff beside the terminal: with the side bar, and without it. */
  readonly windowWidths = [1030, 760];
  readonly history: History;
  readonly editing = new Editing(this);
  readonly checker = new Checker(() => this.render());
  readonly page: Page;
  notice?: Notice;
  /** What the last action did. It is shown until `draft` is edited again. */
  outcome?: { text: string; draft: Draft };
  isConnected = true;
  /** The fix that the server is working out. */
  fixing?: Promise<void>;
  private isFileBroken = false;
  private themes: Themes;
  private painted?: Draft;
  private isSaving = false;

  constructor(
    data: StudioData,
    private readonly draw: () => void,
  ) {
    this.history = new History(data.files);
    this.themes = new Themes(data);
    this.page = new Page(this.content(), this);
  }

  /** The theme on screen. */
  get theme(): DraftTheme {
    return this.themeIn(this.history.shown);
  }

  /** The theme on screen, without the drag or the typing that is going on. */
  get settled(): DraftTheme {
    return this.themeIn(this.history.draft);
  }

  enter(): void {
    byId('studio').querySelector<HTMLElement>('.card input[type="text"]')?.focus();
  }

  render(): void {
    const { history, editing } = this;
    // A drag is checked when it ends.
    this.checker.follow(
      editing.typed === undefined ? history.draft : history.shown,
      this.page.view.theme.name,
      this.themes.data.themes.map(({ name }) => name),
    );
    this.draw();
  }

  repaint(): void {
    if (this.painted === this.history.shown) this.render();
    else this.page.repaint(this.content());
  }

  travel(direction: 'undo' | 'redo'): void {
    this.editing.end();
    this.history[direction]();
    this.repaint();
  }

  /** Goes back to the saved palette. That can be undone too. */
  discard(): void {
    this.adopt(this.history.saved, 'Discarded. Undo brings the changes back.');
  }

  async fix(fixId: string): Promise<void> {
    this.editing.end();
    const { draft: base, name: theme, palette } = this.settled;
    this.fixing = this.reporting(async () => {
      const { files, alsoChanged } = await post('fix', { files: base.texts, theme, fixId });
      const edits = changesBetween(base, new Draft(files)).map((edit) => ({
        ...edit,
        value: keepingRecipe(palette(), base.valueOf(edit), edit.value),
      }));
      const outcome = `Changed ${placesOf(edits)}.${reachOf(alsoChanged)}`;
      this.adopt(merge(base, base.edited(edits), this.history.draft).draft, outcome);
    });
    this.render();
    await this.fixing;
    this.fixing = undefined;
    this.render();
  }

  async save(): Promise<void> {
    if (this.fixing) await this.fixing;
    if (this.isSaving) return;
    const { history, editing } = this;
    if (editing.control) editing.finish(editing.control);
    const files = history.textToSave().texts;
    [this.isSaving, this.notice] = [true, undefined];
    await this.reporting(async () => {
      if (this.isFileBroken) throw new Error('Nothing was saved. First correct the error in the file.');
      if (editing.error && editing.typed !== undefined) {
        byId('studio').querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
        throw new Error(`Nothing was saved. First correct "${editing.typed}", or press Esc in its field.`);
      }
      const { buildProblems, alsoChanged } = await post('save', { files, seen: history.saved.texts });
      history.receive(files);
      this.outcome = {
        text: (buildProblems.length > 0 ? 'Saved.' : 'Saved, and the themes are rebuilt.') + reachOf(alsoChanged),
        draft: history.draft,
      };
      if (buildProblems.length > 0)
        this.notice = { text: `The palette is saved, but its themes are not rebuilt.\n${buildProblems.join('\n')}` };
    });
    this.isSaving = false;
  }

  /** For when the server has gone: gives the author each changed file to keep. */
  download(): void {
    this.editing.end();
    const saved = this.history.saved.texts;
    for (const [index, { file, text }] of this.history.textToSave().texts.entries()) {
      if (text === saved[index]?.text) continue;
      const link = { href: URL.createObjectURL(new Blob([text])), download: fileNameOf(file) };
      Object.assign(document.createElement('a'), link).click();
    }
  }

  /** Takes in the files as they are on disk now. */
  replace(data: StudioData): void {
    const rejected = this.history.receive(data.files);
    this.themes = new Themes(data);
    this.checker.forget();
    if (rejected.length > 0) {
      const mine = this.history.draft.edited(rejected);
      const isPossible = rejected.every(({ file }) => mine.chain.includes(file)) && mine.problems().length === 0;
      this.notice = {
        text: `The file was edited elsewhere, and that has replaced your unsaved change to ${placesOf(rejected)}.`,
        action: isPossible
          ? { label: 'Use mine', run: () => this.adopt(this.history.draft.edited(rejected)) }
          : undefined,
      };
    }
    this.page.replace(this.content());
  }

  /** Called after each change to the files, with their errors if they have any. */
  showProblems(problems: readonly string[]): void {
    if (this.isFileBroken && this.notice?.isRefusal) this.notice = undefined;
    [this.isConnected, this.isFileBroken] = [true, problems.length > 0];
    const headline = 'The file has an error. This is the last good palette, and you can save once the file is correct.';
    if (this.checker.error) this.checker.forget();
    this.page.warn(this.isFileBroken ? headline : undefined, problems);
  }

  showDisconnected(): void {
    this.isConnected = false;
    this.page.warn('The studio has stopped. Download any unsaved changes: a new run has a new address.');
  }

  private adopt(draft: Draft, outcome?: string): void {
    this.editing.end();
    this.history.trial = draft;
    this.notice = undefined;
    try {
      this.history.commit();
      this.outcome = outcome === undefined ? undefined : { text: outcome, draft: this.history.draft };
    } catch (error) {
      this.notice = { text: messageOf(error) };
    }
    this.repaint();
  }

  private async reporting(action: () => Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.notice = { text: messageOf(error), isRefusal: true };
    }
    this.repaint();
  }

  themeIn(draft: Draft): DraftTheme {
    const themes = this.themes.of(draft);
    return themes.find(({ name }) => name === this.page.view.theme.name) ?? (themes[0] as DraftTheme);
  }

  private content(): PageContent {
    this.painted = this.history.shown;
    return { ...this.themes.data, themes: this.themes.of(this.painted) };
  }
}

/** `colors.plum and tokens.comment` */
function placesOf(edits: readonly Edit[]): string {
  return listed(unique(edits.map(({ path }) => path.slice(0, tierOf(path).length + 2).join('.'))));
}

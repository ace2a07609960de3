import { fileNameOf } from '../../../core/input/join-path.js';
import { byId, Page, type PageHost } from '../../page/client/page.js';
import type { PageContent } from '../../page/client/view.js';
import type { Draft } from '../model/draft.js';
import { Session } from '../model/session.js';
import type { StudioData } from '../protocol.js';
import { Checker } from './checker.js';
import { post } from './post.js';

/** A session on a page: the window, the checks, and the connection to the server. */
export class Studio extends Session implements PageHost {
  /** The narrowest windows that have the diff beside the terminal: with the side bar, and without it. */
  readonly windowWidths = [1030, 760];
  readonly drawsVisibleRowsOnly = true;
  readonly checker = new Checker(() => this.render());
  readonly page: Page;
  isConnected = true;
  /** Whether the window shows the saved palette, for comparison. */
  showsSaved = false;
  protected readonly post = post;
  private painted?: { draft: Draft; showsSaved: boolean };

  constructor(
    data: StudioData,
    private readonly draw: () => void,
  ) {
    super(data);
    this.page = new Page(this.content(), this);
  }

  protected get themeName(): string {
    return this.page.view.theme.name;
  }

  enter(): void {
    byId('studio').querySelector<HTMLElement>('.card input[type="text"]')?.focus();
  }

  render(): void {
    const { history, editing } = this;
    // A drag is checked when it ends.
    this.checker.follow(editing.isTyping ? history.shown : history.draft, this.themeName, history.draft.themeNames);
    this.draw();
  }

  repaint(): void {
    const { painted, history } = this;
    // An edit must be seen.
    if (painted?.draft !== history.shown) this.showsSaved = false;
    if (painted?.draft === history.shown && painted.showsSaved === this.showsSaved) this.render();
    else this.page.repaint(this.content());
  }

  compare(showsSaved: boolean): void {
    this.showsSaved = showsSaved && this.history.isUnsaved;
    this.repaint();
  }

  /** Call this before the control that has the focus is removed, so that the keyboard stays in the panel. */
  holdFocus(): void {
    byId('save').focus();
  }

  /** An edit belongs to the theme that it began in. */
  showTheme(theme: string): void {
    this.editing.end();
    this.page.choose({ theme });
  }

  /** Saves or, once the server has gone, downloads. */
  async keep(): Promise<void> {
    if (this.isConnected) await this.save();
    else this.download();
    byId('studio').querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }

  /** Called after each change to the files, with their errors if they have any. */
  showProblems(problems: readonly string[]): void {
    if (this.isFileBroken) for (const source of ['save', 'fix'] as const) this.notices.delete(source);
    [this.isConnected, this.isFileBroken] = [true, problems.length > 0];
    const headline = 'The file has an error. This is the last good palette, and you can save once the file is correct.';
    if (this.checker.error) this.checker.forget();
    this.page.warn(this.isFileBroken ? headline : undefined, problems);
  }

  showDisconnected(): void {
    this.isConnected = false;
    this.page.warn('The studio has stopped. Download any unsaved changes: a new run has a new address.');
  }

  protected replaced(): void {
    this.showsSaved = false;
    this.checker.forget();
    this.page.replace(this.content());
  }

  /** Gives the author each changed file to keep. */
  private download(): void {
    this.editing.end();
    const saved = this.history.saved.texts;
    const changed = this.history.textToSave().texts.filter(({ text }, index) => text !== saved[index]?.text);
    for (const { file, text } of changed) {
      const link = { href: URL.createObjectURL(new Blob([text])), download: fileNameOf(file) };
      Object.assign(document.createElement('a'), link).click();
    }
    const moves = changed.map(({ file }) => `Copy ${fileNameOf(file)} from your downloads over ${file}.`);
    const text = `The studio ran in ${this.themes.data.folder}.\n${moves.join('\n')}`;
    this.notices.delete('save');
    this.notices.set('download', changed.length > 0 ? text : 'There are no unsaved changes to download.');
    this.render();
  }

  private content(): PageContent {
    const { showsSaved, history } = this;
    this.painted = { draft: history.shown, showsSaved };
    const saved = showsSaved ? this.themesIn(history.saved) : [];
    // A theme that is not saved yet stays as it is.
    const themes = this.themesIn(history.shown).map((theme) => saved.find(({ name }) => name === theme.name) ?? theme);
    return { ...this.themes.data, themes };
  }
}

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
  readonly checker = new Checker(() => this.render());
  readonly page: Page;
  isConnected = true;
  protected readonly post = post;
  private painted?: Draft;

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
    if (this.painted === this.history.shown) this.render();
    else this.page.repaint(this.content());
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
    this.painted = this.history.shown;
    return { ...this.themes.data, themes: this.themesIn(this.painted) };
  }
}

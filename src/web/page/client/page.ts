import type { Link, PageReport } from '../page-data.js';
import { positionAfterKey } from './keyboard.js';
import { elementsOf } from './pointing.js';
import { readChoices, storeChoices } from './url-state.js';
import { type Choices, type PageContent, type Pointed, View } from './view.js';

/** The preview or the studio. */
export interface PageHost {
  /** Renders `PageLayout` at once, so that the page can then measure it and move the focus. */
  render(): void;
  /** The widths at which the window looks best, the best first. It is scaled down to make room for the panel. */
  readonly windowWidths?: readonly number[];
  /** Called for Enter on the chosen token. */
  enter?(): void;
}

export interface Space {
  width: number;
  height: number;
}

export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** The state that the page's components show, and the reader's actions on it. */
export class Page {
  view: View;
  chosen: Pointed = {};
  hovered: Pointed = {};
  /** The room for the window. Measuring forces a layout, so the value is kept while only the colours change. */
  space?: Space;
  /** Set after the window is drawn, because a finding links only to a key that the window shows. */
  report?: PageReport;
  /** Why a link has led to the chosen place, and the link to go back to. */
  reason?: { text: string; origin: HTMLElement };
  banner?: { headline: string; lines: readonly string[] };

  constructor(
    data: PageContent,
    readonly host: PageHost,
  ) {
    this.view = new View(data, readChoices());
  }

  start(): void {
    addEventListener('resize', () => this.layOut());
    this.layOut();
  }

  /** Shows other colours of the same themes and samples. */
  repaint(data: PageContent): void {
    this.view = new View(data, this.view.choices);
    this.point(this.chosen);
  }

  replace(data: PageContent): void {
    const { choices, themeNames } = this.view;
    const names = new View(data, choices).themeNames;
    // A renamed variant is found by its index.
    const theme = names.includes(choices.theme) ? choices.theme : names[themeNames.indexOf(choices.theme)];
    this.show(new View(data, { ...choices, theme }));
  }

  choose(choices: Partial<Choices>): void {
    const view = new View(this.view.data, { ...this.view.choices, ...choices });
    if (view.sample !== this.view.sample) {
      this.chosen = { keys: this.chosen.keys };
      byId('editor').scrollTo(0, 0);
    }
    storeChoices(view.choices);
    this.show(view);
  }

  point(chosen: Pointed): void {
    [this.chosen, this.hovered] = [chosen, {}];
    this.host.render();
  }

  hover(hovered: Pointed): void {
    this.hovered = hovered;
    this.host.render();
  }

  focusCode(): void {
    byId('editor').focus({ preventScroll: true });
  }

  warn(headline?: string, lines: readonly string[] = []): void {
    this.banner = headline ? { headline, lines } : undefined;
    this.host.render();
  }

  /** Shows what a link is about, with a sentence on why, and a way back to `origin`. */
  follow(link: Link, why: string, origin: HTMLElement): void {
    const { surface, key, color } = link;
    const near = color === undefined ? undefined : this.view.placeWith(color);
    const { place, semantic } = near ? { place: near, semantic: undefined } : link;
    const { data, choices } = this.view;
    const sample = place && data.samples[place.sample];
    const isBracket = place && sample?.lines[place.line]?.[place.piece]?.[2] !== undefined;
    this.choose({
      sample: sample?.id ?? choices.sample,
      backdrop: key ? 'scene' : (surface ?? 'editor'),
      semantic: semantic ?? choices.semantic,
      brackets: choices.brackets && !isBracket,
    });
    this.reason = { text: why, origin };
    this.point({ position: place, keys: key === undefined ? undefined : [key] });
    const [target] = elementsOf(this.chosen);
    target?.scrollIntoView({ block: 'center', inline: 'nearest' });
    (place || !target ? byId('editor') : target).scrollIntoView({ block: 'nearest' });
    if (!key) byId('toolbar').scrollIntoView();
    this.focusCode();
  }

  pressInCode(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter' && this.host.enter) {
      event.preventDefault();
      this.host.enter();
    }
    const position = positionAfterKey(this.view.sample, this.chosen.position, event.key);
    if (!position && event.key !== 'Escape') return;
    event.preventDefault();
    this.point({ position });
    elementsOf(this.chosen)[0]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private show(view: View): void {
    if (view.sample !== this.view.sample || view.theme !== this.view.theme) this.reason = undefined;
    this.view = view;
    this.layOut();
  }

  private layOut(): void {
    this.point(this.chosen);
    const { report } = this.view.theme;
    const frame = byId('frame');
    // In a report the window is below the findings, and fills the screen once the toolbar is at its top.
    const top = frame.getBoundingClientRect().top - (report ? byId('toolbar').getBoundingClientRect().top : -scrollY);
    const height = innerHeight - top - Number.parseFloat(getComputedStyle(document.body).paddingBottom);
    this.fitWindow({ width: frame.clientWidth, height });
    // The new height may have made the page's scroll bar come or go.
    this.fitWindow({ width: frame.clientWidth, height });
    if (report === this.report) return;
    this.report = report;
    this.host.render();
  }

  private fitWindow(space: Space): void {
    if (space.width === this.space?.width && space.height === this.space.height) return;
    this.space = space;
    this.host.render();
  }
}

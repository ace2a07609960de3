import type { Link } from '../page-data.js';
import { positionAfterKey } from './keyboard.js';
import { elementsOf, markOutlined, type Outlined, surfaceUnder } from './pointing.js';
import { readChoices, readVisit, storeState, type Visit } from './url-state.js';
import { type Choices, type PageContent, type PiecePosition, type Pointed, View } from './view.js';

/** The preview or the studio. */
export interface PageHost {
  /** Renders `PageLayout` at once, so that the page can then measure it and move the focus. */
  render(): void;
  /** The widths at which the window looks best, the best first. It is scaled down to make room for the panel. */
  readonly windowWidths?: readonly number[];
  /** Whether a long sample has only the rows near the view, so that a repaint stays quick. The browser cannot search the rest. */
  readonly drawsVisibleRowsOnly?: boolean;
  /** Called for Enter on the chosen token. */
  enter?(): void;
}

export interface Space {
  width: number;
  height: number;
}

/** The rows are drawn anew after scrolling by this many lines. */
export const SCROLL_STEP = 10;

export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

function focusOrigin(id: string): void {
  const origin = document.getElementById(id);
  // A reload folds the notes away again.
  origin?.closest('details')?.setAttribute('open', '');
  origin?.focus();
}

/** The state that the page's components show, and the reader's actions on it. */
export class Page {
  view: View;
  chosen: Pointed = {};
  hovered: Pointed = {};
  /** The room for the window. Measuring forces a layout, so the value is kept while only the colours change. */
  space?: Space;
  /** The link that has led to the chosen place. */
  visit?: Visit;
  /** What a change would reach. */
  outlined?: Outlined;
  /** The line at the top of the editor, to the nearest step of scrolling. */
  topLine = 0;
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
    if (!this.view.data.run) return;
    addEventListener('popstate', () => this.restore());
    if (readVisit()) this.restore();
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
    this.show(this.viewWith(choices));
    storeState(this.view.choices, this.visit);
  }

  point(chosen: Pointed): void {
    [this.chosen, this.hovered] = [chosen, {}];
    this.host.render();
  }

  /** With `old`, only if that is what is outlined. */
  outline(outlined: Outlined | undefined, old = this.outlined): void {
    if (old !== this.outlined) return;
    this.outlined = outlined;
    markOutlined(this.view, outlined);
  }

  /** By shares of the height, since browsers differ on whether `scrollTop` is zoomed. */
  scrolled(): void {
    const { scrollTop, scrollHeight } = byId('editor');
    const line = SCROLL_STEP * Math.round(((scrollTop / scrollHeight) * this.view.sample.lines.length) / SCROLL_STEP);
    if (line === this.topLine || !this.host.drawsVisibleRowsOnly) return;
    this.topLine = line;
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

  /** Shows what a link is about. */
  follow(link: Link): void {
    const place = this.prepareFor(link);
    storeState(this.view.choices);
    this.reveal({ ...link, place });
  }

  /** Follows a link of the report, as a step in the browser's history. */
  followFromReport(visit: Visit, theme = this.view.choices.theme): void {
    this.show(this.viewWith({ theme }));
    this.prepareFor(visit.link);
    this.visit = visit;
    storeState(this.view.choices, visit, 'pushState');
    this.reveal(visit.link);
  }

  /** Returns to the button that led to the window. */
  backToReport(): void {
    const origin = this.visit?.origin ?? '';
    this.visit = undefined;
    // The simulation would also change the colours of all the other findings.
    this.choose({ vision: '' });
    focusOrigin(origin);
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
    this.drawRowOf(position);
    this.point({ position, surface: surfaceUnder(elementsOf({ position })[0]) });
    elementsOf(this.chosen)[0]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** A row far from the view has no element until the editor has scrolled to it. */
  private drawRowOf(position: PiecePosition | undefined): void {
    if (!position || elementsOf({ position }).length > 0) return;
    const editor = byId('editor');
    editor.scrollTop = (editor.scrollHeight * position.line) / this.view.sample.lines.length;
    this.scrolled();
  }

  private viewWith(choices: Partial<Choices>): View {
    const rival = choices.backdrop ? undefined : this.view.choices.rival;
    return new View(this.view.data, { ...this.view.choices, rival, ...choices });
  }

  /** Makes the choices under which a link's subject shows. Returns its token, if it has one. */
  private prepareFor(link: Link): Link['place'] {
    const { surface, rival, color, parts, key, vision = '' } = link;
    const near = color === undefined ? undefined : this.view.placeWith(color);
    const { place, semantic } = near ? { place: near, semantic: undefined } : link;
    const { data, choices, theme } = this.view;
    // Parts were looked for around the theme's first sample. Another sample may have no suggest list.
    const sample = data.samples[place?.sample ?? (parts && data.run ? theme.samples[0] : undefined) ?? -1];
    const isBracket = place && sample?.lines[place.line]?.[place.piece]?.[2] !== undefined;
    this.show(
      this.viewWith({
        sample: sample?.id ?? choices.sample,
        backdrop: surface ?? (parts || key ? 'scene' : 'editor'),
        rival,
        semantic: semantic ?? choices.semantic,
        brackets: link.brackets ?? (choices.brackets && !isBracket),
        vision,
      }),
    );
    return place;
  }

  private reveal({ place, otherColor, parts, key, rival }: Link): void {
    const isReport = this.view.data.run !== undefined;
    this.drawRowOf(place);
    this.point({
      position: place,
      surface: surfaceUnder(elementsOf({ position: place })[0]),
      beside: otherColor === undefined ? undefined : this.view.placeWith(otherColor, place?.line),
      keys: key === undefined ? undefined : [key],
      // An outline around every line would hide the edge between two highlights.
      parts: rival ? [] : isReport ? parts : undefined,
    });
    const [target] = elementsOf(this.chosen);
    target?.scrollIntoView({ block: 'center', inline: 'nearest' });
    if (isReport || !key) byId('toolbar').scrollIntoView();
    target?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    this.focusCode();
  }

  /** Shows what the current entry of the history holds. */
  private restore(): void {
    const left = this.visit;
    this.chosen = {};
    this.visit = undefined;
    this.show(new View(this.view.data, readChoices()));
    this.visit = readVisit();
    if (this.visit) this.reveal(this.visit.link);
    else if (left) focusOrigin(left.origin);
  }

  private show(view: View): void {
    if (view.sample !== this.view.sample || view.theme !== this.view.theme) this.visit = undefined;
    if (view.sample.id !== this.view.sample.id) {
      this.chosen = { keys: this.chosen.keys, parts: this.chosen.parts };
      this.topLine = 0;
      byId('editor').scrollTo(0, 0);
    }
    this.view = view;
    this.layOut();
    const surface = surfaceUnder(elementsOf({ position: this.chosen.position })[0]);
    if (surface !== this.chosen.surface) this.point({ ...this.chosen, surface });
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
  }

  private fitWindow(space: Space): void {
    if (space.width === this.space?.width && space.height === this.space.height) return;
    this.space = space;
    this.host.render();
  }
}

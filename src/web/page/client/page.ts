import { isDarkType } from '../../../core/vscode/theme.js';
import type { Link, PageBasis } from '../page-data.js';
import { element, setChildren, styled, svgElement } from './dom.js';
import { positionAfterKey } from './keyboard.js';
import { type Guide, reportElements } from './report-view.js';
import { Toolbar } from './toolbar.js';
import { readChoices, storeChoices } from './url-state.js';
import { type Choices, type PageContent, type Pointed, View } from './view.js';
import { pointedBy, WindowView } from './window-view.js';

/** What stands beside the window. */
export interface Panel {
  readonly root: HTMLElement;
  /** The widths at which the window is best drawn, the best first. It is scaled down to make room for the panel. */
  readonly windowWidths?: readonly number[];
  /** Called when the view, the reader's choice or the thing under the pointer changes. */
  show(view: View, chosen: Pointed, hovered?: Pointed): void;
  /** Says why a link has led to the chosen place, and offers a way back. */
  showReason?(why: string, origin: HTMLElement): void;
  /** Called for Enter on the chosen token. */
  enter?(): void;
}

function visionFilters({ visions }: PageBasis): SVGElement {
  const filters = visions.map(({ name, values }) =>
    svgElement('filter', { id: name }, svgElement('feColorMatrix', { values })),
  );
  return svgElement('svg', { class: 'filters', 'aria-hidden': 'true' }, ...filters);
}

/** The whole page. It keeps the reader's choices and selection, and redraws when they change. */
export class Page {
  private view: View;
  private chosen: Pointed = {};
  private readonly toolbar = new Toolbar((choices) => this.choose(choices));
  private readonly window = new WindowView((index) => this.choose({ sample: this.view.tabs[index]?.id }));
  private readonly frame = element('div', {}, this.window.root);
  /** Measuring it forces a layout, so it is kept while only the colours change. */
  private space = { width: 0, height: 0 };
  private readonly banner = element('div', { id: 'banner', role: 'alert' });
  private readonly verdict = element('div', { id: 'verdict' });
  private readonly notes = element('ul', { id: 'notes' });
  private readonly findings = element('div', { id: 'report-findings' });
  private readonly report = element('div', { id: 'report' });

  constructor(
    data: PageContent,
    private readonly panel: Panel,
  ) {
    this.view = new View(data, readChoices());
    const layout = element('div', { class: 'layout' }, this.frame, panel.root);
    const main = element('main', {}, this.notes, layout, this.report);
    document.body.append(this.banner, this.verdict, this.findings, this.toolbar.root, main, visionFilters(data));
    this.listen();
    this.draw(true);
  }

  /** How a list of findings reaches the window. */
  get guide(): Guide {
    return {
      draws: (key) => this.window.elementsWithKey(key).length > 0,
      follow: this.follow.bind(this),
      themeNames: this.view.themeNames,
      showTheme: (name) => this.choose({ theme: name }),
    };
  }

  /** Shows other colours of the same themes and samples. */
  repaint(data: PageContent): void {
    this.view = new View(data, this.view.choices);
    this.paintWindow();
  }

  point(chosen: Pointed): Element | undefined {
    this.chosen = chosen;
    this.panel.show(this.view, chosen);
    return this.window.outline(chosen);
  }

  focusCode(): void {
    this.window.editor.focus({ preventScroll: true });
  }

  replace(data: PageContent): void {
    const { choices, themeNames } = this.view;
    const next = new View(data, choices);
    // If the variant was renamed, keep the one at the same index.
    const theme = next.themeNames.includes(choices.theme)
      ? choices.theme
      : next.themeNames[themeNames.indexOf(choices.theme)];
    this.view = new View(data, { ...choices, theme });
    this.draw(true);
  }

  warn(headline?: string, lines: readonly string[] = []): void {
    setChildren(
      this.banner,
      headline ? [element('strong', {}, headline), ...lines.map((line) => element('pre', {}, line))] : [],
    );
  }

  private choose(choices: Partial<Choices>): void {
    const before = this.view;
    this.view = new View(before.data, { ...before.choices, ...choices });
    if (this.view.sample !== before.sample) {
      this.chosen = { keys: this.chosen.keys };
      this.window.editor.scrollTo(0, 0);
    }
    storeChoices(this.view.choices);
    this.draw(this.view.theme !== before.theme);
  }

  private draw(isNewTheme: boolean): void {
    const { data, theme, choices } = this.view;
    document.title = `${theme.name} · Themewright`;
    document.documentElement.className = isDarkType(theme.windowColors.type) ? 'dark' : 'light';
    styled(document.documentElement, { '--vision': choices.vision && `url(#${choices.vision})` });
    setChildren(
      this.notes,
      data.notes.map((note) => element('li', {}, note)),
    );
    this.toolbar.show(this.view);
    this.drawWindow();
    if (isNewTheme && theme.report) {
      const { verdict, findings, sections } = reportElements(choices.theme, theme.report, this.guide);
      setChildren(this.verdict, verdict);
      setChildren(this.findings, [findings]);
      setChildren(this.report, sections);
    }
  }

  private drawWindow(): void {
    // In a report the window is below the findings, and fills the screen once the toolbar is at its top.
    const above = this.view.theme.report ? this.toolbar.root.getBoundingClientRect().top + scrollY : 0;
    const top = this.frame.getBoundingClientRect().top + scrollY - above;
    const margin = Number.parseFloat(getComputedStyle(document.body).paddingBottom);
    this.space = { width: this.frame.clientWidth, height: innerHeight - top - margin };
    this.paintWindow();
    // The new height may have made the page's scroll bar come or go.
    if (this.frame.clientWidth !== this.space.width) {
      this.space.width = this.frame.clientWidth;
      this.paintWindow();
    }
    styled(this.panel.root, { '--window-height': this.frame.offsetHeight });
  }

  private paintWindow(): void {
    this.window.show(this.view.content(), this.space, this.panel.windowWidths);
    this.point(this.chosen);
  }

  private follow(link: Link, why: string, origin: HTMLElement): void {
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
    const target = this.point({ position: place, keys: key === undefined ? undefined : [key] });
    this.panel.showReason?.(why, origin);
    target?.scrollIntoView({ block: 'center', inline: 'nearest' });
    (place || !target ? this.window.editor : target).scrollIntoView({ block: 'nearest' });
    if (!key) this.toolbar.root.scrollIntoView();
    this.focusCode();
  }

  private onKey(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter' && this.panel.enter) {
      event.preventDefault();
      this.panel.enter();
    }
    const position = positionAfterKey(this.view.sample, this.chosen.position, event.key);
    if (!position && event.key !== 'Escape') return;
    event.preventDefault();
    this.point({ position })?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private listen(): void {
    const { root, editor } = this.window;
    let pointed: EventTarget | null = null;
    // Not `pointerover`: that also fires when scrolling moves a token under a pointer that has not moved.
    root.addEventListener('pointermove', (event) => {
      if (event.target === pointed) return;
      pointed = event.target;
      this.panel.show(this.view, this.chosen, pointedBy(event));
    });
    root.addEventListener('pointerleave', () => {
      pointed = null;
      this.panel.show(this.view, this.chosen);
    });
    root.addEventListener('click', (event) => this.point(pointedBy(event)));
    editor.addEventListener('keydown', (event) => this.onKey(event));
    addEventListener('resize', () => this.drawWindow());
  }
}

import { isDarkType } from '../../../core/vscode/theme.js';
import type { Link, PageData } from '../page-data.js';
import { button, type Child, element, setChildren, styled, svgElement } from './dom.js';
import { hint, keyFacts, tokenFacts } from './inspector.js';
import { positionAfterKey } from './keyboard.js';
import { reportElements } from './report-view.js';
import { Toolbar } from './toolbar.js';
import { readChoices, storeChoices } from './url-state.js';
import { type Choices, type PiecePosition, View } from './view.js';
import { keysOf, positionOf, WindowView } from './window-view.js';

const MARGIN = 16;

function visionFilters({ visions }: PageData): SVGElement {
  const filters = visions.map(({ name, values }) =>
    svgElement('filter', { id: name }, svgElement('feColorMatrix', { values })),
  );
  return svgElement('svg', { class: 'filters', 'aria-hidden': 'true' }, ...filters);
}

/** The whole page. It keeps the reader's choices and selection, and redraws when they change. */
export class Page {
  private view: View;
  /** The token or workbench key that the inspector shows when the pointer is not over another one. */
  private chosen: { position?: PiecePosition; key?: string } = {};
  private readonly toolbar = new Toolbar((choices) => this.choose(choices));
  private readonly window = new WindowView();
  private readonly banner = element('div', { id: 'banner', role: 'alert' });
  private readonly verdict = element('div', { id: 'verdict' });
  private readonly notes = element('ul', { id: 'notes' });
  private readonly why = element('div', { id: 'why' });
  private readonly facts = element('div', { id: 'facts', 'aria-live': 'polite' });
  private readonly inspector = element('aside', { id: 'inspector', 'aria-label': 'Explanation' }, this.why, this.facts);
  private readonly findings = element('div', { id: 'report-findings' });
  private readonly report = element('div', { id: 'report' });

  constructor(data: PageData) {
    this.view = new View(data, readChoices());
    const layout = element('div', { class: 'layout' }, this.window.root, this.inspector);
    const main = element('main', {}, this.notes, layout, this.report);
    document.body.append(this.banner, this.verdict, this.findings, this.toolbar.root, main, visionFilters(data));
    this.listen();
    this.draw(true);
  }

  replace(data: PageData): void {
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
      this.chosen = {};
      this.window.editor.scrollTo(0, 0);
    }
    const isNewTheme = this.view.theme !== before.theme;
    if (isNewTheme || this.view.sample !== before.sample) setChildren(this.why, []);
    storeChoices(this.view.choices);
    this.draw(isNewTheme);
  }

  private draw(isNewTheme: boolean): void {
    const { data, theme, choices } = this.view;
    document.title = `${theme.windowColors.name} · Themewright`;
    document.documentElement.className = isDarkType(theme.windowColors.type) ? 'dark' : 'light';
    styled(document.documentElement, { '--vision': choices.vision && `url(#${choices.vision})` });
    setChildren(
      this.notes,
      data.notes.map((note) => element('li', {}, note)),
    );
    this.toolbar.show(this.view);
    this.drawWindow();
    if (isNewTheme && theme.report) {
      const guide = {
        draws: (key: string) => this.window.elementsWithKey(key).length > 0,
        follow: this.follow.bind(this),
        themeNames: this.view.themeNames,
        showTheme: (name: string) => this.choose({ theme: name }),
      };
      const { verdict, findings, sections } = reportElements(choices.theme, theme.report, guide);
      setChildren(this.verdict, verdict);
      setChildren(this.findings, [findings]);
      setChildren(this.report, sections);
    }
  }

  private drawWindow(): void {
    // In a report the window is below the findings, and fills the screen once the toolbar is at its top.
    const above = this.view.theme.report ? this.toolbar.root.getBoundingClientRect().top + scrollY : 0;
    const top = this.window.root.getBoundingClientRect().top + scrollY - above;
    this.window.show(this.view.content(), Math.floor(innerHeight - top - MARGIN));
    styled(this.inspector, { '--window-height': this.window.root.offsetHeight });
    this.showChosen();
  }

  private factsOf(position: PiecePosition | undefined, keys: readonly string[]): Child[] | undefined {
    if (position) return tokenFacts(this.view, position);
    return keys.length > 0 ? keyFacts(this.view, keys) : undefined;
  }

  private showChosen(): Element | undefined {
    const { position, key } = this.chosen;
    setChildren(this.facts, this.factsOf(position, key ? [key] : []) ?? hint());
    return this.window.outline(position, key);
  }

  private follow({ place, surface, semantic, key }: Link, why: string, origin: HTMLElement): void {
    const { data, choices } = this.view;
    const sample = place && data.samples[place.sample];
    const isBracket = place && sample?.lines[place.line]?.[place.piece]?.[2] !== undefined;
    this.choose({
      sample: sample?.id ?? choices.sample,
      backdrop: key ? 'scene' : (surface ?? 'editor'),
      semantic: semantic ?? choices.semantic,
      brackets: choices.brackets && !isBracket,
    });
    this.chosen = { position: place, key };
    setChildren(this.why, [element('p', {}, why), button({}, () => origin.focus(), 'Back to the report')]);
    const target = this.showChosen();
    target?.scrollIntoView({ block: 'center', inline: 'nearest' });
    (place || !target ? this.window.editor : target).scrollIntoView({ block: 'nearest' });
    if (!key) this.toolbar.root.scrollIntoView();
    this.window.editor.focus({ preventScroll: true });
  }

  private onKey(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const position = positionAfterKey(this.view.sample, this.chosen.position, event.key);
    if (!position && event.key !== 'Escape') return;
    event.preventDefault();
    this.chosen = { position };
    this.showChosen()?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private listen(): void {
    const { root, editor } = this.window;
    let pointed: EventTarget | null = null;
    // Not `pointerover`: that also fires when scrolling moves a token under a pointer that has not moved.
    root.addEventListener('pointermove', (event) => {
      if (event.target === pointed) return;
      pointed = event.target;
      const facts = this.factsOf(positionOf(event), this.chosen.position ? [] : keysOf(event));
      if (facts) setChildren(this.facts, facts);
      else this.showChosen();
    });
    root.addEventListener('pointerleave', () => {
      pointed = null;
      this.showChosen();
    });
    root.addEventListener('click', (event) => {
      this.chosen = { position: positionOf(event), key: keysOf(event)[0] };
      this.showChosen();
    });
    editor.addEventListener('keydown', (event) => this.onKey(event));
    addEventListener('resize', () => this.drawWindow());
  }
}

import type { Fact } from '../page-data.js';
import { button, type Child, element, setChildren, styled, withSwatches } from './dom.js';
import { spanStyleOf } from './draw.js';
import type { Panel } from './page.js';
import type { PiecePosition, Pointed, View } from './view.js';

/** A fact with an indented or empty label is a detail of the fact above it. */
export function factList(facts: readonly Fact[]): HTMLElement {
  const groups: Child[][] = [];
  for (const [label, text] of facts) {
    if (/^\S/.test(label)) groups.push([element('dt', {}, label), element('dd', {}, ...withSwatches(text))]);
    else groups.at(-1)?.push(element('dt', { class: 'minor' }, label.trim()), element('dd', { class: 'minor' }, text));
  }
  // Short facts go first, so that they are visible without scrolling.
  return element(
    'dl',
    { class: 'facts' },
    ...groups.sort((a, b) => Number(a.length > 2) - Number(b.length > 2)).flat(),
  );
}

function hint(): Child[] {
  return [
    element(
      'p',
      { class: 'hint' },
      'Point at a token or a part of the window to see why it has its colour. Click to keep it here. ',
      'With the keyboard, tab to the code and use the arrow keys.',
    ),
  ];
}

function tokenFacts(view: View, position: PiecePosition): Child[] {
  const piece = view.pieceAt(position);
  if (!piece) return hint();
  const { windowColors } = view.theme;
  const span = view.spanOf(piece);
  const specimen = element(
    'code',
    { class: 'specimen' },
    styled(element('span', {}, span.text.trim() || span.text), spanStyleOf(span)),
  );
  const depth = view.bracketDepthOf(piece);
  const bracket = `${span.color}, from editorBracketHighlight at depth ${(depth ?? 0) + 1}; overrides the token's colour`;
  const facts = view.theme.factsOf(view.kindOf(piece));
  return [
    element(
      'h2',
      {},
      styled(specimen, { 'background-color': windowColors.surfaces.editor.fill }),
      element('small', {}, `line ${view.sample.firstLine + position.line}`),
    ),
    factList([
      ...(depth === undefined ? [] : [['Bracket pair', bracket] as const]),
      ...(facts.length > 0 ? facts : [['Colour', span.color] as const]),
    ]),
  ];
}

function keyFacts({ theme }: View, keys: readonly string[]): Child[] {
  return [
    element('h2', {}, 'Workbench'),
    factList(keys.map((key) => [key, theme.windowColors.colors[key] ?? 'no colour'])),
  ];
}

/** The preview's panel: why the chosen token or part of the window has its colour. */
export class Inspector implements Panel {
  private readonly why = element('div', { id: 'why' });
  private readonly facts = element('div', { id: 'facts', 'aria-live': 'polite' });
  readonly root = element('aside', { id: 'inspector', 'aria-label': 'Explanation' }, this.why, this.facts);
  private view: View | undefined;

  show(view: View, chosen: Pointed, hovered: Pointed = {}): void {
    if (view.sample !== this.view?.sample || view.theme !== this.view.theme) setChildren(this.why, []);
    this.view = view;
    // The way from a chosen token to this panel leads over other parts of the window.
    const { position, keys } = hovered.position || (hovered.keys && !chosen.position) ? hovered : chosen;
    setChildren(this.facts, position ? tokenFacts(view, position) : keys ? keyFacts(view, keys) : hint());
  }

  showReason(why: string, origin: HTMLElement): void {
    setChildren(this.why, [element('p', {}, why), button({}, () => origin.focus(), 'Back to the report')]);
  }
}

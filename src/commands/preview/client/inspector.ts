import type { PageData } from '../page-data.js';
import { type Child, element, styled, withSwatches } from './dom.js';
import { spanElement } from './draw.js';
import type { PiecePosition, View } from './view.js';

/** A fact with an indented or empty label is a detail of the fact above it. */
function factList(facts: PageData['facts']): HTMLElement {
  const groups: Child[][] = [];
  for (const [label, text] of facts) {
    if (/^\S/.test(label)) groups.push([element('dt', {}, label), element('dd', {}, ...withSwatches(text))]);
    else groups.at(-1)?.push(element('dt', { class: 'minor' }, label.trim()), element('dd', { class: 'minor' }, text));
  }
  // Short facts go first, so that they are visible without scrolling.
  return element('dl', {}, ...groups.sort((a, b) => Number(a.length > 2) - Number(b.length > 2)).flat());
}

export function hint(): Child[] {
  return [
    element(
      'p',
      { class: 'hint' },
      'Point at a token or a part of the window to see why it has its colour. Click to keep it here. ',
      'With the keyboard, tab to the code and use the arrow keys.',
    ),
  ];
}

export function tokenFacts(view: View, position: PiecePosition): Child[] {
  const piece = view.pieceAt(position);
  if (!piece) return hint();
  const { windowColors } = view.theme;
  const span = view.spanOf(piece);
  const specimen = element(
    'code',
    { class: 'specimen' },
    spanElement({ ...span, text: span.text.trim() || span.text }),
  );
  const depth = view.choices.brackets && windowColors.brackets.length > 0 ? piece[2] : undefined;
  const bracket = `${span.color}, from editorBracketHighlight at depth ${(depth ?? 0) + 1}; overrides the token's colour`;
  const facts = view.factsOf(piece);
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

export function keyFacts({ theme }: View, keys: readonly string[]): Child[] {
  return [
    element('h2', {}, 'Workbench'),
    factList(keys.map((key) => [key, theme.windowColors.colors[key] ?? 'no colour'])),
  ];
}

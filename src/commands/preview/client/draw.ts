import { FONT_BITS } from '../../../core/vscode/theme.js';
import { resolveColor, type Span, type WindowColors } from '../window/content.js';
import { CODE, type Highlight, type Row } from '../window/rows.js';
import type { Box, ColorRef, Drawing, Label, Rect, Shape } from '../window/shapes.js';
import { element, styled, svgElement } from './dom.js';

export function placed<Target extends HTMLElement | SVGElement>(node: Target, { x, y, width, height }: Rect): Target {
  return styled(node, { left: x, top: y, width, height });
}

/** The workbench keys that these references resolve to, for the inspector. */
function keysOf(windowColors: WindowColors, ...refs: (ColorRef | undefined)[]): string | undefined {
  const keys = refs.flatMap((ref) => resolveColor(windowColors, ref)?.key ?? []).filter((key) => !key.startsWith('#'));
  return keys.join(' ') || undefined;
}

function boxElement(shape: Box, windowColors: WindowColors): HTMLElement | undefined {
  const [fill, border, shadow] = [shape.fill, shape.border, shape.shadow].map(
    (ref) => resolveColor(windowColors, ref)?.color,
  );
  if (!fill && !border) return undefined;
  return styled(
    placed(element('div', { class: 'shape', 'data-keys': keysOf(windowColors, shape.fill, shape.border) }), shape),
    {
      'background-color': fill,
      border: border && `1px ${shape.dashed ? 'dotted' : 'solid'} ${border}`,
      'border-radius': [shape.radius ?? 0]
        .flat()
        .map((radius) => `${radius}px`)
        .join(' '),
      'box-shadow': shadow && `0 0 8px ${shadow}`,
    },
  );
}

function labelElement({ x, y, words, size = 13, mono, anchor }: Label, windowColors: WindowColors): HTMLElement {
  const spans = words.map(({ text, color, bold }) =>
    styled(element('span', { 'data-keys': keysOf(windowColors, color) }, text), {
      color: resolveColor(windowColors, color)?.color ?? 'transparent',
      'font-weight': bold && '600',
    }),
  );
  const node = element('div', { class: `shape label ${anchor ?? 'start'}${mono ? ' mono' : ''}` }, ...spans);
  return styled(node, { left: x, top: y - 9, 'font-size': size });
}

function drawingElement(
  { x, y, size, units, path, color, thickness, flatEnds }: Drawing,
  windowColors: WindowColors,
): SVGElement {
  const stroke = {
    stroke: resolveColor(windowColors, color)?.color,
    'stroke-width': thickness,
    'stroke-linecap': !flatEnds && 'round',
  };
  const attributes = { class: 'shape', viewBox: `0 0 ${units} ${units}`, 'data-keys': keysOf(windowColors, color) };
  return placed(svgElement('svg', attributes, svgElement('path', { d: path, ...stroke })), {
    x,
    y,
    width: size,
    height: size,
  });
}

export function shapeElements(shapes: readonly Shape[], windowColors: WindowColors): Element[] {
  return shapes.flatMap((shape) => {
    if (shape.kind === 'box') return boxElement(shape, windowColors) ?? [];
    return shape.kind === 'label' ? labelElement(shape, windowColors) : drawingElement(shape, windowColors);
  });
}

export function spanElement({ text, color, font, piece }: Span): HTMLElement {
  const lines = [font & FONT_BITS.underline && 'underline', font & FONT_BITS.strikethrough && 'line-through'];
  return styled(element('span', { 'data-piece': piece }, text), {
    color,
    'font-style': font & FONT_BITS.italic ? 'italic' : undefined,
    'font-weight': font & FONT_BITS.bold ? 'bold' : undefined,
    'text-decoration-line': lines.filter(Boolean).join(' '),
  });
}

function highlighted(node: HTMLElement, highlight: Highlight | undefined): HTMLElement {
  if (!highlight) return node;
  const { surface, key, fill, border, dashed } = highlight;
  node.dataset.surface = surface;
  if (key) node.dataset.keys = key;
  return styled(node, { 'background-color': fill, outline: border && `1px ${dashed ? 'dotted' : 'solid'} ${border}` });
}

export function rowElement(row: Row, windowColors: WindowColors): HTMLElement {
  const key = `editorLineNumber.${row.isCurrent ? 'activeForeground' : 'foreground'}`;
  const number = styled(element('span', { class: 'number', 'data-keys': key }, row.number), {
    color: windowColors.colors[key],
  });
  const gutter = element(
    'span',
    { class: 'gutter', 'aria-hidden': 'true' },
    number,
    element('span', { class: 'sign' }, row.sign),
  );
  const guides = row.guides.map((column) =>
    styled(element('i', { class: 'guide' }), { left: Math.round(column * CODE.characterWidth) }),
  );
  const runs = row.runs.flatMap(({ highlight, spans }) =>
    highlight
      ? highlighted(element('span', { class: 'mark' }, ...spans.map(spanElement)), highlight)
      : spans.map(spanElement),
  );
  const text = element('span', { class: 'text' }, ...guides, ...runs);
  const node = element('div', { class: 'row', 'data-line': row.line }, gutter, text);
  // A diff tints its gutter too.
  highlighted(row.sign ? node : text, row.highlight);
  return node;
}

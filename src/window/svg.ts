import { escapeHtml } from '../core/text/escape.js';
import { FONT_BITS } from '../core/vscode/theme.js';
import { resolveColor, type Span, type WindowColors, type WindowContent } from './parts/content.js';
import { WINDOW_RADIUS } from './parts/frame.js';
import { CODE, columnsOf, type DrawnHighlight, type EditorRow, textOf } from './parts/rows.js';
import {
  type Box,
  box,
  type ColorRef,
  type Drawing,
  FONTS,
  inset,
  type Label,
  label,
  type Rect,
  type WindowShape,
} from './parts/shapes.js';
import { drawWindow, GUTTER_GAP, type Pane } from './parts/window.js';
import { STAMP } from './stamp.js';

type SvgAttributes = Readonly<Record<string, string | number | false | undefined>>;

const rounded = (value: number): number => Number(value.toFixed(2));

/** `content` is markup. Attributes with no value are left out. */
function tag(name: string, attributes: SvgAttributes, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined || value === false) return '';
    return ` ${key}="${typeof value === 'number' ? rounded(value) : escapeHtml(value)}"`;
  });
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

/** From the middle of a line of text to its baseline, as a share of the font's size. */
const BASELINE = 0.36;

function outline({ x, y, width, height }: Rect, radius: Box['radius'] = 0): string {
  const [a, b, c, d] = typeof radius === 'number' ? [radius, radius, radius, radius] : radius;
  const corner = (r: number, dx: number, dy: number): string => (r ? `a${r} ${r} 0 0 1 ${r * dx} ${r * dy}` : '');
  const [right, bottom] = [x + width, y + height];
  return (
    `M${rounded(x + a)} ${rounded(y)}H${rounded(right - b)}${corner(b, 1, 1)}V${rounded(bottom - c)}${corner(c, -1, 1)}` +
    `H${rounded(x + d)}${corner(d, -1, -1)}V${rounded(y + a)}${corner(a, 1, -1)}z`
  );
}

function boxSvg(shape: Box, colorOf: (ref?: ColorRef) => string | undefined): string {
  const [fill, stroke, shadow] = [shape.fill, shape.border, shape.shadow].map(colorOf);
  const d = outline(shape, shape.radius);
  const edge = {
    d: outline(inset(shape, 0.5), shape.radius),
    fill: 'none',
    stroke,
    'stroke-dasharray': shape.dashed && '2 2',
  };
  return [
    shadow && tag('path', { d, fill: shadow, filter: 'url(#shadow)' }),
    fill && tag('path', { d, fill }),
    stroke && tag('path', edge),
  ].join('');
}

function labelSvg(
  { x, y, words, size = 13, mono, anchor }: Label,
  colorOf: (ref?: ColorRef) => string | undefined,
): string {
  const spans = words
    .filter(({ text }) => text)
    .map(({ text, color, bold }) =>
      tag('tspan', { fill: colorOf(color) ?? 'none', 'font-weight': bold && 600 }, escapeHtml(text)),
    );
  const font = { 'font-size': size, class: mono && 'mono', 'text-anchor': anchor };
  return tag('text', { x, y: Math.round(y + size * BASELINE), ...font }, spans.join(''));
}

function drawingSvg({ x, y, size, units, path, thickness, flatEnds }: Drawing, stroke: string | undefined): string {
  const transform = `translate(${x} ${y}) scale(${size / units})`;
  const ends = { 'stroke-linecap': !flatEnds && 'round', 'stroke-linejoin': 'round' };
  return tag('path', { d: path, transform, fill: 'none', stroke, 'stroke-width': thickness, ...ends });
}

function shapesSvg(shapes: readonly WindowShape[], windowColors: WindowColors): string {
  const colorOf = (ref?: ColorRef): string | undefined => resolveColor(windowColors, ref)?.color;
  const draw = (shape: WindowShape): string => {
    if (shape.kind === 'box') return boxSvg(shape, colorOf);
    return shape.kind === 'label' ? labelSvg(shape, colorOf) : drawingSvg(shape, colorOf(shape.color));
  };
  return shapes.map(draw).join('');
}

/** Each span is placed and sized by its columns, so that highlights fit whatever font the reader has. */
function spanSvg({ text, color, font }: Span, x: number, baseline: number): string {
  const rule = (flag: number, y: number): string =>
    font & flag ? tag('rect', { x, y, width: columnsOf(text) * CODE.characterWidth, height: 1, fill: color }) : '';
  const word = text.trim();
  const glyphs = {
    x: x + (text.length - text.trimStart().length) * CODE.characterWidth,
    y: baseline,
    fill: color,
    textLength: word.length > 1 && columnsOf(word) * CODE.characterWidth,
    'font-style': font & FONT_BITS.italic ? 'italic' : undefined,
    'font-weight': font & FONT_BITS.bold ? 700 : undefined,
  };
  return (
    (word && tag('text', glyphs, escapeHtml(word))) +
    rule(FONT_BITS.underline, baseline + 1) +
    rule(FONT_BITS.strikethrough, baseline - 4)
  );
}

function rowSvg(row: EditorRow, y: number, { gutter, area }: Pane, windowColors: WindowColors): string {
  const rowRect = (x: number, width: number): Rect => ({
    x: Math.round(x),
    y,
    width: Math.round(x + width) - Math.round(x),
    height: CODE.lineHeight,
  });
  const highlightShapes = (rect: Rect, highlight?: DrawnHighlight): WindowShape[] =>
    highlight
      ? [
          box(rect, {
            fill: highlight.fill,
            border: highlight.border,
            dashed: highlight.dashed,
            radius: highlight.surface === 'selection' ? 3 : 0,
          }),
        ]
      : [];
  const middle = y + CODE.lineHeight / 2;
  const number = { text: row.number, color: `editorLineNumber.${row.isCurrent ? 'activeForeground' : 'foreground'}` };
  const shapes = [
    ...highlightShapes(row.sign ? rowRect(0, area.width) : rowRect(gutter, area.width), row.highlight),
    label(gutter - GUTTER_GAP, middle, number, { size: CODE.size, mono: true, anchor: 'end' }),
    ...(row.sign
      ? [label(gutter - 16, middle, { text: row.sign, color: 'editor.foreground' }, { size: 12, mono: true })]
      : []),
  ];
  const spans: string[] = [];
  let x = gutter;
  for (const run of row.runs) {
    shapes.push(...highlightShapes(rowRect(x, columnsOf(textOf(run.spans)) * CODE.characterWidth), run.highlight));
    for (const span of run.spans) {
      if (x < area.width) spans.push(spanSvg(span, x, Math.round(middle + CODE.size * BASELINE)));
      x += columnsOf(span.text) * CODE.characterWidth;
    }
  }
  const guides = row.guides.map((column) =>
    box(rowRect(gutter + column * CODE.characterWidth, 1), { fill: 'editorIndentGuide.background1' }),
  );
  return (
    shapesSvg([...shapes, ...guides], windowColors) +
    tag('g', { class: 'mono', 'font-size': CODE.size }, spans.join(''))
  );
}

function paneSvg(pane: Pane, id: string, windowColors: WindowColors): string {
  const { area, top, gutter, rows, attached } = pane;
  const visibleRows = rows.slice(0, Math.ceil((area.height - top) / CODE.lineHeight));
  const content = [
    shapesSvg(
      [box({ x: 0, y: 0, width: gutter, height: area.height }, { fill: 'editorGutter.background' })],
      windowColors,
    ),
    ...visibleRows.map((row, at) => rowSvg(row, top + at * CODE.lineHeight, pane, windowColors)),
    shapesSvg(attached, windowColors),
  ];
  return (
    tag('clipPath', { id }, tag('rect', { width: area.width, height: area.height })) +
    tag('g', { transform: `translate(${area.x} ${area.y})`, 'clip-path': `url(#${id})` }, content.join('\n'))
  );
}

/** The window as an SVG document that needs nothing from outside. */
export function windowSvg(width: number, height: number, content: WindowContent): string {
  const { windowColors, code } = content;
  const { under, editor, diff, over } = drawWindow(width, height, content);
  const whole = { x: 0, y: 0, width, height };
  const window = [
    shapesSvg(under, windowColors),
    paneSvg(editor, 'editor', windowColors),
    paneSvg(diff, 'diff', windowColors),
    shapesSvg(over, windowColors),
  ];
  const body = [
    tag('title', {}, escapeHtml(`${code.name} in ${windowColors.name}`)),
    tag(
      'style',
      {},
      `svg{font-family:${FONTS.sans}}text{white-space:pre}.mono{font-family:${FONTS.mono};font-variant-ligatures:none}`,
    ),
    tag(
      'filter',
      { id: 'shadow', x: '-20%', y: '-60%', width: '140%', height: '220%' },
      tag('feGaussianBlur', { stdDeviation: 4 }),
    ),
    ...window,
    shapesSvg([box(whole, { border: '#80808060', radius: WINDOW_RADIUS })], windowColors),
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'xml:space': 'preserve',
  };
  return `${tag('svg', root, `\n<!-- ${STAMP} -->\n${body.join('\n')}\n`)}\n`;
}

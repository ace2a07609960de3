import { escapeHtml } from '../core/text/escape.js';
import { FONT_BITS } from '../core/vscode/theme.js';
import type { Span, WindowContent } from './parts/content.js';
import { WINDOW_RADIUS } from './parts/frame.js';
import { CODE, columnsOf, type DrawnHighlight, type EditorRow, rowRect, textOf } from './parts/rows.js';
import { type Box, box, FONTS, type Rect } from './parts/shapes.js';
import {
  baselineOf,
  rounded,
  type SvgAttributes,
  type SvgCanvas,
  type SvgContent,
  shadowFilter,
  shapesSvg,
} from './parts/shapes-svg.js';
import { drawWindow, type Pane } from './parts/window.js';
import { STAMP } from './stamp.js';

interface Printed {
  markup: string;
}

function print(content: SvgContent<Printed> = ''): string {
  if (typeof content === 'string') return escapeHtml(content);
  return 'markup' in content ? content.markup : content.map((each) => print(each)).join('');
}

/** Attributes with no value are left out. */
function element(name: string, attributes: SvgAttributes, ...content: SvgContent<Printed>[]): Printed {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? rounded(value) : escapeHtml(value)}"`,
  );
  return { markup: `<${name}${written.join('')}${content.length > 0 ? `>${print(content)}</${name}>` : '/>'}` };
}

const onSeparateLines = (parts: readonly SvgContent<Printed>[]): Printed => ({
  markup: parts.map((part) => print(part)).join('\n'),
});

/** Each span is placed and sized by its columns, so that highlights fit whatever font the reader has. */
function spanSvg({ text, color, font }: Span, x: number, baseline: number): SvgContent<Printed> {
  const rule = (flag: number, y: number): Printed | undefined =>
    font & flag
      ? element('rect', { x, y, width: columnsOf(text) * CODE.characterWidth, height: 1, fill: color })
      : undefined;
  const word = text.trim();
  const glyphs = {
    x: x + (text.length - text.trimStart().length) * CODE.characterWidth,
    y: baseline,
    fill: color,
    textLength: word.length > 1 ? columnsOf(word) * CODE.characterWidth : undefined,
    'font-style': font & FONT_BITS.italic ? 'italic' : undefined,
    'font-weight': font & FONT_BITS.bold ? 700 : undefined,
  };
  return [
    word && element('text', glyphs, word),
    rule(FONT_BITS.underline, baseline + 1),
    rule(FONT_BITS.strikethrough, baseline - 4),
  ];
}

function highlightBox(rect: Rect, highlight: DrawnHighlight | undefined): Box {
  const { fill, border, dashed, surface } = highlight ?? {};
  return box(rect, { fill, border, dashed, radius: surface === 'selection' ? 3 : 0 });
}

function rowSvg(row: EditorRow, y: number, { gutter, area }: Pane, canvas: SvgCanvas<Printed>): SvgContent<Printed> {
  const highlights = [highlightBox(rowRect(row.sign ? 0 : gutter, y, area.width), row.highlight)];
  const spans: SvgContent<Printed>[] = [];
  let x = gutter;
  for (const run of row.runs) {
    highlights.push(highlightBox(rowRect(x, y, columnsOf(textOf(run.spans)) * CODE.characterWidth), run.highlight));
    for (const span of run.spans) {
      if (x < area.width) spans.push(spanSvg(span, x, baselineOf(y + CODE.lineHeight / 2, CODE.size)));
      x += columnsOf(span.text) * CODE.characterWidth;
    }
  }
  return [shapesSvg(highlights, canvas), element('g', { class: 'mono', 'font-size': CODE.size }, spans)];
}

function paneSvg(pane: Pane, id: string, canvas: SvgCanvas<Printed>): SvgContent<Printed> {
  const { area, top, gutter, rows, attached } = pane;
  const visibleRows = rows.slice(0, Math.ceil((area.height - top) / CODE.lineHeight));
  const visibleShapes = attached.filter(({ y }) => y < area.height + CODE.lineHeight / 2);
  const content = onSeparateLines([
    shapesSvg([box({ x: 0, y: 0, width: gutter, height: area.height }, { fill: 'editorGutter.background' })], canvas),
    ...visibleRows.map((row, at) => rowSvg(row, top + at * CODE.lineHeight, pane, canvas)),
    shapesSvg(visibleShapes, canvas),
  ]);
  return [
    element('clipPath', { id }, element('rect', { width: area.width, height: area.height })),
    element('g', { transform: `translate(${area.x} ${area.y})`, 'clip-path': `url(#${id})` }, content),
  ];
}

const STYLE = `svg{font-family:${FONTS.sans}}text{white-space:pre}.mono{font-family:${FONTS.mono};font-variant-ligatures:none}`;

/** The window as an SVG document that needs nothing from outside. */
export function windowSvg(width: number, height: number, content: WindowContent): string {
  const { windowColors, code } = content;
  const { under, editor, diff, over } = drawWindow(width, height, content);
  const canvas = { element, windowColors };
  const body = onSeparateLines([
    { markup: `\n<!-- ${STAMP} -->` },
    element('title', {}, `${code.name} in ${windowColors.name}`),
    element('style', {}, { markup: STYLE }),
    shadowFilter(element),
    shapesSvg(under, canvas),
    paneSvg(editor, 'editor', canvas),
    content.isAtRest ? undefined : paneSvg(diff, 'diff', canvas),
    shapesSvg([...over, box({ x: 0, y: 0, width, height }, { border: '#80808060', radius: WINDOW_RADIUS })], canvas),
  ]);
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  return `${print(element('svg', { ...root, role: 'img', 'xml:space': 'preserve' }, body, '\n'))}\n`;
}

import { toHex } from '../../core/color/color.js';
import { printable } from '../../core/text/printable.js';
import type { Painter } from '../../core/vscode/painter.js';
import type { TextOptions } from '../../io/format/text-layout.js';
import type { Example } from '../../samples/sample.js';

const WIDEST = 96;
const LEAD_IN = 24;

const shown = (text: string): string => printable(text.replaceAll('\t', ' '));

export interface CodeLineStyle {
  /** The colour behind the token, if it is not the editor's background. */
  background?: string;
  /** Which layer to show. The default is what the user sees last. */
  layer?: 'before' | 'after';
}

/** A sample's line in the theme's colours, cut to fit. Under it, a caption marks the token and gives its location. */
export function codeLines(
  example: Example,
  painter: Painter,
  { ansi, columns = WIDEST }: TextOptions,
  style: CodeLineStyle = {},
): string[] {
  const { text, tokens } = example.source;
  const width = Math.max(20, Math.min(WIDEST, columns) - 6);
  const start = example.column - 1;
  const indent = text.length - text.trimStart().length;
  const from =
    start + Math.min(example.length, LEAD_IN) - indent > width
      ? start - Math.min(LEAD_IN, width >> 1)
      : Math.min(indent, start);
  const to = Math.min(text.trimEnd().length, from + width);
  const editor = toHex(painter.workbench.editorBackground);

  const pieces = tokens.map((token) => {
    const piece = text.slice(Math.max(from, token.start), Math.max(from, Math.min(to, token.end)));
    const usual = painter.paint(token, example.language)[style.layer ?? 'after'];
    return ansi.paint(shown(piece), { ...usual, background: style.background ?? editor });
  });
  const margin = ansi.isOn ? ansi.paint(' ', { background: style.background ?? editor }) : '│';
  const marked = shown(text.slice(start, Math.min(to, start + example.length)));
  const gap = shown(text.slice(from, start)).length + marked.length - marked.trimStart().length;
  const marks = `${' '.repeat(gap)}${'^'.repeat(Math.max(1, marked.trim().length))}`;
  const place = printable(`${example.file}:${example.line}:${example.column}`);
  let caption = [marks, place];
  if (marks.length + place.length < width) caption = [`${marks} ${place}`];
  else if (gap > place.length) caption = [`${place.padStart(gap - 1)} ${marks.trimStart()}`];
  return [
    `  ${margin} `.slice(0, ansi.isOn ? -1 : undefined) + pieces.join('') + (ansi.isOn ? margin : ''),
    ...caption.map((line) => ansi.emphasize('dim', `${ansi.isOn ? '   ' : '    '}${line}`)),
  ];
}

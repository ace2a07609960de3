import { isHighContrast } from '../../core/vscode/theme.js';
import type { SurfaceName } from '../../core/vscode/workbench/surfaces.js';
import {
  type Code,
  linesOf,
  type Mark,
  type Span,
  type SurfaceColors,
  type WindowColors,
  type WindowContent,
} from './content.js';
import { MONO_WIDTH, type Rect } from './shapes.js';

export const CODE = { size: 14, lineHeight: 20, characterWidth: 14 * MONO_WIDTH } as const;

/** What is drawn behind and around some text. */
export interface DrawnHighlight extends Partial<SurfaceColors> {
  surface: SurfaceName;
  dashed: boolean;
}

/** Adjacent spans with the same highlight, or with none. */
interface SpanRun {
  highlight?: DrawnHighlight;
  spans: Span[];
}

/** One line of an editor, ready to draw. */
export interface EditorRow {
  /** Its index in the sample, from 0. */
  line: number;
  number: string;
  /** `+` or `−` in a diff. */
  sign?: string;
  isCurrent: boolean;
  /** Behind the whole line. */
  highlight?: DrawnHighlight;
  /** The columns of its indent guides. */
  guides: number[];
  runs: SpanRun[];
}

/** Surfaces that cover a whole line. Other surfaces cover only the line's text. */
const LINE_SURFACES: Partial<Record<SurfaceName, SurfaceName>> = {
  currentLine: 'currentLine',
  inserted: 'insertedLine',
  removed: 'removedLine',
  insertedLine: 'insertedLine',
  removedLine: 'removedLine',
  mergeCurrent: 'mergeCurrent',
  mergeIncoming: 'mergeIncoming',
  mergeCommon: 'mergeCommon',
  peek: 'peek',
  peekMatch: 'peek',
  hover: 'hover',
  inactiveLine: 'inactiveLine',
  range: 'range',
  fold: 'fold',
  stackFrame: 'stackFrame',
  focusedStackFrame: 'focusedStackFrame',
  mergeCurrentHeader: 'mergeCurrentHeader',
  mergeIncomingHeader: 'mergeIncomingHeader',
  mergeCommonHeader: 'mergeCommonHeader',
  stickyScroll: 'stickyScroll',
  stickyScrollHover: 'stickyScrollHover',
  notebookCell: 'notebookCell',
};

export const textOf = (spans: readonly Pick<Span, 'text'>[]): string => spans.map(({ text }) => text).join('');

/** A part of the row at `y`, with its sides on whole pixels. */
export function rowRect(x: number, y: number, width: number): Rect {
  return { x: Math.round(x), y, width: Math.round(x + width) - Math.round(x), height: CODE.lineHeight };
}

/** East Asian characters and emoji take two columns, and combining marks none. */
export function columnsOf(text: string): number {
  const wide = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]|\p{Emoji_Presentation}/gu;
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, '').replace(wide, '  ')].length;
}

/** The spans from one offset of their text to another. */
function sliceSpans(spans: readonly Span[], start: number, end = Number.POSITIVE_INFINITY): Span[] {
  let offset = 0;
  return spans.flatMap((span) => {
    const text = span.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += span.text.length;
    return text ? { ...span, text } : [];
  });
}

function highlightOf(windowColors: WindowColors, surface: SurfaceName): DrawnHighlight {
  return {
    surface,
    ...windowColors.surfaces[surface],
    dashed: isHighContrast(windowColors.type) && surface !== 'currentLine',
  };
}

function lineHighlight(windowColors: WindowColors, surface: SurfaceName): DrawnHighlight {
  const highlight = highlightOf(windowColors, surface);
  // A surface such as a peek view has its border around the whole block, not around each line.
  return /Line$/.test(surface) ? highlight : { ...highlight, border: undefined };
}

function runsOf(windowColors: WindowColors, spans: readonly Span[], marks: readonly Omit<Mark, 'line'>[]): SpanRun[] {
  const runs: SpanRun[] = [];
  let done = 0;
  for (const { start, end, surface } of marks.toSorted((a, b) => a.start - b.start)) {
    const highlight = highlightOf(windowColors, surface);
    const marked = sliceSpans(spans, start, end).map((span) => ({
      ...span,
      color: highlight.foreground ?? span.color,
    }));
    runs.push({ spans: sliceSpans(spans, done, start) }, { highlight, spans: marked });
    done = end;
  }
  return [...runs, { spans: sliceSpans(spans, done) }].filter((run) => run.spans.length > 0);
}

/** For each line, the columns of its guides. A blank line continues the guides of the lines around it. */
function guidesOf(lines: readonly (readonly Span[])[], { scene }: Code): number[][] {
  const depths = lines
    .map((spans) => textOf(spans).search(/\S/))
    .map((at) => (at < 0 ? at : Math.ceil(at / scene.indent)));
  let above = 0;
  return depths.map((depth, line) => {
    if (depth >= 0) above = depth;
    const below = depth >= 0 ? depth : depths.slice(line, line + 50).find((other) => other >= 0);
    const length = below === undefined ? 0 : Math.min(above, below) + Number(above !== below);
    return Array.from({ length }, (_, level) => level * scene.indent);
  });
}

/** The checks compare two highlights with nothing under them. */
function withHighlightsAlone(windowColors: WindowColors): WindowColors {
  const surfaces = Object.entries(windowColors.surfaces).map(([name, colors]) => [
    name,
    { ...colors, fill: colors.fillAlone ?? colors.fill },
  ]);
  return { ...windowColors, surfaces: Object.fromEntries(surfaces) };
}

/** The sample's lines, as the main editor shows them. */
export function editorRows({ code, backdrop, rival, rows, ...content }: WindowContent): EditorRow[] {
  const windowColors = rival ? withHighlightsAlone(content.windowColors) : content.windowColors;
  const lines = linesOf(code, rows?.from, rows?.to);
  const guides = guidesOf(lines, code);
  return lines.map((spans, at) => {
    const line = (rows?.from ?? 0) + at;
    const isCurrent = backdrop === 'scene' && line === code.scene.typing?.line;
    const row = { line, number: String(code.firstLine + line), isCurrent, guides: guides[at] ?? [] };
    if (backdrop === 'scene') {
      const marks = code.scene.marks.filter((mark) => mark.line === line);
      return {
        ...row,
        highlight: isCurrent ? lineHighlight(windowColors, 'currentLine') : undefined,
        runs: runsOf(windowColors, spans, marks),
      };
    }
    const surface = rival && line % 2 ? rival : backdrop;
    const whole = LINE_SURFACES[surface];
    const isMarked = surface !== 'editor' && surface !== whole;
    const marks = isMarked ? [{ start: 0, end: textOf(spans).length, surface }] : [];
    return { ...row, highlight: whole && lineHighlight(windowColors, whole), runs: runsOf(windowColors, spans, marks) };
  });
}

/** An inline diff in which one word has changed and the next line is new. */
export function diffRows({ windowColors, code }: WindowContent): EditorRow[] {
  const { change } = code.scene;
  if (!change) return [];
  const row = (
    line: number,
    spans = line < 0 ? undefined : code.lines.at(line),
    mark?: Omit<Mark, 'line'>,
  ): EditorRow[] => {
    if (!spans) return [];
    const isRemoved = mark?.surface === 'removed';
    return [
      {
        line,
        number: isRemoved ? '' : String(code.firstLine + line),
        sign: mark && (isRemoved ? '−' : '+'),
        isCurrent: false,
        highlight: mark && lineHighlight(windowColors, isRemoved ? 'removedLine' : 'insertedLine'),
        guides: [],
        runs: runsOf(windowColors, spans, mark ? [mark] : []),
      },
    ];
  };
  const { line, start, end, was } = change;
  const now = code.lines.at(line) ?? [];
  const word = sliceSpans(now, start, start + 1).map(({ color, font }) => ({ text: was, color, font }));
  const before = [...sliceSpans(now, 0, start), ...word, ...sliceSpans(now, end)];
  const added = code.lines.at(line + 1);
  return [
    ...row(line - 2),
    ...row(line - 1),
    ...row(line, before, { start, end: start + was.length, surface: 'removed' }),
    ...row(line, now, { start, end, surface: 'inserted' }),
    ...row(line + 1, added, { start: 0, end: textOf(added ?? []).length, surface: 'inserted' }),
    ...row(line + 2),
    ...row(line + 3),
  ];
}

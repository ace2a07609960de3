import type { PageSample } from '../page-data.js';
import type { PiecePosition } from './view.js';

const PAGE_LINES = 15;

interface Stop extends PiecePosition {
  column: number;
}

/** Every piece that is more than white space, in reading order. */
function stopsOf({ lines }: PageSample): Stop[] {
  return lines.flatMap((pieces, line) => {
    let end = 0;
    return pieces.flatMap(([text], piece) => {
      end += text.length;
      return text.trim() ? { line, piece, column: end - text.trimStart().length } : [];
    });
  });
}

/** Moves `lines` down (or up, if negative) to the first line that has a stop, and picks the nearest column. */
function moveByLines(stops: readonly Stop[], from: Stop, lines: number): Stop | undefined {
  const wanted = from.line + lines;
  const inTargetLine =
    lines > 0
      ? (stops.find(({ line }) => line >= wanted) ?? stops.at(-1))
      : (stops.findLast(({ line }) => line <= wanted) ?? stops[0]);
  const inLine = stops.filter(({ line }) => line === inTargetLine?.line);
  return inLine.findLast(({ column }) => column <= from.column) ?? inLine[0];
}

const MOVES: Readonly<Record<string, (stops: readonly Stop[], from: Stop) => Stop | undefined>> = {
  ArrowLeft: (stops, from) => stops[stops.indexOf(from) - 1],
  ArrowRight: (stops, from) => stops[stops.indexOf(from) + 1],
  ArrowUp: (stops, from) => moveByLines(stops, from, -1),
  ArrowDown: (stops, from) => moveByLines(stops, from, 1),
  PageUp: (stops, from) => moveByLines(stops, from, -PAGE_LINES),
  PageDown: (stops, from) => moveByLines(stops, from, PAGE_LINES),
  Home: (stops, from) => stops.find(({ line }) => line === from.line),
  End: (stops, from) => stops.findLast(({ line }) => line === from.line),
};

/** The position after a key press, or `undefined` if it is not a navigation key. */
export function positionAfterKey(
  sample: PageSample,
  from: PiecePosition | undefined,
  key: string,
): PiecePosition | undefined {
  const move = MOVES[key];
  if (!move) return undefined;
  const stops = stopsOf(sample);
  const start =
    from && stops.findLast(({ line, piece }) => line < from.line || (line === from.line && piece <= from.piece));
  return start ? (move(stops, start) ?? start) : stops[0];
}

import type { PageSample } from '../page-data.js';
import type { Spot } from './view.js';

const PAGE = 15;

interface Stop extends Spot {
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

/** The stop nearest the same column, on the first line with any at so many lines down, or up. */
function across(stops: readonly Stop[], from: Stop, lines: number): Stop | undefined {
  const wanted = from.line + lines;
  const edge =
    lines > 0
      ? (stops.find(({ line }) => line >= wanted) ?? stops.at(-1))
      : (stops.findLast(({ line }) => line <= wanted) ?? stops[0]);
  const inLine = stops.filter(({ line }) => line === edge?.line);
  return inLine.findLast(({ column }) => column <= from.column) ?? inLine[0];
}

const MOVES: Readonly<Record<string, (stops: readonly Stop[], from: Stop) => Stop | undefined>> = {
  ArrowLeft: (stops, from) => stops[stops.indexOf(from) - 1],
  ArrowRight: (stops, from) => stops[stops.indexOf(from) + 1],
  ArrowUp: (stops, from) => across(stops, from, -1),
  ArrowDown: (stops, from) => across(stops, from, 1),
  PageUp: (stops, from) => across(stops, from, -PAGE),
  PageDown: (stops, from) => across(stops, from, PAGE),
  Home: (stops, from) => stops.find(({ line }) => line === from.line),
  End: (stops, from) => stops.findLast(({ line }) => line === from.line),
};

/** Where a key moves to, from a spot or from none. `undefined` where the key is not one that moves. */
export function moved(sample: PageSample, from: Spot | undefined, key: string): Spot | undefined {
  const move = MOVES[key];
  if (!move) return undefined;
  const stops = stopsOf(sample);
  const start =
    from && stops.findLast(({ line, piece }) => line < from.line || (line === from.line && piece <= from.piece));
  return start ? (move(stops, start) ?? start) : stops[0];
}

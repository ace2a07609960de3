/** The picker's plane: one hue of OKLCH, with lightness across and chroma up. Points run from 0 to 1, from the top left. */
import { fromOklch, mostChroma } from '../../../core/color/color.js';
import { type Limit, passes } from './readability.js';

export type Point = readonly [x: number, y: number];

const COLUMNS = 48;
const ROWS = 8;
const SCAN_STEPS = 12;
const BISECTIONS = 7;

const shares = (steps: number): number[] => Array.from({ length: steps + 1 }, (_, at) => at / steps);

/** The part of the plane that sRGB has. `chroma` is the most that this hue has, and is at the top. */
export function gamutOf(hue: number): { chroma: number; outline: Point[] } {
  const edge = shares(2 * COLUMNS).map((l) => [l, l > 0 && l < 1 ? mostChroma(l, hue) : 0] as const);
  const chroma = Math.max(...edge.map(([, c]) => c));
  return { chroma, outline: edge.map(([l, c]) => [l, 1 - c / chroma]) };
}

/** RGBA bytes for a small image, which the browser scales up smoothly. */
export function pixelsOf(hue: number, chroma: number): { width: number; bytes: number[] } {
  const columns = shares(COLUMNS - 1)
    .map((_, at) => (at + 0.5) / COLUMNS)
    .map((l) => ({ l, most: mostChroma(l, hue) }));
  const bytes: number[] = [];
  for (let row = 0; row < 2 * ROWS; row++) {
    for (const { l, most } of columns) {
      const { r, g, b } = fromOklch({ l, c: Math.min(most, chroma * (1 - (row + 0.5) / (2 * ROWS))), h: hue });
      bytes.push(255 * r, 255 * g, 255 * b, 255);
    }
  }
  return { width: COLUMNS, bytes };
}

/** The lightnesses between which a colour of this hue and chroma fails a limit. They are equal if it never fails. */
function failingRange(limit: Limit, c: number, h: number, alpha: number): [from: number, to: number] {
  const fails = (l: number): boolean => !passes(limit.read(fromOklch({ l, c, h }, alpha)));
  const failing = shares(SCAN_STEPS).filter(fails);
  const edge = (inside: number, direction: number): number => {
    let [bad, good] = [inside, inside + direction / SCAN_STEPS];
    if (inside === 0 && direction < 0) return 0;
    if (inside === 1 && direction > 0) return 1;
    for (let step = 0; step < BISECTIONS; step++) {
      if (fails((bad + good) / 2)) bad = (bad + good) / 2;
      else good = (bad + good) / 2;
    }
    return good;
  };
  return failing.length === 0 ? [0, 0] : [edge(Math.min(...failing), -1), edge(Math.max(...failing), 1)];
}

/** The area in which colours fail a limit, and its sides: the lines past which they stop being readable. */
export function boundaryOf(
  limit: Limit,
  hue: number,
  chroma: number,
  alpha: number,
): { area: Point[]; lines: Point[][] } {
  const rows = shares(ROWS).map((y) => ({ y, range: failingRange(limit, chroma * (1 - y), hue, alpha) }));
  const [left = [], right = []] = ([0, 1] as const).map((side) => rows.map(({ y, range }): Point => [range[side], y]));
  return {
    area: [...left, ...right.toReversed()],
    lines: [left, right].map((side) => side.filter(([x]) => x > 0 && x < 1)).filter((line) => line.length > 1),
  };
}

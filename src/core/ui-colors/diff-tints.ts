import { type Color, clamp } from '../color/color.js';
import { distance } from '../color/contrast.js';
import { type Basis, fromUi, fromWrittenUi } from './derived-color.js';
import {
  CLEARLY_DISTINCT,
  CLEARLY_VISIBLE,
  DISTINCT,
  distanceForAll,
  type Highlight,
  type HighlightSolver,
} from './solver.js';
import { colorShift, type Tint, tintAt } from './tint.js';

type Side = 'inserted' | 'removed';
type DiffTints = Record<Side, Highlight>;

/** How far a changed word is from the rest of its line, and the share of the whole tint that the line gets at least. */
const [CHANGED_WORD, LEAST_LINE_SHARE] = [0.055, 0.34];

/** The part of a diff's tint that the whole line gets. The changed words get the rest on top. */
export function lineTintOf({ color, strength }: Tint, background: Color): Tint {
  const lineStrength = Math.min(strength * 0.55, Math.max(strength - CHANGED_WORD, strength * LEAST_LINE_SHARE));
  return tintAt(background, color, lineStrength);
}

/**
 * Red and green look alike to many readers, so the two tints should also differ in strength, or along blue and yellow.
 * These are tried in order: the degrees by which the hues lean, and how much stronger the inserted tint is.
 */
const VARIATIONS = [0, 20, -20, 36].flatMap((turn) => [0.015, 0.04, -0.035].map((lead) => ({ turn, lead })));
/** The author's own green leans no further than this, and never towards olive. */
const OWN_TURNS = [0, 20];
/** A variation must keep this share of a tint's colourfulness. */
const KEPT_COLOR = 0.6;
/** The weakest tint that leaves both the line and the word easy to see. */
const WEAKEST = 0.09;

export function deriveDiffTints(basis: Basis, solver: HighlightSolver): DiffTints {
  const { background } = basis;
  const usual = basis.dark ? 0.12 : 0.11;
  const solve = (side: Side, wanted: number, turn = 0, other?: Tint): Highlight => {
    const written = fromWrittenUi(basis, side);
    if (written && written.color.alpha < 1) return solver.given(written);
    const status = side === 'inserted' ? 'success' : 'error';
    return solver.solve({
      sources: [written ?? fromUi(basis, status, basis.ui[status])],
      shades: written && [written.color],
      turn,
      wanted,
      least: CLEARLY_VISIBLE,
      distinctness: other && ((tint): number => (isColorful(tint, side) ? separation(tint, other, background) : 0)),
    });
  };
  const plain = { inserted: solve('inserted', usual), removed: solve('removed', usual) };
  const isColorful = (tint: Tint, side: Side): boolean =>
    colorShift(tint, background) >= colorShift(plain[side], background) * KEPT_COLOR;
  const isAsGood = (tint: Highlight, side: Side): boolean =>
    isColorful(tint, side) && (plain[side].costsContrast || !tint.costsContrast);

  const separationOf = ({ inserted, removed }: DiffTints): number => separation(inserted, removed, background);
  let best = plain;
  for (const { turn, lead } of VARIATIONS) {
    if (separationOf(best) >= 1) break;
    if (basis.written.success && !OWN_TURNS.includes(turn)) continue;
    // Green that leans to teal is still green, but red soon turns brown.
    const removedFor = (other?: Tint): Highlight => solve('removed', Math.max(usual - lead, WEAKEST), turn / 2, other);
    const inserted = solve('inserted', Math.max(usual + lead, WEAKEST), turn, removedFor());
    const varied = { inserted, removed: removedFor(inserted) };
    const isBetter = separationOf(varied) > separationOf(best);
    if (isBetter && isAsGood(inserted, 'inserted') && isAsGood(varied.removed, 'removed')) best = varied;
  }
  return best;
}

/** How well every reader can tell two tints apart, on words and on lines: 1 or more is enough. */
function separation(a: Tint, b: Tint, background: Color): number {
  const lines = [lineTintOf(a, background).shown, lineTintOf(b, background).shown] as const;
  // Faint lines are close for every reader. It is enough that most of their distance is left.
  const lineGap = clamp(distance(...lines) * 0.61, DISTINCT, CLEARLY_DISTINCT);
  return Math.min(distanceForAll(a.shown, b.shown) / CLEARLY_DISTINCT, distanceForAll(...lines) / lineGap);
}

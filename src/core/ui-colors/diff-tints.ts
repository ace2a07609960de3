import { type Color, clamp, withAlpha } from '../color/color.js';
import { distance } from '../color/contrast.js';
import { distanceForAll } from '../color/vision.js';
import { type Basis, fromUi, fromWrittenUi } from './derived-color.js';
import { CLEARLY_DISTINCT, CLEARLY_VISIBLE, DISTINCT, type Highlight, type HighlightSolver } from './solver.js';
import { colorShift, shadesOf, type Tint, tintAt } from './tint.js';

type Side = 'inserted' | 'removed';
type DiffTints = Record<Side, Highlight>;

/** The OKLab distance of a changed word from the rest of its line, and the line's least share of the whole tint. */
const [CHANGED_WORD, LEAST_LINE_SHARE] = [0.055, 0.34];

/** The part of a diff's tint that the whole line gets. The changed words get the rest on top. */
export function lineTintOf({ color, strength }: Tint, background: Color): Tint {
  const lineStrength = Math.min(strength * 0.55, Math.max(strength - CHANGED_WORD, strength * LEAST_LINE_SHARE));
  return tintAt(background, color, lineStrength);
}

/**
 * Red and green look alike to many readers, so the two tints should also differ in strength, or along blue and yellow.
 * The rows are tried in order. Each has the degrees by which the hues turn, and the inserted tint's extra strength.
 */
const VARIATIONS = {
  dark: [
    [0, 0.04],
    [20, 0.015],
    [20, 0.04],
    [36, 0.015],
    [36, 0.04],
  ],
  light: [
    [0, -0.035],
    [20, -0.035],
    [0, 0.04],
    [20, 0.04],
    [36, -0.035],
  ],
} as const;
/** A green that the author wrote turns by at most this many degrees. */
const MAX_OWN_TURN = 20;
/** A variation must keep this share of a tint's colourfulness. */
const KEPT_COLOR = 0.6;
/** The weakest tint that leaves both the line and the word easy to see. */
const WEAKEST = 0.09;

export function deriveDiffTints(basis: Basis, solver: HighlightSolver): DiffTints {
  const { background } = basis;
  const usual = basis.dark ? 0.12 : 0.11;
  const solve = (side: Side, strength: number, turn = 0, distinctness?: (tint: Tint) => number): Highlight => {
    const written = fromWrittenUi(basis, side);
    if (written && written.color.alpha < 1) return solver.given(written);
    const status = side === 'inserted' ? 'success' : 'error';
    const source = written ?? fromUi(basis, status, basis.ui[status]);
    const wanted = Math.max(strength, WEAKEST);
    const shades = written ? [written.color] : shadesOf(withAlpha(source.color, 1), background, wanted, turn);
    return solver.solve({ sources: [source], shades, wanted, least: CLEARLY_VISIBLE, distinctness });
  };
  const plain = { inserted: solve('inserted', usual), removed: solve('removed', usual) };
  const isColorful = (tint: Tint, other: Tint): boolean =>
    colorShift(tint, background) >= colorShift(other, background) * KEPT_COLOR;
  const isAsGood = (tint: Highlight, other: Highlight): boolean =>
    isColorful(tint, other) && (other.costsContrast || !tint.costsContrast);

  let best = { tints: plain, separation: separationOf(plain, background) };
  for (const [turn, lead] of VARIATIONS[basis.dark ? 'dark' : 'light']) {
    if (best.separation >= 1 || (basis.written.success && turn > MAX_OWN_TURN)) break;
    // Red turns only half as far: green that turns to teal is still green, but red soon becomes brown.
    const vary = (side: Side, distinctness?: (tint: Tint) => number): Highlight =>
      side === 'inserted'
        ? solve(side, usual + lead, turn, distinctness)
        : solve(side, usual - lead, turn / 2, distinctness);
    const [strong, weak]: [Side, Side] = lead > 0 ? ['inserted', 'removed'] : ['removed', 'inserted'];
    const tints: DiffTints = { ...plain, [strong]: vary(strong) };
    // The weaker tint has more shades that keep code readable, so it takes the shade that differs most from the
    // stronger tint.
    tints[weak] = vary(weak, (tint) =>
      isColorful(tint, plain[weak]) ? separationOf({ ...tints, [weak]: tint }, background) : 0,
    );
    if (!isAsGood(tints.inserted, plain.inserted) || !isAsGood(tints.removed, plain.removed)) continue;
    const separation = separationOf(tints, background);
    if (separation > best.separation) best = { tints, separation };
  }
  return best.tints;
}

/** How well every reader can tell two tints apart, on words and on lines: 1 or more is enough. */
function separationOf({ inserted: a, removed: b }: Record<Side, Tint>, background: Color): number {
  const lines = [lineTintOf(a, background).shown, lineTintOf(b, background).shown] as const;
  // Faint line tints look similar to every reader. So they need only keep most of their distance under colour
  // blindness.
  const lineGap = clamp(distance(...lines) * 0.61, DISTINCT, CLEARLY_DISTINCT);
  return Math.min(distanceForAll(a.shown, b.shown) / CLEARLY_DISTINCT, distanceForAll(...lines) / lineGap);
}

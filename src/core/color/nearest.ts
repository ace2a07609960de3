import { type Color, fromOklch, toOklch, withAlpha } from './color.js';

/** The value nearest to `failing` that passes, found by halving the interval down to `precision`. */
export function bisect(failing: number, passing: number, precision: number, passes: (at: number) => boolean): number {
  let [bad, good] = [failing, passing];
  while (Math.abs(good - bad) > precision) {
    const middle = (bad + good) / 2;
    if (passes(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

const MID_TONES = Array.from({ length: 28 }, (_, step) => 0.4 + step * 0.015);

/**
 * The smallest change to a colour that passes a test of contrast: more opacity first, up to `maxAlpha`, and then
 * another lightness at the same hue. `undefined` where no lightness passes.
 */
export function nearestPassing(color: Color, passes: (color: Color) => boolean, maxAlpha = 1): Color | undefined {
  if (passes(color)) return color;
  const solid = withAlpha(color, Math.max(color.alpha, maxAlpha));
  if (passes(solid)) {
    return withAlpha(
      color,
      bisect(color.alpha, solid.alpha, 0.002, (alpha) => passes(withAlpha(color, alpha))),
    );
  }
  const start = toOklch(solid);
  const at = (l: number): Color => fromOklch({ ...start, l }, solid.alpha);
  const nearestOf = (passing: readonly number[]): number | undefined =>
    passing
      .map((end) => bisect(start.l, end, 0.001, (l) => passes(at(l))))
      .sort((a, b) => Math.abs(a - start.l) - Math.abs(b - start.l))[0];
  // A colour that is drawn on both a dark and a light background can pass only in between.
  const nearest = nearestOf([1, 0].filter((l) => passes(at(l)))) ?? nearestOf(MID_TONES.filter((l) => passes(at(l))));
  return nearest === undefined ? undefined : at(nearest);
}

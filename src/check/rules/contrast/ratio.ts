import { type Color, toHex, withAlpha } from '../../../core/color/color.js';
import { contrast, reachContrast } from '../../../core/color/contrast.js';

/** To two decimals, but never up to a bound that it misses: 4.497 is 4.49. */
export function roundRatio(ratio: number, ...bounds: number[]): number {
  const rounded = Math.round(ratio * 100) / 100;
  return bounds.some((bound) => ratio < bound && rounded >= bound) ? Math.floor(ratio * 100) / 100 : rounded;
}

/** The nearest colour with this ratio on every ground, opaque if it must be. `undefined` where there is none. */
export function nearestPassing(color: Color, backgrounds: readonly Color[], ratio: number): string | undefined {
  for (const start of color.alpha < 1 ? [color, withAlpha(color, 1)] : [color]) {
    const candidate = reachContrast(start, backgrounds, ratio);
    if (backgrounds.every((background) => contrast(candidate, background) >= ratio)) return toHex(candidate);
  }
  return undefined;
}

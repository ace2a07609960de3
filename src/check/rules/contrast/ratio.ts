import { type Color, toHex } from '../../../core/color/color.js';
import { contrast } from '../../../core/color/contrast.js';
import { nearestPassing } from '../../../core/color/nearest.js';
import type { Thresholds } from '../../../core/palette/thresholds.js';
import type { Severity } from '../../finding.js';

/** Rounds to two decimals, but never up to a bound that the ratio misses: 4.497 becomes 4.49. */
export function roundRatio(ratio: number, ...bounds: number[]): number {
  const rounded = Math.round(ratio * 100) / 100;
  return bounds.some((bound) => ratio < bound && rounded >= bound) ? Math.floor(ratio * 100) / 100 : rounded;
}

/** The ratio that a text colour needs on a background. VS Code multiplies the colour's alpha by `opacity`. */
export interface ContrastNeed {
  background: Color;
  required: number;
  opacity?: number;
}

export function ratioOn(text: Color, { background, opacity = 1 }: Omit<ContrastNeed, 'required'>): number {
  return contrast(opacity === 1 ? text : { ...text, alpha: text.alpha * opacity }, background);
}

/** The nearest colour that meets every need, or `undefined` where there is none. */
export function suggestFor(color: Color, needs: readonly ContrastNeed[], maxAlpha?: number): string | undefined {
  const passes = (candidate: Color): boolean => needs.every((need) => ratioOn(candidate, need) >= need.required);
  const nearest = nearestPassing(color, passes, maxAlpha);
  return nearest && toHex(nearest);
}

/** Under this ratio, even text that is dim by design is hard to see. */
const BARELY_VISIBLE = 2;

export function severityOfDimText(ratio: number, { invisible }: Thresholds): Severity {
  if (ratio < invisible) return 'error';
  return ratio < BARELY_VISIBLE ? 'warning' : 'info';
}

/** A background that divides a colour's contrast by more than this takes it from 4.5:1 to under 3:1. */
export const TOO_STRONG = 1.5;

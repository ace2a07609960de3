import type { Color } from '../color/color.js';
import { composite, contrast, luminance } from '../color/contrast.js';
import { type Basis, ROUNDING_MARGIN, type TextThresholds } from './derived-color.js';

/** The luminances that a background may have while all code on it stays readable. */
export interface LuminanceRange {
  floor: number;
  /** The luminance of the editor's background. */
  own: number;
  ceiling: number;
}

/** In the `readable` range all code keeps its threshold. In the `passing` range `check` may warn, but does not fail. */
export type CodeRanges = Record<'readable' | 'passing', LuminanceRange>;

/**
 * A colour that fails on the editor itself is dim on purpose, or cannot be helped. On a highlight it keeps this share
 * of its contrast.
 */
const KEPT_BY_DIM_TEXT = 0.7;

export function codeRangesOf({ ui, tokenColors, background, thresholdsFor }: Basis): CodeRanges {
  const own = luminance(background);
  const rangeFor = (neededOf: (thresholds: TextThresholds) => number): LuminanceRange => {
    let [floor, ceiling] = [0, 1];
    for (const token of [ui.foreground, ...tokenColors]) {
      const [present, thresholds] = [contrast(token, background), thresholdsFor(token)];
      const needed = present >= thresholds.text ? neededOf(thresholds) * ROUNDING_MARGIN : present * KEPT_BY_DIM_TEXT;
      if (needed <= 1) continue;
      // Translucent text moves with what is behind it, and so loses less than this assumes.
      const text = luminance(composite(background, token));
      if (text > own) ceiling = Math.min(ceiling, (text + 0.05) / needed - 0.05);
      else floor = Math.max(floor, (text + 0.05) * needed - 0.05);
    }
    return { floor: Math.min(floor, own), own, ceiling: Math.max(ceiling, own) };
  };
  return {
    readable: rangeFor(({ text, highlight }) => Math.max(text, highlight)),
    passing: rangeFor(({ highlight }) => highlight),
  };
}

/** How far a background is outside the range, in luminance; 0 if it is inside. */
export function overshoot({ floor, ceiling }: LuminanceRange, background: Color): number {
  const level = luminance(background);
  return Math.max(0, level - ceiling, floor - level);
}

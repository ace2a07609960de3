import type { Color } from '../../core/color/color.js';
import type { Role } from '../../core/roles/roles.js';
import type { ThemeType } from '../../core/vscode/theme.js';

/**
 * A token colour, independent of the background. Its lightness is solved for each background. For example:
 * `{ prominence: 'colorful', hue: 145, chroma: 0.12, roles: ['string'] }`.
 */
export interface ColorRecipe {
  /** `plain` is ordinary text, and `dim` is for comments. `quiet` is dimmer still: it has no contrast to spare. */
  prominence: 'plain' | 'dim' | 'quiet' | 'colorful';
  hue: number;
  /** The chroma on a dark background. A light background needs more for the same effect. */
  chroma: number;
  /** Extra lightness on a dark background, and extra darkness on a light one. */
  emphasis?: number;
  roles: readonly Role[];
  /** The author's own colour. It is used unchanged if it is readable, and else changed as little as possible. */
  given?: Color;
}

export const MORE_CHROMA_ON_LIGHT = 1.45;

/** Below this chroma, a colour counts as grey and its hue is ignored. */
export const GRAY_CHROMA = 0.03;

/** The constraint on token colours: each must have a contrast of `ratio` on `background`. */
export interface Conditions {
  background: Color;
  type: ThemeType;
  ratio: number;
}

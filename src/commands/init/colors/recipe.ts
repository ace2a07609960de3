import type { Color } from '../../../core/color/color.js';
import type { Role } from '../../../core/roles/roles.js';

/**
 * A token colour, independent of the background: `{ prominence: 'colorful', hue: 145, chroma: 0.12, roles: ['string']
 * }`. Its lightness is solved for each background.
 */
export interface ColorRecipe {
  /** `plain` is ordinary text. `quiet` is dimmer, as for comments. */
  prominence: 'plain' | 'quiet' | 'colorful';
  hue: number;
  /** On a dark background. A light one needs more for the same effect. */
  chroma: number;
  roles: readonly Role[];
  /** A colour to use unchanged, if it is readable and close to the ideal. */
  seed?: Color;
}

export const MORE_CHROMA_ON_LIGHT = 1.3;

/** Below this chroma, a colour counts as grey and its hue is ignored. */
export const GRAY_CHROMA = 0.03;

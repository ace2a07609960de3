import type { Color } from '../../../core/color/color.js';
import type { Role } from '../../../core/roles/roles.js';

/**
 * What a colour of code is on any background: `{ tone: 'colorful', hue: 145, chroma: 0.12, roles: ['string'] }`.
 * Its lightness is solved for each.
 */
export interface ColorRecipe {
  /** `plain` is the text, and `quiet` stands back from it, as comments do. */
  prominence: 'plain' | 'quiet' | 'colorful';
  hue: number;
  /** On a dark background. A light one needs more for the same effect. */
  chroma: number;
  roles: readonly Role[];
  /** A colour to use as it is, where it suits. */
  seed?: Color;
}

export const MORE_CHROMA_ON_LIGHT = 1.3;

/** Under this chroma a colour has no hue to build on. */
export const GREY = 0.03;

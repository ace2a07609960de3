import { BLACK, type Color, clamp, fromOklch, toHex, toOklch, WHITE } from '../../../core/color/color.js';
import { contrast, distance, reachContrast } from '../../../core/color/contrast.js';
import { isDarkType, isHighContrast, type ThemeType } from '../../../core/vscode/theme.js';
import { type ColorRecipe, MORE_CHROMA_ON_LIGHT } from './recipe.js';

/** What inks are solved for: every one must have `ratio` on `ground`. */
export interface Conditions {
  background: Color;
  type: ThemeType;
  ratio: number;
}

/** A colour that an ink could be, and its OKLab distance from the one that it would be with no others around. */
export interface Shade {
  color: Color;
  stray: number;
}

const YELLOW = 105;
/** An ink's seed is used if it is this near to the ideal. */
const NEAR_ENOUGH = 0.07;
const LIGHTNESS_STEPS = [0, 1, -1, 2, -2, 3, 4, 5];
const CHROMA_FACTORS = [1, 1.35, 0.65, 2];

function idealLightness({ prominence, hue, chroma }: ColorRecipe, { background, type }: Conditions): number {
  const boost = isHighContrast(type) ? 0.06 : 0;
  // Yellow looks muddy unless it is lighter than the rest, and blue looks pale unless it is darker.
  const yellowness = Math.cos(((hue - YELLOW) * Math.PI) / 180);
  const paleness = Math.max(0, 0.1 - chroma);
  if (!isDarkType(type))
    return { plain: 0.28 - 2 * boost, quiet: 0.54, colorful: 0.5 - paleness * 1.6 - boost }[prominence];
  const plain = clamp(0.84 + toOklch(background).l * 0.25 + boost * 1.5, 0.88, 0.98);
  return { plain, quiet: 0.62 + boost, colorful: 0.785 + 0.055 * yellowness + paleness + boost / 2 }[prominence];
}

/** The readable colours of an ink's hue, the ideal one first. */
export function shadesOf(recipe: ColorRecipe, conditions: Conditions): Shade[] {
  const { background, type, ratio } = conditions;
  const dark = isDarkType(type);
  const textExtreme = dark ? WHITE : BLACK;
  const chroma = recipe.chroma * (dark ? 1 : MORE_CHROMA_ON_LIGHT);
  // Text keeps a lead over the rest, as far as the background allows.
  const own =
    recipe.prominence === 'plain'
      ? Math.min(ratio * 1.45, ratio * 0.15 + contrast(textExtreme, background) * 0.85)
      : ratio;
  const ideal = reachContrast(
    fromOklch({ l: idealLightness(recipe, conditions), c: chroma, h: recipe.hue }),
    background,
    own,
  );

  const { l } = toOklch(ideal);
  const step = dark ? clamp((1 - l) / 6, 0.008, 0.024) : -0.026;
  const others = CHROMA_FACTORS.flatMap((factor) =>
    LIGHTNESS_STEPS.map((steps) => fromOklch({ l: l + steps * step, c: chroma * factor, h: recipe.hue })),
  );
  const isReadable = (color: Color): boolean => contrast(color, background) >= ratio;
  const distinct = new Map([ideal, ...others.filter(isReadable)].map((color) => [toHex(color), color]));
  const shades = [...distinct.values()].map((color) => ({ color, stray: distance(color, ideal) }));
  if (!recipe.seed || !isReadable(recipe.seed) || distance(recipe.seed, ideal) > NEAR_ENOUGH) return shades;
  return [
    { color: recipe.seed, stray: 0 },
    ...shades.map(({ color, stray }) => ({ color, stray: stray + NEAR_ENOUGH })),
  ];
}

import { BLACK, type Color, clamp, fromOklch, toHex, toOklch, WHITE } from '../../../core/color/color.js';
import { contrast, distance, reachContrast } from '../../../core/color/contrast.js';
import { isDarkType, isHighContrast, type ThemeType } from '../../../core/vscode/theme.js';
import { type ColorRecipe, MORE_CHROMA_ON_LIGHT } from './recipe.js';

/** The constraint on token colours: each must have a contrast of `ratio` on `background`. */
export interface Conditions {
  background: Color;
  type: ThemeType;
  ratio: number;
}

/** A candidate colour for a recipe, and its OKLab distance from the recipe's ideal colour. */
export interface Shade {
  color: Color;
  deviation: number;
}

const YELLOW = 105;
/** A recipe's seed is used if it is within this distance of the ideal colour. */
const MAX_SEED_DISTANCE = 0.07;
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

/** The readable colours of a recipe's hue, the ideal one first. */
export function shadesOf(recipe: ColorRecipe, conditions: Conditions): Shade[] {
  const { background, type, ratio } = conditions;
  const dark = isDarkType(type);
  const textExtreme = dark ? WHITE : BLACK;
  const chroma = recipe.chroma * (dark ? 1 : MORE_CHROMA_ON_LIGHT);
  // Plain text gets more contrast than other tokens, as far as the background allows.
  const targetRatio =
    recipe.prominence === 'plain'
      ? Math.min(ratio * 1.45, ratio * 0.15 + contrast(textExtreme, background) * 0.85)
      : ratio;
  const ideal = reachContrast(
    fromOklch({ l: idealLightness(recipe, conditions), c: chroma, h: recipe.hue }),
    background,
    targetRatio,
  );

  const { l } = toOklch(ideal);
  const step = dark ? clamp((1 - l) / 6, 0.008, 0.024) : -0.026;
  const others = CHROMA_FACTORS.flatMap((factor) =>
    LIGHTNESS_STEPS.map((steps) => fromOklch({ l: l + steps * step, c: chroma * factor, h: recipe.hue })),
  );
  const isReadable = (color: Color): boolean => contrast(color, background) >= ratio;
  const distinct = new Map([ideal, ...others.filter(isReadable)].map((color) => [toHex(color), color]));
  const shades = [...distinct.values()].map((color) => ({ color, deviation: distance(color, ideal) }));
  if (!recipe.seed || !isReadable(recipe.seed) || distance(recipe.seed, ideal) > MAX_SEED_DISTANCE) return shades;
  return [
    { color: recipe.seed, deviation: 0 },
    ...shades.map(({ color, deviation }) => ({ color, deviation: deviation + MAX_SEED_DISTANCE })),
  ];
}

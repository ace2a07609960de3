import { BLACK, type Color, clamp, fromOklch, type Oklch, toHex, toOklch, WHITE } from '../../core/color/color.js';
import { contrast, reachContrast } from '../../core/color/contrast.js';
import { hueDistance } from '../../core/color/mix.js';
import { textRatioOf } from '../../core/palette/ui.js';
import { isDarkType, isHighContrast } from '../../core/vscode/theme.js';
import { brandShadeOf, type ShadeSteps, suitsLight } from './brand-shade.js';
import { cleanWhenDark, yellowness } from './hues.js';
import { type ColorRecipe, type Conditions, MORE_CHROMA_ON_LIGHT } from './recipe.js';

/** A candidate colour for a recipe, and its OKLab distance from the recipe's ideal colour. */
export interface Shade {
  color: Color;
  deviation: number;
  /** Set if the colour is derived from the recipe's given colour. */
  steps?: ShadeSteps;
}

/** The cost of changing the author's own colour, as a deviation. It makes other colours move first. */
const GIVEN_COLOR_BONUS = 0.15;
/** Quiet text has this much more contrast than any text needs. */
const QUIET_MARGIN = 1.04;
const LIGHTNESS_STEPS = [0, 1, -1, 2, -2, 3, -3, 4, 5];
const HUE_TURNS = [0, 8, -8];
/**
 * The cost of lost chroma and of a degree of hue, relative to lightness. Hue matters most: it gives a colour its name.
 */
const [LOST_CHROMA_WEIGHT, HUE_WEIGHT] = [1.5, 0.045];
const CHROMA_FACTORS = [1, 1.35, 0.65, 2];

/** The ideal lightness may have too little contrast. Dim and quiet text then gets just the contrast that it needs. */
function idealLightness(recipe: ColorRecipe, { background, type }: Conditions): number {
  const { prominence, hue, chroma, emphasis = 0 } = recipe;
  const boost = isHighContrast(type) ? 0.06 : 0;
  if (!isDarkType(type)) {
    // A colour is cleanest when it is as light as contrast allows.
    return { plain: 0.29 - 2 * boost, dim: 0.5, quiet: 0.6, colorful: 0.54 - boost * 1.5 }[prominence] - emphasis * 1.3;
  }
  const plain = clamp(0.84 + toOklch(background).l * 0.25 + boost * 1.5, 0.88, 0.98);
  // Yellow is muddy unless it is lighter than the rest. Blue and red are pale unless darker, and more so if vivid.
  const colorful = 0.79 + (0.025 + chroma * 0.35) * yellowness(hue + 5) + boost / 2;
  return { plain, dim: 0.7 + boost, quiet: 0.55, colorful }[prominence] + emphasis;
}

/**
 * How far a colour is from the ideal, which may be outside sRGB. Lost chroma costs more than lightness, so that orange
 * does not become peach.
 */
function deviationOf({ l, c, h }: Oklch, ideal: Oklch, isColorful: boolean): number {
  const chromaWeight = isColorful && c < ideal.c ? LOST_CHROMA_WEIGHT : 1;
  return Math.hypot(l - ideal.l, (c - ideal.c) * chromaWeight, hueDistance(h, ideal.h) * ideal.c * HUE_WEIGHT);
}

/** The readable colours of a recipe, the best first. */
export function shadesOf(recipe: ColorRecipe, conditions: Conditions): Shade[] {
  const { background, type } = conditions;
  const { prominence, given } = recipe;
  const dark = isDarkType(type);
  const ratio = prominence === 'quiet' ? textRatioOf(type) * QUIET_MARGIN : conditions.ratio;
  const isDarkColor = !dark && prominence === 'colorful';
  const chroma = recipe.chroma * (isDarkColor ? MORE_CHROMA_ON_LIGHT : 1);
  const mayTurn = isDarkColor && !(given && suitsLight(given, background));
  const hue = mayTurn ? cleanWhenDark(recipe.hue) : recipe.hue;
  // Plain text gets more contrast than other tokens, as far as the background allows.
  const targetRatio =
    prominence === 'plain'
      ? Math.min(ratio * 1.45, ratio * 0.15 + contrast(dark ? WHITE : BLACK, background) * 0.85)
      : ratio;
  const readable = reachContrast(
    fromOklch({ l: idealLightness(recipe, conditions), c: chroma, h: hue }),
    background,
    targetRatio,
  );

  const { l } = toOklch(readable);
  const step = dark ? clamp((1 - l) / 6, 0.008, 0.024) : -0.026;
  // A dark colour turns dull if it gets darker still, so it may turn its hue instead.
  const hues = mayTurn ? HUE_TURNS.map((turn) => hue + turn) : [hue];
  const others = hues.flatMap((h) =>
    CHROMA_FACTORS.flatMap((factor) => {
      const at = (steps: number): Color => fromOklch({ l: l + steps * step, c: chroma * factor, h });
      return h === hue ? LIGHTNESS_STEPS.map(at) : [reachContrast(at(0), background, ratio)];
    }),
  );
  const isReadable = (color: Color): boolean => contrast(color, background) >= ratio;
  const distinct = new Map([readable, ...others.filter(isReadable)].map((color) => [toHex(color), color]));
  const ideal = { l, c: chroma, h: hue };
  const shades = [...distinct.values()]
    .map((color) => ({ color, deviation: deviationOf(toOklch(color), ideal, prominence === 'colorful') }))
    .sort((a, b) => a.deviation - b.deviation);
  const own = given && brandShadeOf(given, conditions);
  if (!own) return shades;
  return [
    { ...own, deviation: 0 },
    ...shades.map(({ color, deviation }) => ({ color, deviation: deviation + GIVEN_COLOR_BONUS })),
  ];
}

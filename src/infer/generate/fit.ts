import { type Color, toOklch } from '../../core/color/color.js';
import { distance, isDark } from '../../core/color/contrast.js';
import { adjust } from '../../core/color/mix.js';
import { isDarkType, type ThemeType, typeOfSide } from '../../core/vscode/theme.js';
import { DEFAULT_CHARACTER } from './character.js';
import { type Design, designOf, type NamedRecipe } from './design.js';
import { type Solution, solveRecipes } from './solve.js';

/** Colour recipes that work on a background, each with its solved colour. */
export interface Fit extends Pick<Solution, 'colors' | 'steps'> {
  background: Color;
  type: ThemeType;
  recipes: readonly NamedRecipe[];
  /** The background allows only a few colours, or only colours close to white or black. */
  isLimited: boolean;
  /** The colours stay readable on highlights. */
  hasHeadroom: boolean;
}

/** This many bisection steps give a precision of about one step of a hex colour. */
const BISECTION_STEPS = 7;

function fitWith(recipes: readonly NamedRecipe[], background: Color, type: ThemeType): Fit | undefined {
  const solution = solveRecipes(recipes, background, type);
  if (!solution?.isDistinct) return undefined;
  const { colors, steps, isColorful, hasHeadroom } = solution;
  return { background, type, recipes, colors, steps, isLimited: !isColorful || !hasHeadroom, hasHeadroom };
}

function bestFit(background: Color, design: Design, type: ThemeType): Fit | undefined {
  let withoutHeadroom: Fit | undefined;
  for (const [rank, recipes] of design.recipesOn(background).entries()) {
    const fit = fitWith(recipes, background, type);
    if (fit?.hasHeadroom) return { ...fit, isLimited: fit.isLimited || rank > 0 };
    withoutHeadroom ??= fit;
  }
  return withoutHeadroom;
}

/**
 * The largest set of token colours that are readable and distinct on this background, or `undefined`. The default
 * design decides whether the background is usable, so no choice or seed can make the author lose their background.
 */
export function fitOn(background: Color, design: Design, wanted?: ThemeType): Fit | undefined {
  const type = wanted ?? typeOfSide(isDark(background));
  const lastResort = bestFit(background, designOf({}, DEFAULT_CHARACTER), type);
  return lastResort && (bestFit(background, design, type) ?? { ...lastResort, isLimited: true });
}

function nearestFit(start: Color, design: Design, type: ThemeType): Fit | undefined {
  const at = (l: number): Fit | undefined => {
    const fit = fitOn(adjust(start, { l }), design, type);
    // If the background must change anyway, it should allow the full set of colours.
    return fit?.isLimited ? undefined : fit;
  };
  let [unusable, usable] = [toOklch(start).l, isDarkType(type) ? 0 : 1];
  let best: Fit | undefined;
  for (let step = 0; step < BISECTION_STEPS; step++) {
    const middle = (unusable + usable) / 2;
    const fit = at(middle);
    if (fit) [usable, best] = [middle, fit];
    else unusable = middle;
  }
  return best ?? at(usable);
}

/** The nearest usable backgrounds of the same hue: one darker and one lighter, the nearer first. */
export function nearestFits(background: Color, design: Design, type?: ThemeType): Fit[] {
  const types: readonly ThemeType[] = type ? [type] : ['dark', 'light'];
  return types
    .flatMap((each) => nearestFit(background, design, each) ?? [])
    .sort((a, b) => distance(a.background, background) - distance(b.background, background));
}

import { type Color, toOklch } from '../../../core/color/color.js';
import { distance, isDark } from '../../../core/color/contrast.js';
import { adjust } from '../../../core/color/mix.js';
import { isDarkType, type ThemeType } from '../../../core/vscode/theme.js';
import { harmonies } from './harmony.js';
import type { ColorRecipe } from './recipe.js';
import { solveRecipes } from './solve.js';

/** Inks that fit a background, each with its colour there. */
export interface Fit {
  background: Color;
  type: ThemeType;
  recipes: readonly ColorRecipe[];
  colors: readonly Color[];
  /** The colours are few, or close to white or black. */
  isTight: boolean;
}

/** Halving the way to black or white this often comes within about one step of a hex colour. */
const HALVINGS = 7;

function fitWith(recipes: readonly ColorRecipe[], background: Color, type: ThemeType): Fit | undefined {
  const solution = solveRecipes(recipes, background, type);
  if (!solution?.isDistinct) return undefined;
  return { background, type, recipes, colors: solution.colors, isTight: !solution.isColorful };
}

/** The richest set of inks that is readable and distinct on this background, if there is room for any. */
export function fitOn(background: Color, accent: Color, type?: ThemeType): Fit | undefined {
  for (const [rank, recipes] of harmonies(background, accent).entries()) {
    const fit = fitWith(recipes, background, type ?? (isDark(background) ? 'dark' : 'light'));
    if (fit) return { ...fit, isTight: fit.isTight || rank > 0 };
  }
  return undefined;
}

function nearestFit(start: Color, accent: Color, type: ThemeType): Fit | undefined {
  const at = (l: number): Fit | undefined => {
    const background = adjust(start, { l });
    const [richest = []] = harmonies(background, accent);
    const fit = fitWith(richest, background, type);
    // A background that has to move anyway should have room for the whole palette.
    return fit?.isTight ? undefined : fit;
  };
  let [tooTight, wideEnough] = [toOklch(start).l, isDarkType(type) ? 0 : 1];
  let best: Fit | undefined;
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (tooTight + wideEnough) / 2;
    const fit = at(middle);
    if (fit) [wideEnough, best] = [middle, fit];
    else tooTight = middle;
  }
  return best ?? at(wideEnough);
}

/** The nearest backgrounds of the same hue that have room, a darker and a lighter one, the nearer first. */
export function nearestFits(background: Color, accent: Color, type?: ThemeType): Fit[] {
  const types: readonly ThemeType[] = type ? [type] : ['dark', 'light'];
  return types
    .flatMap((each) => nearestFit(background, accent, each) ?? [])
    .sort((a, b) => distance(a.background, background) - distance(b.background, background));
}

import { confusionOf } from '../../check/rules/distinct/perception.js';
import { BLACK, type Color, toHex, toOklch, WHITE } from '../../core/color/color.js';
import { contrast, distance } from '../../core/color/contrast.js';
import { completeUi, textRatioOf } from '../../core/palette/ui.js';
import { isDarkType, type ThemeType } from '../../core/vscode/theme.js';
import type { ColorRecipe } from './recipe.js';
import { MIN_DISTANCE, solveRecipes } from './solve.js';

const STATUS_RECIPES = {
  error: { prominence: 'colorful', hue: 24, chroma: 0.15, roles: ['deleted'] },
  warning: { prominence: 'colorful', hue: 85, chroma: 0.13, roles: ['changed'] },
  success: { prominence: 'colorful', hue: 165, chroma: 0.12, roles: ['inserted'] },
} as const satisfies Record<string, ColorRecipe>;

/**
 * The derived colours need only `TOLERANCE` times the tokens' contrast, if the tokens have `AMPLE` times the minimum.
 */
const [TOLERANCE, AMPLE] = [0.97, 1.2];

/**
 * The status colours are also used for code in patch files. Returns nothing if the derived status colours are good
 * enough. Otherwise returns `ui` entries that are as readable as `code`, and that colour-blind readers can tell apart.
 * The first colour of `code` is plain text.
 */
export function statusColorsFor(background: Color, type: ThemeType, code: readonly Color[]): Record<string, string> {
  const [text = isDarkType(type) ? WHITE : BLACK] = code;
  const { error, warning, success } = completeUi({ background, foreground: text }, type);
  const lowestContrast = (colors: readonly Color[]): number =>
    Math.min(...colors.map((color) => contrast(color, background)));
  const areDistinct =
    Math.min(distance(error, success), distance(error, text), distance(success, text)) >= MIN_DISTANCE &&
    !confusionOf(error, success, MIN_DISTANCE);
  const needed = lowestContrast(code) * (lowestContrast(code) >= textRatioOf(type) * AMPLE ? TOLERANCE : 1);
  if (areDistinct && lowestContrast([error, warning, success]) >= needed) return {};
  const keys = Object.keys(STATUS_RECIPES);
  const { c, h } = toOklch(text);
  const plain: ColorRecipe = { prominence: 'plain', hue: h, chroma: c, roles: [], given: text };
  const colors = solveRecipes([plain, ...Object.values(STATUS_RECIPES)], background, type)?.colors.slice(1) ?? [];
  return Object.fromEntries(colors.map((color, index) => [keys[index], toHex(color)]));
}

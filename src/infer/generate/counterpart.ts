import { type Color, fromHex, toHex, toOklch } from '../../core/color/color.js';
import { composite, contrast } from '../../core/color/contrast.js';
import { stylerOf } from '../../core/compile/palette-styles.js';
import type { Palette } from '../../core/palette/palette.js';
import { ROLE_NAMES, type Role } from '../../core/roles/roles.js';
import { isDarkType, type ThemeType } from '../../core/vscode/theme.js';
import { isStyleObject, resolveTier, sectionOf, type TierJson } from '../tiers.js';
import { adaptAccent, backgroundFor } from './backgrounds.js';
import { type ColorRecipe, GRAY_CHROMA, MORE_CHROMA_ON_LIGHT } from './recipe.js';
import { solveRecipes } from './solve.js';
import { statusColorsFor } from './status.js';

/** A grey with less than this share of the text's contrast is meant to be dim. */
const DIM_SHARE = 0.75;

/** The palette's token colours by hex, each with the roles that use it. */
function rolesByColor(palette: Palette): Map<string, Role[]> {
  const styler = stylerOf(palette);
  const written = [...palette.tokens, ...palette.scopes].flatMap(({ foreground }) => foreground ?? []);
  const byColor = new Map([toHex(palette.ui.foreground), ...written].map((hex): [string, Role[]] => [hex, []]));
  for (const role of ROLE_NAMES)
    byColor.get(styler.styleOf({ type: role, modifiers: [] }).foreground ?? '')?.push(role);
  return byColor;
}

function recipeOf(hex: string, roles: readonly Role[], { ui, type }: Palette): ColorRecipe {
  const color = composite(ui.background, fromHex(hex));
  const { c, h } = toOklch(color);
  const isDim = contrast(color, ui.background) < contrast(ui.foreground, ui.background) * DIM_SHARE;
  const isPlain = roles.includes('text') || (c < GRAY_CHROMA && !isDim);
  const prominence = isPlain ? 'plain' : c < GRAY_CHROMA || roles.includes('comment') ? 'dim' : 'colorful';
  const chroma = isDarkType(type) ? c : c / MORE_CHROMA_ON_LIGHT;
  // A weak colour is near the text's colour in both themes.
  const emphasis = prominence === 'colorful' ? Math.max(0, 0.1 - chroma) : 0;
  return { prominence, hue: h, chroma, emphasis, roles };
}

/**
 * Converts a theme to another type. Each token colour keeps its hue, or takes the nearest clean hue, and is solved for
 * contrast. The workbench colours were made for the old background, so they are dropped and derived again.
 */
export function counterpartOf(tier: TierJson, type: ThemeType): TierJson {
  const palette = resolveTier(tier);
  const background = backgroundFor(type, palette.ui.background);
  const old = [...rolesByColor(palette)];
  const recipes = old.map(([hex, roles]) => recipeOf(hex, roles, palette));
  const solved = solveRecipes(recipes, background, type)?.colors ?? [];
  const replacements = new Map(old.map(([hex], index) => [hex, solved[index]]));
  const newValues = new Map<string, string>();

  /** Keeps a `$name` and gives it the new value, unless the name already has a different new value. */
  const write = (written: unknown, color: Color | undefined): unknown => {
    if (!color) return written;
    const [hex, name] = [toHex(color), typeof written === 'string' && written.startsWith('$') && written.slice(1)];
    if (!name || (newValues.get(name) ?? hex) !== hex) return hex;
    newValues.set(name, hex);
    return written;
  };
  const recolor = (written: unknown): unknown => {
    // Derivations may depend on the background, so each is resolved in the old theme.
    const { accent } = resolveTier({ colors: tier.colors, ui: { ...sectionOf(tier, 'ui'), accent: written } }).ui;
    return write(written, replacements.get(toHex(accent)));
  };
  const restyle = (key: string): TierJson | undefined => {
    const styles = Object.entries(sectionOf(tier, key)).map(([selector, style]) => {
      if (!isStyleObject(style)) return [selector, recolor(style)];
      return [selector, style.foreground === undefined ? style : { ...style, foreground: recolor(style.foreground) }];
    });
    return styles.length === 0 ? undefined : Object.fromEntries(styles);
  };

  const [tokens, scopes] = [restyle('tokens'), restyle('scopes')];
  const written = sectionOf(tier, 'ui');
  const ui = {
    background: write(written.background, background),
    foreground: recolor(written.foreground),
    accent: write(
      written.accent,
      replacements.get(toHex(palette.ui.accent)) ?? adaptAccent(palette.ui.accent, background, type),
    ),
    ...statusColorsFor(background, type, solved),
  };
  const colors = { ...sectionOf(tier, 'colors'), ...Object.fromEntries(newValues) };
  return { ...tier, type, colors, ui, tokens, scopes, terminal: undefined, workbench: undefined };
}

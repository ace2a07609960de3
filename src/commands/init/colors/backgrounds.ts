import { type Color, clamp, fromOklch, toOklch, WHITE } from '../../../core/color/color.js';
import { isDark, reachContrast } from '../../../core/color/contrast.js';
import { textRatioOf } from '../../../core/palette/ui.js';
import { isDarkType, type ThemeType } from '../../../core/vscode/theme.js';
import { GRAY_CHROMA } from './recipe.js';

const BLUE = 265;

/**
 * A background of this type that allows high contrast, with a little of the hue of `tint` (an accent, or another
 * theme's background).
 */
export function backgroundFor(type: ThemeType, tint: Color = fromOklch({ l: 0.5, c: 0.02, h: BLUE })): Color {
  if (type === 'hcLight') return WHITE;
  const { c, h } = toOklch(tint);
  const channels = {
    dark: { l: 0.237, c: Math.min(c * 1.2, 0.02) },
    light: { l: 0.982, c: Math.min(c * 0.4, 0.006) },
    hcDark: { l: 0.12, c: Math.min(c * 0.5, 0.012) },
  };
  return fromOklch({ ...channels[type], h });
}

/** An accent for a background: a nearby hue if the background is almost grey, and a distant hue if it is saturated. */
export function accentFor(background: Color): Color {
  const { c, h } = toOklch(background);
  const hue = c < GRAY_CHROMA / 5 ? BLUE : h + (c < GRAY_CHROMA * 2 ? 30 : 160);
  return fromOklch({ l: isDark(background) ? 0.77 : 0.5, c: 0.14, h: hue });
}

/** Adapts an accent to another background: the same hue, at a lightness that is readable there. */
export function adaptAccent(accent: Color, background: Color, type: ThemeType): Color {
  const { l, c, h } = toOklch(accent);
  const lightness = isDarkType(type) ? clamp(l, 0.72, 0.9) : clamp(l, 0.36, 0.54);
  return reachContrast(fromOklch({ l: lightness, c, h }), background, textRatioOf(type));
}

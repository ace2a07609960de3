import { type Color, clamp, fromOklch, toOklch, WHITE } from '../../../core/color/color.js';
import { isDark, reachContrast } from '../../../core/color/contrast.js';
import { textRatioOf } from '../../../core/palette/ui.js';
import { isDarkType, type ThemeType } from '../../../core/vscode/theme.js';
import { GREY } from './recipe.js';

const BLUE = 265;

/** A roomy background of this type, tinged with the hue of `tint`: an accent, or another theme's background. */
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

/** An accent for a background: a neighbour of its hue where it is only tinged, and far from it where it is vivid. */
export function accentFor(background: Color): Color {
  const { c, h } = toOklch(background);
  const hue = c < GREY / 5 ? BLUE : h + (c < GREY * 2 ? 30 : 160);
  return fromOklch({ l: isDark(background) ? 0.77 : 0.5, c: 0.14, h: hue });
}

/** An accent carried over to another background: its own hue, at a lightness that shows there. */
export function carryAccent(accent: Color, background: Color, type: ThemeType): Color {
  const { l, c, h } = toOklch(accent);
  const lightness = isDarkType(type) ? clamp(l, 0.72, 0.9) : clamp(l, 0.36, 0.54);
  return reachContrast(fromOklch({ l: lightness, c, h }), background, textRatioOf(type));
}

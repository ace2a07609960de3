import { type Color, clamp, fromOklch, toOklch, WHITE } from '../../core/color/color.js';
import { reachContrast } from '../../core/color/contrast.js';
import { textRatioOf } from '../../core/palette/ui.js';
import { isDarkType, type ThemeType } from '../../core/vscode/theme.js';
import { cleanWhenDark, yellowness } from './hues.js';

/** A background of this type that allows high contrast, with a little of the hue of `tint`. */
export function backgroundFor(type: ThemeType, tint: Color, darkLightness = 0.237): Color {
  if (type === 'hcLight') return WHITE;
  const { c, h } = toOklch(tint);
  // Near black, yellow turns to mud. Near white it is cream, and takes more chroma than the other hues.
  const warmth = Math.max(0, yellowness(h + 20));
  const channels = {
    dark: { l: darkLightness, c: Math.min(c * 1.2, 0.032 - 0.024 * warmth) },
    light: { l: 0.988, c: Math.min(c * 0.6, 0.005 + 0.009 * warmth ** 8) },
    hcDark: { l: 0.12, c: Math.min(c * 0.5, 0.012) },
  };
  return fromOklch({ ...channels[type], h });
}

/**
 * Adapts an accent to another background: it keeps its hue (or takes the nearest clean hue), at a readable lightness.
 */
export function adaptAccent(accent: Color, background: Color, type: ThemeType): Color {
  const { l, c, h } = toOklch(accent);
  const channels = isDarkType(type) ? { l: clamp(l, 0.72, 0.9), h } : { l: clamp(l, 0.36, 0.54), h: cleanWhenDark(h) };
  return reachContrast(fromOklch({ ...channels, c }), background, textRatioOf(type));
}

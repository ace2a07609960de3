import { convertHslToRgb, convertRgbToHsl } from 'culori/fn';
import { type Color, clamp, quantize, rgb } from './color.js';

const thousandths = (value: number): number => Math.round(clamp(value) * 1000) / 1000;

/** Multiplies HSL lightness, rounding where VS Code's `lighten` and `darken` do. */
export function scaleHslLightness(color: Color, factor: number): Color {
  const { h = 0, s, l } = convertRgbToHsl(color);
  const { r, g, b } = convertHslToRgb({ h: Math.round(h), s: thousandths(s), l: thousandths(thousandths(l) * factor) });
  return quantize(rgb(r, g, b, color.alpha));
}

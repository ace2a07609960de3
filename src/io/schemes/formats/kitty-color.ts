import { convertLab65ToRgb, convertLchToLab, convertOklabToRgb } from 'culori/fn';
import { clamp, rgb, toHex } from '../../../core/color/color.js';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?%?$/;

/**
 * Hex for kitty's `lab()` or `oklch()`, which differ from CSS's. kitty's Lab has the white point D65, not D50. It also
 * allows commas, and clips a colour that is outside sRGB.
 */
export function parseKittyColor(value: unknown): string | undefined {
  const [, space, inside = ''] = /^(lab|oklch)\((.*)\)$/.exec(String(value).toLowerCase()) ?? [];
  const parts = inside.trim().split(/[\s,]+/);
  if (parts.length !== 3 || !parts.every((part) => NUMBER.test(part))) return undefined;
  const [l = 0, second = 0, third = 0] = parts.map(
    (part) => Number.parseFloat(part) / (space === 'oklch' && part.endsWith('%') ? 100 : 1),
  );
  const { r, g, b } =
    space === 'lab'
      ? convertLab65ToRgb({ l: clamp(l, 0, 100), a: second, b: third })
      : convertOklabToRgb(convertLchToLab({ l: clamp(l), c: Math.max(0, second), h: third }));
  return Number.isFinite(r + g + b) ? toHex(rgb(r, g, b)) : undefined;
}

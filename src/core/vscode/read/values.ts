import { type Color, rgb } from '../../color/color.js';
import { FONT_BITS, FONT_FLAGS, type FontFlag } from '../theme.js';

const RED = rgb(1, 0, 0);

/** Whether VS Code reads this as a hex colour. It looks at the `#` and the length, but not at the digits. */
export function looksLikeHex(text: string): boolean {
  return text.startsWith('#') && [4, 5, 7, 9].includes(text.length);
}

/** A colour as the workbench and the semantic layer read it: a bad digit is 0, and any other text is pure red. */
export function looseColor(text: string): Color {
  if (!looksLikeHex(text)) return RED;
  const digit = (index: number): number => Number.parseInt(text.charAt(index), 16) || 0;
  const isShort = text.length <= 5;
  const channel = (n: number): number => (isShort ? digit(n + 1) * 17 : digit(2 * n + 1) * 16 + digit(2 * n + 2)) / 255;
  return rgb(channel(0), channel(1), channel(2), text.length === 5 || text.length === 9 ? channel(3) : 1);
}

/** A `fontStyle` as the TextMate layer reads it: whole words, with spaces between them. */
export function strictFont(fontStyle: string): number {
  const words = fontStyle.split(' ');
  return FONT_FLAGS.reduce((font, flag) => (words.includes(flag) ? font | FONT_BITS[flag] : font), 0);
}

/** A `fontStyle` as the semantic layer reads it: a flag counts wherever its name occurs, even in `"no-italics"`. */
export function looseFont(fontStyle: string): number {
  return FONT_FLAGS.reduce((font, flag) => (fontStyle.includes(flag) ? font | FONT_BITS[flag] : font), 0);
}

/** All four flags of a font, each on or off. */
export function fontFlagsOf(font: number): Partial<Record<FontFlag, boolean>> {
  return Object.fromEntries(FONT_FLAGS.map((flag) => [flag, (font & FONT_BITS[flag]) !== 0]));
}

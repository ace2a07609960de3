import { rgb, toHex, tryParseCss, withAlpha } from '../../core/color/color.js';
import { x11Color } from './x11-colors.js';

const fromHexDigits = (digits: string): number => Number.parseInt(digits, 16) / (16 ** digits.length - 1);

/** X11's ways to write three channels, each with a function from a channel's text to a number from 0 to 1. */
const X11_NOTATIONS: readonly (readonly [RegExp, (channel: string) => number])[] = [
  [/^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$/, fromHexDigits],
  [/^#([\da-f]{3})([\da-f]{3})([\da-f]{3})$/, fromHexDigits],
  [/^#([\da-f]{4})([\da-f]{4})([\da-f]{4})$/, fromHexDigits],
  [/^rgbi:([\d.]+)\/([\d.]+)\/([\d.]+)$/, Number],
];

function parseX11(text: string): string | undefined {
  for (const [pattern, read] of X11_NOTATIONS) {
    const channels = pattern.exec(text)?.slice(1).map(read);
    const [r = 0, g = 0, b = 0] = channels ?? [];
    if (channels?.every((channel) => channel <= 1)) return toHex(rgb(r, g, b));
  }
  return undefined;
}

/** A scheme's colour as `#rrggbb`. Opacity is dropped: in a terminal it is about the desktop behind the window. */
export function parseColor(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const text = value.trim().toLowerCase();
  const digits = /^(?:#|0x)?([\da-f]{6})(?:[\da-f]{2})?$/.exec(text)?.[1];
  if (digits) return `#${digits}`;
  const name = text.replaceAll(' ', '');
  const css = tryParseCss(text.includes('(') ? text : name);
  return x11Color(name) ?? (css?.alpha ? toHex(withAlpha(css, 1)) : parseX11(text));
}

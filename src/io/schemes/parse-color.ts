import { rgb, toHex, tryParseCss, withAlpha } from '../../core/color/color.js';

/** The names that mean one colour to X11, and so to terminals, and another to CSS. */
const X11_COLORS: ReadonlyMap<string, string> = new Map([
  ['gray', '#bebebe'],
  ['grey', '#bebebe'],
  ['green', '#00ff00'],
  ['maroon', '#b03060'],
  ['purple', '#a020f0'],
]);

/** X11's `rgb:r/g/b`, in which a channel has one to four hex digits. */
function parseX11(text: string): string | undefined {
  const channels = /^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$/.exec(text)?.slice(1);
  if (!channels) return undefined;
  const [r = 0, g = 0, b = 0] = channels.map((digits) => Number.parseInt(digits, 16) / (16 ** digits.length - 1));
  return toHex(rgb(r, g, b));
}

/** A scheme's colour as `#rrggbb`. Opacity is dropped: in a terminal it is about the desktop behind the window. */
export function parseColor(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const text = value.trim().toLowerCase();
  const digits = /^(?:#|0x)?([\da-f]{6})(?:[\da-f]{2})?$/.exec(text)?.[1];
  if (digits) return `#${digits}`;
  const name = text.replaceAll(' ', '');
  const percent = /^gr[ae]y(\d\d?|100)$/.exec(name)?.[1];
  if (percent) return toHex(rgb(Number(percent) / 100, Number(percent) / 100, Number(percent) / 100));
  const css = tryParseCss(text.includes('(') ? text : name);
  return X11_COLORS.get(name) ?? (css?.alpha ? toHex(withAlpha(css, 1)) : parseX11(text));
}

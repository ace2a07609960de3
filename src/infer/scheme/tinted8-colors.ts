/** A tinted8 scheme's colours, with the colours that the tinted8 builder specification derives from them. */
import { convertHslToRgb, convertRgbToHsl } from 'culori/fn';
import { clamp, fromHex, rgb, toHex } from '../../core/color/color.js';
import { capitalized } from '../../core/text/wording.js';
import type { Scheme, Slot } from '../../io/schemes/scheme.js';

interface Hsl {
  h: number;
  s: number;
  l: number;
}

const hslOf = (hex: string): Hsl => ({ h: 0, ...convertRgbToHsl(fromHex(hex)) });

function hexOf({ h, s, l }: Hsl): string {
  const { r, g, b } = convertHslToRgb({ h, s: clamp(s), l: clamp(l) });
  return toHex(rgb(r, g, b));
}

const LIGHTNESS_STEP = 0.12;

const brighter = ({ h, s, l }: Hsl): Hsl => ({ h, s: s * (l < 0.5 ? 1.08 : l < 0.8 ? 1 : 0.9), l: l + LIGHTNESS_STEP });
const dimmer = ({ h, s, l }: Hsl): Hsl => ({
  h,
  s: s * (l < 0.4 ? 1.04 : l < 0.7 ? 1.07 : 1.1),
  l: l - LIGHTNESS_STEP,
});

/** A key of the scheme's `palette`, such as `red` or `gray-dim`, as hex. It is derived if the scheme lacks it. */
export function tinted8Color(scheme: Scheme, key: string): string {
  const given = scheme.colors.get(`palette.${key}`);
  if (given) return given;
  const read = (other: string): Hsl => hslOf(tinted8Color(scheme, other));
  const [name = '', form] = key.split('-');
  if (form) return hexOf((form === 'bright' ? brighter : dimmer)(read(name)));
  if (name === 'gray') return hexOf({ h: 0, s: 0, l: (read('black').l + read('white').l) / 2 });
  if (name !== 'orange') throw new TypeError(`a tinted8 scheme has ${name}`);
  const yellow = read('yellow');
  return hexOf({ ...yellow, h: yellow.h - 10 });
}

/** `palette.red-bright` is `brightRed`, and `syntax.entity.name` is `entityName`. */
export function tinted8Name(slot: Slot): string {
  const [section, ...words] = slot.match(/[a-z\d]+/g) ?? [];
  const [first = 'color', ...rest] = section === 'palette' ? words.toReversed() : words;
  return first.replace(/^\d/, 'color$&') + rest.map(capitalized).join('');
}

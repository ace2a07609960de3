import { type Color, fromHex, toOklch } from '../../core/color/color.js';
import { hueDistance } from '../../core/color/mix.js';
import { nameColors } from '../../core/color/naming.js';
import { capitalized } from '../../core/text/wording.js';
import { BASE_SLOTS, type BaseSlot, type Scheme, type Slot } from '../../io/schemes/scheme.js';
import type { SchemeColor } from './plan.js';

/** The shades are named for their use. */
const SHADES: Readonly<Record<BaseSlot, string>> = {
  base00: 'background',
  base01: 'surface',
  base02: 'selection',
  base03: 'comment',
  base04: 'muted',
  base05: 'foreground',
  base06: 'strong',
  base07: 'strongest',
  base10: 'frame',
  base11: 'outerFrame',
};

/** Each accent's usual name, with the OKLCH hues that the name fits. A scheme may put any colour in any place. */
const ACCENTS: Readonly<Record<BaseSlot, { name: string; hue: number; tolerance: number }>> = {
  base08: { name: 'red', hue: 18, tolerance: 22 },
  base09: { name: 'orange', hue: 55, tolerance: 23 },
  base0A: { name: 'yellow', hue: 92, tolerance: 26 },
  base0B: { name: 'green', hue: 140, tolerance: 32 },
  base0C: { name: 'cyan', hue: 200, tolerance: 32 },
  base0D: { name: 'blue', hue: 252, tolerance: 30 },
  base0E: { name: 'purple', hue: 312, tolerance: 26 },
};

/** base24's bright colours, each with the accent that it is a brighter form of. */
export const BRIGHT_OF: Readonly<Record<BaseSlot, BaseSlot>> = {
  base08: 'base12',
  base0A: 'base13',
  base0B: 'base14',
  base0C: 'base15',
  base0D: 'base16',
  base0E: 'base17',
};

const MIN_CHROMA = 0.035;

/** Whether a colour has the hue that is usual for an accent. */
export function hasUsualHue(slot: BaseSlot, color: Color): boolean {
  const [usual, { c, h }] = [ACCENTS[slot], toOklch(color)];
  return usual !== undefined && c >= MIN_CHROMA && hueDistance(h, usual.hue) <= usual.tolerance;
}

/** Every colour of a base16 or base24 scheme with a name, in the scheme's order. */
export function base16Swatches({ colors }: Scheme): Map<Slot, SchemeColor> {
  const given = BASE_SLOTS.flatMap((slot) => {
    const hex = colors.get(slot);
    return hex ? [{ slot, hex, color: fromHex(hex) }] : [];
  });
  const names = new Map(Object.entries(SHADES));
  const accents = given.slice(8, 16);
  for (const { slot, color } of accents) if (hasUsualHue(slot, color)) names.set(slot, ACCENTS[slot]?.name ?? slot);
  const unusual = accents.filter(({ slot }) => !names.has(slot));
  const words = nameColors(
    unusual.map(({ color }) => color),
    names.values(),
  );
  for (const [index, { slot }] of unusual.entries()) names.set(slot, words[index] ?? slot);
  for (const [accent, bright] of Object.entries(BRIGHT_OF)) {
    names.set(bright, `bright${capitalized(names.get(accent) ?? accent)}`);
  }
  return new Map(given.map(({ slot, hex }) => [slot, { name: names.get(slot) ?? slot, hex }]));
}

import { convertP3ToXyz65, convertXyz65ToRgb } from 'culori/fn';
import { rgb, toHex } from '../../../core/color/color.js';
import type { Document } from '../../../core/input/document.js';
import { fieldsOf } from '../../../core/input/fields.js';
import { plural } from '../../../core/text/wording.js';
import { entriesIn } from '../entries.js';
import { type Format, type FoundScheme, type SystemMode, TERMINAL_SLOTS } from '../scheme.js';
import { terminalKeys } from '../terminal-keys.js';

const keyOf = terminalKeys(
  {
    background: 'Background Color',
    foreground: 'Foreground Color',
    cursor: 'Cursor Color',
    cursorText: 'Cursor Text Color',
    selection: 'Selection Color',
    selectionText: 'Selected Text Color',
  },
  (code) => `Ansi ${code} Color`,
);

const isP3 = (value: unknown): boolean => String(fieldsOf(value)['Color Space']).trim() === 'P3';

/** Old files have their numbers in `<string>`s. */
function componentOf(value: unknown, channel: string): number {
  const written = fieldsOf(value)[`${channel} Component`];
  return typeof written === 'number' || (typeof written === 'string' && written.trim()) ? Number(written) : Number.NaN;
}

/**
 * Display P3 is converted, and clipped as an sRGB screen clips it. Any other space is read as sRGB: those numbers were
 * nearly always copied from hex colours, and the ports of a scheme to other terminals read them so.
 */
function parse(value: unknown): string | undefined {
  const [r, g, b] = [componentOf(value, 'Red'), componentOf(value, 'Green'), componentOf(value, 'Blue')];
  // iTerm2 writes a wide-gamut colour in sRGB with components a little outside 0 to 1.
  if (![r, g, b].every((component) => component > -1 && component < 2)) return undefined;
  const color = isP3(value) ? convertXyz65ToRgb(convertP3ToXyz65({ r, g, b })) : { r, g, b };
  // The conversion's rounding errors must not tint a grey that lies between two steps.
  const clean = (channel: number): number => Number(channel.toFixed(9));
  return toHex(rgb(clean(color.r), clean(color.g), clean(color.b)));
}

const SEPARATE_MODES = 'Use Separate Colors for Light and Dark Mode';

function schemeFor(document: Document, mode?: SystemMode, plain?: FoundScheme): FoundScheme | undefined {
  const format: Format = {
    name: 'iTerm2',
    family: 'terminal',
    keyOf: (slot) => (mode ? `${keyOf(slot)} (${mode})` : keyOf(slot)),
    parse,
    example: 'a <dict> with "Red Component", "Green Component" and "Blue Component", each from 0 to 1',
  };
  const own = entriesIn(document, [], format, TERMINAL_SLOTS);
  if (own.size === 0) return undefined;
  const entries = new Map([...(plain?.entries ?? []), ...own]);
  const wide = [...entries.values()].filter(({ value }) => isP3(value)).length;
  const message = `Converted ${plural(wide, 'colour')} from Display P3 to sRGB, which themes use.`;
  return { format, mode, location: { file: document.file }, entries, notes: wide > 0 ? [{ message }] : [] };
}

/**
 * A preset has a plain set of colours, and may have sets for the light and dark modes of macOS. The sets for the modes
 * are in use unless the file turns them off, and the plain set fills their gaps.
 */
export function itermSchemes(document: Document): FoundScheme[] {
  const plain = schemeFor(document);
  const modes = (['Light', 'Dark'] as const).flatMap((mode) => schemeFor(document, mode, plain) ?? []);
  const isOff = /^(?:false|0)$/.test(String(fieldsOf(document.value)[SEPARATE_MODES]));
  if (plain && (isOff || modes.length === 0)) return [{ ...plain, usedIn: 'both' }, ...modes];
  const modeWithoutSet = (['Light', 'Dark'] as const).find((mode) => !modes.some((scheme) => scheme.mode === mode));
  return [
    ...(plain ? [{ ...plain, usedIn: modeWithoutSet }] : []),
    ...modes.map((scheme) => ({ ...scheme, usedIn: scheme.mode })),
  ];
}

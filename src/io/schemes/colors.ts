import { InputError, type Problem } from '../../core/input/problem.js';
import { brightNameOf, NORMAL_COLORS } from '../../core/palette/terminal.js';
import { listed } from '../../core/text/wording.js';
import { parseColor } from './parse-color.js';
import { BASE_SLOTS, type Format, type FoundScheme, HUES, type SchemeValue, type Slot } from './scheme.js';

/** What a theme needs. Each item of `slots` lists alternatives, such as red and bright red. */
const NEEDS: Readonly<Record<Format['family'], { slots: readonly (readonly [Slot, ...Slot[]])[]; rule: string }>> = {
  base16: { slots: BASE_SLOTS.slice(0, 16).map((slot) => [slot]), rule: 'all of base00 to base0F' },
  terminal: {
    slots: [['background'], ['foreground'], ...HUES.map((hue) => [hue, brightNameOf(hue)] as const)],
    rule: 'a background, a foreground and the six colours from red to cyan',
  },
  tinted8: { slots: NORMAL_COLORS.map((name) => [`palette.${name}`]), rule: 'the eight colours from black to white' },
};

/** Words with which a terminal takes the cursor's or the selection's colour from the text under it. */
const FROM_THE_TEXT = /^(?:none|(?:cell-?)?(?:fore|back)ground|)$/i;
const MAX_VALUE_LENGTH = 40;

const isUnset = (slot: Slot, value: unknown): boolean =>
  /^(?:cursor|selection)/.test(slot) && (value === null || (typeof value === 'string' && FROM_THE_TEXT.test(value)));

function badColor(slot: Slot, { value, location }: SchemeValue, { keyOf, example }: Format): Problem {
  const shown = typeof value === 'string' && value.length <= MAX_VALUE_LENGTH ? `"${value}"` : 'this';
  const cause = value === '' ? `${keyOf(slot)} has no value` : `${shown} is not a colour, in ${keyOf(slot)}`;
  return { location, message: `${cause}. Write it as ${example}.` };
}

function tooFew({ format, entries, location, notes = [], missingFiles = [] }: FoundScheme): Problem[] {
  if (entries.size === 0 && missingFiles.length > 0) return [...missingFiles, ...notes];
  const { slots, rule } = NEEDS[format.family];
  const missing = slots
    .filter((any) => !any.some((slot) => entries.has(slot)))
    .map(([slot]) => `${format.keyOf(slot)}`);
  if (missing.length === 0) return [];
  const cause = `this ${format.name} scheme has too few colours: it lacks ${listed(missing, 8)}`;
  // A note may be the cause, such as an include that was not found.
  return [{ location, message: `${cause}. A theme needs ${rule}; add what is missing.` }, ...missingFiles, ...notes];
}

/** A scheme's colours as hex. Throws an `InputError` that lists the colours that are malformed or missing. */
export function colorsOf(scheme: FoundScheme): Map<Slot, string> {
  const { format, entries } = scheme;
  const colors = new Map<Slot, string>();
  const malformed = new Map<SchemeValue, Problem>();
  for (const [slot, entry] of entries) {
    if (isUnset(slot, entry.value)) continue;
    const hex = format.parse?.(entry.value) ?? parseColor(entry.value);
    if (hex) colors.set(slot, hex);
    // One value may fill two slots, and is reported once.
    else malformed.set(entry, badColor(slot, entry, format));
  }
  const problems = [...malformed.values(), ...tooFew(scheme)];
  if (problems.length > 0) throw new InputError(problems);
  return colors;
}

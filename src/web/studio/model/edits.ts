/** The edits that give an entry a colour or a font. */

import { toHex } from '../../../core/color/color.js';
import { distance } from '../../../core/color/contrast.js';
import { fileNameOf } from '../../../core/input/join-path.js';
import { InputError } from '../../../core/input/problem.js';
import { fontOf } from '../../../core/roles/style.js';
import { words } from '../../../core/text/wording.js';
import { FONT_BITS, FONT_FLAGS, type FontFlag, fontStyleOf } from '../../../core/vscode/theme.js';
import { layerOf } from '../../../edit/palette-layers.js';
import { type Edit, isInstalled, type Slot, slotId } from '../../../edit/slots.js';
import { blockOf, type Entry, entryOf, isStyle, isStyleObject, originOf, roleStyleOf } from './entries.js';
import { colorOf, type Picked, withPicked, withTyped } from './expression.js';
import { editsFor } from './merge.js';
import type { DraftTheme } from './theme.js';

/** A layer that an edit can go into. */
export interface Destination {
  id: string;
  /** `Dusk Light only` */
  label: string;
  slot: Slot;
}

function destinationOf(slot: Slot): Destination {
  const path = layerOf(slot.path);
  const [kind, name, entry] = path;
  const label =
    kind === 'variants'
      ? `${name} only`
      : kind === 'axes'
        ? `the ${name} ${entry || '""'}`
        : `all of ${fileNameOf(slot.file)}`;
  return { id: slotId({ file: slot.file, path }), label, slot };
}

/**
 * The layers in which an entry can be changed, the likeliest first. A variant gets a value of its own. Any other theme
 * is changed where the value is written, except in an installed package.
 */
export function destinationsOf(theme: DraftTheme, entry: Entry): Destination[] {
  const slots = entry.slots.filter((slot, index) => index === 0 || !isInstalled(slot.file));
  const isVariant = slots[0]?.path[0] === 'variants' && theme.palette().axisEntries.length === 0;
  const whereWritten =
    entry.written === undefined ? slots.findLast(({ file }) => file === slots[0]?.file) : slots.at(-1);
  const likeliest = isVariant ? slots[0] : whereWritten;
  return slots.toSorted((a, b) => Number(b === likeliest) - Number(a === likeliest)).map(destinationOf);
}

function slotFor(theme: DraftTheme, entry: Entry, destination: string | undefined): Slot {
  const all = destinationsOf(theme, entry);
  const slot = (all.find(({ id }) => id === destination) ?? all[0])?.slot;
  if (slot && (entry.section === 'brackets' || theme.draft.valueOf(blockOf(slot)) !== null)) return slot;
  // A block there would inherit all the other entries again.
  const message = `this theme has "${entry.section}": null, which leaves no place for it. Remove that in a text editor.`;
  throw new InputError({ message });
}

/** A style in its shortest form: a colour alone needs no object, and an empty style no entry. */
function shortest(style: Record<string, unknown>, { settings }: Entry): unknown {
  const entries = Object.entries(style).filter(([, value]) => value !== undefined);
  const isColorOnly = entries.length === 1 && Boolean(style.foreground);
  if (!settings && (entries.length === 0 || isColorOnly)) return style.foreground;
  return Object.fromEntries(entries);
}

/** A list replaces the inherited one, so it is written whole. */
function bracketsWith(theme: DraftTheme, entry: Entry, value: unknown): unknown {
  const written = entry.slots.map((slot) => theme.draft.valueOf(blockOf(slot))).find(Array.isArray);
  // A name follows a variant, where a fixed colour would not.
  const named = (hex: string): string => {
    const [name] = [...theme.palette().colors].find(([, color]) => toHex(color) === hex) ?? [];
    return name === undefined ? hex : `$${name}`;
  };
  const list: unknown[] = [...(written ?? theme.windowColors.brackets.map(named))];
  list.splice(Number(entry.key), 1, ...(value === undefined ? [] : [value]));
  return list.length > 0 ? list : undefined;
}

/** Without a `color`, the entry gives up its own. */
export function colorEdits(theme: DraftTheme, entry: Entry, color: unknown, destination?: string): Edit[] {
  const slot = slotFor(theme, entry, destination);
  if (color === undefined && entry.written === undefined) return [];
  if (entry.section === 'brackets') return editsFor(theme.draft, blockOf(slot), bracketsWith(theme, entry, color));
  const old = theme.draft.valueOf(slot);
  // `null` removes a colour that is written in a lower layer.
  const value = color ?? (slot === entry.slots.at(-1) ? undefined : null);
  if (!value && entry.section === 'colors' && theme.draft.edited([{ ...slot, value }]).problems().length > 0)
    throw new InputError({ message: `${entry.name} is in use. Give its users other colours before you remove it.` });
  if (!isStyle(entry)) return editsFor(theme.draft, slot, value);
  if (!isStyleObject(old) && !entry.settings)
    return editsFor(theme.draft, slot, value === null ? { foreground: null } : value);
  const style = { ...(old as object), foreground: value };
  return editsFor(theme.draft, slot, value ? style : shortest(style, entry));
}

/**
 * What a picked colour makes of an entry's value. One that is not written yet is derived from a named colour, so that
 * variants follow: the one that it inherits or, in a palette with several themes, the nearest.
 */
export function pickedValue(theme: DraftTheme, entry: Entry, picked: Picked): unknown {
  const palette = theme.palette();
  if (entry.written !== undefined) return withPicked(palette, entry.written, picked);
  const origin = originOf(theme, entry);
  if (origin.section === 'colors') return withPicked(palette, origin.name, picked);
  const named = theme.themes.data.themes.length > 1 ? [...palette.colors].filter(([, { alpha }]) => alpha === 1) : [];
  const [nearest] = named.sort(([, a], [, b]) => distance(a, entry.color) - distance(b, entry.color));
  const hex = toHex(colorOf(picked.channels));
  return nearest ? withTyped(palette, { from: `$${nearest[0]}` }, hex) : hex;
}

/** The font flags that an entry has, as a bit mask. */
export function fontOfEntry(theme: DraftTheme, entry: Entry): number {
  if (entry.section === 'tokens') return fontOf(roleStyleOf(theme, entry.key));
  const styles = entry.slots.map((slot) => theme.draft.valueOf(slot)).filter(isStyleObject);
  const has = (flag: FontFlag): boolean => {
    const style = styles.find((each) => flag in each || 'fontStyle' in each);
    return typeof style?.fontStyle === 'string' ? words(style.fontStyle).includes(flag) : style?.[flag] === true;
  };
  return fontOf(Object.fromEntries(FONT_FLAGS.map((flag) => [flag, has(flag)])));
}

export function fontEdits(
  theme: DraftTheme,
  entry: Entry,
  flag: FontFlag,
  isOn: boolean,
  destination?: string,
): Edit[] {
  const slot = slotFor(theme, entry, destination);
  const old = theme.draft.valueOf(slot);
  const style = isStyleObject(old) ? old : { foreground: old };
  const font = isOn ? fontOfEntry(theme, entry) | FONT_BITS[flag] : fontOfEntry(theme, entry) & ~FONT_BITS[flag];
  // The flag is left out where the style inherits the right one.
  const changes =
    entry.settings || 'fontStyle' in style
      ? [{ fontStyle: fontStyleOf(font) }]
      : [{ [flag]: undefined }, { [flag]: isOn }];
  const working = changes
    .map((change) => editsFor(theme.draft, slot, shortest({ ...style, ...change }, entry)))
    .find((edits) => {
      const edited = theme.edited(edits);
      return Boolean(fontOfEntry(edited, entryOf(edited, entry)) & FONT_BITS[flag]) === isOn;
    });
  if (working) return working;
  const isStripped = theme.palette().strippedFont & FONT_BITS[flag];
  const cause = isStripped ? `this theme has "${flag}": false` : 'another entry or a variant sets it';
  throw new InputError({ message: `${entry.name} cannot change its ${flag} here, because ${cause}.` });
}

/** The edits that give an entry a colour or a font. */

import { toHex } from '../../../core/color/color.js';
import { distance } from '../../../core/color/contrast.js';
import { targetOf } from '../../../core/compile/target.js';
import { fileNameOf } from '../../../core/input/join-path.js';
import { InputError } from '../../../core/input/problem.js';
import { COLOR_NAME } from '../../../core/palette/color-name.js';
import { INHERITED_RULES } from '../../../core/palette/textmate-rule-shape.js';
import { fontOf } from '../../../core/roles/style.js';
import { words } from '../../../core/text/wording.js';
import { Painter } from '../../../core/vscode/painter.js';
import { FONT_BITS, FONT_FLAGS, type FontFlag, fontStyleOf } from '../../../core/vscode/theme.js';
import { workbenchKeys } from '../../../core/vscode/workbench/keys.js';
import { type Address, addressId, type Edit, isInstalled } from '../../../edit/address.js';
import { tierOf } from '../../../edit/palette-tiers.js';
import { windowColorsOf } from '../../../window/window-colors.js';
import { editsFor, isSame } from './changes.js';
import {
  blockOf,
  entryOf,
  isStyle,
  isStyleObject,
  originOf,
  type PaletteEntry,
  roleStyleOf,
  workbenchKeyOf,
} from './entries.js';
import { colorOf, type Picked, withPicked, withTyped } from './expression.js';
import { type PickedEdit, sparingEdits } from './other-shade.js';
import type { DraftTheme } from './theme.js';

/** A tier that an edit can go into. */
export interface Destination {
  id: string;
  /** `Dusk Light only` */
  label: string;
  address: Address;
}

function destinationOf(address: Address): Destination {
  const path = tierOf(address.path);
  const [kind, name, entry] = path;
  const label =
    kind === 'variants'
      ? `${name} only`
      : kind === 'axes'
        ? `the ${name} ${entry || '""'}`
        : `all of ${fileNameOf(address.file)}`;
  return { id: addressId({ file: address.file, path }), label, address };
}

/**
 * The tiers in which an entry can be changed, the likeliest first. A variant gets a value of its own. Any other theme
 * is changed where the value is written, except in an installed package.
 */
export function destinationsOf(theme: DraftTheme, entry: PaletteEntry): Destination[] {
  const addresses = entry.addresses.filter((address, index) => index === 0 || !isInstalled(address.file));
  const isVariant = addresses[0]?.path[0] === 'variants' && theme.palette().axisEntries.length === 0;
  const whereWritten =
    entry.written === undefined ? addresses.findLast(({ file }) => file === addresses[0]?.file) : addresses.at(-1);
  const likeliest = isVariant ? addresses[0] : whereWritten;
  return addresses.toSorted((a, b) => Number(b === likeliest) - Number(a === likeliest)).map(destinationOf);
}

function addressFor(theme: DraftTheme, entry: PaletteEntry, destination: string | undefined): Address {
  const all = destinationsOf(theme, entry);
  const address = (all.find(({ id }) => id === destination) ?? all[0])?.address;
  if (address && (entry.section === 'brackets' || theme.draft.valueOf(blockOf(address)) !== null)) return address;
  // Replacing the `null` with a block would bring back all the inherited entries.
  const message = `this theme has "${entry.section}": null, which leaves no place for it. Remove that in a text editor.`;
  throw new InputError({ message });
}

/** A style in its shortest form: a colour alone needs no object, and an empty style no entry. */
function shortest(style: Record<string, unknown>, { settings }: PaletteEntry): unknown {
  const entries = Object.entries(style).filter(([, value]) => value !== undefined);
  const isColorOnly = entries.length === 1 && Boolean(style.foreground);
  if (!settings && (entries.length === 0 || isColorOnly)) return style.foreground;
  return Object.fromEntries(entries);
}

/** A list of brackets replaces the inherited list, so it is written whole. A level that is emptied is derived again. */
function bracketsWith(theme: DraftTheme, entry: PaletteEntry, value: unknown): unknown[] | undefined {
  const palette = theme.palette();
  const written = entry.addresses.map((address) => theme.draft.valueOf(blockOf(address))).find(Array.isArray);
  // A name follows a variant, where a fixed colour would not.
  const named = (hex: string): string => {
    const [name] = [...palette.colors].find(([, color]) => toHex(color) === hex) ?? [];
    return name === undefined ? hex : `$${name}`;
  };
  const level = Number(entry.key);
  if (value !== undefined)
    return Object.assign([...(written ?? theme.windowColors.brackets.map(named))], { [level]: value });
  const derived = windowColorsOf(new Painter(targetOf({ ...palette, brackets: [] }).theme)).brackets.map(named);
  const list: unknown[] = Object.assign([...(written ?? [])], { [level]: derived[level % derived.length] });
  return isSame(list, derived.slice(0, list.length)) ? undefined : list;
}

/** A rule that is not there yet goes at the end of its list. A new list keeps the rules that it inherits. */
function styleEdits(theme: DraftTheme, entry: PaletteEntry, address: Address, style: unknown): Edit[] {
  const rule = blockOf(address);
  if (!entry.settings || theme.draft.valueOf(rule) !== undefined) return editsFor(theme.draft, address, style);
  const rules = theme.draft.valueOf(blockOf(rule)) ?? [INHERITED_RULES];
  return editsFor(theme.draft, blockOf(rule), [...[rules].flat(), { scope: entry.key, settings: style }]);
}

function ownEdits(theme: DraftTheme, entry: PaletteEntry, address: Address, color: unknown): Edit[] {
  const old = theme.draft.valueOf(address);
  // `null` removes a colour that is written in a lower tier.
  const value = color ?? (address === entry.addresses.at(-1) ? undefined : null);
  if (!value && entry.section === 'colors' && theme.draft.edited([{ ...address, value }]).problems().length > 0)
    throw new InputError({ message: `${entry.name} is in use. To remove it all the same, open it and press Remove.` });
  if (!isStyle(entry)) return editsFor(theme.draft, address, value);
  if (!isStyleObject(old) && !entry.settings)
    return editsFor(theme.draft, address, value === null ? { foreground: null } : value);
  const style = { ...(old as object), foreground: value };
  return styleEdits(theme, entry, address, value ? style : shortest(style, entry));
}

/** Without a `color`, the entry's written colour is removed. */
export function colorEdits(theme: DraftTheme, entry: PaletteEntry, color: unknown, destination?: string): Edit[] {
  const address = addressFor(theme, entry, destination);
  if (color === undefined && entry.written === undefined) return [];
  if (entry.section !== 'brackets') return ownEdits(theme, entry, address, color);
  const list = bracketsWith(theme, entry, color);
  return editsFor(theme.draft, blockOf(address), list ?? (address === entry.addresses.at(-1) ? undefined : null));
}

/** Like `colorEdits`, but a theme of the other shade keeps its colour if it could not bear the new colour. */
export function carefulEdits(theme: DraftTheme, entry: PaletteEntry, color: unknown, destination?: string): Edit[] {
  const edits = colorEdits(theme, entry, color, destination).map((edit): PickedEdit => ({ ...edit, recolors: entry }));
  if (edits.length === 0 || color === undefined) return edits;
  const value = entry.section === 'brackets' ? bracketsWith(theme, entry, color) : color;
  return [...edits, ...sparingEdits(theme, entry, addressFor(theme, entry, destination), value)];
}

/** A new named colour starts as the accent. It goes into the main palette, so that every theme can use it. */
export function newColorEdits(theme: DraftTheme, name: string): Edit[] {
  const entry = entryOf(theme, { section: 'colors', key: name });
  if (!COLOR_NAME.test(name))
    throw new InputError({
      message: 'a name has letters and digits, with - _ . or / between them. Its colour comes next.',
    });
  if (theme.themes.family(theme.draft).some(({ palette }) => palette().colors.has(name)))
    throw new InputError({ message: `there is a ${entry.name} already. Choose another name.` });
  const main = destinationsOf(theme, entry).find(({ address }) => address.path.length === 2);
  return colorEdits(theme, entry, toHex(theme.palette().ui.accent), main?.id);
}

/** A key that VS Code draws over text starts at this opacity. */
const FIRST_OPACITY = 0.3;

/** A colour that cannot be seen gets an opacity as soon as it is dragged. */
function visible(entry: PaletteEntry, picked: Picked): Picked {
  if (picked.channels.alpha > 0 || picked.moved.includes('alpha')) return picked;
  const alpha = workbenchKeys().get(workbenchKeyOf(entry) ?? '')?.translucent ? FIRST_OPACITY : 1;
  return { channels: { ...picked.channels, alpha }, moved: [...picked.moved, 'alpha'] };
}

/**
 * The value to write for a picked colour. An entry that is not written yet gets a recipe, so that variants follow. The
 * recipe starts from the named colour that the entry inherits or, with several themes, from the nearest named colour.
 */
export function pickedValue(theme: DraftTheme, entry: PaletteEntry, asked: Picked): unknown {
  const [palette, picked] = [theme.palette(), visible(entry, asked)];
  if (entry.written !== undefined) return withPicked(palette, entry.written, picked);
  const origin = originOf(theme, entry);
  if (origin.section === 'colors') return withPicked(palette, origin.name, picked);
  const named = theme.draft.themeNames.length > 1 ? [...palette.colors].filter(([, { alpha }]) => alpha === 1) : [];
  const [nearest] = named.sort(([, a], [, b]) => distance(a, entry.color) - distance(b, entry.color));
  const hex = toHex(colorOf(picked.channels));
  return nearest ? withTyped(palette, { from: `$${nearest[0]}` }, hex) : hex;
}

/** The font flags that an entry has, as a bit mask. */
export function fontOfEntry(theme: DraftTheme, entry: PaletteEntry): number {
  if (entry.section === 'tokens') return fontOf(roleStyleOf(theme, entry.key));
  const styles = entry.addresses.map((address) => theme.draft.valueOf(address)).filter(isStyleObject);
  const has = (flag: FontFlag): boolean => {
    const style = styles.find((each) => flag in each || 'fontStyle' in each);
    return typeof style?.fontStyle === 'string' ? words(style.fontStyle).includes(flag) : style?.[flag] === true;
  };
  return fontOf(Object.fromEntries(FONT_FLAGS.map((flag) => [flag, has(flag)])));
}

export function fontEdits(
  theme: DraftTheme,
  entry: PaletteEntry,
  flag: FontFlag,
  isOn: boolean,
  destination?: string,
): Edit[] {
  const address = addressFor(theme, entry, destination);
  const old = theme.draft.valueOf(address);
  const style = isStyleObject(old) ? old : { foreground: old };
  const font = isOn ? fontOfEntry(theme, entry) | FONT_BITS[flag] : fontOfEntry(theme, entry) & ~FONT_BITS[flag];
  // The flag is left out if the style inherits the wanted value.
  const changes =
    entry.settings || 'fontStyle' in style
      ? [{ fontStyle: fontStyleOf(font) }]
      : [{ [flag]: undefined }, { [flag]: isOn }];
  const working = changes
    .map((change) => styleEdits(theme, entry, address, shortest({ ...style, ...change }, entry)))
    .find((edits) => {
      const edited = theme.edited(edits);
      return Boolean(fontOfEntry(edited, entryOf(edited, entry)) & FONT_BITS[flag]) === isOn;
    });
  if (working) return working;
  const isStripped = theme.palette().strippedFont & FONT_BITS[flag];
  const cause = isStripped ? `this theme has "${flag}": false` : 'another entry or a variant sets it';
  throw new InputError({ message: `${entry.name} cannot change its ${flag} here, because ${cause}.` });
}

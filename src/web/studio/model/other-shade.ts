/** Keeps an edit to a dark theme from spoiling a light theme that inherits the value, and the other way round. */
import type { Color } from '../../../core/color/color.js';
import { composite, contrast } from '../../../core/color/contrast.js';
import { listed } from '../../../core/text/wording.js';
import { isDarkType } from '../../../core/vscode/theme.js';
import { type Address, addressId, type Edit } from '../../../edit/address.js';
import { tierOf } from '../../../edit/palette-tiers.js';
import { editsFor, isSame } from './changes.js';
import { blockOf, type EntryId, entryAt, entryOf, isStyle, isStyleObject, type PaletteEntry } from './entries.js';
import { evaluate } from './expression.js';
import type { DraftTheme } from './theme.js';

/** An edit that gives another theme the value that it has, in place of the value that it would inherit. */
export interface KeepingEdit extends Edit {
  keeps: string;
}

/** An edit that gives an entry the colour that the author has picked. */
export interface PickedEdit extends Edit {
  recolors: EntryId;
}

const isSameShade = (a: DraftTheme, b: DraftTheme): boolean =>
  isDarkType(a.palette().type) === isDarkType(b.palette().type);

/** A colour with less contrast than this is taken for a background or a border, and any other for text. */
const LEAST_FOR_TEXT = 2.5;

/** Whether the new colour, or the text on it, is too hard to read and harder than before. */
function isSpoiled(theme: DraftTheme, old: Color, now: Color): boolean {
  const { background, foreground } = theme.palette().ui;
  const isText = contrast(old, background) >= LEAST_FOR_TEXT;
  const ratioOf = (color: Color): number =>
    isText ? contrast(color, background) : contrast(foreground, composite(background, color));
  return ratioOf(now) < Math.min(ratioOf(old), theme.thresholds().text()) - 0.01;
}

function wouldSpoil(theme: DraftTheme, entry: PaletteEntry, value: unknown): boolean {
  if (entry.section === 'brackets' && Array.isArray(value))
    return value.some((each, key) =>
      wouldSpoil(theme, entryOf(theme, { section: 'brackets', key: String(key) }), each),
    );
  const color = evaluate(theme.palette(), value);
  return color !== undefined && isSpoiled(theme, entry.color, color);
}

function keepingEdits(theme: DraftTheme, entry: PaletteEntry, address: Address): Edit[] {
  const { draft } = theme;
  if (entry.section === 'brackets') {
    const list = entry.addresses.map((each) => draft.valueOf(blockOf(each))).find(Array.isArray);
    return editsFor(draft, blockOf(address), list ?? null);
  }
  const [own, written] = [draft.valueOf(address), entry.written ?? null];
  const needsObject = isStyle(entry) && (written === null || isStyleObject(own));
  return editsFor(draft, address, needsObject ? { ...(own as object), foreground: written } : written);
}

/** The edits that spare each theme of the other shade, if it would inherit `value` from `address` and be spoiled. */
export function sparingEdits(theme: DraftTheme, entry: PaletteEntry, address: Address, value: unknown): KeepingEdit[] {
  // A TextMate rule cannot be overridden by itself.
  if (entry.settings) return [];
  const isAlike = (other: DraftTheme): boolean => isSameShade(other, theme);
  const family = theme.themes.family(theme.draft);
  const tierId = ({ file, path }: Address): string => addressId({ file, path: tierOf(path) });
  const shared = new Set(family.filter(isAlike).flatMap((each) => each.tiers().map(addressId)));
  const byPlace = new Map<string, KeepingEdit[]>();
  for (const other of family.filter((each) => !isAlike(each))) {
    const own = entryOf(other, entry);
    const inheritsAt = own.addresses.findIndex((each) => tierId(each) === tierId(address));
    // One entry of an axis can spare all of its combinations.
    const place = own.addresses.slice(0, Math.max(0, inheritsAt)).findLast((each) => !shared.has(tierId(each)));
    if (!place || byPlace.has(addressId(place)) || !wouldSpoil(other, own, value)) continue;
    byPlace.set(
      addressId(place),
      keepingEdits(other, own, place).map((edit) => ({
        ...edit,
        keeps: String(tierOf(place.path).at(-1) || other.name),
      })),
    );
  }
  return [...byPlace.values()].flat();
}

/** The themes that some edits spare. */
export const sparedBy = (edits: readonly Edit[]): string[] => [
  ...new Set(edits.flatMap((edit) => ('keeps' in edit ? String(edit.keeps) : []))),
];

const hasRule = (theme: DraftTheme, { id }: PaletteEntry): boolean =>
  theme.palette().textMateRules.some(({ location }) => entryAt(theme, location)?.id === id);

/** The themes of the other shade that inherit the new colour and are spoiled, because they could not be spared. */
function spoiledBy(theme: DraftTheme, edits: readonly (Edit | PickedEdit)[]): string[] {
  const id = edits.find((edit) => 'recolors' in edit)?.recolors;
  const others = id ? theme.themes.family(theme.draft).filter((other) => !isSameShade(other, theme)) : [];
  if (!id || others.length === 0) return [];
  const edited = theme.themes.family(theme.draft.edited(edits));
  return others.flatMap((other) => {
    const after = edited.find(({ name }) => name === other.name) ?? other;
    const [old, now] = [entryOf(other, id), entryOf(after, id)];
    const inherits = !isSame(old.written, now.written) && (!id.settings || hasRule(after, now));
    return inherits && isSpoiled(other, old.color, now.color) ? other.name : [];
  });
}

/** What the author must know about the themes of the other shade, once these edits are made to a theme. */
export function otherShadeNote(theme: DraftTheme, edits: readonly Edit[]): string {
  const [spoiled, spared] = [spoiledBy(theme, edits), sparedBy(edits)];
  return [
    spoiled.length > 0 && `The new colour is hard to read in ${listed(spoiled, 2)}.`,
    spared.length > 0 && `The old colour stays in ${listed(spared)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

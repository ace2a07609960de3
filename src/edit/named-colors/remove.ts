import { isDeepStrictEqual } from 'node:util';
import { type Fields, fieldsOf } from '../../core/input/fields.js';
import { type Address, addressId, below, type Edit } from '../address.js';
import type { EditedFiles } from '../edited-files.js';
import { tierOf } from '../palette-tiers.js';
import {
  bareName,
  colorsIn,
  definitionsIn,
  INLINE_WIDTH,
  inlined,
  LISTS,
  stackTiers,
  tiersOfTheme,
  tierWith,
} from '../written-theme.js';
import { keepingThemes, type PaletteGroup, reachOf, themesOf } from './reach.js';

export interface ColorRemoval {
  /** Without its `$`. */
  name: string;
  /** How many uses now hold the colour's value. */
  uses: number;
  /** The themes that had the colour. Each builds exactly as before. */
  themes: string[];
}

/** One theme before the edit. */
interface OldTheme {
  /** Bottom first. */
  tiers: Address[];
  written: Fields;
  /** The tier that gives this theme the colour, and the value there. */
  definition?: { tier: Address; value: unknown };
}

function oldTheme(tiers: Address[], name: string, files: EditedFiles): OldTheme {
  const definitions = tiers.flatMap((tier) => {
    const definition = definitionsIn(files.valueOf(tier)).get(name);
    return definition ? { tier, value: definition.value } : [];
  });
  return { tiers, written: stackTiers(tiers.map((tier) => files.valueOf(tier))), definition: definitions.at(-1) };
}

/** Gives a theme its own value of the colour, in `tier`, wherever it now inherits another. */
function restore({ tiers, written, definition }: OldTheme, tier: Address, name: string, files: EditedFiles): void {
  const now = stackTiers(tiers.map((each) => files.valueOf(each)));
  const placeOf = ([block, key, ...rest]: Address['path']): string =>
    JSON.stringify([block, key, LISTS.includes(String(block)) ? rest : []]);
  const current = new Map(colorsIn(now).map(({ path, value }) => [placeOf(path), value]));
  const changes = colorsIn(written)
    .map(({ path, value }) => ({ path, value: inlined(value, name, definition?.value) }))
    .filter(({ path, value }) => current.has(placeOf(path)) && !isDeepStrictEqual(current.get(placeOf(path)), value));
  const patch = tierWith(now, changes);
  const merged = stackTiers([files.valueOf(tier), patch]);
  const edits = Object.entries(patch).flatMap(([block, entries]): Edit[] => {
    if (LISTS.includes(block)) return [{ ...below(tier, block), value: entries }];
    return Object.keys(fieldsOf(entries)).map((key) => ({
      ...below(tier, block, key),
      value: fieldsOf(merged[block])[key],
    }));
  });
  files.apply(edits, INLINE_WIDTH);
}

/**
 * Removes a named colour from `files`, and writes its value wherever it is used. A variant that gave the name another
 * value gets entries of its own, so that it looks as it did. Nothing is written.
 */
export function removeColor(files: EditedFiles, group: PaletteGroup, written: string): ColorRemoval {
  const name = bareName(written);
  const reach = reachOf(files, group, name);
  const mentions = reach.mentions.filter((mention) => mention.name === name);
  const uses = mentions.filter(({ isDefinition }) => !isDefinition);
  const old = reach.chains
    .toSorted((a, b) => a.length - b.length)
    .flatMap((chain) => themesOf(files, chain).map((each) => oldTheme(tiersOfTheme(each, chain, files), name, files)));

  const valueAt = ({ file, path }: Address): unknown => {
    const id = addressId({ file, path: tierOf(path) });
    const users = old.filter(({ tiers, definition }) => definition && tiers.map(addressId).includes(id));
    return users[0]?.definition?.value;
  };
  const themes = keepingThemes(files, reach, () => {
    files.apply(uses.flatMap((use) => (valueAt(use) === undefined ? [] : { ...use, value: valueAt(use) })));
    for (const { file, path } of mentions.filter(({ isDefinition }) => isDefinition)) {
      const block = { file, path: path.slice(0, -1) };
      const isLast = Object.keys(fieldsOf(files.valueOf(block))).length === 1;
      files.apply([{ ...(isLast ? block : { file, path }), value: undefined }]);
    }
    // An entry of an axis serves several themes at once. What that leaves wrong goes into each theme's own tier.
    for (const theme of old) {
      const tier = theme.definition?.tier;
      if (tier?.path[0] === 'axes') restore(theme, tier, name, files);
    }
    for (const theme of old) restore(theme, theme.tiers.at(-1) ?? { file: group.file, path: [] }, name, files);
  });
  return { name, uses: uses.length, themes };
}

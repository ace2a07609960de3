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

/** Some tiers, bottom first, as they were before the edit. */
interface OldTiers {
  tiers: readonly Address[];
  written: Fields;
  /** What they define the colour as, if they do. */
  value: unknown;
}

function oldTiers(tiers: readonly Address[], name: string, files: EditedFiles): OldTiers {
  const written = stackTiers(tiers.map((tier) => files.valueOf(tier)));
  return { tiers, written, value: definitionsIn(written).get(name)?.value };
}

/** Writes the old value of the colour into the top tier, wherever that tier now inherits another value. */
function restore({ tiers, written, value: definition }: OldTiers, name: string, files: EditedFiles): void {
  const tier = tiers.at(-1);
  if (!tier || definition === undefined) return;
  const now = stackTiers(tiers.map((each) => files.valueOf(each)));
  const placeOf = ([block, key, ...rest]: Address['path']): string =>
    JSON.stringify([block, key, LISTS.includes(String(block)) ? rest : []]);
  const current = new Map(colorsIn(now).map(({ path, value }) => [placeOf(path), value]));
  const changes = colorsIn(written)
    .map(({ path, value }) => ({ path, value: inlined(value, name, definition) }))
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
  const themeTiers = reach.chains
    .toSorted((a, b) => a.length - b.length)
    .flatMap((chain) => themesOf(files, chain).map((theme) => tiersOfTheme(theme, chain, files)));
  // Each tier, on the files below it. A value that is written there serves all the themes above it at once.
  const parts = new Map(
    themeTiers.flatMap((tiers) =>
      tiers.map((tier, index) => [
        addressId(tier),
        [...tiers.slice(0, index).filter(({ path }) => path.length === 0), tier],
      ]),
    ),
  );
  const old = [...parts.values(), ...themeTiers].map((tiers) => oldTiers(tiers, name, files));

  const valueAt = ({ file, path }: Address): unknown => {
    const id = addressId({ file, path: tierOf(path) });
    return old.find(({ tiers, value }) => value !== undefined && tiers.map(addressId).includes(id))?.value;
  };
  const themes = keepingThemes(files, reach, () => {
    files.apply(uses.flatMap((use) => (valueAt(use) === undefined ? [] : { ...use, value: valueAt(use) })));
    for (const { file, path } of mentions.filter(({ isDefinition }) => isDefinition)) {
      const block = { file, path: path.slice(0, -1) };
      const isLast = Object.keys(fieldsOf(files.valueOf(block))).length === 1;
      files.apply([{ ...(isLast ? block : { file, path }), value: undefined }]);
    }
    for (const each of old) restore(each, name, files);
  });
  return { name, uses: uses.length, themes };
}

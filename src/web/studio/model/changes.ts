/** Compares two versions of a palette value by value, so that only the text of what has changed is edited. */
import { isRecord } from '../../../core/input/document.js';
import { unique } from '../../../core/lists.js';
import { type Address, below, type Edit } from '../../../edit/address.js';
import { tierOf } from '../../../edit/palette-tiers.js';
import { valueAt } from '../../../edit/text-edits.js';
import type { Draft } from './draft.js';

export function isSame(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const steps = unique([...Object.keys(a), ...Object.keys(b)]);
  return Array.isArray(a) === Array.isArray(b) && steps.every((step) => isSame(valueAt(a, [step]), valueAt(b, [step])));
}

/** A new block whose entries were all taken out again is nothing to write. */
function withoutEmptyBlocks(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, child]) => [key, withoutEmptyBlocks(child)]);
  const kept = entries.filter(([, child]) => child !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** The keys or indexes by which two versions of a value can be compared part by part, if there are any. */
function stepsInto(old: unknown, value: unknown): (string | number)[] | undefined {
  if (isRecord(old) && isRecord(value)) return unique([...Object.keys(value), ...Object.keys(old)]);
  if (!Array.isArray(old) || !Array.isArray(value)) return undefined;
  // Items are removed from the end, so that the other items keep their indexes.
  return [...value.keys(), ...[...old.keys()].slice(value.length).reverse()];
}

function changesAt(address: Address, old: unknown, wanted: unknown): Edit[] {
  const value = old === undefined ? withoutEmptyBlocks(wanted) : wanted;
  if (isSame(old, value)) return [];
  return (
    stepsInto(old, value)?.flatMap((step) =>
      changesAt(below(address, step), valueAt(old, [step]), valueAt(value, [step])),
    ) ?? [{ ...address, value }]
  );
}

/** The fewest edits that put `value` at an address. */
export const editsFor = (draft: Draft, address: Address, value: unknown): Edit[] =>
  changesAt(address, draft.valueOf(address), value);

export const rootOf = (file: string): Address => ({ file, path: [] });

export function changesBetween(old: Draft, edited: Draft): Edit[] {
  return old.chain.flatMap((file) => editsFor(old, rootOf(file), edited.valueOf(rootOf(file))));
}

/** The entry that an address lies in: `tokens.comment`, for its `italic`. */
export const entryAddressOf = ({ file, path }: Address): Address => ({
  file,
  path: path.slice(0, tierOf(path).length + 2),
});

/** `colors.plum`, `tokens.comment in Dusk Light` */
export function placeOf(address: Address): string {
  const { path } = entryAddressOf(address);
  const tier = tierOf(path);
  if (path.length === tier.length) return path.join('.');
  return path.slice(tier.length).join('.') + (tier.length > 0 ? ` in ${tier.at(-1) || tier.join('.')}` : '');
}

/** Tells a name that was changed from one that was removed, so that edits under the old name can follow it. */
import { isRecord } from '../../../core/input/document.js';
import { fieldsOf } from '../../../core/input/fields.js';
import { type Address, below } from '../../../edit/address.js';
import type { Draft } from './draft.js';

type Renaming = (draft: Draft) => Draft;

function leavesOf(value: unknown, path = ''): string[] {
  if (!isRecord(value)) return [`${path} ${JSON.stringify(value)}`];
  return Object.entries(value).flatMap(([key, child]) => leavesOf(child, `${path} ${key}`));
}

/** The share of the values of the smaller block that the other block has too. */
function likeness(a: unknown, b: unknown): number {
  const [ofA, ofB] = [leavesOf(a), new Set(leavesOf(b))];
  const fewest = Math.min(ofA.length, ofB.size);
  return fewest === 0 ? Number(ofA.length === ofB.size) : ofA.filter((leaf) => ofB.has(leaf)).length / fewest;
}

/** A variant or an entry of an axis is renamed if a new key has at least half of its values. */
function tierRenamings(old: Draft, now: Draft, block: Address): Renaming[] {
  const [before, after] = [fieldsOf(old.valueOf(block)), fieldsOf(now.valueOf(block))];
  const added = new Set(Object.keys(after).filter((name) => !Object.hasOwn(before, name)));
  return Object.keys(before).flatMap((name) => {
    if (Object.hasOwn(after, name)) return [];
    const likenessOf = (other: string): number => likeness(before[name], after[other]);
    const [value] = [...added].sort((a, b) => likenessOf(b) - likenessOf(a));
    if (value === undefined || likenessOf(value) < 0.5) return [];
    added.delete(value);
    return (draft: Draft): Draft =>
      draft.valueOf(below(block, name)) === undefined || draft.valueOf(below(block, value)) !== undefined
        ? draft
        : draft.edited([{ ...below(block, name), value, rename: true }]);
  });
}

/** Returns a function that gives any draft the names that have changed from `old` to `now`. */
export function withRenamesOf(old: Draft, now: Draft): Renaming {
  const root = { file: old.chain[0] ?? '', path: [] };
  const axes = Object.keys(fieldsOf(old.valueOf(below(root, 'axes')))).map((axis) => below(root, 'axes', axis));
  const renamings = [below(root, 'variants'), ...axes].flatMap((block) => tierRenamings(old, now, block));
  return (draft) => renamings.reduce((renamed, rename) => rename(renamed), draft);
}

/** Tells a name that was changed from one that was removed, so that edits under the old name can follow it. */
import { isRecord } from '../../../core/input/document.js';
import { fieldsOf } from '../../../core/input/fields.js';
import { type Address, addressId, below } from '../../../edit/address.js';
import { type Mention, mentionsIn } from '../../../edit/named-colors/mentions.js';
import { isSame } from './changes.js';
import { Draft } from './draft.js';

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

const namesIn = (draft: Draft): Mention[] => draft.chain.flatMap((file) => mentionsIn(file, draft));

function withColorRenamed(draft: Draft, from: string, to: string): Draft {
  const all = namesIn(draft);
  if (all.some(({ name }) => name === to)) return draft;
  const edits = all
    .filter(({ name }) => name === from)
    .map(({ file, path, index }) => {
      const isBare = index !== undefined && !String(path.at(-1)).startsWith('$');
      return { file, path, value: isBare ? to : `$${to}`, rename: index !== undefined };
    });
  // A draft of its own, so that a save keeps each definition in its place.
  return new Draft(draft.edited(edits).texts);
}

/** A colour is renamed if a new name has taken one of its uses, or its place and its value. */
function colorRenamings(old: Draft, now: Draft): Renaming[] {
  const [before, after] = [namesIn(old), namesIn(now)];
  const only = (some: Mention[], others: Mention[]): Mention[] => {
    const names = new Set(others.map(({ name }) => name));
    return some.filter(({ name }) => !names.has(name));
  };
  const placeOf = ({ file, path, index }: Mention): string =>
    addressId({ file, path: index === undefined ? path : [...path.slice(0, -1), index] });
  const added = new Map(only(after, before).map((each) => [placeOf(each), each]));
  return only(before, after).flatMap((gone) => {
    const heir = added.get(placeOf(gone));
    if (!heir || (gone.index !== undefined && !isSame(old.valueOf(gone), now.valueOf(heir)))) return [];
    return (draft: Draft): Draft => withColorRenamed(draft, gone.name, heir.name);
  });
}

/** Returns a function that gives any draft the names that have changed from `old` to `now`. */
export function withRenamesOf(old: Draft, now: Draft): Renaming {
  const root = { file: old.chain[0] ?? '', path: [] };
  const axes = Object.keys(fieldsOf(old.valueOf(below(root, 'axes')))).map((axis) => below(root, 'axes', axis));
  const ofTiers = [below(root, 'variants'), ...axes].flatMap((block) => tierRenamings(old, now, block));
  const renamings = [...ofTiers, ...colorRenamings(old, now)];
  return (draft) => renamings.reduce((renamed, rename) => rename(renamed), draft);
}

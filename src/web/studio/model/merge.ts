/** Compares palettes value by value, so that a change can be carried over to other text. */
import { isRecord } from '../../../core/input/document.js';
import { fieldsOf } from '../../../core/input/fields.js';
import { unique } from '../../../core/lists.js';
import type { Address, Edit } from '../../../edit/address.js';
import { valueAt } from '../../../edit/text-edits.js';
import type { Draft } from './draft.js';

function isSame(a: unknown, b: unknown): boolean {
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

/** The keys or indexes by which the versions of a value can be compared part by part, if there are any. */
function stepsInto(base: unknown, mine: unknown, theirs: unknown): (string | number)[] | undefined {
  if (isRecord(mine) && isRecord(theirs) && (base === undefined || isRecord(base)))
    return unique([...Object.keys(mine), ...Object.keys(fieldsOf(base))]);
  if (!Array.isArray(base) || ![mine, theirs].every((list) => Array.isArray(list) && list.length === base.length))
    return undefined;
  return [...base.keys()];
}

/** `isConflict` is set if the edit would replace a value that the other side has changed too. */
export type MergeEdit = Edit & { isConflict: boolean };

function changesAt(address: Address, base: unknown, mine: unknown, theirs: unknown): MergeEdit[] {
  const value = base === undefined ? withoutEmptyBlocks(mine) : mine;
  if (isSame(base, value) || isSame(value, theirs)) return [];
  const steps = stepsInto(base, mine, theirs);
  if (!steps) return [{ ...address, value, isConflict: !isSame(base, theirs) }];
  return steps.flatMap((step) =>
    changesAt(
      { ...address, path: [...address.path, step] },
      valueAt(base, [step]),
      valueAt(mine, [step]),
      valueAt(theirs, [step]),
    ),
  );
}

/** The fewest edits that put `value` at an address. */
export function editsFor(draft: Draft, address: Address, value: unknown): Edit[] {
  const old = draft.valueOf(address);
  return changesAt(address, old, value, old);
}

/** What changed from `base` to `mine`, as edits to `theirs`. */
export function changesBetween(base: Draft, mine: Draft, theirs = base): MergeEdit[] {
  return mine.chain.flatMap((file) => {
    const root = { file, path: [] };
    return changesAt(root, base.valueOf(root), mine.valueOf(root), theirs.valueOf(root));
  });
}

/** Carries the changes from `base` to `mine` over to `theirs`, and rejects changes that conflict or break it. */
export function merge(base: Draft, mine: Draft, theirs: Draft): { draft: Draft; rejected: MergeEdit[] } {
  if (base === theirs) return { draft: mine, rejected: [] };
  const changes = changesBetween(base, mine, theirs);
  const [fitting, rejected] = [
    changes.filter(({ isConflict }) => !isConflict),
    changes.filter(({ isConflict }) => isConflict),
  ];
  const whole = theirs.edited(fitting);
  if (whole.problems().length === 0) return { draft: whole, rejected };
  // A change may use a named colour that `theirs` has removed.
  let draft = theirs;
  for (const change of fitting) {
    const next = draft.edited([change]);
    if (next.problems().length === 0) draft = next;
    else rejected.push(change);
  }
  return { draft, rejected };
}

/** The edits that rename the variants of `base` as in `theirs`: same index, same content, new name. */
export function renamesBetween(base: Draft, theirs: Draft): Edit[] {
  const address = { file: base.chain[0] ?? '', path: ['variants'] };
  const [before, after] = [fieldsOf(base.valueOf(address)), fieldsOf(theirs.valueOf(address))];
  const newNames = Object.keys(after);
  return Object.keys(before).flatMap((name, index) => {
    const value = newNames[index];
    const isRenamed =
      value !== undefined &&
      !Object.hasOwn(after, name) &&
      !Object.hasOwn(before, value) &&
      isSame(before[name], after[value]);
    return isRenamed ? { ...address, path: ['variants', name], value, rename: true } : [];
  });
}

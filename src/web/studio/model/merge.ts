/** Carries the changes between two versions of a palette over to a third. */

import { isRecord, type JsonPath } from '../../../core/input/document.js';
import { fieldsOf } from '../../../core/input/fields.js';
import { groupBy, unique } from '../../../core/lists.js';
import { STYLE_BLOCKS } from '../../../core/palette/style-shape.js';
import { addressId, type Edit } from '../../../edit/address.js';
import { isDerivation, tierOf } from '../../../edit/palette-tiers.js';
import { valueAt } from '../../../edit/text-edits.js';
import { changesBetween, editsFor, entryAddressOf, isSame, rootOf } from './changes.js';
import type { Draft } from './draft.js';
import { withRenamesOf } from './renames.js';

/** A change, as the palette before it and after it. In this form it can be made to any later version. */
export interface Revision {
  before: Draft;
  after: Draft;
}

/** Whose value stays where both have changed it. */
type Winner = 'mine' | 'theirs';

type Versions<Value = unknown> = readonly [base: Value, mine: Value, theirs: Value];

const isStyleRecord = (value: unknown): boolean => isRecord(value) && !isDerivation(value);

function mergedChild(path: JsonPath, [base, mine, theirs]: Versions, step: string | number, winner: Winner): unknown {
  return mergedValue([...path, step], [valueAt(base, [step]), valueAt(mine, [step]), valueAt(theirs, [step])], winner);
}

function mergedRecord(path: JsonPath, versions: Versions, winner: Winner): Record<string, unknown> | undefined {
  const [, mine, theirs] = versions;
  const entries = unique([...Object.keys(fieldsOf(theirs)), ...Object.keys(fieldsOf(mine))])
    .map((key) => [key, mergedChild(path, versions, key, winner)])
    .filter(([, value]) => value !== undefined);
  return entries.length > 0 || (mine && theirs) ? Object.fromEntries(entries) : undefined;
}

/** A colour alone is short for a style that has only a `foreground`. */
function mergedStyle(path: JsonPath, [base, mine, theirs]: Versions, winner: Winner): unknown {
  const long = (value: unknown): unknown => (!value || isStyleRecord(value) ? value : { foreground: value });
  const style = mergedRecord(path, [long(base), long(mine), long(theirs)], winner) ?? {};
  const { foreground, ...fonts } = style;
  const isShort = Object.keys(fonts).length === 0 && foreground !== null && !(isStyleRecord(theirs) && foreground);
  return isShort ? foreground : style;
}

/** A TextMate rule is known by its name and scope, so that it is found again in a list that has grown. */
function rulesById(rules: readonly unknown[]): Record<string, unknown> {
  const byId: Record<string, unknown> = {};
  for (const rule of rules) {
    let id = JSON.stringify([fieldsOf(rule).name, fieldsOf(rule).scope, isRecord(rule)]);
    while (id in byId) id += '+';
    byId[id] = rule;
  }
  return byId;
}

function mergedList(path: JsonPath, versions: Versions<unknown[]>, winner: Winner): unknown {
  const [base, mine, theirs] = versions;
  if (path.at(-1) === 'textMateRules')
    return Object.values(mergedRecord(path, [rulesById(base), rulesById(mine), rulesById(theirs)], winner) ?? {});
  if (path.at(-1) === 'brackets' && mine.length === base.length && theirs.length === base.length)
    return base.map((_, index) => mergedChild(path, versions, index, winner));
  return winner === 'mine' ? mine : theirs;
}

function mergedValue(path: JsonPath, versions: Versions, winner: Winner): unknown {
  const [base, mine, theirs] = versions;
  if (isSame(base, mine) || isSame(mine, theirs)) return theirs;
  if (isSame(base, theirs)) return mine;
  const depth = path.length - tierOf(path).length;
  if (depth === 2 && STYLE_BLOCKS.includes(String(path.at(-2))) && !versions.includes(null))
    return mergedStyle(path, versions, winner);
  if (Array.isArray(base) && Array.isArray(mine) && Array.isArray(theirs))
    return mergedList(path, [base, mine, theirs], winner);
  // Half of a variant, of a rule or of a recipe would be something that neither side has asked for.
  const isWhole = depth === 0 ? path.length === (path[0] === 'axes' ? 3 : 2) : path.at(-2) === 'textMateRules';
  const hasParts = (value: unknown): boolean => (depth < 2 ? isRecord(value) : isStyleRecord(value));
  if (versions.every((each) => (each === undefined ? !isWhole : hasParts(each))))
    return mergedRecord(path, versions, winner);
  return winner === 'mine' ? mine : theirs;
}

/** The edits that make `onto` the merge of `theirs` with a revision. */
function editsToMerge({ before, after }: Revision, theirs: Draft, winner: Winner, onto = theirs): Edit[] {
  return theirs.chain
    .filter((file) => before.chain.includes(file))
    .map(rootOf)
    .flatMap((root) => {
      const versions = [before.valueOf(root), after.valueOf(root), theirs.valueOf(root)] as const;
      return editsFor(onto, root, mergedValue([], versions, winner));
    });
}

const byEntry = (edits: readonly Edit[]): Edit[][] => [
  ...groupBy(edits, (edit) => addressId(entryAddressOf(edit))).values(),
];

/** Makes each entry's edits unless they break the palette, as by using a named colour that has gone. */
function withThoseThatBuild(start: Draft, entries: readonly Edit[][]): Draft {
  let draft = start;
  const left = entries.filter((edits) => {
    const next = draft.edited(edits);
    if (next.problems().length === 0) draft = next;
    return draft !== next;
  });
  // An edit may have needed a later one.
  return draft === start ? draft : withThoseThatBuild(draft, left);
}

/** Gives all three versions the new names that either side has chosen. */
function aligned({ before, after }: Revision, theirs: Draft): [Revision, Draft] {
  const asTheirs = withRenamesOf(before, theirs);
  const [base, mine] = [asTheirs(before), asTheirs(after)];
  const asMine = withRenamesOf(base, mine);
  return [{ before: asMine(base), after: mine }, asMine(theirs)];
}

/** Makes as much of a revision to `other` as replaces none of its own changes. `left` has the rest, entry by entry. */
export function merge(revision: Revision, other: Draft): { draft: Draft; left: Revision[] } {
  if (revision.before === other) return { draft: revision.after, left: [] };
  if (revision.before === revision.after) return { draft: other, left: [] };
  const [mine, theirs] = aligned(revision, other);
  const edits = editsToMerge(mine, theirs, 'theirs');
  const whole = theirs.edited(edits);
  const draft = whole.problems().length === 0 ? whole : withThoseThatBuild(theirs, byEntry(edits));
  const inGoneFiles = changesBetween(mine.before, mine.after).filter(({ file }) => !theirs.chain.includes(file));
  const revisionsOf = (before: Draft, all: readonly Edit[]): Revision[] =>
    byEntry(all).map((some) => ({ before, after: before.edited(some) }));
  return {
    draft,
    left: [...revisionsOf(draft, editsToMerge(mine, theirs, 'mine', draft)), ...revisionsOf(mine.before, inGoneFiles)],
  };
}

/** Makes all of a revision to `other`, whatever it replaces there. The result may not build. */
export function forced(revision: Revision, other: Draft): Draft {
  const [mine, theirs] = aligned(revision, other);
  return theirs.edited(editsToMerge(mine, theirs, 'mine'));
}

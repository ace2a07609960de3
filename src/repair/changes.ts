/** What the patches changed, as the report gives it. */
import type { Repair } from '../check/fixer.js';
import { fromHex } from '../core/color/color.js';
import type { JsonPath } from '../core/input/document.js';
import type { Location } from '../core/input/problem.js';
import { groupBy, unique } from '../core/lists.js';
import { listed } from '../core/text/wording.js';
import type { RuleSettings } from '../core/vscode/theme.js';
import { type Address, addressId } from '../edit/address.js';
import type { EditedFiles } from '../edit/edited-files.js';
import { APPEND } from '../edit/text-edits.js';
import type { CheckedMember } from './checked-member.js';
import type { Patch } from './color-sources.js';
import { addressAfter } from './patches.js';
import { scopeOf, settingsOf } from './rule-places.js';

/** One colour, key or value that `fix` changed. */
export interface FixChange {
  theme: string;
  /** The theme's own file, which tells apart two themes with one name. */
  themeFile: string;
  /** Other themes that inherit the new colour. */
  alsoIn: string[];
  rule: string;
  /** `tokenColor` is a colour of code, in every rule that has it. `key` is a workbench key's colour. */
  kind: 'tokenColor' | 'key' | 'value' | 'rename' | 'tokenRule';
  /** The key, the roles that have the colour, or the selectors of a new rule. */
  subject: string;
  /** For a key that the theme did not set, VS Code's default if it has one. */
  old?: string;
  new: string;
  /** For the kind `tokenRule`: the new rule, as an entry of `tokenColors`. */
  tokenRule?: { scope: string[]; settings: RuleSettings };
  reason: string;
  /** The values that were written, where they are in the fixed files. `added` marks a new entry. */
  places: (Location & { path: JsonPath; added: boolean })[];
}

/** A patch with the places that it wrote, and what they held before. */
export interface AppliedPatch extends Patch {
  written: (Address & { old: unknown })[];
}

/** The patches for one colour or key of one theme, in order. */
type PatchSequence = [AppliedPatch, ...AppliedPatch[]];

/** Call this before the patches are applied, in their order. */
export function withOldValues(patches: readonly Patch[], files: EditedFiles): AppliedPatch[] {
  const lengths = new Map<string, number>();
  /** A new item at the end of a list gets the index that it will have. */
  const numbered = ({ file, path }: Address): JsonPath => {
    const list = { file, path: path.slice(0, -1) };
    const last = path.at(-1);
    if (typeof last !== 'number' || files.valueOf({ file, path }) !== undefined) return path;
    const index = lengths.get(addressId(list)) ?? [files.valueOf(list) ?? []].flat().length;
    lengths.set(addressId(list), Math.max(last === APPEND ? index + 1 : index, last + 1));
    return last === APPEND ? [...list.path, index] : path;
  };
  return patches.map((patch) => ({
    ...patch,
    written: patch.edits.map((edit) => ({
      file: edit.file,
      path: numbered(addressAfter(edit)),
      old: files.valueOf(edit),
    })),
  }));
}

const asText = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

/** Whether `next` changes the same key or token colour as `repair`, or the token colour that `repair` gave. */
function continues(repair: Repair, next: Repair): boolean {
  if (repair.kind === 'key' && next.kind === 'key') return repair.key === next.key;
  return repair.kind === 'tokenColor' && next.kind === 'tokenColor' && [repair.from, repair.to].includes(next.from);
}

function sequencesOf(patches: readonly AppliedPatch[]): PatchSequence[] {
  const sequences: PatchSequence[] = [];
  for (const patch of patches) {
    const sequence = sequences.find((each) =>
      each.some(({ theme, repair }) => theme === patch.theme && continues(repair, patch.repair)),
    );
    if (sequence) sequence.push(patch);
    else sequences.push([patch]);
  }
  return sequences;
}

const lastValueOf = (sequence: PatchSequence): string =>
  sequence.reduce((value, { repair }) => ('to' in repair ? repair.to : value), '');

function valuesOf(
  sequence: PatchSequence,
  files: EditedFiles,
): Pick<FixChange, 'subject' | 'old' | 'new' | 'tokenRule'> {
  const [{ repair, written }] = sequence;
  if (repair.kind === 'value') {
    // The value is read from the file, because a corrected colour may have been changed again for its contrast.
    const [place] = written;
    return { subject: String(place?.path.at(-1)), old: asText(place?.old), new: asText(place && files.valueOf(place)) };
  }
  if (repair.kind === 'tokenRule') {
    const [scope, settings] = [scopeOf(repair), settingsOf(repair)];
    const style = [settings.foreground, settings.fontStyle === '' ? 'plain font' : settings.fontStyle]
      .filter(Boolean)
      .join(' ');
    return { subject: scope.join(', '), new: style, tokenRule: { scope, settings } };
  }
  const to = lastValueOf(sequence);
  if (repair.kind === 'tokenColor') return { subject: listed(repair.roles, 2), old: repair.from, new: to };
  return { subject: repair.key, old: repair.kind === 'key' ? repair.from : repair.key, new: to };
}

/** One change for each colour or key, however many places and patches it took, with the first repair behind it. */
export function changesOf(
  patches: readonly AppliedPatch[],
  members: readonly CheckedMember[],
  files: EditedFiles,
): Map<FixChange, Repair> {
  const changes = sequencesOf(patches).flatMap((sequence): [FixChange, Repair][] => {
    const [{ theme: index, repair }] = sequence;
    const member = members[index];
    if (!member) return [];
    const values = valuesOf(sequence, files);
    const reasons = [...groupBy(sequence, (patch) => patch.repair.rule).values()].map(([{ repair: first }]) =>
      first.outcome ? `${first.reason}, ${first.outcome(member.context, fromHex(values.new))}` : first.reason,
    );
    const written = groupBy(
      sequence.flatMap((patch) => patch.written),
      addressId,
    );
    const change: FixChange = {
      theme: member.theme.name,
      themeFile: member.theme.file,
      alsoIn: unique(sequence.flatMap(({ alsoIn = [] }) => alsoIn))
        .filter((other) => !isChangedAgain(other, sequence, patches))
        .flatMap((other) => members[other]?.theme.name ?? []),
      rule: repair.rule,
      kind: repair.kind,
      ...values,
      reason: reasons.join('; '),
      places: [...written.values()].map(([{ file, path, old }]) => ({
        ...files.documentOf(file).locate(path),
        path,
        added: old === undefined,
      })),
    };
    return [[change, repair]];
  });
  return new Map(changes);
}

/** Whether a theme that inherited a change has one of its own for the same colour or key. */
function isChangedAgain(theme: number, sequence: PatchSequence, patches: readonly AppliedPatch[]): boolean {
  return patches.some(
    (patch) => patch.theme === theme && sequence.some(({ repair }) => continues(repair, patch.repair)),
  );
}

/** A theme's colours of code, old to new, with those that it inherits from another theme's change. */
export function colorTable(theme: number, patches: readonly AppliedPatch[]): Record<string, string> {
  // Seen from this theme, a patch that reaches it is its own.
  const reaching = patches.flatMap((patch) =>
    patch.theme === theme || patch.alsoIn?.includes(theme) ? { ...patch, theme } : [],
  );
  return Object.fromEntries(
    sequencesOf(reaching).flatMap((sequence) => {
      const [{ repair }] = sequence;
      const to = lastValueOf(sequence);
      return repair.kind === 'tokenColor' && repair.from !== to ? [[repair.from, to]] : [];
    }),
  );
}

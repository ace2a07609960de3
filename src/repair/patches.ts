/** Turns what a fixer asks for into edits to the files. */
import { type ColorRepair, type Fixer, isColorRepair, type Repair, type RuleRepair } from '../check/fixer.js';
import { fixContextOf } from '../check/selection.js';

import { toHex } from '../core/color/color.js';
import { unique } from '../core/lists.js';
import { isUnder } from '../core/palette/check-settings.js';
import { type Address, addressId, type Edit } from '../edit/address.js';
import type { EditedFiles } from '../edit/edited-files.js';
import { paletteTiers } from '../edit/palette-tiers.js';
import { APPEND } from '../edit/text-edits.js';
import type { CheckedMember } from './checked-member.js';
import { type Patch, planPatches, type ThemeSources } from './color-sources.js';
import { canHoldInPalette, paletteSources } from './palette-sources.js';
import { rulePatches } from './rule-patches.js';
import { addressForKey, themeSources } from './theme-sources.js';

export interface FixSettings {
  /** The rules and families to fix. */
  rules: readonly string[];
  /** Whether the user chose `rules`. Some rules are fixed only then. */
  isChosen?: boolean;
  keepColors: boolean;
  /** A theme that was not named keeps its look, even where it needs the same repair. */
  keepsOthers?: boolean;
}

interface Request {
  member: CheckedMember;
  repairs: Repair[];
}

const isRuleRepair = (repair: Repair): repair is RuleRepair => repair.kind === 'tokenRule';

/** Where an edit's value is once the edit is made. */
export function addressAfter({ file, path, value, rename }: Edit): Address {
  return { file, path: rename ? [...path.slice(0, -1), String(value)] : path };
}

function canHold({ theme, compiled }: CheckedMember, key: string, files: EditedFiles): boolean {
  if (theme.colors.has(key)) return true;
  return compiled ? canHoldInPalette(compiled.palette, files) : addressForKey(theme, key, files) !== undefined;
}

function repairsOf(
  fixer: Fixer,
  member: CheckedMember,
  { rules, isChosen = false, keepColors }: FixSettings,
  files: EditedFiles,
): Repair[] {
  const { theme, context, settings } = member;
  // With the wrong type, every default is wrong too. That has one fix, in the manifest, and it must come first.
  if (theme.notes.some(({ kind, breaks }) => kind === 'ui-theme' && breaks)) return [];
  return fixer({
    ...fixContextOf(context, member.faults, rules, settings),
    keepColors,
    isAskedFor: (rule) => isChosen && rules.some((name) => isUnder(rule, name)),
    canHold: (key) => canHold(member, key, files),
  });
}

function editsFor(
  repair: Exclude<Repair, ColorRepair | RuleRepair>,
  { chain }: CheckedMember,
  files: EditedFiles,
): Edit[] {
  const address = files.addressAt(repair.location);
  if (!address || (address.file !== chain[0] && files.isGenerated(address.file))) return [];
  if (repair.kind === 'rename') {
    const edit = { ...address, value: repair.to, rename: true };
    return address.path.at(-1) === repair.key && files.valueOf(addressAfter(edit)) === undefined ? [edit] : [];
  }
  const place = repair.field ? { ...address, path: [...address.path, repair.field] } : address;
  const value = repair.correct(files.valueOf(place));
  return value === undefined ? [] : [{ ...place, value }];
}

/** The patches that correct a value or a key's name where it is written. */
function correctionPatches(requests: readonly Request[], files: EditedFiles): Patch[] {
  const patchesOf = ({ member, repairs }: Request): Patch[] =>
    repairs.flatMap((repair) =>
      isColorRepair(repair) || isRuleRepair(repair)
        ? []
        : { theme: member.index, repair, edits: editsFor(repair, member, files) },
    );
  const named = requests.filter(({ member }) => member.isNamed).flatMap(patchesOf);
  // Once an included file has the new key, VS Code ignores the old one in a theme that was not named. So that is renamed too.
  const isRenamedBelow = ({ chain }: CheckedMember, key: string): boolean =>
    named.some(({ edits }) =>
      edits.some((edit) => edit.rename && edit.path.at(-1) === key && chain.includes(edit.file)),
    );
  const others = requests
    .filter(({ member }) => !member.isNamed)
    .flatMap(({ member, repairs }) =>
      patchesOf({
        member,
        repairs: repairs.filter((each) => each.kind === 'rename' && isRenamedBelow(member, each.key)),
      }),
    );
  return [...named, ...others];
}

function colorPatches(requests: readonly Request[], files: EditedFiles): Patch[] {
  const asked = requests.flatMap(({ member, repairs }) => (member.isNamed ? repairs.filter(isColorRepair) : []));
  if (asked.length === 0) return [];
  const askedKeys = unique(asked.flatMap((repair) => (repair.kind === 'key' ? repair.key : [])));
  const themes = requests.map(({ member, repairs }): ThemeSources => {
    const { index, isNamed, theme, compiled, chain, context } = member;
    const own = repairs.filter(isColorRepair);
    const keys = askedKeys.filter((key) => canHold(member, key, files));
    const tiers = compiled ? paletteTiers(compiled.palette, chain, files) : chain.map((file) => ({ file, path: [] }));
    return {
      index,
      isNamed,
      tiers: tiers.map(addressId),
      sources: compiled
        ? paletteSources(compiled.palette, theme, tiers, own, keys, files)
        : themeSources(theme, own, keys, files),
      colorOf(key) {
        const color = context.painter.workbench.get(key);
        return color && toHex(color);
      },
    };
  });
  return planPatches(themes, (file) => !files.isGenerated(file));
}

/** Leaves out each edit that would change nothing, or that writes where an earlier one does. */
function withoutNeedlessEdits(patches: readonly Patch[], files: EditedFiles): Patch[] {
  const taken = new Set<string>();
  const isNeeded = (edit: Edit): boolean => {
    // A rename takes two places, because two deprecated keys can have one successor.
    const ids = [edit, addressAfter(edit)].map(addressId);
    const isRepeat = edit.path.at(-1) !== APPEND && ids.some((id) => taken.has(id));
    if (isRepeat || JSON.stringify(files.valueOf(edit)) === JSON.stringify(edit.value)) return false;
    for (const id of ids) taken.add(id);
    return true;
  };
  return patches
    .map((patch) => ({ ...patch, edits: patch.edits.filter(isNeeded) }))
    .filter(({ edits }) => edits.length > 0);
}

/** What one fixer asks for now, in all the themes. */
export function patchesOf(
  fixer: Fixer,
  members: readonly CheckedMember[],
  settings: FixSettings,
  files: EditedFiles,
): Patch[] {
  const requests = members.map((member) => {
    const repairs = repairsOf(fixer, member, settings, files);
    const isKept = settings.keepsOthers && !member.isNamed;
    return { member, repairs: isKept ? repairs.filter((repair) => !isColorRepair(repair)) : repairs };
  });
  const forRules = requests.map(({ member, repairs }) => ({ member, repairs: repairs.filter(isRuleRepair) }));
  return [
    ...withoutNeedlessEdits([...correctionPatches(requests, files), ...colorPatches(requests, files)], files),
    ...rulePatches(forRules, files),
  ];
}

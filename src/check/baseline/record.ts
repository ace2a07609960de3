/** Finds what a baseline holds of one theme. */
import { groupBy } from '../../core/lists.js';
import type { Theme } from '../../core/vscode/theme.js';
import { fileId } from '../../io/paths.js';
import { type Fault, isSerious } from '../finding.js';
import { exactId } from '../identity.js';
import { RATIO_SLACK } from './apply.js';
import type { Baseline, KnownFaults } from './file.js';

export type ThemeName = Pick<Theme, 'name' | 'file'>;

const hasFile = (known: KnownFaults, file: string): boolean =>
  known.file !== undefined && fileId(known.file) === fileId(file);

export const isRecordOf = (known: KnownFaults, { name, file }: ThemeName): boolean =>
  known.name === name && hasFile(known, file);

/**
 * The record of the theme that a new variant was made from: the record that lists most of its faults with their
 * ratios. A theme in another file is a variant only if that is over half of its faults.
 */
function inheritedRecord(baseline: Baseline, { file }: ThemeName, faults: readonly Fault[]): KnownFaults | undefined {
  const serious = faults.filter(isSerious);
  const candidates = baseline.flatMap((known) => {
    const entries = groupBy(known.findings, exactId);
    const rules = new Set(known.findings.map(({ rule }) => rule));
    // `fix --keep-colors` records only some rules.
    const comparable = serious.filter(({ rule }) => rules.has(rule));
    const shared = comparable.filter((fault) =>
      entries.get(exactId(fault))?.some(({ ratio = 0 }) => Math.abs(ratio - (fault.ratio ?? 0)) <= RATIO_SLACK),
    ).length;
    return hasFile(known, file) || shared * 2 > comparable.length ? { known, shared } : [];
  });
  return candidates.sort((a, b) => b.shared - a.shared)[0]?.known;
}

/**
 * A theme with no record of its own takes one by name: its file may have moved, or be a build of the palette. A theme
 * with a new name may be a new variant, and inherits.
 */
export function knownFaultsOf(baseline: Baseline, theme: ThemeName, faults: readonly Fault[]): KnownFaults | undefined {
  const named = baseline.filter(({ name }) => name === theme.name);
  if (!named[0]) return inheritedRecord(baseline, theme, faults);
  const known = named.find((each) => isRecordOf(each, theme)) ?? named.find(({ file }) => file === undefined);
  return known ?? { ...named[0], findings: named.flatMap(({ findings }) => findings) };
}

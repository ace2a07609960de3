import { COLOR_FIXERS, namedValues } from '../check/color-fixers.js';
import { type Finding, faultsOf } from '../check/finding.js';
import type { FixContext, Fixer, Repair } from '../check/fixer.js';
import { lintRepairs } from '../check/rules/lint/fixer.js';
import { fixShifts, hasShiftRepair, SHIFT_RULE, shiftRepairs } from '../check/rules/stability/fixer.js';

/** In the order in which they run. Each sees the theme as those before it have left it. */
export const FIXERS: readonly Fixer[] = [...COLOR_FIXERS, fixShifts];

/** The repairs that do what a finding's `fix` says, whatever its severity. Empty if that needs a person's choice. */
export function repairsOfFinding(finding: Finding, fix: FixContext): readonly Repair[] {
  const faults = faultsOf(finding);
  if (finding.rule === SHIFT_RULE) return shiftRepairs(faults, fix.context);
  return finding.repairs ?? [...lintRepairs(faults, fix), ...namedValues(faults, fix)];
}

/** Whether a finding has repairs. The studio asks this of every finding, so shifts are not solved in full. */
export function isFixable(finding: Finding, fix: FixContext): boolean {
  if (finding.rule === SHIFT_RULE) return hasShiftRepair(faultsOf(finding), fix.context);
  return repairsOfFinding(finding, fix).length > 0;
}

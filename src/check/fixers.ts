import { fromHex } from '../core/color/color.js';
import type { Fault, Finding } from './finding.js';
import { type FixContext, type Fixer, keyRepair, mayChange, type Repair } from './fixer.js';
import { fixCodeContrast } from './rules/contrast/code-fixer.js';
import { fixWorkbenchContrast } from './rules/contrast/workbench-fixer.js';
import { fixLints, lintRepairs } from './rules/lint/fixer.js';

/** Writes the values that a rule has worked out by itself, such as a colour in which a cursor can be seen. */
function namedValues(faults: readonly Fault[], fix: FixContext): Repair[] {
  return faults.flatMap(({ rule, message, replacements = {} }) =>
    Object.entries(replacements)
      .filter(([key]) => mayChange(fix, key))
      .map(([key, hex]) => keyRepair(fix.window, key, fromHex(hex), rule, message.replace(/\.$/, ''))),
  );
}

const fixNamedValues: Fixer = (fix) =>
  namedValues(fix.chosen ?? fix.faults().filter(({ severity }) => severity === 'error'), fix);

/** The fixers that choose colours, in the order in which they run. Each sees the result of those before it. */
export const COLOR_FIXERS: readonly Fixer[] = [fixLints, fixNamedValues, fixCodeContrast, fixWorkbenchContrast];

export const FIXERS: readonly Fixer[] = COLOR_FIXERS;

/** The repairs that do what a finding's `fix` says, whatever its severity. Empty if that needs a person's choice. */
export function repairsOfFinding(finding: Finding, fix: FixContext): readonly Repair[] {
  const faults = finding.occurrences ?? [finding];
  return finding.repairs ?? [...lintRepairs(faults, fix), ...namedValues(faults, fix)];
}

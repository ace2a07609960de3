import { fromHex } from '../core/color/color.js';
import { type Fault, needsRepair } from './finding.js';
import { type FixContext, type Fixer, keyRepair, mayChange, type Repair } from './fixer.js';
import { fixCodeContrast } from './rules/contrast/code-fixer.js';
import { fixWorkbenchContrast } from './rules/contrast/workbench-fixer.js';
import { fixLints } from './rules/lint/fixer.js';

export const COLOR_FAMILIES = ['contrast', 'distinct', 'lint'] as const;

/** Writes the values that a rule has worked out by itself, such as a colour in which a cursor can be seen. */
export function namedValues(faults: readonly Fault[], fix: FixContext): Repair[] {
  return faults.flatMap(({ rule, subject, message, replacements = {} }) =>
    Object.entries(replacements)
      .filter(([key]) => mayChange(fix, key))
      .map(([key, hex]) => ({
        ...keyRepair(fix.window, key, fromHex(hex), rule, message.replace(/\.$/, '')),
        fault: { subject },
      })),
  );
}

const fixNamedValues: Fixer = (fix) => namedValues(fix.chosen ?? fix.faults(COLOR_FAMILIES).filter(needsRepair), fix);

/** The fixers that choose colours, in the order in which they run. Each sees the result of those before it. */
export const COLOR_FIXERS: readonly Fixer[] = [fixLints, fixNamedValues, fixCodeContrast, fixWorkbenchContrast];

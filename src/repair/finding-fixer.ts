import type { Finding } from '../check/finding.js';
import { type FixContext, type Fixer, keyRepair } from '../check/fixer.js';
import { lintRepairs } from '../check/rules/lint/fixer.js';
import { hasShiftRepair, SHIFT_RULE, shiftRepairs } from '../check/rules/stability/fixer.js';
import { fromHex, toHex } from '../core/color/color.js';

/** Tells a finding from the others of its theme. */
export const findingId = ({ rule, subject, severity }: Finding): string => `${rule} ${severity} ${subject}`;

/**
 * Does what one finding's `fix` says, whatever its severity. It asks for nothing if that needs a person's choice. The
 * other fixers solve a whole theme at once, and so may choose other colours.
 */
export function findingFixer(finding: Finding): Fixer {
  const { rule, message: reason, color, suggestion, replacements, roles, keys = [] } = finding;
  return (fix) => {
    const { context } = fix;
    if (rule === SHIFT_RULE) return shiftRepairs(finding.occurrences ?? [finding], context);
    const setKey = ([key, to]: [string, string]): ReturnType<Fixer> =>
      [keyRepair(context, key, fromHex(to), rule, reason)].filter(({ from }) => from !== to && fix.canHold(key));
    if (replacements) return Object.entries(replacements).flatMap(setKey);
    if (suggestion && color && roles) return [{ kind: 'tokenColor', from: color, to: suggestion, roles, rule, reason }];
    const textKey = keys.find((key) => {
      const own = context.painter.workbench.get(key);
      return own && toHex(own) === color;
    });
    if (suggestion && textKey) return setKey([textKey, suggestion]);
    return lintRepairs(finding.occurrences ?? [finding], fix);
  };
}

/** Whether `findingFixer` asks for anything. The studio asks this of every finding, so shifts are not solved in full. */
export function isFixable(finding: Finding, fix: FixContext): boolean {
  if (finding.rule === SHIFT_RULE) return hasShiftRepair(finding.occurrences ?? [finding], fix.context);
  return findingFixer(finding)(fix).length > 0;
}

import { type Fault, type Finding, isError } from '../../check/finding.js';
import { matchFaults } from '../../check/identity.js';

/** Ratios are rounded to two decimals, so one may fall by this much with no change to see. */
const RATIO_SLACK = 0.02;

/**
 * The faults that show a fix to have made a theme worse: a new fault as grave as the finding, or the finding's
 * own fault with a lower ratio. Any other fault that was there before belongs to another finding, and may shift.
 */
export function harmsOf(finding: Finding, before: readonly Fault[], after: readonly Fault[]): Fault[] {
  const isGrave = (fault: Fault): boolean => isError(fault) || (fault.severity === 'warning' && !isError(finding));
  const isHarm = (fault: Fault, earlier: readonly Fault[]): boolean => {
    const own = earlier.find(({ rule, subject }) => rule === finding.rule && subject === finding.subject);
    if (own?.ratio !== undefined && (fault.ratio ?? own.ratio) < own.ratio - RATIO_SLACK) return true;
    return !earlier.some((each) => isError(each) || !isError(fault));
  };
  return [...matchFaults(before.filter(isGrave), after.filter(isGrave))].flatMap((match) =>
    isHarm(...match) ? match[0] : [],
  );
}

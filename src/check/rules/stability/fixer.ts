import { groupBy, unique } from '../../../core/lists.js';
import { roleLabel } from '../../../core/roles/roles.js';
import { listed, plural } from '../../../core/text/wording.js';
import type { CheckContext } from '../../context.js';
import type { Fault } from '../../finding.js';
import type { Fixer, RuleRepair } from '../../fixer.js';
import { stability } from './index.js';
import { measureStability, type Shift, styleText, subjectOfShift, textOf, tokensIn } from './measure.js';
import { canSteady, steadyingSelectors } from './solve.js';

export const SHIFT_RULE = 'stability/shift';

function shiftsOf(faults: readonly Fault[], context: CheckContext): Shift[] {
  const subjects = new Set(faults.map(({ subject }) => subject));
  return measureStability(context)
    .flatMap(({ shifts }) => shifts)
    .filter((shift) => shift.cause === 'avoidable' && subjects.has(subjectOfShift(shift)));
}

/** An example, then how much the rule reaches in the samples. */
function reasonFor(shifts: readonly [Shift, ...Shift[]]): Pick<RuleRepair, 'reason' | 'fault'> {
  const recorded = shifts.find(({ tally }) => !tally.server?.modelLabelled);
  const first = recorded ?? shifts[0];
  const role = roleLabel(first.meaning ?? first.serverMeaning);
  const turn = `from ${styleText(first.before)} to ${styleText(first.after)}`;
  const tokens = plural(tokensIn(shifts, 'avoidable'), recorded ? 'token' : 'model-labelled token');
  const languages = listed(unique([first, ...shifts].map(({ tally }) => tally.language)));
  return {
    reason: `the ${role} \`${textOf(first)}\` turned ${turn} when the server answered; this steadies ${tokens} in ${languages}`,
    fault: { subject: subjectOfShift(first) },
  };
}

/** One TextMate rule for each style that the tokens of these faults have once the server has answered. */
export function shiftRepairs(faults: readonly Fault[], context: CheckContext): RuleRepair[] {
  const selectors = steadyingSelectors(context, shiftsOf(faults, context));
  return [...groupBy(selectors, ({ color, font }) => `${color} ${font}`).values()].map((group) => {
    const [{ color, font, shifts }] = group;
    const others = unique(group.flatMap((each) => each.shifts)).filter((shift) => shift !== shifts[0]);
    return {
      kind: 'tokenRule',
      rule: SHIFT_RULE,
      ...reasonFor([shifts[0], ...others]),
      color,
      font,
      selectors: group
        .map(({ selector, shifts: [{ tally }] }) => ({
          selector,
          example: { stack: tally.stack, semantic: tally.semantic, language: tally.language },
        }))
        .sort((a, b) => a.selector.localeCompare(b.selector, 'en')),
    };
  });
}

/** Whether `shiftRepairs` would give a rule. It stops at the first selector that it finds. */
export const hasShiftRepair = (faults: readonly Fault[], context: CheckContext): boolean =>
  canSteady(context, shiftsOf(faults, context));

/** Shifts are warnings, so they are repaired only if the user asks for them, or makes them errors. */
export const fixShifts: Fixer = ({ context, graded, isAskedFor }) => {
  const faults = graded(stability.run(context)).filter(
    ({ rule, severity, waived }) =>
      rule === SHIFT_RULE && waived === undefined && (severity === 'error' || isAskedFor?.(rule)),
  );
  return shiftRepairs(faults, context);
};

import { groupBy } from '../../../core/lists.js';
import { listed, plural } from '../../../core/text/wording.js';
import type { CheckContext, RuleFamily } from '../../context.js';
import type { Fault } from '../../finding.js';
import { percent } from '../../percent.js';
import { causeOfGap, fixFor, isMostlyMissed } from './advice.js';
import { isOptional } from './judge.js';
import {
  type LanguageCoverage,
  measureCoverage,
  plainNote,
  plainRoleNames,
  type RoleCoverage,
  totalsByRole,
} from './measure.js';
import { GAP_WORDS } from './reason.js';

type CoverageRuleId = 'coverage/role' | 'coverage/server-token';

const hasGap = ({ missed }: RoleCoverage): boolean => missed.length > 0;

function isWarning(total: RoleCoverage, rule: CoverageRuleId): boolean {
  if (rule !== 'coverage/role' || isOptional(total.role)) return false;
  return isMostlyMissed(total) || total.missed[0]?.lookalike === 'value';
}

/** One fault for each role in `gaps`. Faults with the same cause share their fix, and are merged later. */
function roleFaults(
  context: CheckContext,
  rule: CoverageRuleId,
  gaps: readonly RoleCoverage[],
  all: readonly RoleCoverage[],
): Fault[] {
  // A fix lists only a few names, so the roles with a warning go first.
  const warningsFirst = gaps.toSorted((a, b) => Number(isWarning(b, rule)) - Number(isWarning(a, rule)));
  const causes = groupBy(warningsFirst, (total) => causeOfGap(context, total, all));
  const when = rule === 'coverage/role' ? '' : ' even with a language server';
  return [...causes].flatMap(([cause, totals]) => {
    const fix = fixFor(context, totals, all, rule === 'coverage/role' ? 'tokenColors' : 'semanticTokenColors');
    return totals.flatMap((total) => {
      const { role, tokens, covered, optional, missed } = total;
      const languages = [...new Set(missed.map(({ example }) => example.language))];
      const count = `${tokens - covered} of ${plural(isOptional(role) ? tokens + optional : tokens, 'token')}`;
      return missed.slice(0, 1).map(
        ({ gap, style, example }): Fault => ({
          rule,
          severity: isWarning(total, rule) ? 'warning' : 'info',
          subject: role,
          cause,
          message: `${role} is not covered${when} in ${listed(languages)}: ${GAP_WORDS[gap]} (${count}).`,
          fix,
          location: style.colorFrom?.rule.location ?? { file: context.theme.file, line: 1, column: 1 },
          roles: [role],
          language: languages.length === 1 ? languages[0] : undefined,
          tokens: tokens - covered,
          example,
        }),
      );
    });
  });
}

/** The percentage of a language's tokens that any rule styles, even if it looks like plain text. */
function styledByRules({ painted }: CheckContext, language: string): number {
  let [styled, all] = [0, 0];
  for (const { tally, meaning, before } of painted) {
    if (!meaning || tally.language !== language) continue;
    all += tally.tokens;
    if (before.colorFrom || before.font) styled += tally.tokens;
  }
  return percent(styled, all);
}

function minimumFault(
  context: CheckContext,
  { id, coverage, roles, tokens, covered }: LanguageCoverage,
  all: readonly RoleCoverage[],
): Fault {
  const gaps = roles.filter(hasGap);
  const note = plainNote(plainRoleNames(context));
  return {
    rule: 'coverage/minimum',
    severity: 'error',
    subject: id,
    message: `${id} is ${coverage}% covered${note}, under the minimum of ${context.thresholds.coverage}%.`,
    fix: fixFor(context, gaps, all, 'tokenColors'),
    location: { file: context.theme.file, line: 1, column: 1 },
    roles: gaps.map(({ role }) => role),
    language: id,
    tokens: tokens - covered,
    example: gaps[0]?.missed[0]?.example,
    passesByRules: context.theme.isBuilt || styledByRules(context, id) >= (context.thresholds.coverage ?? 0),
  };
}

/** If every sample is skipped, there is no coverage figure. That must not count as reaching the minimum. */
function nothingMeasured({ theme }: CheckContext, minimum: number): Fault {
  return {
    rule: 'coverage/minimum',
    severity: 'error',
    subject: 'no samples',
    message: `No sample could be read, so coverage cannot be shown to reach ${minimum}%.`,
    fix: 'See why the samples were skipped.',
    location: { file: theme.file, line: 1, column: 1 },
  };
}

export const coverage: RuleFamily = {
  rules: {
    'coverage/role':
      'Tokens of a role look like plain text, like nearly everything else or like the string around them, or a key looks like its value. A warning if that is most of the role; information otherwise, and for variables, operators and punctuation.',
    'coverage/server-token':
      'Tokens that are covered, or unscoped, before a language server answers are not covered in the role that it gives them.',
    'coverage/minimum':
      "A language's coverage is under `--min`, or the `coverage` setting. Without one, coverage never fails a check.",
  },
  run(context) {
    const languages = measureCoverage(context);
    const { coverage: minimum = 0 } = context.thresholds;
    if (languages.length === 0 && minimum > 0) return [nothingMeasured(context, minimum)];
    const totals = totalsByRole(languages.flatMap(({ roles }) => roles));
    const gaps = totals.filter(hasGap);
    const serverTotals = context.theme.semanticHighlighting
      ? totalsByRole(languages.flatMap(({ rolesWithServer }) => rolesWithServer))
      : [];
    const serverGaps = serverTotals.filter((total) => hasGap(total) && !gaps.some(({ role }) => role === total.role));
    return [
      ...languages
        .filter((language) => language.coverage < minimum)
        .map((language) => minimumFault(context, language, totals)),
      ...roleFaults(context, 'coverage/role', gaps, totals),
      ...roleFaults(context, 'coverage/server-token', serverGaps, serverTotals),
    ];
  },
};

import type { Role } from '../../../core/roles/roles.js';
import { listed, plural } from '../../../core/text/wording.js';
import { isPaletteName } from '../../../io/palettes.js';
import type { CheckContext, RuleFamily } from '../../context.js';
import type { Finding } from '../../finding.js';
import { type Gap, QUIET_ROLES } from './judge.js';
import { type LanguageCoverage, type MissedScope, measureCoverage, type RoleCoverage } from './measure.js';

export const GAP_WORDS: Readonly<Record<Gap, string>> = {
  unstyled: 'no rule styles it',
  borrowed: 'it only takes the colour of what it stands in',
  'catch-all': 'only a catch-all style reaches it',
  'like-value': 'it looks like its value',
  'like-text': 'it looks like plain text',
};

/** One role over all the languages. */
interface RoleTotal {
  tokens: number;
  missed: MissedScope[];
}

function totalsByRole(roles: readonly RoleCoverage[]): [Role, RoleTotal][] {
  const totals = new Map<Role, RoleTotal>();
  for (const { role, tokens, missed } of roles) {
    const total = totals.get(role) ?? { tokens: 0, missed: [] };
    totals.set(role, { tokens: total.tokens + tokens, missed: [...total.missed, ...missed] });
  }
  return [...totals].filter(([, { missed }]) => missed.length > 0);
}

function roleFinding({ theme }: CheckContext, role: Role, total: RoleTotal, layer: 'role' | 'server-token'): Finding[] {
  const missed = total.missed.toSorted((a, b) => b.tokens - a.tokens);
  const [worst] = missed;
  if (!worst) return [];
  const tokens = missed.reduce((sum, each) => sum + each.tokens, 0);
  const languages = [...new Set(missed.map(({ example }) => example.language))];
  const selectors = [...new Set(missed.map(({ scope, selector }) => `"${layer === 'role' ? selector : scope}"`))].slice(
    0,
    3,
  );
  const section = layer === 'role' ? 'tokenColors' : 'semanticTokenColors';
  const isMostly = 2 * tokens > total.tokens || worst.gap === 'like-value';
  const when = layer === 'role' ? '' : ' even with a language server';
  return [
    {
      rule: `coverage/${layer}`,
      severity: layer === 'role' && isMostly && !QUIET_ROLES.has(role) ? 'warning' : 'info',
      subject: role,
      message: `${role} is not covered${when} in ${listed(languages)}: ${GAP_WORDS[worst.gap]} (${tokens} of ${plural(total.tokens, 'token')}).`,
      fix: isPaletteName(theme.file)
        ? `Give "${role}" a colour of its own under "tokens".`
        : `Add a rule to ${section} for ${selectors.join(', ')}.`,
      location: worst.style.colorFrom?.rule.location ?? { file: theme.file, line: 1, column: 1 },
      roles: [role],
      language: languages.length === 1 ? languages[0] : undefined,
      tokens,
      example: worst.example,
    },
  ];
}

function minimumFinding(
  { theme }: CheckContext,
  { id, coverage, roles, tokens, covered }: LanguageCoverage,
  minimum: number,
): Finding {
  const missed = roles.filter((role) => role.missed.length > 0);
  return {
    rule: 'coverage/minimum',
    severity: 'error',
    subject: id,
    message: `${id} is ${coverage}% covered, under the minimum of ${minimum}%.`,
    fix: `Style ${listed(missed.map(({ role }) => role))}.`,
    location: { file: theme.file, line: 1, column: 1 },
    language: id,
    tokens: tokens - covered,
    example: missed[0]?.missed[0]?.example,
  };
}

/** With every sample skipped there is no figure, and that must not pass for one that is high enough. */
function nothingMeasured({ theme }: CheckContext, minimum: number): Finding {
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
      'Tokens of a role have no style of their own: no rule reaches them, only a catch-all does, they borrow the colour of what they stand in, or a key looks like its value. A warning where that is most of the role; information otherwise, and for variables, operators and punctuation.',
    'coverage/server-token': 'A language server names tokens that neither a semantic rule nor a fallback scope styles.',
    'coverage/minimum':
      "A language's coverage is under `--min`, or the `coverage` setting. Without one, coverage never fails a check.",
  },
  run(context) {
    const languages = measureCoverage(context);
    const { coverage: minimum = 0 } = context.thresholds;
    const missed = totalsByRole(languages.flatMap(({ roles }) => roles));
    const served = totalsByRole(languages.flatMap(({ missedWithServer }) => missedWithServer));
    if (languages.length === 0 && minimum > 0) return [nothingMeasured(context, minimum)];
    return [
      ...languages
        .filter((language) => language.coverage < minimum)
        .map((language) => minimumFinding(context, language, minimum)),
      ...missed.flatMap(([role, total]) => roleFinding(context, role, total, 'role')),
      ...served
        .filter(([role]) => !missed.some(([other]) => other === role))
        .flatMap(([role, total]) => roleFinding(context, role, total, 'server-token')),
    ];
  },
};

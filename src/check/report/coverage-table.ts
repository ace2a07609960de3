import { listed, plural } from '../../core/text/wording.js';
import { percentText } from '../../io/format/text-layout.js';
import type { ThemeAudit } from '../audit.js';
import { plainNote } from '../rules/coverage/measure.js';
import { type LanguageReport, type RoleReport, themeFigures } from './json.js';

export interface CoverageTable {
  headings: string[];
  rows: string[][];
  legend: string;
}

/** `coverage 98.2% in 42 languages (plain on purpose: function)` */
export function coveragePhrase(audit: ThemeAudit): string {
  const { coverage, plainRoles } = themeFigures(audit);
  const languages = audit.context.corpus.languages.length;
  if (languages === 0) return 'no sample could be read';
  return `coverage ${percentText(coverage)} in ${plural(languages, 'language')}${plainNote(plainRoles)}`;
}

/** The roles that have a figure or are plain on purpose, the least covered first. */
function rankedRoles(roles: readonly RoleReport[]): RoleReport[] {
  return roles
    .filter(({ coverage, plain }) => coverage !== undefined || plain > 0)
    .sort((a, b) => (a.coverage ?? 100) - (b.coverage ?? 100) || b.tokens - a.tokens);
}

export function roleTable(roles: readonly RoleReport[]): Omit<CoverageTable, 'legend'> {
  const hasPlain = roles.some(({ plain }) => plain > 0);
  return {
    headings: ['Role', 'Covered:', 'Tokens:', ...(hasPlain ? ['Plain on purpose:'] : [])],
    rows: rankedRoles(roles).map(({ role, coverage, tokens, plain }) => [
      role,
      percentText(coverage),
      `${tokens}`,
      ...(hasPlain ? [`${plain}`] : []),
    ]),
  };
}

/** Coverage by language as plain cells, the least covered first. The text and Markdown reports both show it. */
export function coverageTable(languages: readonly LanguageReport[]): CoverageTable {
  const hasServer = languages.some(({ coverageWithServer }) => coverageWithServer !== undefined);
  const isLabelled = languages.some(({ stability }) => stability?.modelLabelled);
  const rows = languages
    .toSorted((a, b) => a.coverage - b.coverage)
    .map(({ id, coverage, coverageWithServer, stability, tokens, unscoped, missed }) => [
      id + (stability?.modelLabelled ? '*' : ''),
      percentText(coverage),
      ...(hasServer ? [percentText(coverageWithServer), percentText(stability?.steady)] : []),
      `${tokens}`,
      `${unscoped}`,
      listed([...new Set(missed.map(({ role }) => role))]),
    ]);
  const legend = [
    'Tokens: those that count. Variables, operators and punctuation count only if they look like the string around them.',
    'Unscoped: tokens with no scope, which no theme can colour.',
    hasServer && 'Served: coverage once the language server answers. Steady: names that keep their style when it does.',
    isLabelled && '* The server tokens are model-labelled, not recorded.',
  ];
  return {
    headings: ['Language', 'Covered:', ...(hasServer ? ['Served:', 'Steady:'] : []), 'Tokens:', 'Unscoped:', 'Misses'],
    rows,
    legend: legend.filter(Boolean).join(' '),
  };
}

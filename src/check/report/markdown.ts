import { formatLocation } from '../../core/input/problem.js';
import { markdownText } from '../../core/text/escape.js';
import { plural } from '../../core/text/wording.js';
import { markdownCode, markdownTable } from '../../io/format/markdown-text.js';
import { REPORT_STAMP } from '../../io/format/stamp.js';
import { clipped, percentText } from '../../io/format/text-layout.js';
import { type Audit, hasPassed, type ThemeAudit } from '../audit.js';
import type { Finding } from '../finding.js';
import { plainNote } from '../rules/coverage/measure.js';
import { coverageTable, roleTable } from './coverage-table.js';
import { themeReport } from './json.js';
import { countsOf, verdictOf, worstFindings } from './verdict.js';

/** A job summary may hold 1 MB, so the more themes there are, the fewer findings each shows. */
const MOST_FINDINGS = { inAll: 300, perTheme: 20 } as const;

/**
 * Formats colours as code. In plain text, `#123456` needs an invisible character so that it does not link to an issue,
 * and readers would copy that character with the colour.
 */
export const withColorsAsCode = (text: string): string =>
  text
    .split(/(?<![\w#`])(#[\da-f]{6}(?:[\da-f]{2})?)\b/)
    .map((part, index) => (index % 2 ? markdownCode(part) : markdownText(part)))
    .join('');

function findingRow({ severity, rule, message, fix, waived, location, example }: Finding): string[] {
  const advice = waived === undefined ? fix : `Waived: ${waived}`;
  const code = example && markdownCode(clipped(example.source.text.slice(Math.max(0, example.column - 40)).trim(), 80));
  const text = [withColorsAsCode(message), code, advice && withColorsAsCode(advice)].filter(Boolean).join('<br>');
  return [waived === undefined ? severity : 'waived', markdownCode(rule), text, markdownCode(formatLocation(location))];
}

function folded(summary: string, body: string, isOpen = false): string {
  return `<details${isOpen ? ' open' : ''}>\n<summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

function themeSection(audit: ThemeAudit, most: number | undefined, isAlone: boolean): string[] {
  const { name, type, coverage, plainRoles, steady, languages, roles } = themeReport(audit);
  const waived = audit.findings.filter((finding) => finding.waived !== undefined);
  const shown =
    most === undefined
      ? audit.findings
      : [...worstFindings([audit], most).map(({ finding }) => finding), ...waived].slice(0, most);
  const left = audit.findings.length - shown.length;
  const { headings, rows, legend } = coverageTable(languages);
  const byRole = roleTable(roles);
  const figures = [
    countsOf(audit.findings),
    `coverage ${percentText(coverage)}${markdownText(plainNote(plainRoles))}`,
    steady !== undefined && `${percentText(steady)} of names steady`,
  ];
  return [
    `### ${hasPassed(audit) ? '✅' : '❌'} ${markdownText(name)} (${type})`,
    figures.filter(Boolean).join(' · '),
    ...(shown.length > 0 ? [markdownTable(['Severity', 'Rule', 'Finding', 'Where'], shown.map(findingRow))] : []),
    ...(left > 0
      ? [`Not shown: ${plural(left, 'more finding')}, notes included. Add \`--all\` to list everything.`]
      : []),
    folded(
      'Coverage by language',
      `${markdownTable(
        headings,
        rows.map((row) => row.map(markdownText)),
      )}\n\n${markdownText(legend)}`,
      isAlone,
    ),
    ...(byRole.rows.length > 0 ? [folded('Coverage by role', markdownTable(byRole.headings, byRole.rows))] : []),
  ];
}

/** A job summary or a pull request's comment. */
export function markdownReport(audit: Audit, { all = false }: { all?: boolean }): string {
  const { word, sentence } = verdictOf(audit);
  const most = all ? undefined : Math.min(MOST_FINDINGS.perTheme, Math.ceil(MOST_FINDINGS.inAll / audit.themes.length));
  const problems = audit.problems.map(
    ({ location, message }) =>
      `- ${location ? `${markdownCode(formatLocation(location))} ` : ''}${markdownText(message)}`,
  );
  const blocks = [
    `<!-- ${REPORT_STAMP} -->\n## Themewright`,
    `**${word}:** ${markdownText(sentence)}`,
    ...(problems.length > 0 ? [problems.join('\n')] : []),
    ...audit.themes.flatMap((theme) => themeSection(theme, most, audit.themes.length === 1)),
  ];
  return `${blocks.join('\n\n')}\n`;
}

import { formatLocation } from '../../core/input/problem.js';
import { unique } from '../../core/lists.js';
import { markdownText } from '../../core/text/escape.js';
import { plural } from '../../core/text/wording.js';
import { markdownCode, markdownTable } from '../../io/format/markdown-text.js';
import { REPORT_STAMP } from '../../io/format/stamp.js';
import { clipped, percentText } from '../../io/format/text-layout.js';
import { type Audit, hasPassed, type ThemeAudit } from '../audit.js';
import type { Finding } from '../finding.js';
import { plainNote } from '../rules/coverage/measure.js';
import { coverageTable, roleTable } from './coverage-table.js';
import { differenceOf, headlineOf, ratioRange, themeNames, themesOf, versionsOf } from './headline.js';
import { themeMeasures } from './json.js';
import { type SharedFinding, sharedFindings } from './shared-findings.js';
import { countsOf, verdictOf, worstFindings } from './verdict.js';

/** A job summary may hold 1 MB. `expanded` findings have their advice, and other errors and warnings a short row. */
const MOST = { expanded: 20, rows: 1000, places: 3 } as const;

/**
 * Formats colours as code. In plain text, `#123456` needs an invisible character so that it does not link to an issue,
 * and readers would copy that character with the colour.
 */
export const withColorsAsCode = (text: string): string =>
  text
    .split(/(?<![\w#`])(#[\da-f]{6}(?:[\da-f]{2})?)\b/)
    .map((part, index) => (index % 2 ? markdownCode(part) : markdownText(part)))
    .join('');

const adviceOf = (finding: Finding): string | undefined =>
  finding.waived === undefined ? finding.fix : `Waived: ${finding.waived}`;

/** The message, the code and the advice, then what differs in the other themes that share the finding. */
function fullText(shared: SharedFinding, themes: readonly ThemeAudit[], all: boolean): string {
  const { first, others, left } = versionsOf(shared, all);
  const [{ finding }] = first;
  const { example, message } = finding;
  const code = example && markdownCode(clipped(example.source.text.slice(Math.max(0, example.column - 40)).trim(), 80));
  const advice = adviceOf(finding);
  const who = (version: SharedFinding): string => `**${markdownText(themeNames(themesOf(version), themes))}:** `;
  const differences = others.map((version) => {
    const own = version[0].finding;
    const sentences = [differenceOf(version, finding, all), adviceOf(own) !== advice && adviceOf(own)];
    return who(version) + withColorsAsCode(sentences.filter(Boolean).join(' '));
  });
  return [
    (first.length < shared.length ? who(first) : '') + withColorsAsCode(message),
    code,
    advice && withColorsAsCode(advice),
    ...differences,
    left > 0 && `Also in ${plural(left, 'more theme')}.`,
  ]
    .filter(Boolean)
    .join('<br>');
}

function findingsTable(themes: readonly ThemeAudit[], all: boolean): string[] {
  const findings = sharedFindings(themes);
  const waived = findings.filter(([{ finding }]) => finding.waived !== undefined);
  const expanded = new Set(
    all ? findings : [...worstFindings(findings, MOST.expanded), ...waived].slice(0, MOST.expanded),
  );
  const shown = findings.filter(
    (shared, index) => expanded.has(shared) || (index < MOST.rows && shared[0].finding.severity !== 'info'),
  );
  const rowOf = (shared: SharedFinding): string[] => {
    const [{ finding }] = shared;
    const places = unique(shared.map((each) => formatLocation(each.finding.location)));
    const more = all ? 0 : places.length - MOST.places;
    return [
      finding.waived === undefined ? finding.severity : 'waived',
      markdownCode(finding.rule),
      expanded.has(shared)
        ? fullText(shared, themes, all)
        : withColorsAsCode([headlineOf(shared), ratioRange(shared)].filter(Boolean).join(': ')),
      ...(themes.length > 1 ? [markdownText(themeNames(themesOf(shared), themes))] : []),
      (more > 1
        ? [...places.slice(0, MOST.places).map(markdownCode), `and ${more} more`]
        : places.map(markdownCode)
      ).join('<br>'),
    ];
  };
  const headings = ['Severity', 'Rule', 'Finding', ...(themes.length > 1 ? ['Themes'] : []), 'Where'];
  const left = findings.length - shown.length;
  return [
    ...(shown.length > 0 ? [markdownTable(headings, shown.map(rowOf))] : []),
    ...(left > 0
      ? [`Not shown: ${plural(left, 'more finding')}, notes included. Add \`--all\` to list everything.`]
      : []),
  ];
}

function folded(summary: string, body: string, isOpen = false): string {
  return `<details${isOpen ? ' open' : ''}>\n<summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

/** A theme's figures and coverage. `findings` goes between them, for a theme that is alone in the report. */
function themeSection(audit: ThemeAudit, findings?: readonly string[]): string[] {
  const { name, type } = audit.target.theme;
  const { coverage, plainRoles, steady, languages, roles } = themeMeasures(audit);
  const { headings, rows, legend } = coverageTable(languages);
  const byRole = roleTable(roles);
  const figures = [
    countsOf(audit.findings),
    `coverage ${percentText(coverage)}${markdownText(plainNote(plainRoles))}`,
    steady !== undefined && `${percentText(steady)} of names steady`,
    audit.preset === 'essential' && 'essential preset',
  ];
  return [
    `### ${hasPassed(audit) ? '✅' : '❌'} ${markdownText(name)} (${type})`,
    figures.filter(Boolean).join(' · '),
    ...(findings ?? []),
    folded(
      'Coverage by language',
      `${markdownTable(
        headings,
        rows.map((row) => row.map(markdownText)),
      )}\n\n${markdownText(legend)}`,
      findings !== undefined,
    ),
    ...(byRole.rows.length > 0 ? [folded('Coverage by role', markdownTable(byRole.headings, byRole.rows))] : []),
  ];
}

/** A job summary or a pull request's comment. */
export function markdownReport(audit: Audit, { all = false }: { all?: boolean }): string {
  const { word, sentence } = verdictOf(audit);
  const { themes } = audit;
  const findings = findingsTable(themes, all);
  const problems = audit.problems.map(
    ({ location, message }) =>
      `- ${location ? `${markdownCode(formatLocation(location))} ` : ''}${markdownText(message)}`,
  );
  const blocks = [
    `<!-- ${REPORT_STAMP} -->\n## Themewright`,
    `**${word}:** ${markdownText(sentence)}`,
    ...(problems.length > 0 ? [problems.join('\n')] : []),
    ...(themes.length === 1 ? [] : findings),
    ...themes.flatMap((theme) => themeSection(theme, themes.length === 1 ? findings : undefined)),
  ];
  return `${blocks.join('\n\n')}\n`;
}

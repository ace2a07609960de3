import { formatLocation, type Location } from '../../core/input/problem.js';
import { groupBy } from '../../core/lists.js';
import { printable } from '../../core/text/printable.js';
import { pathInRepository } from '../../io/paths.js';
import type { Audit, ThemeAudit } from '../audit.js';
import { themeNames, themesOf, versionsOf } from './headline.js';
import { type SharedFinding, sharedFindings } from './shared-findings.js';
import { verdictOf } from './verdict.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'notice' } as const;

const MOST_DETAILS = 20;

// The runner also looks for its older `##[command]` form, anywhere in a line.
const escapeData = (text: string): string => printable(text).replaceAll('%', '%25').replaceAll('##[', '## [');
const escapeProperty = (text: string): string => escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

function annotation(level: string, title: string, message: readonly string[], location?: Partial<Location>): string {
  const { file, line, endLine, column, endColumn } = location ?? {};
  // GitHub takes columns only for an annotation on one line.
  const columns = (endLine ?? line) === line && { col: column, endColumn };
  const properties = Object.entries({ file: file && pathInRepository(file), line, endLine, ...columns, title });
  const listed = properties.flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${escapeProperty(String(value))}`,
  );
  return `::${level} ${listed.join(',')}::${message.map(escapeData).join('%0A')}`;
}

/** One annotation for each place. Themes that have the same finding on the same line share it. */
function annotationsOf(shared: SharedFinding, themes: readonly ThemeAudit[]): string[] {
  const { first, others } = versionsOf(shared, true);
  const places = [first, ...others].flatMap((version) => [
    ...groupBy(version, ({ finding }) => formatLocation(finding.location)).values(),
  ]);
  return places.map((place) => {
    const { severity, rule, message, fix, location, details = [] } = place[0].finding;
    const text = [fix ? `${message} ${fix}` : message, ...details.slice(0, MOST_DETAILS)];
    return annotation(LEVELS[severity], `${rule} (${themeNames(themesOf(place), themes)})`, text, location);
  });
}

/**
 * Workflow commands, which GitHub Actions shows as annotations. It shows only ten of each level, so the worst come
 * first, and a finding's repeats in sibling themes come last.
 */
export function githubReport(audit: Audit, { all = false }: { all?: boolean }): string {
  const { word, sentence } = verdictOf(audit);
  const annotations = sharedFindings(audit.themes)
    .filter(([{ finding }]) => all || finding.severity !== 'info')
    .map((shared) => annotationsOf(shared, audit.themes));
  const findings = [
    ...annotations.flatMap((each) => each.slice(0, 1)),
    ...annotations.flatMap((each) => each.slice(1)),
  ];
  const problems = audit.problems.map(({ message, location }) =>
    annotation('error', 'Unreadable target', [message], location),
  );
  return `${[`${word}: ${escapeData(sentence)}`, ...problems, ...findings].join('\n')}\n`;
}

import { printable } from '../../core/text/printable.js';
import { listed, plural } from '../../core/text/wording.js';
import { percentText, type TextOptions, textTable, wrapped } from '../../io/format/text-layout.js';
import type { Audit, ThemeAudit } from '../audit.js';
import { measureCoverage } from '../rules/coverage/measure.js';
import { GAP_WORDS } from '../rules/coverage/reason.js';
import { codeLines } from './code-line.js';
import { coverageTable, roleTable } from './coverage-table.js';
import { type ThemeMeasures, themeMeasures } from './json.js';
import { sharedFindings } from './shared-findings.js';
import { figuresLines, verdictLines } from './text.js';
import { findingLines } from './text-finding.js';
import { listLines, restLines } from './text-list.js';

const MOST_FINDINGS = 5;
const MOST_ROLES = 8;

/** The roles that miss most tokens, in one sentence. With `--all`, a table of every role. */
function roleLines({ roles, plainRoles }: ThemeMeasures, options: TextOptions): string[] {
  const { headings, rows } = roleTable(roles);
  if (rows.length === 0) return [];
  if (options.all) return ['', ...textTable(headings, rows, options)];
  const gaps = roles.filter(({ coverage = 100 }) => coverage < 100);
  const whole = roles.filter(({ coverage }) => coverage === 100).length;
  const figures = gaps.map(({ role, coverage }) => `${role} ${percentText(coverage)}`);
  const parts = [
    listed(figures, MOST_ROLES),
    whole > 0 && `${plural(whole, 'role')} at 100%`,
    plainRoles.length > 0 && `plain on purpose: ${plainRoles.join(', ')}`,
  ].filter(Boolean);
  return parts.length > 0 ? ['', ...wrapped(`By role: ${parts.join('; ')}.`, '  ', options.columns ?? 100)] : [];
}

/** Every scope that is missed, language by language, each with its line. */
function everyMiss({ context }: ThemeAudit, options: TextOptions): string[] {
  const { ansi, columns } = options;
  return measureCoverage(context).flatMap(({ id, roles }) => {
    const lines = roles.flatMap(({ role, missed }) =>
      missed.flatMap(({ scope, gap, tokens, example }) => [
        ...wrapped(`${role}, as ${printable(scope)}: ${GAP_WORDS[gap]} (${plural(tokens, 'token')})`, '  ', columns),
        ...codeLines(example, context.painter, options, { layer: 'before' }),
      ]),
    );
    return lines.length > 0 ? ['', ansi.emphasize('strong', `Missed in ${printable(id)}`), ...lines] : [];
  });
}

/** The worst findings in full. Errors beyond these get a line each. */
function findingsOf({ themes }: Audit, options: TextOptions): string[] {
  const all = sharedFindings(themes);
  const shown = options.all ? all : all.slice(0, MOST_FINDINGS);
  const errors = all.slice(shown.length).filter(([{ finding }]) => finding.severity === 'error');
  const rest = all.slice(shown.length + errors.length);
  return [
    ...shown.flatMap((shared) => ['', ...findingLines(shared, themes, options)]),
    ...listLines('More errors', errors, themes, options),
    ...(shown.length < all.length ? restLines(rest, 'Add --all to see everything.', options) : []),
  ];
}

/** The coverage report for a terminal: a table by language, the figures by role, then what is missed. */
export function coverageReport(audit: Audit, options: TextOptions): string {
  const { ansi, columns } = options;
  const firstWithFigures = new Map<string, string>();
  const sections = audit.themes.flatMap((theme) => {
    const name = printable(theme.target.theme.name);
    const title = audit.themes.length > 1 ? ['', ansi.emphasize('strong', name)] : [];
    const report = themeMeasures(theme);
    const { headings, rows, legend } = coverageTable(report.languages);
    const table = textTable(
      headings,
      rows.map((row) => row.map(printable)),
      options,
    );
    const measured = JSON.stringify([table, report.languages.map(({ missed }) => missed)]);
    const sameAs = firstWithFigures.get(measured);
    if (sameAs === undefined) firstWithFigures.set(measured, name);
    const legendLines = wrapped(legend, '  ', columns ?? 100).map((line) => ansi.emphasize('dim', line));
    const body =
      sameAs === undefined ? ['', ...table, '', ...legendLines] : [`  In every language, the same as ${sameAs}.`];
    // With only one language, the list of misses is short enough to show in full.
    const isWhole = options.all || theme.context.corpus.languages.length === 1;
    return [
      ...title,
      ...figuresLines(theme, options),
      ...body,
      ...roleLines(report, options),
      ...(isWhole && sameAs === undefined ? everyMiss(theme, options) : []),
    ];
  });
  return `${[...verdictLines(audit, options), ...sections, ...findingsOf(audit, options)].join('\n')}\n`;
}

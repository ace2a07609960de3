import { printable } from '../../core/text/printable.js';
import { plural } from '../../core/text/wording.js';
import { type TextOptions, textTable, wrapped } from '../../io/format/text-layout.js';
import type { Audit, ThemeAudit } from '../audit.js';
import { GAP_WORDS } from '../rules/coverage/index.js';
import { measureCoverage } from '../rules/coverage/measure.js';
import { codeLines } from './code-line.js';
import { coverageTable } from './coverage-table.js';
import { themeReport } from './json.js';
import { figuresLines, restLines, verdictLines } from './text.js';
import { findingLines } from './text-finding.js';

const MOST_FINDINGS = 5;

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

function detailLines(audit: ThemeAudit, options: TextOptions): string[] {
  // With one language there is room for the whole list.
  const isWhole = options.all || audit.context.corpus.languages.length === 1;
  const shown = options.all ? audit.findings : audit.findings.slice(0, MOST_FINDINGS);
  return [
    ...shown.flatMap((finding) => ['', ...findingLines(finding, audit, options)]),
    ...(isWhole ? everyMiss(audit, options) : []),
    ...restLines(audit.findings.slice(shown.length), options),
  ];
}

/** The coverage report for a terminal: a table by language, then what is missed. */
export function coverageReport(audit: Audit, options: TextOptions): string {
  const { ansi, columns } = options;
  const firstWithTable = new Map<string, string>();
  const sections = audit.themes.flatMap((theme) => {
    const name = printable(theme.target.theme.name);
    const title = audit.themes.length > 1 ? ['', ansi.emphasize('strong', name)] : [];
    const { headings, rows, legend } = coverageTable(themeReport(theme).languages);
    const table = textTable(
      headings,
      rows.map((row) => row.map(printable)),
      options,
    );
    const twin = firstWithTable.get(table.join());
    if (twin === undefined) firstWithTable.set(table.join(), name);
    const legendLines = wrapped(legend, '  ', columns ?? 100).map((line) => ansi.emphasize('dim', line));
    const body =
      twin === undefined ? ['', ...table, '', ...legendLines] : [`  In every language, the same as ${twin}.`];
    return [...title, ...figuresLines(theme, options), ...body, ...detailLines(theme, options)];
  });
  return `${[...verdictLines(audit, options), ...sections].join('\n')}\n`;
}

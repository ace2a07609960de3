import type { Location } from '../../core/input/problem.js';
import { printable } from '../../core/text/printable.js';
import { pathInRepository } from '../../io/paths.js';
import type { Audit } from '../audit.js';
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

/** Workflow commands, which GitHub Actions shows as annotations. It shows only ten of each level, so the worst come first. */
export function githubReport(audit: Audit, { all = false }: { all?: boolean }): string {
  const { word, sentence } = verdictOf(audit);
  const findings = audit.themes.flatMap(({ target, findings }) =>
    findings
      .filter(({ severity }) => all || severity !== 'info')
      .map(({ severity, rule, message, fix, location, details = [] }) =>
        annotation(
          LEVELS[severity],
          `${rule} (${target.theme.name})`,
          [fix ? `${message} ${fix}` : message, ...details.slice(0, MOST_DETAILS)],
          location,
        ),
      ),
  );
  const problems = audit.problems.map(({ message, location }) =>
    annotation('error', 'Unreadable target', [message], location),
  );
  return `${[`${word}: ${escapeData(sentence)}`, ...problems, ...findings].join('\n')}\n`;
}

import type { ThemeAudit } from '../../../check/audit.js';
import { type LanguageCoverage, measureCoverage, type RoleCoverage } from '../../../check/rules/coverage/measure.js';
import { ROLE_NAMES } from '../../../core/roles/roles.js';
import { visibleText } from '../../../core/text/escape.js';
import { listed, plural } from '../../../core/text/wording.js';
import type { Cell, Grid } from '../page-data.js';
import type { PageSamples } from '../page-samples.js';
import { namesOf } from '../pieces.js';

function cellOf(
  audit: ThemeAudit,
  pageSamples: PageSamples,
  language: string,
  { role, tokens, covered, missed }: RoleCoverage,
): Cell {
  const counted = `${language}, ${role}: ${covered} of ${plural(tokens, 'token')} covered.`;
  const [worst] = missed;
  if (!worst) return { text: '✓', verdict: 'pass', detail: counted };
  return {
    text: String(Math.floor((100 * covered) / tokens)),
    verdict: covered === 0 ? 'error' : 'warning',
    detail: visibleText(`${counted} Missed: ${listed(missed.map(({ scope, gap }) => `${scope} (${gap})`))}.`),
    link: { place: pageSamples.locate(audit.samples, worst.example), semantic: false },
  };
}

/** Languages by roles. A cell that is not whole links to the commonest token that it misses. */
export function coverageGrid(audit: ThemeAudit, pageSamples: PageSamples): Grid {
  const languages = measureCoverage(audit.context);
  const columns = ROLE_NAMES.filter((name) => languages.some(({ roles }) => roles.some(({ role }) => role === name)));
  const rowOf = ({ id, coverage, roles }: LanguageCoverage): Grid['rows'][number] => {
    const label = namesOf({ file: '', language: id }).language;
    const cells = columns.map((name) => roles.find(({ role }) => role === name));
    return {
      label,
      note: `${coverage}%`,
      cells: cells.map((role) => (role ? cellOf(audit, pageSamples, label, role) : null)),
    };
  };
  return { columns, rows: languages.map(rowOf).sort((a, b) => a.label.localeCompare(b.label, 'en')) };
}

import type { ThemeAudit } from '../../check/audit.js';
import { isOptional } from '../../check/rules/coverage/judge.js';
import {
  type LanguageCoverage,
  measureCoverage,
  plainNote,
  type RoleCoverage,
} from '../../check/rules/coverage/measure.js';
import { ROLE_NAMES } from '../../core/roles/roles.js';
import { visibleText } from '../../core/text/escape.js';
import { listed, plural } from '../../core/text/wording.js';
import { namesOf } from '../../window/pieces.js';
import type { Cell, Grid } from '../page/page-data.js';
import type { PageSamples } from '../page/page-samples.js';

function cellOf(
  audit: ThemeAudit,
  pageSamples: PageSamples,
  language: string,
  { role, tokens, covered, optional, plain, missed }: RoleCoverage,
): Cell | null {
  const onPurpose = `${plural(plain, 'token')} plain on purpose.`;
  if (tokens === 0)
    return plain > 0 ? { text: 'plain', verdict: 'pass', detail: `${language}, ${role}: ${onPurpose}` } : null;
  // For an optional role, `tokens` counts only the gaps, and `optional` counts the other tokens.
  const [good, all] = isOptional(role) ? [optional, optional + tokens] : [covered, tokens];
  const counted = `${language}, ${role}: ${good} of ${plural(all, 'token')} covered.${plain > 0 ? ` ${onPurpose}` : ''}`;
  const [worst] = missed;
  if (!worst) return { text: '✓', verdict: 'pass', detail: counted };
  return {
    text: String(Math.floor((100 * good) / all)),
    verdict: good === 0 ? 'error' : 'warning',
    detail: visibleText(`${counted} Missed: ${listed(missed.map(({ scope, gap }) => `${scope} (${gap})`))}.`),
    link: { place: pageSamples.locate(audit.samples, worst.example), semantic: false },
  };
}

/** Rows are languages and columns are roles. A cell under 100% links to the commonest token that it misses. */
export function coverageGrid(audit: ThemeAudit, pageSamples: PageSamples): Grid {
  const languages = measureCoverage(audit.context);
  const shown = new Set(
    languages.flatMap(({ roles }) => roles.filter(({ tokens, plain }) => tokens + plain > 0).map(({ role }) => role)),
  );
  const columns = ROLE_NAMES.filter((name) => shown.has(name));
  const rowOf = ({ id, coverage, roles }: LanguageCoverage): Grid['rows'][number] => {
    const label = namesOf({ file: '', language: id }).language;
    const cells = columns.map((name) => roles.find(({ role }) => role === name));
    return {
      label,
      note: `${coverage}%${plainNote(roles.filter(({ plain }) => plain > 0).map(({ role }) => role))}`,
      cells: cells.map((role) => (role ? cellOf(audit, pageSamples, label, role) : null)),
    };
  };
  return { columns, rows: languages.map(rowOf).sort((a, b) => a.label.localeCompare(b.label, 'en')) };
}

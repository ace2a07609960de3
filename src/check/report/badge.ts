import { escapeHtml } from '../../core/text/escape.js';
import { plural } from '../../core/text/wording.js';
import { REPORT_STAMP } from '../../io/format/stamp.js';
import type { Audit } from '../audit.js';
import { plainNote } from '../rules/coverage/measure.js';
import { themeFigures } from './json.js';

/** The lowest percentage for each colour of the badge. White text reaches 4.5:1 on all of these colours. */
const GRADES = [
  [95, '#2b7d36'],
  [85, '#627a14'],
  [70, '#9a6700'],
  [0, '#c0362c'],
] as const;

const LABEL = 'theme coverage';
const LABEL_WIDTH = 100;

/** An SVG badge with the coverage of the least covered theme, and the roles that any theme leaves plain on purpose. */
export function badgeReport({ themes }: Audit): string {
  const figures = themes.map(themeFigures);
  const coverage = Math.min(...figures.map((each) => each.coverage));
  const plainRoles = [...new Set(figures.flatMap((each) => each.plainRoles))];
  const value = `${coverage}%${plainRoles.length > 0 ? `, ${plural(plainRoles.length, 'role')} plain` : ''}`;
  const title = escapeHtml(`${LABEL}: ${coverage}%${plainNote(plainRoles)}`);
  const valueWidth = 16 + 7 * value.length;
  const width = LABEL_WIDTH + valueWidth;
  const color = GRADES.find(([from]) => coverage >= from)?.[1];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" role="img" aria-label="${title}">
<!-- ${REPORT_STAMP} -->
<title>${title}</title>
<clipPath id="corners"><rect width="${width}" height="20" rx="3"/></clipPath>
<g clip-path="url(#corners)"><rect width="${LABEL_WIDTH}" height="20" fill="#555"/><rect x="${LABEL_WIDTH}" width="${valueWidth}" height="20" fill="${color}"/></g>
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11" text-anchor="middle">
<text x="${LABEL_WIDTH / 2}" y="14">${LABEL}</text><text x="${LABEL_WIDTH + valueWidth / 2}" y="14">${value}</text>
</g>
</svg>
`;
}

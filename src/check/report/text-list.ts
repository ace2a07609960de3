/** The parts of the terminal report that give a finding one line, or less. */
import { formatLocation, type Location } from '../../core/input/problem.js';
import { groupBy, unique } from '../../core/lists.js';
import { printable } from '../../core/text/printable.js';
import { listed, plural } from '../../core/text/wording.js';
import { clipped, type TextOptions, wrapped } from '../../io/format/text-layout.js';
import type { ThemeAudit } from '../audit.js';
import { firstNames, headlineOf, namesOf, ratioRange, themeNames, themesOf } from './headline.js';
import type { SharedFinding, ThemeFinding } from './shared-findings.js';

/** The width that a list of names may fill where lines do not wrap. */
const USUAL_COLUMNS = 100;
const MOST_RULES = 5;

/** `text` after `start`. Its later lines start under its first. */
function hanging(start: string, text: string, columns: number | undefined): string[] {
  const [first = '', ...rest] = wrapped(printable(text), ' '.repeat(start.length), columns);
  return [start + first.slice(start.length), ...rest];
}

/** Whether no line of the theme is to blame. The finding then points at the background, or at the start of the file. */
function isUnset({ audit, finding: { location, defaults } }: ThemeFinding): boolean {
  const background = audit.target.theme.colors.get('editor.background')?.location;
  const isAt = (other: Location | undefined): boolean =>
    other !== undefined && formatLocation(other) === formatLocation(location);
  return isAt({ ...location, line: 1, column: 1 }) || (defaults !== undefined && isAt(background));
}

/** The line in `file`, and a note on the places that the reader would not find from that line. */
function placeOf(shared: SharedFinding, file: string): { line: string; note: string } {
  const places = shared.filter((each) => !isUnset(each)).map(({ finding }) => finding.location);
  const [first] = places;
  if (!first || (first.file !== file && isUnset(shared[0])))
    return { line: shared[0].finding.defaults ? 'unset' : '', note: '' };
  if (first.file !== file) return { line: '', note: `, at ${formatLocation(first)}` };
  const [line = '', ...others] = unique(places.flatMap((each) => (each.file === file ? `${each.line}` : [])));
  return { line, note: others.length > 0 ? `; also line${others.length > 1 ? 's' : ''} ${listed(others)}` : '' };
}

/** A line for each finding, under a heading for each set of themes. The widest set comes first. */
export function listLines(
  title: string,
  findings: readonly SharedFinding[],
  themes: readonly ThemeAudit[],
  { ansi, columns }: TextOptions,
): string[] {
  const sets = [...groupBy(findings, (shared) => themeNames(themesOf(shared), themes))];
  const firstTheme = ([{ audit }]: SharedFinding): number => themes.indexOf(audit);
  sets.sort(([, [a]], [, [b]]) => b.length - a.length || firstTheme(a) - firstTheme(b));
  return sets.flatMap(([names, group]) => {
    const { file } = group[0][0].finding.location;
    const rows = group.map((shared) => ({ shared, ratio: ratioRange(shared), ...placeOf(shared, file) }));
    const widthOf = (column: 'line' | 'ratio'): number => Math.max(...rows.map((row) => row[column].length));
    const heading = wrapped(printable(title + (themes.length > 1 ? ` in ${names}` : '')), '', columns);
    const legend = printable(`(lines of ${file})`);
    const lines = heading.map((line) => ansi.emphasize('strong', line));
    const fits = heading.length === 1 && wrapped(`${heading[0]} ${legend}`, '', columns).length === 1;
    return [
      '',
      ...(fits ? [`${lines[0]} ${ansi.emphasize('dim', legend)}`] : [...lines, ansi.emphasize('dim', legend)]),
      ...rows.flatMap(({ shared, ratio, line, note }) => {
        const cells = [line.padStart(widthOf('line')), ratio.padStart(widthOf('ratio'))].filter(Boolean);
        const rule = ratio ? '' : `${shared[0].finding.rule}: `;
        return hanging(['', ...cells, ''].join('  '), rule + headlineOf(shared) + note, columns);
      }),
    ];
  });
}

/** As many of the names as fit in `width`, and at least one. */
function fitted(names: readonly string[], width: number): string {
  let count = 1;
  while (count < names.length && firstNames(names, count + 1).length <= width) count++;
  return firstNames(names, count);
}

/** A line for each of the commonest rules: how many warnings it has, and what the worst are about. */
export function warningSummary(warnings: readonly SharedFinding[], { ansi, columns }: TextOptions): string[] {
  const rules = [...groupBy(warnings, ([{ finding }]) => finding.rule)].sort(([, a], [, b]) => b.length - a.length);
  const rare = rules.length > MOST_RULES + 1 ? rules.splice(MOST_RULES) : [];
  const ruleWidth = Math.max(...rules.map(([rule]) => rule.length));
  const width = columns ?? USUAL_COLUMNS;
  const rowOf = (count: number, rule: string, names: readonly string[]): string => {
    const start = `  ${`${count}`.padStart(`${warnings.length}`.length)}  ${rule.padEnd(ruleWidth)}  `;
    return clipped(start + fitted(names.map(printable), width - start.length), width);
  };
  const rows = rules.map(([rule, group]) =>
    rowOf(group.length, rule, unique(group.flatMap(([{ finding }]) => namesOf(finding)))),
  );
  const others = rare.map(([rule]) => rule);
  if (others.length > 0) rows.push(rowOf(rare.flatMap(([, group]) => group).length, 'others', others));
  return ['', ansi.emphasize('strong', 'Warnings by rule'), ...rows];
}

/** Says what a report left out, and how to see it. */
export function restLines(rest: readonly SharedFinding[], advice: string, { ansi, columns }: TextOptions): string[] {
  const kinds = groupBy(rest, ([{ finding }]) => (finding.severity === 'info' ? 'note' : finding.severity));
  const counts = [...kinds].map(([kind, group]) => plural(group.length, kind));
  const text = `${counts.length > 0 ? `Not shown: ${listed(counts)}. ` : ''}${advice}`;
  return ['', ...wrapped(text, '', columns).map((line) => ansi.emphasize('dim', line))];
}

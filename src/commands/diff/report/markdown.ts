import { formatLocation } from '../../../core/input/problem.js';
import { markdownText } from '../../../core/text/escape.js';
import { plural } from '../../../core/text/wording.js';
import { markdownCode, markdownTable } from '../../../io/format/markdown-text.js';
import { REPORT_STAMP } from '../../../io/format/stamp.js';
import { clipped } from '../../../io/format/text-layout.js';
import { describeStyle } from '../../explain/rule-reference.js';
import type { Cause, DiffReport, StyleChange, ThemeDiff, TokenChange, WorkbenchChange } from '../changes.js';
import {
  causeText,
  diffVerdict,
  type FindingNews,
  findingNews,
  lineupNotes,
  loneTheme,
  newsSummary,
  reachText,
  settingNotes,
  sidesText,
  themeSummary,
  themeTitle,
} from './wording.js';

/** A comment on a pull request may hold 65,536 characters, so the more themes there are, the fewer rows each shows. */
const MOST = { rowsInAll: 30, rows: 15, inCell: 3 } as const;
const LONGEST_TEXT = 200;

interface RowLimits {
  rows: number;
  inCell: number;
}

const text = (value: string): string => markdownText(clipped(value, LONGEST_TEXT));
const code = (value: string): string => markdownCode(clipped(value, LONGEST_TEXT));

function causeCell(cause: Cause): string {
  return [text(causeText(cause)), cause.location && code(formatLocation(cause.location))].filter(Boolean).join('<br>');
}

function cellOf<Item>(items: readonly Item[], most: number, line: (item: Item) => string): string {
  const rest = items.length > most ? [`and ${items.length - most} more`] : [];
  return [...items.slice(0, most).map(line), ...rest].join('<br>');
}

function exampleCell({ example }: StyleChange): string {
  const start = example.column - 1;
  const token = code(clipped(example.text.slice(start, start + example.length), 30));
  return `${token} in ${code(clipped(example.text.slice(Math.max(0, start - 30)).trim(), 70))}`;
}

function tokenRow(change: TokenChange, { inCell }: RowLimits): string[] {
  const { cause, styles } = change;
  const looks = (style: StyleChange): string =>
    `${code(describeStyle(style.old))} → ${code(describeStyle(style.new))}${styles.length > 1 ? ` (${style.tokens})` : ''}`;
  return [
    causeCell(cause),
    cellOf(styles, inCell, looks),
    text(reachText(change)),
    styles.slice(0, 1).map(exampleCell).join(),
  ];
}

function workbenchRow({ cause, keys }: WorkbenchChange, { inCell }: RowLimits): string[] {
  const color = (hex: string | null): string => (hex ? code(hex) : 'none');
  return [
    causeCell(cause),
    String(keys.length),
    cellOf(keys, inCell, (change) => `${code(change.key)} ${color(change.old)} → ${color(change.new)}`),
  ];
}

function findingRow({ label, finding: { severity, rule, message, location }, note }: FindingNews): string[] {
  return [
    `${label} ${severity}`,
    code(rule),
    [message, note].flatMap((part) => (part ? text(part) : [])).join(' '),
    code(formatLocation(location)),
  ];
}

function section<Item>(
  title: string,
  headings: string[],
  items: readonly Item[],
  room: RowLimits,
  row: (item: Item, room: RowLimits) => string[],
): string[] {
  if (items.length === 0) return [];
  const rows = items.slice(0, room.rows).map((item) => row(item, room));
  const left = items.length - rows.length;
  return [
    `**${title}**`,
    ...(rows.length > 0 ? [markdownTable(headings, rows)] : []),
    ...(left > 0 ? [`Not shown: ${plural(left, 'more row')}. Add \`--all\` to list everything.`] : []),
  ];
}

function themeSection(theme: ThemeDiff, room: RowLimits, isAlone: boolean): string[] {
  const news = findingNews(theme.findings);
  const title = `### ${text(themeTitle(theme))}`;
  return [
    title,
    ...(isAlone ? [] : [`Changed: ${themeSummary(theme)}.`]),
    ...settingNotes(theme),
    ...section('Tokens', ['Cause', 'Old → new', 'Reach', 'Example'], theme.tokens, room, tokenRow),
    ...section('Workbench', ['Cause', 'Keys:', 'Old → new'], theme.workbench, room, workbenchRow),
    ...section(`Findings: ${newsSummary(news)}`, ['Change', 'Rule', 'Finding', 'Where'], news, room, findingRow),
  ];
}

/** A pull request's comment, or a job summary. */
export function diffMarkdown(report: DiffReport, { all = false }: { all?: boolean }): string {
  const { word, sentence } = diffVerdict(report);
  const sides = sidesText(report);
  const changed = report.themes.filter((theme) => theme.changed);
  const room = all
    ? { rows: Number.POSITIVE_INFINITY, inCell: Number.POSITIVE_INFINITY }
    : { rows: Math.min(MOST.rows, Math.floor(MOST.rowsInAll / changed.length)), inCell: MOST.inCell };
  const isAlone = loneTheme(report) !== undefined;
  const blocks = [
    `<!-- ${REPORT_STAMP} -->\n## Themewright: before and after`,
    `**${word}:** ${text(sentence)}`,
    `Compared ${code(sides.old)} → ${code(sides.new)}`,
    ...lineupNotes(report).map(markdownText),
    ...changed.flatMap((theme) => themeSection(theme, room, isAlone)),
  ];
  return `${blocks.join('\n\n')}\n`;
}

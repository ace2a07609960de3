import { withColorsAsCode } from '../../../check/report/markdown.js';
import type {
  Cause,
  DiffReport,
  StyleChange,
  ThemeDiff,
  TokenChange,
  WorkbenchChange,
} from '../../../compare/changes.js';
import { formatLocation } from '../../../core/input/problem.js';
import { markdownText } from '../../../core/text/escape.js';
import { plural } from '../../../core/text/wording.js';
import { describeStyle } from '../../../explain/rule-reference.js';
import { markdownCode, markdownTable } from '../../../io/format/markdown-text.js';
import { REPORT_STAMP } from '../../../io/format/stamp.js';
import { clipped } from '../../../io/format/text-layout.js';
import {
  affectedText,
  causeText,
  diffVerdict,
  type FindingUpdate,
  findingUpdates,
  settingNotes,
  sidesText,
  singleTheme,
  themeListNotes,
  themeSummary,
  themeTitle,
  updatesSummary,
} from './wording.js';

/** A comment on a pull request may hold 65,536 characters, so the more themes there are, the fewer rows each shows. */
const MAX = { totalRows: 30, rows: 15, inCell: 3 } as const;
const MAX_TEXT_LENGTH = 200;

interface RowLimits {
  rows: number;
  inCell: number;
}

const text = (value: string): string => withColorsAsCode(clipped(value, MAX_TEXT_LENGTH));
const code = (value: string): string => markdownCode(clipped(value, MAX_TEXT_LENGTH));

function causeCell(cause: Cause): string {
  return [text(causeText(cause)), cause.location && code(formatLocation(cause.location))].filter(Boolean).join('<br>');
}

function cellOf<Item>(items: readonly Item[], limit: number, line: (item: Item) => string): string {
  const rest = items.length > limit ? [`and ${items.length - limit} more`] : [];
  return [...items.slice(0, limit).map(line), ...rest].join('<br>');
}

function exampleCell({ example }: StyleChange): string {
  const start = example.column - 1;
  const token = code(clipped(example.text.slice(start, start + example.length), 30));
  return `${token} in ${code(clipped(example.text.slice(Math.max(0, start - 30)).trim(), 70))}`;
}

function tokenRow(change: TokenChange, { inCell }: RowLimits): string[] {
  const { cause, styles } = change;
  const stylePair = (style: StyleChange): string =>
    `${code(describeStyle(style.old))} → ${code(describeStyle(style.new))}${styles.length > 1 ? ` (${style.tokens})` : ''}`;
  return [
    causeCell(cause),
    cellOf(styles, inCell, stylePair),
    text(affectedText(change)),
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

function findingRow({ label, finding: { severity, rule, message, location }, note }: FindingUpdate): string[] {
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
  limits: RowLimits,
  row: (item: Item, limits: RowLimits) => string[],
): string[] {
  if (items.length === 0) return [];
  const rows = items.slice(0, limits.rows).map((item) => row(item, limits));
  const hidden = items.length - rows.length;
  return [
    `**${title}**`,
    ...(rows.length > 0 ? [markdownTable(headings, rows)] : []),
    ...(hidden > 0 ? [`Not shown: ${plural(hidden, 'more row')}. Add \`--all\` to list everything.`] : []),
  ];
}

function themeSection(theme: ThemeDiff, limits: RowLimits, isSingle: boolean): string[] {
  const updates = findingUpdates(theme.findings);
  const title = `### ${text(themeTitle(theme))}`;
  return [
    title,
    ...(isSingle ? [] : [`Changed: ${themeSummary(theme)}.`]),
    ...settingNotes(theme),
    ...section('Tokens', ['Cause', 'Old → new', 'Affects', 'Example'], theme.tokens, limits, tokenRow),
    ...section('Workbench', ['Cause', 'Keys:', 'Old → new'], theme.workbench, limits, workbenchRow),
    ...section(
      `Findings: ${updatesSummary(updates)}`,
      ['Change', 'Rule', 'Finding', 'Where'],
      updates,
      limits,
      findingRow,
    ),
  ];
}

/** A pull request's comment, or a job summary. */
export function diffMarkdown(report: DiffReport, { all = false }: { all?: boolean }): string {
  const { word, sentence } = diffVerdict(report);
  const sides = sidesText(report);
  const changed = report.themes.filter((theme) => theme.changed);
  const limits = all
    ? { rows: Number.POSITIVE_INFINITY, inCell: Number.POSITIVE_INFINITY }
    : { rows: Math.min(MAX.rows, Math.floor(MAX.totalRows / changed.length)), inCell: MAX.inCell };
  const isSingle = singleTheme(report) !== undefined;
  const blocks = [
    `<!-- ${REPORT_STAMP} -->\n## Themewright: before and after`,
    `**${word}:** ${text(sentence)}`,
    `Compared ${code(sides.old)} → ${code(sides.new)}`,
    ...themeListNotes(report).map(markdownText),
    ...changed.flatMap((theme) => themeSection(theme, limits, isSingle)),
  ];
  return `${blocks.join('\n\n')}\n`;
}

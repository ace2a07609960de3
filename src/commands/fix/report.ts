import { countsOf } from '../../check/report/verdict.js';
import { isHex, toHex } from '../../core/color/color.js';
import { formatLocation } from '../../core/input/problem.js';
import { printable } from '../../core/text/printable.js';
import { listed, plural } from '../../core/text/wording.js';
import { clipped, type TextOptions, wrapped } from '../../io/format/text-layout.js';
import type { Fix } from './fix.js';
import type { FixChange, FixResult } from './result.js';

const HEADINGS: readonly (readonly [string, (change: FixChange) => boolean])[] = [
  ['Colours of code', ({ kind }) => kind === 'tokenColor'],
  ['Highlights and keys for code', ({ kind, rule }) => kind === 'key' && rule === 'contrast/code'],
  ['The workbench', ({ rule }) => rule === 'contrast/workbench' || rule === 'contrast/terminal'],
  ['Lints', ({ rule }) => rule.startsWith('lint/')],
];
const HEX_WIDTH = '#rrggbbaa'.length;

/** `Fixed Nord: 31 changes in nord.json. Now check passes, with 12 warnings.` */
export function fixVerdict({ passed, dryRun, files, changes, themes }: FixResult): string {
  const names = themes.length === 1 ? (themes[0]?.name ?? '') : plural(themes.length, 'theme');
  const left = countsOf(
    themes.flatMap(({ findings }) => findings.map(({ example, occurrences, ...finding }) => finding)),
  );
  if (files.length === 0)
    return `Nothing to fix in ${names}${passed ? '' : ' without your decision'}: check finds ${left}.`;
  const what = `${names}: ${plural(changes.length, 'change')} in ${listed(files)}`;
  return dryRun ? `Would fix ${what}. Then check would find ${left}.` : `Fixed ${what}. Now check finds ${left}.`;
}

function changeLines(change: FixChange, background: string, { ansi, columns }: TextOptions): string[] {
  const { kind, subject, old = 'unset', reason, places } = change;
  const isColor = kind === 'tokenColor' || kind === 'key';
  const shown = (value: string): string => {
    const text = isColor ? value.padEnd(HEX_WIDTH) : clipped(printable(value || '""'), 60);
    return ansi.isOn && isHex(value) ? `${ansi.paint('██', { color: value, background })} ${text}` : text;
  };
  const count = places.length > 1 ? `, in ${places.length} places` : '';
  const what =
    kind === 'rename' ? '' : printable(subject) + count + (places.every(({ added }) => added) ? ' (added)' : '');
  return [
    `  ${shown(old)} → ${shown(change.new)}  ${what}`.trimEnd(),
    ...wrapped(printable(reason), '      ', columns).map((line) => ansi.emphasize('dim', line)),
  ];
}

function themeLines({ result, versions }: Fix, index: number, options: TextOptions): string[] {
  const { ansi, columns } = options;
  const [theme, version] = [result.themes[index], versions[index]];
  if (!theme || !version) return [];
  const background = toHex(version.new.context.painter.workbench.editorBackground);
  const changes = result.changes.filter((change) => change.theme === theme.name);
  const sections = HEADINGS.flatMap(([heading, belongs]) => {
    const lines = changes.filter(belongs).flatMap((change) => changeLines(change, background, options));
    return lines.length > 0 ? ['', ansi.emphasize('strong', heading), ...lines] : [];
  });
  // Warnings about contrast are a matter of taste. What VS Code ignores or misreads needs a decision.
  const undecided = theme.findings
    .filter(({ severity, rule }) => severity === 'error' || rule.startsWith('lint/'))
    .flatMap(({ severity, rule, location, message, fix }) => [
      `  ${ansi.emphasize(severity, severity)} ${rule}  ${ansi.emphasize('dim', printable(formatLocation(location)))}`,
      ...wrapped(clipped(printable([message, fix].filter(Boolean).join(' ')), 600), '      ', columns),
    ]);
  const lines = [
    ...sections,
    ...(undecided.length > 0 ? ['', ansi.emphasize('strong', 'Left for you to decide'), ...undecided] : []),
  ];
  return result.themes.length > 1 && lines.length > 0
    ? ['', ansi.emphasize('info', printable(theme.name)), ...lines]
    : lines;
}

function notesOf({ dryRun, files, changes, themes, alsoChanged, baselines, passed }: FixResult): string[] {
  const isTextMate = themes.some(
    ({ file, findings }) => /\.tmTheme$/i.test(file) && findings.some(({ defaults }) => defaults),
  );
  const pinned = changes.filter(({ theme }) => !themes.some(({ name }) => name === theme));
  return [
    alsoChanged.length > 0 && `These themes share a changed file: ${alsoChanged.join(', ')}.`,
    ...pinned.map(({ theme, subject, new: color, reason }) => `In ${theme}, ${subject} is ${color}: ${reason}.`),
    baselines.length > 0 &&
      `Your colours are as they were. ${listed(baselines)} accepts their ratios, and check fails if one gets worse. Commit it.`,
    !passed &&
      isTextMate &&
      'A .tmTheme cannot set most workbench keys. Name it in the "tokenColors" of a JSON theme, and fix that.',
    !dryRun &&
      changes.length > 0 &&
      themes.some(({ isPalette }) => isPalette) &&
      'Run `themewright build` to update the theme files.',
    dryRun &&
      files.length > 0 &&
      'No theme was changed. Leave out --dry-run to change it. --output FILE.html shows it before and after.',
  ].filter((note) => note !== false);
}

/** The verdict, each change with its reason, and what is left. */
export function fixText(fix: Fix, options: TextOptions): string {
  const { result } = fix;
  const paragraph = (text: string): string[] => wrapped(printable(text), '', options.columns);
  const body = result.themes.flatMap((_, index) => themeLines(fix, index, options));
  const notes = notesOf(result).flatMap(paragraph);
  return `${[...paragraph(fixVerdict(result)), ...body, ...(notes.length > 0 ? ['', ...notes] : [])].join('\n')}\n`;
}

import { unique } from '../../core/lists.js';
import { printable } from '../../core/text/printable.js';
import { plural } from '../../core/text/wording.js';
import { clipped, percentText, type TextOptions, textTable, wrapped } from '../../io/format/text-layout.js';
import type { Audit, ThemeAudit } from '../audit.js';
import type { Finding } from '../finding.js';
import { plainNote } from '../rules/coverage/measure.js';
import { coveragePhrase } from './coverage-table.js';
import { themeFigures } from './json.js';
import { findingLines } from './text-finding.js';
import { severityCount, verdictOf, worstFindings } from './verdict.js';

/** Limits that keep the report, with its verdict, on one screen. */
const MOST = { findings: 4, findingsOfMany: 3, themes: 8, waived: 2, rules: 6, lines: 39 } as const;

export function verdictLines(audit: Audit, { ansi, columns }: TextOptions): string[] {
  const { word, sentence } = verdictOf(audit);
  const [first = '', ...rest] = wrapped(`${word}: ${clipped(printable(sentence), 300)}`, '', columns);
  return [ansi.emphasize(word === 'Passed' ? 'good' : 'error', word) + first.slice(word.length), ...rest];
}

export function figuresLines(audit: ThemeAudit, { ansi, columns }: TextOptions): string[] {
  const { file, type } = audit.target.theme;
  const { steady } = themeFigures(audit);
  const parts = [
    `${printable(file)} (${type})`,
    coveragePhrase(audit),
    steady !== undefined && `${percentText(steady)} of names steady`,
  ];
  return wrapped(parts.filter(Boolean).join(' · '), '', columns).map((line) => ansi.emphasize('dim', line));
}

function themeTable(themes: readonly ThemeAudit[], options: TextOptions): string[] {
  const isCut = !options.all && themes.length > MOST.themes;
  const errorsOf = ({ findings }: ThemeAudit): number => severityCount(findings, 'error');
  const shown = isCut ? themes.toSorted((a, b) => errorsOf(b) - errorsOf(a)).slice(0, MOST.themes) : themes;
  const rows = shown.map((audit) => {
    const { name, type } = audit.target.theme;
    const { coverage, steady, plainRoles } = themeFigures(audit);
    return [
      clipped(printable(name), 36),
      type,
      `${errorsOf(audit)}`,
      `${severityCount(audit.findings, 'warning')}`,
      percentText(coverage),
      percentText(steady),
      plainNote(plainRoles).trim(),
    ];
  });
  const table = textTable(['Theme', 'Type', 'Errors:', 'Warnings:', 'Coverage:', 'Steady:', ''], rows, options);
  return ['', ...table, ...(isCut ? [`  and ${plural(themes.length - MOST.themes, 'more theme')}`] : [])];
}

/** Says what was left out, by rule, and how to see it. */
export function restLines(rest: readonly Finding[], { ansi, columns }: TextOptions): string[] {
  if (rest.length === 0) return [];
  const byRule = new Map<string, number>();
  for (const { rule, severity } of rest) if (severity !== 'info') byRule.set(rule, (byRule.get(rule) ?? 0) + 1);
  const rules = [...byRule].sort((a, b) => b[1] - a[1]);
  const others = rules.slice(MOST.rules).reduce((sum, [, findings]) => sum + findings, 0);
  const notes = severityCount(rest, 'info');
  const parts = [
    ...rules.slice(0, MOST.rules).map(([rule, findings]) => `${findings} ${rule}`),
    others > 0 && plural(others, 'other'),
    notes > 0 && plural(notes, 'note'),
  ];
  const text = `Not shown: ${parts.filter(Boolean).join(', ')}. Add --all to see everything.`;
  return ['', ...wrapped(text, '', columns).map((line) => ansi.emphasize('dim', line))];
}

function everyFinding(themes: readonly ThemeAudit[], options: TextOptions): string[] {
  return themes.flatMap((audit) => [
    ...(themes.length > 1
      ? ['', options.ansi.emphasize('strong', printable(audit.target.theme.name)), ...figuresLines(audit, options)]
      : []),
    ...audit.findings.flatMap((finding) => ['', ...findingLines(finding, audit, options)]),
  ]);
}

function worstOnly(themes: readonly ThemeAudit[], options: TextOptions, most: number): string[] {
  const all = themes.flatMap((audit) => audit.findings.map((finding) => ({ audit, finding })));
  const worst = worstFindings(themes, most);
  const waived = all
    .filter(({ finding }) => finding.waived !== undefined)
    .sort((a, b) => Number(b.finding.surface === 'editor') - Number(a.finding.surface === 'editor'));
  // A skipped sample or a stale recording means that less was checked than the user thinks.
  const skipped = themes
    .slice(0, 1)
    .flatMap((audit) =>
      audit.findings
        .filter(({ rule }) => /^grammar\/(skipped|stale)/.test(rule))
        .map((finding) => ({ audit, finding })),
    );
  const isNew = ({ finding }: { finding: Finding }): boolean => !worst.some((each) => each.finding === finding);
  const shown = [
    ...worst,
    ...skipped.filter(isNew).slice(0, 1),
    ...waived.slice(0, worst.length < MOST.findingsOfMany ? MOST.waived : 0),
  ];
  const rest = all.filter(({ finding }) => !shown.some((each) => each.finding === finding));
  return [
    ...shown.flatMap(({ audit, finding }) => [
      '',
      ...findingLines(finding, audit, options, themes.length > 1 ? audit.target.theme.name : undefined),
    ]),
    ...restLines(
      rest.map(({ finding }) => finding),
      options,
    ),
  ];
}

/** The rules whose errors `fix` repairs. */
const FIXABLE = /^contrast\/(code|workbench|terminal)$|^lint\/(bad-color|opaque-key|stray-comma)$/;

function waysForward({ themes }: Audit, { columns, targets }: TextOptions): string[] {
  const failing = themes.filter(({ findings }) =>
    findings.some(({ rule, severity }) => severity === 'error' && FIXABLE.test(rule)),
  );
  const files = unique(failing.map(({ target }) => target.theme.file));
  if (files.length === 0) return [];
  const isEditable = failing.every(
    ({ target }) => (target.compiled || !target.theme.isBuilt) && !/\.vsix\//i.test(target.theme.file),
  );
  // A suggested command includes a path only if no character in the path is special to a shell.
  const isPlain = (paths: readonly string[] | undefined): boolean =>
    paths !== undefined && paths.length <= 1 && paths.every((path) => /^[\w./][\w./:-]*$/.test(path));
  const paths = (isEditable && [files, targets].find(isPlain)) || ['TARGET'];
  const fix = ['themewright fix', ...paths].join(' ');
  // A command stays on one line, so that it can be copied.
  const offer = (text: string, command: string): string[] =>
    wrapped(`${text} ${command}`, '', columns).length > 1 ? [text, `  ${command}`] : [`${text} ${command}`];
  return [
    '',
    ...offer('To repair it with the least visible change:', fix),
    ...offer('To keep your colours and accept their ratios:', `${fix} --keep-colors`),
  ];
}

/** The terminal report: the verdict, the figures and the few worst causes. */
export function textReport(audit: Audit, options: TextOptions): string {
  const { themes } = audit;
  const summary =
    themes.length === 1 ? themes.flatMap((theme) => figuresLines(theme, options)) : themeTable(themes, options);
  const around = (findings: readonly string[]): string[] => [
    ...verdictLines(audit, options),
    ...summary,
    ...findings,
    ...waysForward(audit, options),
  ];
  const most = themes.length > 1 ? MOST.findingsOfMany : MOST.findings;
  let lines = around(options.all ? everyFinding(themes, options) : worstOnly(themes, options, most));
  if (!options.all && most > MOST.findingsOfMany && lines.length > MOST.lines)
    lines = around(worstOnly(themes, options, most - 1));
  return `${lines.join('\n')}\n`;
}

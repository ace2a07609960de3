import { unique } from '../../core/lists.js';
import { shellWord } from '../../core/text/escape.js';
import { printable } from '../../core/text/printable.js';
import { plural } from '../../core/text/wording.js';
import { clipped, percentText, type TextOptions, textTable, wrapped } from '../../io/format/text-layout.js';
import { type Audit, hasPassed, type ThemeAudit } from '../audit.js';
import type { Severity } from '../finding.js';
import { plainNote } from '../rules/coverage/measure.js';
import { coveragePhrase } from './coverage-table.js';
import { themeNames } from './headline.js';
import { themeFigures } from './json.js';
import { type SharedFinding, sharedFindings } from './shared-findings.js';
import { findingLines } from './text-finding.js';
import { listLines, restLines, warningSummary } from './text-list.js';
import { countsOf, hasTooManyWarnings, severityCount, verdictOf, worstFindings } from './verdict.js';

/** The report expands fewer findings once it has `lines`, so that a theme with few errors fits one screen. */
const MOST = { expanded: 4, themes: 8, waived: 2, listedWarnings: 10, lines: 39 } as const;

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
    audit.preset === 'essential' && 'essential preset',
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
  const essential = themes.filter(({ preset }) => preset === 'essential');
  const preset = printable(`The preset is essential for ${themeNames(essential, themes)}.`);
  return [
    '',
    ...table,
    ...(isCut ? [`  and ${plural(themes.length - MOST.themes, 'more theme')}`] : []),
    ...(essential.length > 0 ? wrapped(preset, '  ', options.columns) : []),
  ];
}

/** The rules whose errors `fix` repairs. */
const FIXABLE =
  /^(contrast\/(code|workbench|terminal|find-foreground)|distinct\/(faint|marks|states|highlights)|lint\/(bad-color|opaque-key|translucent-key|stray-comma)|stability\/shift)$/;

const LONGEST_TARGETS = 100;

/** The words for `paths` in a suggested command. */
function targetWords(paths: readonly string[] | undefined): string | undefined {
  if (paths === undefined || paths.join(' ').length > LONGEST_TARGETS || paths.some((path) => path.startsWith('-')))
    return undefined;
  const words = paths.map((path) => shellWord(path, 'TARGET'));
  return words.includes('TARGET') ? undefined : words.join(' ');
}

function waysForward(audit: Audit, { columns, targets }: TextOptions): string[] {
  const { themes } = audit;
  const failing = themes.filter((theme) => !hasPassed(theme));
  const fixable = failing.filter(({ findings }) =>
    findings.some(({ rule, severity }) => severity === 'error' && FIXABLE.test(rule)),
  );
  const filesOf = (some: readonly ThemeAudit[]): string[] => unique(some.map(({ target }) => target.theme.file));
  const isEditable = fixable.every(
    ({ target }) => (target.compiled || !target.theme.isBuilt) && !/\.vsix\//i.test(target.theme.file),
  );
  const named = targetWords(targets ?? filesOf(themes)) ?? 'TARGET';
  const [onlyFile, ...otherFiles] = filesOf(fixable);
  const toFix = (onlyFile && otherFiles.length === 0 && targetWords([onlyFile])) || named;
  const judged = hasTooManyWarnings(audit) ? themes : failing;
  const isEssential = judged.every(({ preset }) => preset === 'essential');

  // A command stays on one line, so that it can be copied.
  const offer = (text: string, ...words: string[]): string[] => {
    const command = printable(['themewright', ...words].filter(Boolean).join(' '));
    return wrapped(`${text} ${command}`, '', columns).length > 1 ? [text, `  ${command}`] : [`${text} ${command}`];
  };
  const fix = ['fix', isEditable ? toFix : 'TARGET', isEssential ? '--preset essential' : ''];
  return [
    ...(isEssential
      ? []
      : offer('To see only what users would file a bug about:', 'check', named, '--preset essential')),
    ...(fixable.length > 0
      ? [
          ...offer('To repair it with the least visible change:', ...fix),
          ...offer('To keep your colours and accept their ratios:', ...fix, '--keep-colors'),
        ]
      : []),
  ];
}

/** Every error in a line, the warnings in short, and as many of the worst in full as `room` lines can hold. */
function shortFindings(themes: readonly ThemeAudit[], options: TextOptions, room: number): string[] {
  const all = sharedFindings(themes);
  const withSeverity = (severity: Severity): SharedFinding[] =>
    all.filter(([{ finding }]) => finding.severity === severity);
  const [errors, warnings, notes] = [withSeverity('error'), withSeverity('warning'), withSeverity('info')];
  const inFull = (shared: SharedFinding): string[] => ['', ...findingLines(shared, themes, options)];

  const waived = notes
    .filter(([{ finding }]) => finding.waived !== undefined)
    .sort(([a], [b]) => Number(b.finding.surface === 'editor') - Number(a.finding.surface === 'editor'));
  // A skipped sample or a stale recording means that less was checked than the user thinks.
  const skipped = all.filter(([{ finding }]) => /^grammar\/(skipped|stale)/.test(finding.rule)).slice(0, 1);
  const reminders = [...skipped, ...waived.slice(0, errors.length + warnings.length < 3 ? MOST.waived : 0)];
  const isListed =
    warnings.length <= MOST.listedWarnings || unique(warnings.map(([each]) => each.finding.rule)).length === 1;

  const isShared = [...errors, ...warnings].some((shared) => shared.length > 1);
  const counts = countsOf([...errors, ...warnings].map(([{ finding }]) => finding));

  const around = (expanded: ReadonlyMap<SharedFinding, string[]>): string[] => {
    const needsList = [...errors, ...warnings].some((shared) => !expanded.has(shared));
    const hidden = notes.filter((shared) => !expanded.has(shared));
    const isWhole = all.every((shared) => expanded.has(shared) && shared.every((each) => !each.finding.occurrences));
    const advice = `Add --all for every fault and its fix${isListed ? '' : ', or --only RULE for one rule'}.`;
    return [
      ...(isShared ? wrapped(`Counting once what they share: ${counts}.`, '  ', options.columns) : []),
      ...listLines('Errors', needsList ? errors : [], themes, options),
      ...(isListed
        ? listLines('Warnings', needsList ? warnings : [], themes, options)
        : warningSummary(warnings, options)),
      ...[...expanded.values()].flat(),
      ...(isWhole ? [] : restLines(hidden, advice, options)),
    ];
  };

  const expanded = new Map<SharedFinding, string[]>();
  const ending = reminders.map((shared) => [shared, inFull(shared)] as const);
  const withReminders = (): Map<SharedFinding, string[]> => new Map([...expanded, ...ending]);
  const fewest = errors.length > 1 ? 2 : 1;
  for (const shared of worstFindings(all, MOST.expanded)) {
    const isOptional = expanded.size >= fewest;
    const lineCount = (): number => around(withReminders()).length;
    // Advice takes time to work out, so don't ask for it when the screen is full.
    if (isOptional && lineCount() >= room) break;
    expanded.set(shared, inFull(shared));
    if (isOptional && lineCount() > room) {
      expanded.delete(shared);
      break;
    }
  }
  return around(withReminders());
}

/** The terminal report: the verdict, the figures, the findings and what to do next. */
export function textReport(audit: Audit, options: TextOptions): string {
  const { themes } = audit;
  const head = [
    ...verdictLines(audit, options),
    ...(themes.length === 1 ? themes.flatMap((theme) => figuresLines(theme, options)) : themeTable(themes, options)),
  ];
  const ways = waysForward(audit, options);
  const foot = ways.length > 0 ? ['', ...ways] : [];
  const findings = options.all
    ? sharedFindings(themes).flatMap((shared) => ['', ...findingLines(shared, themes, options)])
    : shortFindings(themes, options, MOST.lines - head.length - foot.length);
  return `${[...head, ...findings, ...foot].join('\n')}\n`;
}

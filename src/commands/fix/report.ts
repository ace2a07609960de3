import type { ReportFinding } from '../../check/report/finding.js';
import { countsOf } from '../../check/report/verdict.js';
import { SHIFT_RULE } from '../../check/rules/stability/fixer.js';
import { isHex, toHex } from '../../core/color/color.js';
import { formatLocation } from '../../core/input/problem.js';
import { unique } from '../../core/lists.js';
import { isUnder } from '../../core/palette/check-settings.js';
import { printable } from '../../core/text/printable.js';
import { listed, plural } from '../../core/text/wording.js';
import { clipped, type TextOptions, wrapped } from '../../io/format/text-layout.js';
import type { FixChange } from '../../repair/changes.js';
import type { Fix, FixVersions } from './fix.js';

const HEADINGS: readonly (readonly [string, (change: FixChange) => boolean])[] = [
  ['Colours of code', ({ kind }) => kind === 'tokenColor'],
  ['Highlights and keys for code', ({ kind, rule }) => kind === 'key' && rule === 'contrast/code'],
  ['The workbench', ({ rule }) => rule === 'contrast/workbench' || rule === 'contrast/terminal'],
  ['Marks and highlights that were hard to see', ({ rule }) => rule.startsWith('distinct/')],
  ['Lints', ({ rule }) => rule.startsWith('lint/')],
  ['New rules, so that tokens keep their style when the language server answers', ({ kind }) => kind === 'tokenRule'],
];
const HEX_WIDTH = '#rrggbbaa'.length;

const isIn = ({ theme, themeFile }: FixChange, { name, file }: { name: string; file: string }): boolean =>
  theme === name && themeFile === file;

/** `Fixed Nord: 31 changes in nord.json. Now check finds no errors, 12 warnings.` */
export function verdictOf({
  result: { passed, dryRun, files, changes, themes, baselines },
  only,
  preset,
}: Fix): string {
  const names = themes.length === 1 ? (themes[0]?.name ?? '') : plural(themes.length, 'theme');
  const check = ['check', preset && `--preset ${preset}`, only && `--only ${only.join()}`].filter(Boolean).join(' ');
  const left = countsOf(
    themes.flatMap(({ findings }) => findings.map(({ example, occurrences, ...finding }) => finding)),
  );
  if (files.length === 0)
    return `Nothing to fix in ${names}${passed ? '' : ' without your decision'}: ${check} finds ${left}.`;
  const edited = unique(changes.flatMap(({ places }) => places.map(({ file }) => file)));
  const what = [
    changes.length > 0 && `${plural(changes.length, 'change')} in ${listed(edited)}`,
    baselines.length > 0 && plural(baselines.length, 'baseline'),
  ]
    .filter(Boolean)
    .join(', and ');
  return dryRun
    ? `Would fix ${names}: ${what}. Then ${check} would find ${left}.`
    : `Fixed ${names}: ${what}. Now ${check} finds ${left}.`;
}

/** `comment, in 3 places` */
export function labelOf({ kind, subject, places }: FixChange): string {
  if (kind === 'rename') return '';
  const count = places.length > 1 ? `, in ${places.length} places` : '';
  return subject + count + (places.every(({ added }) => added) ? ' (added)' : '');
}

/** `2.48:1 on the editor, now 4.52:1 (in base.json; also for Soft)` */
export function explanationOf({ reason, places, themeFile, alsoIn }: FixChange): string {
  const elsewhere = unique(places.map(({ file }) => file)).filter((file) => file !== themeFile);
  const details = [
    elsewhere.length > 0 && `in ${listed(elsewhere)}`,
    alsoIn.length > 0 && `also for ${listed(alsoIn)}`,
  ].filter(Boolean);
  return details.length > 0 ? `${reason} (${details.join('; ')})` : reason;
}

/** The style, each selector on its own line, and the reason. */
function ruleLines(change: FixChange, background: string, { ansi, columns }: TextOptions): string[] {
  const { scope = [], settings = {} } = change.tokenRule ?? {};
  const swatch =
    ansi.isOn && settings.foreground ? `${ansi.paint('██', { color: settings.foreground, background })} ` : '';
  return [
    `  ${swatch}${change.new}`,
    ...scope.map((selector) => `    + ${printable(selector)}`),
    ...wrapped(printable(explanationOf(change)), '      ', columns).map((line) => ansi.emphasize('dim', line)),
  ];
}

function changeLines(change: FixChange, background: string, { ansi, columns }: TextOptions): string[] {
  if (change.tokenRule) return ruleLines(change, background, { ansi, columns });
  const { kind, old = 'unset' } = change;
  const isColor = kind === 'tokenColor' || kind === 'key';
  const shown = (value: string): string => {
    const text = isColor ? value.padEnd(HEX_WIDTH) : clipped(printable(value || '""'), 60);
    if (!ansi.isOn) return text;
    if (isHex(value)) return `${ansi.paint('██', { color: value, background })} ${text}`;
    return isColor ? `   ${text}` : text;
  };
  return [
    `  ${shown(old)} → ${shown(change.new)}  ${printable(labelOf(change))}`.trimEnd(),
    ...wrapped(printable(explanationOf(change)), '      ', columns).map((line) => ansi.emphasize('dim', line)),
  ];
}

type FixedTheme = Fix['result']['themes'][number];

/** A theme's changes, under the headings that have any. */
export function sectionsOf({ changes }: Fix['result'], theme: FixedTheme): [heading: string, changes: FixChange[]][] {
  return HEADINGS.flatMap(([heading, belongs]) => {
    const own = changes.filter((change) => isIn(change, theme) && belongs(change));
    return own.length > 0 ? [[heading, own]] : [];
  });
}

export const UNDECIDED_HEADING = 'Left for you to decide';

/** Warnings about contrast are a matter of taste. What VS Code ignores or misreads needs a decision. */
export const undecidedOf = ({ findings }: FixedTheme): FixedTheme['findings'] =>
  findings.filter(({ severity, rule }) => severity === 'error' || rule.startsWith('lint/'));

export function titleOf({ themes }: Fix['result'], theme: FixedTheme): string {
  const hasNamesake = themes.some((other) => other !== theme && other.name === theme.name);
  return hasNamesake ? `${theme.name} (${theme.file})` : theme.name;
}

/** A finding has its line in the fixed file. After a dry run, the reader has only the old file. */
export function placeOf({ rule, subject, location }: ReportFinding, { old }: FixVersions, dryRun: boolean): string {
  if (!dryRun) return formatLocation(location);
  const before = old.faults().find((fault) => fault.rule === rule && fault.subject === subject);
  return before ? formatLocation(before.location) : location.file;
}

function themeLines({ result, versions }: Fix, index: number, options: TextOptions): string[] {
  const { ansi, columns } = options;
  const [theme, version] = [result.themes[index], versions[index]];
  if (!theme || !version) return [];
  const background = toHex(version.new.context.painter.workbench.editorBackground);
  const sections = sectionsOf(result, theme).flatMap(([heading, changes]) => [
    '',
    ansi.emphasize('strong', heading),
    ...changes.flatMap((change) => changeLines(change, background, options)),
  ]);
  const undecided = undecidedOf(theme).flatMap((finding) => {
    const { severity, rule, message, fix } = finding;
    const place = printable(placeOf(finding, version, result.dryRun));
    return [
      `  ${ansi.emphasize(severity, severity)} ${rule}  ${ansi.emphasize('dim', place)}`,
      ...wrapped(clipped(printable([message, fix].filter(Boolean).join(' ')), 800), '      ', columns),
    ];
  });
  const lines = [
    ...sections,
    ...(undecided.length > 0 ? ['', ansi.emphasize('strong', UNDECIDED_HEADING), ...undecided] : []),
  ];
  return result.themes.length > 1 && lines.length > 0
    ? ['', ansi.emphasize('info', printable(titleOf(result, theme))), ...lines]
    : lines;
}

/** What `--keep-colors` did, or what became of a baseline without it. */
function baselineNotes({ result: { dryRun, changes, baselines, settingsFiles }, versions, keepColors }: Fix): string[] {
  if (baselines.length > 0) {
    const isThinned = changes.some(({ rule }) => rule === 'lint/opaque-key');
    const kept = `Your colours stay as they are${isThinned ? ', except for the opacity of those under Lints' : ''}.`;
    const accepted = `${listed(baselines)} ${dryRun ? 'would accept' : 'accepts'} their ratios, and check fails if one gets worse.`;
    const named =
      settingsFiles.length > 0 ? `"check.baseline" in ${listed(settingsFiles)} names it. Commit both.` : 'Commit it.';
    return [`${kept} ${accepted} ${named}`];
  }
  const outdated = unique(versions.flatMap((version) => version.old.settings.baseline ?? []));
  return !keepColors && outdated.length > 0 && changes.some(({ rule }) => rule.startsWith('contrast/'))
    ? [
        `${listed(outdated)} still accepts the old ratios. To renew it, run \`themewright check --update-baseline\`. To keep the old colours, use --keep-colors.`,
      ]
    : [];
}

/** Why a fix that was asked to remove the shifts has left some. */
function shiftNote({ result: { themes }, only = [] }: Fix): string | false {
  const left = themes.flatMap(({ findings }) => findings.filter(({ rule }) => rule === SHIFT_RULE));
  return (
    left.length > 0 &&
    only.some((name) => isUnder(SHIFT_RULE, name)) &&
    `Left: ${plural(left.length, 'finding')} of ${SHIFT_RULE}, where a new rule would restyle other tokens too. \`themewright check --only ${SHIFT_RULE} --all\` shows what is left.`
  );
}

export function notesOf(fix: Fix, pageHint = ' --output FILE.html shows it before and after.'): string[] {
  const { dryRun, files, changes, themes, alsoChanged, passed } = fix.result;
  const isTextMate = themes.some(
    ({ file, findings }) => /\.tmTheme$/i.test(file) && findings.some(({ defaults }) => defaults),
  );
  const inOthers = changes.filter((change) => !themes.some((theme) => isIn(change, theme)));
  return [
    alsoChanged.length > 0 && `These themes share a changed file: ${alsoChanged.join(', ')}.`,
    ...(fix.result.notes ?? []),
    ...inOthers.map(
      ({ themeFile, subject, new: value, reason }) => `Set in ${themeFile}: ${subject} to ${value} (${reason}).`,
    ),
    ...baselineNotes(fix),
    shiftNote(fix),
    !passed &&
      isTextMate &&
      'A .tmTheme cannot set most workbench keys. Name it in the "tokenColors" of a JSON theme and fix that, or accept the rest with --keep-colors.',
    !dryRun &&
      changes.length > 0 &&
      themes.some(({ isPalette }) => isPalette) &&
      'Run `themewright build` to update the theme files.',
    dryRun && files.length > 0 && `No theme was changed. Leave out --dry-run to change it.${pageHint}`,
  ].filter((note) => note !== false);
}

/** The verdict, each change with its reason, and what is left. */
export function fixText(fix: Fix, options: TextOptions): string {
  const { result } = fix;
  const paragraph = (text: string): string[] => wrapped(printable(text), '', options.columns);
  const body = result.themes.flatMap((_, index) => themeLines(fix, index, options));
  const notes = notesOf(fix).flatMap(paragraph);
  return `${[...paragraph(verdictOf(fix)), ...body, ...(notes.length > 0 ? ['', ...notes] : [])].join('\n')}\n`;
}

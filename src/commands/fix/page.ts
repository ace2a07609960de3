/** The report of `fix` as a page: the terminal's words, with pictures of the theme before and after. */
import { sampleOpener } from '../../check/audit.js';
import { type Fault, shareOfRequired } from '../../check/finding.js';
import type { Repair } from '../../check/fixer.js';
import type { ReportFinding } from '../../check/report/finding.js';
import { onBothSides } from '../../compare/changes.js';
import { toHex } from '../../core/color/color.js';
import { LIMITS } from '../../core/input/limits.js';
import { escapeHtml } from '../../core/text/escape.js';
import { listed } from '../../core/text/wording.js';
import { REPORT_STAMP } from '../../io/format/stamp.js';
import type { FixChange } from '../../repair/changes.js';
import type { SampleSet } from '../../samples/load.js';
import type { Sample } from '../../samples/sample.js';
import { htmlDocument } from '../../web/html-document.js';
import { closeUpOf } from '../../web/report/close-up.js';
import { CodePainter, changedFiles, StyleClasses } from '../../web/side-by-side/code.js';
import { closeUpPair, OUTLINE_SWITCH, paragraph, swatch, windowPair } from '../../web/side-by-side/markup.js';
import { SIDE_BY_SIDE_STYLE } from '../../web/side-by-side/style.js';
import type { Fix, FixVersions } from './fix.js';
import {
  explanationOf,
  labelOf,
  notesOf,
  placeOf,
  sectionsOf,
  titleOf,
  UNDECIDED_HEADING,
  undecidedOf,
  verdictOf,
} from './report.js';

const LABELS = { old: 'Before', new: 'After' } as const;

/** The worst fault that a repair names. It may name one that only an earlier repair caused: then, the worst of its key. */
function faultBehind(repair: Repair, faults: readonly Fault[]): Fault | undefined {
  const ofRule = faults
    .filter(({ rule }) => rule === repair.rule)
    .sort((a, b) => shareOfRequired(a) - shareOfRequired(b));
  const isNamed = (fault: Fault): boolean =>
    Object.entries(repair.fault ?? {}).every(([field, value]) => fault[field as keyof Fault] === value);
  const named = repair.fault && ofRule.find(isNamed);
  return named ?? ofRule.find(({ keys }) => 'key' in repair && keys?.includes(repair.key));
}

function changeItem(
  change: FixChange,
  repair: Repair | undefined,
  versions: FixVersions,
  classes: StyleClasses,
): string {
  const background = toHex(versions.new.context.painter.workbench.editorBackground);
  const shown = (value: string): string => {
    const [hex] = /^#(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3,4})(?= |$)/i.exec(value) ?? [];
    return `${hex ? swatch(hex, background, classes) : ''}<code>${escapeHtml(value || '""')}</code>`;
  };
  const old = change.old ?? (change.kind === 'key' ? 'unset' : undefined);
  const values = old === undefined ? shown(change.new) : `${shown(old)} → ${shown(change.new)}`;
  const selectors = change.tokenRule?.scope.map((selector) => `<br><code>+ ${escapeHtml(selector)}</code>`);
  const label = selectors?.join('') ?? ` <b>${escapeHtml(labelOf(change))}</b>`;
  const words = `<p>${values}${label}</p>${paragraph(explanationOf(change))}`;
  const fault = repair && faultBehind(repair, versions.old.faults());
  const closeUps = onBothSides((side) => {
    if (!fault) return [];
    // Without an example, only the change knows what became of a colour.
    if (side === 'new' && change.kind === 'tokenColor' && !fault.example)
      return closeUpOf({ ...fault, color: change.new }, versions.new.context);
    return closeUpOf(fault, versions.old.context, versions[side].context);
  });
  const picture = closeUps.old.length > 0 && closeUps.new.length > 0 ? closeUpPair(closeUps, LABELS, classes) : '';
  return `<li class="change"><div>${words}</div>${picture}</li>`;
}

function undecidedItem({ severity, rule, message, fix }: ReportFinding, place: string): string {
  const tags = `<b class="${severity}">${severity}</b> <code>${escapeHtml(rule)}</code> <small>${escapeHtml(place)}</small>`;
  return `<li>${tags}<br>${escapeHtml([message, fix].filter(Boolean).join(' '))}</li>`;
}

async function sampleForImage(set: SampleSet): Promise<Sample | undefined> {
  let first: Sample | undefined;
  for await (const sample of set.samples()) {
    if (!sample.bundled || sample.language === 'typescript') return sample;
    first ??= sample;
  }
  return first;
}

async function picturesOf(
  versions: FixVersions,
  set: SampleSet,
  maxLines: number,
  classes: StyleClasses,
): Promise<{ windows: string; files: string[] }> {
  const samples = { old: set, new: set, options: {} };
  const sample = await sampleForImage(set);
  const code = new CodePainter(
    onBothSides((side) => versions[side].context.painter),
    classes,
  );
  return {
    windows: sample
      ? await windowPair({ old: sample, new: sample }, { targets: versions, samples, labels: LABELS })
      : '',
    files: await changedFiles(samples, code, maxLines),
  };
}

/** One page that loads nothing and runs no script. */
export async function fixHtml(fix: Fix): Promise<string> {
  const { result } = fix;
  const classes = new StyleClasses();
  const samplesFor = sampleOpener({});
  const maxLines = Math.ceil(LIMITS.previewLines / result.themes.length);
  const themes: string[] = [];
  // One switch serves the whole page.
  let outlineSwitch = OUTLINE_SWITCH;
  for (const [index, theme] of result.themes.entries()) {
    const versions = fix.versions[index];
    if (!versions) continue;
    const sections = sectionsOf(result, theme).map(
      ([heading, changes]) =>
        `<h3>${escapeHtml(heading)}</h3><ul>${changes.map((change) => changeItem(change, fix.repairs.get(change), versions, classes)).join('\n')}</ul>`,
    );
    const undecided = undecidedOf(theme).map((finding) =>
      undecidedItem(finding, placeOf(finding, versions, result.dryRun)),
    );
    const isChanged = sections.length > 0 || result.changes.some(({ alsoIn }) => alsoIn.includes(theme.name));
    const pictures = isChanged
      ? await picturesOf(versions, await samplesFor(versions.new.settings), maxLines, classes)
      : undefined;
    const parts = [
      pictures?.windows,
      ...sections,
      undecided.length > 0 && `<h3>${UNDECIDED_HEADING}</h3><ul class="findings">${undecided.join('\n')}</ul>`,
      pictures?.files.length && `<h3>Changed lines of code</h3>${outlineSwitch}\n${pictures.files.join('\n')}`,
    ].filter(Boolean);
    if (pictures?.files.length) outlineSwitch = '';
    if (parts.length > 0)
      themes.push(`<section><h2>${escapeHtml(titleOf(result, theme))}</h2>\n${parts.join('\n')}</section>`);
  }
  const body = [
    `<h1>${escapeHtml(verdictOf(fix))}</h1>`,
    result.dryRun ? '<p class="notice"><b>This is a dry run.</b> The page shows what would change.</p>' : '',
    ...notesOf(fix, '').map(paragraph),
    ...themes,
  ];
  const title = `${result.dryRun ? 'Dry run of the fix' : 'The fix'} for ${listed(result.themes.map(({ name }) => name))}`;
  return htmlDocument({
    stamp: REPORT_STAMP,
    title,
    style: SIDE_BY_SIDE_STYLE + classes.css(),
    body: `<main>${body.join('\n')}</main>`,
  });
}

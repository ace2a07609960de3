import {
  type Cause,
  type OldAndNew,
  SIDES,
  type StyleChange,
  type TokenChange,
  type WorkbenchChange,
} from '../../../compare/changes.js';
import { samplePairs } from '../../../compare/sample-pairs.js';
import type { ThemeComparison } from '../../../compare/theme-diff.js';
import { toHex } from '../../../core/color/color.js';
import { LIMITS } from '../../../core/input/limits.js';
import { formatLocation } from '../../../core/input/problem.js';
import { escapeHtml } from '../../../core/text/escape.js';
import { plural } from '../../../core/text/wording.js';
import { REPORT_STAMP } from '../../../io/format/stamp.js';
import type { Sample } from '../../../samples/sample.js';
import { htmlDocument } from '../../../web/html-document.js';
import { CodePainter, changedFiles, StyleClasses } from '../../../web/side-by-side/code.js';
import { OUTLINE_SWITCH, paragraph, swatch, windowPair } from '../../../web/side-by-side/markup.js';
import { SIDE_BY_SIDE_STYLE } from '../../../web/side-by-side/style.js';
import type { DiffRun } from '../diff.js';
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

/** How many items of each list are shown. The rest are collapsed. */
const UNFOLDED = { causes: 10, styles: 1, groups: 10, keys: 6, findings: 10 } as const;
const SIDE_LABELS = { old: 'Old', new: 'New' } as const;

const list = (kind: string, items: readonly string[]): string => `<ul class="${kind}">${items.join('')}</ul>`;

function folded(
  items: readonly string[],
  limit: number,
  noun: string,
  join = (some: readonly string[]): string => some.join('\n'),
): string {
  const rest = items.slice(limit);
  const more =
    rest.length > 0 ? `<details><summary>${plural(rest.length, `more ${noun}`)}</summary>${join(rest)}</details>` : '';
  return join(items.slice(0, limit)) + more;
}

function heading(cause: Cause, affected: string): string {
  const place = cause.location ? ` <small>${escapeHtml(formatLocation(cause.location))}</small>` : '';
  return `<p><b>${escapeHtml(causeText(cause))}</b>${place}</p>${affected && paragraph(affected)}`;
}

function updateItem({ label, finding: { severity, rule, message, location }, note = '' }: FindingUpdate): string {
  const tag = `<b class="${label === 'new' ? severity : label}">${label} ${severity}</b>`;
  const place = `<small>${escapeHtml(formatLocation(location))}</small>`;
  return `<li>${tag} <code>${escapeHtml(rule)}</code> ${place}<br>${escapeHtml(`${message} ${note}`)}</li>`;
}

/** The sample for the window images. It shows the largest change, and is the bundled TypeScript sample if possible. */
async function sampleForImage({ samples, report }: ThemeComparison): Promise<OldAndNew<Sample> | undefined> {
  const [largest] = report.tokens;
  const suitsTypeScript = largest?.languages.includes('typescript') ?? true;
  let first: OldAndNew<Sample> | undefined;
  for await (const pair of samplePairs(samples)) {
    first ??= pair;
    const { file, language, bundled } = pair.new;
    if (bundled && suitsTypeScript ? language === 'typescript' : !largest || file === largest.styles[0]?.example.file)
      return pair;
  }
  return first;
}

class ThemeSection {
  private readonly code: CodePainter;

  constructor(
    private readonly theme: ThemeComparison,
    private readonly classes: StyleClasses,
  ) {
    this.code = new CodePainter(theme.painters, classes);
  }

  async html(maxLines: number, isSingle: boolean): Promise<string> {
    const { report } = this.theme;
    const updates = findingUpdates(report.findings);
    const files = report.changedTokens > 0 ? await changedFiles(this.theme.samples, this.code, maxLines) : [];
    const parts = [
      [
        'Tokens',
        folded(
          report.tokens.map((change) => this.tokenChange(change)),
          UNFOLDED.causes,
          'cause',
        ),
      ],
      [
        'Workbench',
        folded(
          report.workbench.map((group) => this.keyGroup(group)),
          UNFOLDED.groups,
          'cause',
        ),
      ],
      [
        `Findings: ${updatesSummary(updates)}`,
        updates.length > 0 &&
          folded(updates.map(updateItem), UNFOLDED.findings, 'finding', (some) => list('findings', some)),
      ],
      ['Changed lines', files.join('\n')],
    ];
    return [
      `<section><h2>${escapeHtml(themeTitle(report))}</h2>`,
      ...[...(isSingle ? [] : [`Changed: ${themeSummary(report)}.`]), ...settingNotes(report)].map(paragraph),
      await this.windows(),
      ...parts.flatMap(([title, body]) => (body ? `<h3>${title}</h3>\n${body}` : [])),
      '</section>',
    ].join('\n');
  }

  private async windows(): Promise<string> {
    const { report, targets, samples } = this.theme;
    const pair = report.changedTokens + report.workbench.length > 0 && (await sampleForImage(this.theme));
    return pair ? windowPair(pair, { targets, samples, labels: SIDE_LABELS }) : '';
  }

  /** A translucent colour is shown over its own version's editor background. */
  private colors(hexes: OldAndNew<string | null>, fonts: OldAndNew<string> = { old: '', new: '' }): string {
    const shown = SIDES.map((side) => {
      const hex = hexes[side];
      const background = toHex(this.theme.painters[side].workbench.editorBackground);
      const patch = hex ? swatch(hex, background, this.classes) : '';
      return `<span class="color">${patch}<code>${`${hex ?? 'none'} ${fonts[side]}`.trim()}</code></span>`;
    });
    return `<span>${shown.join(' → ')}</span>`;
  }

  private styleChange(style: StyleChange, isSingle: boolean): string {
    const { old, new: next, example } = style;
    const exampleLine = this.theme.exampleLines.get(style);
    const colors = this.colors({ old: old.color, new: next.color }, { old: old.fontStyle, new: next.fontStyle });
    const caption = `${isSingle ? '' : `${affectedText(style)}. `}${formatLocation(example)}`;
    return `<p>${colors} <small>${escapeHtml(caption)}</small></p>${exampleLine ? this.code.example(exampleLine) : ''}`;
  }

  private tokenChange(change: TokenChange): string {
    const styles = change.styles.map((style) => this.styleChange(style, change.styles.length === 1));
    return `<article>${heading(change.cause, affectedText(change))}${folded(styles, UNFOLDED.styles, 'style')}</article>`;
  }

  private keyGroup({ cause, keys }: WorkbenchChange): string {
    const items = keys.map((change) => `<li><code>${escapeHtml(change.key)}</code>${this.colors(change)}</li>`);
    return `<article>${heading(cause, '')}${folded(items, UNFOLDED.keys, 'key', (some) => list('keys', some))}</article>`;
  }
}

/** One page that loads nothing and runs no script. */
export async function diffHtml({ report, themes }: DiffRun): Promise<string> {
  const classes = new StyleClasses();
  const changed = themes.filter((theme) => theme.report.changed);
  const isSingle = singleTheme(report) !== undefined;
  const sections: string[] = [];
  for (const theme of changed) {
    sections.push(
      await new ThemeSection(theme, classes).html(Math.ceil(LIMITS.previewLines / changed.length), isSingle),
    );
  }
  const { word, sentence } = diffVerdict(report);
  const sides = sidesText(report);
  const hasCode = changed.some((theme) => theme.report.changedTokens > 0);
  const body = `<h1>${word}: ${escapeHtml(sentence)}</h1>
${themeListNotes(report).map(paragraph).join('\n')}
${hasCode ? OUTLINE_SWITCH : ''}
<div class="sides">${SIDES.map((side) => `<div><b>${SIDE_LABELS[side]}</b> <code>${escapeHtml(sides[side])}</code></div>`).join('')}</div>
${sections.join('\n')}`;
  const title = `${sides.old} → ${sides.new}`;
  return htmlDocument({ stamp: REPORT_STAMP, title, style: SIDE_BY_SIDE_STYLE + classes.css(), body });
}

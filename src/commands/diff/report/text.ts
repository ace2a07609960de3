import { codeLines } from '../../../check/report/code-line.js';
import {
  type Cause,
  type KeyChange,
  type OldAndNew,
  SIDES,
  type StyleChange,
  type TokenChange,
  type WorkbenchChange,
} from '../../../compare/changes.js';
import type { ThemeComparison } from '../../../compare/theme-diff.js';
import { fromHex, toHex } from '../../../core/color/color.js';
import { composite } from '../../../core/color/contrast.js';
import { formatLocation } from '../../../core/input/problem.js';
import { printable } from '../../../core/text/printable.js';
import { plural } from '../../../core/text/wording.js';
import type { Painter } from '../../../core/vscode/painter.js';
import { clipped, type TextOptions, wrapped } from '../../../io/format/text-layout.js';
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

/** How much of each list fits a screen. Token causes, key groups and findings share the space if several are shown. */
const MAX = { themes: 1, otherThemes: 8, causes: 6, styles: 1, groups: 8, keys: 2, findings: 8 } as const;
const MAX_TEXT_LENGTH = 300;
const UPDATE_EMPHASIS = { worse: 'error', better: 'good', fixed: 'good', still: 'dim' } as const;

const safe = (text: string): string => clipped(printable(text), MAX_TEXT_LENGTH);

class TextWriter {
  /** Whether anything was left out to fit the screen. */
  isTruncated = false;

  constructor(private readonly options: TextOptions) {}

  first<Item>(items: readonly Item[], limit: number): readonly Item[] {
    if (this.options.all || items.length <= limit) return items;
    this.isTruncated = true;
    return items.slice(0, limit);
  }

  paragraph(text: string, indent = ''): string[] {
    return wrapped(printable(text), indent, this.options.columns);
  }

  theme(comparison: ThemeComparison): string[] {
    const { report } = comparison;
    const updates = findingUpdates(report.findings);
    const share = 1 / [report.tokens, report.workbench, updates].filter(({ length }) => length > 0).length;
    const causes = this.first(report.tokens, Math.max(3, MAX.causes * share));
    const sections = [
      settingNotes(report),
      ...causes.map((change) => this.tokenChange(change, comparison)),
      this.rest(report.tokens.length - causes.length, 'more cause', 'in tokens'),
      this.workbench(comparison, Math.floor(MAX.groups * share)),
      this.findings(updates, Math.floor(MAX.findings * share)),
    ];
    return sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : []));
  }

  private rest(count: number, noun: string, where: string): string[] {
    return count > 0 ? [this.options.ansi.emphasize('dim', `… and ${plural(count, noun)} ${where}`)] : [];
  }

  private heading(cause: Cause, affected = ''): string {
    const { ansi } = this.options;
    const place = cause.location && ansi.emphasize('dim', safe(formatLocation(cause.location)));
    return [ansi.emphasize('strong', safe(causeText(cause))) + affected, place].filter(Boolean).join('  ');
  }

  private tokenChange(change: TokenChange, comparison: ThemeComparison): string[] {
    const styles = this.first(change.styles, MAX.styles);
    return [
      this.heading(change.cause),
      ...this.paragraph(affectedText(change), '  '),
      ...styles.flatMap((style) => [
        this.stylePair(style, change.styles, styles.length),
        ...this.code(style, comparison),
      ]),
    ];
  }

  private stylePair(style: StyleChange, all: readonly StyleChange[], shown: number): string {
    const { ansi } = this.options;
    const [old, next] = [style.old, style.new].map(({ color, fontStyle }) =>
      `${ansi.swatch(color)} ${fontStyle}`.trimEnd(),
    );
    const others = all.length > shown ? `, and ${plural(all.length - shown, 'other style')}` : '';
    return `  ${old} → ${next}${all.length > 1 ? ansi.emphasize('dim', `  ${plural(style.tokens, 'token')}${others}`) : ''}`;
  }

  /** The example line in both versions. Without colour both would look the same, so only the new line is shown. */
  private code(style: StyleChange, { exampleLines, painters }: ThemeComparison): string[] {
    const exampleLine = exampleLines.get(style);
    if (!exampleLine) return [];
    const { ansi, columns } = this.options;
    if (!ansi.isOn) return codeLines(exampleLine.new, painters.new, this.options);
    const options = { ansi, columns: columns && columns - 4 };
    const [old] = codeLines(exampleLine.old, painters.old, options, exampleLine);
    const [next, marks] = codeLines(exampleLine.new, painters.new, options, exampleLine);
    return [
      `  ${ansi.emphasize('dim', 'old')}${old?.slice(1)}`,
      `  ${ansi.emphasize('dim', 'new')}${next?.slice(1)}`,
      `    ${marks}`,
    ];
  }

  /** A translucent colour is shown over its own version's editor background. */
  private keyColors(change: KeyChange, painters: OldAndNew<Painter>): string {
    const { ansi } = this.options;
    const shown = SIDES.map((side) => {
      const hex = change[side];
      if (!hex || !ansi.isOn) return hex ?? 'none';
      const background = toHex(composite(painters[side].workbench.editorBackground, fromHex(hex)));
      return `${ansi.paint('  ', { background })} ${hex}`;
    });
    return shown.join(' → ');
  }

  private keyGroup({ cause, keys }: WorkbenchChange, painters: OldAndNew<Painter>): string[] {
    const [only] = keys.length === 1 ? keys : [];
    if (only?.key === cause.name) return [this.heading(cause, `: ${this.keyColors(only, painters)}`)];
    const shown = this.first(keys, MAX.keys);
    const width = Math.max(...shown.map(({ key }) => safe(key).length));
    return [
      this.heading(cause, `: ${plural(keys.length, 'workbench key')}`),
      ...shown.map((change) => `  ${safe(change.key).padEnd(width)}  ${this.keyColors(change, painters)}`),
    ];
  }

  private workbench({ report: { workbench }, painters }: ThemeComparison, limit: number): string[] {
    const groups = this.first(workbench, limit);
    return [
      ...groups.flatMap((group) => this.keyGroup(group, painters)),
      ...this.rest(workbench.length - groups.length, 'more cause', 'in the workbench'),
    ];
  }

  private findingUpdate({ label, finding, note }: FindingUpdate): string[] {
    const { ansi } = this.options;
    const { severity, rule, message, location } = finding;
    const emphasis = label === 'new' ? severity : UPDATE_EMPHASIS[label];
    return [
      `  ${ansi.emphasize(emphasis, `${label} ${severity}`)} ${rule}  ${ansi.emphasize('dim', safe(formatLocation(location)))}`,
      ...this.paragraph([clipped(message, MAX_TEXT_LENGTH), note].filter(Boolean).join(' '), '    '),
    ];
  }

  private findings(updates: readonly FindingUpdate[], limit: number): string[] {
    if (updates.length === 0) return [];
    const shown = this.first(updates, limit);
    return [
      `${this.options.ansi.emphasize('strong', 'Findings')}: ${updatesSummary(updates)}`,
      ...shown.flatMap((each) => this.findingUpdate(each)),
    ];
  }
}

/** About one screen: the verdict, then the largest causes in the first theme that changed. */
export function diffText({ report, themes }: DiffRun, options: TextOptions): string {
  const { ansi } = options;
  const writer = new TextWriter(options);
  const { word, sentence } = diffVerdict(report);
  const sides = sidesText(report);
  const changed = themes.filter((theme) => theme.report.changed);
  const detailed = writer.first(changed, MAX.themes);
  const others = writer.first(changed.slice(detailed.length), MAX.otherThemes);
  const isSingle = singleTheme(report) !== undefined;
  const title = (theme: ThemeComparison): string =>
    `${ansi.emphasize('strong', safe(themeTitle(theme.report)))}: ${themeSummary(theme.report)}.`;
  const lines = [
    `${ansi.emphasize(report.changed ? 'warning' : 'good', `${word}:`)} ${safe(sentence)}`,
    ansi.emphasize('dim', `Compared ${safe(sides.old)} → ${safe(sides.new)}`),
    ...themeListNotes(report).flatMap((note) => writer.paragraph(note)),
    ...detailed.flatMap((theme) => [...(isSingle ? [] : ['', title(theme)]), ...writer.theme(theme)]),
    ...(others.length > 0 ? ['', ...others.map(title)] : []),
  ];
  const hint = `Add --all to list everything${others.length > 0 ? ', --theme NAME for another theme' : ''}, or --output diff.html to see it side by side.`;
  if (writer.isTruncated) lines.push('', ...writer.paragraph(hint).map((line) => ansi.emphasize('dim', line)));
  return `${lines.join('\n')}\n`;
}

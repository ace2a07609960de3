import { type OldAndNew, onBothSides, SIDES, type SideName } from '../../compare/changes.js';
import { linePairsOf, type SampleSets, samplePairs, segmentsOf } from '../../compare/sample-pairs.js';
import type { ExampleLine } from '../../compare/tokens.js';
import { toHex } from '../../core/color/color.js';
import { LIMITS } from '../../core/input/limits.js';
import { escapeHtml } from '../../core/text/escape.js';
import { plural } from '../../core/text/wording.js';
import type { Painter } from '../../core/vscode/painter.js';
import { FONT_BITS, type Style, sameStyle } from '../../core/vscode/theme.js';
import type { Sample, SampleLine } from '../../samples/sample.js';

/** How many lines are shown before and after a changed line. */
const CONTEXT = 2;
/** How much of a long line is shown before its first change. */
const LEAD_IN = 80;
const OPEN_FILES = 3;

/** A piece of text with its style in both versions. */
interface ComparedText extends OldAndNew<Style> {
  text: string;
  isChanged: boolean;
}

interface ComparedLine {
  number: number;
  runs: ComparedText[];
  isChanged: boolean;
}

/** Gives each style a short class, so that a page does not repeat it for every token. */
export class StyleClasses {
  private readonly names = new Map<string, string>();

  of(declarations: string): string {
    const name = this.names.get(declarations) ?? `s${this.names.size}`;
    this.names.set(declarations, name);
    return name;
  }

  ofText({ color, font }: Style): string {
    const lines = [font & FONT_BITS.underline && 'underline', font & FONT_BITS.strikethrough && 'line-through'].filter(
      Boolean,
    );
    const parts = [
      `color:${color}`,
      font & FONT_BITS.italic && 'font-style:italic',
      font & FONT_BITS.bold && 'font-weight:bold',
      lines.length > 0 && `text-decoration:${lines.join(' ')}`,
    ];
    return this.of(parts.filter(Boolean).join(';'));
  }

  css(): string {
    return [...this.names].map(([declarations, name]) => `.${name}{${declarations}}`).join('\n');
  }
}

/** Cuts a long line to the part around its first change. */
function truncated(runs: readonly ComparedText[]): ComparedText[] {
  const lengthOf = (some: readonly ComparedText[]): number => some.reduce((sum, { text }) => sum + text.length, 0);
  const length = lengthOf(runs);
  if (length <= LIMITS.previewLineLength) return [...runs];
  const firstChange = runs.findIndex((run) => run.isChanged);
  const from = firstChange < 0 ? 0 : Math.max(0, lengthOf(runs.slice(0, firstChange)) - LEAD_IN);
  const to = from + LIMITS.previewLineLength;
  let end = 0;
  return runs.flatMap((run) => {
    const start = end;
    end += run.text.length;
    const text = run.text.slice(Math.max(0, from - start), Math.max(0, to - start));
    const [before, after] = [from > 0 && start <= from, to < length && end >= to];
    return text ? { ...run, text: `${before ? '…' : ''}${text}${after ? '…' : ''}` } : [];
  });
}

/** Draws code under two versions of a theme, side by side. */
export class CodePainter {
  constructor(
    private readonly painters: OldAndNew<Painter>,
    private readonly classes: StyleClasses,
  ) {}

  example(exampleLine: ExampleLine): string {
    const lines = onBothSides((side) => exampleLine[side].source);
    const row = this.row(
      lines,
      exampleLine.new.line,
      onBothSides((side) => exampleLine[side].language),
      exampleLine.layer,
    );
    const [first, ...rest] = row.runs;
    return this.block([{ ...row, runs: first ? [{ ...first, text: first.text.trimStart() }, ...rest] : [] }]);
  }

  rows(samples: OldAndNew<Sample>, layer: ExampleLine['layer']): ComparedLine[] {
    const languages = onBothSides((side) => samples[side].language);
    return linePairsOf(samples).map((lines, index) => this.row(lines, index + 1, languages, layer));
  }

  block(rows: readonly ComparedLine[]): string {
    const drawn = rows.map((row, index) => {
      const isAfterGap = index > 0 && rows[index - 1]?.number !== row.number - 1;
      const kind = `row${row.isChanged ? ' changed' : ''}${isAfterGap ? ' gap' : ''}`;
      return `<div class="${kind}">${SIDES.map((side) => this.cell(row, side)).join('')}</div>`;
    });
    return `<div class="code">${drawn.join('\n')}</div>`;
  }

  private row(
    lines: OldAndNew<SampleLine>,
    number: number,
    languages: OldAndNew<string>,
    layer: ExampleLine['layer'],
  ): ComparedLine {
    const runs = segmentsOf(lines).map((segment) => {
      const text = lines.new.text.slice(segment.start, segment.end);
      const style = onBothSides((side) => this.painters[side].paint(segment[side], languages[side])[layer]);
      return { ...style, text, isChanged: !sameStyle(style.old, style.new) && text.trim() !== '' };
    });
    return { number, runs: truncated(runs), isChanged: runs.some((run) => run.isChanged) };
  }

  private cell({ number, runs, isChanged }: ComparedLine, side: SideName): string {
    const { workbench, plain } = this.painters[side];
    const background = this.classes.of(`background:${toHex(workbench.editorBackground)};color:${plain.color}`);
    const merged: { text: string; tag: string; style: string }[] = [];
    for (const run of runs) {
      const [last, tag, style] = [merged.at(-1), run.isChanged ? 'mark' : 'span', this.classes.ofText(run[side])];
      if (last?.tag === tag && last.style === style) last.text += run.text;
      else merged.push({ text: run.text, tag, style });
    }
    const text = merged.map(({ text, tag, style }) => `<${tag} class="${style}">${escapeHtml(text)}</${tag}>`).join('');
    const sign = isChanged ? { old: '−', new: '+' }[side] : ' ';
    return `<div class="${side} ${background}"><i>${number} ${sign}</i><code>${text}</code></div>`;
  }
}

/** Semantic tokens can hide a TextMate change, or add a change, so each layer that differs has its own listing. */
function listingsOf(samples: OldAndNew<Sample>, code: CodePainter): { note: string; rows: ComparedLine[] }[] {
  const after = code.rows(samples, 'after');
  const before = samples.new.server ? code.rows(samples, 'before') : after;
  const isSame = after.every(({ runs }, line) =>
    runs.every((run, index) =>
      SIDES.every((side) => sameStyle(run[side], before[line]?.runs[index]?.[side] ?? run[side])),
    ),
  );
  if (isSame) return [{ note: '', rows: after }];
  return [
    { note: ', with the language server', rows: after },
    { note: ', before the server answers', rows: before },
  ];
}

/** The changed lines of each sample, up to `maxLines` of them. It stops reading once the page is full. */
export async function changedFiles(samples: SampleSets, code: CodePainter, maxLines: number): Promise<string[]> {
  const blocks: string[] = [];
  let linesLeft = maxLines;
  for await (const pair of samplePairs(samples)) {
    for (const { note, rows } of listingsOf(pair, code)) {
      const changed = rows.filter((row) => row.isChanged).length;
      if (changed === 0) continue;
      if (linesLeft <= 0 || blocks.length >= LIMITS.previewFiles) {
        return [...blocks, '<p>Too many files changed to show them all. Choose some with --samples or --language.</p>'];
      }
      const near = rows.filter((_, at) =>
        rows.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).some((row) => row.isChanged),
      );
      const shown = near.slice(0, Math.min(linesLeft, LIMITS.previewFileLines));
      linesLeft -= shown.length;
      const summary = `<b>${escapeHtml(pair.new.file)}</b> ${plural(changed, 'changed line')}${note}`;
      const rest = shown.length < near.length ? '<p>The rest of this file is left out.</p>' : '';
      blocks.push(
        `<details class="file"${blocks.length < OPEN_FILES ? ' open' : ''}><summary>${summary}</summary>${code.block(shown)}${rest}</details>`,
      );
    }
  }
  return blocks;
}

import { LIMITS } from '../../core/input/limits.js';
import { findLanguage } from '../../core/languages.js';
import { visibleText } from '../../core/text/escape.js';
import { plural } from '../../core/text/wording.js';
import type { SampleSet } from '../../samples/load.js';
import type { Example, Sample, SampleOptions, Token } from '../../samples/sample.js';
import { cutLines, namesOf, type Piece } from '../../window/pieces.js';
import { sceneOf } from '../../window/scene.js';
import { Interner } from './interner.js';
import type { PagePiece, PageSample, SamplePosition } from './page-data.js';

/** One token that represents all tokens that get the same style from any theme. */
export interface SampleTokenKind {
  token: Token;
  language: string;
  /** The kind of the same token without its semantic token. Absent if there is no semantic token. */
  withoutServer?: number;
}

interface StoredSample {
  sampleIndex: number;
  pieces: readonly (readonly Piece[])[];
}

const formatCount = (value: number): string => value.toLocaleString('en');

function serverOf({ server }: Sample): string | undefined {
  const name = server && [server.name, server.version].filter(Boolean).join(' ');
  return server?.modelLabelled ? 'a model-labelled recording' : name && visibleText(name);
}

/** The samples of a page, within its limits, and the kinds of token in them. */
export class PageSamples {
  readonly samples: PageSample[] = [];
  readonly kinds = new Interner<SampleTokenKind>();
  readonly notes = new Set<string>();
  /** By file, and for an excerpt by file and line. */
  private readonly stored = new Map<SampleSet, Map<string, StoredSample>>();
  private readonly indexesBySet = new Map<SampleSet, number[]>();

  /**
   * Adds a set's samples and returns their indexes, with a sample in `firstLanguage` first. An empty set
   * gets an empty sample.
   */
  async add(set: SampleSet, firstLanguage: string | undefined): Promise<number[]> {
    const known = this.indexesBySet.get(set);
    if (known) return known;
    const indexes: number[] = [];
    let first: number | undefined;
    let linesLeft: number = LIMITS.previewLines;
    for await (const sample of set.samples()) {
      if (linesLeft <= 0 || indexes.length >= LIMITS.previewFiles) {
        this.notes.add(
          `This page shows only the first ${plural(indexes.length, 'sample')}. Choose others with --samples.`,
        );
        break;
      }
      const lines = sample.lines.slice(0, LIMITS.previewFileLines);
      if (lines.length < sample.lines.length)
        this.notes.add(`A long sample is cut after ${formatCount(lines.length)} lines.`);
      linesLeft -= lines.length;
      indexes.push(this.store(set, sample.file, { ...sample, lines }, 1).sampleIndex);
      if (sample.language === firstLanguage) first ??= indexes.at(-1);
    }
    indexes.sort((a, b) => Number(b === first) - Number(a === first));
    for (const { rule, message } of set.faults) if (rule === 'grammar/skipped-sample') this.notes.add(message);
    const empty = { file: 'untitled', bundled: false, language: 'plaintext', lines: [] };
    if (indexes.length === 0) indexes.push(this.store(set, '', empty, 1).sampleIndex);
    this.indexesBySet.set(set, indexes);
    return indexes;
  }

  /** The sample on which the page opens, for a set that was added. */
  firstOf(set: SampleSet): PageSample | undefined {
    return this.samples[this.indexesBySet.get(set)?.[0] ?? -1];
  }

  /** The first bracket of a set whose depth passes the test. */
  bracketIn(set: SampleSet, isWanted: (depth: number) => boolean): SamplePosition | undefined {
    for (const sample of this.indexesBySet.get(set) ?? []) {
      for (const [line, pieces] of this.samples[sample]?.lines.entries() ?? []) {
        const piece = pieces.findIndex(([, , depth]) => depth !== undefined && isWanted(depth));
        if (piece >= 0) return { sample, line, piece };
      }
    }
    return undefined;
  }

  /** Where the page shows an example. If its line is not there yet, it is added as an excerpt. */
  locate(set: SampleSet, example: Example): SamplePosition {
    const { file, line, column, source } = example;
    const [inSet, key] = [this.stored.get(set), `${file}\n${line}`];
    const whole = inSet?.get(file);
    const isInWhole = whole && line <= whole.pieces.length;
    const { sampleIndex, pieces } = isInWhole
      ? whole
      : (inSet?.get(key) ?? this.store(set, key, { ...example, lines: [source] }, line, true));
    const index = isInWhole ? line - 1 : 0;
    const inLine = pieces[index] ?? [];
    const piece = inLine.findIndex(({ token, text }) => token.end >= column && text.trim());
    return { sample: sampleIndex, line: index, piece: piece < 0 ? inLine.length - 1 : piece };
  }

  private store(set: SampleSet, key: string, sample: Sample, firstLine: number, isExcerpt = false): StoredSample {
    const pieces = cutLines(sample.lines);
    if (sample.lines.some(({ text }) => text.length > LIMITS.previewLineLength)) {
      this.notes.add(`A long line is cut after ${formatCount(LIMITS.previewLineLength)} characters.`);
    }
    const pack = ({ text, token, depth }: Piece): PagePiece => {
      const kind = this.kindOf(token, sample.language);
      return depth === undefined ? [text, kind] : [text, kind, depth];
    };
    const [names, file] = [namesOf(sample), visibleText(sample.file)];
    const label = sample.bundled ? names.language : `${file} (${names.language})`;
    const sampleIndex = this.samples.length;
    this.samples.push({
      ...names,
      id: isExcerpt ? `${file}:${firstLine}` : file,
      isExcerpt,
      label: isExcerpt ? `${file}, line ${firstLine} only` : label,
      server: serverOf(sample),
      firstLine,
      lines: pieces.map((line) => line.map(pack)),
      scene: sceneOf(pieces),
    });
    this.stored.set(set, (this.stored.get(set) ?? new Map<string, StoredSample>()).set(key, { sampleIndex, pieces }));
    return { sampleIndex, pieces };
  }

  private kindOf(token: Token, language: string): number {
    const key = `${language} ${token.stack.id}`;
    const withoutServer = this.kinds.add({ token: { ...token, semantic: undefined }, language }, key);
    return token.semantic
      ? this.kinds.add({ token, language, withoutServer }, `${key} ${token.semantic.key}`)
      : withoutServer;
  }
}

/** The language of the sample to show first. The user's first file is shown unless a language is named. */
export function firstLanguage({ languages = [], samples = [] }: SampleOptions): string | undefined {
  const [named] = languages;
  if (named === undefined) return samples.length === 0 ? 'typescript' : undefined;
  return findLanguage(named)?.id ?? named;
}

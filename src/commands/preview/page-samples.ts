import { LIMITS } from '../../core/input/limits.js';
import { visibleText } from '../../core/text/escape.js';
import { plural } from '../../core/text/wording.js';
import type { SampleSet } from '../../samples/load.js';
import type { Example, Sample, Token } from '../../samples/sample.js';
import { Interner } from './interner.js';
import type { PagePiece, PageSample, Place } from './page-data.js';
import { cutLines, namesOf, type Piece } from './pieces.js';
import { sceneOf } from './scene.js';

/** One token that stands for all those that any theme must paint alike. */
export interface Kind {
  token: Token;
  language: string;
  /** The kind of the same token with no server. Left out, that is this kind. */
  withoutServer?: number;
}

interface Shelved {
  place: number;
  pieces: readonly (readonly Piece[])[];
}

const count = (value: number): string => value.toLocaleString('en');

function serverOf({ server }: Sample): string | undefined {
  const name = server && [server.name, server.version].filter(Boolean).join(' ');
  return server?.modelLabelled ? 'a model-labelled recording' : name && visibleText(name);
}

/** The samples of a page, within its limits, and the kinds of token in them. */
export class PageSamples {
  readonly samples: PageSample[] = [];
  readonly kinds = new Interner<Kind>();
  readonly notes = new Set<string>();
  /** By file, and for an excerpt by file and line. */
  private readonly shelves = new Map<SampleSet, Map<string, Shelved>>();
  private readonly lists = new Map<SampleSet, number[]>();

  /** The places of a set's samples, starting with one in `firstLanguage`. There is always one, if only an empty one. */
  async add(set: SampleSet, firstLanguage: string | undefined): Promise<number[]> {
    const known = this.lists.get(set);
    if (known) return known;
    const places: number[] = [];
    let first: number | undefined;
    let room: number = LIMITS.previewLines;
    for await (const sample of set.samples()) {
      if (room <= 0 || places.length >= LIMITS.previewFiles) {
        this.notes.add(
          `This page holds the first ${plural(places.length, 'sample')}. Name fewer with --samples to see the others.`,
        );
        break;
      }
      const lines = sample.lines.slice(0, LIMITS.previewFileLines);
      if (lines.length < sample.lines.length)
        this.notes.add(`A long sample is cut after ${count(lines.length)} lines.`);
      room -= lines.length;
      places.push(this.shelve(set, sample.file, { ...sample, lines }, 1).place);
      if (sample.language === firstLanguage) first ??= places.at(-1);
    }
    places.sort((a, b) => Number(b === first) - Number(a === first));
    for (const { rule, message } of set.faults) if (rule === 'grammar/skipped-sample') this.notes.add(message);
    const empty = { file: 'untitled', bundled: false, language: 'plaintext', lines: [] };
    if (places.length === 0) places.push(this.shelve(set, '', empty, 1).place);
    this.lists.set(set, places);
    return places;
  }

  /** Where the page shows an example. If its line is not there yet, it is added as an excerpt. */
  locate(set: SampleSet, example: Example): Place {
    const { file, line, column, source } = example;
    const [pageSamples, key] = [this.shelves.get(set), `${file}\n${line}`];
    const whole = pageSamples?.get(file);
    const isInWhole = whole && line <= whole.pieces.length;
    const { place, pieces } = isInWhole
      ? whole
      : (pageSamples?.get(key) ?? this.shelve(set, key, { ...example, lines: [source] }, line, true));
    const index = isInWhole ? line - 1 : 0;
    const inLine = pieces[index] ?? [];
    const piece = inLine.findIndex(({ token, text }) => token.end >= column && text.trim());
    return { sample: place, line: index, piece: piece < 0 ? inLine.length - 1 : piece };
  }

  private shelve(set: SampleSet, key: string, sample: Sample, firstLine: number, isExcerpt = false): Shelved {
    const pieces = cutLines(sample.lines);
    if (sample.lines.some(({ text }) => text.length > LIMITS.previewLineLength)) {
      this.notes.add(`A long line is cut after ${count(LIMITS.previewLineLength)} characters.`);
    }
    const pack = ({ text, token, depth }: Piece): PagePiece => {
      const kind = this.kindOf(token, sample.language);
      return depth === undefined ? [text, kind] : [text, kind, depth];
    };
    const [names, file] = [namesOf(sample), visibleText(sample.file)];
    const label = sample.bundled ? names.language : `${file} (${names.language})`;
    const place = this.samples.length;
    this.samples.push({
      ...names,
      id: isExcerpt ? `${file}:${firstLine}` : file,
      isExcerpt,
      label: isExcerpt ? `${file}, line ${firstLine} alone` : label,
      server: serverOf(sample),
      firstLine,
      lines: pieces.map((line) => line.map(pack)),
      scene: sceneOf(pieces),
    });
    this.shelves.set(set, (this.shelves.get(set) ?? new Map<string, Shelved>()).set(key, { place, pieces }));
    return { place, pieces };
  }

  private kindOf(token: Token, language: string): number {
    const key = `${language} ${token.stack.id}`;
    const withoutServer = this.kinds.add({ token: { ...token, semantic: undefined }, language }, key);
    return token.semantic
      ? this.kinds.add({ token, language, withoutServer }, `${key} ${token.semantic.key}`)
      : withoutServer;
  }
}

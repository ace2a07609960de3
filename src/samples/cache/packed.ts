import { semanticToken } from '../../core/vscode/semantic/selector.js';
import type { ScopeStack } from '../../core/vscode/textmate/scope-stack.js';
import type { SemanticToken } from '../../core/vscode/theme.js';
import type { Corpus, Example, Sample, SampleFault, SampleLine, Tally, Token } from '../sample.js';
import { internStacks } from '../tokenize/lines.js';

/** A whole sample, or only its lines that serve as examples. */
export interface PackedSample extends Omit<Sample, 'lines' | 'faults'> {
  texts: string[];
  /**
   * A JSON list: for each line, the number of tokens, then each token's end, stack and server token. It stays text
   * until it is needed, which for most checks is never.
   */
  tokens: string;
  /** For each tally, its stack, server token, counts of tokens and characters, example (without the sample) and rests. */
  tallies: number[];
}

/** An example is five numbers: its sample, its index in that sample's `texts`, its line, column and length. */
export type PackedFault = Omit<SampleFault, 'example'> & { example?: number[] };

/**
 * A corpus as JSON that loads fast. Numbers are indexes into these lists. A server token is stored as its index plus 1,
 * and 0 means no server token.
 */
export interface PackedCorpus {
  format: 2;
  /** As in `Tokenized`. */
  scopes: string[];
  stacks: number[];
  semantics: [type: string, ...modifiers: string[]][];
  samples: PackedSample[];
  languages: Corpus['languages'];
  faults: PackedFault[];
}

const TALLY_WORDS = 9;

/** A line that builds its tokens on first use, since a report shows only a handful of its examples. */
class LazyLine implements SampleLine {
  /** `tokens` is an own property, so that it survives a copy. All lines share one getter, so that they stay small. */
  static readonly #tokens: PropertyDescriptor = {
    enumerable: true,
    get(this: LazyLine): readonly Token[] {
      return this.#load()[this.#index]?.tokens ?? [];
    },
  };

  declare readonly tokens: readonly Token[];
  readonly #index: number;
  readonly #load: () => readonly SampleLine[];

  constructor(
    readonly text: string,
    index: number,
    load: () => readonly SampleLine[],
  ) {
    this.#index = index;
    this.#load = load;
    Object.defineProperty(this, 'tokens', LazyLine.#tokens);
  }
}

/** Turns the parts of a packed corpus back into objects, as they are asked for. */
export class Unpacker {
  private readonly stacks: readonly ScopeStack[];
  private readonly semantics: readonly (SemanticToken | undefined)[];

  constructor(readonly packed: PackedCorpus) {
    this.stacks = internStacks(packed.scopes, packed.stacks);
    this.semantics = [undefined, ...packed.semantics.map(([type, ...modifiers]) => semanticToken(type, modifiers))];
  }

  /** The whole corpus, or only the part in these languages. */
  corpus(only?: ReadonlySet<string>): Corpus {
    const isWanted = (id: string | undefined): boolean => !only || id === undefined || only.has(id);
    const { samples, languages, faults } = this.packed;
    const tallies: Tally[] = [];
    for (const sample of samples) if (isWanted(sample.language)) this.addTallies(sample, tallies);
    return {
      tallies,
      languages: languages.filter(({ id }) => isWanted(id)),
      faults: faults.filter(({ language }) => isWanted(language)).map((fault) => this.fault(fault)),
    };
  }

  sample(packed: PackedSample): Sample {
    const { file, bundled, language, server } = packed;
    const faults = this.packed.faults.filter((fault) => fault.language === language);
    const lines = this.lines(packed);
    return { file, bundled, language, lines, ...(server && { server }), faults: faults.map((f) => this.fault(f)) };
  }

  private lines({ texts, tokens: json }: PackedSample): SampleLine[] {
    const words: number[] = JSON.parse(json);
    let at = 0;
    return texts.map((text) => {
      const tokens: Token[] = [];
      let start = 0;
      for (let count = words[at++] ?? 0; count > 0; count--) {
        const end = words[at++] ?? 0;
        const stack = this.stacks[words[at++] ?? 0];
        const semantic = this.semantics[words[at++] ?? 0];
        if (stack) tokens.push(semantic ? { start, end, stack, semantic } : { start, end, stack });
        start = end;
      }
      return { text, tokens };
    });
  }

  private addTallies(sample: PackedSample, tallies: Tally[]): void {
    const { file, bundled, language, server, tallies: words } = sample;
    let lines: readonly SampleLine[] | undefined;
    const load = (): readonly SampleLine[] => {
      lines ??= this.lines(sample);
      return lines;
    };
    const sources = sample.texts.map((text, index) => new LazyLine(text, index, load));
    for (let at = 0; at < words.length; at += TALLY_WORDS) {
      const stack = this.stacks[words[at] ?? 0];
      const source = sources[words[at + 4] ?? 0];
      if (!stack || !source) continue;
      const line = words[at + 5] ?? 0;
      const column = words[at + 6] ?? 0;
      tallies.push({
        language,
        stack,
        semantic: this.semantics[words[at + 1] ?? 0],
        server,
        tokens: words[at + 2] ?? 0,
        rests: words[at + 8] ?? 0,
        characters: words[at + 3] ?? 0,
        example: { file, line, column, bundled, language, length: words[at + 7] ?? 0, source },
      });
    }
  }

  private fault({ example: words = [], ...fault }: PackedFault): SampleFault {
    const [which = -1, index = 0, line = 0, column = 0, length = 0] = words;
    const sample = this.packed.samples[which];
    const source = sample && this.lines(sample)[index];
    if (!source) return fault;
    const { file, bundled, language } = sample;
    const example: Example = { file, line, column, bundled, language, length, source };
    return { ...fault, example };
  }
}

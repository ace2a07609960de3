import { readText } from '../files/text.js';
import { packagePath } from '../package-root.js';
import type { ScopeStack } from '../vscode/scope-stack.js';
import { semanticToken } from '../vscode/semantic-selector.js';
import type { SemanticToken } from '../vscode/theme.js';
import { internStacks } from './lines.js';
import type { Corpus, Sample, SampleFault, SampleLine, Tally, Token, TokenSource } from './sample.js';

export interface StoredSample {
  file: string;
  server?: TokenSource;
  /** The root scope of its grammar, and those of all the grammars that it can reach. */
  scope: string;
  uses: readonly string[];
  texts: string[];
  /**
   * A JSON list: for each line, the number of tokens, then each token's end, stack and server token (plus 1; 0 for
   * none). It stays text until it is needed, which for most checks is never.
   */
  tokens: string;
  faults: Omit<SampleFault, 'example'>[];
}

export interface StoredLanguage {
  summary: Corpus['languages'][number];
  samples: StoredSample[];
  /** For each tally, its stack, server token, counts of tokens and characters, and example (sample, line, column, length). */
  tallies: number[];
}

/** The bundled samples as scripts/bundle-samples.ts stores them: numbers, since those parse fastest. */
export interface StoredBundle {
  format: 1;
  /** A digest of all that it was made from. */
  inputs: string;
  /** As in `Tokenized`. */
  scopes: string[];
  stacks: number[];
  semantics: [type: string, ...modifiers: string[]][];
  languages: StoredLanguage[];
}

/** How reports name a bundled sample: this, then its path inside samples/. */
export const BUNDLED_PREFIX = 'themewright/samples/';
const TALLY_WORDS = 8;

export const bundleFile = (): string => packagePath('dist', 'data', 'samples.json');

/** A line that builds its tokens on first use, since a report shows only a handful of its examples. */
class LazyLine implements SampleLine {
  /** An own property, so that it survives a copy, with one getter for all lines, so that they stay small. */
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

/** The bundled samples, tokenized when the package was built. */
export class Bundle {
  private static loaded: Bundle | undefined;
  readonly languages: readonly StoredLanguage[];
  private readonly stacks: readonly ScopeStack[];
  private readonly semantics: readonly (SemanticToken | undefined)[];

  private constructor({ languages, scopes, stacks, semantics }: StoredBundle) {
    this.languages = languages;
    this.stacks = internStacks(scopes, stacks);
    this.semantics = [undefined, ...semantics.map(([type, ...modifiers]) => semanticToken(type, modifiers))];
  }

  static load(): Bundle {
    Bundle.loaded ??= new Bundle(JSON.parse(readText(bundleFile())));
    return Bundle.loaded;
  }

  sample({ file, server, texts, tokens: json, faults }: StoredSample, language: string): Sample {
    const words: number[] = JSON.parse(json);
    const { stacks, semantics } = this;
    let at = 0;
    const lines = texts.map((text): SampleLine => {
      const tokens: Token[] = [];
      let start = 0;
      for (let count = words[at++] ?? 0; count > 0; count--) {
        const end = words[at++] ?? 0;
        const stack = stacks[words[at++] ?? 0];
        const semantic = semantics[words[at++] ?? 0];
        if (stack) tokens.push(semantic ? { start, end, stack, semantic } : { start, end, stack });
        start = end;
      }
      return { text, tokens };
    });
    return { file, bundled: true, language, lines, ...(server && { server }), faults };
  }

  tallies({ summary: { id: language }, samples, tallies: words }: StoredLanguage): Tally[] {
    const sources = samples.map((sample) => this.lazyLines(sample, language));
    const tallies: Tally[] = [];
    for (let at = 0; at < words.length; at += TALLY_WORDS) {
      const stack = this.stacks[words[at] ?? 0];
      const which = words[at + 4] ?? 0;
      const line = words[at + 5] ?? 0;
      const sample = samples[which];
      const source = sources[which]?.[line - 1];
      if (!stack || !sample || !source) continue;
      const column = words[at + 6] ?? 0;
      const length = words[at + 7] ?? 0;
      tallies.push({
        language,
        stack,
        semantic: this.semantics[words[at + 1] ?? 0],
        server: sample.server,
        tokens: words[at + 2] ?? 0,
        characters: words[at + 3] ?? 0,
        example: { file: sample.file, line, column, bundled: true, language, length, source },
      });
    }
    return tallies;
  }

  private lazyLines(stored: StoredSample, language: string): SampleLine[] {
    let lines: readonly SampleLine[] | undefined;
    const load = (): readonly SampleLine[] => {
      lines ??= this.sample(stored, language).lines;
      return lines;
    };
    return stored.texts.map((text, index) => new LazyLine(text, index, load));
  }
}

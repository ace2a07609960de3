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
  /** For each line, the number of tokens, then each token's end, stack and server token (plus 1; 0 for none). */
  tokens: number[];
  faults: Omit<SampleFault, 'example'>[];
}

export interface StoredLanguage {
  summary: Corpus['languages'][number];
  samples: StoredSample[];
  /** For each tally, its example (sample, line, token, column, length), then its counts of tokens and characters. */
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
const TALLY_WORDS = 7;

export const bundleFile = (): string => packagePath('dist', 'data', 'samples.json');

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

  sample({ file, server, texts, tokens: words, faults }: StoredSample, language: string): Sample {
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

  tallies({ summary: { id: language }, samples: stored, tallies: words }: StoredLanguage): Tally[] {
    const samples = stored.map((sample) => this.sample(sample, language));
    const tallies: Tally[] = [];
    for (let at = 0; at < words.length; at += TALLY_WORDS) {
      const sample = samples[words[at] ?? 0];
      const line = words[at + 1] ?? 0;
      const source = sample?.lines[line - 1];
      const token = source?.tokens[words[at + 2] ?? 0];
      if (!sample || !source || !token) continue;
      const { file, server } = sample;
      tallies.push({
        language,
        stack: token.stack,
        semantic: token.semantic,
        server,
        tokens: words[at + 5] ?? 0,
        characters: words[at + 6] ?? 0,
        example: {
          file,
          line,
          column: words[at + 3] ?? 0,
          bundled: true,
          language,
          length: words[at + 4] ?? 0,
          source,
        },
      });
    }
    return tallies;
  }
}

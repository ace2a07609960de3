/** What passes between the main thread, the tokenizing workers and the cache. */

/** The user's grammars, as a worker needs them. */
export interface GrammarSetup {
  /** JSON text by root scope. */
  grammars: ReadonlyMap<string, string>;
  /** The scopes of injection grammars, by the scope (or the start of one) that they are injected into. */
  injections: ReadonlyMap<string, readonly string[]>;
}

/** A region that is still open at the end of a text. */
export interface OpenRegion {
  /** Where it opened, from 0. */
  line: number;
  /** The rule's name, else its `begin` pattern. */
  rule: string;
  /** The root scope of the grammar that holds the rule. */
  grammar: string;
  /** The `end` pattern that never matched; left out where the rule has none. */
  end?: string;
}

/** The scopes of a text, in a form that is cheap to pass on and to store. */
export interface Tokenized {
  scopes: string[];
  /** For each stack, its parent's index plus 1 (0 for none), then its index into `scopes`. Parents come first. */
  stacks: Uint32Array;
  /** For each line, the number of tokens, then each token's end and its index into `stacks`. */
  tokens: Uint32Array;
  /** The root scopes of all the grammars that the text's own grammar can reach, found or not. */
  uses: string[];
  open?: OpenRegion;
}

/** Why a text has no tokens. `line` counts from 0. */
export interface Untokenized {
  failure: 'timeout' | 'crash' | 'nesting';
  line: number;
}

export interface TokenizeRequest {
  /** Sent only if it differs from the worker's last setup. */
  setup?: GrammarSetup;
  scope: string;
  text: string;
}

/** The grammars to inject into a root scope. As in VS Code, a target of `text.html` reaches `text.html.markdown`. */
export function injectionsInto(scope: string, { injections }: GrammarSetup): string[] {
  const segments = scope.split('.');
  return segments.flatMap((_, at) => injections.get(segments.slice(0, at + 1).join('.')) ?? []);
}

/**
 * The layout: two 32-bit words with the lengths of `stacks` and `tokens`, then these two arrays, then the rest as JSON.
 */
export function encodeTokenized({ stacks, tokens, ...rest }: Tokenized): Buffer {
  const arrays = [Uint32Array.of(stacks.length, tokens.length), stacks, tokens];
  const bytes = arrays.map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength));
  return Buffer.concat([...bytes, Buffer.from(JSON.stringify(rest))]);
}

export function decodeTokenized(bytes: Buffer): Tokenized {
  // The copy aligns the words.
  const words = new Uint32Array(new Uint8Array(bytes).buffer, 0, bytes.length >> 2);
  const tokensAt = 2 + (words[0] ?? 0);
  const restAt = tokensAt + (words[1] ?? 0);
  const rest = JSON.parse(bytes.toString('utf8', restAt * 4));
  return { ...rest, stacks: words.subarray(2, tokensAt), tokens: words.subarray(tokensAt, restAt) };
}

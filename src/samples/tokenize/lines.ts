import { pushScope, type ScopeStack } from '../../core/vscode/textmate/scope-stack.js';
import type { RecordedToken } from '../recordings/recording.js';
import type { Example, Sample, SampleLine, Token } from '../sample.js';
import type { Tokenized } from './tokenized.js';

/** Interns a table of stacks, laid out as in `Tokenized`. */
export function internStacks(scopes: readonly string[], rows: ArrayLike<number>): ScopeStack[] {
  const stacks: ScopeStack[] = [];
  for (let at = 0; at < rows.length; at += 2) {
    const parent = rows[at] ?? 0;
    stacks.push(pushScope(parent === 0 ? undefined : stacks[parent - 1], scopes[rows[at + 1] ?? 0] ?? ''));
  }
  return stacks;
}

/** Splits a line's tokens wherever a server's token starts or ends. */
function withServerTokens(tokens: readonly Token[], recorded: readonly RecordedToken[]): Token[] {
  const pieces: Token[] = [];
  let next = 0;
  for (const { start: first, end: last, stack } of tokens) {
    for (let start = first; start < last; ) {
      const server = recorded[next];
      if (server && server.start <= start) {
        const serverEnd = server.start + server.length;
        const end = Math.min(last, serverEnd);
        pieces.push({ start, end, stack, semantic: server.token });
        if (end === serverEnd) next++;
        start = end;
      } else {
        const end = Math.min(last, server?.start ?? last);
        pieces.push({ start, end, stack });
        start = end;
      }
    }
  }
  return pieces;
}

export function buildLines(
  texts: readonly string[],
  tokenized: Tokenized,
  recorded: readonly RecordedToken[],
): SampleLine[] {
  const stacks = internStacks(tokenized.scopes, tokenized.stacks);
  const words = tokenized.tokens;
  let [at, nextRecorded] = [0, 0];
  return texts.map((text, line) => {
    const tokens: Token[] = [];
    let start = 0;
    for (let count = words[at++] ?? 0; count > 0; count--) {
      const end = words[at++] ?? 0;
      const stack = stacks[words[at++] ?? 0];
      if (stack) tokens.push({ start, end, stack });
      start = end;
    }
    const first = nextRecorded;
    while (recorded[nextRecorded]?.line === line) nextRecorded++;
    if (first === nextRecorded) return { text, tokens };
    return { text, tokens: withServerTokens(tokens, recorded.slice(first, nextRecorded)) };
  });
}

/** A copy of a line that does not keep its whole file in memory, as a slice of the file's text would. */
export function detached({ text, tokens }: SampleLine): SampleLine {
  return { text: ` ${text}`.slice(1), tokens };
}

/** Shows the range from `start` to `end` of a line, without the white space around it. `index` counts from 0. */
export function exampleAt(sample: Sample, index: number, source: SampleLine, start: number, end: number): Example {
  const shown = source.text.slice(start, end).trimStart();
  const { file, bundled, language } = sample;
  const column = end - shown.length + 1;
  return { file, line: index + 1, column, bundled, language, length: shown.trimEnd().length, source };
}

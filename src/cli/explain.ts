import { text } from 'node:stream/consumers';
import { explainWithCode } from '../commands/explain/explain.js';
import { explanationText } from '../commands/explain/report.js';
import { InputError } from '../core/input/problem.js';
import { jsonText } from '../io/format/json-text.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { textOptionsFor } from './terminal.js';
import { type SampleFlags, sampleOptionsOf } from './usage/shared.js';

export interface ExplainFlags extends SampleFlags {
  format: 'text' | 'json';
  theme?: string;
  semanticToken?: string;
}

/** Scopes may come as several arguments, or from standard input. */
async function whereFrom(words: readonly string[], { stdin, stderr }: Io): Promise<string> {
  if (words.length === 0) {
    // The shell takes `#ffc600` for a comment, so this is the likely cause.
    const message = `missing required argument 'where'. Name a token, a role, a key, scopes or a colour. A colour needs quotes: '#ffc600'.`;
    throw new InputError({ message });
  }
  if (words.join() !== '-') return words.join(' ');
  if (stdin.isTTY) stderr.write("Paste the inspector's text. Then press Ctrl-D, or on Windows Ctrl-Z and Enter.\n");
  return (await text(stdin)).trim();
}

export async function explainCommand(
  target: string,
  where: readonly string[],
  flags: ExplainFlags,
  io: Io,
): Promise<ExitCode> {
  const options = { ...sampleOptionsOf(flags), theme: flags.theme, semanticToken: flags.semanticToken };
  const result = await explainWithCode(target, await whereFrom(where, io), options);
  io.stdout.write(flags.format === 'json' ? jsonText(result.explanation) : explanationText(result, textOptionsFor(io)));
  return EXIT.passed;
}

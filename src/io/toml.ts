import type { Document, JsonPath } from '../core/input/document.js';
import { InputError, type Location } from '../core/input/problem.js';
import { splitLines } from '../core/text/lines.js';

const stepsOf = (dotted: string): string[] => dotted.split('.').map((step) => step.replace(/[\s"']/g, ''));

/** The parser keeps no positions, so this finds the table header or the key that matches most of the path. */
function locateIn(lines: readonly string[], path: JsonPath, file: string): Location {
  let best = { depth: 0, line: 1, column: 1 };
  let table: string[] = [];
  for (const [index, line] of lines.entries()) {
    const header = /^\s*\[+([\w."' -]+)\]/.exec(line)?.[1];
    const key = /^([\w."' \t-]+)=\s*/.exec(line);
    if (header !== undefined) table = stepsOf(header);
    else if (!key) continue;
    const steps = key ? [...table, ...stepsOf(key[1] ?? '')] : table;
    if (steps.length > best.depth && steps.every((step, at) => step === path[at])) {
      best = { depth: steps.length, line: index + 1, column: (key?.[0].length ?? 0) + 1 };
    }
  }
  return { file, line: best.line, column: best.column };
}

/** Parses TOML. Throws an `InputError` at the first error. */
export async function parseToml(text: string, file: string): Promise<Document> {
  const { parse, TomlError } = await import('smol-toml');
  const lines = splitLines(text);
  try {
    return { file, value: parse(lines.join('\n')), locate: (path) => locateIn(lines, path, file) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = splitLines(error.message)[0]?.replace(/^Invalid TOML document: /, '');
    const isUnquoted = /=\s*#[\da-f]{3,8}\b/i.test(lines[error.line - 1] ?? '');
    throw new InputError({
      location: { file, line: error.line, column: error.column },
      message: `this is not valid TOML: ${cause}. ${isUnquoted ? 'Put the colour in quotes.' : 'Correct this line.'}`,
    });
  }
}

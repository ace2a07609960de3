import type { Document, JsonPath } from '../core/input/document.js';
import { InputError, type Location } from '../core/input/problem.js';
import { splitLines } from '../core/text/lines.js';

const stepsOf = (dotted: string): string[] => dotted.split('.').map((step) => step.replace(/[\s"']/g, ''));

/** The parser keeps no positions, so this finds each table header and key. The map's keys are paths, as JSON. */
function placesIn(lines: readonly string[], file: string): Map<string, Location> {
  const places = new Map<string, Location>();
  let table: string[] = [];
  for (const [index, line] of lines.entries()) {
    const header = /^\s*\[+([\w."' -]+)\]/.exec(line)?.[1];
    const key = /^([\w."' \t-]+)=\s*/.exec(line);
    if (header !== undefined) table = stepsOf(header);
    else if (!key) continue;
    const path = JSON.stringify(key ? [...table, ...stepsOf(key[1] ?? '')] : table);
    if (!places.has(path)) places.set(path, { file, line: index + 1, column: (key?.[0].length ?? 0) + 1 });
  }
  return places;
}

/** Parses TOML. Throws an `InputError` at the first error. */
export async function parseToml(text: string, file: string): Promise<Document> {
  const { parse, TomlError } = await import('smol-toml');
  const lines = splitLines(text);
  const places = placesIn(lines, file);
  const locate = (path: JsonPath): Location =>
    path.length === 0 ? { file, line: 1, column: 1 } : (places.get(JSON.stringify(path)) ?? locate(path.slice(0, -1)));
  try {
    return { file, value: parse(lines.join('\n')), locate };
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

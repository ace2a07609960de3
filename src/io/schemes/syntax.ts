/** Tells the syntax of a file from its content, and parses it. */
import { stripComments } from 'jsonc-parser';
import type { Document } from '../../core/input/document.js';
import { parseJsonc } from '../../core/input/jsonc.js';
import { parsePlist } from '../../core/input/plist.js';
import { InputError } from '../../core/input/problem.js';
import { splitLines } from '../../core/text/lines.js';
import { parseToml } from '../toml.js';
import { parseYaml } from '../yaml.js';

export type Syntax = 'plist' | 'json' | 'toml' | 'yaml';

/** How the first line of data starts, in each syntax but YAML. */
const STARTS: readonly (readonly [Syntax, RegExp])[] = [
  ['plist', /^</],
  ['toml', /^(?:\[\[? *["']?[\w-]|[\w."' \t-]+=)/],
  ['json', /^[{[/]/],
];

export function syntaxOf(text: string): Syntax {
  const firstLine = /^[ \t]*([^\s#].{0,300})/m.exec(text)?.[1] ?? '';
  return STARTS.find(([, start]) => start.test(firstLine))?.[0] ?? 'yaml';
}

/** JSON has no such comments, but collections of schemes put the same heading on the files of every format. */
const withoutHashLines = (text: string): string => text.replace(/^[ \t]*#.*/gm, '');

/** The text with no comments, for telling what it holds. A `#` that starts a colour is not a comment. */
export function withoutComments(text: string): string {
  const syntax = syntaxOf(text);
  if (syntax === 'plist') return text.replace(/<!--[\s\S]*?(?:-->|$)/g, '');
  if (syntax === 'json') return stripComments(withoutHashLines(text));
  return withoutHashLines(text).replace(/[ \t]#(?![\da-f]{3,12}\b).*/gi, '');
}

/** In YAML, `base00: #1e1e2e` is an empty value and a comment. The author meant the colour, so the `#` is blanked. */
const UNQUOTED_HEX = /^([ \t]*["']?\w+["']?:[ \t]+)#(?=[\da-f]{6}(?:[ \t]*$|[ \t]+#))/i;

/** The text of each document of a YAML file. */
function yamlTexts(text: string): { text: string; linesAbove: number }[] {
  const lines = splitLines(text).map((line) =>
    line
      // YAML forbids tabs as indentation, but an editor may have put them there.
      .replace(/^\t+/, (tabs) => ' '.repeat(tabs.length))
      .replace(UNQUOTED_HEX, '$1 ')
      .replace(/^%YAML.*/, ''),
  );
  const starts = [0, ...lines.flatMap((line, index) => (index > 0 && /^---(?:\s|$)/.test(line) ? [index] : []))];
  return starts.map((start, index) => ({ text: lines.slice(start, starts[index + 1]).join('\n'), linesAbove: start }));
}

/** Only YAML can hold more than one document. */
export async function parseDocuments(text: string, file: string): Promise<Document[]> {
  const syntax = syntaxOf(text);
  if (syntax === 'plist') return [parsePlist(text, file)];
  if (syntax === 'json') return [parseJsonc(withoutHashLines(text), file)];
  if (syntax === 'toml') return [await parseToml(text, file)];
  const documents: Document[] = [];
  for (const { text: each, linesAbove } of yamlTexts(text)) {
    documents.push(await parseYaml(each, file, { schema: 'failsafe', uniqueKeys: true, linesAbove }));
  }
  return documents.filter(({ value }) => value);
}

export async function parseBinaryPlist(bytes: Buffer, file: string): Promise<Document> {
  const { parseBuffer } = await import('bplist-parser');
  try {
    return { file, value: parseBuffer<unknown>(bytes)[0], locate: () => ({ file, line: 1, column: 1 }) };
  } catch {
    const message = 'this binary property list is damaged or incomplete. Export or download it again.';
    throw new InputError({ location: { file }, message });
  }
}

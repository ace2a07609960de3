import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { isRecord, type JsonPath } from '../../core/input/document.js';
import { parseJsonc } from '../../core/input/jsonc.js';
import { InputError, type Location } from '../../core/input/problem.js';
import { splitLines } from '../../core/text/lines.js';
import { semanticToken } from '../../core/vscode/semantic/selector.js';
import type { SemanticToken } from '../../core/vscode/theme.js';
import { decode } from '../../io/encoding.js';
import { readText } from '../../io/read.js';
import type { SampleFault, TokenSource } from '../sample.js';

/** A server's token on one line. `line` and `start` count from 0, in UTF-16 code units. */
export interface RecordedToken {
  line: number;
  start: number;
  length: number;
  token: SemanticToken;
}

/** The recording beside a sample. The tokens of a fresh recording are in order, and never overlap. */
export type Recording =
  | { status: 'none' }
  | { status: 'unusable'; fault: SampleFault }
  | { status: 'fresh'; source: TokenSource; tokens: RecordedToken[] };

/** A stored token, `[12, 7, "MAX_DELAY_MS", "variable", "readonly"]`. Lines and columns count from 1, as editors do. */
type StoredToken = [line: number, column: number, text: string, type: string, ...modifiers: string[]];

/** Throws an error that points at the value at `path`. */
type Refuse = (path: JsonPath, message: string) => never;

const FORMAT = 1;

export function recordingPath(sampleFile: string): string {
  return `${sampleFile}.tokens.json`;
}

/** Line ends and the encoding do not affect the hash, so a checkout on another system keeps its recordings. */
function hashOf(lines: readonly string[]): string {
  return `sha256:${createHash('sha256').update(lines.join('\n')).digest('hex')}`;
}

const linesOf = (text: string): string[] => splitLines(text.replace(/^\ufeff/, ''));

/** The text of a recording, one token a line. */
export function formatRecording(text: string, source: TokenSource, tokens: readonly RecordedToken[]): string {
  const lines = linesOf(text);
  const rows = tokens.map(({ line, start, length, token }) => {
    const row: StoredToken = [line + 1, start + 1, lines[line]?.slice(start, start + length) ?? '', token.type];
    return `\n    [${[...row, ...token.modifiers].map((cell) => JSON.stringify(cell)).join(', ')}]`;
  });
  const header = {
    format: FORMAT,
    server: { name: source.name, version: source.version },
    modelLabelled: source.modelLabelled,
    sourceHash: hashOf(lines),
  };
  return `${JSON.stringify(header, null, 2).slice(0, -2)},\n  "tokens": [${rows.join(',')}\n  ]\n}\n`;
}

/** Checks only the keys, so that a recording damaged by a merge or a full disk can be recorded again. */
export function isRecording(existing: Uint8Array): boolean {
  const { text } = decode(existing);
  return /"format"\s*:\s*\d/.test(text) && /"sourceHash"\s*:\s*"sha256:/.test(text);
}

function parse(json: string, file: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    // The slower parser takes comments, and says where an error is.
    return parseJsonc(json, file).value;
  }
}

function readSource({ format, server, modelLabelled = false }: Record<string, unknown>, refuse: Refuse): TokenSource {
  if (typeof format === 'number' && format > FORMAT) {
    refuse(['format'], `it has format ${format}, and this Themewright reads format ${FORMAT}. Update Themewright.`);
  }
  if (format !== FORMAT) refuse(['format'], `"format" must be ${FORMAT}.`);
  const { name, version } = isRecord(server) ? server : {};
  if (typeof name !== 'string' || (version !== undefined && typeof version !== 'string')) {
    refuse(['server'], '"server" must be like { "name": "clangd", "version": "19.1.7" }.');
  }
  if (typeof modelLabelled !== 'boolean') refuse(['modelLabelled'], '"modelLabelled" must be true or false.');
  return { name, ...(version !== undefined && { version }), modelLabelled };
}

function isRow(row: unknown): row is StoredToken {
  const fits = (cell: unknown, at: number): boolean =>
    at < 2 ? Number.isInteger(cell) && Number(cell) >= 1 : typeof cell === 'string' && cell !== '';
  return Array.isArray(row) && row.length >= 4 && row.every(fits);
}

function readTokens(rows: unknown, lines: readonly string[], refuse: Refuse): RecordedToken[] {
  if (!Array.isArray(rows)) refuse(['tokens'], '"tokens" must be a list.');
  const tokens = rows.map((row: unknown, index): RecordedToken => {
    if (!isRow(row)) refuse(['tokens', index], 'a token must be [line, column, "text", "type", "modifier", ...].');
    const [line, column, text, type, ...modifiers] = row;
    if (!lines[line - 1]?.startsWith(text, column - 1)) {
      refuse(['tokens', index], `the sample does not have ${JSON.stringify(text)} at line ${line}, column ${column}.`);
    }
    return { line: line - 1, start: column - 1, length: text.length, token: semanticToken(type, modifiers) };
  });
  const ordered = tokens.toSorted((a, b) => a.line - b.line || a.start - b.start);
  ordered.forEach((token, at) => {
    const before = ordered[at - 1];
    if (before?.line !== token.line || before.start + before.length <= token.start) return;
    refuse(['tokens', tokens.indexOf(token)], `two tokens overlap on line ${token.line + 1} of the sample.`);
  });
  return ordered;
}

function recordCommand(sampleFile: string): string {
  const argument = /^[\w./:@+-]+$/.test(sampleFile) ? sampleFile : 'FILE';
  return `run \`themewright record ${argument} --server "COMMAND"\``;
}

function staleFault(sampleFile: string, source: TokenSource, hash: string, location: Location): SampleFault {
  return {
    rule: 'grammar/stale-recording',
    subject: location.file,
    message: `${sampleFile} has changed since its tokens from ${source.name} were stored, so they are not used.`,
    fix: source.modelLabelled
      ? `Update the tokens, then set "sourceHash" to "${hash}".`
      : `To update them, ${recordCommand(sampleFile)}.`,
    location,
  };
}

function damageFault(sampleFile: string, { problems: [problem] }: InputError): SampleFault {
  const file = recordingPath(sampleFile);
  return {
    rule: 'grammar/bad-recording',
    subject: file,
    message: `This recording is not used: ${problem?.message}`,
    fix: `Fix it, or ${recordCommand(sampleFile)}.`,
    location: { file, line: 1, column: 1, ...problem?.location },
  };
}

function load(sampleFile: string, lines: readonly string[]): Recording {
  const file = recordingPath(sampleFile);
  const json = readText(file);
  const locate = (path: JsonPath): Location => parseJsonc(json, file).locate(path);
  const refuse: Refuse = (path, message) => {
    throw new InputError({ location: locate(path), message });
  };

  const stored = parse(json, file);
  if (!isRecord(stored)) refuse([], 'it must be a JSON object.');
  const source = readSource(stored, refuse);
  const hash = hashOf(lines);
  if (typeof stored.sourceHash !== 'string') refuse(['sourceHash'], `it needs "sourceHash": "${hash}".`);
  if (stored.sourceHash !== hash) {
    return { status: 'unusable', fault: staleFault(sampleFile, source, hash, locate(['sourceHash'])) };
  }
  return { status: 'fresh', source, tokens: readTokens(stored.tokens, lines, refuse) };
}

/** Reads the recording beside a sample whose decoded text is `text`. A stale or damaged recording gives no tokens. */
export function readRecording(sampleFile: string, text: string): Recording {
  if (!existsSync(recordingPath(sampleFile))) return { status: 'none' };
  try {
    return load(sampleFile, linesOf(text));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { status: 'unusable', fault: damageFault(sampleFile, error) };
  }
}

import { isRecord } from '../../core/input/document.js';
import { semanticToken } from '../../core/vscode/semantic/selector.js';
import type { RecordedToken } from '../../samples/recordings/recording.js';

/** The names for a server's token type and modifier numbers. */
export interface Legend {
  tokenTypes: readonly string[];
  tokenModifiers: readonly string[];
}

export interface DecodedTokens {
  tokens: RecordedToken[];
  /** How many tokens VS Code would drop, or cut short. */
  invalidCount: number;
}

const FIELDS = 5;
const TYPESCRIPT_LANGUAGES = /^(type|java)script(react)?$/;

export function isLegend(value: unknown): value is Legend {
  const isNames = (names: unknown): boolean => Array.isArray(names) && names.every((name) => typeof name === 'string');
  return isRecord(value) && isNames(value.tokenTypes) && isNames(value.tokenModifiers);
}

export function isTokenData(value: unknown): value is number[] {
  return Array.isArray(value) && value.length % FIELDS === 0 && value.every(Number.isInteger);
}

/** VS Code asks tsserver itself, and calls a `method` what other wrappers of tsserver call a `member`. */
function editorType(type: string | undefined, language: string): string | undefined {
  return type === 'member' && TYPESCRIPT_LANGUAGES.test(language) ? 'method' : type;
}

/**
 * Turns the protocol's numbers into the tokens that VS Code would show. It supports neither multi-line nor
 * overlapping tokens: one that runs past its line stops there, and one that starts inside another is dropped.
 */
export function decodeTokens(
  data: readonly number[],
  legend: Legend,
  { lines, language }: { lines: readonly string[]; language: string },
): DecodedTokens {
  const tokens: RecordedToken[] = [];
  let invalidCount = 0;
  let [line, start] = [0, 0];
  let previous = { line: 0, end: 0 };
  for (let at = 0; at < data.length; at += FIELDS) {
    const [deltaLine = 0, deltaStart = 0, reportedLength = 0, typeIndex = 0, bits = 0] = data.slice(at, at + FIELDS);
    // Unsorted tokens come as negative steps, which some servers send as unsigned 32-bit numbers.
    line += deltaLine | 0;
    start = deltaLine === 0 ? start + (deltaStart | 0) : deltaStart;
    const length = Math.min(reportedLength, (lines[line]?.length ?? 0) - start);
    const type = editorType(legend.tokenTypes[typeIndex], language);
    const overlapsPrevious = line < previous.line || start < (line === previous.line ? previous.end : 0);
    if (!type || overlapsPrevious || length < reportedLength) invalidCount++;
    if (!type || overlapsPrevious || length <= 0) continue;
    const modifiers = legend.tokenModifiers.filter((name, bit) => name !== '' && bit < 32 && (bits >>> bit) & 1);
    tokens.push({ line, start, length, token: semanticToken(type, modifiers) });
    previous = { line, end: start + length };
  }
  return { tokens, invalidCount };
}

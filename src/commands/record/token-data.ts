import { isRecord } from '../../core/input/document.js';
import { semanticToken } from '../../core/vscode/semantic/selector.js';
import type { RecordedToken } from '../../samples/recordings/recording.js';
import { columnsOf, type PositionEncoding } from './encodings.js';

/** The names for a server's token type and modifier numbers. */
export interface Legend {
  tokenTypes: readonly string[];
  tokenModifiers: readonly string[];
}

export interface DecodedTokens {
  tokens: RecordedToken[];
  /** How many tokens VS Code would drop, or cut short. */
  invalidCount: number;
  /** The server counts in UTF-8, although it did not say so. */
  isUndeclaredUtf8?: boolean;
}

interface RecordedText {
  lines: readonly string[];
  language: string;
}

const FIELDS = 5;
/** Types whose tokens are whole words. A string's token may end anywhere, such as at an escape. */
const WORD_TYPES = /^(keyword|namespace|type|class|struct|parameter|variable|property|function|method)$/;
const TWO_LETTERS = /^[\p{L}\p{N}_]{2}$/u;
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
 * Turns the protocol's numbers into the tokens that VS Code would show. VS Code supports neither multi-line nor
 * overlapping tokens: a token that runs past its line stops there, and a token that starts inside another is dropped.
 */
function decodeIn(
  encoding: PositionEncoding,
  data: readonly number[],
  legend: Legend,
  { lines, language }: RecordedText,
): DecodedTokens {
  const tokens: RecordedToken[] = [];
  let invalidCount = 0;
  let [line, offset] = [0, 0];
  let columnAt = columnsOf(lines[0] ?? '', encoding);
  let previous = { line: 0, end: 0 };
  for (let at = 0; at < data.length; at += FIELDS) {
    const [deltaLine = 0, deltaStart = 0, units = 0, typeIndex = 0, bits = 0] = data.slice(at, at + FIELDS);
    // Unsorted tokens come as negative steps, which some servers send as unsigned 32-bit numbers.
    line += deltaLine | 0;
    offset = deltaLine === 0 ? offset + (deltaStart | 0) : deltaStart;
    if (deltaLine !== 0) columnAt = columnsOf(lines[line] ?? '', encoding);
    const start = columnAt(offset);
    const reportedLength = columnAt(offset + units) - start;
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

/** Whether a name's token begins or ends in white space, or in the middle of a word. */
function isMisplaced({ line, start, length, token }: RecordedToken, lines: readonly string[]): boolean {
  const text = lines[line] ?? '';
  const splitsWord = (at: number): boolean => at > 0 && TWO_LETTERS.test(text.slice(at - 1, at + 1));
  const isPadded = text.slice(start, start + length).trim().length < length;
  return WORD_TYPES.test(token.type) && (isPadded || splitsWord(start) || splitsWord(start + length));
}

/**
 * Decodes in the encoding that the server declared. If it declared none, the protocol means UTF-16, but some servers
 * still count bytes. That is detected when names are misplaced in UTF-16 and all fit in UTF-8.
 */
export function decodeTokens(
  data: readonly number[],
  legend: Legend,
  source: RecordedText,
  declared?: PositionEncoding,
): DecodedTokens {
  const decoded = decodeIn(declared ?? 'utf-16', data, legend, source);
  const fits = ({ tokens }: DecodedTokens): boolean => !tokens.some((token) => isMisplaced(token, source.lines));
  if (declared || (fits(decoded) && decoded.invalidCount === 0)) return decoded;
  const asBytes = decodeIn('utf-8', data, legend, source);
  const isBetter = !fits(decoded) || asBytes.tokens.length > decoded.tokens.length;
  return isBetter && fits(asBytes) && asBytes.invalidCount === 0 ? { ...asBytes, isUndeclaredUtf8: true } : decoded;
}

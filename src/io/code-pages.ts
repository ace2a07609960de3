import { isUtf8 } from 'node:buffer';
import { basename } from 'node:path';
import { parseJsonc } from '../core/input/jsonc.js';
import { InputError } from '../core/input/problem.js';
import { positionFinder, splitLines } from '../core/text/lines.js';
import type { LoadNote } from '../core/vscode/theme.js';
import { decode } from './encoding.js';

// A file that is not Unicode is read as Windows-1252. These patterns, on bytes read as Latin-1, find other code pages.

const WORD = /[A-Za-z\x80-\x9f\xa1-\xff]+/g;
/** Quotes, dashes, currency signs and other symbols of Windows-1252, alone or around one letter: `“à`. */
const WESTERN_SYMBOLS =
  /^(?:[\x80\x84-\x87\x91-\x97\x99\xa1-\xbf]+|[\x91\x93\xab][\xc0\xc8\xc9\xe0\xe8\xe9][\x92\x94\xbb]?)$/;
const NOT_WESTERN = [
  // A word with no ASCII letter, or four other characters in a row: Cyrillic, Greek, Chinese, Korean and so on.
  /^[\x80-\xff]{2,}$|[\x80-\xff]{4}/,
  // Bytes that Windows-1252 does not use, and the kana of Shift JIS.
  /[\x81\x83\x8d\x8f\x90\x9d]|\x82[\x9f-\xf1]/,
  // A symbol inside a word, as Polish in Windows-1250 gives.
  /[A-Za-z\xc0-\xff][\xa3\xa5\xaf\xb1\xb3\xb9\xbc-\xbf][A-Za-z\xc0-\xff]/,
];

const SAVE_AS_UTF8 = 'Save it as UTF-8.';

function isGarbled(word: string): boolean {
  if (WESTERN_SYMBOLS.test(word) || !NOT_WESTERN.some((pattern) => pattern.test(word))) return false;
  return !isUtf8(Buffer.from(word, 'latin1'));
}

function firstGarbledWord(latin1: string): RegExpExecArray | undefined {
  for (const match of latin1.matchAll(WORD)) if (isGarbled(match[0])) return match;
  return undefined;
}

/** In Shift JIS, GBK and Big5, the second byte of a character can be a backslash, which breaks a JSON string. */
function refuseBackslashBytes(latin1: string, text: string, file: string, isOtherCodePage: boolean): void {
  const endsInBackslash = isOtherCodePage ? /[\x81-\xfe]\\/ : /[\x81-\xbf]\\/;
  if (!endsInBackslash.test(latin1) || text.trimStart().startsWith('<')) return;
  try {
    parseJsonc(text, file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const location = error.problems[0]?.location;
    // Any other syntax error is left for the caller to find.
    if (!location || !('line' in location) || !endsInBackslash.test(splitLines(latin1)[location.line - 1] ?? ''))
      return;
    const cause = 'the file is not UTF-8: it looks like Shift JIS, GBK or Big5, which cannot be read as JSON';
    throw new InputError({ location, message: `${cause}. ${SAVE_AS_UTF8}` });
  }
}

/** Decodes a JSON file or a property list. A legacy code page gives a note, or an error if it breaks the JSON. */
export function decodeDataFile(bytes: Uint8Array, file: string): { text: string; notes: LoadNote[] } {
  const { text, encoding } = decode(bytes);
  if (encoding !== 'windows-1252' || bytes.includes(0)) return { text, notes: [] };
  const latin1 = Buffer.from(bytes).toString('latin1');
  const garbled = firstGarbledWord(latin1);
  refuseBackslashBytes(latin1, text, file, garbled !== undefined);
  if (!garbled) return { text, notes: [] };
  const offset = decode(bytes.subarray(0, garbled.index)).text.length;
  const note: LoadNote = {
    kind: 'encoding',
    subject: basename(file),
    message:
      'The file is not UTF-8, so this text is garbled. It may be in Shift JIS, GBK or Windows-1251, for example.',
    fix: SAVE_AS_UTF8,
    location: { file, ...positionFinder(text)(offset) },
  };
  return { text, notes: [note] };
}

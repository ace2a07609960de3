import { isUtf8 } from 'node:buffer';
import { unicodeEscape } from '../core/text/printable.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte-order mark, mostly-ASCII UTF-16 shows as a zero in every other byte.
  const head = bytes.subarray(0, 256);
  if (!head.includes(0)) return undefined;
  const zerosAt = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (even === 0 && odd > head.length / 3) return 'utf-16le';
  if (odd === 0 && even > head.length / 3) return 'utf-16be';
  return undefined;
}

/** Windows-1252 at 0x80 to 0x9f. Some releases of Node decode that range as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * In bytes read as Latin-1: a character in UTF-8, or one byte that is not ASCII. Of the two-byte forms it takes only
 * Latin, Greek and Cyrillic, since the others are likelier to be Windows-1252, as in `CAFÉ’S`.
 */
const NOT_ASCII = /[\xc2-\xc5\xce-\xd1][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** A comment pasted in as Windows-1252 must not garble the UTF-8 around it. */
function decodeMixed(bytes: string): string {
  if (bytes.length === 1) return WINDOWS_1252[bytes.charCodeAt(0) - 0x80] ?? bytes;
  return Buffer.from(bytes, 'latin1').toString('utf8');
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark; anything else is taken as Windows-1252. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: utf16 };
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const afterMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  if (isUtf8(buffer)) return { text: buffer.toString('utf8', afterMark), encoding: 'utf-8' };
  return { text: buffer.toString('latin1', afterMark).replace(NOT_ASCII, decodeMixed), encoding: 'windows-1252' };
}

/** Encodes edited text as the file that it came from was, byte-order mark included. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const { encoding } = decode(original);
  if (encoding === 'windows-1252') {
    const found = Buffer.from(original).toString('latin1').match(NOT_ASCII) ?? [];
    const asBefore = new Map(found.map((bytes) => [decodeMixed(bytes), bytes]));
    const asLatin1 = (character: string): string => {
      const index = WINDOWS_1252.indexOf(character);
      // The text is JSON, where an escape can stand for what the code page lacks.
      return index < 0 ? character.replace(/[\u0100-\uffff]/g, unicodeEscape) : String.fromCharCode(0x80 + index);
    };
    const encoded = text.replace(/\P{ASCII}/gu, (character) => asBefore.get(character) ?? asLatin1(character));
    return Buffer.from(encoded, 'latin1');
  }
  const hasMark = [0xef, 0xfe, 0xff].includes(original[0] ?? 0);
  const bytes = Buffer.from(hasMark ? `\ufeff${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

import { basename, relative, sep } from 'node:path';
import type { inflateRawSync } from 'node:zlib';
import { formatBytes, LIMITS } from '../../core/input/limits.js';
import { InputError } from '../../core/input/problem.js';
import { decode } from '../encoding.js';
import { readBytes } from '../read.js';
import type { ThemeFiles } from './theme-files.js';

/** A file in a zip archive, still packed. */
interface ZipEntry {
  method: number;
  packed: Uint8Array;
}

const STORED = 0;
const DEFLATED = 8;
const DAMAGED = 'this is not a .vsix, or it is damaged. Package or download it again.';

/**
 * Reads the archive's directory, and ignores the unpacked sizes in it, which can be false. fflate's `unzipSync` trusts
 * them: it silently cuts a longer file short, and only after it has decoded the whole block, which can be gigabytes.
 */
function listEntries(bytes: Uint8Array): Map<string, ZipEntry> {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = zip.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  if (end < 0) throw new RangeError('no directory');
  const entries = new Map<string, ZipEntry>();
  let at = zip.readUInt32LE(end + 16);
  for (let left = zip.readUInt16LE(end + 10); left > 0; left--) {
    if (zip.readUInt32LE(at) !== 0x02014b50) throw new RangeError('no directory entry');
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const packed = zip.subarray(start, start + zip.readUInt32LE(at + 20));
    const name = zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
    entries.set(name, { method: zip.readUInt16LE(at + 10), packed });
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/** Returns `undefined` as soon as the content is longer than `limit`. */
function unpack({ method, packed }: ZipEntry, limit: number, inflate: typeof inflateRawSync): Uint8Array | undefined {
  if (method === STORED) return packed.length > limit ? undefined : packed;
  if (method !== DEFLATED) throw new RangeError('unknown method');
  try {
    return inflate(packed, { maxOutputLength: limit });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}

/** Opens a `.vsix` in memory as if it were a folder: `x.vsix/extension/package.json`. Files are unpacked when read. */
export async function openVsix(vsix: string): Promise<ThemeFiles> {
  const { inflateRawSync: inflate } = await import('node:zlib');
  const refuse = (file: string, message: string): never => {
    throw new InputError({ location: { file }, message });
  };
  const unlessDamaged = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch {
      return refuse(vsix, DAMAGED);
    }
  };
  const bytes = readBytes(vsix, LIMITS.vsixBytes);
  const entries = unlessDamaged(() => listEntries(bytes));
  const inside = (path: string): string => relative(vsix, path).split(sep).join('/');
  let unpackedBytes = 0;

  const readEntry = (file: string): Uint8Array => {
    const entry =
      entries.get(inside(file)) ??
      refuse(file, `${basename(vsix)} holds no such file. Was it left out of the package?`);
    if (unpackedBytes >= LIMITS.vsixBytes) {
      refuse(vsix, `when unpacked, it is over the limit of ${formatBytes(LIMITS.vsixBytes)}. Is it a theme?`);
    }
    const content = unlessDamaged(() => unpack(entry, LIMITS.fileBytes, inflate));
    unpackedBytes += content?.length ?? LIMITS.fileBytes;
    if (content) return content;
    const limit = formatBytes(LIMITS.fileBytes);
    return refuse(file, `when unpacked, the file is over the limit of ${limit}. Is it the right file?`);
  };

  return {
    read: (file) => decode(readEntry(file)).text,
    readBytes: readEntry,
    list(folder) {
      const prefix = `${inside(folder)}/`;
      const names = [...entries.keys()].filter((name) => name.startsWith(prefix));
      return names.map((name) => name.slice(prefix.length).split('/', 1)[0] ?? '');
    },
  };
}

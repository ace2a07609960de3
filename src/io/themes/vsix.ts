import { basename, relative, sep } from 'node:path';
import type { Inflate } from 'fflate';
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
/** Deflate packs about 1,000 to 1 at best, so one step cannot overshoot a limit by more than 4 MB. */
const STEP_BYTES = 4096;
const DAMAGED = 'this is not a .vsix, or it is damaged. Package or download it again.';

/** Lists the archive without unpacking it. The sizes that it declares for unpacked files are never used. */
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

/** Stops as soon as the output passes `limit`, so the result is then longer than that, but incomplete. */
function unpack({ method, packed }: ZipEntry, limit: number, Inflater: typeof Inflate): Uint8Array {
  if (method === STORED) return packed;
  if (method !== DEFLATED) throw new RangeError('unknown method');
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflater((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  for (let at = 0; at < packed.length && size <= limit; at += STEP_BYTES) {
    inflater.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  }
  return Buffer.concat(chunks);
}

/** Opens a `.vsix` in memory as if it were a folder: `x.vsix/extension/package.json`. Files are unpacked when read. */
export async function openVsix(vsix: string): Promise<ThemeFiles> {
  const { Inflate: Inflater } = await import('fflate');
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
  let room = LIMITS.vsixBytes;

  return {
    read(file) {
      const entry =
        entries.get(inside(file)) ??
        refuse(file, `${basename(vsix)} holds no such file. Was it left out of the package?`);
      const content = unlessDamaged(() => unpack(entry, Math.min(room, LIMITS.fileBytes), Inflater));
      room -= content.length;
      if (room < 0) refuse(vsix, `unpacked, it is over the limit of ${formatBytes(LIMITS.vsixBytes)}. Is it a theme?`);
      if (content.length > LIMITS.fileBytes) {
        refuse(file, `unpacked, the file is over the limit of ${formatBytes(LIMITS.fileBytes)}. Is it the right file?`);
      }
      return decode(content).text;
    },
    list(folder) {
      const prefix = `${inside(folder)}/`;
      const names = [...entries.keys()].filter((name) => name.startsWith(prefix));
      return names.map((name) => name.slice(prefix.length).split('/', 1)[0] ?? '');
    },
  };
}

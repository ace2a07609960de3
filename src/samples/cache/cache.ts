import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import { LIMITS } from '../../core/input/limits.js';
import { packagePath } from '../../io/package-root.js';
import { readBytes } from '../../io/read.js';
import { writeAtomic } from '../../io/write.js';
import { installedFile } from '../grammars/stock-grammars.js';

/** An entry starts with two words: a checksum of the rest, and the format. */
const HEADER_BYTES = 8;
const FORMAT = 1;
const ENTRY_NAME = /^[0-9a-f]{64}\.tokens$/;

export function digest(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex');
}

/** Changes whenever the same text and the same grammars of the user's could give other tokens. */
export function engineVersion(): string {
  const manifests = ['tm-grammars/grammars/json.json', 'vscode-textmate'].map((file) =>
    join(dirname(installedFile(file)), '..', 'package.json'),
  );
  // The worker's bundle holds all of our code that makes tokens.
  const ours = [packagePath('dist', 'tokenize-worker.js'), packagePath('data', 'languages.json')];
  return digest(...[...manifests, ...ours].map((file) => readBytes(file)));
}

function systemCacheFolder(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === 'win32') return LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches');
  return XDG_CACHE_HOME || join(homedir(), '.cache');
}

function seal(content: Uint8Array): Buffer {
  const entry = Buffer.concat([Buffer.alloc(HEADER_BYTES), content]);
  entry.writeUInt32LE(FORMAT, 4);
  entry.writeUInt32LE(crc32(entry.subarray(4)));
  return entry;
}

function unseal(entry: Buffer): Buffer | undefined {
  const isSound = entry.readUInt32LE() === crc32(entry.subarray(4)) && entry.readUInt32LE(4) === FORMAT;
  return isSound ? entry.subarray(HEADER_BYTES) : undefined;
}

/** A damaged or unwritable cache must cost only time. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Results on disk, by digest. */
export class Cache {
  private unprunedBytes = 0;

  constructor(
    private readonly folder: string,
    private readonly limit: number = LIMITS.cacheBytes,
  ) {}

  /** The user's cache, unless THEMEWRIGHT_CACHE_DIR is empty. */
  static open(): Cache | undefined {
    const folder = process.env.THEMEWRIGHT_CACHE_DIR ?? attempt(() => join(systemCacheFolder(), 'themewright'));
    return folder ? new Cache(resolve(folder)) : undefined;
  }

  read(key: string): Buffer | undefined {
    const file = this.fileOf(key);
    return attempt(() =>
      statSync(file, { throwIfNoEntry: false })?.isFile() ? unseal(readFileSync(file)) : undefined,
    );
  }

  write(key: string, content: Uint8Array): void {
    const bytes = seal(content);
    attempt(() => writeAtomic(this.fileOf(key), bytes));
    this.unprunedBytes += bytes.length;
    if (this.unprunedBytes > this.limit / 4) this.prune();
  }

  /** Removes the oldest entries that are past the limit, and no file that is not an entry. */
  prune(): void {
    if (this.unprunedBytes === 0) return;
    this.unprunedBytes = 0;
    const names = attempt(() => readdirSync(this.folder).filter((name) => ENTRY_NAME.test(name))) ?? [];
    const entries = names.flatMap((name) => {
      const file = join(this.folder, name);
      const stats = attempt(() => statSync(file));
      return stats ? [{ file, size: stats.size, written: stats.mtimeMs }] : [];
    });
    let total = 0;
    for (const { file, size } of entries.sort((a, b) => b.written - a.written)) {
      total += size;
      if (total > this.limit) attempt(() => rmSync(file));
    }
  }

  private fileOf(key: string): string {
    return join(this.folder, `${key}.tokens`);
  }
}

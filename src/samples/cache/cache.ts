import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import { LIMITS } from '../../core/input/limits.js';
import { writeAtomic } from '../../edit/staged-file.js';
import { packagePath } from '../../io/package-root.js';
import { readBytes } from '../../io/read.js';
import { installedFile } from '../grammars/stock-grammars.js';

/** An entry starts with two 32-bit numbers: a checksum of the rest, and the format. */
const HEADER_BYTES = 8;
const FORMAT = 1;
const ENTRY_NAME = /^[0-9a-f]{64}\.tokens$/;

export function digest(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex');
}

/** Changes whenever the same text, with the same user grammars, could give different tokens. */
export function engineVersion(): string {
  const manifests = ['tm-grammars/grammars/json.json', 'vscode-textmate'].map((file) =>
    join(dirname(installedFile(file)), '..', 'package.json'),
  );
  // The worker is built as one file, which holds all of our code for tokenizing.
  return digest(...[...manifests, packagePath('dist', 'tokenize-worker.js')].map((file) => readBytes(file)));
}

/** Changes with any of Themewright's own code: the name of each chunk in dist/ holds a hash of its content. */
export function codeVersion(): string {
  const entries = ['cli.js', 'index.js'].map((name) => packagePath('dist', name));
  const contents = [...entries, packagePath('package.json')].map((file) => readBytes(file));
  return digest(...readdirSync(packagePath('dist')).sort(), ...contents);
}

function systemCacheFolder(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === 'win32') return LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches');
  return XDG_CACHE_HOME || join(homedir(), '.cache');
}

function addHeader(content: Uint8Array): Buffer {
  const entry = Buffer.concat([Buffer.alloc(HEADER_BYTES), content]);
  entry.writeUInt32LE(FORMAT, 4);
  entry.writeUInt32LE(crc32(entry.subarray(4)));
  return entry;
}

function checkedContent(entry: Buffer): Buffer | undefined {
  const isIntact = entry.readUInt32LE() === crc32(entry.subarray(4)) && entry.readUInt32LE(4) === FORMAT;
  return isIntact ? entry.subarray(HEADER_BYTES) : undefined;
}

/** A damaged or read-only cache may slow a run down, but must not fail it. */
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
      statSync(file, { throwIfNoEntry: false })?.isFile() ? checkedContent(readFileSync(file)) : undefined,
    );
  }

  write(key: string, content: Uint8Array): void {
    const bytes = addHeader(content);
    attempt(() => writeAtomic(this.fileOf(key), bytes));
    this.unprunedBytes += bytes.length;
    if (this.unprunedBytes > this.limit / 4) this.prune();
  }

  /** Removes the oldest entries until the rest fit the limit. Other files in the folder are never removed. */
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

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import { LIMITS } from '../files/limits.js';
import { readBytes } from '../files/text.js';
import { writeAtomic } from '../files/write.js';
import { packagePath } from '../package-root.js';
import { installedFile } from './stock-grammars.js';
import type { Tokenized } from './tokenized.js';

/** An entry is four words (checksum, format, lengths of `stacks` and `tokens`), those two arrays, and the rest as JSON. */
const HEADER_WORDS = 4;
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
  // The worker's bundle names the chunks that it imports by their content, so it stands for all of our code.
  const ours = [packagePath('dist', 'tokenize-worker.js'), packagePath('data', 'languages.json')];
  return digest(...[...manifests, ...ours].map((file) => readBytes(file)));
}

function systemCacheFolder(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === 'win32') return LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches');
  return XDG_CACHE_HOME || join(homedir(), '.cache');
}

function encode({ stacks, tokens, ...rest }: Tokenized): Buffer {
  const words = new Uint32Array(HEADER_WORDS + stacks.length + tokens.length);
  words.set([0, FORMAT, stacks.length, tokens.length]);
  words.set(stacks, HEADER_WORDS);
  words.set(tokens, HEADER_WORDS + stacks.length);
  const bytes = Buffer.concat([new Uint8Array(words.buffer), Buffer.from(JSON.stringify(rest))]);
  bytes.writeUInt32LE(crc32(bytes.subarray(4)));
  return bytes;
}

function decode(bytes: Buffer): Tokenized | undefined {
  if (bytes.readUInt32LE() !== crc32(bytes.subarray(4))) return undefined;
  const words = new Uint32Array(new Uint8Array(bytes).buffer, 0, bytes.length >> 2);
  const [, format, stackWords = 0, tokenWords = 0] = words;
  if (format !== FORMAT) return undefined;
  const tokensAt = HEADER_WORDS + stackWords;
  const rest = JSON.parse(bytes.toString('utf8', (tokensAt + tokenWords) * 4));
  return {
    ...rest,
    stacks: words.subarray(HEADER_WORDS, tokensAt),
    tokens: words.subarray(tokensAt, tokensAt + tokenWords),
  };
}

/** A damaged or unwritable cache must cost only time. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Tokenized texts on disk, by a digest of all that they depend on. */
export class TokenCache {
  private unprunedBytes = 0;

  constructor(
    private readonly folder: string,
    private readonly limit: number = LIMITS.cacheBytes,
  ) {}

  /** The user's cache, unless THEMEWRIGHT_CACHE_DIR is empty. */
  static open(): TokenCache | undefined {
    const folder = process.env.THEMEWRIGHT_CACHE_DIR ?? attempt(() => join(systemCacheFolder(), 'themewright'));
    return folder ? new TokenCache(resolve(folder)) : undefined;
  }

  read(key: string): Tokenized | undefined {
    const file = this.fileOf(key);
    return attempt(() =>
      statSync(file, { throwIfNoEntry: false })?.isFile() ? decode(readFileSync(file)) : undefined,
    );
  }

  write(key: string, tokenized: Tokenized): void {
    const bytes = encode(tokenized);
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

import type { Corpus } from '../sample.js';
import type { Cache } from './cache.js';
import { asciiJson, pack } from './pack.js';
import { Unpacker } from './packed.js';

/** Identifies a corpus. `slot` depends on which files it is made of, and `content` on everything that affects it. */
export interface CorpusKey {
  slot: string;
  content(): string;
}

/**
 * Caches a whole corpus, so that a run on unchanged files need not read their cached tokens. An edit replaces the
 * entry.
 */
export async function cachedCorpus(cache: Cache, key: CorpusKey, make: () => Promise<Corpus>): Promise<Corpus> {
  const content = key.content();
  const stored = cache.read(key.slot)?.toString('latin1');
  if (stored?.startsWith(content)) return new Unpacker(JSON.parse(stored.slice(content.length))).corpus();

  const corpus = await make();
  // A time-out may not happen again, and a file may have changed during the run.
  const isRepeatable = !corpus.faults.some(({ subject }) => /^(timeout|crash) in /.test(subject));
  if (isRepeatable && key.content() === content) cache.write(key.slot, Buffer.from(content + asciiJson(pack(corpus))));
  cache.prune();
  return corpus;
}

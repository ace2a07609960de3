import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { semanticToken } from '../../src/core/vscode/semantic/selector.js';
import { Cache, digest } from '../../src/samples/cache/cache.js';
import { openSamples } from '../../src/samples/load.js';
import { formatRecording } from '../../src/samples/recordings/recording.js';
import { tokenizeInWorker } from '../../src/samples/tokenize/worker-pool.js';
import { flatten } from '../support/samples.js';
import { workspace } from '../support/workspace.js';

vi.mock('../../src/samples/tokenize/worker-pool.js', { spy: true });

const grammar = (name) => ({ scopeName: 'source.toy', patterns: [{ match: '\\d+', name }] });

/** The corpus, and how many files had to be tokenized for it. */
async function run() {
  vi.mocked(tokenizeInWorker).mockClear();
  const set = await openSamples({ samples: ['src'], grammars: ['toy.json'] });
  const corpus = await set.corpus();
  expect(set.faults).toBe(corpus.faults);
  return { corpus: flatten(corpus), tokenized: vi.mocked(tokenizeInWorker).mock.calls.length };
}

describe('the cache', () => {
  beforeEach(() => {
    workspace({ 'toy.json': grammar('constant.numeric'), 'src/a.toy': 'é 1\nlet a = b;', 'src/b.json': '[2]' });
    vi.stubEnv('THEMEWRIGHT_CACHE_DIR', 'cache');
  });
  afterEach(() => vi.unstubAllEnvs());

  it('gives the same corpus again without tokenizing', async () => {
    const first = await run();
    expect(first.tokenized).toBe(2);
    expect(first.corpus.faults).toMatchObject([{ example: { text: 'let a = b;' } }]);
    expect(await run()).toEqual({ corpus: first.corpus, tokenized: 0 });
  });

  it('tokenizes only the file that changed', async () => {
    await run();
    writeFileSync('src/b.json', '[true]');
    const cached = await run();
    vi.stubEnv('THEMEWRIGHT_CACHE_DIR', '');
    expect(cached).toEqual({ corpus: (await run()).corpus, tokenized: 1 });
  });

  it('follows a change of grammar, and a new recording', async () => {
    await run();
    writeFileSync('toy.json', JSON.stringify(grammar('keyword')));
    expect((await run()).tokenized).toBe(2);
    const token = { line: 0, start: 1, length: 1, token: semanticToken('number', []) };
    writeFileSync('src/b.json.tokens.json', formatRecording('[2]', { name: 'toy', modelLabelled: true }, [token]));
    const { tallies } = await (await openSamples({ samples: ['src'], grammars: ['toy.json'] })).corpus();
    expect(tallies.filter(({ stack }) => stack.scope === 'keyword')).toHaveLength(1);
    expect(tallies.filter(({ semantic }) => semantic)).toHaveLength(1);
  });

  it.each([
    ['emptied', () => ''],
    ['cut short', (bytes) => bytes.subarray(0, bytes.length - 9)],
    ['altered', (bytes) => bytes.map((byte, at) => (at === 20 ? byte ^ 1 : byte))],
  ])('costs only time when its entries are %s', async (_, damage) => {
    const first = await run();
    for (const name of readdirSync('cache')) writeFileSync(`cache/${name}`, damage(readFileSync(`cache/${name}`)));
    expect(await run()).toEqual(first);
    expect((await run()).tokenized).toBe(0);
  });

  it('costs only time when it cannot be written', async () => {
    writeFileSync('cache', 'a file, not a folder');
    expect(await run()).toEqual(await run());
  });

  it('is not filled further once the reader stops', async () => {
    for (let number = 0; number < 50; number++) writeFileSync(`src/${number}.json`, `${number}`);
    vi.mocked(tokenizeInWorker).mockClear();
    for await (const _ of (await openSamples({ samples: ['src/*.json'] })).samples()) break;
    await Promise.allSettled(vi.mocked(tokenizeInWorker).mock.results.map(({ value }) => value));
    expect(readdirSync('cache').length).toBeLessThan(25);
  });

  it('writes nothing when it is turned off', async () => {
    vi.stubEnv('THEMEWRIGHT_CACHE_DIR', '');
    await run();
    expect(readdirSync('.').sort()).toEqual(['src', 'toy.json']);
  });

  it('drops its oldest entries past the limit, and no other file', () => {
    mkdirSync('cache');
    writeFileSync('cache/mine.txt', 'x'.repeat(5000));
    const cache = new Cache('cache', 2500);
    const keys = ['a', 'b', 'c', 'd'].map((name) => digest(name));
    for (const [age, key] of keys.entries()) {
      cache.write(key, new Uint8Array(1000));
      utimesSync(`cache/${key}.tokens`, age + 1, age + 1);
    }
    expect(keys.map((key) => cache.read(key) !== undefined)).toEqual([false, false, true, true]);
    expect(readdirSync('cache')).toContain('mine.txt');
  });
});

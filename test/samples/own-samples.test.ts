import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/core/input/limits.js';
import { openSamples } from '../../src/samples/load.js';
import { collect, flatten } from '../support/samples.js';
import { workspace } from '../support/workspace.js';

const filesOf = async (options) => (await collect(await openSamples(options))).map(({ file }) => file);
const corpusFor = async (options) => (await openSamples(options)).corpus();

describe('finding samples', () => {
  const tree = {
    'src/b.json': '1',
    'src/a.toml': 'a = 1',
    'src/[id] (é)/c.json': '2',
    'src/node_modules/x/d.json': '3',
    'src/.git/e.json': '4',
    'src/gone.json.tokens.json': '{}',
  };

  it.each([
    [['src'], ['src/[id] (é)/c.json', 'src/a.toml', 'src/b.json']],
    [['src/**/*.json'], ['src/[id] (é)/c.json', 'src/b.json']],
    [['src\\*.{json,toml}'], ['src/a.toml', 'src/b.json']],
    [['src/[id] (é)/*.json'], ['src/[id] (é)/c.json']],
    [['src/node_modules/**/*.json'], ['src/node_modules/x/d.json']],
    [['src/b.json', './src/b.json', 'src/gone.json.tokens.json'], ['src/b.json']],
    [['src', '!**/*.json'], ['src/a.toml']],
  ])('takes %j', async (samples, expected) => {
    workspace(tree);
    expect(await filesOf({ samples })).toEqual(expected);
  });

  it('gets out of a loop of links', async () => {
    workspace({ 'src/a.json': '1' });
    symlinkSync(process.cwd(), 'src/back', 'junction');
    expect(await filesOf({ samples: ['.'] })).toEqual(['src/a.json']);
  });

  it('takes an absolute glob', async () => {
    expect(await filesOf({ samples: [`${workspace(tree)}/*/*.toml`] })).toEqual(['src/a.toml']);
  });

  it('names every pattern that matches nothing, with a suggestion', async () => {
    workspace(tree);
    await expect(openSamples({ samples: ['src/b.jsno', '*.rs'] })).rejects.toThrow(
      /Did you mean "src\/b.json"\?\nno sample matches "\*.rs"/,
    );
  });

  it('keeps the languages that are asked for, and uses a single one for unknown files', async () => {
    workspace({ 'a.json': '1', 'b.toml': 'a = 1', 'c.unheard': '2', run: '#!/bin/sh\nls' });
    expect(await filesOf({ samples: ['.'], languages: ['json'] })).toEqual(['a.json', 'c.unheard']);
    expect(await filesOf({ samples: ['.'], languages: ['toml', 'bash'] })).toEqual(['b.toml', 'run']);
    await expect(filesOf({ samples: ['a.json'], languages: ['go'] })).rejects.toThrow('none of the samples is in go');
  });

  it('lets the language that is asked for choose among those that share an extension', async () => {
    workspace({ 'a.m': '% tide', 'b.h': 'int a;', 'c.py': 'a = 1' });
    const languagesOf = async (...languages) =>
      (await (await openSamples({ samples: ['.'], languages })).corpus()).languages.map(({ id }) => id);
    expect(await languagesOf('matlab')).toEqual(['matlab']);
    expect(await languagesOf('matlab', 'c')).toEqual(['matlab', 'c']);
    expect(await languagesOf('matlab', 'objective-c', 'cpp')).toEqual(['objective-c', 'cpp']);
  });
});

describe('reading samples', () => {
  it('gives one result however the file is saved', async () => {
    const text = '{\n  "café": 1\n}\n';
    const results = [];
    for (const content of [
      text,
      `\ufeff${text.replaceAll('\n', '\r\n')}`,
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(text, 'latin1'),
    ]) {
      const folder = workspace({ 'a.json': content });
      results.push(flatten(await corpusFor({ samples: [folder] })));
    }
    expect(results[0].languages).toEqual([{ id: 'json', files: 1, lines: 3 }]);
    expect(results.slice(1)).toEqual([results[0], results[0], results[0]]);
  });

  it('counts tokens and characters without white space, and points at the first', async () => {
    workspace({ 'a.json': '[\n  10, 200,\n  "a b"\n]' });
    const { tallies } = await corpusFor({ samples: ['a.json'] });
    expect(tallies.find(({ stack }) => stack.scope === 'constant.numeric.json')).toMatchObject({
      tokens: 2,
      characters: 5,
      example: { file: 'a.json', line: 2, column: 3, length: 2, bundled: false },
    });
    expect(tallies.find(({ stack }) => stack.scope === 'string.quoted.double.json').characters).toBe(2);
  });

  it('skips what it cannot use, with one fault for each cause', async () => {
    workspace({
      'a.json': '1',
      'b.json': Uint8Array.of(0x89, 0x50, 0, 0, 0, 13, 1, 2),
      'c.json': `[\n${'1,'.repeat(LIMITS.sampleLineLength)}1]`,
      'd.json': '\n'.repeat(LIMITS.sampleBytes + 1),
      'e.json': '[\n'.repeat(LIMITS.scopeDepth + 5),
      ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((number) => [`notes${number}.txt`, 'words'])),
    });
    const { languages, faults } = await corpusFor({ samples: ['.'] });
    expect(languages).toEqual([{ id: 'json', files: 1, lines: 1 }]);
    expect(faults.map(({ subject, location }) => `${subject} ${location.file}:${location.line}`)).toEqual([
      'binary b.json:1',
      'long line c.json:2',
      'too large d.json:1',
      'nesting in json e.json:999',
      'unknown language notes1.txt:1',
    ]);
    expect(faults[4].message).toContain('notes2.txt, notes3.txt, notes4.txt and 2 more');
  });

  it('stops a regular expression that never finishes, and continues', async () => {
    workspace({
      'slow.json': { scopeName: 'source.slow', patterns: [{ match: '(a|a){1,20}\\d', name: 'keyword' }] },
      'a.slow': `a1\n${'a'.repeat(19_000)}\n`,
      'b.slow': 'a1\n',
    });
    const { languages, faults } = await corpusFor({ samples: ['*.slow'], grammars: ['slow.json'] });
    expect(languages).toEqual([{ id: 'slow', files: 1, lines: 1 }]);
    expect(faults).toMatchObject([
      { rule: 'grammar/skipped-sample', subject: 'timeout in slow', location: { file: 'a.slow', line: 2 } },
    ]);
  });
});

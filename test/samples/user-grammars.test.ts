import { describe, expect, it } from 'vitest';
import { packagePath } from '../../src/io/package-root.js';
import { openSamples } from '../../src/samples/load.js';
import { collect, tokenOf } from '../support/samples.js';
import { workspace } from '../support/workspace.js';

const trellis = (...path) => packagePath('test', 'fixtures', 'trellis', ...path);

describe('a hybrid language from an extension', () => {
  const open = () => openSamples({ extensions: [trellis()], samples: [trellis('samples')] });

  it('has its markup, its embedded C# and its injections', async () => {
    const set = await open();
    const [sample] = await collect(set);
    expect(sample).toMatchObject({ language: 'trellis', server: { name: 'trellis-server', modelLabelled: true } });
    expect(tokenOf(sample, 'Title').scopes.at(-1)).toBe('entity.other.attribute-name.trellis');
    expect(tokenOf(sample, 'Water(').scopes).toEqual([
      'text.trellis',
      'meta.embedded.block.csharp',
      'entity.name.function.cs',
    ]);
    expect(tokenOf(sample, 'Bind').scopes.at(-1)).toBe('keyword.other.binding.trellis');
    expect(tokenOf(sample, 'NOTE: the pump').scopes.at(-1)).toBe('keyword.other.note.trellis');
    expect(set.faults).toEqual([]);
  });

  it("splits the grammar's tokens where the server's end, and knows its token types", async () => {
    const set = await open();
    const [sample] = await collect(set);
    const pieces = ['Sensor', '.Humidity', 'Humidity', 'Target'].map((text) => tokenOf(sample, text));
    expect(pieces.map(({ text, semantic }) => [text, semantic?.key])).toEqual([
      ['Sensor', 'variable'],
      ['.', undefined],
      ['Humidity', 'trellisBinding'],
      ['Target', 'trellisBinding.twoWay'],
    ]);
    expect(set.tokenTypes.superTypes.get('trellisControl')).toBe('class');
    expect(set.tokenTypes.modifiers).toContain('twoWay');
  });

  it('is found by alias, file name and pattern', async () => {
    workspace({ Trellisfile: '<A/>', 'app/views/b.part': '<B/>', 'c.part': '<C/>' });
    const set = await openSamples({ extensions: [trellis()], samples: ['.'], languages: ['trl', 'go'] });
    expect((await collect(set)).map(({ file }) => file)).toEqual(['Trellisfile', 'app/views/b.part']);
  });

  it('works from its grammar files alone', async () => {
    const grammars = ['trellis.tmLanguage.json', 'binding.tmLanguage.yaml', 'note.tmLanguage'];
    const set = await openSamples({ grammars: grammars.map((name) => trellis('syntaxes', name)) });
    const sample = await set.tokenize('<A B="{Bind C}"/><!-- NOTE -->', 'trellis');
    expect(tokenOf(sample, 'Bind').scopes.at(-1)).toBe('keyword.other.binding.trellis');
    expect(tokenOf(sample, 'NOTE').scopes.at(-1)).toBe('keyword.other.note.trellis');
  });
});

describe('a grammar file', () => {
  it('injects only into the languages that its selector names', async () => {
    const patterns = [{ match: '\\w+', name: 'markup.bold' }];
    workspace({ 'g.json': { scopeName: 'loud', injectionSelector: 'L:source.go comment - source.lua', patterns } });
    const { tallies } = await (await openSamples({ grammars: ['g.json'], languages: ['go', 'lua'] })).corpus();
    const loud = tallies.filter(({ stack }) => stack.scope === 'markup.bold');
    expect(new Set(loud.map(({ language }) => language))).toEqual(new Set(['go']));
  });

  it('may be a stock grammar, with its lists of captures and nested repositories', async () => {
    const stock = (name) => packagePath('node_modules', 'tm-grammars', 'grammars', `${name}.json`);
    const set = await openSamples({ grammars: ['html', 'json', 'lua'].map(stock) });
    expect(tokenOf(await set.tokenize('[1]', 'json'), '1').scopes.at(-1)).toBe('constant.numeric.json');
  });

  it.each([
    ['g.json', '{\n  "scopeName": "source.g"\n  "patterns": []\n}', 'g.json:3:3  a comma is missing'],
    ['g.json', '{ "name": "A theme" }', 'g.json:1:1  a TextMate grammar needs a "scopeName"'],
    ['g.json', '{ "scopeName": "source.g",\n"patterns": {} }', 'g.json:2:13  "patterns" must be a list'],
    ['g.json', '{ "scopeName": "source.g",\n"patterns": [null] }', 'g.json:2:14  a rule must be an object'],
    ['g.yaml', 'scopeName: source.g\npatterns:\n  - match: [a-z]', 'g.yaml:3:12  "match" must be a string'],
    ['g.yaml', 'scopeName: source.g\npatterns: [\nname: x', /g.yaml:3:\d+ {2}this is not valid YAML/],
    ['g.yaml', 'scopeName: source.g\npatterns: &all\n  - patterns: *all', 'contains itself'],
    ['g.tmLanguage', '<plist><dict>\n<key>scopeName</key>', /^g.tmLanguage:\d+:\d+ /],
  ])('is refused with a place when malformed: %s %j', async (file, text, message) => {
    workspace({ [file]: text });
    await expect(openSamples({ grammars: [file] })).rejects.toThrow(message);
  });

  it('does no harm with keys such as __proto__', async () => {
    const patterns =
      '[{ "include": "constructor" }, { "include": "#__proto__" }, { "match": "a", "name": "toString" }]';
    workspace({ 'g.json': `{ "scopeName": "source.g", "patterns": ${patterns}, "repository": { "__proto__": {} } }` });
    const set = await openSamples({ grammars: ['g.json'] });
    expect(tokenOf(await set.tokenize('a', 'g'), 'a').scopes).toEqual(['source.g', 'toString']);
  });
});

describe('an extension', () => {
  const manifest = (entry) => ({ contributes: { grammars: [entry] } });

  it.each([
    [{ 'x/readme.md': '' }, 'there is no package.json here'],
    [{ 'x/package.json': { contributes: { themes: [] } } }, 'x/package.json:2:18  this extension contributes no'],
    [{ 'x/package.json': manifest({ path: './g.json' }) }, 'x/package.json:5:17  there is no file x/g.json'],
    [
      { 'x/package.json': manifest({ scopeName: 'source.h', path: 'g.json' }), 'x/g.json': { scopeName: 'source.g' } },
      'Write "source.g"',
    ],
  ])('is refused with the cause: %#', async (files, message) => {
    workspace(files);
    await expect(openSamples({ extensions: ['x'] })).rejects.toThrow(message);
  });
});

import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compilePalette, InputError } from '../../src/core/index.js';
import { build } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';

const TEMPLATES = readdirSync(packagePath('templates')).filter((name) => name.endsWith('.palette.jsonc'));
const text = (value) => JSON.stringify(value);
const filesOf = (files) => (path) => files[path] && text(files[path]);

function problemsOf(...args) {
  try {
    compilePalette(...args);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.problems;
  }
  return expect.unreachable('the palette compiled');
}

test.each(TEMPLATES)('%s gives the themes that `build` writes', async (file) => {
  const palette = readFileSync(packagePath('templates', file), 'utf8');
  workspace({ [file]: palette });
  const written = (await build([file], { out: 'out' })).themes.map(({ name, type, file }) => ({
    name,
    type,
    json: JSON.parse(readFileSync(file, 'utf8')),
  }));
  expect(written.length).toBeGreaterThan(1);
  expect(compilePalette(palette, { file }).themes).toStrictEqual(written);
});

test('the main theme comes first, then the variants', () => {
  const variants = { Dawn: { ui: { background: '#fafafa', foreground: '#202020' } } };
  const { themes } = compilePalette(text({ ...DUSK, variants }));
  expect(themes.map(({ name, type, json }) => [name, type, json.colors['editor.background']])).toEqual([
    ['Dusk', 'dark', '#16181f'],
    ['Dawn', 'light', '#fafafa'],
  ]);
});

describe('extends', () => {
  const child = text({ name: 'Child', extends: './base.jsonc' });

  test('is relative to the file that holds it', () => {
    const readFile = filesOf({
      'a/b/base.jsonc': { extends: '..\\shared/root.jsonc', ui: { background: '#101010' } },
      'a/shared/root.jsonc': DUSK,
    });
    const [{ name, json }] = compilePalette(child, { file: 'a/b/child.jsonc', readFile }).themes;
    expect(name).toBe('Child');
    expect(json.colors).toMatchObject({ 'editor.background': '#101010', 'editor.foreground': '#dcdfe6' });
  });

  test.each([
    ['a missing file', () => undefined, /base\.jsonc.*Check the path/],
    ['no readFile', undefined, /base\.jsonc.*Pass a "readFile" option/],
    ['a readFile that throws', (path) => readFileSync(`missing/${path}`, 'utf8'), /base\.jsonc.*ENOENT/],
  ])('reports %s at the line that names it', (_, readFile, message) => {
    expect(problemsOf(child, { file: 'child.jsonc', readFile })).toMatchObject([
      { location: { file: 'child.jsonc', line: 1 }, message: expect.stringMatching(message) },
    ]);
  });

  test('reports a cycle', () => {
    const readFile = filesOf({ 'base.jsonc': { extends: 'child.jsonc' } });
    const [{ message }] = problemsOf(child, { file: './child.jsonc', readFile });
    expect(message).toContain('child.jsonc → base.jsonc → child.jsonc');
  });
});

test('a byte-order mark changes neither the theme nor the column of an error', () => {
  expect(compilePalette(`\ufeff${text(DUSK)}`)).toEqual(compilePalette(text(DUSK)));
  const wrong = text({ ...DUSK, tokens: { keyword: '$plun' } });
  expect(problemsOf(`\ufeff${wrong}`)).toEqual(problemsOf(wrong));
});

describe('bad input throws an InputError', () => {
  test('that lists every problem, with its place', () => {
    const wrong = JSON.stringify({ ...DUSK, tokens: { keyword: '$plun', string: '$mos' } }, null, 1);
    const line = wrong.split('\n').findIndex((each) => each.includes('$plun')) + 1;
    expect(problemsOf(wrong, { file: 'a.jsonc' })).toMatchObject([
      { location: { file: 'a.jsonc', line }, message: expect.stringContaining('"$plum"') },
      { location: { file: 'a.jsonc', line: line + 1 }, message: expect.stringContaining('"$moss"') },
    ]);
  });

  test.each(['', '{', '[]', 'null', '{}'])('for the text %j', (palette) => {
    expect(problemsOf(palette)[0].location.file).toBe('theme.palette.jsonc');
  });

  test.each([undefined, null, 1, DUSK, Buffer.from('{}')])('for a value that is not a string (%#)', (value) => {
    expect(problemsOf(value)).toEqual([{ message: expect.stringContaining('Pass a string') }]);
  });
});

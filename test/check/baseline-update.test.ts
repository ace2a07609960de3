import { copyFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check, fix } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { DARK, read, readJson, rule } from '../fix/support.js';
import { workspace } from '../support/workspace.js';

const BASELINE = 'known.json';
const dim = (scope, color) => ({ name: 'Dim', colors: DARK, tokenColors: [rule(scope, color)] });
const passes = async (file, options) => (await check([file], { baseline: BASELINE, ...options })).passed;
const update = (file, options) => passes(file, { updateBaseline: true, ...options });

describe('an update with other samples', () => {
  test.each([{ languages: ['json'] }, { samples: ['own.css'] }])('keeps the entries of the rest: %j', async (some) => {
    workspace({ 'own.css': 'a { color: red }' });
    copyFileSync(packagePath('node_modules', 'tm-themes', 'themes', 'nord.json'), 'nord.json');
    await fix(['nord.json'], { keepColors: true });
    expect((await check(['nord.json'], { ...some, updateBaseline: true })).passed).toBe(true);
    expect((await check(['nord.json'])).passed).toBe(true);
    await fix(['nord.json'], { ...some, keepColors: true });
    expect((await check(['nord.json'])).passed).toBe(true);
  });

  test('accepts no new fault of another language, and drops the entries that are mended', async () => {
    workspace({ 't.json': dim('string', '#444444') });
    await update('t.json');
    writeFileSync('t.json', JSON.stringify(dim('markup.heading', '#404040')));
    await update('t.json', { languages: ['json'] });
    expect([read(BASELINE).includes('#444444'), await passes('t.json')]).toEqual([false, false]);
  });
});

describe('two themes with one name', () => {
  const FILES = { 'a.json': dim('comment', '#444444'), 'more/b.json': dim('string', '#304030') };

  test('each keep their entries', async () => {
    workspace(FILES);
    for (const file of Object.keys(FILES)) await update(file);
    expect([await passes('a.json'), await passes('more/b.json')]).toEqual([true, true]);
    copyFileSync('a.json', 'more/b.json');
    expect(await passes('more/b.json')).toBe(false);
  });

  test('keep a record of format 2, which names no file, until both are renewed', async () => {
    workspace(FILES);
    const findings = (await check(Object.keys(FILES))).themes
      .flatMap((theme) => theme.findings)
      .flatMap((finding) => (finding.occurrences ?? [finding]).map((fault) => ({ ...fault, rule: finding.rule })))
      .map(({ rule, subject, severity, ratio }) => ({ rule, subject, severity, ratio }));
    writeFileSync(BASELINE, JSON.stringify({ format: 2, themes: [{ name: 'Dim', findings }] }));
    await update('a.json');
    expect([await passes('a.json'), await passes('more/b.json')]).toEqual([true, true]);
    await check(Object.keys(FILES), { baseline: BASELINE, updateBaseline: true });
    expect(readJson(BASELINE).themes.map(({ file }) => file)).toEqual(Object.keys(FILES));
  });
});

test('a theme keeps its record when its file moves', async () => {
  workspace({ 'a.json': dim('comment', '#444444') });
  await update('a.json');
  renameSync('a.json', 'b.json');
  expect(await passes('b.json')).toBe(true);
  await update('b.json');
  expect(readJson(BASELINE).themes.map(({ file }) => file)).toEqual(['b.json']);
});

test.each(['<<<<<<< HEAD\n{', '{\n  "format": 2,\n<<<<<<< HEAD\n'])('a merge conflict is named: %j', async (start) => {
  workspace({ 'a.json': dim('comment', '#444444'), [BASELINE]: `${start}\n=======\n>>>>>>> other\n}` });
  const line = start.split('<')[0].split('\n').length;
  await expect(update('a.json')).rejects.toThrow(`${BASELINE}:${line}:1  a merge conflict`);
});

test('a baseline in UTF-16 is updated, and keeps its encoding and line ends', async () => {
  workspace({ 'a.json': dim('comment', '#444444') });
  await update('a.json');
  writeFileSync(BASELINE, `\ufeff${read(BASELINE).replaceAll('\n', '\r\n')}`, 'utf16le');
  writeFileSync('a.json', JSON.stringify(dim('string', '#304030')));
  await update('a.json');
  expect(readFileSync(BASELINE, 'utf16le')).toMatch(/^\ufeff\{\r\n.*#304030/s);
});

test('a new variant keeps what it inherits through an update of other rules', async () => {
  const ui = { background: '#16181f', foreground: '#dcdfe6' };
  const palette = {
    name: 'P',
    ui,
    tokens: { comment: '#50545f' },
    variants: { Deep: { ui: { background: '#000000' } } },
  };
  workspace({ 'p.palette.jsonc': palette });
  await update('p.palette.jsonc');
  writeFileSync(
    'p.palette.jsonc',
    JSON.stringify({ ...palette, variants: { ...palette.variants, Up: { italic: false } } }),
  );
  await update('p.palette.jsonc', { only: ['lint'] });
  expect(await passes('p.palette.jsonc')).toBe(true);
});

import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build } from '../../src/build/build.js';
import { cli } from '../support/cli.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';

const read = (file) => readFileSync(file, 'utf8');
const save = (file, value) => writeFileSync(file, JSON.stringify(value, null, 2));
const manifest = (themes = []) => ({
  name: 'x',
  publisher: 'someone',
  version: '1.0.0',
  engines: { vscode: '^1.80.0' },
  contributes: { themes },
});
const entry = (label, path, more = {}) => ({ label, uiTheme: 'vs-dark', path, ...more });
const listed = (file = 'package.json') => JSON.parse(read(file)).contributes.themes;
const labels = (file = 'package.json') => listed(file).map(({ label }) => label);
const DUSK_FILE = 'themes/dusk-color-theme.json';
const WITH_SOFT = { ...DUSK, variants: { Soft: {} } };

describe('two palettes with one file name', () => {
  const [DARK, LIGHT] = ['dark/theme.palette.jsonc', 'light/theme.palette.jsonc'];
  async function builtBoth() {
    workspace({ 'package.json': manifest(), [DARK]: WITH_SOFT, [LIGHT]: { ...DUSK, name: 'Light' } });
    await build(['dark', 'light']);
  }

  test.each([
    ['is unchanged', () => {}],
    ['has an error', () => writeFileSync(LIGHT, '{ "ui": ')],
    ['has moved', () => renameSync('light', '.day')],
    ['was renamed', () => renameSync(LIGHT, 'light/day.palette.jsonc')],
    ['is not built yet', () => rmSync('themes/light-color-theme.json')],
  ])('building one keeps the entry of the other, which %s', async (_, change) => {
    await builtBoth();
    change();
    const before = read('package.json');
    expect((await cli(['build', 'dark', '--check'])).code).toBe(0);
    expect((await cli(['build', 'dark'])).stdout).not.toMatch(/delete|Note/);
    expect(read('package.json')).toBe(before);
  });

  test('a variant that was really removed is still dropped', async () => {
    await builtBoth();
    save(DARK, DUSK);
    expect((await cli(['build', 'dark', '--check'])).code).toBe(1);
    expect((await build(['dark'])).manifest.dropped).toEqual(['themes/soft-color-theme.json']);
    expect(labels()).toEqual(['Dusk', 'Light']);
  });

  test('a base of that name does not keep a removed variant listed', async () => {
    const { name, ...base } = DUSK;
    const own = { name, extends: '../base/theme.palette.jsonc' };
    const files = { 'base/theme.palette.jsonc': base, [DARK]: { ...own, variants: { Soft: {} } } };
    workspace({ 'package.json': manifest(), ...files });
    await build(['dark']);
    save(DARK, own);
    await build(['dark']);
    expect(labels()).toEqual(['Dusk']);
  });

  test('both are kept if they are outside the extension, and have any name', async () => {
    workspace({ 'ext/package.json': manifest(), 'a/t.jsonc': DUSK, 'b/t.jsonc': { ...DUSK, name: 'Light' } });
    await build(['a/t.jsonc', 'b/t.jsonc'], { out: 'ext/themes' });
    await build(['a/t.jsonc'], { out: 'ext/themes' });
    expect(labels('ext/package.json')).toEqual(['Dusk', 'Light']);
  });

  test('each can be built into its own folder', async () => {
    workspace({ 'package.json': manifest(), [DARK]: DUSK, [LIGHT]: { ...DUSK, name: 'Light' } });
    for (const side of ['dark', 'light', 'dark']) await build([side], { out: `${side}/themes` });
    expect(labels()).toEqual(['Dusk', 'Light']);
  });

  test('`package` does not call the manifest stale', async () => {
    workspace({ 'package.json': manifest(), 'theme.palette.jsonc': DUSK, [LIGHT]: { ...DUSK, name: 'Light' } });
    await build(['.', 'light']);
    expect((await cli(['package'])).code).toBe(0);
  });
});

describe('an entry whose file exists', () => {
  test.each(['Dusk', '%dusk%', 'My own label'])(
    'is left alone by --out elsewhere, with the label %s',
    async (label) => {
      workspace({ 'package.json': manifest(), 'p.palette.jsonc': DUSK });
      await build();
      save('package.json', manifest([entry(label, `./${DUSK_FILE}`)]));
      const before = read('package.json');
      const { code, stdout } = await cli(['build', '--out', 'scratch']);
      expect([code, read('package.json')]).toEqual([0, before]);
      expect(stdout).toContain(`Note: package.json still lists ${DUSK_FILE} for "Dusk"`);
      expect((await build([], { out: 'scratch', check: true })).manifest).toMatchObject({
        status: 'unchanged',
        notes: [{ theme: 'Dusk', message: expect.stringContaining('scratch/dusk-color-theme.json') }],
      });
      // A label that is not the theme's name makes the manifest stale.
      expect((await cli(['package'])).code).toBe(label === 'My own label' ? 1 : 0);
    },
  );

  test('--out elsewhere adds no new theme and drops no removed one', async () => {
    workspace({ 'package.json': manifest(), 'p.palette.jsonc': WITH_SOFT });
    await build();
    const before = read('package.json');
    save('p.palette.jsonc', { ...DUSK, name: 'Dawn' });
    expect((await build([], { out: 'scratch' })).manifest).toMatchObject({ dropped: [], notes: [{ theme: 'Dawn' }] });
    expect(read('package.json')).toBe(before);
  });

  test('is left alone if it is hand-written with the same label, and `package` says what to do', async () => {
    const own = entry('Dusk', './hand.json');
    workspace({ 'package.json': manifest([own]), 'hand.json': { colors: {} }, 'p.palette.jsonc': WITH_SOFT });
    expect((await cli(['build'])).stdout).toContain('Note: package.json still lists hand.json');
    expect(listed()).toEqual([own, entry('Soft', './themes/soft-color-theme.json')]);
    expect(await cli(['package'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`To use ${DUSK_FILE}, change the entry's "path"`),
    });
  });

  test('is left alone if it is a second entry for a built file, or a copy of one', async () => {
    workspace({ 'package.json': manifest(), 'p.palette.jsonc': DUSK });
    await build();
    copyFileSync(DUSK_FILE, 'themes/mine.json');
    const entries = [entry('Old name', DUSK_FILE), entry('Mine', 'themes/mine.json'), ...listed()];
    save('package.json', manifest(entries));
    expect((await build()).manifest).toMatchObject({ status: 'unchanged', dropped: [] });
  });

  test('is left alone if its variant has become a palette of its own', async () => {
    workspace({ 'package.json': manifest(), 'p.palette.jsonc': WITH_SOFT });
    await build();
    save('p.palette.jsonc', DUSK);
    save('soft.palette.jsonc', { name: 'Soft', extends: 'p.palette.jsonc' });
    await build(['p.palette.jsonc']);
    expect(labels()).toEqual(['Dusk', 'Soft']);
  });

  test('gets a note if its palette is gone', async () => {
    workspace({ 'package.json': manifest(), 'p.palette.jsonc': WITH_SOFT });
    await build();
    rmSync('p.palette.jsonc');
    save('renamed.palette.jsonc', DUSK);
    expect((await cli(['build'])).stdout).toContain('themes/soft-color-theme.json, but its palette was not found');
    expect(labels()).toEqual(['Dusk', 'Soft']);
  });
});

describe('an entry follows its theme, and keeps its other fields,', () => {
  test('by its label, if its file is gone', async () => {
    workspace({ 'package.json': manifest([entry('Dusk', './old.json', { id: 'd' })]), 'p.palette.jsonc': DUSK });
    await build();
    expect(listed()).toEqual([entry('Dusk', `./${DUSK_FILE}`, { id: 'd' })]);
  });

  test('by its file name, if the folder has moved and the label is translated', async () => {
    workspace({ 'package.json': manifest([entry('%dusk%', `./${DUSK_FILE}`)]), 'p.palette.jsonc': DUSK });
    await build([], { out: 'dist' });
    expect(listed()).toEqual([entry('%dusk%', './dist/dusk-color-theme.json')]);
  });

  test('if the palette has moved', async () => {
    workspace({
      'package.json': manifest([entry('Dusk', `./${DUSK_FILE}`, { id: 'd' })]),
      'p.palette.jsonc': WITH_SOFT,
    });
    await build();
    mkdirSync('src');
    rmSync('p.palette.jsonc');
    save('src/p.palette.jsonc', DUSK);
    await build(['src']);
    expect(listed()).toEqual([entry('Dusk', `./${DUSK_FILE}`, { id: 'd' })]);
  });
});

test('an entry for a missing file that no palette builds is removed, with a note', async () => {
  workspace({ 'package.json': manifest([entry('Old', './themes/old-color-theme.json')]), 'p.palette.jsonc': DUSK });
  expect((await cli(['build'])).stdout).toContain('Note: themes/old-color-theme.json does not exist');
  expect(labels()).toEqual(['Dusk']);
});

import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseJsonc } from '../../src/core/input/jsonc.js';
import { importTheme } from '../../src/infer/import.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { PUBLIC_THEMES } from '../vscode/editor.js';
import { rule } from './support.js';

const JSON_ONLY = ['--language', 'json'];
const read = (file) => readFileSync(file, 'utf8');
const listed = () => JSON.parse(read('package.json')).contributes.themes;

const theme = (background, foreground, string) => ({
  colors: { 'editor.background': background, 'editor.foreground': foreground, 'badge.background': string },
  tokenColors: [rule('string', string)],
});

const ENTRIES = [
  { id: 'night', label: 'Night', uiTheme: 'vs-dark', path: './themes/night-color-theme.json' },
  { label: '%day%', uiTheme: 'vs', path: './themes/day.json' },
  { label: 'Night+', uiTheme: 'vs-dark', path: './themes/plus.json' },
  { label: 'Dusk', uiTheme: 'vs-dark', path: './dusk.json' },
];
const FILES = {
  'package.json': {
    name: 'four',
    publisher: 'p',
    version: '1.0.0',
    engines: { vscode: '^1.80.0' },
    contributes: { themes: ENTRIES },
  },
  'package.nls.json': { day: 'Day' },
  'themes/night-color-theme.json': theme('#101418', '#dddddd', '#80ff80'),
  'themes/day.json': theme('#ffffff', '#222222', '#006000'),
  'themes/plus.json': { include: './night-color-theme.json', tokenColors: [rule('constant', '#ffc080')] },
  'dusk.json': theme('#282030', '#dddddd', '#80ff80'),
};

test.each([[[]], [['--exact']]])(
  'import %j, then build --adopt, switches an extension and loses no file',
  async (flags) => {
    workspace(FILES);
    const before = Object.keys(FILES).map(read);
    const { stdout } = await cli(['import', ...flags, ...JSON_ONLY]);
    expect(stdout).toMatch(/^Wrote night\.palette\.jsonc: .*3 variants[\s\S]*themewright build --adopt/);
    expect(await cli(['build'])).toMatchObject({ code: 2, stderr: expect.stringContaining('--adopt') });
    expect(Object.keys(FILES).map(read)).toEqual(before);

    expect(await cli(['build', '--adopt'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('original-themes/'),
    });
    const paths = ['night', 'day', 'night-2', 'dusk'].map((name) => `./themes/${name}-color-theme.json`);
    expect(listed()).toEqual(ENTRIES.map((entry, index) => ({ ...entry, path: paths[index] })));
    expect(Object.keys(FILES).map((file) => read(`original-themes/${file}`))).toEqual(before);
    expect(read('.vscodeignore')).toBe('original-themes/**\n*.palette.jsonc\nthemewright.*\n');
    expect((await cli(['build', '--check'])).code).toBe(0);
    expect((await cli(['build', '--adopt'])).code).toBe(0);
    expect(existsSync('original-themes-2')).toBe(false);
    expect((await cli(['package'])).code).toBe(0);
    const { code } = await cli(['diff', 'original-themes', '.', '--exit-code', ...JSON_ONLY]);
    expect(code).toBe(flags.length > 0 ? 0 : 1);
  },
);

test('a variant with the same rules has only its colours', async () => {
  workspace(FILES);
  const result = await importTheme('.', { exact: true, languages: ['json'] });
  const { variants } = parseJsonc(result.palette, 'palette').value;
  expect(result).toMatchObject({ name: 'Night', type: 'dark', otherThemes: ['Day', 'Night+', 'Dusk'] });
  expect(variants.Dusk).toEqual({ colors: { background: '#282030' } });
  expect(variants['Night+ 2'].textMateRules).toMatchObject(['...', { scope: 'constant' }]);
});

test('check also covers the listed themes that no palette builds', async () => {
  workspace(FILES);
  await cli(['import', '.', '--theme', 'Dusk', ...JSON_ONLY]);
  await cli(['build', '--adopt']);
  const { themes } = JSON.parse((await cli(['check', '--only', 'lint', '--format', 'json', ...JSON_ONLY])).stdout);
  expect(themes.map(({ name }) => name)).toEqual(['Dusk', 'Night', 'Day', 'Night+']);
});

test('a file that another theme still includes is not replaced', async () => {
  workspace(FILES);
  await cli(['import', '.', '--theme', 'Night', ...JSON_ONLY]);
  const before = read('themes/night-color-theme.json');
  expect(await cli(['build', '--adopt'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('plus.json includes it'),
  });
  expect([read('themes/night-color-theme.json'), listed(), existsSync('original-themes')]).toEqual([
    before,
    ENTRIES,
    false,
  ]);
});

test("a new label gets the old one as its id, which users' settings name", async () => {
  const entry = { label: 'Old Name', uiTheme: 'vs-dark', path: './themes/new-color-theme.json' };
  workspace({ 'package.json': { contributes: { themes: [entry] } }, [entry.path]: FILES['dusk.json'] });
  await cli(['import', '.', '--name', 'New', ...JSON_ONLY]);
  await cli(['build', '--adopt']);
  expect(listed()).toEqual([{ ...entry, id: 'Old Name', label: 'New' }]);
});

test.each([false, true])('colours that are used more than once have names (exact: %s)', async (exact) => {
  const original = JSON.parse(read(PUBLIC_THEMES.find((file) => file.endsWith('rose-pine.json'))));
  workspace({ 'theme.json': original });
  const { palette } = await importTheme('theme.json', { exact });
  const literals = palette.match(/"#\w+"|\{ "from".*?\}/g);
  expect(literals).toEqual([...new Set(literals)]);
  if (!exact)
    expect(palette.split('\n').length).toBeLessThan(JSON.stringify(original, null, 2).split('\n').length * 0.85);
});

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { COLORS, rule } from './support.js';

const THEME = { name: 'Café Noir', colors: COLORS, tokenColors: [rule('string', '#00ff00')] };
const run = (...args) => cli(['import', ...args, '--language', 'json']);

test('writes a palette that builds, and says what it preserved', async () => {
  workspace({ 'theme.json': { ...THEME, colors: { ...COLORS, 'editor.\u001b[2Jx': '#000000' } } });
  const { code, stdout, stderr } = await run('theme.json');
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/^Wrote cafe-noir\.palette\.jsonc: /);
  expect(stdout).toMatch(/Preserved\n +\d+\.\d% of tokens in 1 language/);
  expect(stdout).toContain('1 workbench key that VS Code does not know: editor.\\u001b[2Jx');
  expect(stdout).toContain('has semantic highlighting off');
  expect((await cli(['build'])).code).toBe(0);
  expect(readdirSync('themes')).toEqual(['cafe-noir-color-theme.json']);
});

test('replaces a file only with --force', async () => {
  workspace({ 'theme.json': THEME, 'cafe-noir.palette.jsonc': '// mine' });
  const refused = await run('theme.json');
  expect(refused).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('--force') });
  expect(readFileSync('cafe-noir.palette.jsonc', 'utf8')).toBe('// mine');
  expect((await run('theme.json', '--force')).code).toBe(0);
  expect(readFileSync('cafe-noir.palette.jsonc', 'utf8')).toContain('"name": "Café Noir"');
});

test('--output - gives the same palette on stdout, and the report on stderr', async () => {
  workspace({ 'theme.json': THEME });
  const { stdout, stderr } = await run('theme.json', '--output', '-', '--name', 'Mine');
  expect(stderr).toMatch(/^Imported Mine: /);
  expect(readdirSync('.')).toEqual(['theme.json']);
  await run('theme.json', '--output', 'sub/mine.palette.jsonc', '--name', 'Mine');
  expect(readFileSync('sub/mine.palette.jsonc', 'utf8')).toBe(stdout);
});

test('takes all of several themes, or the one asked for and names the others', async () => {
  const themes = [
    { label: 'Night', uiTheme: 'vs-dark', path: './theme.json' },
    { label: 'Day', uiTheme: 'vs', path: './day.json' },
  ];
  workspace({
    'ext/package.json': { name: 'pair', contributes: { themes } },
    'ext/theme.json': THEME,
    'ext/day.json': { colors: { 'editor.background': '#ffffff' } },
  });
  expect((await run('ext')).stdout).toMatch(/Wrote night\.palette\.jsonc: .*1 variant[\s\S]*move it into ext/);
  expect((await run('ext', '--theme', 'day')).stdout).toContain('There is also "Night"');
  expect(readFileSync('day.palette.jsonc', 'utf8')).toContain('"type": "light"');
  expect(await run('ext', '--theme', 'Nigt')).toMatchObject({ code: 2, stderr: expect.stringContaining('"Night"') });
});

test.each([
  [['missing.json'], 'no such file'],
  [['broken.json'], 'broken.json:1:'],
  [['theme.json', '--name', '../'], 'cannot be used as a file name'],
  [['theme.json', '--output', '.'], 'it is a folder'],
])('refuses %j and writes nothing', async (args, cause) => {
  workspace({ 'theme.json': THEME, 'broken.json': '{ "colors": ' });
  expect(await run(...args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
  expect(readdirSync('.').sort()).toEqual(['broken.json', 'theme.json']);
});

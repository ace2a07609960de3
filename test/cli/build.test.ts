import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { run } from '../../src/cli/program.js';
import { cli } from '../support/cli.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';

const THEME = 'themes/dusk-color-theme.json';
const read = (file) => readFileSync(file, 'utf8');
const save = (file, value) => writeFileSync(file, JSON.stringify(value, null, 2));

describe('build', () => {
  test('writes each theme of every palette here, with named rules, and then has nothing to do', async () => {
    workspace({
      'dusk.palette.jsonc': { ...DUSK, variants: { 'Dusk Café': { workbench: { focusBorder: '$moss' } } } },
    });
    expect(await cli(['build'])).toMatchObject({ code: 0, stderr: '' });
    expect(readdirSync('themes')).toEqual(['dusk-cafe-color-theme.json', 'dusk-color-theme.json']);
    const theme = JSON.parse(read(THEME));
    expect(theme).toMatchObject({
      name: 'Dusk',
      type: 'dark',
      semanticHighlighting: true,
      colors: { 'editor.background': '#16181f' },
    });
    expect(theme.tokenColors.find(({ scope }) => scope.includes('keyword.control')).name).toBe('Keyword, control flow');
    expect(JSON.parse(read('themes/dusk-cafe-color-theme.json')).colors.focusBorder).toBe('#a5d6a0');
    expect((await cli(['build'])).stdout).not.toContain('Wrote');
  });

  test('--check fails on a missing or stale theme and writes nothing; line endings are ignored', async () => {
    workspace({ 'dusk.palette.jsonc': DUSK });
    expect((await cli(['build', '--check'])).code).toBe(1);
    expect(existsSync('themes')).toBe(false);
    await cli(['build']);
    writeFileSync(THEME, read(THEME).replaceAll('\n', '\r\n'));
    expect((await cli(['build', '--check'])).code).toBe(0);
    save('dusk.palette.jsonc', { ...DUSK, italic: false });
    expect(await cli(['build', '--check'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(`Out of date: ${THEME}`),
    });
  });

  test('a name cannot leave the output folder, or send escape codes to the terminal', async () => {
    workspace({ 'in/p.palette.jsonc': { ...DUSK, name: '../../..\\evil\u001b[2J' } });
    const { stdout } = await cli(['build', 'in', '--out', 'in/out']);
    expect(readdirSync('in/out')).toEqual(['evil-2j-color-theme.json']);
    expect(stdout).not.toContain('\u001b');
  });

  test.each([
    [{ variants: { 'DUSK!': {} } }, /would both be written to themes\/dusk-color-theme.json/],
    [{ name: '???' }, /gives no file name/],
  ])('refuses %j, and writes nothing', async (change, cause) => {
    workspace({ 'p.palette.jsonc': { ...DUSK, ...change } });
    expect(await cli(['build'])).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(cause) });
    expect(existsSync('themes')).toBe(false);
  });

  test('never replaces a theme that it did not write', async () => {
    workspace({ 'p.palette.jsonc': DUSK, [THEME]: '{ "name": "by hand" }' });
    expect(await cli(['build'])).toMatchObject({ code: 2, stderr: expect.stringContaining('did not write it') });
    expect(read(THEME)).toBe('{ "name": "by hand" }');
  });

  test.each([
    { workbench: { 'editor.background': '#101010' } },
    { colors: { ...DUSK.colors, settings: '#101010', include: '#202020' } },
    { variants: { Other: { workbench: { 'editor.foldBackground': '#20202080' } } } },
  ])('a palette of any file name with %j is taken by `build` and by `check`', async (change) => {
    workspace({ 'b.jsonc': { ...DUSK, ...change } });
    expect((await cli(['build', 'b.jsonc'])).code).toBe(0);
    expect(await cli(['check', 'b.jsonc', '--only', 'lint'])).toMatchObject({ code: 0, stderr: '' });
  });

  test('`build` and `check` give the same error for a broken palette of any file name', async () => {
    workspace({ 'b.jsonc': { ...DUSK, workbench: { 'editor.background': '$none' } } });
    for (const command of ['build', 'check']) {
      expect(await cli([command, 'b.jsonc'])).toMatchObject({ code: 2, stderr: expect.stringContaining('"$none"') });
    }
  });

  test('a theme that has a key of a palette is still a theme', async () => {
    workspace({ 't.json': { extends: 'base.json', colors: { 'editor.background': '#101010' } } });
    expect(await cli(['check', 't.json', '--only', 'lint'])).toMatchObject({ code: 0, stderr: '' });
  });

  const text = `// café – “quoted”\n${JSON.stringify(DUSK, null, 2)}\n`;
  const SAVED = {
    'a byte-order mark': Buffer.from(`\ufeff${text}`),
    'UTF-16 LE': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16 BE': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'UTF-16 with no mark': Buffer.from(text.replace(/[–“”]/g, ''), 'utf16le'),
    'Windows-1252': Buffer.from(text.replace(/[–“”]/g, '\x93'), 'latin1'),
    CRLF: text.replaceAll('\n', '\r\n'),
    'upper-case hex': text.replace(/#\w{6}/g, (hex) => hex.toUpperCase()),
  };
  test.each(Object.keys(SAVED))('%s, in a folder with spaces and accents, gives the same bytes', async (form) => {
    workspace({ 'p.palette.jsonc': text, 'mes thèmes/p.palette.jsonc': SAVED[form] });
    await cli(['build']);
    await cli(['build', 'mes thèmes\\p.palette.jsonc', '--out', 'other']);
    expect(read('other/dusk-color-theme.json')).toBe(read(THEME));
  });
});

describe('the manifest', () => {
  const manifest = (themes) =>
    `\ufeff{\r\n\t"name":   "x",\r\n\t"engines": { "vscode": "^1.80.0" },\r\n\t"contributes": {\r\n\t\t"themes": ${themes},\r\n\t\t"commands": [ 1,2 ]\r\n\t}\r\n}`;
  const listed = () => JSON.parse(read('package.json').slice(1)).contributes.themes;

  test('lists the built themes, and the rest of it stays as it was', async () => {
    const own = { label: 'By hand', uiTheme: 'vs', path: './hand.json' };
    workspace({
      'package.json': manifest(JSON.stringify([own])),
      'hand.json': {},
      'p.palette.jsonc': { ...DUSK, variants: { Stark: { type: 'hcDark' } } },
    });
    await cli(['build']);
    const dusk = { label: 'Dusk', uiTheme: 'vs-dark', path: `./${THEME}` };
    expect(listed()).toEqual([
      own,
      dusk,
      { label: 'Stark', uiTheme: 'hc-black', path: './themes/stark-color-theme.json' },
    ]);
    expect(read('package.json').replace(/(?<="themes": )\[.*?\n\t\t\]/s, '[]')).toBe(manifest('[]'));

    save('p.palette.jsonc', DUSK);
    expect((await cli(['build', '--check'])).code).toBe(1);
    expect((await cli(['build'])).stdout).toContain('No palette builds themes/stark-color-theme.json any more');
    expect(listed()).toEqual([own, dusk]);
  });

  test('of a package that is not an extension is left alone', async () => {
    workspace({ 'package.json': '{ "name": "x" }', 'p.palette.jsonc': DUSK });
    await cli(['build']);
    expect(read('package.json')).toBe('{ "name": "x" }');
  });
});

test('build --watch follows extends and saves by renaming, reports changed findings, and survives a broken edit', async () => {
  const { name, ...base } = DUSK;
  workspace({ 'base/base.jsonc': base, 'p.palette.jsonc': { name, extends: 'base/base.jsonc' } });
  const stop = new AbortController();
  let output = '';
  const sink = { write: (text) => (output += text) };
  const finished = run(['build', '--watch'], { stdout: sink, stderr: sink, env: {}, signal: stop.signal });
  const round = async (change) => {
    change();
    await vi.waitFor(() => expect(output).toContain('Watching'), { timeout: 60_000 });
    const text = output;
    output = '';
    return text;
  };

  expect(await round(() => {})).toContain('Dusk: no errors');
  const dim = await round(() => {
    save('base/next.tmp', { ...base, tokens: { ...base.tokens, comment: '#444444' } });
    renameSync('base/next.tmp', 'base/base.jsonc');
  });
  expect(dim).toMatch(/\+ error contrast\/code: #444444/);
  const good = read(THEME);
  expect(await round(() => writeFileSync('base/base.jsonc', '{ "ui": '))).toMatch(
    /base\/base.jsonc:1:\d+ .*last good themes stay/s,
  );
  expect(read(THEME)).toBe(good);
  expect(await round(() => save('base/base.jsonc', base))).toMatch(/- fixed contrast\/code/);
  stop.abort();
  expect(await finished).toBe(0);
});

test.each([
  [['bild']],
  [['build', '--outt', 'x']],
  [['build', 'none.palette.jsonc']],
  [['build']],
  [['check', '--format', 'pdf']],
  [[]],
])('bad usage %j exits 2 with a message and no stack trace', async (args) => {
  workspace();
  expect(await cli(args)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(/^(?!.*\n\s+at ).{20}/s) });
});

import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { decodeDataFile } from '../../src/io/code-pages.js';
import { cli } from '../support/cli.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';

const THEME = { type: 'dark', colors: { 'editor.background': '#202020', 'editor.foreground': '#e0e0e0' } };
const YAML = '# My theme\n\nname: Night\ncolors:\n  editor.background: "#202020"\n';
const BINARY_PLIST = Buffer.from('bplist00\xd1\x01\x02Tname\x00\x00\x00\x08', 'latin1');

/** JSON in which `@` is replaced by raw bytes, given as hex. */
const withBytes = (value, hex) =>
  Buffer.from(JSON.stringify(value, null, 2).replace('@', Buffer.from(hex, 'hex').toString('latin1')), 'latin1');

async function errorOf(...args) {
  const { code, stderr } = await cli(['check', ...args]);
  expect(code).toBe(2);
  return stderr;
}

async function lintOf(target) {
  const { stdout } = await cli(['check', target, '--only', 'lint', '--language', 'json', '--format', 'json']);
  return JSON.parse(stdout).themes[0].findings;
}

describe('a file in another format', () => {
  test.each([
    ['t.yaml', YAML, 'looks like YAML, not JSON'],
    ['t.json', YAML, 'looks like YAML, not JSON'],
    ['t.txt', `---\n${YAML}`, 'looks like YAML, not JSON'],
    ['t.yml', '{ name: Night }', 'looks like YAML, not JSON'],
    ['t.tmTheme', YAML, 'looks like YAML, not an XML property list'],
    ['p.palette.jsonc', YAML, 'looks like YAML, not JSON'],
    ['t.toml', '"ui.text" = "white"', 'looks like TOML'],
    ['p.palette.jsonc', '[ui]\nbackground = "#000"', 'looks like TOML'],
    ['t.js', 'module.exports = {}', 'looks like JavaScript'],
    ['t.json', '<!DOCTYPE html>\n<html></html>', 'looks like XML or HTML'],
    ['t.json', '<plist><dict/></plist>', 'the ending ".tmTheme"'],
    ['t.tmTheme', BINARY_PLIST, 'a binary property list'],
    ['t.tmTheme', '{\n  name = "Night";\n}', 'an old-style property list'],
    ['t.tmTheme', '404: Not Found', 'this is not an XML property list'],
    ['t.tmTheme', '', 'empty. It should contain an XML property list'],
    ['t.tmTheme', '\ufeff \r\n', 'empty. It should contain an XML property list'],
    ['p.palette.jsonc', '\n', 'empty. It should contain a JSON object'],
    ['t.json', '// later', 'only comments'],
  ])('%s (%#) gets one error with the real cause', async (file, content, cause) => {
    workspace({ [file]: content });
    const lines = (await errorOf(file)).trimEnd().split('\n');
    expect(lines).toEqual([expect.stringContaining(cause)]);
    expect(lines[0].startsWith(file)).toBe(true);
  });

  test('is named when a theme or --grammar points to it', async () => {
    workspace({ 't.json': { tokenColors: './e.tmTheme' }, 'e.tmTheme': '', 'ok.json': THEME, 'g.plist': BINARY_PLIST });
    expect(await errorOf('t.json')).toContain('e.tmTheme:1:1  the file is empty');
    expect(await errorOf('ok.json', '--grammar', 'g.plist')).toContain('a binary property list');
  });

  test.each(['{\n  name: "Night"\n}', '"name": "Night",\n"colors": {}\n}'])(
    'broken JSON keeps its syntax error: %j',
    async (content) => {
      workspace({ 't.json': content });
      expect(await errorOf('t.json')).toMatch(/double quotes|text after the end/);
    },
  );

  test('JSON is still read under any name', async () => {
    workspace({ 't.yaml': THEME, 't.tmTheme': THEME });
    expect([await lintOf('t.yaml'), await lintOf('t.tmTheme')]).toEqual([[], []]);
  });
});

describe('a legacy code page', () => {
  test.each([
    ['Windows-1251', 'cdeef7fc'],
    ['KOI8-R', 'eecfded8'],
    ['Windows-1253', 'cdfdf7f4e1'],
    ['Windows-1250', '4269b379'],
    ['Shift JIS, one kanji', '96e9'],
    ['Shift JIS, katakana', '836583588367'],
    ['EUC-JP', 'ccebb6f5'],
    ['GBK', 'd2b9bfd5'],
    ['Big5', 'a95daac5'],
    ['EUC-KR', 'b9e3c7cfb4c3'],
  ])('%s gets a warning at the garbled text', (_, hex) => {
    const { notes } = decodeDataFile(withBytes({ name: 'My @' }, hex), 't.json');
    expect(notes).toMatchObject([{ kind: 'encoding', location: { file: 't.json', line: 2 } }]);
  });

  test.each([
    'Cr\xe8me br\xfbl\xe9e \xe0 la mode',
    '\x93Edi\xe7\xe3o\x94 \x97 \xa9 2020\x85\x94',
    '\xab\xa0\xc9t\xe9\xa0\xbb \x93\xe0 deux\x94',
    'Gr\xf6\xdfe, y\xf6t\xe4, \xbfQu\xe9?',
    'caf\xe9 \xd0\x9d\xd0\xbe\xd1\x87\xd1\x8c',
  ])('Windows-1252 gets no warning: %j', (name) => {
    expect(decodeDataFile(Buffer.from(JSON.stringify({ name }), 'latin1'), 't.json').notes).toEqual([]);
  });

  test('is reported in a theme, a palette, its base and a manifest, which are still read', async () => {
    const entry = { label: '@', uiTheme: 'vs-dark', path: './t.json' };
    const files = {
      't.json': withBytes({ name: '@', ...THEME }, 'cdeef7fc'),
      'p.palette.jsonc': withBytes({ ...DUSK, name: '@' }, 'cdeef7fc'),
      'q.palette.jsonc': { name: 'Q', extends: './p.palette.jsonc' },
      'x/package.json': withBytes({ engines: { vscode: '*' }, contributes: { themes: [entry] } }, 'cdeef7fc'),
      'x/t.json': THEME,
    };
    workspace(files);
    const warningIn = (file) => [{ rule: 'lint/encoding', severity: 'warning', location: { file } }];
    expect(await lintOf('t.json')).toMatchObject(warningIn('t.json'));
    expect(await lintOf('p.palette.jsonc')).toMatchObject(warningIn('p.palette.jsonc'));
    expect(await lintOf('q.palette.jsonc')).toMatchObject(warningIn('p.palette.jsonc'));
    expect(await lintOf('x')).toMatchObject(warningIn('x/package.json'));
  });

  test('is reported in a .vsix', async () => {
    const entry = { label: 'T', uiTheme: 'vs-dark', path: './t.json' };
    const manifest = { engines: { vscode: '*' }, contributes: { themes: [entry] } };
    workspace({
      'x.vsix': zipSync({
        'extension/package.json': Buffer.from(JSON.stringify(manifest)),
        'extension/t.json': withBytes({ name: '@', ...THEME }, 'cdeef7fc'),
      }),
    });
    expect(await lintOf('x.vsix')).toMatchObject([
      { rule: 'lint/encoding', location: { file: 'x.vsix/extension/t.json' } },
    ]);
  });

  test.each([
    ['t.json', THEME, '835c83898349'],
    ['t.json', THEME, '955c'],
    ['p.palette.jsonc', DUSK, '955c8ea6'],
  ])('is the error where a backslash byte breaks the JSON: %s (%#)', async (file, content, hex) => {
    workspace({ [file]: withBytes({ ...content, name: '@' }, hex) });
    expect(await errorOf(file)).toMatch(/^\S+:\d+:\d+ {2}the file is not UTF-8: it looks like Shift JIS.*\n$/);
  });

  test('does not hide a syntax error on another line', async () => {
    workspace({ 't.json': Buffer.from('{ // \x95\\\n"a": 1 "b": 2 }', 'latin1') });
    expect(await errorOf('t.json')).toContain('a comma is missing');
  });
});

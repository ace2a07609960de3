import { lstatSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readJsonc } from '../../src/io/read.js';
import { cli } from '../support/cli.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';

const THEME = { type: 'dark', colors: { 'editor.background': '#202020', 'editor.foreground': '#e0e0e0' } };
const ENTRY = { label: 'Raw', uiTheme: 'vs-dark', path: './t.json' };
const manifestOf = (contributes) => ({ engines: { vscode: '^1.80.0' }, contributes });
const entries = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));

async function refusal(...args) {
  const { code, stderr } = await cli(args);
  expect(code).toBe(2);
  expect(stderr).not.toContain('This is a bug');
  return stderr;
}

async function lint(target) {
  const { stdout } = await cli(['check', target, '--only', 'lint', '--language', 'json', '--format', 'json']);
  return JSON.parse(stdout).themes[0].findings;
}

describe('files as people save them', () => {
  test('spaces from a web page count as spaces, except in a string', async () => {
    const palette = JSON.stringify({ ...DUSK, name: 'Dusk\u00a0Two' }, null, '\u00a0\u3000');
    const manifest = JSON.stringify({ private: true, ...manifestOf({}) }, null, '\u00a0');
    workspace({
      'p.palette.jsonc': `// a "quote\n${palette.replace(': 1', ':\u200b1')}\u00a0`,
      'package.json': manifest,
    });
    expect((await cli(['build'])).code).toBe(0);
    expect(readJsonc('package.json').value).toMatchObject({
      private: true,
      contributes: { themes: [{ label: 'Dusk\u00a0Two' }] },
    });
  });

  test('Windows-1252 in a comment leaves the UTF-8 around it as it is', async () => {
    const withComment = (value) =>
      Buffer.concat([Buffer.from('/* it\x92s */', 'latin1'), Buffer.from(JSON.stringify(value))]);
    const manifest = withComment({ description: 'Crème 夜 🌙', ...manifestOf({}) });
    workspace({ 'p.palette.jsonc': withComment({ ...DUSK, name: 'Café Ночь' }), 'package.json': manifest });
    expect((await cli(['build'])).stdout).toContain('(Café Ночь, dark)');
    const unedited = manifest.indexOf('"contributes"');
    expect(readFileSync('package.json').subarray(0, unedited)).toEqual(manifest.subarray(0, unedited));
    expect(readJsonc('package.json').value.contributes.themes[0].label).toBe('Café Ночь');
  });

  test('a name in Windows-1252 is not taken for UTF-8', async () => {
    workspace({ 'p.palette.jsonc': Buffer.from(JSON.stringify({ ...DUSK, name: 'CAF\xc9\x92S cr\xe8me' }), 'latin1') });
    expect((await cli(['build'])).stdout).toContain('(CAFÉ’S crème, dark)');
  });
});

describe('ambiguous files', () => {
  test('a duplicate key in a .tmTheme is found, named directly or by "tokenColors"', async () => {
    const settings = '<key>foreground</key><string>#ffffff</string>\n<key>foreground</key><string>#eeeeee</string>';
    const rule = `<dict><key>scope</key><string>string</string><key>settings</key><dict>\n${settings}</dict></dict>`;
    workspace({
      'a.tmTheme': `<plist><dict><key>settings</key><array>${rule}</array></dict></plist>`,
      't.json': { ...THEME, tokenColors: './a.tmTheme' },
    });
    for (const target of ['a.tmTheme', 't.json']) {
      expect(await lint(target)).toMatchObject([
        { rule: 'lint/duplicate-key', message: expect.stringContaining('line 3'), location: { line: 2 } },
      ]);
    }
  });

  test('a duplicate key in a manifest is found', async () => {
    const manifest = JSON.stringify(manifestOf({ themes: [ENTRY] })).replace('"uiTheme"', '"uiTheme":"vs","uiTheme"');
    workspace({ 'package.json': manifest, 't.json': THEME });
    expect(await lint('.')).toMatchObject([{ rule: 'lint/duplicate-key', location: { file: 'package.json' } }]);
  });

  test.each([
    ['contributes', 'Contributes'],
    ['themes', 'Themes'],
    ['path', 'Path'],
    ['uiTheme', 'uitheme'],
    ['label', 'Label'],
  ])('a manifest’s "%s" written "%s" is named as the cause', async (key, typo) => {
    const manifest = JSON.stringify(manifestOf({ themes: [ENTRY] })).replace(`"${key}"`, `"${typo}"`);
    workspace({ 'package.json': manifest, 't.json': THEME });
    const { stdout, stderr } = await cli(['check', '--only', 'lint', '--language', 'json']);
    expect(stdout + stderr).toContain(`Change "${typo}" to "${key}"`);
  });

  test('so is a grammar’s "scopename"', async () => {
    workspace({ 't.json': THEME, 'g.json': { scopename: 'source.foo' } });
    expect(await refusal('check', 't.json', '--grammar', 'g.json')).toContain('Change "scopename" to "scopeName"');
  });

  test('explain does not answer for a mistyped modifier or language', async () => {
    workspace({ 'p.palette.jsonc': DUSK });
    expect(await refusal('explain', 'p.palette.jsonc', 'keyword.contrlFlow')).toContain('"controlFlow"?');
    expect(await refusal('explain', 'p.palette.jsonc', 'keyword:pythn')).toContain('"python"?');
  });
});

describe('bad input', () => {
  test('a binary file, and a huge one that is not JSON, each get one line', async () => {
    workspace({ 'a.json': Uint8Array.of(0x89, 0x50, 10, 0, 0, 1, 10, 0xff), 'b.json': 'x '.repeat(7e6) });
    expect(await refusal('check', 'a.json')).toMatch(/^a\.json {2}this is a binary file.*\n$/);
    expect(await refusal('build', 'b.json')).toMatch(/^b\.json:1:1 {2}unexpected text.*\n$/);
  });

  test('a YAML grammar over the nesting limit gets that as its error', async () => {
    workspace({ 't.json': THEME, 'g.yaml': `scopeName: a\npatterns: ${'['.repeat(10_000)}` });
    expect(await refusal('check', 't.json', '--grammar', 'g.yaml')).toContain('nested more than 100 levels');
  });

  test('paths and globs that the system cannot take are refused', async () => {
    workspace({ 't.json': THEME, 'i.json': { include: 'a\0b' }, 'c.json': { check: { samples: ['a\0/*'] } } });
    expect(await refusal('check', 'i.json')).toContain('null character');
    expect(await refusal('check', 't.json', '--config', 'c.json')).toContain('null character');
    expect(await refusal('check', 't.json', '--samples', '*'.repeat(70_000))).toContain('cannot read');
  });

  test('an empty word, and an endless one, get no suggestion', async () => {
    const long = 'a'.repeat(50_000);
    workspace({
      't.json': THEME,
      'p.palette.jsonc': { ...DUSK, colors: { ...DUSK.colors, [long]: '#fff', b: `$${long}b` } },
    });
    expect(await refusal('check', 't.json', '--language', '')).not.toContain('Did you mean');
    expect(await refusal('build')).toContain('Define it under "colors"');
  });

  test('thousands of unknown colours are all reported, the first with suggestions', async () => {
    const colors = { ...DUSK.colors, ...entries(3000, (index) => [`tone${index}`, `$tonne${index}`]) };
    workspace({ 'p.palette.jsonc': { ...DUSK, colors } });
    const lines = (await refusal('build')).trim().split('\n');
    expect(lines).toHaveLength(3000);
    expect(lines[0]).toContain('Did you mean "$tone0"?');
  });

  test.each([
    ['50 different modifiers', (index) => `variable.custom${index}`],
    ['100 different languages', (index) => `variable:custom${index}`],
  ])('a palette may name %s', async (limit, selector) => {
    workspace({ 'p.palette.jsonc': { ...DUSK, tokens: entries(300, (index) => [selector(index), '#ffffff']) } });
    expect(await refusal('build')).toContain(`more than ${limit}`);
  });

  test('an endless selector is refused', async () => {
    workspace({ 'p.palette.jsonc': { ...DUSK, scopes: { [`${'a.'.repeat(50_000)}a`]: '#ffffff' } } });
    expect(await refusal('build')).toContain('over the limit of 1000 characters');
  });

  test('a theme with a scope of 50,000 parts imports', async () => {
    const tokenColors = [{ scope: `string${'.a'.repeat(50_000)}`, settings: { foreground: '#ffffff' } }];
    workspace({ 't.json': { ...THEME, tokenColors } });
    expect((await cli(['import', 't.json', '--language', 'json'])).code).toBe(0);
  });

  test('thousands of selectors for one scope build', async () => {
    const scopes = entries(2000, (index) => [`meta.part${index} string`, '#fafbfc']);
    workspace({ 'p.palette.jsonc': { ...DUSK, scopes } });
    const { stdout } = await cli(['build']);
    const { tokenColors } = JSON.parse(readFileSync(stdout.split(' ')[1], 'utf8'));
    const styled = tokenColors.filter(({ settings }) => settings.foreground === '#fafbfc');
    expect(new Set(styled.map(({ name }) => name)).size).toBe(2000);
  }, 30_000);

  test('a manifest that is all "contributes" is ignored', async () => {
    workspace({ 'package.json': JSON.stringify({ words: Array(200_000).fill('contributes') }) });
    expect(await refusal('check')).toContain('no extension with themes');
  });
});

describe('nothing is lost', () => {
  test.skipIf(process.platform === 'win32')('a link to a missing file is not replaced', async () => {
    workspace({ 't.json': THEME });
    symlinkSync('gone.json', 'out.json');
    expect(await refusal('check', 't.json', '--language', 'json', '--output', 'out.json')).toContain('is a link');
    expect(await refusal('import', 't.json', '--language', 'json', '--output', 'out.json')).toContain('is a link');
    expect(lstatSync('out.json').isSymbolicLink()).toBe(true);
  });

  test('import does not write over the theme that it reads, even by force', async () => {
    workspace({ 't.json': THEME });
    expect(await refusal('import', 't.json', '--output', './t.json', '--force')).toContain('is an input');
    expect(JSON.parse(readFileSync('t.json', 'utf8'))).toEqual(THEME);
  });
});

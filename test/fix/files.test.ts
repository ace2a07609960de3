import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { DARK, errorsIn, fixed, LIGHT, read, readJson, rule } from './support.js';

const changedTo = ({ themes }, old) => themes.map(({ colors }) => colors[old]).find(Boolean);

describe('the text of a file', () => {
  const TEXT = [
    '// Café',
    '{',
    '\t"tokenColors": [ { "scope": "comment", /* dim */ "settings": { "foreground": "#555" } }, ],',
    '\t"colors": {',
    '\t\t"editor.background": "#202020", // stays',
    '\t\t"editorIndentGuide.background"  :  "#404040" // the last',
    '\t}',
    '}',
  ].join('\r\n');

  test.each([
    ['UTF-8 with a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('keeps its comments, layout, line ends and encoding: %s', async (_, encode) => {
    workspace({ 't.json': encode(TEXT) });
    const result = await fixed('t.json');
    const added = result.changes
      .filter(({ places }) => places[0].added)
      .map((change) => `\r\n\t\t"${change.subject}": "${change.new}"`);
    const expected = TEXT.replace('#555', changedTo(result, '#555555'))
      .replace('Guide.background', 'Guide.background1')
      .replace('"#404040" // the last', `"#404040", // the last${added.join(',')}`);
    expect(added.length).toBeGreaterThan(0);
    expect(readFileSync('t.json')).toEqual(encode(expected));
  });

  test.each([
    '{"tokenColors":[{"scope":"comment","settings":{"foreground":"#555"}}]}',
    '{\n  "colors": {},\n  "tokenColors": [{ "scope": "comment", "settings": { "foreground": "#555" } }]\n}',
    '{\n  "colors": {\n    "peekViewEditor.matchHighlightBackground": null,\n  },\n  "tokenColors": [{ "scope": "comment", "settings": { "foreground": "#555" } }],\n}',
  ])('takes new keys in any layout: %s', async (text) => {
    workspace({ 't.json': text });
    expect([(await fixed('t.json')).passed, await errorsIn('t.json')]).toEqual([true, []]);
    expect(read('t.json').includes('\n')).toBe(text.includes('\n'));
  });
});

describe('the file that holds the value', () => {
  const TM_THEME = `<?xml version="1.0"?>
<plist version="1.0"><dict>
  <key>settings</key>
  <array>
    <dict><key>settings</key><dict>
      <key>background</key><string>#202020</string>
      <key>foreground</key><string>#e0e0e0</string>
    </dict></dict>
    <!-- dim -->
    <dict><key>scope</key><string>comment</string><key>settings</key><dict><key>foreground</key><string>#555555</string></dict></dict>
  </array>
</dict></plist>
`;

  test('is a .tmTheme that the theme names', async () => {
    workspace({ 't.json': { type: 'dark', tokenColors: './a.tmTheme' }, 'a.tmTheme': TM_THEME });
    const result = await fixed('t.json');
    expect([read('a.tmTheme'), await errorsIn('t.json')]).toEqual([
      TM_THEME.replace('#555555', changedTo(result, '#555555')),
      [],
    ]);
  });

  test('is a .tmTheme alone, which takes the keys that it can and names the way to set the rest', async () => {
    workspace({ 'a.tmTheme': TM_THEME });
    const { code, stdout } = await cli(['fix', 'a.tmTheme', '--language', 'python']);
    expect(read('a.tmTheme')).toMatch(/\n {6}<key>referenceHighlight<\/key>\n {6}<string>#\w+<\/string>/);
    expect(read('a.tmTheme')).not.toContain('#555555');
    expect([code, stdout]).toEqual([1, expect.stringContaining('A .tmTheme cannot set most workbench keys')]);
  });

  const BASE = {
    tokenColors: [rule('comment, string', '#666666'), rule('string', '#a06060')],
    semanticTokenColors: { parameter: '#666666' },
    semanticHighlighting: true,
  };
  const child = (name, colors) => ({ name, include: './base.json', colors });

  test('is an include, where all the themes that share it need the change', async () => {
    workspace({
      'base.json': BASE,
      'a.json': child('A', DARK),
      'b.json': child('B', { ...DARK, 'editor.background': '#282830' }),
    });
    const result = await fixed(['a.json', 'b.json']);
    expect([readJson('base.json').tokenColors[0], readJson('a.json').tokenColors]).toEqual([
      rule('comment, string', changedTo(result, '#666666')),
      undefined,
    ]);
    expect(await errorsIn(['a.json', 'b.json'])).toEqual([]);
  });

  test('is the theme itself, where another that shares the include is fine as it is', async () => {
    workspace({ 'base.json': BASE, 'a.json': child('A', DARK), 'light.json': child('Light', LIGHT) });
    const untouched = [read('base.json'), read('light.json')];
    const color = changedTo(await fixed('a.json'), '#666666');
    expect([read('base.json'), read('light.json'), await errorsIn('a.json')]).toEqual([...untouched, []]);
    expect(readJson('a.json')).toMatchObject({
      tokenColors: [rule(['comment'], color), { scope: ['string'] }],
      semanticTokenColors: { parameter: color },
    });
  });

  test('is included by a theme that is fine as it is, which then keeps its colours', async () => {
    workspace({ 'base.json': { ...BASE, name: 'Base', colors: DARK }, 'light.json': child('Light', LIGHT) });
    const before = await errorsIn('light.json');
    const { alsoChanged } = await fixed('base.json');
    expect([alsoChanged, readJson('light.json').tokenColors[0]]).toEqual([['Light'], rule(['comment'], '#666666')]);
    expect((await errorsIn('light.json')).length).toBeLessThanOrEqual(before.length);
  });
});

describe('a palette', () => {
  const PALETTE = {
    name: 'P',
    colors: { base: '#202020', grey: '#555555', blue: '#88b8f0' },
    ui: { background: '$base', foreground: '#e0e0e0' },
    tokens: { comment: { foreground: '$grey', italic: true }, keyword: '$blue' },
  };
  async function fixedPalette(changes, files) {
    workspace({ 'p.palette.jsonc': { ...PALETTE, ...changes }, ...files });
    const result = await fixed('p.palette.jsonc');
    expect([await errorsIn('p.palette.jsonc'), (await fixed('p.palette.jsonc')).changes]).toEqual([[], []]);
    return { palette: readJson('p.palette.jsonc'), grey: changedTo(result, '#555555') };
  }

  test('has its named colour edited, and nothing else', async () => {
    const { palette, grey } = await fixedPalette();
    expect(palette).toEqual({ ...PALETTE, colors: { ...PALETTE.colors, grey } });
  });

  test('keeps a derived colour derived', async () => {
    const comment = { from: '$blue', lightness: 0.4 };
    const { palette } = await fixedPalette({ tokens: { comment } });
    expect(palette.tokens.comment).toEqual({ ...comment, contrast: expect.closeTo(4.53, 1) });
  });

  test('keeps a name for its other jobs, and gives the code a new one', async () => {
    const workbench = { 'editorRuler.foreground': '$grey' };
    const { palette, grey } = await fixedPalette({ workbench, tokens: { comment: '$grey', operator: '$grey' } });
    expect(palette).toMatchObject({
      workbench,
      colors: { grey: '#555555', greyReadable: grey },
      tokens: { comment: '$greyReadable', operator: '$greyReadable' },
    });
  });

  test('leaves a variant that is fine as it looks, and fixes one that is not in its own block', async () => {
    const light = { colors: { base: '#ffffff', blue: '#2050a0' }, ui: { foreground: '#202020' } };
    const { palette } = await fixedPalette({ variants: { Light: light } });
    expect(palette.variants.Light.colors.grey).toBe('#555555');
    const other = await fixedPalette({ colors: { ...PALETTE.colors, grey: '#aaaaaa' }, variants: { Light: light } });
    expect([other.palette.colors.grey, other.palette.variants.Light.colors.grey]).toEqual([
      '#aaaaaa',
      expect.stringMatching(/^#7/),
    ]);
  });

  test('has its base edited, unless another palette extends that and is fine', async () => {
    const own = { colors: undefined, extends: './base.palette.jsonc' };
    const base = { 'base.palette.jsonc': { colors: PALETTE.colors } };
    const { grey } = await fixedPalette(own, base);
    expect(readJson('base.palette.jsonc').colors.grey).toBe(grey);
    const light = {
      ...PALETTE,
      ...own,
      name: 'L',
      ui: { background: '#ffffff', foreground: '#202020' },
      tokens: { comment: '$grey' },
    };
    const { palette } = await fixedPalette(own, { ...base, 'l.palette.jsonc': light });
    expect([readJson('base.palette.jsonc').colors.grey, palette.colors]).toEqual(['#555555', { grey }]);
  });

  test('has its own highlight thinned where it is written', async () => {
    const { palette } = await fixedPalette({ ui: { ...PALETTE.ui, selection: '#80a0e0' } });
    expect([palette.ui.selection, palette.workbench]).toEqual([expect.stringMatching(/^#80a0e0..$/), undefined]);
  });

  test("that holds a theme's own rules is fixed as the theme would be", async () => {
    const textMateRules = [rule('comment', '#555555'), rule('string', '$grey')];
    const { palette, grey } = await fixedPalette({
      derive: { workbench: false, tokens: false },
      tokens: undefined,
      textMateRules,
    });
    expect([palette.textMateRules, palette.colors.grey]).toEqual([
      [rule('comment', grey), rule('string', '$grey')],
      grey,
    ]);
  });
});

describe('the command', () => {
  const THEME = { name: 'Dim', colors: DARK, tokenColors: [rule('comment', '#555555')] };
  const run = (...args) => cli(['fix', '--language', 'python', ...args]);

  test('prints each change with its reason, in colour on a terminal', async () => {
    workspace({ 't.json': THEME });
    const { code, stdout } = await cli(['fix', 't.json', '--language', 'python'], { stdout: { isTTY: true } });
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /^Fixed Dim: .*38;2;85;85;85;.*#555555 +→ .*#8\w+ +comment.*2\.19:1 on the editor, now 4\.5/s,
    );
    expect((await run('t.json')).stdout).toMatch(/^Nothing to fix in Dim/);
  });

  test('--dry-run changes no theme, and gives a page or JSON', async () => {
    workspace({ 't.json': THEME });
    const before = read('t.json');
    for (const output of ['page.html', 'page.html', 'changes.json'])
      expect((await run('t.json', '--dry-run', '--output', output)).code).toBe(0);
    await run('t.json', '--dry-run', '--keep-colors');
    expect([read('t.json'), readdirSync('.').sort()]).toEqual([before, ['changes.json', 'page.html', 't.json']]);
    const color = readJson('changes.json').themes[0].colors['#555555'];
    expect(read('page.html')).toMatch(new RegExp(`#555555.*${color}`, 's'));
  });

  test('a failed check names both ways forward', async () => {
    workspace({ 't.json': THEME });
    const { stdout } = await cli(['check', 't.json', '--language', 'python']);
    expect(stdout).toMatch(/themewright fix t\.json\n.*themewright fix t\.json --keep-colors\n$/);
  });

  test('for several themes, it names them as the user did', async () => {
    const themes = ['a b.json', 'c.json'].map((path) => ({ label: path, uiTheme: 'vs-dark', path }));
    workspace({ 'a b.json': THEME, 'c.json': THEME, 'package.json': { contributes: { themes } } });
    const offered = async (...targets) =>
      (await cli(['check', ...targets, '--language', 'python'])).stdout.match(/themewright fix.*/)[0];
    expect([await offered(), await offered('.'), await offered('a b.json')]).toEqual(
      ['', ' .', ' "a b.json"'].map((target) => `themewright fix${target}`),
    );
  });

  test('refuses a .vsix, a built theme and a broken target, and writes nothing', async () => {
    const palette = { name: 'P', ui: { background: '#202020', foreground: '#e0e0e0' }, tokens: { comment: '#555555' } };
    workspace({ 'p.palette.jsonc': palette, 'a.vsix': '', 't.json': THEME, 'broken.json': '{' });
    await cli(['build']);
    const before = read('t.json');
    expect([
      await run('a.vsix'),
      await run('themes/p-color-theme.json'),
      await run('t.json', 'broken.json'),
      await run('t.json', '-o', 't.json'),
    ]).toMatchObject([
      { code: 2, stderr: expect.stringContaining('cannot be fixed in place') },
      { code: 2, stderr: expect.stringContaining('built from p.palette.jsonc') },
      { code: 2, stderr: expect.stringMatching(/^broken.json:1/) },
      { code: 2 },
    ]);
    expect(read('t.json')).toBe(before);
  });
});

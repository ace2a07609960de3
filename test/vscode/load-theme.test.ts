import { describe, expect, it } from 'vitest';
import { toHex } from '../../src/core/color/color.js';
import { LIMITS } from '../../src/core/input/limits.js';
import { parsePlist } from '../../src/core/input/plist.js';
import { InputError } from '../../src/core/input/problem.js';
import { loadTheme } from '../../src/io/themes/load-theme.js';
import { workspace } from '../support/workspace.js';

const colorsOf = (theme) => Object.fromEntries([...theme.colors].map(([key, { color }]) => [key, toHex(color)]));

const TM_THEME = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "PropertyList-1.0.dtd">
<plist version="1.0"><dict>
  <key>name</key><string>Salt &amp; Pepper&#33;</string>
  <!-- <key>settings</key> -->
  <key>settings</key><array>
    <dict><key>settings</key><dict>
      <key>background</key><string>#FAFAFA</string>
      <key>gutter</key><string>#EEEEEE</string>
    </dict></dict>
    <dict><key>scope</key><string>comment</string>
      <key>settings</key><dict><key>foreground</key><string>#777</string><key>fontStyle</key><string/></dict></dict>
  </array>
</dict></plist>`;

describe('includes', () => {
  it('lets the outer file win, through a byte-order mark, comments and trailing commas', async () => {
    workspace({
      'a.json':
        '\ufeff{ "include": "./more/b.json", // outer\n "colors": { "foreground": "#111", "focusBorder": "default", }, }',
      'more/b.json':
        '/* middle */ { "include": "c.json", "colors": { "foreground": "#222", "badge.background": "#222" } }',
      'more/c.json': { semanticHighlighting: true, colors: { 'badge.background': '#333', focusBorder: '#333' } },
    });
    const theme = await loadTheme('a.json');
    expect(colorsOf(theme)).toEqual({ foreground: '#111111', 'badge.background': '#222222' });
    expect(theme.colors.get('foreground').location).toMatchObject({ file: 'a.json', line: 2 });
    expect(theme.colors.get('badge.background').location.file).toBe('more/b.json');
    expect(theme).toMatchObject({ name: 'a', semanticHighlighting: true, notes: [] });
  });

  it('prints a cycle', async () => {
    workspace({ 'a.json': { include: 'b.json' }, 'b.json': { include: './a.json' } });
    await expect(loadTheme('a.json')).rejects.toThrow(/^b\.json:2:14 .*cycle: a\.json -> b\.json -> a\.json/);
  });

  it('refuses a chain over the limit, and accepts one at the limit', async () => {
    const links = Array.from({ length: LIMITS.chainDepth }, (_, n) => [`${n}.json`, { include: `${n + 1}.json` }]);
    workspace({ ...Object.fromEntries(links), [`${LIMITS.chainDepth}.json`]: {} });
    await expect(loadTheme('0.json')).rejects.toThrow(/files deep: 0\.json -> 1\.json/);
    await expect(loadTheme('1.json')).resolves.toMatchObject({ name: '1' });
  });

  it('points at the line that names a missing file', async () => {
    workspace({ 'a.json': { include: 'gone.json' } });
    await expect(loadTheme('a.json')).rejects.toThrow(/^a\.json:2:14 +gone\.json: cannot read/);
  });

  it.each([
    ['Base/b.json', /letter case/],
    ['base\\b.json', /backslashes/],
    ['base/b.jsonc', /property list/],
  ])('follows %s, and notes that VS Code may not', async (include, cause) => {
    const base = { colors: { foreground: '#123456' } };
    workspace({ 'a.json': { include }, 'base/b.json': base, 'base/b.jsonc': base });
    const theme = await loadTheme('a.json');
    expect(colorsOf(theme)).toEqual(base.colors);
    expect(theme.notes).toMatchObject([{ kind: 'bad-path', breaks: true, message: expect.stringMatching(cause) }]);
  });
});

describe('TextMate themes', () => {
  it('reads rules and global settings, with their lines', async () => {
    workspace({ 'old.tmTheme': TM_THEME });
    const theme = await loadTheme('old.tmTheme');
    expect(theme).toMatchObject({ name: 'Salt & Pepper!', type: 'light' });
    expect(theme.colors.get('editor.background').location).toMatchObject({ file: 'old.tmTheme', line: 8, column: 7 });
    expect(theme.tokenRules).toMatchObject([
      { selectors: ['comment'], foreground: '#777777', font: 0, location: { line: 11 } },
    ]);
    expect(theme.notes).toMatchObject([{ kind: 'foreign-setting', location: { line: 9 } }]);
  });

  it('lets one named by tokenColors override the colours beside it', async () => {
    workspace({
      'a.json': { tokenColors: 'old.tmTheme', colors: { 'editor.background': '#000' } },
      'old.tmTheme': TM_THEME,
    });
    expect(colorsOf(await loadTheme('a.json'))).toEqual({ 'editor.background': '#fafafa' });
  });

  it('keeps a bare "<" in a string, and a key named __proto__ as data', () => {
    const { value } = parsePlist(
      '<dict><key>__proto__</key><dict><key>a</key><string>(?<=&)</string></dict></dict>',
      'x',
    );
    expect(Object.entries(value)).toEqual([['__proto__', { a: '(?<=&)' }]]);
  });

  it.each([
    ['<dict>\n<key>a</key><array>\n</dict>', /^x:3:1 .*<array> above is still open/],
    ['<dict>\n<string>a</string></dict>', /^x:2:1 .*no key/],
    ['<dict><key>a</key>\n<string>cut', /^x:2:1 .*never closed/],
    ['<html></html>', /unknown tag/],
    ['<array>'.repeat(100_000), /nested more than/],
    ['', /no data/],
  ])('refuses a broken property list (%#)', (text, cause) => {
    expect(() => parsePlist(text, 'x')).toThrow(cause);
  });
});

describe('the type', () => {
  const white = { 'editor.background': '#fff' };
  it.each([
    [{ colors: white }, {}, 'light'],
    [{ colors: {} }, {}, 'dark'],
    [{ type: 'hc', colors: white }, {}, 'hcDark'],
    [{ type: 'hc-light', colors: {} }, {}, 'hcLight'],
    [{ type: 'light', colors: white }, { type: 'dark' }, 'dark'],
  ])('of %j with the options %j is %s', async (content, options, type) => {
    expect((await loadTheme('a.json', { ...options, read: () => JSON.stringify(content) })).type).toBe(type);
  });
});

describe('files that are not themes', () => {
  it.each([
    [[], /not a colour theme/],
    [{ name: 'x', version: '1.0.0', type: 'module' }, /not a colour theme/],
    [{ name: 'x', contributes: {} }, /name its folder/],
    [{ include: ['src'] }, /not the path of one theme file/],
    [{ tokenColours: [] }, /Did you mean "tokenColors"/],
    [{ colors: 'red' }, /refuses the theme/],
    [{ tokenColors: {} }, /refuses the theme/],
    [{ tokenColors: 'a.json' }, /must name a \.tmTheme/],
  ])('%j', async (content, cause) => {
    const error = await loadTheme('a.json', { read: () => JSON.stringify(content) }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(cause);
  });
});

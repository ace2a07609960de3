import { expect, test } from 'vitest';
import { compile } from '../../src/core/compile/compile.js';
import { formatTheme } from '../../src/core/compile/theme-file.js';
import { loadPalette } from '../../src/io/palettes.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

const BASE = { name: 'A', colors: { red: '#ff8080' }, ui: { background: '#101418', foreground: '#dddddd' } };
const WRITTEN = {
  ...BASE,
  derive: { workbench: false, tokens: false },
  tokens: { keyword: '#80ff80' },
  workbench: { 'editor.background': '#10141880' },
  textMateRules: [
    { name: 'Quiet', scope: 'comment, markup.italic', settings: { foreground: '$red', fontStyle: 'italic bold' } },
    { scope: ['string - comment'], settings: { foreground: { invalid: 'white' }, fontSize: 1.2 } },
  ],
  semanticRules: { 'variable.readonly': { foreground: '$red', italic: true }, '*.static': '#8080ff' },
};

function built(palette) {
  workspace({ 'a.palette.jsonc': palette });
  return loadPalette('a.palette.jsonc').themes.map((theme) => JSON.parse(formatTheme(compile(theme).json)));
}

test('semantic highlighting can be off, and a variant can turn it on', async () => {
  const [off, on] = built({ ...BASE, semanticHighlighting: false, variants: { B: { semanticHighlighting: true } } });
  expect([off.semanticHighlighting, on.semanticHighlighting]).toEqual([false, true]);
  expect(off.semanticTokenColors).toEqual(on.semanticTokenColors);
  const stdout = expect.not.stringContaining('semantic-off');
  expect(await cli(['check', '--only', 'lint'])).toMatchObject({ code: 0, stdout });
});

test('with nothing derived, the theme has only what is written', () => {
  const [{ colors, tokenColors, semanticTokenColors }] = built(WRITTEN);
  expect({ colors, tokenColors, semanticTokenColors }).toEqual({
    colors: { 'editor.background': '#10141880' },
    tokenColors: [
      { name: 'Quiet', scope: 'comment, markup.italic', settings: { foreground: '#ff8080', fontStyle: 'italic bold' } },
      { scope: ['string - comment'], settings: { foreground: 'white', fontSize: 1.2 } },
    ],
    semanticTokenColors: {
      'variable.readonly': { foreground: '#ff8080', italic: true },
      '*.static': { foreground: '#8080ff' },
    },
  });
});

test('each part can be derived by itself', () => {
  const variants = { B: { derive: { workbench: true } }, C: { derive: { tokens: true } } };
  const [written, workbench, tokens] = built({ ...WRITTEN, variants });
  expect(Object.keys(workbench.colors).length).toBeGreaterThan(800);
  expect(workbench.tokenColors).toEqual(written.tokenColors);
  expect(tokens.colors).toEqual(written.colors);
  expect(tokens.semanticTokenColors.keyword.foreground).toBe('#80ff80');
});

test('a variant replaces the list of rules, or adds to it, and merges the semantic ones', () => {
  const rule = { scope: 'keyword', settings: { foreground: '#ffffff' } };
  const variants = {
    B: { textMateRules: [rule] },
    C: { textMateRules: ['...', rule], semanticRules: { 'variable.readonly': { italic: null } } },
  };
  const [written, replaced, added] = built({ ...WRITTEN, variants });
  expect(replaced.tokenColors).toEqual([rule]);
  expect(added.tokenColors).toEqual([...written.tokenColors, rule]);
  expect(Object.entries(added.semanticTokenColors)).toEqual([
    ['*.static', { foreground: '#8080ff' }],
    ['variable.readonly', { foreground: '#ff8080' }],
  ]);
});

test('"italic": false reaches the written rules, under "extends" too, and prose keeps its italics', () => {
  workspace({
    'a.palette.jsonc': WRITTEN,
    'b.palette.jsonc': { extends: './a.palette.jsonc', name: 'B', italic: false },
  });
  const { tokenColors, semanticTokenColors } = compile(loadPalette('b.palette.jsonc').themes[0]).json;
  expect(tokenColors.slice(0, 2).map(({ scope, settings }) => [scope, settings.fontStyle])).toEqual([
    [['comment'], 'bold'],
    [['markup.italic'], 'italic bold'],
  ]);
  expect(semanticTokenColors['variable.readonly'].italic).toBe(false);
});

test("a finding points at the written rule's colour", async () => {
  const rules = '"textMateRules": [{ "scope": "string", "settings": {\n"foreground": "#222222" } }]';
  const text = JSON.stringify({ ...BASE, derive: { tokens: false } }).replace(/}$/, `,\n${rules}}`);
  workspace({ 'a.palette.jsonc': text });
  expect((await cli(['check', '--only', 'contrast', '--language', 'json'])).stdout).toContain('a.palette.jsonc:3:15');
});

test('roles cannot be turned off with no rules in their place', () => {
  expect(() => built({ ...BASE, derive: { tokens: false } })).toThrow(/only from "textMateRules"/);
});

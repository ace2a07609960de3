import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';

const explain = async (...args) => JSON.parse((await cli(['explain', ...args, '--format', 'json'])).stdout);
const lineAt = ({ file, line }) => readFileSync(file, 'utf8').split('\n')[line - 1].trim();

describe('explain', () => {
  test('names the rule for the font, the rule for the colour, and the rules that lost', async () => {
    const tokenColors = [
      { scope: 'entity.name.function', settings: { foreground: '#aaaaaa', fontStyle: 'bold' } },
      { scope: 'entity.name.function.go', settings: { foreground: '#80c0ff' } },
      { scope: 'entity', settings: { foreground: '#ff0000' } },
    ];
    workspace({ 't.json': { colors: { 'editor.background': '#202020' }, tokenColors }, 'a.go': 'func main() {}\n' });
    expect(await explain('t.json', 'a.go:1:7')).toMatchObject({
      text: 'main',
      scopes: ['source.go', 'entity.name.function.go'],
      role: 'function.declaration',
      textmate: {
        color: '#80c0ff',
        fontStyle: 'bold',
        colorRule: { selector: 'entity.name.function.go' },
        fontRule: { selector: 'entity.name.function' },
        lost: [{ selector: 'entity' }],
      },
      contrast: 8.46,
    });
    expect((await cli(['explain', 't.json', 'a.go:1:7'])).stdout).toMatch(
      /font +"entity.name.function" sets #aaaaaa bold \(t.json:\d+:\d+\)/,
    );
  });

  test('gives both layers and the palette’s lines for a token with a recording', async () => {
    workspace({ 'p.palette.jsonc': { ...DUSK, tokens: { ...DUSK.tokens, '*.declaration': { bold: true } } } });
    const file = 'themewright/samples/rust/lexer.rs';
    const { semantic, textmate, palette } = await explain('p.palette.jsonc', `${file}:8:11`);
    expect(textmate.colorRule.selector).toBe('entity.name.type.enum');
    expect(semantic).toMatchObject({
      role: 'enum',
      isOn: true,
      color: '#ecd690',
      fontStyle: 'bold',
      colorRule: { selector: 'enum' },
    });
    expect([lineAt(palette.color), lineAt(palette.font)]).toEqual(['"type": "#ecd690",', '"*.declaration": {']);
  });

  test('shows how to style one keyword alone, or says that the grammar does not allow it', async () => {
    workspace({ 'p.palette.jsonc': DUSK, 'a.cpp': 'void f() { for (;;) {} }', 'a.ts': 'for (;;) {}' });
    expect((await cli(['explain', 'p.palette.jsonc', 'a.cpp:1:12'])).stdout).toContain(
      '"scopes": { "keyword.control.for.cpp": "#rrggbb" }',
    );
    expect((await explain('p.palette.jsonc', 'a.cpp:1:12')).singleOut.sharedWith).toEqual([]);
    expect((await cli(['explain', 'p.palette.jsonc', 'a.ts:1:1'])).stdout).toMatch(
      /no theme can style `for` alone: .*while/,
    );
  });

  test('gives a role’s style, where that comes from, and its scopes', async () => {
    workspace({
      'p.palette.jsonc': DUSK,
      't.json': { tokenColors: [{ scope: 'string', settings: { foreground: '#a0d0a0' } }] },
    });
    const role = await explain('p.palette.jsonc', 'key');
    expect(role).toMatchObject({
      parents: ['property', 'variable', 'text'],
      looks: [{ color: '#90e0e8', from: 'property' }],
    });
    expect(role.scopes).toContain('entity.name.tag.yaml');
    expect((await explain('t.json', 'key:json')).looks).toMatchObject([{ color: '#a0d0a0', from: 'string' }]);
  });

  test('gives a key’s derivation, or its chain of defaults', async () => {
    workspace({ 'p.palette.jsonc': DUSK, 't.json': { colors: { 'list.activeSelectionForeground': '#ffffff' } } });
    const derived = await explain('p.palette.jsonc', 'button.background');
    expect([derived.derivation, lineAt(derived.location)]).toEqual([
      expect.stringContaining('accent'),
      '"accent": "$plum"',
    ]);
    const { isDefault, chain } = await explain('t.json', 'editorSuggestWidget.selectedForeground');
    expect([isDefault, chain.at(-1)]).toEqual([true, 'list.activeSelectionForeground']);
  });

  test.each([
    ['keywrod', 'Did you mean "keyword"?'],
    ['a.ts:9:1', 'there is no line 9'],
    ['a.ts:1:99', 'there is no column 99'],
    ['none.ts:1:1', 'none.ts'],
  ])('%s is refused', async (where, cause) => {
    workspace({ 'p.palette.jsonc': DUSK, 'a.ts': 'let a;' });
    expect(await cli(['explain', 'p.palette.jsonc', where])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    });
  });
});

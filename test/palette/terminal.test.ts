import { describe, expect, test } from 'vitest';
import { fromHex, toOklch } from '../../src/core/color/color.js';
import { contrast } from '../../src/core/color/contrast.js';
import { compile } from '../../src/core/compile/compile.js';
import { formatPalette } from '../../src/core/palette/write.js';
import { loadPalette } from '../../src/io/palettes.js';
import { DUSK } from '../support/palettes.js';

const compileAll = (palette) =>
  loadPalette('p.palette.jsonc', () => formatPalette({ ...DUSK, ...palette })).themes.map(compile);
const colorsOf = (palette) => compileAll(palette)[0].json.colors;
const changedKeys = (palette) => {
  const [before, after] = [colorsOf({}), colorsOf(palette)];
  return Object.keys(after).filter((key) => after[key] !== before[key]);
};
const lineAt = (palette, { line }) =>
  formatPalette({ ...DUSK, ...palette })
    .split('\n')
    [line - 1].trim();

describe('terminal', () => {
  test('a colour is used unchanged, even where it is hard to read', () => {
    const terminal = { red: '#401010', brightRed: '$plum', white: { from: '$paper', alpha: 0.5 } };
    expect(colorsOf({ terminal, ui: { ...DUSK.ui, surface: '#202020' } })).toMatchObject({
      'terminal.ansiRed': '#401010',
      'terminal.ansiBrightRed': '#d0a8f8',
      'terminal.ansiWhite': '#dcdfe680',
    });
  });

  test('a bright colour follows its normal one, and nothing else changes', () => {
    const terminal = { blue: '#e08040' };
    expect(changedKeys({ terminal })).toEqual(['terminal.ansiBlue', 'terminal.ansiBrightBlue']);
    const [normal, bright] = ['#e08040', colorsOf({ terminal })['terminal.ansiBrightBlue']].map(fromHex).map(toOklch);
    expect(bright.l).toBeGreaterThan(normal.l + 0.04);
    expect(Math.abs(bright.h - normal.h)).toBeLessThan(8);
  });

  test('bright black can be read when black is a background', () => {
    const colors = colorsOf({ terminal: { black: '#101018' } });
    const ratio = contrast(fromHex(colors['terminal.ansiBrightBlack']), fromHex(colors['terminal.background']));
    expect(ratio).toBeGreaterThanOrEqual(4.5);
  });

  test('variants merge it by key, and null removes a key or all', () => {
    const variants = { A: { terminal: { red: null, blue: '#8080ff' } }, B: { terminal: null } };
    const [, a, b] = compileAll({ terminal: { red: '#ff8080', green: '#80ff80' }, variants }).map(
      ({ json }) => json.colors,
    );
    expect([a['terminal.ansiRed'], a['terminal.ansiGreen'], a['terminal.ansiBlue']]).toEqual([
      colorsOf({})['terminal.ansiRed'],
      '#80ff80',
      '#8080ff',
    ]);
    expect(b).toEqual(colorsOf({}));
  });

  test('a key leads back to its line', () => {
    const palette = { terminal: { red: '#ff8080', green: '#80ff80' } };
    const [theme] = compileAll(palette);
    for (const key of ['terminal.ansiRed', 'terminal.ansiBrightRed']) {
      expect(lineAt(palette, theme.locate('colors', key))).toBe('"red": "#ff8080",');
      expect(theme.derivationOf(key)).toContain('terminal.red');
    }
  });

  test.each([
    [{ ansiRed: 'red' }, 'Did you mean "red"?'],
    [{ purple: 'red' }, 'Did you mean "magenta"?'],
    [{ background: 'red' }, '"terminal.background" under "workbench"'],
    [{ red: '$rust' }, 'unknown colour "$rust"'],
  ])('%j is refused', (terminal, message) => {
    expect(() => colorsOf({ terminal })).toThrow(message);
  });
});

describe('brackets', () => {
  const bracketsOf = (colors) => [1, 2, 3, 4, 5, 6].map((depth) => colors[`editorBracketHighlight.foreground${depth}`]);

  test('they repeat unchanged, and their guides follow', () => {
    const colors = colorsOf({ brackets: ['$plum', '#303030', '$moss', '#ff0000'] });
    expect(bracketsOf(colors)).toEqual(['#d0a8f8', '#303030', '#a5d6a0', '#ff0000', '#d0a8f8', '#303030']);
    expect(colors['editorBracketPairGuide.background5']).toBe('#d0a8f840');
    expect(colors['editorBracketPairGuide.activeBackground3']).toMatch(/^#a5d6a0b[23]$/);
  });

  test("a variant's list replaces the inherited one, and null removes it", () => {
    const variants = { A: { brackets: ['$moss'] }, B: { brackets: null } };
    const [, a, b] = compileAll({ brackets: ['$plum', '$paper'], variants }).map(({ json }) => json.colors);
    expect(bracketsOf(a)).toEqual(Array(6).fill('#a5d6a0'));
    expect(b).toEqual(colorsOf({}));
  });

  test.each([
    [[], 'is empty'],
    [Array(7).fill('red'), 'six bracket colours, not 7'],
    ['$plum', 'a list of colours'],
  ])('%j is refused', (brackets, message) => {
    expect(() => colorsOf({ brackets })).toThrow(message);
  });
});

test('workbench overrides both', () => {
  const workbench = { 'terminal.ansiBrightRed': '#111111', 'editorBracketHighlight.foreground2': '#222222' };
  expect(colorsOf({ terminal: { red: '#ff8080' }, brackets: ['$plum'], workbench })).toMatchObject(workbench);
});

test('with derive.workbench false, they set their own keys and no others', () => {
  const colors = colorsOf({ derive: { workbench: false }, terminal: { red: '#ff8080' }, brackets: ['$plum'] });
  expect(Object.keys(colors).filter((key) => !key.startsWith('editorBracketHighlight'))).toEqual(['terminal.ansiRed']);
});

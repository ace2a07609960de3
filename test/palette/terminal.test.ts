import { describe, expect, test } from 'vitest';
import { fromHex, toOklch } from '../../src/core/color/color.js';
import { contrast, distance, isDark } from '../../src/core/color/contrast.js';
import { compile } from '../../src/core/compile/compile.js';
import { ansiKeyOf } from '../../src/core/compile/workbench/areas/terminal.js';
import { TERMINAL_COLORS } from '../../src/core/palette/terminal.js';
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

describe('the derived terminal', () => {
  const LIGHT = {
    ui: { background: '#fbfaf8', foreground: '#26282f' },
    tokens: { keyword: '#7030b0', string: '#1f6b30' },
  };
  const withSurface = (palette, surface) => ({ ...palette, ui: { ...palette.ui, surface } });

  test.each([
    ['a dark theme', DUSK],
    ['white text on black', { ui: { background: '#000000', foreground: '#ffffff', muted: '#ffffff' } }],
    ['a light theme', LIGHT],
    ['black text on white', { ...LIGHT, ui: { background: '#ffffff', foreground: '#000000' } }],
    ['a light high-contrast theme', { ...LIGHT, type: 'hcLight' }],
    ['a dark theme with a light surface', withSurface(DUSK, '#eeeeee')],
  ])('has sixteen usable colours in %s', (_, palette) => {
    const theme = colorsOf(palette);
    const background = fromHex(theme['terminal.background']);
    const colors = Object.fromEntries(TERMINAL_COLORS.map((name) => [name, fromHex(theme[ansiKeyOf(name)])]));
    for (const [name, color] of Object.entries(colors)) {
      if (name !== 'black' || !isDark(background))
        expect(contrast(color, background), name).toBeGreaterThanOrEqual(4.5);
      for (const other of TERMINAL_COLORS.filter((each) => each !== name)) {
        expect(distance(color, colors[other]), `${name} and ${other}`).toBeGreaterThan(0.035);
      }
    }
    const greys = ['black', 'brightBlack', 'white', 'brightWhite'].map((name) => toOklch(colors[name]).l);
    expect(greys).toEqual(greys.toSorted());
  });
});

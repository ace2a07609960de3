import { describe, expect, test } from 'vitest';
import { auditTargets } from '../../src/check/audit.js';
import { fromHex, toOklch } from '../../src/core/color/color.js';
import { composite, contrast, distance } from '../../src/core/color/contrast.js';
import { hueDistance } from '../../src/core/color/mix.js';
import { compile } from '../../src/core/compile/compile.js';
import { packagePath } from '../../src/io/package-root.js';
import { loadPalette } from '../../src/io/palettes.js';
import { paletteTargets } from '../support/audit.js';
import { DUSK } from '../support/palettes.js';

const LIGHT = { background: '#ffffff', foreground: '#202020' };
const themeOf = (palette) =>
  compile(loadPalette('a.palette.jsonc', () => JSON.stringify({ name: 'A', ...palette })).themes[0]).json;
const hueGap = (a, b) => hueDistance(toOklch(fromHex(a)).h, toOklch(fromHex(b)).h);
const ratio = (text, ...layers) => contrast(fromHex(text), composite(...layers.map(fromHex)));

describe('an accent that is too light for text', () => {
  const { colors } = themeOf({ ui: { ...LIGHT, accent: '#ffd400' } });

  test('stays as written on buttons and badges, under dark text', () => {
    for (const part of ['button', 'activityBarBadge']) {
      expect(colors[`${part}.background`]).toBe('#ffd400');
      expect(ratio(colors[`${part}.foreground`], '#ffd400')).toBeGreaterThan(4.5);
    }
  });

  test('is darkened for lines and links', () => {
    expect(ratio(colors.focusBorder, '#ffffff')).toBeGreaterThan(3);
    expect(ratio(colors['tab.activeBorderTop'], '#ffffff')).toBeGreaterThan(3);
    expect(ratio(colors['textLink.foreground'], '#ffffff')).toBeGreaterThan(4.5);
  });

  test('is darkened for buttons too if they would not show', () => {
    const pale = themeOf({ ui: { ...LIGHT, accent: '#f4f4ff' } }).colors;
    expect(ratio(pale['button.background'], '#ffffff')).toBeGreaterThan(3);
  });
});

test("the keys that default to a button's colour follow an override of it", () => {
  const { colors } = themeOf({ ...DUSK, workbench: { 'button.background': '#40c0a1' } });
  for (const key of ['inlineEdit.gutterIndicator.successfulBackground', 'inlineEdit.gutterIndicator.primaryBorder'])
    expect(colors[key], key).toBe('#40c0a1');
});

describe('ui.secondAccent', () => {
  const ui = { ...LIGHT, accent: '#0b5fff', secondAccent: '#d0208f' };

  test('takes badges, active lines, the cursor, matches and the outer brackets, and leaves the rest to the accent', () => {
    const { colors } = themeOf({ ui });
    const second = [
      'activityBarBadge.background',
      'tab.activeBorderTop',
      'editorCursor.foreground',
      'list.highlightForeground',
      'editor.findMatchHighlightBackground',
      'editorBracketHighlight.foreground1',
    ];
    for (const key of second) expect(hueGap(colors[key], ui.secondAccent), key).toBeLessThan(15);
    for (const key of ['button.background', 'focusBorder', 'textLink.foreground', 'editor.selectionBackground'])
      expect(hueGap(colors[key], ui.accent), key).toBeLessThan(15);
  });

  test("does not tint a warning's header, as it does find matches", () => {
    const { colors } = themeOf({ ui });
    expect(
      hueGap(colors['editorMarkerNavigationWarning.headerBackground'], colors['editorWarning.foreground']),
    ).toBeLessThan(25);
  });

  test('colours numbers, readably, unless the palette does', () => {
    const numberOf = (tokens) => themeOf({ ui, tokens }).semanticTokenColors.number;
    const derived = numberOf({ number: { bold: true } });
    expect(derived.fontStyle).toBe('bold');
    expect(hueGap(derived.foreground, ui.secondAccent)).toBeLessThan(3);
    expect(ratio(derived.foreground, '#ffffff')).toBeGreaterThan(6);
    expect(numberOf({ number: '#106020' }).foreground).toBe('#106020');
  });
});

test('a light terminal has clear hues, and lighter bright ones that are still readable', () => {
  const { colors } = themeOf({ ui: LIGHT, tokens: { keyword: '#102a78', string: '#0b4010', type: '#601060' } });
  for (const name of ['Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan']) {
    const [normal, bright] = ['', 'Bright'].map((kind) =>
      ratio(colors[`terminal.ansi${kind}${name}`], colors['terminal.background']),
    );
    expect(normal, name).toBeLessThan(5.7);
    expect(bright, name).toBeGreaterThanOrEqual(4.5);
    expect(normal / bright, name).toBeGreaterThan(1.15);
  }
});

describe("other extensions' colours", () => {
  const derive = { gitlens: true, errorLens: true };
  const prefixesOf = (palette) => new Set(Object.keys(themeOf(palette).colors).map((key) => key.split('.')[0]));

  test('are set only where the author opts in', () => {
    expect([...prefixesOf(DUSK)].filter((prefix) => /lens$/i.test(prefix) && prefix in derive)).toEqual([]);
    expect([...prefixesOf({ ...DUSK, derive: { gitlens: true } })].filter((prefix) => prefix in derive)).toEqual([
      'gitlens',
    ]);
    expect([...prefixesOf({ ...DUSK, derive: { workbench: false, errorLens: true } })]).toEqual(['errorLens']);
  });

  test('give way to "workbench", and add no finding', async () => {
    const palette = { ...DUSK, derive, workbench: { 'gitlens.graphLane1Color': '#123456' } };
    expect(themeOf(palette).colors['gitlens.graphLane1Color']).toBe('#123456');
    const [without, withThem] = await Promise.all([DUSK, palette].map((each) => auditTargets(paletteTargets(each))));
    expect(withThem[0].findings.map(({ message }) => message)).toEqual(
      without[0].findings.map(({ message }) => message),
    );
  });

  const themes = loadPalette(packagePath('templates/tanager.palette.jsonc')).themes;
  test.each(themes)("keep code and Error Lens's message readable in $name", (palette) => {
    const { colors, tokenColors } = compile({ ...palette, extensions: ['errorLens'] }).json;
    const editor = colors['editor.background'];
    for (const severity of ['error', 'warning', 'info', 'hint']) {
      const tint = colors[`errorLens.${severity}Background`];
      expect(distance(composite(fromHex(editor), fromHex(tint)), fromHex(editor))).toBeGreaterThan(0.02);
      const code = tokenColors.flatMap(({ settings }) => settings.foreground ?? []);
      for (const text of new Set([colors[`errorLens.${severity}Foreground`], ...code]))
        expect(ratio(text, editor, colors['editor.lineHighlightBackground'], tint)).toBeGreaterThanOrEqual(4.5);
    }
  });

  test('are readable on a coloured status bar', () => {
    const { colors } = themeOf({ ...DUSK, derive, workbench: { 'statusBar.background': '#ffd400' } });
    for (const key of ['errorLens.statusBarWarningForeground', 'gitlens.launchpadIndicatorAttentionColor'])
      expect(ratio(colors[key], '#ffd400')).toBeGreaterThan(4.5);
  });
});

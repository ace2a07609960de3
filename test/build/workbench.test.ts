import { describe, expect, test } from 'vitest';
import { toHex, toOklch } from '../../src/core/color/color.js';
import { composite, contrast, distance, luminance } from '../../src/core/color/contrast.js';
import { hueDistance } from '../../src/core/color/mix.js';
import { AREAS } from '../../src/core/compile/workbench/areas/index.js';
import { THEME_TYPES } from '../../src/core/vscode/theme.js';
import { defaultOf, workbenchKeys } from '../../src/core/vscode/workbench/keys.js';
import { TEXT_PAIRS } from '../../src/core/vscode/workbench/text-pairs.js';
import { AWKWARD, derive, PAPER, PLAIN, ratioOf, SLATE, seededPalettes, unreadablePairs } from './workbench-support.js';

describe('keys', () => {
  test('each belongs to one area', () => {
    const keys = AREAS.flatMap(Object.keys);
    expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
  });

  describe.each(THEME_TYPES)('in a %s theme', (type) => {
    const { derived } = derive(PLAIN[type]);

    test('none is unknown, deprecated or wrongly opaque', () => {
      const bad = [...derived].filter(([key, { color }]) => {
        const known = workbenchKeys().get(key);
        return !known || known.deprecated || (known.translucent && toHex(color).length === 7);
      });
      expect(bad.map(([key]) => key)).toEqual([]);
    });

    test("none is left at a fixed colour of VS Code's", () => {
      const isFixed = (key) => /^#(?!00000000)/.test(String(defaultOf(key, type)));
      const stock = [...workbenchKeys()].filter(
        ([key, { deprecated }]) => !deprecated && isFixed(key) && !derived.has(key),
      );
      expect(stock.map(([key]) => key)).toEqual([]);
    });

    test('contrast borders are set only in high contrast', () => {
      const keys = ['contrastBorder', 'contrastActiveBorder', 'editor.selectionForeground', 'merge.border'];
      expect(keys.filter((key) => derived.has(key))).toEqual(type.startsWith('hc') ? keys : []);
    });
  });
});

describe('text', () => {
  test.each(Object.entries({ SLATE, PAPER, ...PLAIN, ...AWKWARD }))('is readable throughout %s', (_, palette) => {
    expect(unreadablePairs(derive(palette))).toEqual([]);
  });

  test.each(THEME_TYPES)('is readable throughout seeded %s palettes', (type) => {
    for (const palette of seededPalettes(type, 20, 'least')) {
      expect(unreadablePairs(derive(palette)), JSON.stringify(palette.ui)).toEqual([]);
    }
  });

  test('a dim foreground stays in the editor, and is strengthened around it', () => {
    const theme = derive({ ui: { background: '#202020', foreground: '#707070' } });
    expect(theme.hex('editor.foreground')).toBe('#707070');
    expect(unreadablePairs(theme, ['editor.foreground'])).toEqual([]);
    expect(theme.derived.get('foreground')).toMatchObject({
      from: 'foreground',
      how: 'ui.foreground, lightened to 4.5:1 on a selected row',
    });
  });
});

describe('surfaces', () => {
  const levels = ({ workbench }) =>
    ['sideBar.background', 'editor.background', 'editorWidget.background'].map((key) => luminance(workbench.get(key)));

  test.each([SLATE, PAPER])('rise from the frame through the editor to widgets', (palette) => {
    const [frame, editor, widget] = levels(derive(palette));
    expect(frame).toBeLessThan(editor);
    expect(editor).toBeLessThan(widget);
  });

  test('the frame still shows on pure black', () => {
    expect(levels(derive(AWKWARD.navyOnBlack))[0]).toBeGreaterThan(0.003);
  });

  test('an accent that cannot be seen is moved, and the derivation says so', () => {
    const { workbench, derived } = derive(AWKWARD.navyOnBlack);
    expect(contrast(workbench.get('focusBorder'), workbench.editorBackground)).toBeGreaterThanOrEqual(3);
    expect(derived.get('focusBorder').how).toBe('ui.accent, lightened to 3:1 on the editor');
  });
});

describe("the author's colours", () => {
  test('land as written on their own keys', () => {
    const own = {
      selection: ['editor.selectionBackground', '#2a3f5f'],
      find: ['editor.findMatchBackground', '#5a3a00'],
      lineHighlight: ['editor.lineHighlightBackground', '#ffffff08'],
      cursor: ['editorCursor.foreground', '#ff00ff'],
      surface: ['sideBar.background', '#0b0f14'],
      border: ['sideBar.border', '#334455'],
      muted: ['descriptionForeground', '#aab4c4'],
      accent: ['button.background', '#8fb8fd'],
      background: ['editor.background', '#141a22'],
    };
    const { hex } = derive({
      ui: { ...SLATE.ui, ...Object.fromEntries(Object.entries(own).map(([key, [, color]]) => [key, color])) },
    });
    for (const [key, color] of Object.values(own)) expect(hex(key), key).toBe(color);
  });

  test('an opaque one turns translucent where it must, and looks the same', () => {
    const { workbench, shown } = derive({ ui: { ...SLATE.ui, find: '#5a3a00' } });
    const translucent = workbench.get('terminal.findMatchBackground');
    expect(translucent.alpha).toBeLessThan(1);
    expect(distance(composite(workbench.editorBackground, translucent), shown('find'))).toBeLessThan(0.003);
  });

  test('text is solved against overridden backgrounds', () => {
    const workbench = {
      'statusBar.background': '#e8e0c0',
      'statusBar.noFolderBackground': '#e8e0c0',
      'button.background': '#102a60',
      'banner.background': '#ffffff',
    };
    const theme = derive({ ...SLATE, workbench });
    const ratio = (stem) =>
      contrast(theme.workbench.get(`${stem}.foreground`), theme.workbench.get(`${stem}.background`));
    for (const stem of ['statusBar', 'button', 'banner']) expect(ratio(stem), stem).toBeGreaterThanOrEqual(4.5);
    expect(unreadablePairs(theme)).toEqual([]);
  });

  test('a light theme can have a dark frame', () => {
    const { workbench } = derive({ ...PAPER, ui: { ...PAPER.ui, surface: '#20242c' } });
    for (const key of [
      'sideBar.foreground',
      'statusBar.foreground',
      'gitDecoration.addedResourceForeground',
      'terminal.ansiBlue',
    ]) {
      expect(contrast(workbench.get(key), workbench.get('sideBar.background')), key).toBeGreaterThanOrEqual(4.5);
    }
  });

  describe.each([
    [
      'a white editor with a dark side bar',
      { ...PLAIN.light, workbench: { 'sideBar.background': '#2b1d3a', 'activityBar.background': '#2b1d3a' } },
    ],
    ['a dark editor with a light side bar', { ...SLATE, workbench: { 'sideBar.background': '#f4f0e8' } }],
    ['a light editor with a dark ui.surface', { ...PAPER, ui: { ...PAPER.ui, surface: '#20242c' } }],
  ])('%s', (_, palette) => {
    const theme = derive(palette);

    test('has no text under 3:1 in either layout', () => {
      const weak = TEXT_PAIRS.filter((pair) => ratioOf(theme.workbench, pair) < 3);
      expect(weak.map(({ label }) => label)).toEqual([]);
    });

    test('has 4.5:1 for every key that is not shared between the side bar and the editor', () => {
      const shared = /^(gitDecoration\.|list\.(error|warning)Foreground|descriptionForeground|textLink\.)/;
      const weak = TEXT_PAIRS.filter((pair) => pair.kind === 'text' && ratioOf(theme.workbench, pair) < 4.5);
      expect(weak.filter(({ text }) => !shared.test(String(text))).map(({ label }) => label)).toEqual([]);
    });

    test('has borders and hover colours that show on both sides, and glare on neither', () => {
      for (const key of [
        'surface.border',
        'commandCenter.border',
        'toolbar.hoverBackground',
        'scrollbarSlider.background',
      ]) {
        for (const side of ['sideBar.background', 'editor.background']) {
          const under = theme.workbench.get(side);
          const step = distance(composite(under, theme.workbench.get(key)), under);
          expect(step, `${key} on ${side}`).toBeGreaterThan(0.02);
          expect(step, `${key} on ${side}`).toBeLessThan(0.16);
        }
      }
    });

    test('keeps the active icon and section headers stronger than dim text', () => {
      const on = (key, background) => contrast(theme.workbench.get(key), theme.workbench.get(background));
      const icons = ['modernActivityBarItem.activeForeground', 'activityBar.inactiveForeground'];
      const [active, inactive] = icons.map((key) => on(key, 'modernActivityBar.background'));
      expect(active).toBeGreaterThan(inactive * 1.2);
      expect(on('sideBarSectionHeader.foreground', 'sideBar.background')).toBeGreaterThan(7);
    });

    test("has 4.5:1 for a file's colour in the side bar", () => {
      const files = TEXT_PAIRS.filter(({ label }) => /^(a modified file|a file with errors)$/.test(label));
      expect(files.map((pair) => ratioOf(theme.workbench, pair) >= 4.5)).toEqual([true, true]);
    });
  });

  test('a dark terminal in a light theme has a dark black, and three greys above it', () => {
    const { workbench } = derive({ ...PAPER, ui: { ...PAPER.ui, surface: '#1e1e1e' } });
    const levels = ['Black', 'BrightBlack', 'White', 'BrightWhite'].map(
      (name) => toOklch(workbench.get(`terminal.ansi${name}`)).l,
    );
    for (const index of [1, 2, 3]) expect(levels[index] - levels[index - 1]).toBeGreaterThan(0.05);
  });

  test('keys that follow an overridden one in VS Code follow it here', () => {
    const { hex } = derive({
      ...SLATE,
      workbench: { 'sideBar.background': '#1c2430', 'editor.background': '#101010' },
    });
    expect(hex('sideBarStickyScroll.background')).toBe('#1c2430');
    expect(hex('editorGutter.background')).toBe('#101010');
    expect(hex('statusBar.background')).not.toBe('#1c2430');
  });
});

describe('colours that follow the roles', () => {
  test("the terminal takes the palette's own hues", () => {
    const { hex } = derive(SLATE);
    const { string, type, macro } = SLATE.tokens;
    expect(['Green', 'Yellow', 'Magenta'].map((name) => hex(`terminal.ansi${name}`))).toEqual([string, type, macro]);
  });

  test.each(Object.entries({ SLATE, PAPER, ...PLAIN }))('terminal colours are recognisable in %s', (_, palette) => {
    const { workbench } = derive(palette);
    for (const [name, hue] of Object.entries({ Red: 25, Yellow: 90, Green: 145, Cyan: 200, Blue: 258, Magenta: 325 })) {
      const [plain, bright] = [workbench.get(`terminal.ansi${name}`), workbench.get(`terminal.ansiBright${name}`)];
      expect(hueDistance(toOklch(plain).h, hue), name).toBeLessThan(28);
      expect(toOklch(plain).c, name).toBeGreaterThan(0.05);
      expect(distance(plain, bright), name).toBeGreaterThan(0.02);
    }
  });

  test('symbol icons have the colours of their roles', () => {
    const { derived, hex } = derive(SLATE);
    expect(hex('symbolIcon.classForeground')).toBe(SLATE.tokens.type);
    expect(derived.get('symbolIcon.methodForeground').from).toBe('method');
  });

  test.each([
    SLATE.tokens,
    { string: '#a8d89a' },
    { keyword: '#c8a8ff', string: '#a8d89a', type: '#f0d48a', number: '#ff9060' },
  ])('no bracket has the colour of the one around it', (tokens) => {
    const { hex } = derive({ ...SLATE, tokens });
    const colors = [1, 2, 3, 4, 5, 6, 1].map((depth) => hex(`editorBracketHighlight.foreground${depth}`));
    expect(colors.filter((color, index) => color === colors[index + 1])).toEqual([]);
    expect([...Object.values(tokens), SLATE.ui.foreground]).toEqual(expect.arrayContaining(colors));
  });
});

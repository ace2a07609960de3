import { describe, expect, test } from 'vitest';
import { fromHex, toHex, withAlpha } from '../../src/core/color/color.js';
import { composite, contrast, distance, reachContrast } from '../../src/core/color/contrast.js';
import { DEFICIENCIES, simulate } from '../../src/core/color/vision.js';
import { compilePalette } from '../../src/core/index.js';
import { headroomFor } from '../../src/core/ui-colors/headroom.js';
import { THEME_TYPES } from '../../src/core/vscode/theme.js';
import { DUSK } from '../support/palettes.js';
import {
  AWKWARD,
  derive,
  faintest,
  PAPER,
  PLAIN,
  SLATE,
  seededPalettes,
  unreadableSurfaces,
} from './workbench-support.js';

const withComment = (type, background, foreground, comment) => ({
  type,
  ui: { background, foreground },
  tokens: { comment },
});

const NORD = {
  ui: {
    background: '#2e3440',
    foreground: '#d8dee9',
    accent: '#88c0d0',
    error: '#bf616a',
    warning: '#ebcb8b',
    success: '#a3be8c',
  },
  tokens: { comment: '#616e88', keyword: '#81a1c1', string: '#a3be8c', number: '#b48ead' },
};
const MAIN_HIGHLIGHTS = ['selection', 'find', 'inserted', 'removed'];
const withUi = (palette, ui) => ({ ...palette, ui: { ...palette.ui, ...ui } });

/** The distance from a highlight to the nearest tint of one of these colours. */
function distanceFromTints({ shown }, name, hexes) {
  const tints = hexes.flatMap((hex) =>
    Array.from({ length: 50 }, (_, step) => composite(shown('editor'), withAlpha(fromHex(hex), (step + 1) / 50))),
  );
  return Math.min(...tints.map((tint) => distance(tint, shown(name))));
}

describe('highlights are clearly visible and keep all code readable', () => {
  const { navyOnBlack, yellowOnWhite, pureYellow } = AWKWARD;
  const atSixAndAHalf = (type, background, foreground) =>
    withComment(type, background, foreground, toHex(reachContrast(fromHex('#777777'), fromHex(background), 6.5)));
  const roomy = {
    'a comment at 6.5:1': atSixAndAHalf('dark', '#1e1e1e', '#d4d4d4'),
    'a comment at 6.5:1 on black': atSixAndAHalf('dark', '#000000', '#dddddd'),
    'a comment at 6.5:1 on slate': atSixAndAHalf('dark', '#3b4252', '#eceff4'),
    'a comment at 6.5:1 on white': atSixAndAHalf('light', '#ffffff', '#222222'),
    'a comment at 6.5:1 on beige': atSixAndAHalf('light', '#ebdbb2', '#282828'),
  };

  test.each(Object.entries({ SLATE, PAPER, ...PLAIN, navyOnBlack, yellowOnWhite, pureYellow, ...roomy }))(
    'with %s',
    (_, palette) => {
      const theme = derive(palette);
      expect(unreadableSurfaces(theme)).toEqual([]);
      expect(faintest(theme)).toBeGreaterThanOrEqual(0.08);
    },
  );

  describe.each(['least', 'comfortable'])('in seeded palettes with the %s headroom', (level) => {
    test.each(THEME_TYPES)('%s', (type) => {
      for (const seeded of seededPalettes(type, 20, level)) {
        // Patches are code too, and the default status colours keep their hue even where that costs contrast.
        const { keyword, string, number } = seeded.tokens;
        const palette = withUi(seeded, { error: keyword, success: string, warning: number });
        const theme = derive(palette);
        expect(unreadableSurfaces(theme), JSON.stringify(palette)).toEqual([]);
        expect(faintest(theme), JSON.stringify(palette)).toBeGreaterThanOrEqual(0.08);
      }
    });
  });

  test.each([SLATE, PAPER, roomy['a comment at 6.5:1']])('also on top of the current line', (palette) => {
    const { workbench, shown, tokenColors } = derive(palette);
    for (const name of ['wordHighlight', 'wordHighlightStrong', 'findMatch', 'findMatchHighlight']) {
      const background = composite(shown('currentLine'), workbench.get(`editor.${name}Background`));
      expect(Math.min(...tokenColors.map((color) => contrast(color, background))), name).toBeGreaterThanOrEqual(4.5);
    }
  });
});

describe("highlights are tints of the theme's own colours", () => {
  const statuses = { error: '#a8323e', warning: '#7a5600', success: '#1c6b30' };

  test.each([
    ['a palette with no contrast to spare', NORD],
    ['a light palette', withUi(PAPER, statuses)],
  ])('in %s', (_, palette) => {
    const theme = derive(palette);
    const { accent, warning, success, error } = palette.ui;
    for (const [index, source] of [accent, warning, success, error].entries()) {
      expect(distanceFromTints(theme, MAIN_HIGHLIGHTS[index], [source]), MAIN_HIGHLIGHTS[index]).toBeLessThan(0.045);
    }
  });

  test.each([
    ['#dcd7ba29', 'warning'],
    ['#ebcb8b40', 'keyword'],
  ])('beside the selection %s, a find match is a tint of the %s colour', (selection, from) => {
    const palette = withUi(NORD, { background: '#1f1f28', warning: '#c0a36e', selection });
    expect(derive(palette).derived.get('editor.findMatchBackground').from).toBe(from);
  });

  test('an opaque ui.inserted is thinned, and a translucent ui.removed is the whole tint', () => {
    const { hex, shown } = derive(withUi(SLATE, { inserted: '#4090ff', removed: '#ff800040' }));
    expect(hex('diffEditor.insertedLineBackground')).toMatch(/^#4090ff[0-4].$/);
    expect(distance(shown('removed'), composite(shown('editor'), fromHex('#ff800040')))).toBeLessThan(0.005);
  });
});

describe("the author's thresholds guide the highlights", () => {
  const dimmestOnFind = (check) => {
    const palette = { ...DUSK, tokens: { ...DUSK.tokens, comment: '#a8b0c0' }, check };
    const { colors } = compilePalette(JSON.stringify(palette)).themes[0].json;
    const find = composite(fromHex(colors['editor.background']), fromHex(colors['editor.findMatchBackground']));
    return contrast(fromHex(palette.tokens.comment), find);
  };

  test('a higher one gives weaker highlights', () => {
    expect(dimmestOnFind({})).toBeLessThan(6);
    expect(dimmestOnFind({ contrast: 6 })).toBeGreaterThanOrEqual(6);
  });

  test('so does one for a single role', () => {
    expect(dimmestOnFind({ roles: { comment: { contrast: 6 } } })).toBeGreaterThanOrEqual(6);
  });
});

describe.each(Object.entries({ SLATE, PAPER, NORD, ...PLAIN }))('in %s', (_, palette) => {
  const { shown } = derive(palette);

  test.each([
    ['selection', 'selectionMatch'],
    ['selection', 'word'],
    ['selection', 'find'],
    ['find', 'otherFinds'],
    ['mergeCurrent', 'mergeIncoming'],
  ])('%s differs from %s', (a, b) => {
    expect(distance(shown(a), shown(b))).toBeGreaterThan(0.03);
  });

  test.each(['inserted', 'removed'])('a changed word stands out from its %s line', (side) => {
    expect(distance(shown(side), shown(`${side}Line`))).toBeGreaterThanOrEqual(0.05);
  });

  // The author's own red and green come first; `check` reports where they are too alike.
  test.skipIf(palette.ui.success).each(DEFICIENCIES)('inserted text differs from removed text under %s', (kind) => {
    const apart = (a, b) => distance(simulate(shown(a), kind), simulate(shown(b), kind));
    expect(apart('inserted', 'removed')).toBeGreaterThan(0.04);
    expect(apart('insertedLine', 'removedLine')).toBeGreaterThan(0.024);
  });
});

describe('where token colours have no contrast to spare', () => {
  test.each([
    withComment('light', '#ffffff', '#222222', '#767676'),
    withComment('dark', '#282a36', '#f8f8f2', '#8792bd'),
    withComment('dark', '#1e1e1e', '#d4d4d4', '#ffffff88'),
  ])('highlights stay visible, and explain names the cost', (palette) => {
    const theme = derive(palette);
    expect(faintest(theme)).toBeGreaterThanOrEqual(0.08);
    expect(unreadableSurfaces(theme)).toContain('find');
    expect(theme.derived.get('editor.findMatchBackground').how).toContain('fall below their contrast threshold');
  });

  test('a comment that is dim on purpose costs the other colours nothing', () => {
    const theme = derive({ ...SLATE, tokens: { ...SLATE.tokens, comment: '#505866' } });
    expect(faintest(theme)).toBeGreaterThanOrEqual(0.08);
    expect(unreadableSurfaces({ ...theme, tokenColors: Object.values(SLATE.tokens).slice(1).map(fromHex) })).toEqual(
      [],
    );
  });

  test.each([
    ['#777777', '#777777'],
    ['#000000', '#000000'],
    ['#ffffff', '#ffffff00'],
    ['#ff000080', '#00ff00'],
  ])('even %s with text of %s gives a whole theme', (background, foreground) => {
    for (const type of THEME_TYPES) {
      const { derived } = derive({ type, ui: { background, foreground } });
      const broken = [...derived].filter(([, { color }]) => Number.isNaN(color.r + color.g + color.b + color.alpha));
      expect(broken).toEqual([]);
      expect(derived.size).toBeGreaterThan(900);
    }
  });
});

describe('headroomFor', () => {
  const headroom = (type, background, foreground) =>
    headroomFor({ background: fromHex(background), foreground: fromHex(foreground) }, type);

  test.each([
    ['dark', '#1e1e1e', '#ffffff'],
    ['light', '#ffffff', '#000000'],
  ])('a usual %s background needs no more than the 6.5:1 that the manual asks for', (...theme) => {
    expect(headroom(...theme).least).toBeGreaterThan(5.5);
    expect(headroom(...theme).least).toBeLessThan(6.5);
  });

  test('a medium background has no headroom in high contrast', () => {
    expect(headroom('hcDark', '#606060', '#ffffff')).toBeUndefined();
  });
});

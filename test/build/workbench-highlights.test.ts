import { describe, expect, test } from 'vitest';
import { fromHex } from '../../src/core/color/color.js';
import { composite, contrast, distance } from '../../src/core/color/contrast.js';
import { DEFICIENCIES, simulate } from '../../src/core/color/vision.js';
import { headroomFor } from '../../src/core/ui-colors/headroom.js';
import { THEME_TYPES } from '../../src/core/vscode/theme.js';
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

describe('highlights are clearly visible and keep all code readable', () => {
  const tight = {
    'a comment at 5:1': withComment('dark', '#1e1e1e', '#d4d4d4', '#8d8d8d'),
    'a comment at 4.6:1': withComment('dark', '#282a36', '#f8f8f2', '#8792bd'),
    'a comment at 5:1 on black': withComment('dark', '#000000', '#dddddd', '#7c7c7c'),
    'a comment at 5.7:1 on white': withComment('light', '#ffffff', '#222222', '#666666'),
    'a translucent comment': withComment('dark', '#1e1e1e', '#d4d4d4', '#ffffff88'),
  };

  test.each(Object.entries({ SLATE, PAPER, ...PLAIN, ...AWKWARD, ...tight }))('with %s', (_, palette) => {
    const theme = derive(palette);
    expect(unreadableSurfaces(theme)).toEqual([]);
    expect(faintest(theme)).toBeGreaterThanOrEqual(0.08);
  });

  describe.each(['least', 'comfortable'])('in seeded palettes with the %s headroom', (level) => {
    test.each(THEME_TYPES)('%s', (type) => {
      for (const palette of seededPalettes(type, 20, level)) {
        const theme = derive(palette);
        expect(unreadableSurfaces(theme), JSON.stringify(palette)).toEqual([]);
        expect(faintest(theme), JSON.stringify(palette)).toBeGreaterThanOrEqual(0.08);
      }
    });
  });

  test.each([SLATE, PAPER, tight['a comment at 5:1']])('also on top of the current line', (palette) => {
    const { workbench, shown, tokenColors } = derive(palette);
    for (const name of ['wordHighlight', 'wordHighlightStrong', 'findMatch', 'findMatchHighlight']) {
      const background = composite(shown('currentLine'), workbench.get(`editor.${name}Background`));
      expect(Math.min(...tokenColors.map((color) => contrast(color, background))), name).toBeGreaterThanOrEqual(4.5);
    }
  });
});

describe.each(Object.entries({ SLATE, PAPER, ...PLAIN }))('in %s', (_, palette) => {
  const { shown } = derive(palette);

  test.each([
    ['selection', 'selectionMatch'],
    ['selection', 'word'],
    ['selection', 'find'],
    ['find', 'otherFinds'],
    ['inserted', 'insertedLine'],
    ['removed', 'removedLine'],
    ['mergeCurrent', 'mergeIncoming'],
  ])('%s differs from %s', (a, b) => {
    expect(distance(shown(a), shown(b))).toBeGreaterThan(0.03);
  });

  test.each(DEFICIENCIES)('inserted lines differ from removed ones under %s', (kind) => {
    expect(distance(simulate(shown('insertedLine'), kind), simulate(shown('removedLine'), kind))).toBeGreaterThan(0.04);
  });
});

describe('where token colours have no contrast to spare', () => {
  test('highlights stay visible, and take borders', () => {
    const theme = derive(withComment('light', '#ffffff', '#222222', '#767676'));
    expect(faintest(theme)).toBeGreaterThanOrEqual(0.08);
    expect(unreadableSurfaces(theme)).toContain('removed');
    expect(theme.derived.get('diffEditor.removedTextBackground').how).toContain('minimum visible opacity');
    expect(theme.derived.has('diffEditor.removedTextBorder')).toBe(true);
    expect(derive(PAPER).derived.has('diffEditor.removedTextBorder')).toBe(false);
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

  test('white needs more than a dark background, which has a far side to use', () => {
    expect(headroom('dark', '#1e1e1e', '#ffffff').least).toBeLessThan(4.7);
    expect(headroom('light', '#ffffff', '#000000').least).toBeGreaterThan(5.5);
  });

  test('a medium background has no headroom in high contrast', () => {
    expect(headroom('hcDark', '#606060', '#ffffff')).toBeUndefined();
  });
});

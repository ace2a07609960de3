import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BLACK, fromHex, TRANSPARENT, toHex, toOklch, WHITE } from '../../src/core/color/color.js';
import { composite, contrast, distance, isDark, luminance, reachContrast } from '../../src/core/color/contrast.js';
import { hueDistance } from '../../src/core/color/mix.js';
import { DEFICIENCIES, simulate } from '../../src/core/color/vision.js';
import { anyColor, opaque, SEEDED } from './arbitraries.js';

describe('contrast', () => {
  test.each([
    ['#000', '#fff', 21],
    ['#767676', '#fff', 4.54],
    ['#777', '#fff', 4.48],
    ['#f00', '#fff', 4],
    ['#00f', '#fff', 8.59],
    ['#00000080', '#fff', 4],
    ['#00000000', '#fff', 1],
  ])('%s on %s is %d', (text, background, ratio) =>
    expect(contrast(fromHex(text), fromHex(background))).toBeCloseTo(ratio, 2),
  );

  test('is symmetric, and between 1 and 21', () => {
    fc.assert(
      fc.property(
        opaque,
        opaque,
        (a, b) => contrast(a, b) === contrast(b, a) && contrast(a, b) >= 1 && contrast(a, b) <= 21,
      ),
      SEEDED,
    );
  });

  test('luminance weighs the primaries as WCAG does', () => {
    expect(['#f00', '#0f0', '#00f'].map((hex) => luminance(fromHex(hex)))).toEqual([0.2126, 0.7152, 0.0722]);
  });

  test('a colour is dark if white text has more contrast on it than black', () => {
    expect([isDark(fromHex('#757575')), isDark(fromHex('#767676'))]).toEqual([true, false]);
  });
});

describe('composite', () => {
  test('draws the bottom layer first', () => {
    expect(toHex(composite(BLACK, fromHex('#ff000080'), fromHex('#0000ff80')))).toBe('#400080');
  });

  test('a transparent layer changes nothing, and an opaque one hides the rest', () => {
    fc.assert(
      fc.property(opaque, anyColor, opaque, (background, layer, cover) => {
        expect(composite(background, layer, TRANSPARENT)).toEqual(composite(background, layer));
        expect(toHex(composite(background, layer, cover))).toBe(toHex(cover));
      }),
      SEEDED,
    );
  });
});

describe('distance', () => {
  test('known values', () => {
    expect(distance(BLACK, WHITE)).toBeCloseTo(1, 5);
    expect(distance(fromHex('#80c0ff'), fromHex('#90c8ff'))).toBeCloseTo(0.029, 3);
  });

  test('satisfies the triangle inequality', () => {
    fc.assert(
      fc.property(opaque, opaque, opaque, (a, b, c) => distance(a, c) <= distance(a, b) + distance(b, c) + 1e-12),
      SEEDED,
    );
  });
});

describe('reachContrast', () => {
  test('reaches the ratio whenever black or white does, and does not overshoot', () => {
    fc.assert(
      fc.property(opaque, opaque, fc.constantFrom(3, 4.5, 7), (color, background, ratio) => {
        const reached = contrast(reachContrast(color, background, ratio), background);
        const best = Math.max(contrast(BLACK, background), contrast(WHITE, background));
        if (contrast(color, background) >= ratio) expect(reachContrast(color, background, ratio)).toBe(color);
        else if (best < ratio) expect(reached).toBeCloseTo(best, 1);
        else expect([reached >= ratio, reached < ratio + 0.15]).toEqual([true, true]);
      }),
      SEEDED,
    );
  });

  test('keeps the hue, and reaches the ratio on the worst of several backgrounds', () => {
    const [color, backgrounds] = [fromHex('#3060a0'), [fromHex('#202020'), fromHex('#404850')]];
    const result = reachContrast(color, backgrounds, 4.5);
    expect(contrast(result, backgrounds[1])).toBeGreaterThanOrEqual(4.5);
    expect(hueDistance(toOklch(result).h, toOklch(color).h)).toBeLessThan(2);
  });
});

describe('colour blindness', () => {
  // In linear light, red gives the matrix's first column. The same matrices on encoded sRGB would give #271d00 and so on.
  test.each([
    ['protanopia', '#6d5f00'],
    ['deuteranopia', '#a39000'],
    ['tritanopia', '#ff000f'],
  ])('red under %s is %s', (deficiency, hex) => expect(toHex(simulate(fromHex('#f00'), deficiency))).toBe(hex));

  test.each(DEFICIENCIES)('%s leaves greys and alpha alone', (deficiency) => {
    for (const hex of ['#000000', '#40404080', '#a0a0a0', '#ffffff']) {
      expect(toHex(simulate(fromHex(hex), deficiency))).toBe(hex);
    }
  });

  test('the result stays inside sRGB', () => {
    fc.assert(
      fc.property(opaque, fc.constantFrom(...DEFICIENCIES), (color, deficiency) => {
        const { r, g, b } = simulate(color, deficiency);
        return [r, g, b].every((channel) => channel >= 0 && channel <= 1);
      }),
      SEEDED,
    );
  });
});

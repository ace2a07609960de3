import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  fromHex,
  fromOklch,
  isHex,
  quantize,
  toHex,
  toOklch,
  tryParseCss,
  withAlpha,
} from '../../src/core/color/color.js';
import { distance } from '../../src/core/color/contrast.js';
import { scaleHslLightness } from '../../src/core/color/hsl.js';
import { adjust, hueDistance, mix } from '../../src/core/color/mix.js';
import { anyColor, opaque, SEEDED, share } from './arbitraries.js';

describe('reading and writing', () => {
  test.each([
    ['#FA0', '#ffaa00'],
    ['#fa08', '#ffaa0088'],
    ['#102030FF', '#102030'],
    ['RebeccaPurple', '#663399'],
    [' rgb(255 0 0 / 50%) ', '#ff000080'],
    ['rgb(300, -4, 0)', '#ff0000'],
    ['hsl(120 100% 25%)', '#008000'],
    ['oklch(0.62796 0.25768 29.234)', '#ff0000'],
    ['transparent', '#00000000'],
  ])('%s is %s', (text, hex) => expect(toHex(tryParseCss(text))).toBe(hex));

  test.each(['', 'fab', '102030', '#12345', '#ggg', 'rgb(', 'oklch(a b c)', 'constructor', '__proto__'])(
    '"%s" is not a colour',
    (text) => expect(tryParseCss(text)).toBeUndefined(),
  );

  test('a theme file holds hex colours only', () => {
    expect(['#abc', '#abcd', '#aabbcc', '#AABBCCDD', '#abcde', 'red'].map(isHex)).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
    ]);
    expect(() => fromHex('red')).toThrow(TypeError);
  });

  test('any text gives a valid colour or undefined', () => {
    const part = fc.constantFrom('0', '1e9', '-5', '50%', 'none', '2turn', '/', ',', 'srgb', 'x');
    const name = fc.constantFrom('rgb', 'hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch', 'color');
    const call = fc
      .tuple(name, fc.array(part, { minLength: 2, maxLength: 5 }))
      .map(([f, parts]) => `${f}(${parts.join(' ')})`);
    const isValid = (text) => tryParseCss(text) === undefined || isHex(toHex(tryParseCss(text)));
    fc.assert(fc.property(fc.oneof(call, fc.string()), isValid), { ...SEEDED, numRuns: 2000 });
  });

  test('hex and OKLCH both round-trip a colour', () => {
    fc.assert(
      fc.property(anyColor, (color) => {
        expect(fromHex(toHex(color))).toEqual(quantize(color));
        expect(toHex(fromOklch(toOklch(color), color.alpha))).toBe(toHex(color));
      }),
      SEEDED,
    );
  });

  test('a colour outside sRGB loses chroma, not lightness or hue', () => {
    fc.assert(
      fc.property(fc.integer({ min: 35, max: 85 }), fc.integer({ min: -360, max: 720 }), (percent, h) => {
        const result = toOklch(fromOklch({ l: percent / 100, c: 0.4, h }));
        expect(result.l).toBeCloseTo(percent / 100, 2);
        expect(hueDistance(result.h, h)).toBeLessThan(3);
      }),
      SEEDED,
    );
  });

  test('alpha is rounded to what hex can hold', () => {
    expect(withAlpha(fromHex('#123'), 0.5).alpha).toBe(128 / 255);
    expect(withAlpha(fromHex('#123'), 2).alpha).toBe(1);
  });
});

describe('mixing', () => {
  test('mix starts at one colour, ends at the other and moves evenly in lightness', () => {
    fc.assert(
      fc.property(opaque, opaque, share, (a, b, amount) => {
        expect(distance(mix(a, b, 0), a)).toBeLessThan(0.01);
        expect(distance(mix(a, b, 1), b)).toBeLessThan(0.01);
        const expected = toOklch(a).l * (1 - amount) + toOklch(b).l * amount;
        expect(Math.abs(toOklch(mix(a, b, amount)).l - expected)).toBeLessThan(0.02);
      }),
      SEEDED,
    );
  });

  test('half way from black to white is the perceptual middle', () => {
    expect(toHex(mix(fromHex('#000'), fromHex('#fff'), 0.5))).toBe('#636363');
  });

  test('mix takes the shorter arc between two hues', () => {
    const at = (h) => fromOklch({ l: 0.7, c: 0.1, h });
    expect(hueDistance(toOklch(mix(at(340), at(40), 0.5)).h, 10)).toBeLessThan(2);
  });

  test('a mix with grey keeps the hue of the other colour', () => {
    const blue = fromHex('#4080e0');
    expect(hueDistance(toOklch(mix(fromHex('#888'), blue, 0.5)).h, toOklch(blue).h)).toBeLessThan(2);
  });

  test.each([
    ['#ff8800', 'transparent', 0.5, '#ff880080'],
    ['transparent', '#ff8800', 0.25, '#ff880040'],
    ['#ff8800', 'transparent', 1, '#00000000'],
    ['transparent', 'transparent', 0.5, '#00000000'],
  ])('%s mixed with %s by %d is %s, as in CSS', (a, b, amount, hex) => {
    expect(toHex(mix(tryParseCss(a), tryParseCss(b), amount))).toBe(hex);
  });

  test('a translucent colour counts for less in lightness and chroma, but not in hue', () => {
    const [a, b] = [fromOklch({ l: 0.8, c: 0.1, h: 40 }), fromOklch({ l: 0.4, c: 0.04, h: 120 }, 0.2)];
    const mixed = mix(a, b, 0.5);
    const { l, c, h } = toOklch(mixed);
    // Alpha is (1 + 0.2) / 2, so lightness is (0.8 + 0.4 * 0.2) / 1.2, and chroma (0.1 + 0.04 * 0.2) / 1.2.
    expect([mixed.alpha, l, c]).toEqual([0.6, 0.7333, 0.09].map((value) => expect.closeTo(value, 2)));
    expect(hueDistance(h, 80)).toBeLessThan(2);
  });

  test('adjust changes only what it is given', () => {
    const before = fromHex('#6090c080');
    const after = adjust(before, { l: 0.5 });
    expect(toOklch(after).l).toBeCloseTo(0.5, 2);
    expect(toOklch(after).c).toBeCloseTo(toOklch(before).c, 2);
    expect(after.alpha).toBe(before.alpha);
  });

  test('HSL lightness scales, and stops at black and white', () => {
    const scaled = (hex, factor) => toHex(scaleHslLightness(fromHex(hex), factor));
    expect([scaled('#ff000080', 0.5), scaled('#0e639c', 1.2), scaled('#c08040', 3), scaled('#c08040', 0)]).toEqual([
      '#80000080',
      '#1177bb',
      '#ffffff',
      '#000000',
    ]);
  });
});

import { describe, expect, test } from 'vitest';
import { fromHex, toHex, toOklch } from '../../src/core/color/color.js';
import { contrast, distance } from '../../src/core/color/contrast.js';
import { hueDistance } from '../../src/core/color/mix.js';
import { simulate } from '../../src/core/color/vision.js';
import { completeUi } from '../../src/core/palette/ui.js';

const complete = (type, background, foreground, more = {}) =>
  completeUi({ background: fromHex(background), foreground: fromHex(foreground), ...more }, type);

describe('completeUi', () => {
  test('keeps what the author wrote, however faint', () => {
    const ui = complete('dark', '#000000', '#dddddd', { accent: fromHex('#000020'), error: fromHex('#300000') });
    expect([ui.accent, ui.error].map(toHex)).toEqual(['#000020', '#300000']);
    expect(ui.selection).toBeUndefined();
  });

  describe.each([
    ['dark', '#141a22', '#d8dee9', 6.7],
    ['dark', '#3b4252', '#eceff4', 6.7],
    ['dark', '#006060', '#ffffff', 4.6],
    ['light', '#ffffff', '#333333', 6.2],
    ['light', '#eee8d5', '#333333', 6.2],
    ['hcDark', '#000000', '#ffffff', 10.4],
    ['hcLight', '#ffffff', '#000000', 9.6],
  ])('%s on %s', (type, background, foreground, ratio) => {
    const ui = complete(type, background, foreground);

    test.each(Object.entries({ accent: 255, error: 24, warning: 80, success: 160, info: 240 }))(
      '%s has its hue, and contrast to spare',
      (key, hue) => {
        expect(contrast(ui[key], ui.background)).toBeGreaterThanOrEqual(ratio);
        expect(hueDistance(toOklch(ui[key]).h, hue)).toBeLessThan(15);
      },
    );

    test.each(['protanopia', 'deuteranopia'])('success differs from error under %s', (deficiency) => {
      expect(distance(simulate(ui.success, deficiency), simulate(ui.error, deficiency))).toBeGreaterThan(0.04);
    });
  });
});

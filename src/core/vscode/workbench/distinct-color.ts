import { type Color, fromOklch, toOklch, withAlpha } from '../../color/color.js';
import { contrast, isDark } from '../../color/contrast.js';
import { fillOf, findFault, isAmong, type KeyColors, reads, type VisibilityPair } from './comparison.js';
import { HIGHLIGHTS, MARKS } from './marks.js';
import { HIGHLIGHT_PAIRS, STATES } from './states.js';

export const COMPARISONS: readonly VisibilityPair[] = [HIGHLIGHTS, ...HIGHLIGHT_PAIRS, MARKS, STATES].flat();

/** The search moves this far in OKLab at a time. */
const STEP = 0.01;
const STEPS = 40;
/** With less chroma than this a colour is a grey, and another hue does not change it. */
const COLORFUL = 0.05;
/** A new colour passes with something to spare, so that the difference is clear. */
const MARGIN = 1.5;
/** OKLab overrates how well a colour under this lightness shows on a dark background. */
const NEAR_BLACK = 0.15;

/** Colours further and further from `start`. At each distance, the change that is least out of place comes first. */
function* candidatesFrom(start: Color, background: Color): Generator<Color> {
  const { l, c, h } = toOklch(start);
  const away = isDark(background) ? 1 : -1;
  if (start.alpha < 1) {
    // A translucent colour stays translucent, because it may lie over something that must show.
    for (let alpha = start.alpha + 0.02; alpha < 0.8; alpha += 0.02) yield withAlpha(start, alpha);
  }
  const alpha = start.alpha || 0.5;
  for (let step = 1; step <= STEPS; step++) {
    const by = step * STEP;
    if (c >= COLORFUL && by < c * Math.PI) {
      const turn = (by / c) * (180 / Math.PI);
      yield fromOklch({ l, c, h: h + turn }, alpha);
      yield fromOklch({ l, c, h: h - turn }, alpha);
    }
    yield fromOklch({ l: l + by * away, c, h }, alpha);
    if (away < 0 || l - by > NEAR_BLACK) yield fromOklch({ l: l - by * away, c, h }, alpha);
  }
  // A tint is the last resort, for text that can be neither lighter nor darker.
  for (let step = 1; step <= STEPS / 4; step++) yield fromOklch({ l, c: c + step * STEP, h }, alpha);
}

/**
 * The nearest colour that fixes all of `rows` when it is given to the `key` of each, and makes no other row fail.
 * The text of these rows keeps its contrast, or at least `textRatio`. `undefined` where no colour does this.
 */
export function nearestDistinct(
  colors: KeyColors,
  rows: readonly VisibilityPair[],
  textRatio: number,
): Color | undefined {
  const [main] = rows;
  if (!main) return undefined;
  const keys = rows.map(({ key }) => key);
  const passing = COMPARISONS.filter((row) => keys.some((key) => reads(row, key)) && !findFault(colors, row));
  const textContrast = (drawn: KeyColors, { first }: VisibilityPair): number =>
    first.foreground
      ? contrast(fillOf(drawn, [...first.layers, first.foreground]), fillOf(drawn, first.layers))
      : textRatio;
  const minimums = rows.map((row) => [row, Math.min(textRatio, textContrast(colors, row))] as const);

  const background = fillOf(
    colors,
    main.first.layers.filter((layer) => !isAmong(main.key, layer)),
  );
  const own = colors.get(main.key);
  // A missing or transparent colour has no hue worth keeping.
  const start = own?.alpha ? own : withAlpha(colors.get('editor.foreground') ?? background, 0);
  for (const margin of [MARGIN, 1]) {
    for (const candidate of candidatesFrom(start, background)) {
      const changed: KeyColors = { ...colors, get: (key) => (keys.includes(key) ? candidate : colors.get(key)) };
      const passes =
        rows.every((row) => !findFault(changed, row, margin)) &&
        minimums.every(([row, minimum]) => textContrast(changed, row) >= minimum) &&
        passing.every((row) => !findFault(changed, row));
      if (passes) return candidate;
    }
  }
  return undefined;
}

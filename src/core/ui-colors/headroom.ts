import { type Color, toOklch, WHITE } from '../color/color.js';
import { contrast, luminance } from '../color/contrast.js';
import { adjust } from '../color/mix.js';
import { textExtremeOf, textRatioOf, type WrittenUi } from '../palette/ui.js';
import type { ThemeType } from '../vscode/theme.js';
import { ROUNDING_MARGIN } from './derived-color.js';
import { GREEN, PLAIN_TO_SEE, RED } from './highlights.js';
import { nearBlackMargin } from './surfaces.js';
import { leastHarmful, shadesOf } from './tint.js';

/** The contrast on the background that the dimmest token colour needs, for highlights to fit behind it. */
export interface Headroom {
  /** Highlights fit, but may have to be vivid, or lie on the background's far side. */
  least: number;
  /** Highlights are soft tints, as they are designed to be. Never under `least`. */
  comfortable: number;
}

/** The OKLab lightness that soft highlights take up. */
const SOFT_STEP = { dark: 0.095, light: 0.088 };
/** Text that must have more than this share of the possible contrast has no room for a hue. */
const STILL_COLORFUL = 0.7;

/** `undefined` where even white or black text would leave the highlights no room. */
export function headroomFor(ui: Pick<WrittenUi, 'background' | 'foreground'>, type: ThemeType): Headroom | undefined {
  const background = ui.background;
  const textExtreme = textExtremeOf(ui, type);
  const dark = textExtreme === WHITE;
  const own = luminance(background);
  const needed = (highlight: Color): number => {
    const isTowardsText = luminance(highlight) > own === dark;
    return textRatioOf(type) * ROUNDING_MARGIN ** 3 * (isTowardsText ? contrast(highlight, background) : 1);
  };
  // A diff's tints are the hardest to fit: the selection and find may take any hue, and these may not.
  const request = { background, range: { floor: dark ? 0 : own, own, ceiling: dark ? own : 1 }, least: PLAIN_TO_SEE };
  const least = Math.max(...[RED, GREEN].map((hue) => needed(leastHarmful(request, shadesOf(hue, dark)).shown)));
  const possible = contrast(textExtreme, background);
  if (least > possible) return undefined;

  const step = dark ? SOFT_STEP.dark + nearBlackMargin(background) : -SOFT_STEP.light;
  const soft = needed(adjust(background, { l: toOklch(background).l + step }));
  return { least, comfortable: Math.max(least, Math.min(soft, possible * STILL_COLORFUL)) };
}

import { type Color, toOklch, WHITE } from '../color/color.js';
import { contrast, luminance } from '../color/contrast.js';
import { adjust } from '../color/mix.js';
import { textExtremeOf, textRatioOf, type WrittenUi } from '../palette/ui.js';
import type { ThemeType } from '../vscode/theme.js';
import { ROUNDING_MARGIN } from './derived-color.js';
import { CLEARLY_VISIBLE, GREEN, RED } from './highlights.js';
import { nearBlackMargin } from './surfaces.js';
import { leastHarmful, shadesOf } from './tint.js';

/** The contrast on the background that the dimmest token colour needs, so that it stays readable on highlights. */
export interface Headroom {
  /**
   * Code stays readable, but highlights may have to be vivid, or darker than a dark background (lighter than a light
   * one).
   */
  least: number;
  /** Highlights are soft tints, as they are designed to be. Never below `least`. */
  comfortable: number;
}

/** How far soft highlights are from the background, in OKLab lightness. */
const SOFT_STEP = { dark: 0.095, light: 0.088 };
/** Text that needs more than this share of the highest possible contrast is almost white or black. */
const MAX_COLORFUL_SHARE = 0.7;

/** `undefined` if even white or black text would not be readable on the highlights. */
export function headroomFor(ui: Pick<WrittenUi, 'background' | 'foreground'>, type: ThemeType): Headroom | undefined {
  const background = ui.background;
  const textExtreme = textExtremeOf(ui, type);
  const dark = textExtreme === WHITE;
  const own = luminance(background);
  const needed = (highlight: Color): number => {
    const isTowardsText = luminance(highlight) > own === dark;
    return textRatioOf(type) * ROUNDING_MARGIN ** 3 * (isTowardsText ? contrast(highlight, background) : 1);
  };
  // A diff's tints are the hardest to fit: the selection and find may take any hue, but these must be red and green.
  const request = {
    background,
    range: { floor: dark ? 0 : own, own, ceiling: dark ? own : 1 },
    least: CLEARLY_VISIBLE,
  };
  const least = Math.max(...[RED, GREEN].map((hue) => needed(leastHarmful(request, shadesOf(hue, dark)).shown)));
  const possible = contrast(textExtreme, background);
  if (least > possible) return undefined;

  const step = dark ? SOFT_STEP.dark + nearBlackMargin(background) : -SOFT_STEP.light;
  const soft = needed(adjust(background, { l: toOklch(background).l + step }));
  return { least, comfortable: Math.max(least, Math.min(soft, possible * MAX_COLORFUL_SHARE)) };
}

import { toOklch, WHITE } from '../color/color.js';
import { contrast } from '../color/contrast.js';
import { adjust } from '../color/mix.js';
import { textExtremeOf, textRatioOf, type WrittenUi } from '../palette/ui.js';
import type { ThemeType } from '../vscode/theme.js';
import { ROUNDING_MARGIN } from './derived-color.js';
import { CLEARLY_VISIBLE } from './solver.js';
import { nearBlackMargin } from './surfaces.js';

/** The contrast on the background that the dimmest token colour needs, so that it stays readable on highlights. */
export interface Headroom {
  /** With this contrast, code stays readable on the weakest highlights that are still clearly visible. */
  least: number;
  /** With this contrast, highlights can be about as strong as they are designed to be. Never below `least`. */
  comfortable: number;
}

/** A saturated highlight can be darker at half opacity than at full or zero opacity. This margin covers the loss. */
export const CONTRAST_MARGIN = 1.035;

/** How far soft highlights are from the background, in OKLab lightness. */
const SOFT_STEP = { dark: 0.1, light: 0.095 };
/** Text that needs more than this share of the highest possible contrast is almost white or black. */
const MAX_COLORFUL_SHARE = 0.7;

/** `undefined` if even white or black text would not be readable on the highlights. */
export function headroomFor(ui: Pick<WrittenUi, 'background' | 'foreground'>, type: ThemeType): Headroom | undefined {
  const { background } = ui;
  const textExtreme = textExtremeOf(ui, type);
  const dark = textExtreme === WHITE;
  const neededFor = (step: number): number => {
    const l = toOklch(background).l + (dark ? step + nearBlackMargin(background) : -step);
    const highlight = adjust(background, { l });
    return textRatioOf(type) * ROUNDING_MARGIN ** 4 * contrast(highlight, background);
  };
  const [least, possible] = [neededFor(CLEARLY_VISIBLE), contrast(textExtreme, background)];
  if (least > possible) return undefined;
  const soft = neededFor(dark ? SOFT_STEP.dark : SOFT_STEP.light);
  return { least, comfortable: Math.max(least, Math.min(soft, possible * MAX_COLORFUL_SHARE)) };
}

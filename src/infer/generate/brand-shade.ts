import { type Color, fromOklch, toOklch } from '../../core/color/color.js';
import { contrast } from '../../core/color/contrast.js';
import { ICON_RATIO } from '../../core/ui-colors/derived-color.js';
import { isDarkType } from '../../core/vscode/theme.js';
import { cleanWhenDark } from './hues.js';
import { type Conditions, MORE_CHROMA_ON_LIGHT } from './recipe.js';

/** The fields of a palette's derivation that turn the author's colour into its shade. None, if the colour is kept. */
export interface ShadeSteps {
  lightness?: number;
  chroma?: string;
  hue?: string;
}

/** A dark colour with less chroma than this looks grey as thin text. */
const CLEAR_CHROMA = 0.12;
/** A hue is turned only by this many degrees or more. */
const LEAST_TURN = 3;

/** If a colour is visible on a light background, it was chosen for light. Its hue stays unless it looks grey. */
export const suitsLight = (color: Color, background: Color): boolean =>
  contrast(color, background) >= ICON_RATIO && toOklch(color).c >= CLEAR_CHROMA;

/** The readable colour nearest to the author's. It keeps as much chroma as sRGB has at that lightness. */
export function brandShadeOf(
  given: Color,
  { background, type, ratio }: Conditions,
): { color: Color; steps: ShadeSteps } | undefined {
  if (contrast(given, background) >= ratio) return { color: given, steps: {} };
  const { l, c, h } = toOklch(given);
  const wouldBeDull = !isDarkType(type) && !suitsLight(given, background);
  const toClean = wouldBeDull ? Math.round(cleanWhenDark(h) - h) : 0;
  const turn = Math.abs(toClean) >= LEAST_TURN ? toClean : 0;
  const scale = wouldBeDull && c < CLEAR_CHROMA * MORE_CHROMA_ON_LIGHT ? MORE_CHROMA_ON_LIGHT : 1;
  // The lightness is written into the palette, so it has two decimals.
  for (let percent = Math.round(l * 100); percent >= 0 && percent <= 100; percent += isDarkType(type) ? 1 : -1) {
    const color = fromOklch({ l: percent / 100, c: c * scale, h: h + turn });
    if (contrast(color, background) < ratio) continue;
    const hue = turn === 0 ? undefined : `${turn > 0 ? '+' : ''}${turn}`;
    return { color, steps: { lightness: percent / 100, chroma: scale === 1 ? undefined : `*${scale}`, hue } };
  }
  return undefined;
}

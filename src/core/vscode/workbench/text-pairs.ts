import { type Color, rgb, withAlpha } from '../../color/color.js';
import { isHighContrast } from '../theme.js';
import type { WorkbenchColors } from './colors.js';
import { CONTROL_PAIRS } from './pairs/controls.js';
import { EDITOR_PAIRS } from './pairs/editor.js';
import { FRAME_PAIRS } from './pairs/frame.js';
import { PAGE_PAIRS } from './pairs/pages.js';
import type { Keys, TextPair } from './pairs/pair.js';
import { SIDE_BAR_PAIRS } from './pairs/side-bar.js';
import { TERMINAL_PAIRS, TERMINAL_UI_PAIRS } from './pairs/terminal.js';
import { WIDGET_PAIRS } from './pairs/widgets.js';
import { backgroundOf } from './surfaces.js';

export { TERMINAL_PAIRS, type TextPair };

/** The first pair that names a text key is where that key is seen most. */
export const TEXT_PAIRS: readonly TextPair[] = [
  SIDE_BAR_PAIRS,
  FRAME_PAIRS,
  CONTROL_PAIRS,
  WIDGET_PAIRS,
  PAGE_PAIRS,
  EDITOR_PAIRS,
  TERMINAL_UI_PAIRS,
].flat();

/** A pair as one theme draws it. `layers` holds only the keys that show. */
export interface DrawnPair {
  textKey: string;
  text: Color;
  layers: string[];
  background: Color;
}

function madeColorOf(workbench: WorkbenchColors, { madeFrom }: TextPair): Color | undefined {
  const source = madeFrom && workbench.get(madeFrom.key);
  if (!source) return undefined;
  const color = madeFrom.inverted ? rgb(1 - source.r, 1 - source.g, 1 - source.b) : source;
  return withAlpha(color, source.alpha * (madeFrom.opacity ?? 1));
}

/** `undefined` if the theme never draws this text: it has no colour, or is hidden with a transparent colour. */
export function drawPair(workbench: WorkbenchColors, pair: TextPair): DrawnPair | undefined {
  if (pair.highContrast !== undefined && pair.highContrast !== isHighContrast(workbench.type)) return undefined;
  const firstWithColor = (keys: Keys): string | undefined =>
    typeof keys === 'string' ? workbench.get(keys) && keys : keys.find((key) => workbench.get(key));
  const textKey = firstWithColor(pair.text) ?? [pair.text].flat()[0];
  const color = textKey === undefined ? undefined : (workbench.get(textKey) ?? madeColorOf(workbench, pair));
  if (textKey === undefined || !color?.alpha) return undefined;

  const layers: string[] = [];
  for (const keys of pair.layers) {
    const key = firstWithColor(keys);
    const alpha = key && workbench.get(key)?.alpha;
    if (alpha === 1) layers.length = 0;
    if (alpha) layers.push(key);
  }
  return { textKey, text: color, layers, background: backgroundOf(workbench, layers) };
}

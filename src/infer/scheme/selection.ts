import { type Color, fromHex, withAlpha } from '../../core/color/color.js';
import { composite, contrast, distance } from '../../core/color/contrast.js';
import { nearBlackMargin } from '../../core/ui-colors/surfaces.js';
import { reference, type SchemeColor, type Written } from './plan.js';

/** In OKLab. Nearer to the background than this, a selection does not show. */
const LEAST_DISTANCE = 0.025;
/** How far from the background a thinned selection is, in OKLab. */
const THINNED_DISTANCE = 0.12;
/** On a selection, plain text and the typical colour of code keep at least these ratios. */
const LEAST_CONTRAST = { text: 3, code: 2 };

export interface Selection {
  /** Left out, the selection is derived. */
  color?: Written;
  note?: string;
}

function isReadable(selection: Color, background: Color, [text, ...code]: readonly [Color, ...Color[]]): boolean {
  const typical = (under: Color): number =>
    code.map((color) => contrast(color, under)).sort((a, b) => a - b)[code.length >> 1] ?? 1;
  // A scheme that is faint everywhere needs only most of the contrast that it has on its background.
  const keepsText = contrast(text, selection) >= Math.min(LEAST_CONTRAST.text, contrast(text, background) * 0.7);
  return keepsText && typical(selection) >= Math.min(LEAST_CONTRAST.code, typical(background) * 0.7);
}

/**
 * A terminal recolours selected text, so its selection is often as bright as the text. The editor keeps the colours
 * of code, so there such a selection is thinned. `code` starts with the colour of plain text.
 */
export function selectionOf(
  given: SchemeColor | undefined,
  background: Color,
  code: readonly [Color, ...Color[]],
): Selection {
  if (!given) return {};
  const color = fromHex(given.hex);
  if (distance(color, background) < LEAST_DISTANCE) {
    return { note: "The scheme's selection does not show on its background, so the editor's is derived." };
  }
  if (isReadable(color, background, code)) return { color: reference(given) };
  const shownAt = (percent: number): Color => composite(background, withAlpha(color, percent / 100));
  const isTooStrong = (shown: Color): boolean =>
    distance(shown, background) > THINNED_DISTANCE + nearBlackMargin(background) ||
    !isReadable(shown, background, code);
  let percent = 90;
  while (percent > 10 && isTooStrong(shownAt(percent))) percent -= 2;
  return {
    color: { from: reference(given), alpha: percent / 100 },
    note: `Code cannot be read on the scheme's selection, so the editor has it at ${percent}% opacity.`,
  };
}

import type { Color } from '../../../core/color/color.js';
import { distance } from '../../../core/color/contrast.js';
import { DEFICIENCIES, type Deficiency, simulate } from '../../../core/color/vision.js';

export { JUST_NOTICEABLE, roundDistance } from '../../../core/vscode/workbench/comparison.js';

/** If two colours keep more than this share of their distance, colour blindness is not why they look alike. */
const MOSTLY_LOST = 0.6;

/**
 * The kinds of colour blindness that confuse two colours, worst first, and the colours' distance under the worst kind.
 */
export interface Confusion {
  deficiencies: Deficiency[];
  distance: number;
}

export function confusionOf(a: Color, b: Color, threshold: number): Confusion | undefined {
  const limit = Math.min(threshold, distance(a, b) * MOSTLY_LOST);
  const lost = DEFICIENCIES.map((name) => ({ name, left: distance(simulate(a, name), simulate(b, name)) }))
    .filter(({ left }) => left < limit)
    .sort((p, q) => p.left - q.left);
  return lost[0] && { deficiencies: lost.map(({ name }) => name), distance: lost[0].left };
}

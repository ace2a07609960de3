import type { Color } from '../../../core/color/color.js';
import { composite, distance } from '../../../core/color/contrast.js';
import { DEFICIENCIES, type Deficiency, simulate } from '../../../core/color/vision.js';
import type { WorkbenchColors } from '../../../core/vscode/workbench/colors.js';

/** The OKLab distance at which two filled areas begin to differ. */
export const JUST_NOTICEABLE = 0.02;
/** The distance at which they differ at a glance. */
export const PLAIN_TO_SEE = 0.04;
/** A line one pixel wide, or thin text, needs more. */
const THIN_LINE = 0.08;
/** Colours that keep more than this share of their distance were close for every reader. */
const MOSTLY_LOST = 0.6;

/** Who cannot tell two colours apart, worst first, and the distance that is left to the first. */
export interface Confusion {
  deficiencies: Deficiency[];
  distance: number;
}

/** To three decimals, as findings give it. */
export const roundDistance = (value: number): number => Math.round(value * 1000) / 1000;

export function confusionOf(a: Color, b: Color, threshold: number): Confusion | undefined {
  const limit = Math.min(threshold, distance(a, b) * MOSTLY_LOST);
  const lost = DEFICIENCIES.map((name) => ({ name, left: distance(simulate(a, name), simulate(b, name)) }))
    .filter(({ left }) => left < limit)
    .sort((p, q) => p.left - q.left);
  return lost[0] && { deficiencies: lost.map(({ name }) => name), distance: lost[0].left };
}

/** Whether two borders or text colours, drawn on this ground, can be told apart. A missing one shows the ground. */
export function linesDiffer(workbench: WorkbenchColors, background: Color, a?: string, b?: string): boolean {
  const drawn = (key: string | undefined): Color => {
    const color = key === undefined ? undefined : workbench.get(key);
    return color ? composite(background, color) : background;
  };
  return distance(drawn(a), drawn(b)) >= THIN_LINE;
}

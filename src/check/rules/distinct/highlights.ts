import { toHex } from '../../../core/color/color.js';
import { distance } from '../../../core/color/contrast.js';
import { capitalized, listed } from '../../../core/text/wording.js';
import {
  fillOf,
  findFault,
  JUST_NOTICEABLE,
  PLAIN_TO_SEE,
  roundDistance,
  type VisibilityPair,
} from '../../../core/vscode/workbench/comparison.js';
import { HIGHLIGHT_PAIRS } from '../../../core/vscode/workbench/states.js';
import type { CheckContext } from '../../context.js';
import type { Fault } from '../../finding.js';
import { causeOf } from '../../workbench-cause.js';
import { judgeRows, windowOf } from './comparisons.js';
import { confusionOf } from './perception.js';

function compare(context: CheckContext, row: VisibilityPair): Fault[] {
  const colors = windowOf(context);
  const [color, other] = [fillOf(colors, row.first.layers), fillOf(colors, row.second.layers)];
  // `distinct/faint` reports a highlight that does not show at all.
  if ([color, other].some((fill) => distance(fill, colors.editorBackground) < JUST_NOTICEABLE)) return [];
  const { fields, location, note } = causeOf(context, [...row.first.layers, ...row.second.layers].flat());
  if (!location) return [];
  if (findFault(colors, row)) {
    const problem = (label: string): string => `${capitalized(label)} can't be told apart`;
    return judgeRows(context, 'distinct/highlights', [row], problem).map((fault) => ({
      ...fault,
      defaults: undefined,
      ...fields,
    }));
  }

  const differOnlyInFill = findFault(colors, { ...row, required: { fill: Number.POSITIVE_INFINITY } });
  const required = row.name.startsWith('inserted') ? PLAIN_TO_SEE : JUST_NOTICEABLE;
  const confusion = differOnlyInFill && confusionOf(other, color, required);
  if (!confusion) return [];
  return [
    {
      rule: 'distinct/color-vision',
      severity: 'warning',
      message: `${capitalized(row.label)} look alike under ${listed(confusion.deficiencies)}: their OKLab distance falls to ${confusion.distance.toFixed(3)}${note}.`,
      location,
      subject: row.name,
      fix: 'Make one clearly stronger than the other, or use blue against orange.',
      distance: roundDistance(confusion.distance),
      color: toHex(color),
      background: toHex(other),
      ...fields,
    },
  ];
}

export function alikeHighlights(context: CheckContext): Fault[] {
  return HIGHLIGHT_PAIRS.flatMap((group) => group.flatMap((row) => compare(context, row)).slice(0, 1));
}

import { findFault } from '../../../core/vscode/workbench/comparison.js';
import { HIGHLIGHTS } from '../../../core/vscode/workbench/marks.js';
import type { CheckContext } from '../../context.js';
import type { Fault } from '../../finding.js';
import { originOf } from '../../workbench-cause.js';
import { judgeRows, windowOf } from './comparisons.js';

export function faintHighlights(context: CheckContext): Fault[] {
  const colors = windowOf(context);
  const faint = HIGHLIGHTS.filter((row) => findFault(colors, row));
  // Highlights that take their colour from one key are reported once, under the name of the first such highlight.
  const origins = faint.map(({ key }) => originOf(context, key));
  const rows = faint.filter(({ key }, index) => origins.indexOf(originOf(context, key)) === index);
  return judgeRows(context, 'distinct/faint', rows, (label) => `It is hard to see ${label}`);
}

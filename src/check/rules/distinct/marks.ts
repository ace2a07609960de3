import { MARKS } from '../../../core/vscode/workbench/marks.js';
import type { CheckContext } from '../../context.js';
import type { Fault } from '../../finding.js';
import { judgeRows } from './comparisons.js';

export function faintMarks(context: CheckContext): Fault[] {
  return judgeRows(context, 'distinct/marks', MARKS, (label) => `It is hard to see ${label}`);
}

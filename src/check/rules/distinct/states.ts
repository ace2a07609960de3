import { STATES } from '../../../core/vscode/workbench/states.js';
import type { CheckContext } from '../../context.js';
import type { Finding } from '../../finding.js';
import { capitalized, judgeRows } from './comparisons.js';

export function alikeStates(context: CheckContext): Finding[] {
  return judgeRows(context, 'distinct/states', STATES, (label) => `${capitalized(label)} look alike`);
}

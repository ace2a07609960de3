import { capitalized } from '../../../core/text/wording.js';
import { STATES } from '../../../core/vscode/workbench/states.js';
import type { CheckContext } from '../../context.js';
import type { Fault } from '../../finding.js';
import { judgeRows } from './comparisons.js';

export function alikeStates(context: CheckContext): Fault[] {
  return judgeRows(context, 'distinct/states', STATES, (label) => `${capitalized(label)} look alike`);
}

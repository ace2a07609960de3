/** Leads from a fault back to the row of the window's tables that was measured. */
import type { Fault } from '../../check/finding.js';
import { toHex } from '../../core/color/color.js';
import { groupBy } from '../../core/lists.js';
import { isUnder } from '../../core/palette/check-settings.js';
import type { WorkbenchColors } from '../../core/vscode/workbench/colors.js';
import type { VisibilityPair } from '../../core/vscode/workbench/comparison.js';
import { HIGHLIGHTS, MARKS } from '../../core/vscode/workbench/marks.js';
import { HIGHLIGHT_PAIRS, STATES } from '../../core/vscode/workbench/states.js';
import { drawPair, TERMINAL_PAIRS, TEXT_PAIRS, type TextPair } from '../../core/vscode/workbench/text-pairs.js';

const VISIBILITY_ROWS = new Map(
  [HIGHLIGHTS, MARKS, STATES, ...HIGHLIGHT_PAIRS].flat().map((row) => [row.name, row] as const),
);

export function visibilityRowOf({ rule, subject, example }: Fault): VisibilityPair | undefined {
  // Two roles can have the names of two highlights, but only roles have an example.
  return isUnder(rule, 'distinct') && !example ? VISIBILITY_ROWS.get(subject) : undefined;
}

const pairsByBackground = new WeakMap<WorkbenchColors, Map<string | undefined, TextPair[]>>();

/** The text that a fault's message names. `workbench` is that of the theme that has the fault. */
export function textPairOf(fault: Fault, workbench: WorkbenchColors): TextPair | undefined {
  if (fault.rule !== 'contrast/workbench' && fault.rule !== 'contrast/terminal') return undefined;
  const pairs =
    pairsByBackground.get(workbench) ??
    groupBy([...TEXT_PAIRS, ...TERMINAL_PAIRS], (pair) => {
      const drawn = drawPair(workbench, pair);
      return drawn && `${drawn.textKey} on ${drawn.layers.at(-1) ?? 'editor.background'} ${toHex(drawn.background)}`;
    });
  pairsByBackground.set(workbench, pairs);
  return pairs
    .get(`${fault.subject} ${fault.background}`)
    ?.filter(({ label }) => fault.message.includes(label))
    .sort((a, b) => b.label.length - a.label.length || (a.opacity ?? 1) - (b.opacity ?? 1))[0];
}

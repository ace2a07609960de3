import type { Color } from '../../color/color.js';
import { type Basis, type DerivedColor, withStep } from '../../ui-colors/derived-color.js';
import { STATUSES } from '../../ui-colors/foregrounds.js';
import { findFault, keysOf, type VisibilityPair, windowColorsOf } from '../../vscode/workbench/comparison.js';
import { nearestDistinct } from '../../vscode/workbench/distinct-color.js';
import { HIGHLIGHTS, MARKS } from '../../vscode/workbench/marks.js';
import { findOpacityFault, OPACITY_RULES } from '../../vscode/workbench/opacity.js';
import { STATES } from '../../vscode/workbench/states.js';

/** Text that is moved towards its background keeps this much more contrast than it needs, for highlights under it. */
const TEXT_HEADROOM = 1.5;

/** A derived state is also adjusted if it passes by less than this factor. */
const STATE_MARGIN = 1.25;

/** Adjusts the derived keys that fail a row of the tables of marks, states and opacity. The author's keys stay. */
export function distinguish(
  colors: Map<string, DerivedColor>,
  overrides: ReadonlyMap<string, Color>,
  basis: Basis,
): void {
  const get = (key: string): Color | undefined => overrides.get(key) ?? colors.get(key)?.color;
  const drawn = windowColorsOf(
    { type: basis.type, editorBackground: basis.background, get },
    basis.roleColor('comment'),
  );
  const adjust = (key: string, color: Color | undefined, step: string): void => {
    if (!color) return;
    const derived = colors.get(key) ?? { color, how: 'ui.foreground', from: 'foreground' };
    colors.set(key, withStep(derived, color, step));
  };

  for (const rule of OPACITY_RULES) {
    if (!overrides.has(rule.key)) adjust(rule.key, findOpacityFault(drawn, rule)?.suggestion, `made ${rule.must}`);
  }

  /**
   * Whether the author chose the row's colour, by setting its key, the cursor, or both status colours that it compares.
   */
  const isWritten = (row: VisibilityPair): boolean => {
    const sources = keysOf(row).map((key) => colors.get(key)?.from);
    const statuses = STATUSES.filter((status) => basis.written[status] && sources.includes(status));
    return overrides.has(row.key) || statuses.length > 1 || Boolean(basis.written.cursor && sources.includes('cursor'));
  };
  const repair = (rows: readonly VisibilityPair[], margin: number, purpose: string): void => {
    for (const row of rows) {
      if (!findFault(drawn, row, margin) || isWritten(row)) continue;
      const { first, second, strongerKey } = row;
      const reversed = strongerKey &&
        !overrides.has(strongerKey) && { ...row, first: second, second: first, key: strongerKey };
      for (const attempt of reversed ? [reversed, row] : [row]) {
        const color = nearestDistinct(drawn, [attempt], basis.ratio * TEXT_HEADROOM);
        adjust(attempt.key, color, `adjusted ${purpose} ${row.label}`);
        if (color) break;
      }
    }
  };
  // Highlights are already as strong as the code on them allows, except near black, where OKLab overrates them.
  const nearBlack = HIGHLIGHTS.filter((row) => {
    const fault = row.optional && findFault(drawn, row);
    return fault && fault.distance >= fault.required;
  });
  repair([...nearBlack, ...MARKS], 1, 'to show');
  repair(STATES, STATE_MARGIN, 'to separate');
}

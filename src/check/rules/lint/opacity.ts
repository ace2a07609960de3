import { type Color, toHex } from '../../../core/color/color.js';
import { asTranslucent } from '../../../core/ui-colors/tint.js';
import type { Theme } from '../../../core/vscode/theme.js';
import { WorkbenchColors } from '../../../core/vscode/workbench/colors.js';
import { workbenchKeys } from '../../../core/vscode/workbench/keys.js';
import { findOpacityFault, OPACITY_RULES, type OpacityRule } from '../../../core/vscode/workbench/opacity.js';
import type { Fault } from '../../finding.js';

/** Enough of the selection shows through a highlight with this opacity. */
export const HIGHLIGHT_OPACITY = 0.5;
/** An upper limit. Some colours keep their look only when nearly opaque, and would then still hide what is under them. */
const MOST_OPACITY = 0.75;

/** A translucent colour that looks like `color` on the editor. */
export const translucentForm = (color: Color, { editorBackground }: WorkbenchColors): Color =>
  asTranslucent(color, editorBackground, HIGHLIGHT_OPACITY, MOST_OPACITY);

/** A warning for each key of the opacity table that a colour of the theme makes wrongly opaque or translucent. */
export function judgeOpacity(
  theme: Theme,
  rule: string,
  must: OpacityRule['must'],
  problem: (covers: string) => string,
): Fault[] {
  const workbench = new WorkbenchColors(theme);
  return OPACITY_RULES.flatMap((row): Fault[] => {
    const fault = row.must === must && findOpacityFault(workbench, row);
    if (!fault) return [];
    const { key, covers } = row;
    const keys = [...new Set([key, ...workbench.chain(fault.drawnKey)])];
    const origin = keys.at(-1) ?? key;
    const location = theme.colors.get(origin)?.location;
    // A key on VS Code's own list has a fault already. Fixing that key also fixes the keys that inherit from it.
    if (!location || (must === 'translucent' && workbenchKeys().get(origin)?.translucent)) return [];
    const suggestion = toHex(must === 'opaque' ? fault.suggestion : translucentForm(fault.color, workbench));
    const name = origin === key ? `"${key}"` : `"${key}", which follows "${origin}",`;
    return [
      {
        rule,
        severity: 'warning',
        message: `${name} ${problem(covers)}.`,
        location,
        subject: key,
        fix: `Set ${key} to ${suggestion}.`,
        suggestion,
        replacements: { [key]: suggestion },
        keys,
        ...(origin !== key && { defaults: keys.slice(0, -1) }),
      },
    ];
  });
}

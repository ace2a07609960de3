import { toHex } from '../../../core/color/color.js';
import type { Theme } from '../../../core/vscode/theme.js';
import { WorkbenchColors } from '../../../core/vscode/workbench/colors.js';
import { workbenchKeys } from '../../../core/vscode/workbench/keys.js';
import { findOpacityFault, OPACITY_RULES, type OpacityRule } from '../../../core/vscode/workbench/opacity.js';
import type { Fault } from '../../finding.js';
import { remedyOfKey } from '../../workbench-cause.js';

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
    const suggestion = toHex(fault.suggestion);
    const name = origin === key ? `"${key}"` : `"${key}", which follows "${origin}",`;
    return [
      {
        rule,
        severity: 'warning',
        message: `${name} ${problem(covers)}.`,
        location,
        subject: key,
        // An opaque highlight's new colour depends on the code that lies on it, so a solver chooses that.
        ...(must === 'opaque' && {
          fix: `Set ${key} to ${suggestion}.`,
          suggestion,
          replacements: { [key]: suggestion },
        }),
        ...(must === 'translucent' && { remedy: remedyOfKey(key) }),
        keys,
        ...(origin !== key && { defaults: keys.slice(0, -1) }),
      },
    ];
  });
}

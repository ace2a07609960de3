import { toHex, withAlpha } from '../../../core/color/color.js';
import type { Theme } from '../../../core/vscode/theme.js';
import { WorkbenchColors } from '../../../core/vscode/workbench/colors.js';
import { workbenchKeys } from '../../../core/vscode/workbench/keys.js';
import type { Finding } from '../../finding.js';

/** Of the keys that must be translucent, the fills that VS Code draws over the selection in code. */
const OVER_SELECTION = /^(?:editor\.(?!inactiveSelection).*Background|editor\w+\.background|diffEditor\..*|merge\..*)$/;

export function lintOpaqueKeys(theme: Theme): Finding[] {
  const defaults = new WorkbenchColors({ type: theme.type, colors: new Map() });
  return [...theme.colors].flatMap(([key, { color, location }]): Finding[] => {
    if (color.alpha < 1 || !workbenchKeys().get(key)?.translucent) return [];
    const fix = `Give it an alpha, as in "${toHex(withAlpha(color, 0.4))}".`;
    const common = { rule: 'lint/opaque-key', subject: key, keys: [key], fix, location };
    if (OVER_SELECTION.test(key)) {
      const message = `"${key}" is opaque, so it hides the selection and other highlights: it must be translucent.`;
      return [{ ...common, severity: 'error', message }];
    }
    // VS Code asks for an alpha on some keys where its own colours have none, or where nothing lies underneath.
    if (defaults.get(key)?.alpha === 1 || key === 'editor.inactiveSelectionBackground') return [];
    const message = `"${key}" is opaque, and VS Code asks for a translucent colour so that what lies under it shows.`;
    return [{ ...common, severity: 'info', message }];
  });
}

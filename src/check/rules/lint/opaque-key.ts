import { toHex } from '../../../core/color/color.js';
import type { Theme } from '../../../core/vscode/theme.js';
import { WorkbenchColors } from '../../../core/vscode/workbench/colors.js';
import { workbenchKeys } from '../../../core/vscode/workbench/keys.js';
import type { Fault } from '../../finding.js';
import { judgeOpacity, translucentForm } from './opacity.js';

/** Of the keys that must be translucent, the fills that VS Code draws over the selection in code. */
const OVER_SELECTION = /^(?:editor\.(?!inactiveSelection).*Background|editor\w+\.background|diffEditor\..*|merge\..*)$/;

/** The keys that VS Code itself says must be translucent. */
function lintListedKeys(theme: Theme): Fault[] {
  const defaults = new WorkbenchColors({ type: theme.type, colors: new Map() });
  return [...theme.colors].flatMap(([key, { color, location }]): Fault[] => {
    if (color.alpha < 1 || !workbenchKeys().get(key)?.translucent) return [];
    const suggestion = toHex(translucentForm(color, new WorkbenchColors(theme)));
    const fix = `Make it translucent, as in "${suggestion}".`;
    const replacements = { [key]: suggestion };
    const common = { rule: 'lint/opaque-key', subject: key, keys: [key], fix, suggestion, replacements, location };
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

export function lintOpaqueKeys(theme: Theme): Fault[] {
  const faults = [
    ...lintListedKeys(theme),
    ...judgeOpacity(theme, 'lint/opaque-key', 'translucent', (covers) => `is opaque, so it hides ${covers}`),
  ];
  // Code may lie on the key's colour, so a solver may have to weaken it further.
  return faults.map((fault) => {
    const keys = [fault.subject];
    return { ...fault, remedy: { keys, textKeys: keys, culprit: fault.subject } };
  });
}

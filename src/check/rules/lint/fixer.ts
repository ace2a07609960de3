import { toHex, withAlpha } from '../../../core/color/color.js';
import { intendedColor } from '../../../core/vscode/read/partial-theme.js';
import { workbenchKeys } from '../../../core/vscode/workbench/keys.js';
import { type Fault, isSerious } from '../../finding.js';
import { type FixContext, type Fixer, keyRepair, type Repair } from '../../fixer.js';
import { HIGHLIGHT_OPACITY, translucentForm } from './opacity.js';

function renameDeprecated({ rule, subject: key, location }: Fault, { context }: FixContext): Repair | undefined {
  const to = workbenchKeys().get(key)?.deprecated?.successor;
  if (!to || context.theme.colors.has(to)) return undefined;
  return { kind: 'rename', key, to, location, rule, reason: 'the key is deprecated' };
}

/** Makes a highlight translucent, with the same look on the editor. With `keepColors`, only its alpha changes. */
function makeTranslucent(
  { rule, subject: key }: Fault,
  { window, keepColors, canHold }: FixContext,
): Repair | undefined {
  const color = window.painter.workbench.get(key);
  if (!color || !canHold(key)) return undefined;
  const to = keepColors ? withAlpha(color, HIGHLIGHT_OPACITY) : translucentForm(color, window.painter.workbench);
  return keyRepair(window, key, to, rule, 'it was opaque, and hid what lies under it');
}

function correctColor({ rule, location, keys }: Fault): Repair {
  const correct = (written: unknown): string | undefined => {
    // VS Code draws an empty workbench colour in pure red. "default" is its word for no colour.
    if (keys && typeof written === 'string' && written.trim() === '') return 'default';
    const color = intendedColor(written);
    return color && toHex(color);
  };
  return { kind: 'value', location, correct, rule, reason: 'VS Code reads only hex colours' };
}

function removeEmptySelectors({ rule, location }: Fault): Repair {
  const correct = (scope: unknown): string | string[] | undefined => {
    const items: unknown[] = typeof scope === 'string' ? scope.split(',') : [scope].flat();
    const selectors = items.filter((item): item is string => typeof item === 'string' && item.trim() !== '');
    // With no other selector, the author may have meant the rule for all text.
    if (selectors.length === 0 || items.some((item) => typeof item !== 'string')) return undefined;
    return typeof scope === 'string' ? selectors.join(',').trim() : selectors;
  };
  return {
    kind: 'value',
    location,
    field: 'scope',
    correct,
    rule,
    reason: 'an empty selector restyled all plain text',
  };
}

/** The lints that have one right answer. */
const REPAIRS: Readonly<Record<string, (fault: Fault, fix: FixContext) => Repair | undefined>> = {
  'lint/bad-color': correctColor,
  'lint/deprecated-key': renameDeprecated,
  'lint/opaque-key': makeTranslucent,
  'lint/stray-comma': removeEmptySelectors,
};

export const lintRepairs = (faults: readonly Fault[], fix: FixContext): Repair[] =>
  faults.flatMap((fault) => REPAIRS[fault.rule]?.(fault, fix) ?? []);

export const fixLints: Fixer = (fix) => lintRepairs(fix.chosen ?? fix.faults(['lint']).filter(isSerious), fix);

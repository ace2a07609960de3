import { isHex, toHex } from '../../core/color/color.js';
import { checkWorkbenchKey, type Diagnostics } from '../../core/palette/selectors.js';
import { looseColor } from '../../core/vscode/read/values.js';
import type { Theme, TokenRule } from '../../core/vscode/theme.js';
import type { FittedTheme } from './fit.js';
import { type InferredRule, NO_LOCATION } from './inferred-palette.js';
import type { Loss } from './losses.js';
import { mergeRepeatedRules } from './repeated-rules.js';

/** The scope and the font stay as written, because VS Code reads them differently for each layer. */
function copyRule({ name, selectors, foreground, written }: TokenRule): InferredRule {
  const { scope = selectors, foreground: text, background, ...font } = written ?? {};
  return {
    name,
    scope,
    settings: {
      foreground: foreground ?? (text ? { invalid: text } : undefined),
      background: background && isHex(background) ? toHex(looseColor(background)) : undefined,
      ...font,
    },
  };
}

/** Whether a palette would refuse this key if `check.allowKeys` did not list it. */
function looksLikeTypo(key: string): boolean {
  const diagnostics: Diagnostics = { problems: [], notes: [] };
  checkWorkbenchKey(key, NO_LOCATION, diagnostics);
  return diagnostics.problems.length > 0;
}

/**
 * A copy of the theme, with every workbench colour as VS Code draws it. It keeps the fitted roles and `ui` colours, for
 * when the author turns them on.
 */
export function exactCopy({ original, inferred }: FittedTheme): FittedTheme {
  const { colors, tokenRules, semanticRules } = original.theme;
  const kept = new Map([...colors].map(([key, { color }]) => [key, toHex(color)]));
  const allowKeys = [...kept.keys()].filter(looksLikeTypo);
  // A malformed colour shows as red only if some rule has red, even a rule for no scope.
  const hasMalformed = tokenRules.some(({ foreground, written }) => written?.foreground && !foreground);
  const rules = {
    textMate: tokenRules.filter(({ selectors }) => hasMalformed || selectors.length > 0).map(copyRule),
    semantic: mergeRepeatedRules(semanticRules).styles,
  };
  return {
    original,
    keys: { kept, dropped: new Map(), allowKeys },
    inferred: { ...inferred, workbench: kept, allowKeys, rules },
  };
}

/** Where the copy can differ from the theme, whether or not a sample shows it. */
export function exactLosses({ semanticRules, notes }: Theme): Loss[] {
  const { conflicts } = mergeRepeatedRules(semanticRules);
  const failures = notes.filter(({ stopsLoading }) => stopsLoading);
  return [
    ...(conflicts.length > 0 ? [{ kind: 'order', selectors: conflicts } as const] : []),
    ...failures.map(({ message, location }): Loss => ({ kind: 'failure', message, location })),
  ];
}

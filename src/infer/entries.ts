import type { Palette } from '../core/palette/palette.js';
import type { ImportResult } from './import.js';

export function entriesOf({
  colors,
  tokens,
  scopes,
  workbench,
  textMateRules,
  semanticRules,
}: Palette): ImportResult['entries'] {
  return {
    colors: colors.size,
    tokens: tokens.length,
    scopes: scopes.length,
    workbench: workbench.size,
    rules: textMateRules.length + semanticRules.size,
  };
}

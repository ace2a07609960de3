import type { Palette } from '../palette/palette.js';
import type { RoleStyler } from '../roles/style.js';
import { fontStyleOf } from '../vscode/theme.js';
import type { Sourced, TokenColorRule } from './built-theme.js';
import { roleEntries } from './role-scopes.js';
import { applyScopeOverrides } from './scope-overrides.js';

/** The TextMate layer: one named rule for each role, then the palette's own `scopes`. */
export function buildTokenColors(palette: Palette, styler: RoleStyler): Sourced<TokenColorRule>[] {
  const entries = roleEntries(palette, styler);
  applyScopeOverrides(entries, palette);

  const rules = new Map<string, Sourced<TokenColorRule>>();
  for (const [selector, { name, foreground, font, location }] of entries) {
    if (foreground === undefined && font === undefined) continue;
    const key = `${name} ${foreground} ${font}`;
    let rule = rules.get(key);
    if (!rule) {
      const settings = { foreground, fontStyle: font === undefined ? undefined : fontStyleOf(font) };
      rule = { value: { name, scope: [], settings }, location };
      rules.set(key, rule);
    }
    rule.value.scope.push(selector);
  }
  return [...rules.values()];
}

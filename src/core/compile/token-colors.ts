import type { Palette } from '../palette/palette.js';
import type { RoleStyler } from '../roles/style.js';
import { fontStyleOf } from '../vscode/theme.js';
import type { Sourced, TokenColorRule } from './built-theme.js';
import { roleEntries } from './role-scopes.js';
import type { ScopeEntry } from './scope-entry.js';
import { applyScopeOverrides } from './scope-overrides.js';

type RoleColorRule = TokenColorRule & { scope: string[] };

/** The TextMate layer: one named rule for each role, then the palette's own `scopes`. */
export function buildTokenColors(palette: Palette, styler: RoleStyler): Sourced<TokenColorRule>[] {
  const entries = roleEntries(palette, styler);
  applyScopeOverrides(entries, palette);

  const rules = new Map<string, Sourced<RoleColorRule>>();
  const ruleOf = ({ name, foreground, font, location }: ScopeEntry): Sourced<RoleColorRule> => {
    const key = `${name} ${foreground} ${font}`;
    const settings = { foreground, fontStyle: font === undefined ? undefined : fontStyleOf(font) };
    const rule = rules.get(key) ?? { value: { name, scope: [], settings }, location };
    rules.set(key, rule);
    return rule;
  };
  // Many selectors share one entry.
  const byEntry = new Map<ScopeEntry, Sourced<RoleColorRule>>();
  entries.forEach((entry, selector) => {
    if (entry.foreground === undefined && entry.font === undefined) return;
    const rule = byEntry.get(entry) ?? ruleOf(entry);
    byEntry.set(entry, rule);
    rule.value.scope.push(selector);
  });
  return [...rules.values()];
}

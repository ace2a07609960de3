import type { Palette, ScopeStyle } from '../palette/palette.js';
import { levelOf, ScopeMatcher } from '../vscode/textmate/scope-matcher.js';
import { scopeStartsWith } from '../vscode/textmate/scope-stack.js';
import { FONT_BITS, FONT_FLAGS } from '../vscode/theme.js';
import { stackMatching } from './bridge/meaning.js';
import { isLanguageScope, subjectOf } from './bridge/row.js';
import type { ScopeEntries, ScopeEntry } from './scope-entry.js';

/** Prose keeps its fonts where a palette removes them from code. */
export const isProse = (selector: string): boolean => /^markup\.(bold|italic|heading)/.test(subjectOf(selector));

/** The name of the theme's rules that come from this entry of `scopes`. */
export const scopesRuleName = ({ selectors }: ScopeStyle): string => `Scopes: ${selectors.join(', ')}`;

const parentsOf = (selector: string): string[] => selector.split(' ').slice(0, -1);

/** A selector that matches only where both selectors match, or `undefined` if they name different languages. */
export function intersection(authorSelector: string, bridgeSelector: string): string | undefined {
  const [outer, inner] = [parentsOf(authorSelector), parentsOf(bridgeSelector)];
  const [authorRoot = '', bridgeRoot = ''] = [outer[0], inner[0]];
  if (isLanguageScope(bridgeRoot) && isLanguageScope(authorRoot)) {
    if (!scopeStartsWith(authorRoot, bridgeRoot) && !scopeStartsWith(bridgeRoot, authorRoot)) return undefined;
    if (bridgeRoot.length > authorRoot.length) outer[0] = bridgeRoot;
    inner.shift();
  } else if (isLanguageScope(bridgeRoot)) {
    outer.unshift(...inner.splice(0, 1));
  }
  const added = inner.filter((scope) => !outer.some((other) => scopeStartsWith(other, scope)));
  return [...outer, ...added, subjectOf(bridgeSelector)].join(' ');
}

/**
 * Indexes the bridge's selectors by each dotted prefix of their last scope. This finds the selectors that would beat an
 * author's selector.
 */
function byPrefix(entries: ScopeEntries): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const selector of entries.keys()) {
    const parts = subjectOf(selector).split('.');
    for (let length = 1; length <= parts.length; length++) {
      const prefix = parts.slice(0, length).join('.');
      const selectors = index.get(prefix);
      if (selectors) selectors.push(selector);
      else index.set(prefix, [selector]);
    }
  }
  return index;
}

function overlay(
  under: ScopeEntry | undefined,
  styles: readonly ScopeStyle[],
  stripped: number,
): ScopeEntry | undefined {
  return styles.reduce<ScopeEntry | undefined>((entry, style) => {
    let font = entry?.font;
    for (const flag of FONT_FLAGS) {
      const bit = FONT_BITS[flag];
      if (style[flag] !== undefined) font = style[flag] ? (font ?? 0) | (bit & ~stripped) : (font ?? 0) & ~bit;
    }
    return {
      name: scopesRuleName(style),
      foreground: style.foreground ?? entry?.foreground,
      font,
      location: style.colorLocation ?? (entry?.foreground ? entry.location : style.location),
    };
  }, under);
}

/**
 * Applies the palette's `scopes` over the roles. Appending them would not make them win, because VS Code prefers the
 * longer scope: the bridge's `keyword.control` would beat an author's `keyword`. So each of the author's styles is also
 * written for every longer scope of the bridge that its selector covers.
 */
export function applyScopeOverrides(entries: ScopeEntries, palette: Palette): void {
  if (palette.scopes.length === 0) return;
  const bridge = new ScopeMatcher(
    [...entries].map(([selector, entry]) => ({ selectors: [selector], foreground: selector, entry })),
  );
  const authors = new ScopeMatcher(palette.scopes.map((style) => ({ selectors: style.selectors, style })));
  const longer = byPrefix(entries);
  const covered = (selector: string): string[] =>
    (longer.get(subjectOf(selector)) ?? []).flatMap((each) => intersection(selector, each) ?? []);

  const written = palette.scopes.flatMap(({ selectors }) => selectors);
  for (const selector of new Set(written.flatMap((each) => [each, ...covered(each)]))) {
    const stack = stackMatching(selector);
    const under = bridge.resolve(stack).color;
    const styles = authors
      .candidates(stack)
      .filter(({ at }) => at === stack)
      .map(({ rule }) => rule.style);
    const entry = overlay(
      under && levelOf(under.selector, stack) === stack ? under.rule.entry : undefined,
      styles.reverse(),
      isProse(selector) ? 0 : palette.strippedFont,
    );
    if (!entry || styles.length === 0) continue;
    // Moved to the end, so that the file shows the author's rules together.
    entries.delete(selector);
    entries.set(selector, entry);
  }
}

import { meaningOf } from '../../../core/compile/bridge/meaning.js';
import type { Role } from '../../../core/roles/roles.js';
import type { PaintedStyle, StyleSource } from '../../../core/vscode/painter.js';
import { levelOf } from '../../../core/vscode/textmate/scope-matcher.js';
import type { ScopeStack } from '../../../core/vscode/textmate/scope-stack.js';
import { type Style, sameStyle } from '../../../core/vscode/theme.js';
import type { Tally } from '../../../samples/sample.js';
import type { CheckContext, PaintedTally } from '../../context.js';

/** Why a token does not count as covered. */
export type Gap = 'unstyled' | 'borrowed' | 'catch-all' | 'like-value' | 'like-text';

/** Roles that most themes leave as plain text, and that may take the colour of whatever they stand in. */
export const QUIET_ROLES: ReadonlySet<Role> = new Set(['variable', 'punctuation', 'operator', 'argument']);

/** Markup that says nothing unless it differs from the text around it. */
const MARKUP_ROLES: ReadonlySet<Role> = new Set(['heading', 'strong', 'emphasis', 'inserted', 'deleted', 'changed']);

const MAIN_ROLES: readonly Role[] = ['comment', 'keyword', 'string', 'number', 'function', 'type'];

/** The style that most tokens of a role have: in one language, or failing that in all. */
function usualStyles(painted: readonly PaintedTally[]): (role: Role, language?: string) => Style | undefined {
  const byRole = new Map<Role, PaintedTally[]>(MAIN_ROLES.map((role) => [role, []]));
  for (const token of painted) if (token.meaning) byRole.get(token.meaning.role)?.push(token);
  return (role, language) => {
    const all = byRole.get(role) ?? [];
    const own = language === undefined ? all : all.filter(({ tally }) => tally.language === language);
    const totals: { style: Style; tokens: number }[] = [];
    for (const { before, tally } of own.length > 0 ? own : all) {
      const total = totals.find(({ style }) => sameStyle(style, before));
      if (total) total.tokens += tally.tokens;
      else totals.push({ style: before, tokens: tally.tokens });
    }
    return totals.sort((a, b) => b.tokens - a.tokens)[0]?.style;
  };
}

/** A style that nearly every kind of token has, however many selectors it took to say so. */
function blanketStyle(usual: (role: Role) => Style | undefined): Style | undefined {
  const styles = MAIN_ROLES.map((role) => usual(role)).filter((style) => style !== undefined);
  const needed = Math.max(3, styles.length - 1);
  return styles.find((style) => styles.filter((other) => sameStyle(style, other)).length >= needed);
}

/** A stray comma, or a selector that ends in a whole language or in a bare `meta`. */
const CATCH_ALL = /^$|(^| )(meta|(source|text|meta\.embedded)(\.\S*)?)$/;

/** Whether a rule speaks of the token itself, rather than of the whole file or of something around the token. */
function gapOfSource(source: StyleSource | undefined, role: Role, stack: ScopeStack): Gap | undefined {
  if (!source) return 'unstyled';
  if (source.layer === 'semantic') {
    const { type, modifiers } = source.rule.selector;
    return type === '*' && modifiers.length === 0 ? 'catch-all' : undefined;
  }
  if (source.layer === 'fallback') return undefined;
  if (CATCH_ALL.test(source.selector)) return 'catch-all';
  if (role === 'punctuation') return undefined;
  const matched = meaningOf(levelOf(source.selector, stack))?.role;
  return matched === undefined || matched === role ? undefined : 'borrowed';
}

export type Judge = (style: PaintedStyle, role: Role, tally: Tally) => Gap | undefined;

/** Returns a function that tells why a token in some style is not covered, or `undefined` where it is. */
export function coverageJudge({ painted, painter }: CheckContext): Judge {
  const usual = usualStyles(painted);
  const blanket = blanketStyle(usual);
  const values = new Map<string, Style | undefined>();

  return (style, role, { language, stack }) => {
    const colorGap = gapOfSource(style.colorFrom, role, stack);
    if (colorGap && (style.font === 0 || gapOfSource(style.fontFrom, role, stack))) return colorGap;
    const isPlain = sameStyle(style, painter.plain);
    if (blanket && sameStyle(style, blanket) && !(isPlain && QUIET_ROLES.has(role))) return 'catch-all';
    if (MARKUP_ROLES.has(role) && isPlain) return 'like-text';
    if (role !== 'key') return undefined;
    if (!values.has(language)) values.set(language, usual('string', language));
    const value = values.get(language);
    return value && sameStyle(style, value) ? 'like-value' : undefined;
  };
}

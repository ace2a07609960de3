import { meaningOf } from '../../build/bridge/meaning.js';
import { isLanguageScope, subjectOf } from '../../build/bridge/row.js';
import type { Role } from '../../roles/roles.js';
import type { PaintedStyle, StyleSource } from '../../vscode/painter.js';
import { type Style, sameStyle } from '../../vscode/theme.js';
import type { CheckContext, PaintedTally } from '../context.js';

/** Why a token does not count as covered. */
export type Gap = 'unstyled' | 'borrowed' | 'catch-all' | 'like-value' | 'like-text';

/** Roles that most themes leave as plain text, and that may take the colour of whatever they stand in. */
export const QUIET_ROLES: ReadonlySet<Role> = new Set(['variable', 'punctuation', 'operator', 'argument']);

/** Markup that says nothing unless it differs from the text around it. */
const MARKUP_ROLES: ReadonlySet<Role> = new Set(['heading', 'strong', 'emphasis', 'inserted', 'deleted', 'changed']);

const MAIN_ROLES: readonly Role[] = ['comment', 'keyword', 'string', 'number', 'function', 'type'];

/** The style that most tokens of each main role have, overall and in each language. */
function usualStyles(painted: readonly PaintedTally[]): (role: Role, language?: string) => Style | undefined {
  const counts = new Map<Role, Map<string | undefined, Map<PaintedStyle, number>>>(
    MAIN_ROLES.map((role) => [role, new Map()]),
  );
  for (const { meaning, tally, before } of painted) {
    const byLanguage = meaning && counts.get(meaning.role);
    if (!byLanguage) continue;
    for (const language of [undefined, tally.language]) {
      const styles = byLanguage.get(language) ?? new Map<PaintedStyle, number>();
      byLanguage.set(language, styles.set(before, (styles.get(before) ?? 0) + tally.tokens));
    }
  }
  return (role, language) => {
    const byLanguage = counts.get(role);
    const totals = new Map<string, { style: Style; tokens: number }>();
    for (const [style, tokens] of byLanguage?.get(language) ?? byLanguage?.get(undefined) ?? []) {
      const key = `${style.color} ${style.font}`;
      totals.set(key, { style, tokens: tokens + (totals.get(key)?.tokens ?? 0) });
    }
    return [...totals.values()].sort((a, b) => b.tokens - a.tokens)[0]?.style;
  };
}

/** A style that nearly every kind of token has, however many selectors it took to say so. */
function blanketStyle(usual: (role: Role) => Style | undefined): Style | undefined {
  const styles = MAIN_ROLES.map((role) => usual(role)).filter((style) => style !== undefined);
  const needed = Math.max(3, styles.length - 1);
  return styles.find((style) => styles.filter((other) => sameStyle(style, other)).length >= needed);
}

/** Whether a rule speaks of the token itself, rather than of the whole file or of something around the token. */
function gapOfSource(source: StyleSource | undefined, role: Role): Gap | undefined {
  if (!source) return 'unstyled';
  if (source.layer === 'semantic') {
    const { type, modifiers } = source.rule.selector;
    return type === '*' && modifiers.length === 0 ? 'catch-all' : undefined;
  }
  if (!source.at) return undefined;
  const matched = meaningOf(source.at)?.role;
  const subject = subjectOf(source.selector);
  if (matched === role && !isLanguageScope(subject) && subject !== 'meta' && subject !== '') return undefined;
  if (subject === '' || subject === 'meta' || isLanguageScope(subject)) return 'catch-all';
  return matched === undefined || role === 'punctuation' ? undefined : 'borrowed';
}

export type Judge = (style: PaintedStyle, role: Role, language: string) => Gap | undefined;

/** Returns a function that tells why a token in some style is not covered, or `undefined` where it is. */
export function coverageJudge({ painted, painter }: CheckContext): Judge {
  const usual = usualStyles(painted);
  const blanket = blanketStyle(usual);
  const values = new Map<string, Style | undefined>();

  return (style, role, language) => {
    const colorGap = gapOfSource(style.colorFrom, role);
    if (colorGap && (style.font === 0 || gapOfSource(style.fontFrom, role))) return colorGap;
    const isPlain = sameStyle(style, painter.plain);
    if (blanket && sameStyle(style, blanket) && !(isPlain && QUIET_ROLES.has(role))) return 'catch-all';
    if (MARKUP_ROLES.has(role) && isPlain) return 'like-text';
    if (role !== 'key') return undefined;
    if (!values.has(language)) values.set(language, usual('string', language));
    const value = values.get(language);
    return value && sameStyle(style, value) ? 'like-value' : undefined;
  };
}

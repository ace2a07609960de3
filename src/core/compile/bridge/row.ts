import type { DetailedKind } from '../../roles/style.js';

/**
 * Says what a scope is: `{ selector: 'variable.other.constant', kind: { type: 'variable', modifiers: ['readonly'] } }`.
 */
export interface BridgeRow {
  selector: string;
  kind: DetailedKind;
  /** The scope says only where a token is, not what it is. The row has the role that servers usually report there. */
  isGuess?: boolean;
  /** The scope is ambiguous, but servers give it this role at least 70% of the time. */
  isLikely?: boolean;
}

/** Maps a role, with its modifiers, to the TextMate selectors that have this role, separated by commas. */
export type BridgeTable = Readonly<Record<string, string>>;

/**
 * A fenced block in Markdown lacks its language's own scope, so a selector that names that scope needs a second form.
 */
function withFenced(row: BridgeRow, language: string): BridgeRow | BridgeRow[] {
  if (!row.selector.startsWith('source.')) return row;
  return [row, { ...row, selector: row.selector.replace(/^\S+/, `meta.embedded.block.${language}`) }];
}

function rowsOf(table: BridgeTable, language: string | undefined): BridgeRow[] {
  const all: BridgeRow[] = [];
  for (const meaning in table) {
    const modifiers = meaning.split('.');
    const kind = { type: modifiers.shift() ?? '', modifiers, language };
    for (const selector of table[meaning]?.split(',') ?? []) all.push({ selector: selector.trim(), kind });
  }
  return all;
}

/**
 * With a `language`, the selectors must match in that grammar only; the palette's rules for the language then apply.
 */
export function rows(table: BridgeTable, language?: string): BridgeRow[] {
  const all = rowsOf(table, language);
  return language ? all.flatMap((row) => withFenced(row, language)) : all;
}

/** The rows of several languages, by VS Code's id. To keep themes small, they have no forms for fenced blocks. */
export function byLanguage(tables: Readonly<Record<string, BridgeTable>>): BridgeRow[] {
  return Object.entries(tables).flatMap(([language, table]) => rowsOf(table, language));
}

export function guesses(table: BridgeTable, language?: string): BridgeRow[] {
  return rows(table, language).map((row) => ({ ...row, isGuess: true }));
}

export function likely(table: BridgeTable, language?: string): BridgeRow[] {
  return rows(table, language).map((row) => ({ ...row, isLikely: true }));
}

/** The scopes of a selector, outermost first. */
export const scopesIn = (selector: string): string[] => selector.split(' ').filter((part) => part !== '>');

/** The scope that a selector styles, which is its last scope. */
export const subjectOf = (selector: string): string => selector.slice(selector.lastIndexOf(' ') + 1);

/** Whether a scope covers all of a language's text, and so says nothing about any one token. */
export const isLanguageScope = (scope: string): boolean => /^(source|text|meta\.embedded)(\.|$)/.test(scope);

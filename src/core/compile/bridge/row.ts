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
function withFenced(selector: string, language: string | undefined): string[] {
  const fenced = language && selector.replace(/^source\.\S+/, `meta.embedded.block.${language}`);
  return fenced && fenced !== selector ? [selector, fenced] : [selector];
}

/**
 * With a `language`, the selectors must match in that grammar only; the palette's rules for the language then apply.
 */
export function rows(table: BridgeTable, language?: string): BridgeRow[] {
  return Object.entries(table).flatMap(([meaning, selectors]) => {
    const [type = '', ...modifiers] = meaning.split('.');
    const kind = { type, modifiers, language };
    return selectors
      .split(',')
      .flatMap((each) => withFenced(each.trim(), language).map((selector) => ({ selector, kind })));
  });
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

import type { Meaning } from '../../roles/roles.js';
import { type TokenKind, translate } from '../../roles/translate.js';
import { levelOf, ScopeMatcher, type ScopeRule } from '../../vscode/textmate/scope-matcher.js';
import type { ScopeStack } from '../../vscode/textmate/scope-stack.js';
import { BRIDGE } from './index.js';
import { type BridgeRow, isLanguageScope, subjectOf } from './row.js';

/** The bridge's result for a scope stack. */
export interface Reading {
  row: BridgeRow;
  meaning: Meaning;
  /** No scope says what the token is: the role is the language's default for unscoped names, or plain text. */
  isGuess: boolean;
}

let matcher: ScopeMatcher<Reading & ScopeRule> | undefined;

function bridgeMatcher(): ScopeMatcher<Reading & ScopeRule> {
  const meanings = new Map<TokenKind, Meaning>();
  return new ScopeMatcher(
    BRIDGE.map((row) => {
      const { role, modifiers } = meanings.get(row.kind) ?? translate(row.kind) ?? { role: 'text', modifiers: [] };
      const meaning = meanings.get(row.kind) ?? { role, modifiers };
      meanings.set(row.kind, meaning);
      const isGuess = role === 'text' || row.isGuess === true || isLanguageScope(subjectOf(row.selector));
      return { selectors: [row.selector], foreground: role, font: 0, row, meaning, isGuess };
    }),
  );
}

/** Reads a stack with the matcher that VS Code will use on the built theme, so that the two cannot disagree. */
export function readScopes(stack: ScopeStack): Reading | undefined {
  matcher ??= bridgeMatcher();
  return matcher.resolve(stack).color?.rule;
}

/** The level of a stack that gives it its role. */
export function decidingLevel(stack: ScopeStack): ScopeStack {
  return levelOf(readScopes(stack)?.row.selector ?? '', stack);
}

/** What the grammar says a token is, or `undefined` where it says nothing. */
export function meaningOf(stack: ScopeStack): Meaning | undefined {
  const reading = readScopes(stack);
  return reading && !reading.isGuess ? reading.meaning : undefined;
}

import type { Meaning } from '../../roles/roles.js';
import { translate } from '../../roles/translate.js';
import { ScopeMatcher, type ScopeRule } from '../../vscode/scope-matcher.js';
import type { ScopeStack } from '../../vscode/scope-stack.js';
import { BRIDGE } from './index.js';
import { type BridgeRow, isLanguageScope, subjectOf } from './row.js';

/** What the bridge makes of a scope stack. */
export interface Reading {
  row: BridgeRow;
  meaning: Meaning;
  /** The level of the stack that decided. */
  at: ScopeStack;
  /** No scope says what the token is: the role is that of the language's bare words, or plain text. */
  isGuess: boolean;
}

interface MeaningRule extends ScopeRule {
  row: BridgeRow;
  meaning: Meaning;
  isGuess: boolean;
}

let matcher: ScopeMatcher<MeaningRule> | undefined;
const readings = new Map<ScopeStack, Reading | undefined>();

function ruleOf(row: BridgeRow): MeaningRule {
  const { role, modifiers } = translate(row.kind) ?? { role: 'text', modifiers: [] };
  const isGuess = role === 'text' || row.isGuess === true || isLanguageScope(subjectOf(row.selector));
  return { selectors: [row.selector], foreground: role, row, meaning: { role, modifiers }, isGuess };
}

/** Reads a stack with the matcher that VS Code will use on the built theme, so that the two cannot disagree. */
export function readScopes(stack: ScopeStack): Reading | undefined {
  if (readings.has(stack)) return readings.get(stack);
  matcher ??= new ScopeMatcher(BRIDGE.map(ruleOf));
  const match = matcher.resolve(stack).color;
  const reading = match && {
    row: match.rule.row,
    meaning: match.rule.meaning,
    at: match.at,
    isGuess: match.rule.isGuess,
  };
  readings.set(stack, reading);
  return reading;
}

/** What the grammar says a token is, or `undefined` where it says nothing. */
export function meaningOf(stack: ScopeStack): Meaning | undefined {
  const reading = readScopes(stack);
  return reading && !reading.isGuess ? reading.meaning : undefined;
}

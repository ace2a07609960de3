import { BRIDGE } from '../../core/compile/bridge/index.js';
import { decidingLevel, meaningOf, readScopes } from '../../core/compile/bridge/meaning.js';
import { scopesIn } from '../../core/compile/bridge/row.js';
import { isKindOf } from '../../core/roles/roles.js';
import { fromServer, translate } from '../../core/roles/translate.js';
import type { Painter } from '../../core/vscode/painter.js';
import { ScopeMatcher } from '../../core/vscode/textmate/scope-matcher.js';
import type { ScopeStack } from '../../core/vscode/textmate/scope-stack.js';
import type { Style } from '../../core/vscode/theme.js';
import { type CandidateEntry, type Case, choose, internStyle } from './choose.js';
import { type Observation, winnersOn, writtenSelectors } from './evidence.js';
import { flagsOf, type InferredStyle } from './inferred-palette.js';
import { isStyled } from './role-cases.js';
import { addWeight } from './weights.js';

interface CandidateSelector extends CandidateEntry {
  selectors: readonly [string];
}

/**
 * The price of a selector, in percent of one language's tokens. A selector from the theme or the bridge is cheaper than
 * a selector inferred from the samples, because it is known to apply to other code too.
 */
const PRICES = { authors: 0.6, bridge: 0.8, inferred: 1.2, parent: 0.3, word: 0.005 };
/** A token styled by `scopes` no longer follows edits to its role, so it has a cost even if its style is right. */
const SHADOWING_COST = 0.2;
/** Selectors with the same style share one key, up to this many characters. */
const KEY_WIDTH = 90;
/** Scopes and descendants only: nothing that a palette refuses, or that VS Code reads in two ways. */
const PLAIN_SELECTOR = /^\w[\w.+#-]*( \w[\w.+#-]*){0,3}$/;

/**
 * The levels of a stack at which `scopes` overrides the roles: the level that the bridge reads, and all deeper levels.
 */
function overridableLevels(stack: ScopeStack): ScopeStack[] {
  const decided = decidingLevel(stack);
  const levels: ScopeStack[] = [];
  for (let at: ScopeStack | undefined = stack; at; at = at === decided ? undefined : at.parent) levels.push(at);
  return levels;
}

/** The C++ grammar puts a token's own text after `unknown`, and a selector for one name is no use. */
function prefixesOf(scope: string): string[] {
  return scope
    .replace(/(\.unknown)\..*/, '$1')
    .split('.')
    .map((_, index, parts) => parts.slice(0, index + 1).join('.'));
}

/** Each prefix of the token's own scope: alone, in its language, and in the construct around it. */
function inferredSelectors(stack: ScopeStack): string[] {
  // One word is too broad, except for `source`: it reaches only the text that has no other scope.
  const subjects = prefixesOf(stack.scope).filter((prefix) => prefix.includes('.') || prefix === 'source');
  let root = stack;
  while (root.parent) root = root.parent;
  const around = stack.parent && stack.parent !== root ? prefixesOf(stack.parent.scope).slice(1, 3) : [];
  const parents = root === stack ? [] : [root.scope, ...around];
  return [...subjects, ...parents.flatMap((parent) => subjects.map((subject) => `${parent} ${subject}`))];
}

function pricerFor({ theme }: Painter): (selector: string) => number {
  const origins = new Map([
    ...BRIDGE.map(({ selector }) => [selector, PRICES.bridge] as const),
    ...[...writtenSelectors(theme)].map((selector) => [selector, PRICES.authors] as const),
  ]);
  return (selector) => {
    const parents = scopesIn(selector).length - 1;
    const words = selector.split(/[. ]/).length;
    return (origins.get(selector) ?? PRICES.inferred) + parents * PRICES.parent + words * PRICES.word;
  };
}

/** The selectors that match enough wrongly styled tokens that they may be worth their price. */
function candidatesFor(wrong: ReadonlyMap<ScopeStack, number>, original: Painter): CandidateSelector[] {
  const priceOf = pricerFor(original);
  const matchedWeight = new Map<string, number>();
  for (const [stack, weight] of wrong) {
    const fromBridge = readScopes(stack)?.row.selector ?? [];
    const selectors = new Set([winnersOn(original, stack), inferredSelectors(stack), fromBridge].flat());
    for (const selector of selectors) addWeight(matchedWeight, selector, weight);
  }
  // `source` reaches the unscoped names of every language, so a language may have to take its own back.
  for (const { selector } of BRIDGE) {
    if (/^source\.\S+$/.test(selector)) addWeight(matchedWeight, selector, matchedWeight.get('source') ?? 0);
  }
  return [...matchedWeight]
    .filter(([selector, weight]) => PLAIN_SELECTOR.test(selector) && weight > priceOf(selector))
    .map(([selector]) => ({ selectors: [selector], price: priceOf(selector), style: undefined }));
}

/** The font flags that an entry inherits where it wins. The entry must turn off the flags that it does not want. */
function inheritedFont(entry: CandidateSelector, cases: readonly Case<CandidateSelector>[]): number {
  let font = 0;
  for (const { contenders, fallback } of cases) {
    if (contenders.find(({ style }) => style) !== entry) continue;
    font |= contenders.reduce((all, { style }) => all | (style?.font ?? 0), fallback.font);
  }
  return font;
}

/** The `scopes` block: one key for each style, or several if one key would be too long. */
function scopesBlock(
  entries: readonly CandidateSelector[],
  cases: readonly Case<CandidateSelector>[],
): Map<string, InferredStyle> {
  const groups: { key: string; style: Style; inherited: number }[] = [];
  for (const entry of entries.toSorted((a, b) => (a.selectors[0] < b.selectors[0] ? -1 : 1))) {
    const {
      style,
      selectors: [selector],
    } = entry;
    if (!style) continue;
    const shared = groups.find((group) => group.style === style && `${group.key}, ${selector}`.length <= KEY_WIDTH);
    const inherited = inheritedFont(entry, cases);
    if (shared) Object.assign(shared, { key: `${shared.key}, ${selector}`, inherited: shared.inherited | inherited });
    else groups.push({ key: selector, style, inherited });
  }
  return new Map(
    groups.map(({ key, style: { color, font }, inherited }) => [
      key,
      { foreground: color, ...flagsOf(font, true), ...flagsOf(inherited & ~font, false) },
    ]),
  );
}

/** Whether the scopes and the server agree on a token's role. Only then can the scopes predict its final style. */
function scopesAgreeWithServer({ stack, semantic, language }: Observation): boolean {
  const [scopeRole, serverRole] = [
    stack && meaningOf(stack)?.role,
    semantic && translate(fromServer(semantic, language))?.role,
  ];
  if (!scopeRole || !serverRole) return false;
  return scopeRole === serverRole || (scopeRole !== 'variable' && isKindOf(serverRole, scopeRole));
}

/**
 * The weight of each style for each stack. Under a semantic token, the scopes should predict the final style. If they
 * are too vague for that, the bridge's guess is kept: it is more reliable than a few samples.
 */
function wantedByStack(observations: readonly Observation[], byRoles: Painter): Map<ScopeStack, Map<Style, number>> {
  const byStack = new Map<ScopeStack, Map<Style, number>>();
  for (const observation of observations) {
    const { stack, semantic, language, style, weight } = observation;
    if (!stack) continue;
    const isFromServer = semantic !== undefined && isStyled({ ...semantic, language });
    const wanted = byStack.get(stack) ?? new Map<Style, number>();
    if (!isFromServer) addWeight(wanted, style, weight);
    else addWeight(wanted, scopesAgreeWithServer(observation) ? style : internStyle(byRoles.textmate(stack)), weight);
    byStack.set(stack, wanted);
  }
  return byStack;
}

/** The `scopes` that fix what the roles get wrong. `byRoles` is the painter for the palette without `scopes`. */
export function fitScopes(
  observations: readonly Observation[],
  original: Painter,
  byRoles: Painter,
): Map<string, InferredStyle> {
  const stacks = [...wantedByStack(observations, byRoles)].map(([stack, wanted]) => ({
    stack,
    wanted,
    fallback: internStyle(byRoles.textmate(stack)),
  }));
  const wrong = new Map<ScopeStack, number>();
  for (const { stack, wanted, fallback } of stacks) {
    for (const [style, weight] of wanted) if (style !== fallback) addWeight(wrong, stack, weight);
  }
  const entries = candidatesFor(wrong, original);
  const matcher = new ScopeMatcher(entries);
  const cases = stacks.map(({ stack, wanted, fallback }) => {
    const levels = overridableLevels(stack);
    const matches = matcher.candidates(stack).filter(({ at }) => levels.includes(at));
    const unmatchedBonus = (wanted.get(fallback) ?? 0) * SHADOWING_COST;
    return { wanted, fallback, unmatchedBonus, contenders: [...new Set(matches.map(({ rule }) => rule))] };
  });
  choose(cases);
  return scopesBlock(entries, cases);
}

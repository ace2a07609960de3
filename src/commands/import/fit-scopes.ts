import { decidingLevel, meaningOf } from '../../core/compile/bridge/meaning.js';
import { isLanguageScope, scopesIn, subjectOf } from '../../core/compile/bridge/row.js';
import { isKindOf } from '../../core/roles/roles.js';
import { translate } from '../../core/roles/translate.js';
import type { Painter } from '../../core/vscode/painter.js';
import { ScopeMatcher } from '../../core/vscode/textmate/scope-matcher.js';
import type { ScopeStack } from '../../core/vscode/textmate/scope-stack.js';
import type { Style } from '../../core/vscode/theme.js';
import { type Case, choose, lookOf, type Option } from './choose.js';
import { type DraftStyle, flagsOf } from './draft.js';
import { type Sighting, winnersOn, writtenSelectors } from './evidence.js';
import { isStyled } from './role-cases.js';
import { addWeight } from './weights.js';

interface Line extends Option {
  selectors: readonly [string];
}

/**
 * What a selector must earn, in percent of one language. One that the theme's author wrote is known to hold beyond
 * the samples, so it comes cheaper than one that is read off them.
 */
const PRICES = { authors: 0.5, inferred: 1.1, parent: 0.3, word: 0.005 };
/** A token that `scopes` takes over no longer follows its role when that is edited, so it costs even where it stays right. */
const SHADOWING_COST = 0.2;
/** Selectors with one style share a line up to this many characters. */
const KEY_WIDTH = 90;
/** Scopes and descendants only: nothing that a palette refuses, or that VS Code reads in two ways. */
const PLAIN_SELECTOR = /^\w[\w.+#-]*( \w[\w.+#-]*){0,3}$/;

/** The levels of a stack at which an entry of `scopes` beats the roles: the one that the bridge reads, and those inside. */
function openLevels(stack: ScopeStack): ScopeStack[] {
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
  const subjects = prefixesOf(stack.scope).slice(1);
  let root = stack;
  while (root.parent) root = root.parent;
  const around = stack.parent && stack.parent !== root ? prefixesOf(stack.parent.scope).slice(1, 3) : [];
  const parents = root === stack ? [] : [root.scope, ...around];
  return [...subjects, ...parents.flatMap((parent) => subjects.map((subject) => `${parent} ${subject}`))];
}

function priceOf(selector: string, isAuthors: boolean): number {
  const parents = scopesIn(selector).length - 1;
  const words = selector.split(/[. ]/).length;
  return PRICES[isAuthors ? 'authors' : 'inferred'] + parents * PRICES.parent + words * PRICES.word;
}

/** The selectors that reach enough wrongly painted tokens to have a chance of earning their price. */
function linesFor(wrong: ReadonlyMap<ScopeStack, number>, original: Painter): Line[] {
  const authors = writtenSelectors(original.theme);
  const reach = new Map<string, number>();
  for (const [stack, weight] of wrong) {
    const selectors = new Set([...winnersOn(original, stack), ...inferredSelectors(stack)]);
    for (const selector of selectors) addWeight(reach, selector, weight);
  }
  return [...reach]
    .filter(([selector]) => PLAIN_SELECTOR.test(selector) && !isLanguageScope(subjectOf(selector)))
    .filter(([selector, weight]) => weight > priceOf(selector, authors.has(selector)))
    .map(([selector]) => ({ selectors: [selector], price: priceOf(selector, authors.has(selector)), look: undefined }));
}

/** The fonts that lie under a line wherever it wins, and that it must therefore turn off. */
function fontsUnder(line: Line, cases: readonly Case<Line>[]): number {
  let font = 0;
  for (const { contenders, otherwise } of cases) {
    if (contenders.find(({ look }) => look) !== line) continue;
    font |= contenders.reduce((all, { look }) => all | (look?.font ?? 0), otherwise.font);
  }
  return font;
}

/** The chosen lines as entries: one for each look, or several where its selectors would make too long a line. */
function entriesOf(lines: readonly Line[], cases: readonly Case<Line>[]): Map<string, DraftStyle> {
  const entries: { key: string; look: Style; under: number }[] = [];
  for (const line of lines.toSorted((a, b) => (a.selectors[0] < b.selectors[0] ? -1 : 1))) {
    const {
      look,
      selectors: [selector],
    } = line;
    if (!look) continue;
    const shared = entries.find((entry) => entry.look === look && `${entry.key}, ${selector}`.length <= KEY_WIDTH);
    const under = fontsUnder(line, cases);
    if (shared) Object.assign(shared, { key: `${shared.key}, ${selector}`, under: shared.under | under });
    else entries.push({ key: selector, look, under });
  }
  return new Map(
    entries.map(({ key, look: { color, font }, under }) => [
      key,
      { foreground: color, ...flagsOf(font, true), ...flagsOf(under & ~font, false) },
    ]),
  );
}

/** Whether the scopes say what a token is, and the server agrees. Only then can they foresee its look. */
function isRecognised({ stack, semantic, language }: Sighting): boolean {
  const [read, served] = [stack && meaningOf(stack)?.role, semantic && translate({ ...semantic, language })?.role];
  if (!read || !served) return false;
  return read === served || (read !== 'variable' && isKindOf(served, read));
}

/**
 * What speaks for each look of a stack. Under a server's token the scopes should foresee what it will show; where
 * they are too vague for that, the bridge's guess is better founded than any from a few samples, and stands.
 */
function wantedByStack(sightings: readonly Sighting[], byRoles: Painter): Map<ScopeStack, Map<Style, number>> {
  const byStack = new Map<ScopeStack, Map<Style, number>>();
  for (const sighting of sightings) {
    const { stack, semantic, language, look, weight } = sighting;
    if (!stack) continue;
    const isServed = semantic !== undefined && isStyled({ ...semantic, language });
    const wanted = byStack.get(stack) ?? new Map<Style, number>();
    if (!isServed) addWeight(wanted, look, weight);
    else addWeight(wanted, isRecognised(sighting) ? look : lookOf(byRoles.textmate(stack)), weight);
    byStack.set(stack, wanted);
  }
  return byStack;
}

/** The `scopes` that mend what the roles alone get wrong. `byRoles` paints the palette as it is without any. */
export function fitScopes(
  sightings: readonly Sighting[],
  original: Painter,
  byRoles: Painter,
): Map<string, DraftStyle> {
  const stacks = [...wantedByStack(sightings, byRoles)].map(([stack, wanted]) => ({
    stack,
    wanted,
    otherwise: lookOf(byRoles.textmate(stack)),
  }));
  const wrong = new Map<ScopeStack, number>();
  for (const { stack, wanted, otherwise } of stacks) {
    for (const [look, weight] of wanted) if (look !== otherwise) addWeight(wrong, stack, weight);
  }
  const lines = linesFor(wrong, original);
  const matcher = new ScopeMatcher(lines);
  const cases = stacks.map(({ stack, wanted, otherwise }) => {
    const levels = openLevels(stack);
    const matches = matcher.candidates(stack).filter(({ at }) => levels.includes(at));
    const leftAlone = (wanted.get(otherwise) ?? 0) * SHADOWING_COST;
    return { wanted, otherwise, leftAlone, contenders: [...new Set(matches.map(({ rule }) => rule))] };
  });
  choose(cases);
  return entriesOf(lines, cases);
}

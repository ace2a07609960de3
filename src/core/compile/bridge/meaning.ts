import { type Detail, partsOf } from '../../roles/details.js';
import { isKindOf, type Meaning } from '../../roles/roles.js';
import type { DetailedKind } from '../../roles/style.js';
import { type ServerTokenName, translate } from '../../roles/translate.js';
import { levelOf, ScopeMatcher, type ScopeRule } from '../../vscode/textmate/scope-matcher.js';
import { type ScopeStack, StackTable, stackOf } from '../../vscode/textmate/scope-stack.js';
import { DETAIL_GROUPS, type DetailRow } from './details.js';
import { BRIDGE } from './index.js';
import { type BridgeRow, isLanguageScope, scopesIn, subjectOf } from './row.js';

/** The bridge's result for a scope stack. */
export interface BridgeMatch {
  row: BridgeRow;
  /** The row's kind, plus the token's detail if it has one. */
  kind: DetailedKind;
  meaning: Meaning;
  /** No scope says what the token is: the role is the language's default for unscoped names, or plain text. */
  isGuess: boolean;
}

/** A placeholder for the grammar's root scope in a synthetic stack. No selector matches it. */
const ROOT = 'root';

/** The smallest stack that a selector matches. */
export const stackMatching = (selector: string): ScopeStack => stackOf([ROOT, ...scopesIn(selector)]);

type DetailRule = Pick<DetailRow, 'detail'> & ScopeRule;

let roleMatcher: ScopeMatcher<BridgeMatch & ScopeRule> | undefined;
let detailMatcher: ScopeMatcher<DetailRule> | undefined;

function bridgeMatcher(): ScopeMatcher<BridgeMatch & ScopeRule> {
  const meanings = new Map<ServerTokenName, Meaning>();
  return new ScopeMatcher(
    BRIDGE.map((row) => {
      const { role, modifiers } = meanings.get(row.kind) ?? translate(row.kind) ?? { role: 'text', modifiers: [] };
      const meaning = meanings.get(row.kind) ?? { role, modifiers };
      meanings.set(row.kind, meaning);
      const isGuess = role === 'text' || row.isGuess === true || isLanguageScope(subjectOf(row.selector));
      return { selectors: [row.selector], foreground: role, font: 0, row, kind: row.kind, meaning, isGuess };
    }),
  );
}

function readRole(stack: ScopeStack): BridgeMatch | undefined {
  roleMatcher ??= bridgeMatcher();
  return roleMatcher.resolve(stack).color?.rule;
}

const contests = new Map<string, ScopeMatcher<DetailRule>>();

/** The row that gave the role competes too, because in the built theme a longer bridge scope beats a detail's scope. */
function readDetail(stack: ScopeStack, { row }: BridgeMatch): Detail | undefined {
  detailMatcher ??= new ScopeMatcher(
    DETAIL_GROUPS.flat().map(({ selector, detail }) => ({ selectors: [selector], foreground: '', detail })),
  );
  const found = detailMatcher.resolve(stack).color;
  if (!found?.rule.detail) return undefined;
  const key = `${row.selector},${found.selector}`;
  const contest = contests.get(key) ?? new ScopeMatcher([{ selectors: [row.selector], foreground: '' }, found.rule]);
  contests.set(key, contest);
  return contest.resolve(stack).color?.rule.detail;
}

const detailedReadings = new Map<string, BridgeMatch>();

function withDetail(reading: BridgeMatch, detail: Detail): BridgeMatch {
  const key = `${detail} ${reading.row.selector}`;
  let detailed = detailedReadings.get(key);
  if (!detailed) {
    const { role, modifier } = partsOf(detail);
    const meaning = { role: isKindOf(reading.meaning.role, role) ? reading.meaning.role : role, modifiers: [modifier] };
    detailed = { row: reading.row, kind: { ...reading.kind, detail }, meaning, isGuess: false };
    detailedReadings.set(key, detailed);
  }
  return detailed;
}

const readings = new StackTable<BridgeMatch>();

/** Reads a stack with the matcher that VS Code will use on the built theme, so that the two cannot disagree. */
export function readScopes(stack: ScopeStack): BridgeMatch | undefined {
  const known = readings.get(stack);
  if (known) return known;
  const reading = readRole(stack);
  if (!reading) return undefined;
  const detail = readDetail(stack, reading);
  const match = detail ? withDetail(reading, detail) : reading;
  readings.set(stack, match);
  return match;
}

/** A detail's row as a row of the bridge, with the role that its scope has when the detail is not styled. */
export function asBridgeRow({ selector, detail }: DetailRow): BridgeRow {
  const reading = readRole(stackMatching(selector));
  if (!reading) throw new RangeError(`the bridge gives no role to "${selector}"`);
  return { selector, kind: (detail ? withDetail(reading, detail) : reading).kind };
}

/** The level of a stack that decides the token's role. */
export function decidingLevel(stack: ScopeStack): ScopeStack {
  return levelOf(readScopes(stack)?.row.selector ?? '', stack);
}

/** What the grammar says a token is, or `undefined` where it says nothing. */
export function meaningOf(stack: ScopeStack): Meaning | undefined {
  const reading = readScopes(stack);
  return reading && !reading.isGuess ? reading.meaning : undefined;
}

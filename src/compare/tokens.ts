import { reportExample } from '../check/report/finding.js';
import { meaningOf } from '../core/compile/bridge/meaning.js';
import { formatLocation } from '../core/input/problem.js';
import { roleLabel } from '../core/roles/roles.js';
import { fromServer, translate } from '../core/roles/translate.js';
import { listed } from '../core/text/wording.js';
import { sameStyle } from '../core/vscode/theme.js';
import { toDescribedStyle } from '../explain/rule-reference.js';
import type { Example } from '../samples/sample.js';
import {
  type Cause,
  type Layer,
  type OldAndNew,
  onBothSides,
  type StyleChange,
  type ThemeDiff,
  type TokenChange,
  type TokenCount,
} from './changes.js';
import type { PairTally } from './evidence.js';
import { causeOfToken, type TokenDifference } from './token-cause.js';
import type { Version } from './version.js';

/** The line that shows a change, as each grammar tokenizes it, and the layer to render it in. */
export interface ExampleLine extends OldAndNew<Example> {
  layer: 'before' | 'after';
}

export interface TokenComparison
  extends Pick<ThemeDiff, 'changedTokens' | 'totalTokens' | 'rescopedTokens' | 'tokens'> {
  exampleLines: Map<StyleChange, ExampleLine>;
}

interface Hit extends TokenDifference {
  tally: PairTally;
  cause: Cause;
}

/** The semantic layer counts only where it changes the TextMate style. */
function differencesOf(versions: OldAndNew<Version>, tally: PairTally): TokenDifference[] {
  const painted = onBothSides((side) => versions[side].painter.paint(tally[side], tally[side].language));
  const before = onBothSides((side) => painted[side].before);
  const after = onBothSides((side) => painted[side].after);
  const hasSemanticEffect = after.old !== before.old || after.new !== before.new;
  const layers: TokenDifference[] = [{ token: tally, style: before, layer: 'textmate' }];
  if (hasSemanticEffect) layers.push({ token: tally, style: after, layer: 'semantic' });
  return layers.filter(({ style }) => !sameStyle(style.old, style.new));
}

function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/** A token that changed in both layers counts once. */
function total(hits: readonly Hit[], field: 'tokens' | 'characters'): number {
  return [...new Set(hits.map(({ tally }) => tally))].reduce((sum, tally) => sum + tally[field], 0);
}

function mostCommonFirst(hits: readonly Hit[], labelOf: (hit: Hit) => string): string[] {
  const counted = groupedBy(hits, labelOf).map((group) => ({
    label: labelOf(group[0]),
    tokens: total(group, 'tokens'),
  }));
  return counted.sort((a, b) => b.tokens - a.tokens).map(({ label }) => label);
}

function roleOf({ token, layer }: Hit): string {
  const { semantic, stack, language } = token.new;
  const serverMeaning = layer === 'semantic' && semantic ? translate(fromServer(semantic, language)) : undefined;
  return roleLabel(serverMeaning ?? meaningOf(stack));
}

function countOf(hits: readonly Hit[]): TokenCount {
  const layers: Layer[] = ['textmate', 'semantic'];
  return {
    tokens: total(hits, 'tokens'),
    characters: total(hits, 'characters'),
    layers: layers.filter((layer) => hits.some((hit) => hit.layer === layer)),
    roles: mostCommonFirst(hits, roleOf),
    languages: mostCommonFirst(hits, ({ token }) => token.new.language),
  };
}

/** Picks the best example: a word shows a colour better than a quote or a bracket. */
function bestExample(hits: readonly [Hit, ...Hit[]]): Hit {
  const clarity = ({ tally }: Hit): number => tally.tokens * Math.min(tally.example.new.length, 6) ** 2;
  return hits.reduce((best, hit) => (clarity(hit) > clarity(best) ? hit : best));
}

function styleChange(hits: readonly [Hit, ...Hit[]], exampleLines: TokenComparison['exampleLines']): StyleChange {
  const { style, tally, layer } = bestExample(hits);
  const change = {
    ...onBothSides((side) => toDescribedStyle(style[side])),
    ...countOf(hits),
    example: reportExample(tally.example.new),
  };
  exampleLines.set(change, { ...tally.example, layer: layer === 'semantic' ? 'after' : 'before' });
  return change;
}

const byTokenCount = (a: TokenCount, b: TokenCount): number => b.tokens - a.tokens;

function tokenChange(hits: readonly [Hit, ...Hit[]], exampleLines: TokenComparison['exampleLines']): TokenChange {
  const byStyle = groupedBy(
    hits,
    ({ style }) => `${style.old.color} ${style.old.font} ${style.new.color} ${style.new.font}`,
  );
  return {
    cause: { ...hits[0].cause, name: listed(mostCommonFirst(hits, ({ cause }) => cause.name)) },
    ...countOf(hits),
    styles: byStyle.map((group) => styleChange(group, exampleLines)).sort(byTokenCount),
  };
}

/** All the selectors of one rule count as one cause. */
function causeKey({ cause: { kind, name, action, location } }: Hit): string {
  return `${kind} ${action} ${kind === 'rule' && location ? formatLocation(location) : name}`;
}

export function compareTokens(versions: OldAndNew<Version>, tallies: readonly PairTally[]): TokenComparison {
  const hits: Hit[] = [];
  let [totalTokens, rescopedTokens] = [0, 0];
  for (const tally of tallies) {
    const differences = differencesOf(versions, tally);
    hits.push(...differences.map((each) => ({ ...each, tally, cause: causeOfToken(versions, each) })));
    totalTokens += tally.tokens;
    if (differences.length === 0 && tally.old.stack !== tally.new.stack) rescopedTokens += tally.tokens;
  }
  const exampleLines = new Map<StyleChange, ExampleLine>();
  const tokens = groupedBy(hits, causeKey).map((group) => tokenChange(group, exampleLines));
  return {
    changedTokens: total(hits, 'tokens'),
    totalTokens,
    rescopedTokens,
    tokens: tokens.sort(byTokenCount),
    exampleLines,
  };
}

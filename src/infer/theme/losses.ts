import { readScopes } from '../../core/compile/bridge/meaning.js';
import type { Location } from '../../core/input/problem.js';
import { fromServer, translate } from '../../core/roles/translate.js';
import { sameStyle } from '../../core/vscode/theme.js';
import { type DescribedStyle, toDescribedStyle } from '../../explain/rule-reference.js';
import type { Tally } from '../../samples/sample.js';
import { finalStyle, stackFor, winnersOn, writtenSelectors } from './evidence.js';
import { changedKeys, type OriginalAndRebuilt } from './preserved.js';
import type { ClassifiedKeys, DropReason } from './workbench-keys.js';

/** Sample tokens of one role that changed from one style to another. */
export interface LostStyle {
  kind: 'style';
  role: string;
  languages: string[];
  tokens: number;
  was: DescribedStyle;
  now: DescribedStyle;
  /** The text of one of the tokens. */
  example: string;
}

/** The theme's selectors that win on no sample token. Their scopes now take their role's style. */
interface LostSelectors {
  kind: 'selectors';
  selectors: string[];
}

/** Workbench keys that were left out, because VS Code ignores or misreads them. */
interface LostKeys {
  kind: 'keys';
  reason: DropReason;
  keys: string[];
}

/** Workbench keys that a short palette does not list, and whose derived colour is not the original's. */
interface LostColors {
  kind: 'derived';
  keys: string[];
}

/** Semantic rules that an included file also has, and whose ties with other rules may now end differently. */
interface LostOrder {
  kind: 'order';
  selectors: string[];
}

/** A mistake that stops VS Code from loading the original. The palette leaves the mistake out, so its theme loads. */
interface LostFailure {
  kind: 'failure';
  message: string;
  location: Location;
}

export type Loss = LostStyle | LostSelectors | LostKeys | LostColors | LostOrder | LostFailure;

function roleOf({ stack, semantic, language }: Tally): string {
  const meaning = (semantic && translate(fromServer(semantic, language))) ?? readScopes(stack)?.meaning;
  return meaning?.role ?? 'text';
}

function lostStyles({ original, rebuilt, corpus }: OriginalAndRebuilt): LostStyle[] {
  const losses = new Map<string, LostStyle>();
  // The most common first, so that they give the example and the first language.
  for (const tally of corpus.tallies.toSorted((a, b) => b.tokens - a.tokens)) {
    const [before, after] = [finalStyle(original, tally), finalStyle(rebuilt, tally)];
    if (sameStyle(before, after)) continue;
    const [role, was, now] = [roleOf(tally), toDescribedStyle(before), toDescribedStyle(after)];
    const { source, column, length } = tally.example;
    const example = source.text.slice(column - 1, column - 1 + length).trim();
    const key = JSON.stringify([role, was, now]);
    const loss = losses.get(key) ?? { kind: 'style', role, languages: [], tokens: 0, was, now, example };
    loss.tokens += tally.tokens;
    if (!loss.languages.includes(tally.language)) loss.languages.push(tally.language);
    losses.set(key, loss);
  }
  return [...losses.values()].sort((a, b) => b.tokens - a.tokens);
}

function lostSelectors({ original, rebuilt, corpus }: OriginalAndRebuilt): LostSelectors[] {
  const seen = new Set(corpus.tallies.flatMap(({ stack }) => winnersOn(original, stack)));
  const selectors = [...writtenSelectors(original.theme)].filter((selector) => {
    const stack = stackFor(selector);
    const works = !seen.has(selector) && winnersOn(original, stack).includes(selector);
    return works && !sameStyle(original.textmate(stack), rebuilt.textmate(stack));
  });
  return selectors.length > 0 ? [{ kind: 'selectors', selectors }] : [];
}

function lostKeys({ dropped }: ClassifiedKeys): LostKeys[] {
  const keysFor = (reason: DropReason): string[] => [...dropped.keys()].filter((key) => dropped.get(key) === reason);
  return [...new Set(dropped.values())].map((reason) => ({ kind: 'keys', reason, keys: keysFor(reason) }));
}

/** What the palette does not reproduce: styles (the most common first), then selectors, then workbench keys. */
export function listLosses(comparison: OriginalAndRebuilt): Loss[] {
  const keys = changedKeys(comparison);
  const derived: LostColors[] = keys.length > 0 ? [{ kind: 'derived', keys }] : [];
  return [...lostStyles(comparison), ...lostSelectors(comparison), ...derived, ...lostKeys(comparison.keys)];
}

/** What rules would do to the samples, if they were added to a theme. */

import { subjectOf } from '../../../core/compile/bridge/row.js';
import { intersection } from '../../../core/compile/scope-overrides.js';
import { Painter } from '../../../core/vscode/painter.js';
import { prefixesOf } from '../../../core/vscode/textmate/probe-matcher.js';
import { levelOf } from '../../../core/vscode/textmate/scope-matcher.js';
import { type ScopeStack, scopeStartsWith, scopesOf } from '../../../core/vscode/textmate/scope-stack.js';
import { type Style, sameStyle, type Theme, usesRoles } from '../../../core/vscode/theme.js';
import type { Corpus } from '../../../samples/sample.js';
import type { CheckContext, PaintedTally } from '../../context.js';
import { themeStart } from '../../workbench-cause.js';

/** One selector of a new TextMate rule. It leaves the colour or the font alone if it has none. */
export interface AddedSelector extends Partial<Style> {
  selector: string;
}

/** A tally as it is, and its styles once the selectors are added. */
export interface TriedTally {
  old: PaintedTally;
  before: Style;
  after: Style;
}

/** The tallies of a corpus by each dotted prefix of each of their scopes. It is the same for every theme. */
const indexes = new WeakMap<Corpus, Map<string, Set<number>>>();

function namesIn(stack: ScopeStack): string[] {
  return scopesOf(stack).flatMap(prefixesOf);
}

function indexOf(corpus: Corpus): Map<string, Set<number>> {
  let index = indexes.get(corpus);
  if (index) return index;
  index = new Map();
  for (const [place, { stack }] of corpus.tallies.entries()) {
    for (const name of namesIn(stack)) index.set(name, (index.get(name) ?? new Set<number>()).add(place));
  }
  indexes.set(corpus, index);
  return index;
}

/** The tallies that a selector matches, at their own scope or at an outer scope. */
export function reachOf({ corpus, painted }: CheckContext, selector: string): PaintedTally[] {
  return [...(indexOf(corpus).get(subjectOf(selector)) ?? [])]
    .flatMap((place) => painted[place] ?? [])
    .filter(({ tally }) => levelOf(selector, tally.stack).parent);
}

/** In a palette, an entry of `scopes` also takes over each longer selector of the roles that it covers. */
function asBuilt(theme: Theme, selector: string): string[] {
  if (!usesRoles(theme)) return [selector];
  const covered = theme.tokenRules
    .flatMap(({ selectors }) => selectors)
    .filter((other) => scopeStartsWith(subjectOf(other), subjectOf(selector)));
  return [selector, ...covered.flatMap((other) => intersection(selector, other) ?? [])];
}

/** Paints these tallies again. The semantic layer stays, since no fallback scope matches a selector with a language. */
export function tryOut(
  context: CheckContext,
  added: readonly AddedSelector[],
  tallies: readonly PaintedTally[],
): TriedTally[] {
  const { theme } = context;
  const rules = added.map(({ selector, color, font }) => ({
    selectors: asBuilt(theme, selector),
    foreground: color,
    font,
    location: themeStart(context),
  }));
  const painter = new Painter({ ...theme, tokenRules: [...theme.tokenRules, ...rules] });
  return tallies.map((old) => {
    const { stack, semantic, language } = old.tally;
    const before = painter.textmate(stack);
    const isServed = semantic && theme.semanticHighlighting;
    return { old, before, after: isServed ? context.painter.semantic(before, semantic, language) : before };
  });
}

/**
 * Whether the tokens look as they did once the server has answered. A sample with no recording does not count: there
 * the selector can match only embedded code of its own language, such as the script of a Vue file.
 */
export const keepsFinalLook = (tried: readonly TriedTally[]): boolean =>
  tried.every(({ old, after }) => !old.tally.server || sameStyle(old.after, after));

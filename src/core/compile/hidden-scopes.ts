import { groupBy } from '../lists.js';
import type { Palette } from '../palette/palette.js';
import { LEVELS } from '../roles/details.js';
import { formatMeaning } from '../roles/roles.js';
import { ScopeMatcher } from '../vscode/textmate/scope-matcher.js';
import { type ScopeStack, scopeStartsWith } from '../vscode/textmate/scope-stack.js';
import type { LoadNote, ScopeOverride } from '../vscode/theme.js';
import { markdownHeading } from './bridge/details.js';
import { BRIDGE } from './bridge/index.js';
import { decidingLevel, meaningOf, stackMatching } from './bridge/meaning.js';
import { isLanguageScope, subjectOf } from './bridge/row.js';

/** Text that a selector of `scopes` matches. */
interface MatchedText {
  selector: string;
  stack: ScopeStack;
  /** A role styles a scope inside the matched scope, and so hides the selector's style. */
  isHidden: boolean;
  /** An entry of `scopes` wins on this text. It may be an entry other than this selector's. */
  isOverridden: boolean;
}

/** This scope has a role, but in Markdown the text of a heading lies in an inner scope. */
const ANY_HEADING = 'markup.heading';

/** No sample has a heading of every level. */
const HEADINGS = LEVELS.map(
  (level) => `markup.heading.markdown ${markdownHeading(level)} entity.name.section.markdown`,
);

function isInside(inner: ScopeStack, outer: ScopeStack): boolean {
  for (let level = inner.parent; level; level = level.parent) if (level === outer) return true;
  return false;
}

function matchesOn(stack: ScopeStack, authors: ScopeMatcher<ScopeOverride>): MatchedText[] {
  const candidates = authors.candidates(stack);
  if (candidates.length === 0) return [];
  const decided = decidingLevel(stack);
  const isOverridden = candidates.some(({ at }) => !isInside(decided, at));
  // The quotes and brackets inside a scope are not the text that an author means.
  const meant = scopeStartsWith(stack.scope, 'punctuation') ? candidates.filter(({ at }) => at === stack) : candidates;
  return meant.map(({ selector, at }) => ({ selector, stack, isHidden: isInside(decided, at), isOverridden }));
}

/** The matches that prove that a selector has no effect. Empty if the selector has an effect. */
function hiddenMatches(selector: string, matches: readonly MatchedText[]): readonly MatchedText[] {
  const role = meaningOf(stackMatching(selector))?.role;
  // `markup.heading` is meant for headings, though it also reaches a few words of other roles.
  const ofRole = role ? matches.filter(({ stack }) => meaningOf(stack)?.role === role) : [];
  const meant = ofRole.length > 0 ? ofRole : matches;
  return meant.some(({ isHidden, isOverridden }) => !isHidden || isOverridden) ? [] : meant;
}

/** Whether a selector reaches text in some code, even if no sample shows it: it covers a scope that has a role. */
function worksElsewhere(selector: string): boolean {
  const subject = subjectOf(selector);
  if (subject === ANY_HEADING) return false;
  // A language's scope is how an author reaches the text that has no other scope.
  return isLanguageScope(subject) || BRIDGE.some((row) => scopeStartsWith(subjectOf(row.selector), subject));
}

/**
 * The selectors to judge. If the palette styles the `heading` role, `markup.heading` is left out, because the author
 * then means it for other markup.
 */
export function scopeOverridesOf({ scopes, tokens, derive }: Palette): ScopeOverride[] {
  const stylesHeadings = tokens.some(({ selector }) => selector.type === 'heading');
  return (derive.tokens ? scopes : []).map(({ selectors, location }) => ({
    selectors: selectors.filter((selector) => !(stylesHeadings && selector === ANY_HEADING)),
    location,
  }));
}

const MOST_SUGGESTED = 3;

function fixFor(selector: string, hidden: readonly MatchedText[]): string {
  const inner = [...new Set(hidden.map(({ stack }) => decidingLevel(stack).scope))];
  const written = inner.slice(0, MOST_SUGGESTED).map((scope) => `${selector} ${scope}`);
  const more = inner.length > MOST_SUGGESTED ? ', and likewise for the other scopes inside it' : '';
  const [meaning, ...others] = new Set(hidden.flatMap(({ stack }) => meaningOf(stack) ?? []));
  const role = meaning && others.length === 0 ? `, or style "${formatMeaning(meaning)}" under "tokens"` : '';
  return `Write "${written.join(', ')}"${more}${role}.`;
}

/**
 * A note for each selector of `scopes` whose text all lies in inner scopes, where the roles win. `sampled` are stacks
 * of real code, the commonest first. Without them, only Markdown's headings are judged.
 */
export function hiddenScopeNotes(overrides: readonly ScopeOverride[], sampled: readonly ScopeStack[] = []): LoadNote[] {
  if (overrides.length === 0) return [];
  const authors = new ScopeMatcher(overrides);
  const matches = [...sampled, ...HEADINGS.map(stackMatching)].flatMap((stack) => matchesOn(stack, authors));
  const bySelector = groupBy(matches, ({ selector }) => selector);

  return overrides.flatMap(({ selectors, location }) =>
    selectors.flatMap((selector) => {
      const hidden = hiddenMatches(selector, bySelector.get(selector) ?? []);
      const [first] = hidden;
      if (!first || worksElsewhere(selector)) return [];
      const { scope } = decidingLevel(first.stack);
      const role = meaningOf(first.stack)?.role ?? 'text';
      const message = `"${selector}" does not change the text in it: the inner scope "${scope}" has the role ${role}, which wins.`;
      return { kind: 'hidden-scope', subject: selector, message, fix: fixFor(selector, hidden), location };
    }),
  );
}

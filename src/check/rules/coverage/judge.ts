import { selects } from '../../../core/palette/thresholds.js';
import { isKindOf, type Meaning, ROLE_NAMES, type Role } from '../../../core/roles/roles.js';
import { type ScopeStack, StackTable, stackOf } from '../../../core/vscode/textmate/scope-stack.js';
import type { Style } from '../../../core/vscode/theme.js';
import type { CheckContext, PaintedTally } from '../../context.js';
import { isName, stringAround } from '../distinct/interpolation.js';
import {
  isAtypical,
  isDelimiter,
  type PaintStage,
  type StyleComparer,
  styleComparer,
  TokenSet,
} from '../distinct/usual-styles.js';

/** What a token that is not covered looks like: plain text, nearly everything, the string around it, or its value. */
export type Lookalike = 'text' | 'everything' | 'string' | 'value';

/** Two verdicts do not count: `optional` tokens need no style, and `plain` tokens have a role in `check.plain`. */
export type CoverageVerdict = 'covered' | 'optional' | 'plain' | Lookalike;

/**
 * The OKLab distance under which two text colours cannot be told apart. No setting changes it, so figures are
 * comparable.
 */
const ALIKE = 0.04;

const MAIN_ROLES: readonly Role[] = ['comment', 'keyword', 'string', 'number', 'function', 'type'];
const NAME_ROLES: readonly Role[] = ['variable', 'function', 'type'];
const OPTIONAL_ROLES: readonly Role[] = ['variable', 'operator', 'punctuation', 'argument'];
/** Kinds of variable that good themes do style, because each is the name of a value next to it. */
const LABELS_OF_VALUES: readonly Role[] = ['key', 'attribute'];

const MAY_BE_PLAIN: ReadonlySet<Role> = new Set(
  ROLE_NAMES.filter(
    (role) => !LABELS_OF_VALUES.includes(role) && OPTIONAL_ROLES.some((optional) => isKindOf(role, optional)),
  ),
);

/** Roles that many good themes leave as plain text. */
export function isOptional(role: Role): boolean {
  return role === 'text' || MAY_BE_PLAIN.has(role);
}

/** What a token is in one layer. It does not depend on whether the theme uses the server's tokens. */
export function meaningIn({ tally, meaning, serverMeaning }: PaintedTally, layer: PaintStage): Meaning | undefined {
  if (layer === 'before' || !tally.semantic || serverMeaning?.role === 'unresolved') return meaning;
  // An extension's own type, with no supertype, is a name of some kind.
  return serverMeaning ?? meaning ?? { role: 'variable', modifiers: [] };
}

/** The scopes of the file's language and of the languages embedded in it, with nothing between them. */
const languageStacks = new StackTable<ScopeStack>();

function languageStackOf(stack: ScopeStack): ScopeStack {
  if (!stack.parent) return stack;
  const known = languageStacks.get(stack);
  if (known) return known;
  const found = /^(source|text)\./.test(stack.scope) ? stackOf([stack.scope]) : languageStackOf(stack.parent);
  languageStacks.set(stack, found);
  return found;
}

/** Styles that say nothing about a token, because nearly every main role has them, or every kind of name has them. */
function catchAllStyles(usual: (role: Role) => Style | undefined, alike: StyleComparer): Style[] {
  const sharedBy = (roles: readonly Role[], exceptions: number): Style[] => {
    const styles = roles.flatMap((role) => usual(role) ?? []);
    const needed = Math.max(3, styles.length - exceptions);
    return styles.filter((style) => styles.filter((other) => alike(style, other)).length >= needed);
  };
  return [...sharedBy(MAIN_ROLES, 1), ...sharedBy(NAME_ROLES, 0)];
}

export type Judge = (token: PaintedTally, meaning: Meaning) => CoverageVerdict;

/** Judges the tokens of one layer by the styles on screen alone, never by the rules that gave them. */
export function coverageJudge(context: CheckContext, tokens: readonly PaintedTally[], layer: PaintStage): Judge {
  const alike = styleComparer(context, ALIKE);
  const stringTexts = new Map<ScopeStack, Style>();
  const outsideStrings: PaintedTally[] = [];
  for (const token of tokens) {
    const { stack } = token.tally;
    const isString = meaningIn(token, layer)?.role === 'string';
    if (isString) stringTexts.set(stack, token[layer]);
    if (isString || !stringAround(stack)) outsideStrings.push(token);
  }
  const usual = new TokenSet(outsideStrings).usualStyleFinder(layer);
  const catchAlls = catchAllStyles(usual, alike);

  function hasStyleOfItsString(token: PaintedTally, meaning: Meaning): boolean {
    const { tally, [layer]: style } = token;
    const { role, modifiers } = meaning;
    const string = stringAround(tally.stack);
    if (!string || isKindOf(role, 'string') || role === 'key' || modifiers.includes('documentation')) return false;
    if (isDelimiter(tally) && role !== 'punctuation' && role !== 'formatSpecifier') return false;
    if (!alike(style, stringTexts.get(string) ?? usual('string', tally.language))) return false;
    // A name or an escape in the string's style looks like the string's text. Other code passes if its role has this
    // style everywhere, because that is the author's choice.
    return isName(meaning) || isKindOf(role, 'escapeSequence') || !alike(style, usual(role, tally.language));
  }

  return (token, meaning) => {
    const { tally, [layer]: style } = token;
    const { role } = meaning;
    const needsNoStyle = isOptional(role) || isDelimiter(tally);
    // Most tokens are these, and only a string around them can make them a gap.
    if (needsNoStyle && role !== 'formatSpecifier' && !stringAround(tally.stack)) return 'optional';
    if (alike(style, context.painter.textmate(languageStackOf(tally.stack)))) {
      if (needsNoStyle) return 'optional';
      return context.plainRoles.some((selector) => selects(selector, meaning)) ? 'plain' : 'text';
    }
    if (hasStyleOfItsString(token, meaning)) return 'string';
    if (catchAlls.some((catchAll) => alike(style, catchAll))) return needsNoStyle ? 'optional' : 'everything';
    // The `${` of an interpolation is punctuation with a job: to differ from its string.
    if (needsNoStyle && role !== 'formatSpecifier') return 'optional';
    const isLikeValue = role === 'key' && !isAtypical(meaning, tally) && alike(style, usual('string', tally.language));
    return isLikeValue ? 'value' : 'covered';
  };
}

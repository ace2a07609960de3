import { groupBy } from '../../../core/lists.js';
import { selects } from '../../../core/palette/thresholds.js';
import { isKindOf, type Meaning, type Role } from '../../../core/roles/roles.js';
import { listed } from '../../../core/text/wording.js';
import { type ScopeStack, scopeStartsWith } from '../../../core/vscode/textmate/scope-stack.js';
import { FONT_BITS, type FontFlag, rulesBlockOf, type Style } from '../../../core/vscode/theme.js';
import type { Tally } from '../../../samples/sample.js';
import type { CheckContext, PaintedTally } from '../../context.js';
import type { Fault } from '../../finding.js';
import { isName } from './interpolation.js';
import { allTokensOf, isDelimiter, type PaintStage, type StyleComparer, styleComparer } from './usual-styles.js';

/** What a row of `CONFUSABLES` can find out about the other tokens on screen. */
interface Screen {
  context: CheckContext;
  usual(role: Role, language: string): Style | undefined;
  same: StyleComparer;
  symbolStyles(): Style[];
}

/** One way in which a style can mislead. */
interface Confusable {
  /** What the token is, and what it looks like. Together they are the fault's subject. */
  is: string;
  looks: string;
  matches(token: PaintedTally, style: Style, screen: Screen): boolean;
  /** What the token should have. */
  needs: string;
  /** Where the fault comes from: the rule that gives the colour, or the font. */
  source: 'colorFrom' | 'fontFrom';
  /** The selector to fix, where it is not the token's own scope. */
  selector?: string;
  cause?: string;
}

/** Under this OKLab distance, two colours are the same colour to a reader. */
const SAME_COLOR = 0.02;
const GOOD_SHARE = 0.05;

const CODE_ROLES: readonly Role[] = ['keyword', 'string', 'number', 'type', 'function', 'variable'];
/** Themes dim these roles on purpose: they are prose, or notes to a compiler. */
const DIMMED_ROLES: readonly Role[] = ['heading', 'link', 'code', 'label', 'preprocessor', 'decorator'];
/** `distinct/roles` reports these roles if their usual style is that of comments. */
const COMPARED_WITH_COMMENTS: readonly Role[] = ['variable', 'string', 'keyword'];

function levelIn(stack: ScopeStack | undefined, prefix: string): ScopeStack | undefined {
  let level = stack;
  while (level && !scopeStartsWith(level.scope, prefix)) level = level.parent;
  return level;
}

function isCode(token: PaintedTally): token is PaintedTally & { meaning: Meaning } {
  const { meaning, tally } = token;
  if (!meaning || meaning.modifiers.includes('documentation') || DIMMED_ROLES.includes(meaning.role)) return false;
  if (levelIn(tally.stack, 'comment') || levelIn(tally.stack, 'meta.diff')) return false;
  return CODE_ROLES.some((role) => isKindOf(meaning.role, role));
}

const hasFont = ({ font }: Style, flag: FontFlag): boolean => (font & FONT_BITS[flag]) !== 0;

const isSigil = (tally: Tally): boolean =>
  isDelimiter(tally) && tally.stack.scope.startsWith('punctuation.definition.variable');

/** The styles that are common among the punctuation, operators and quotes outside comments. */
function symbolStyles(painted: readonly PaintedTally[]): Style[] {
  const symbols = painted.filter(
    ({ tally, meaning }) =>
      meaning &&
      (meaning.role === 'operator' || isDelimiter(tally)) &&
      !isSigil(tally) &&
      !levelIn(tally.stack, 'comment'),
  );
  return [...groupBy(symbols, ({ before }) => `${before.color} ${before.font}`).values()]
    .filter((tokens) => tokens.length >= GOOD_SHARE * symbols.length)
    .map(([{ before }]) => before);
}

function isCodeLikeComment(token: PaintedTally, style: Style, screen: Screen): boolean {
  const { context, usual, same } = screen;
  const { tally } = token;
  const comment = usual('comment', tally.language);
  // One character is too short to show its font.
  const seen = comment && isSigil(tally) ? { color: style.color, font: comment.font } : style;
  if (!comment || !same(seen, comment) || !isCode(token)) return false;
  // If comments have no colour of their own, coverage reports that.
  if (same({ color: comment.color, font: context.painter.plain.font }, context.painter.plain)) return false;
  const { role } = token.meaning;
  if (COMPARED_WITH_COMMENTS.includes(role) && same(style, usual(role, tally.language))) return false;
  // Quotes are often dimmed, but a `$` is part of its name.
  if (isDelimiter(tally) && !isSigil(tally)) return false;
  if (isName(token.meaning) && !isSigil(tally)) return true;
  // Many themes dim their punctuation on purpose, and with it a `$`, an `or` or a string's prefix.
  return !screen.symbolStyles().some((symbol) => same(style, symbol));
}

/**
 * A theme may mark bold or italic prose with a colour instead of the font. But bold must not be italic, or the reverse.
 */
function lacksFont(role: Role, flag: FontFlag, otherFlag: FontFlag): Confusable['matches'] {
  return ({ meaning, tally }, style, { context, same }) => {
    if (meaning?.role !== role || hasFont(style, flag) || isDelimiter(tally)) return false;
    if (context.plainRoles.some((selector) => selects(selector, meaning))) return false;
    const around = levelIn(tally.stack, `markup.${flag}`)?.parent;
    const aroundStyle = around && context.painter.textmate(around);
    return (
      aroundStyle !== undefined &&
      (same(style, aroundStyle) || (hasFont(style, otherFlag) && !hasFont(aroundStyle, otherFlag)))
    );
  };
}

const CONFUSABLES: readonly Confusable[] = [
  {
    is: 'Code',
    looks: 'looks like a comment',
    matches: isCodeLikeComment,
    needs: 'a colour that comments do not have',
    source: 'colorFrom',
  },
  {
    is: 'Code',
    looks: 'is struck out, as if deprecated',
    matches: (token, style) =>
      hasFont(style, 'strikethrough') &&
      isCode(token) &&
      ![token.meaning, token.serverMeaning].some((meaning) => meaning?.modifiers.includes('deprecated')) &&
      !levelIn(token.tally.stack, 'markup.strikethrough') &&
      !levelIn(token.tally.stack, 'invalid'),
    needs: 'a font without "strikethrough"',
    source: 'fontFrom',
  },
  {
    is: 'Struck-out prose',
    looks: 'is not struck out',
    matches: ({ tally }, style) =>
      tally.stack.scope.startsWith('markup.strikethrough') && !hasFont(style, 'strikethrough'),
    needs: 'the font "strikethrough"',
    source: 'fontFrom',
    selector: 'markup.strikethrough',
    cause: 'prose fonts',
  },
  {
    is: 'Bold prose',
    looks: 'is not bold',
    matches: lacksFont('strong', 'bold', 'italic'),
    needs: 'the font "bold"',
    source: 'fontFrom',
    selector: 'markup.bold',
    cause: 'prose fonts',
  },
  {
    is: 'Emphasised prose',
    looks: 'is not italic',
    matches: lacksFont('emphasis', 'italic', 'bold'),
    needs: 'the font "italic"',
    source: 'fontFrom',
    selector: 'markup.italic',
    cause: 'prose fonts',
  },
];

interface MisleadingToken {
  token: PaintedTally;
  layer: PaintStage;
}

function faultOf(
  context: CheckContext,
  confusable: Confusable,
  matches: readonly [MisleadingToken, ...MisleadingToken[]],
): Fault {
  const { is, looks, needs, selector, cause } = confusable;
  const { token, layer } = matches.reduce((a, b) => (b.token.tally.tokens > a.token.tally.tokens ? b : a));
  const { tally, [layer]: style } = token;
  const languages = [...new Set(matches.map((match) => match.token.tally.language))];
  const nameOf = ({ token: { tally }, layer }: MisleadingToken): string =>
    `"${selector ?? (layer === 'after' ? tally.semantic?.type : tally.stack.scope)}"`;
  const names = listed([...new Set([{ token, layer }, ...matches].map(nameOf))]);
  // Where one selector styles many scopes, the fix is to change that selector.
  const selectorOf = ({ token, layer }: MisleadingToken): string | undefined => {
    const from = token[layer][confusable.source];
    return from?.layer === 'textmate' ? from.selector : undefined;
  };
  const [shared, ...otherSelectors] = new Set(matches.map(selectorOf));
  const isBySelector = shared && otherSelectors.length === 0 && new Set(matches.map(nameOf)).size > 1;
  const place = rulesBlockOf(context.theme, layer === 'after' ? 'semanticTokenColors' : 'tokenColors');
  const source = style[confusable.source];
  return {
    rule: 'distinct/misleading',
    severity: 'warning',
    subject: `${is.toLowerCase()} ${looks}`,
    cause,
    message: `${is} ${looks} in ${listed(languages)}${selector ? '' : `: ${names}`}.`,
    fix: `Give ${isBySelector ? `"${shared}"` : names} ${needs}, under "${place}".`,
    location: source?.rule.location ?? { file: context.theme.file, line: 1, column: 1 },
    color: style.color,
    roles: [...new Set(matches.map((match) => match.token.meaning?.role ?? 'text'))],
    language: languages.length === 1 ? tally.language : undefined,
    tokens: matches.reduce((sum, match) => sum + match.token.tally.tokens, 0),
    example: tally.example,
  };
}

/** Tokens with the style of something that they are not: one fault per row of `CONFUSABLES`. */
export function misleadingStyles(context: CheckContext): Fault[] {
  const { painted } = context;
  const same = styleComparer(context, SAME_COLOR);
  let symbols: Style[] | undefined;
  const screenOf = (layer: PaintStage): Screen => ({
    context,
    same,
    usual: allTokensOf(context).usualStyleFinder(layer),
    symbolStyles: () => (symbols ??= symbolStyles(painted)),
  });
  const [before, after] = [screenOf('before'), screenOf('after')];
  const restyled = painted
    .filter((token) => token.after !== token.before)
    .map(({ tally, meaning, serverMeaning, before, after }) => ({
      tally,
      meaning: serverMeaning ?? meaning,
      serverMeaning,
      before,
      after,
    }));
  return CONFUSABLES.flatMap((confusable) => {
    const { matches } = confusable;
    const early = painted.filter((token) => matches(token, token.before, before));
    const known = new Set(early.map(({ tally }) => tally));
    const late = restyled.filter((token) => matches(token, token.after, after) && !known.has(token.tally));
    const [first, ...rest] = [
      ...early.map((token): MisleadingToken => ({ token, layer: 'before' })),
      ...late.map((token): MisleadingToken => ({ token, layer: 'after' })),
    ];
    return first ? faultOf(context, confusable, [first, ...rest]) : [];
  });
}

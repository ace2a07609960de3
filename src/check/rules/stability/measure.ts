import { readScopes } from '../../../core/compile/bridge/meaning.js';
import { isKindOf, type Meaning, type Role, roleLabel } from '../../../core/roles/roles.js';
import { fromServer, translate } from '../../../core/roles/translate.js';
import type { Painter } from '../../../core/vscode/painter.js';
import { semanticToken } from '../../../core/vscode/semantic/selector.js';
import { fontStyleOf, type SemanticToken, type Style, sameStyle } from '../../../core/vscode/theme.js';
import type { TokenSource } from '../../../samples/sample.js';
import type { CheckContext, PaintedTally } from '../../context.js';
import { percent } from '../../percent.js';

/**
 * Why a token changes style when the server answers. `avoidable`: the theme's two layers disagree on the same thing.
 * `unforeseen`: the server knows what the grammar cannot. `flattened`: the server knows less than the grammar.
 */
export type ShiftCause = 'avoidable' | 'unforeseen' | 'flattened';

export interface Shift extends PaintedTally {
  cause: ShiftCause;
}

export interface LanguageStability {
  id: string;
  server: TokenSource;
  /** The percentage of names that keep their colour and font. Keywords, literals and punctuation are not names. */
  steady: number;
  names: number;
  shifts: Shift[];
}

export const textOf = ({ tally: { example } }: Shift): string =>
  example.source.text.slice(example.column - 1, example.column - 1 + Math.min(30, example.length)).trim();

export const styleText = ({ color, font }: Style): string => `${color} ${fontStyleOf(font)}`.trim();

/** The subject of the fault that a shift belongs to: its role, and the two styles that it moves between. */
export const subjectOfShift = ({ meaning, serverMeaning, before, after }: Shift): string =>
  `${roleLabel(meaning ?? serverMeaning)}: ${styleText(before)} to ${styleText(after)}`;

const LEXICAL_ROLES: readonly Role[] = ['comment', 'keyword', 'operator', 'punctuation', 'string', 'escapeSequence'];

export function isName(meaning: Meaning | undefined): boolean {
  if (!meaning || meaning.role === 'selfKeyword') return true;
  return (
    meaning.role !== 'number' &&
    meaning.role !== 'boolean' &&
    !LEXICAL_ROLES.some((role) => isKindOf(meaning.role, role))
  );
}

/** Roles that servers such as C#'s send as a plain `keyword`. */
const KEYWORD_LIKE: readonly Role[] = ['boolean', 'null', 'builtinType'];

function isFlattened(grammar: Meaning, server: Meaning): boolean {
  if (grammar.role === server.role) return false;
  if (isKindOf(server.role, 'string') || server.role === 'comment') return true;
  if (server.role === 'keyword' && KEYWORD_LIKE.includes(grammar.role)) return true;
  // For a name, the server is more reliable than the grammar, even if the server's role is more general.
  return ['keyword', 'constant', 'number'].includes(server.role) && isKindOf(grammar.role, server.role);
}

function causeOf(
  { tally, serverMeaning, before, after }: PaintedTally,
  token: SemanticToken,
  painter: Painter,
): ShiftCause {
  const { language } = tally;
  const reading = readScopes(tally.stack);
  if (!reading || !serverMeaning) return 'unforeseen';
  const { meaning: grammar, row } = reading;
  if (isFlattened(grammar, serverMeaning)) return 'flattened';
  const isUnsure =
    row.isLikely || (reading.isGuess && (grammar.role !== 'variable' || serverMeaning.role !== 'variable'));
  if (isUnsure || !isKindOf(serverMeaning.role, grammar.role)) return 'unforeseen';

  // Would the token still change if the server sent exactly the grammar's meaning?
  const spelling = translate(fromServer(token, language))?.spelling;
  const isSpelledAlike = grammar.role === serverMeaning.role && row.kind.type === grammar.role;
  const asGrammarSays = isSpelledAlike
    ? semanticToken(token.type, [...grammar.modifiers, ...(spelling?.modifiers ?? [])])
    : semanticToken(row.kind.type, row.kind.modifiers);
  return sameStyle(painter.semantic(before, asGrammarSays, language), after) ? 'avoidable' : 'unforeseen';
}

function measure({ theme, corpus, painted, painter }: CheckContext): LanguageStability[] {
  if (!theme.semanticHighlighting) return [];
  const languages = new Map<string, Omit<LanguageStability, 'steady'> & { kept: number }>();
  for (const { id, server } of corpus.languages)
    if (server) languages.set(id, { id, server, names: 0, kept: 0, shifts: [] });
  for (const each of painted) {
    const { semantic, language: id, tokens } = each.tally;
    const language = semantic && languages.get(id);
    // Code in a doc comment is a comment to the grammar by design.
    if (!language || semantic.modifiers.includes('injected')) continue;
    const isSteady = sameStyle(each.before, each.after);
    if (!isSteady) language.shifts.push({ cause: causeOf(each, semantic, painter), ...each });
    if (!isName(each.serverMeaning)) continue;
    language.names += tokens;
    if (isSteady) language.kept += tokens;
  }
  return [...languages.values()].map(({ kept, shifts, ...language }) => ({
    ...language,
    steady: percent(kept, language.names),
    shifts: shifts.sort((a, b) => b.tally.tokens - a.tally.tokens),
  }));
}

const measured = new WeakMap<CheckContext, LanguageStability[]>();

/** The tokens that change style, in each language that has server tokens. Empty if semantic highlighting is off. */
export function measureStability(context: CheckContext): LanguageStability[] {
  const languages = measured.get(context) ?? measure(context);
  measured.set(context, languages);
  return languages;
}

export function tokensIn(shifts: readonly Shift[], cause: ShiftCause): number {
  return shifts.reduce((sum, shift) => sum + (shift.cause === cause ? shift.tally.tokens : 0), 0);
}

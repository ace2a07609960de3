import { isKindOf, type Role } from '../../core/roles/roles.js';
import { fromServer, translate } from '../../core/roles/translate.js';
import type { ScopeStack } from '../../core/vscode/textmate/scope-stack.js';
import type { SemanticToken } from '../../core/vscode/theme.js';
import type { SampleLine } from '../sample.js';

/** Broad kinds of token, which a working grammar rarely confuses. */
type TokenCategory =
  'keyword' | 'string' | 'number' | 'comment' | 'type' | 'function' | 'member' | 'parameter' | 'name';

/**
 * The first ancestor that matches decides. A server's comments are left out, since it also sends inactive code as
 * comments.
 */
const SERVER_KINDS: readonly [Role, TokenCategory | undefined][] = [
  ['selfKeyword', undefined],
  ['preprocessor', undefined],
  ['tag', undefined],
  ['constant', undefined],
  ['builtinType', undefined],
  ['macro', undefined],
  ['decorator', undefined],
  ['label', undefined],
  ['keyword', 'keyword'],
  ['string', 'string'],
  ['number', 'number'],
  ['type', 'type'],
  ['function', 'function'],
  ['property', 'member'],
  ['parameter', 'parameter'],
  ['variable', 'name'],
];

const GRAMMAR_KINDS: readonly [RegExp, TokenCategory | 'other'][] = [
  [/^(keyword|storage)/, 'keyword'],
  [/^string/, 'string'],
  [/^comment/, 'comment'],
  [/^constant\.numeric/, 'number'],
  [/^entity\.name\.(type|class)/, 'type'],
  [/^entity\.name\.function/, 'function'],
  [/^(entity\.name\.variable\.(field|property)|variable\.object\.property)/, 'member'],
  [/^(entity\.name\.)?variable\.parameter/, 'parameter'],
  [/^(entity\.name\.variable|variable\.other)/, 'name'],
  [/^(constant|entity|support|variable|markup|punctuation)/, 'other'],
];

const NAMES = ['type', 'function', 'member', 'parameter', 'name'];

/** For each kind from the server, the grammar's kinds that show it has lost track. A plain name never conflicts. */
const CONFLICTS: Readonly<Partial<Record<TokenCategory, readonly string[]>>> = {
  keyword: [...NAMES, 'string', 'comment', 'nothing'],
  string: [...NAMES, 'keyword', 'comment', 'nothing'],
  number: [...NAMES, 'comment', 'nothing'],
  type: ['member', 'string', 'comment'],
  function: ['member', 'string', 'comment'],
  member: ['string', 'comment'],
  parameter: ['member', 'type', 'string', 'comment'],
  name: ['member', 'type', 'string', 'comment'],
};

/**
 * A run of lines needs `MIN_CONFLICTS` conflicts, of more than one sort. It ends after `CLEAN_LINES` lines with none.
 */
const MIN_CONFLICTS = 3;
const CLEAN_LINES = 3;

/** Servers send tokens inside doc comments on purpose. */
const DOC_MODIFIERS = ['injected', 'documentation', 'intraDocLink'];

function serverKind(token: SemanticToken, language: string): TokenCategory | undefined {
  const meaning = translate(fromServer(token, language));
  if (!meaning || DOC_MODIFIERS.some((modifier) => meaning.modifiers.includes(modifier))) return undefined;
  return SERVER_KINDS.find(([ancestor]) => isKindOf(meaning.role, ancestor))?.[1];
}

function grammarKind(stack: ScopeStack): TokenCategory | 'other' | 'nothing' {
  for (let at: ScopeStack | undefined = stack; at; at = at.parent) {
    const { scope } = at;
    if (/^meta\.(embedded|template\.expression|interpolation)/.test(scope)) break;
    const kind = GRAMMAR_KINDS.find(([pattern]) => pattern.test(scope))?.[1];
    if (kind) return kind;
  }
  return 'nothing';
}

/** The conflicts on a line, as `keyword/function`, and how many of its tokens agree. */
function compare({ text, tokens }: SampleLine, language: string): { conflicts: string[]; agreements: number } {
  const conflicts: string[] = [];
  const agreed: TokenCategory[] = [];
  for (const { start, end, stack, semantic } of tokens) {
    const fromServer = semantic && /\w/.test(text.slice(start, end)) ? serverKind(semantic, language) : undefined;
    if (!fromServer) continue;
    const fromGrammar = grammarKind(stack);
    if (CONFLICTS[fromServer]?.includes(fromGrammar)) conflicts.push(`${fromServer}/${fromGrammar}`);
    else if (fromGrammar === fromServer) agreed.push(fromServer);
  }
  // If the grammar and the server both see a string, names inside it are placeholders that only the server knows.
  const real = agreed.includes('string') ? conflicts.filter((conflict) => !conflict.endsWith('/string')) : conflicts;
  return { conflicts: real, agreements: agreed.length };
}

/** The indexes of the lines, in runs, where a server contradicts the grammar more than it agrees with it. */
export function findLostLines(lines: readonly SampleLine[], language: string): number[] {
  const runs: { indexes: number[]; conflicts: string[] }[] = [];
  let cleanLines = CLEAN_LINES;
  lines.forEach((line, index) => {
    const { conflicts, agreements } = compare(line, language);
    if (conflicts.length === 0) {
      if (agreements > 0) cleanLines++;
      return;
    }
    if (cleanLines >= CLEAN_LINES) runs.push({ indexes: [], conflicts: [] });
    cleanLines = 0;
    if (conflicts.length < agreements) return;
    runs.at(-1)?.indexes.push(index);
    runs.at(-1)?.conflicts.push(...conflicts);
  });
  return runs
    .filter(({ conflicts }) => conflicts.length >= MIN_CONFLICTS && new Set(conflicts).size > 1)
    .flatMap(({ indexes }) => indexes);
}

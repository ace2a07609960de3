import { isKindOf, type Role } from '../../core/roles/roles.js';
import { translate } from '../../core/roles/translate.js';
import type { ScopeStack } from '../../core/vscode/textmate/scope-stack.js';
import type { SemanticToken } from '../../core/vscode/theme.js';
import type { SampleLine } from '../sample.js';

/** Kinds so coarse that a grammar in its right mind seldom mistakes one for another. */
type Kind = 'keyword' | 'string' | 'number' | 'comment' | 'type' | 'function' | 'member' | 'parameter' | 'name';

/** The first ancestor that fits decides. A server's comments are left out, since it sends inactive code as such. */
const SERVER_KINDS: readonly [Role, Kind | undefined][] = [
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

const GRAMMAR_KINDS: readonly [RegExp, Kind | 'other'][] = [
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

/** By the server's kind, what the grammar cannot say unless it is lost. A plain name is no claim, so it is never wrong. */
const CONFLICTS: Readonly<Partial<Record<Kind, readonly string[]>>> = {
  keyword: [...NAMES, 'string', 'comment', 'nothing'],
  string: [...NAMES, 'keyword', 'comment', 'nothing'],
  number: [...NAMES, 'comment', 'nothing'],
  type: ['member', 'string', 'comment'],
  function: ['member', 'string', 'comment'],
  member: ['string', 'comment'],
  parameter: ['member', 'type', 'string', 'comment'],
  name: ['member', 'type', 'string', 'comment'],
};

/** A stretch needs this many conflicts, of more than one sort, and ends after this many lines with none. */
const LEAST_CONFLICTS = 3;
const CALM_LINES = 3;

/** Servers look into doc comments on purpose. */
const LOOKS_INSIDE = ['injected', 'documentation', 'intraDocLink'];

function serverKind(token: SemanticToken, language: string): Kind | undefined {
  const meaning = translate({ type: token.type, modifiers: token.modifiers, language });
  if (!meaning || LOOKS_INSIDE.some((modifier) => meaning.modifiers.includes(modifier))) return undefined;
  return SERVER_KINDS.find(([ancestor]) => isKindOf(meaning.role, ancestor))?.[1];
}

function grammarKind(stack: ScopeStack): Kind | 'other' | 'nothing' {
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
  const agreed: Kind[] = [];
  for (const { start, end, stack, semantic } of tokens) {
    const said = semantic && /\w/.test(text.slice(start, end)) ? serverKind(semantic, language) : undefined;
    if (!said) continue;
    const guessed = grammarKind(stack);
    if (CONFLICTS[said]?.includes(guessed)) conflicts.push(`${said}/${guessed}`);
    else if (guessed === said) agreed.push(said);
  }
  // Where both see the string, names inside it are placeholders that only the server knows.
  const real = agreed.includes('string') ? conflicts.filter((conflict) => !conflict.endsWith('/string')) : conflicts;
  return { conflicts: real, agreements: agreed.length };
}

/** The indexes of the lines, in stretches of such lines, where a server contradicts the grammar more than it agrees. */
export function findLostLines(lines: readonly SampleLine[], language: string): number[] {
  const stretches: { indexes: number[]; conflicts: string[] }[] = [];
  let calm = CALM_LINES;
  lines.forEach((line, index) => {
    const { conflicts, agreements } = compare(line, language);
    if (conflicts.length === 0) {
      if (agreements > 0) calm++;
      return;
    }
    if (calm >= CALM_LINES) stretches.push({ indexes: [], conflicts: [] });
    calm = 0;
    if (conflicts.length < agreements) return;
    stretches.at(-1)?.indexes.push(index);
    stretches.at(-1)?.conflicts.push(...conflicts);
  });
  return stretches
    .filter(({ conflicts }) => conflicts.length >= LEAST_CONFLICTS && new Set(conflicts).size > 1)
    .flatMap(({ indexes }) => indexes);
}

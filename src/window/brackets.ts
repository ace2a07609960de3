import { type ScopeStack, scopeStartsWith } from '../core/vscode/textmate/scope-stack.js';
import type { Sample, Token } from '../samples/sample.js';

/** Languages whose brackets VS Code does not colour. It does colour the brackets of embedded code. */
const MARKUP = /^(text\.(html|xml)|source\.(svelte|vue))\b/;
const JSON_LIKE = /^source\.json\b/;
/** The languages that colour the angle brackets of type parameters. */
const TYPE_PARAMETERS = /^punctuation\.definition\.typeparameters\.(begin|end)\.(tsx?|cs)$/;
/** Scopes that are code again, inside a string or a comment. */
const CODE_IN_TEXT = [
  'meta.embedded',
  'meta.interpolation.cs',
  'string.interpolated.makefile',
  'punctuation.definition.template-expression',
  'entity.name.type.instance.jsdoc',
  'variable.other.jsdoc',
];
const UNBALANCED = /^(meta\.scope\.case-pattern\.shell|variable\.other\.predefined\.perl)/;
/** TypeScript pairs `${` with `}` but does not colour them. */
const UNCOLORED = /^punctuation\.definition\.template-expression\.(begin|end)\.tsx?$/;

const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{', '>': '<' };

/** Whether a token is code, not a comment or a string. The innermost scope that marks code or text decides. */
function isCode(stack: ScopeStack | undefined): boolean {
  if (!stack || CODE_IN_TEXT.some((prefix) => scopeStartsWith(stack.scope, prefix))) return true;
  return !/\b(comment|string|regex)\b/.test(stack.scope) && !UNBALANCED.test(stack.scope) && isCode(stack.parent);
}

function languageScope({ scope, parent }: ScopeStack): string {
  return !parent || /^(source\.|meta\.embedded\.)/.test(scope) ? scope : languageScope(parent);
}

function bracketPattern(stack: ScopeStack): RegExp | undefined {
  const language = languageScope(stack);
  if (MARKUP.test(language) || UNCOLORED.test(stack.scope) || !isCode(stack)) return undefined;
  if (TYPE_PARAMETERS.test(stack.scope)) return /[<>]/g;
  if (stack.scope.startsWith('punctuation.definition.template-expression.')) return /\$\{|\}/g;
  return JSON_LIKE.test(language) ? /[[\]{}]/g : /[()[\]{}]/g;
}

/** A bracket that VS Code colours by its depth, which counts from 0. Offsets are in its line. */
export interface Bracket {
  start: number;
  end: number;
  depth: number;
}

/** The brackets in each token that has any. An unmatched closing bracket is left out, and keeps its token's colour. */
export function findBrackets(lines: Sample['lines']): Map<Token, Bracket[]> {
  const found = new Map<Token, Bracket[]>();
  const open: string[] = [];
  for (const { text, tokens } of lines) {
    for (const token of tokens) {
      const own = text.slice(token.start, token.end);
      const pattern = /[()[\]{}<>]/.test(own) && bracketPattern(token.stack);
      if (!pattern) continue;
      const brackets = [...own.matchAll(pattern)].flatMap(({ index, 0: written }) => {
        const opener = OPENERS[written];
        const depth = opener ? open.lastIndexOf(opener) : open.push(written.slice(-1)) - 1;
        if (depth < 0) return [];
        if (opener) open.length = depth;
        return { start: token.start + index, end: token.start + index + written.length, depth };
      });
      found.set(token, brackets);
    }
  }
  return found;
}

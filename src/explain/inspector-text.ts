/** Reads scopes that a user typed, or pasted from VS Code's "Inspect Editor Tokens and Scopes". */
import { BRIDGE } from '../core/compile/bridge/index.js';
import { scopesIn } from '../core/compile/bridge/row.js';
import { InputError } from '../core/input/problem.js';
import { allLanguages, findLanguage, LANGUAGE_TABLE } from '../core/languages.js';
import { words } from '../core/text/wording.js';
import { parseSemanticSelector, semanticToken } from '../core/vscode/semantic/selector.js';
import { scopeStartsWith } from '../core/vscode/textmate/scope-stack.js';
import type { SemanticToken, Theme } from '../core/vscode/theme.js';

export interface InspectedToken {
  /** Outermost first. */
  scopes: string[];
  semantic?: SemanticToken;
  /** VS Code's id, if the text or its scopes name a language. */
  language?: string;
  /** The root scope that was added, where the text had none. */
  assumedRoot?: string;
}

/** The labels of the inspector's rows that can follow its scopes or its modifiers. */
const NEXT_ROW = /(?:^| )(?:foreground|bold|italic|underline|strikethrough|textmate|tree-sitter)[,:]?(?: |$)/i;
const untilNextRow = (text: string): string => text.split(NEXT_ROW, 1)[0] ?? '';

/** The value of one row. All white space must be single spaces, since a copy may have tabs, line breaks or neither. */
function rowOf(label: string, text: string): string | undefined {
  const rest = new RegExp(`(?:^| )${label}:? (.*)`, 'i').exec(text)?.[1];
  return rest && untilNextRow(rest);
}

const SCOPE = /^[\p{L}\w][^"'{}]*$/u;
const isRoot = (scope = ''): boolean => /^(source|text)\./.test(scope);

/** A grammar's scopes end in the last word of its root scope, or in its language's id: `entity.name.type.rust`. */
function languageBySuffix(scope: string): string | undefined {
  const suffix = scope.slice(scope.lastIndexOf('.') + 1);
  const named = findLanguage(suffix);
  return (named ?? allLanguages().find((language) => language.scope === `source.${suffix}`))?.id;
}

/** Some languages share a root scope. The language that the scope names is preferred. */
function languageOfRoot(root: string): string | undefined {
  const ids = allLanguages().flatMap(({ id, scope }) => (scope === root ? id : []));
  return (
    ids.find((id) => id === languageBySuffix(root)) ?? ids[0] ?? findLanguage(LANGUAGE_TABLE.grammars[root] ?? '')?.id
  );
}

/** Whether one word is a TextMate scope: it starts as a scope of the bridge or of this theme does. */
function isScope(word: string, { tokenRules }: Theme): boolean {
  const [first = '', second] = word.split('.');
  if (!SCOPE.test(word)) return false;
  const known = [...BRIDGE.map(({ selector }) => selector), ...tokenRules.flatMap(({ selectors }) => selectors)];
  const hasSuffix = second !== undefined && languageBySuffix(word) !== undefined;
  const start = second === undefined || hasSuffix || first === 'meta' ? first : `${first}.${second}`;
  return known.flatMap(scopesIn).some((scope) => scopeStartsWith(scope, start));
}

/** The inspector lists the innermost scope first, and a selector the outermost. The root scope tells which it is. */
function outermostFirst(scopes: readonly string[]): string[] {
  const [first = '', last = ''] = [scopes[0], scopes.at(-1)];
  // Embedded code has a root at both ends: `source.css` lies in `text.html`, and `source.ts` in `source.svelte`.
  const rank = (scope: string): number =>
    Number(isRoot(scope)) + Number(scope.startsWith('text.')) + Number(/^source\.(vue|svelte|astro)$/.test(scope));
  return rank(first) > rank(last) ? [...scopes] : scopes.toReversed();
}

/** Reads `variable.readonly`, or `variable readonly` as the inspector shows it. */
export function readSemanticToken(text: string): SemanticToken {
  const selector = parseSemanticSelector(words(text.replaceAll(',', ' ')).join('.'));
  if (selector && selector.type !== '*' && !selector.language) return semanticToken(selector.type, selector.modifiers);
  const message = `"${text}" is not a semantic token. Give its type and its modifiers, as in variable.readonly.`;
  throw new InputError({ message });
}

/** `undefined` if the text is neither the inspector's nor a list of scopes. `language` is the user's own choice. */
export function readInspectorText(pasted: string, theme: Theme, language?: string): InspectedToken | undefined {
  const text = words(pasted).join(' ');
  const [type] = words(rowOf('semantic token type', text));
  const row = rowOf('textmate scopes', text);
  const listed = words((row ?? (type ? '' : untilNextRow(text))).replace(/[,›>]/g, ' '));
  const isPasted = row !== undefined || type !== undefined;
  const stray = listed.find((word) => !SCOPE.test(word));
  if (!isPasted && !listed.some((word) => isScope(word, theme))) return undefined;
  if (stray !== undefined) {
    const message = `"${stray}" is not a scope. Give only the scopes, or paste all of the inspector's text.`;
    throw new InputError({ message });
  }

  const scopes = outermostFirst(listed);
  const [outermost = ''] = scopes;
  const named = language ?? (isPasted ? words(rowOf('language', text))[0] : undefined);
  const fromScopes = isRoot(outermost) ? languageOfRoot(outermost) : scopes.map(languageBySuffix).find(Boolean);
  const id = named === undefined ? fromScopes : (findLanguage(named)?.id ?? named);
  // Many rules ask for a language's root scope, and a real token always has it.
  const assumedRoot = isRoot(outermost) || id === undefined ? undefined : findLanguage(id)?.scope;
  return {
    scopes: assumedRoot ? [assumedRoot, ...scopes] : scopes,
    semantic: type === undefined ? undefined : readSemanticToken(`${type} ${rowOf('modifiers', text) ?? ''}`),
    language: id,
    assumedRoot,
  };
}

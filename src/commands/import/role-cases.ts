import { readScopes } from '../../core/compile/bridge/meaning.js';
import { allLanguages } from '../../core/languages.js';
import { MODIFIERS } from '../../core/roles/roles.js';
import { SERVER_MODIFIERS, SERVER_TYPES } from '../../core/roles/servers.js';
import { type TokenKind, translate } from '../../core/roles/translate.js';
import { formatSemanticSelector } from '../../core/vscode/semantic/selector.js';
import { type ScopeStack, scopesOf } from '../../core/vscode/textmate/scope-stack.js';
import type { Style } from '../../core/vscode/theme.js';
import type { Sighting } from './evidence.js';
import { addWeight } from './weights.js';

/** All the sightings that `tokens` cannot tell apart. */
export interface KindSeen {
  kind: TokenKind;
  /** Whether a server sends any of them. */
  isServed: boolean;
  wanted: Map<Style, number>;
}

const PLAIN_TEXT: TokenKind = { type: 'text', modifiers: [] };
const FENCE = 'meta.embedded.block.';

export const isKnownModifier = (id: string): boolean => Object.hasOwn(MODIFIERS, id) || SERVER_MODIFIERS.has(id);

/** The kind that the TextMate layer takes a stack for. Code embedded in another language's file is in its own. */
function kindOfStack(stack: ScopeStack, language: string | undefined, byScope: ReadonlyMap<string, string>): TokenKind {
  const kind = readScopes(stack)?.row.kind ?? PLAIN_TEXT;
  if (kind.language) return kind;
  const languages = scopesOf(stack).map((scope) => byScope.get(scope));
  return { ...kind, language: languages.findLast(Boolean) ?? language };
}

/** Groups sightings by what the built theme will take them for: the server's token if there is one, else the scopes. */
export function kindsSeen(sightings: readonly Sighting[]): KindSeen[] {
  const byScope = new Map(
    allLanguages()
      .toReversed()
      .flatMap(({ id, scope }) => [[scope, id] as const, [FENCE + id, id] as const]),
  );
  const kinds = new Map<string, KindSeen>();
  for (const { language, stack, semantic, look, weight } of sightings) {
    const served = semantic && { type: semantic.type, modifiers: semantic.modifiers, language };
    const kind = served && isStyled(served) ? served : stack && kindOfStack(stack, language, byScope);
    if (!kind) continue;
    const key = formatSemanticSelector(kind);
    const seen = kinds.get(key) ?? { kind, isServed: false, wanted: new Map() };
    seen.isServed ||= kind === served;
    addWeight(seen.wanted, look, weight);
    kinds.set(key, seen);
  }
  return [...kinds.values()];
}

/** A built theme leaves any other server token to the scopes under it. */
export function isStyled(token: TokenKind): boolean {
  return SERVER_TYPES.has(token.type) && translate(token)?.role !== 'unresolved';
}

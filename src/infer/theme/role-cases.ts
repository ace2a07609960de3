import { readScopes } from '../../core/compile/bridge/meaning.js';
import { allLanguages } from '../../core/languages.js';
import { MODIFIERS } from '../../core/roles/roles.js';
import { isServerType, SERVER_MODIFIERS } from '../../core/roles/servers.js';
import { fromServer, type ServerTokenName, translate } from '../../core/roles/translate.js';
import { formatSemanticSelector } from '../../core/vscode/semantic/selector.js';
import { type ScopeStack, scopesOf } from '../../core/vscode/textmate/scope-stack.js';
import type { Style } from '../../core/vscode/theme.js';
import type { Observation } from './evidence.js';
import { addWeight } from './weights.js';

/** All the observed tokens that a `tokens` selector cannot tell apart. */
export interface ObservedKind {
  kind: ServerTokenName;
  /** Whether a server sends any of the tokens. */
  isFromServer: boolean;
  wanted: Map<Style, number>;
}

const PLAIN_TEXT: ServerTokenName = { type: 'text', modifiers: [] };
const FENCE = 'meta.embedded.block.';

export const isKnownModifier = (id: string): boolean => Object.hasOwn(MODIFIERS, id) || SERVER_MODIFIERS.has(id);

/** The token kind that the bridge reads from a stack. Embedded code gets its own language, not the file's. */
function kindOfStack(
  stack: ScopeStack,
  language: string | undefined,
  byScope: ReadonlyMap<string, string>,
): ServerTokenName {
  const kind = readScopes(stack)?.row.kind ?? PLAIN_TEXT;
  if (kind.language) return kind;
  const languages = scopesOf(stack).map((scope) => byScope.get(scope));
  return { ...kind, language: languages.findLast(Boolean) ?? language };
}

/** Groups observations by the kind that the built theme will see: from the semantic token if any, else the scopes. */
export function observedKinds(observations: readonly Observation[]): ObservedKind[] {
  const byScope = new Map(
    allLanguages()
      .toReversed()
      .flatMap(({ id, scope }) => [[scope, id] as const, [FENCE + id, id] as const]),
  );
  const kinds = new Map<string, ObservedKind>();
  for (const { language, stack, semantic, style, weight } of observations) {
    const sent = semantic && fromServer(semantic, language);
    const kind = sent && isStyled(sent) ? sent : stack && kindOfStack(stack, language, byScope);
    if (!kind) continue;
    const key = formatSemanticSelector(kind);
    const seen = kinds.get(key) ?? { kind, isFromServer: false, wanted: new Map() };
    seen.isFromServer ||= kind === sent;
    addWeight(seen.wanted, style, weight);
    kinds.set(key, seen);
  }
  return [...kinds.values()];
}

/** Whether a built theme styles this semantic token. Other tokens keep their TextMate style. */
export function isStyled(token: ServerTokenName): boolean {
  return isServerType(token.type, token.language) && translate(token)?.role !== 'unresolved';
}

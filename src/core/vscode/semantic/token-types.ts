import { isRecord } from '../../input/document.js';
import { words } from '../../text/wording.js';
import type { SemanticSelector } from '../theme.js';
import { isTokenId, splitSemanticSelector } from './selector.js';
import { VOCABULARIES } from './vocabularies/index.js';

/**
 * Where no semantic rule styles a token, VS Code looks up these scope stacks in `tokenColors`, and the first match
 * wins.
 */
export interface Fallback {
  selector: SemanticSelector;
  probes: readonly (readonly string[])[];
}

/**
 * The semantic token ids that an editor knows. They are global: one extension's supertype applies in every language.
 */
export interface TokenTypes {
  /** Every known type, with its supertype if it has one. */
  superTypes: ReadonlyMap<string, string | undefined>;
  modifiers: ReadonlySet<string>;
  /** In order of registration: the later fallback wins a tie. */
  fallbacks: readonly Fallback[];
}

function fallbackOf(id: string, language: string | undefined, probes: readonly string[]): Fallback {
  const selector = splitSemanticSelector(id);
  return { selector: { language, ...selector }, probes: probes.map((probe) => probe.split(' ')) };
}

let known: TokenTypes | undefined;

/** VS Code's standard ids, and those of the common language extensions, as if all were installed. */
export function knownTokenTypes(): TokenTypes {
  if (known) return known;
  const superTypes = new Map<string, string | undefined>();
  for (const { types, subtypes = {} } of VOCABULARIES) {
    for (const id of words(types)) if (!superTypes.has(id)) superTypes.set(id, undefined);
    for (const [parent, ids] of Object.entries(subtypes)) for (const id of words(ids)) superTypes.set(id, parent);
  }
  let fallbacks: Fallback[] | undefined;
  known = {
    superTypes,
    modifiers: new Set(VOCABULARIES.flatMap(({ modifiers }) => words(modifiers))),
    // Made on first use, because a built theme never needs the fallbacks.
    get fallbacks() {
      fallbacks ??= VOCABULARIES.flatMap(({ scopes = {} }) =>
        Object.entries(scopes).flatMap(([language, table]) =>
          Object.entries(table).map(([id, probes]) =>
            fallbackOf(id, language === '*' ? undefined : language, probes.split(', ')),
          ),
        ),
      );
      return fallbacks;
    },
  };
  return known;
}

/** The type, then its supertypes: `['arithmetic', 'operator', 'punctuation']`. */
export function hierarchyOf(types: TokenTypes, type: string): string[] {
  const hierarchy = new Set<string>();
  for (let at: string | undefined = type; at !== undefined && !hierarchy.has(at); at = types.superTypes.get(at)) {
    hierarchy.add(at);
  }
  return [...hierarchy];
}

const recordsIn = (list: unknown): Record<string, unknown>[] => (Array.isArray(list) ? list.filter(isRecord) : []);
const isId = (value: unknown): value is string => typeof value === 'string' && isTokenId(value);
const isText = (value: unknown): value is string => typeof value === 'string';

/** Adds what the `contributes` of an extension's manifest declares. Malformed entries are ignored. */
export function withContributions(types: TokenTypes, contributes: unknown): TokenTypes {
  if (!isRecord(contributes)) return types;
  const superTypes = new Map(types.superTypes);
  for (const { id, superType } of recordsIn(contributes.semanticTokenTypes)) {
    if (isId(id)) superTypes.set(id, isId(superType) ? superType : undefined);
  }
  const modifiers = recordsIn(contributes.semanticTokenModifiers).flatMap(({ id }) => (isId(id) ? [id] : []));
  const fallbacks = recordsIn(contributes.semanticTokenScopes).flatMap(({ language, scopes }) =>
    Object.entries(isRecord(scopes) ? scopes : {}).flatMap(([id, probes]) =>
      Array.isArray(probes) && probes.every(isText)
        ? [fallbackOf(id, isText(language) ? language : undefined, probes)]
        : [],
    ),
  );
  return {
    superTypes,
    modifiers: new Set([...types.modifiers, ...modifiers]),
    fallbacks: [...types.fallbacks, ...fallbacks],
  };
}

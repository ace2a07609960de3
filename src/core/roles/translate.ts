import { isRole, type Meaning, type Role } from './roles.js';
import { MODIFIER_ALIASES, SERVER_TYPES, type Spelling, TYPE_SPELLINGS } from './servers.js';

/** A token as a server or a palette names it: `{ type: 'controlKeyword', modifiers: [], language: 'csharp' }`. */
export interface ServerTokenName {
  type: string;
  modifiers: readonly string[];
  language?: string;
  /** Set if a server sent the token. A type with a role's name then need not mean that role. */
  isFromServer?: boolean;
}

export interface Translation extends Meaning {
  /** The row that gave the role, where the type's name alone did not. */
  spelling?: Spelling;
}

const specificity = ({ modifiers, language }: Spelling): number => 2 * modifiers.length + (language ? 1 : 0);
const spellingsByType = new Map<string, Spelling[]>();
for (const spelling of TYPE_SPELLINGS.toSorted((a, b) => specificity(b) - specificity(a))) {
  spellingsByType.set(spelling.type, [...(spellingsByType.get(spelling.type) ?? []), spelling]);
}

/** A token that a server sent in a file of this language. */
export function fromServer({ type, modifiers }: ServerTokenName, language: string | undefined): ServerTokenName {
  return { type, modifiers, language, isFromServer: true };
}

/** The rows for one server type, the most specific first. */
export function spellingsOf(type: string): readonly Spelling[] {
  return spellingsByType.get(type) ?? [];
}

const appliesIn = (row: Spelling, language: string | undefined): boolean => !row.language || row.language === language;

/** A token's modifiers, under both the server's names and the palette's. */
export function withAliases({ modifiers, language }: ServerTokenName): readonly string[] {
  const aliases = MODIFIER_ALIASES.filter((row) => modifiers.includes(row.type) && appliesIn(row, language));
  return aliases.length > 0 ? modifiers.concat(aliases.map(({ means }) => means)) : modifiers;
}

function translated(token: ServerTokenName, own: Role | undefined): Translation | undefined {
  const { type, modifiers, language, isFromServer } = token;
  if (own) return { role: own, modifiers: withAliases(token) };

  const spelling = spellingsOf(type).find(
    (row) =>
      appliesIn(row, language) &&
      (isFromServer || !row.isBorrowed) &&
      row.modifiers.every((id) => modifiers.includes(id)),
  );
  if (isFromServer && !spelling && !SERVER_TYPES.has(type)) return undefined;
  const all = withAliases(token).filter((id) => !(spelling?.isBorrowed && spelling.modifiers.includes(id)));
  const words = spelling ? spelling.means.split('.') : [type];
  const role = words.shift() ?? '';
  return isRole(role)
    ? { role, modifiers: all.concat(words).filter((id, index, ids) => ids.indexOf(id) === index), spelling }
    : undefined;
}

/** Any other language makes no difference to a translation. */
const SPELLED_LANGUAGES = new Set([...TYPE_SPELLINGS, ...MODIFIER_ALIASES].map(({ language }) => language));

const translations = new Map<string, Translation | undefined>();

/**
 * The role of a token, with its modifiers under both the server's names and the palette's. `undefined` for an unknown
 * type.
 */
export function translate(token: ServerTokenName, ownTypes?: ReadonlyMap<string, Role>): Translation | undefined {
  const own = ownTypes?.get(token.type);
  if (own) return translated(token, own);
  const language = (SPELLED_LANGUAGES.has(token.language) && token.language) || '';
  const key = `${token.type} ${token.modifiers.join(' ')}:${language} ${token.isFromServer}`;
  if (!translations.has(key)) translations.set(key, translated(token, undefined));
  return translations.get(key);
}

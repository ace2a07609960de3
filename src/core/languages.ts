import table from '../../data/languages.json' with { type: 'json' };

export interface Language {
  /** VS Code's id: `typescriptreact`. */
  id: string;
  /** The display name: `TSX`. */
  name: string;
  /** Its root scope: `source.tsx`. */
  scope: string;
  aliases: readonly string[];
}

/** The content of data/languages.json, which scripts/language-table.ts writes. */
export interface LanguageTable {
  format: 1;
  languages: readonly Language[];
  /** Language ids by lower-case extension (`.rs`) or whole file name (`makefile`). */
  files: Readonly<Record<string, string>>;
  /** The other languages that use an extension: `.m` is also MATLAB's. */
  sharedFiles: Readonly<Record<string, readonly string[]>>;
  /** The names of tm-grammars' files by root scope. */
  grammars: Readonly<Record<string, string>>;
}

export const LANGUAGE_TABLE = table as LanguageTable;

let byName: Map<string, Language> | undefined;

export function allLanguages(): readonly Language[] {
  return LANGUAGE_TABLE.languages;
}

/** Takes VS Code's ids, and the names and aliases of tm-grammars, in any letter case. */
export function findLanguage(idOrAlias: string): Language | undefined {
  byName ??= new Map([
    ...allLanguages().flatMap((language) => language.aliases.map((alias) => [alias, language] as const)),
    ...allLanguages().map((language) => [language.id, language] as const),
  ]);
  return byName.get(idOrAlias.toLowerCase());
}

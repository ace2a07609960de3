import { unique } from '../lists.js';
import { words } from '../text/wording.js';
import { FONT_FLAGS, type FontFlag } from '../vscode/theme.js';
import { type Look, sameLook } from './look.js';
import type { PortTheme } from './port-theme.js';
import type { WindowColor } from './window-colors.js';

/**
 * A program's names, by what they are. A key has any of: a role (`keyword.controlFlow`, `key:json`), a window colour
 * for the text (`$muted`), `on $popup`, `wavy $error`, and fonts (`bold`). An empty key clears a name. A table holds no
 * colour of its own.
 */
export type NameTable = Readonly<Record<string, string>>;

const isFontFlag = (word: string): word is FontFlag => (FONT_FLAGS as readonly string[]).includes(word);

/** A name that serves two roles, as in `property|key`, takes the first that the theme does not leave as plain text. */
function roleLook({ lookOf, ui }: PortTheme, roles: string, language?: string): Look | undefined {
  const looks = roles.split('|').map((role) => lookOf(role, language));
  return looks.find(({ fg }) => fg !== ui.foreground) ?? looks[0];
}

export function lookFor(theme: PortTheme, key: string, language?: string): Look {
  let look: Look = { fonts: [] };
  let part: 'fg' | 'bg' | 'wavy' = 'fg';
  for (const word of words(key)) {
    if (word === 'on' || word === 'wavy') part = word === 'on' ? 'bg' : word;
    else if (isFontFlag(word)) look.fonts = unique([...look.fonts, word]);
    else if (!word.startsWith('$')) look = { ...look, ...roleLook(theme, word, language) };
    else if (Object.hasOwn(theme.ui, word.slice(1))) look[part] = theme.ui[word.slice(1) as WindowColor];
    else throw new RangeError(`"${word}" is no window colour`);
  }
  return look;
}

/** Each name of a table with its look, in the table's order. */
export function looksOf(theme: PortTheme, table: NameTable, language?: string): [name: string, look: Look][] {
  return Object.entries(table).flatMap(([key, names]) => {
    const look = lookFor(theme, key, language);
    return words(names).map((name): [string, Look] => [name, look]);
  });
}

/**
 * For each language, the names that look different there: because the theme styles a role for that language, or
 * because `meanings` says that a name means something else in it.
 */
export function looksByLanguage(
  theme: PortTheme,
  table: NameTable,
  meanings: Readonly<Record<string, NameTable>>,
): [language: string, looks: Map<string, Look>][] {
  const general = new Map(looksOf(theme, table));
  return unique([...Object.keys(meanings), ...theme.languages]).map((language) => {
    const own = new Map([
      ...(theme.languages.includes(language) ? looksOf(theme, table, language) : []),
      ...(Object.hasOwn(meanings, language) ? looksOf(theme, meanings[language] ?? {}, language) : []),
    ]);
    const differs = ([name, look]: [string, Look]): boolean => !sameLook(look, general.get(name) ?? { fonts: [] });
    return [language, new Map([...own].filter(differs))];
  });
}

/** For a program whose names take a colour and no more. */
export const colorsOf = (theme: PortTheme, table: NameTable): Record<string, string | undefined> =>
  Object.fromEntries(looksOf(theme, table).map(([name, { fg }]) => [name, fg]));

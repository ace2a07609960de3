import { allLanguages, findLanguage } from '../languages.js';
import type { Palette } from '../palette/palette.js';
import { namesDetail } from '../roles/details.js';
import { type DetailedKind, fontOf, type RoleStyler } from '../roles/style.js';
import { type Translation, translate } from '../roles/translate.js';
import { scopeStartsWith } from '../vscode/textmate/scope-stack.js';
import { FONT_BITS } from '../vscode/theme.js';
import { DETAIL_GROUPS, type DetailRow } from './bridge/details.js';
import { BRIDGE } from './bridge/index.js';
import { asBridgeRow } from './bridge/meaning.js';
import { type BridgeRow, isLanguageScope, subjectOf } from './bridge/row.js';
import { locateStyle } from './palette-styles.js';
import { addProseEntries } from './prose-fonts.js';
import type { ScopeEntries, ScopeEntry } from './scope-entry.js';

type EntryOf = (kind: DetailedKind) => ScopeEntry;

const LINE_FONTS = FONT_BITS.underline | FONT_BITS.strikethrough;
const inWords = (id: string): string => id.replace(/[A-Z]/g, ' $&').toLowerCase();

/** `Keyword, control flow`, or `Constant (Python)`. */
function ruleName(kind: DetailedKind, showLanguage: boolean): string {
  const { role, modifiers } = translate(kind) ?? { role: kind.type, modifiers: [] };
  const words = inWords((kind.detail?.split('.') ?? [role, ...modifiers]).join(', '));
  const language = showLanguage && kind.language ? ` (${findLanguage(kind.language)?.name ?? kind.language})` : '';
  return words.charAt(0).toUpperCase() + words.slice(1) + language;
}

function entryMaker(palette: Palette, styler: RoleStyler): EntryOf {
  const entries = new Map<DetailedKind | Translation, ScopeEntry>();
  const styledLanguages = new Set(palette.tokens.map(({ selector }) => selector.language));
  return (kind) => {
    const isStyled = styledLanguages.has(kind.language);
    // Most rows name a language that makes no difference to their style, and so they share an entry.
    const key = (kind.language && !isStyled && !kind.detail && translate(kind)) || kind;
    let entry = entries.get(key);
    if (!entry) {
      const style = styler.styleOf(kind);
      const location = locateStyle(palette, style);
      entry = { name: ruleName(kind, isStyled), foreground: style.foreground, font: fontOf(style), location };
      entries.set(key, entry);
    }
    return entry;
  };
}

/** A scope around a whole region of code includes white space, so it gets no underline or strikethrough. */
function forRow(entry: ScopeEntry, row: BridgeRow): ScopeEntry {
  const font = entry.font ?? 0;
  const showsLine = font & LINE_FONTS && (row.isGuess || isLanguageScope(subjectOf(row.selector)));
  return showsLine ? { ...entry, font: font & ~LINE_FONTS } : entry;
}

/** The root scopes of a language: for its own files, and for fenced blocks in Markdown. */
function rootScopesOf(id: string): string[] {
  const language = findLanguage(id);
  const own = language ? [language.scope] : [`source.${id}`, `text.${id}`];
  return [...own, `meta.embedded.block.${id}`];
}

/**
 * The languages that the palette names, and other languages whose scopes they match: CSS also matches
 * `source.css.scss`.
 */
function languagesWithOwnRules(palette: Palette): string[] {
  const named = new Set(palette.tokens.flatMap(({ selector }) => selector.language ?? []));
  if (named.size === 0) return [];
  const rootScopes = [...named].flatMap(rootScopesOf);
  const alsoMatched = allLanguages().filter(({ scope }) =>
    rootScopes.some((rootScope) => scopeStartsWith(scope, rootScope)),
  );
  return [...new Set([...named, ...alsoMatched.map(({ id }) => id)])];
}

const sameEntryStyle = (a: ScopeEntry, b: ScopeEntry | undefined): boolean =>
  a.foreground === b?.foreground && a.font === b?.font;

/**
 * Repeats a row inside a language's scope if the row's style is different in that language, or in a language whose
 * scope also matches there (CSS, inside SCSS).
 */
function addLanguageEntries(
  entries: ScopeEntries,
  rows: readonly BridgeRow[],
  languages: readonly string[],
  entryOf: EntryOf,
): void {
  const general = rows.filter(({ kind }) => !kind.language);
  const kinds = [...new Set(general.map(({ kind }) => kind))];
  const plain = { type: 'text', modifiers: [] };
  const differing = new Map<string, Set<string>>();
  const stylesByLanguage = languages.map((language) => {
    const styles = new Map([...kinds, plain].map((kind) => [kind, entryOf({ ...kind, language })]));
    // Rows for the same scope compete by their parents. So if one row gains a parent, all of these rows must gain it.
    const subjects = general
      .filter(({ kind }) => !sameEntryStyle(entryOf(kind), styles.get(kind)))
      .map(({ selector }) => subjectOf(selector));
    for (const rootScope of rootScopesOf(language)) differing.set(rootScope, new Set(subjects));
    return { language, styles };
  });

  for (const { language, styles } of stylesByLanguage) {
    for (const rootScope of rootScopesOf(language)) {
      const subjects = new Set(
        [...differing].flatMap(([outer, each]) => (scopeStartsWith(rootScope, outer) ? [...each] : [])),
      );
      const add = (selector: string, row: BridgeRow): void => {
        const entry = styles.get(row.kind);
        if (entry && !entries.has(selector)) entries.set(selector, forRow(entry, row));
      };
      if (subjects.has('source')) add(rootScope, { selector: rootScope, kind: plain });
      for (const row of general) if (subjects.has(subjectOf(row.selector))) add(`${rootScope} ${row.selector}`, row);
    }
  }
}

/** The bridge, plus the rows of the details that the palette names. For the same selector, a detail's row wins. */
function rowsFor({ tokens }: Palette): readonly BridgeRow[] {
  const isNamed = ({ detail }: DetailRow): boolean =>
    detail !== undefined &&
    tokens.some(({ selector }) => selector.modifiers.length > 0 && namesDetail(selector, detail));
  const details = DETAIL_GROUPS.filter((group) => group.some(isNamed)).flat();
  if (details.length === 0) return BRIDGE;
  return [...new Map([...BRIDGE, ...details.map(asBridgeRow)].map((row) => [row.selector, row])).values()];
}

/** The TextMate layer before the palette's `scopes` are applied: every row of the bridge, with its role's style. */
export function roleEntries(palette: Palette, styler: RoleStyler): ScopeEntries {
  const entryOf = entryMaker(palette, styler);
  const entries: ScopeEntries = new Map();
  const rows = rowsFor(palette);
  for (const row of rows) entries.set(row.selector, forRow(entryOf(row.kind), row));
  const languages = languagesWithOwnRules(palette);
  if (languages.length > 0) addLanguageEntries(entries, rows, languages, entryOf);
  addProseEntries(entries, palette);
  return entries;
}

import { allLanguages, findLanguage } from '../languages.js';
import type { Palette } from '../palette/palette.js';
import type { Role } from '../roles/roles.js';
import { fontOf, type RoleStyler } from '../roles/style.js';
import { type TokenKind, translate } from '../roles/translate.js';
import { scopeStartsWith } from '../vscode/textmate/scope-stack.js';
import { FONT_BITS } from '../vscode/theme.js';
import { BRIDGE } from './bridge/index.js';
import { type BridgeRow, isLanguageScope, subjectOf } from './bridge/row.js';
import { locateStyle } from './palette-styles.js';
import type { ScopeEntries, ScopeEntry } from './scope-entry.js';

type EntryOf = (kind: TokenKind) => ScopeEntry;

const LINE_FONTS = FONT_BITS.underline | FONT_BITS.strikethrough;
const inWords = (id: string): string => id.replace(/[A-Z]/g, ' $&').toLowerCase();

/** `Keyword, control flow`, or `Constant (Python)`. */
function ruleName(kind: TokenKind, showLanguage: boolean): string {
  const { role, modifiers } = translate(kind) ?? { role: kind.type, modifiers: [] };
  const words = inWords([role, ...modifiers].join(', '));
  const language = showLanguage && kind.language ? ` (${findLanguage(kind.language)?.name ?? kind.language})` : '';
  return words.charAt(0).toUpperCase() + words.slice(1) + language;
}

function entryMaker(palette: Palette, styler: RoleStyler): EntryOf {
  const entries = new Map<TokenKind, ScopeEntry>();
  const styledLanguages = new Set(palette.tokens.map(({ selector }) => selector.language));
  return (kind) => {
    let entry = entries.get(kind);
    if (!entry) {
      const style = styler.styleOf(kind);
      const name = ruleName(kind, styledLanguages.has(kind.language));
      entry = {
        name,
        foreground: style.foreground,
        font: fontOf(style),
        location: locateStyle(palette, style),
        language: kind.language,
      };
      entries.set(kind, entry);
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

/** The languages that the palette names, and those that their scopes also match: `source.css.scss` for CSS. */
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
 * Repeats, inside each language's scope, the rows whose style differs there or in a language whose scope also matches
 * it.
 */
function addLanguageEntries(entries: ScopeEntries, languages: readonly string[], entryOf: EntryOf): void {
  const general = BRIDGE.filter(({ kind }) => !kind.language);
  const kinds = [...new Set(general.map(({ kind }) => kind))];
  const plain = { type: 'text', modifiers: [] };
  const differing = new Map<string, Set<string>>();
  const stylesByLanguage = languages.map((language) => {
    const styles = new Map([...kinds, plain].map((kind) => [kind, entryOf({ ...kind, language })]));
    // Rows for one scope compete by their parents, so if one of them gains a parent, all of them must.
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

const PROSE_FONTS = { strong: 'bold', emphasis: 'italic' } as const;
const PROSE_BLOCKS: readonly (readonly [Role, string])[] = [
  ['heading', 'markup.heading'],
  ['quote', 'markup.quote'],
  ['strong', 'markup.bold'],
  ['emphasis', 'markup.italic'],
];

/** In prose, fonts add up: emphasis inside a heading is still a heading. TextMate rules can only replace a font. */
function addProseEntries(entries: ScopeEntries, palette: Palette): void {
  for (const [innerRole, name] of Object.entries(PROSE_FONTS)) {
    const hasOwnColor = palette.tokens.some(({ selector, foreground }) => selector.type === innerRole && foreground);
    for (const [outerRole, outerScope] of PROSE_BLOCKS) {
      const [outer, inner] = [entries.get(outerScope), entries.get(`markup.${name}`)];
      if (!outer || !inner || outerRole === innerRole) continue;
      const font = (outer.font ?? 0) | (inner.font ?? 0);
      const nested = { ...(hasOwnColor ? inner : outer), name: `${inner.name} inside ${outerRole}`, font };
      entries.set(`${outerScope} markup.${name}`, nested).set(`${outerScope} punctuation.definition.${name}`, nested);
    }
  }
  const { location } = palette;
  entries.set('markup.underline', { name: 'Underlined prose', font: FONT_BITS.underline, location });
  entries.set('markup.strikethrough', { name: 'Struck-out prose', font: FONT_BITS.strikethrough, location });
}

/** The TextMate layer before the palette's `scopes` are applied: every row of the bridge, with its role's style. */
export function roleEntries(palette: Palette, styler: RoleStyler): ScopeEntries {
  const entryOf = entryMaker(palette, styler);
  const entries: ScopeEntries = new Map();
  for (const row of BRIDGE) entries.set(row.selector, forRow(entryOf(row.kind), row));
  const languages = languagesWithOwnRules(palette);
  if (languages.length > 0) addLanguageEntries(entries, languages, entryOf);
  addProseEntries(entries, palette);
  return entries;
}

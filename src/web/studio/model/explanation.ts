/** Leads from a token or a part of the window to the entries behind it. */

import { fromHex, toHex } from '../../../core/color/color.js';
import { contrast } from '../../../core/color/contrast.js';
import { readScopes } from '../../../core/compile/bridge/meaning.js';
import { workbenchFor } from '../../../core/compile/compile.js';
import { findLanguage } from '../../../core/languages.js';
import { BRACKET_DEPTHS } from '../../../core/palette/palette.js';
import { TERMINAL_COLORS } from '../../../core/palette/terminal.js';
import { UI_COLORS, type UiKey } from '../../../core/palette/ui.js';
import { isDetailOf } from '../../../core/roles/details.js';
import { isKindOf, lineageOf, type Meaning, MODIFIERS, type Role } from '../../../core/roles/roles.js';
import { fromServer, translate } from '../../../core/roles/translate.js';
import { type ScopeStack, scopesOf } from '../../../core/vscode/textmate/scope-stack.js';
import { below } from '../../../edit/address.js';
import type { StoredKind } from '../protocol.js';
import {
  type EntryId,
  entryAt,
  entryOf,
  KEY_OF_UI,
  originOf,
  type PaletteEntry,
  usersOf,
  workbenchKeyOf,
} from './entries.js';
import { nameIn } from './expression.js';
import { limitsOf, ratioText } from './readability.js';
import type { DraftTheme } from './theme.js';

export interface ColorExplanation {
  /** `parameter, from $shell, 9.1:1` */
  summary: string;
  /** The entry that an edit here is most likely meant for. */
  entry: PaletteEntry;
  /** Entries that change less of the code or the window than `entry` does. */
  narrower: PaletteEntry[];
  /** The entry that a drag starts on. It changes what was clicked, and as little else as is natural. */
  start(): PaletteEntry;
  /** The entry that gives the token its font, if that is not `entry`. */
  fontEntry?(): PaletteEntry | undefined;
  /** Why an entry that the author may expect here does not apply. */
  note?(): string | undefined;
}

/** The entry or, if nothing else uses it, the named colour that the entry stands for. */
export function ownSourceOf(theme: DraftTheme, entry: PaletteEntry): PaletteEntry {
  const name = nameIn(entry.written);
  const source = name === undefined ? entry : entryOf(theme, { section: 'colors', key: name });
  return source !== entry && usersOf(theme, source).length === 1 ? originOf(theme, source) : entry;
}

/** A rule for the token's own scope, at the end of the theme's list. */
function newRuleFor(theme: DraftTheme, stack: ScopeStack): PaletteEntry | undefined {
  const [key] = scopesOf(stack).slice(1).slice(-1);
  const { file } = theme.palette();
  const tier = theme
    .tiers()
    .find((each) => each.file === file && (each.path[0] !== 'variants' || theme.palette().axisEntries.length === 0));
  if (key === undefined || !tier) return undefined;
  const rules = theme.draft.valueOf(below(tier, 'textMateRules'));
  const settings = below(tier, 'textMateRules', Array.isArray(rules) ? rules.length : 1, 'settings');
  return entryOf(theme, { section: 'textMateRules', key, settings });
}

/** Many grammars cannot tell a declaration from a use, and then a style for declarations seems to be broken. */
function declarationNote(theme: DraftTheme, role: Role, language: string): string | undefined {
  const { tokens, serverTokens } = theme.palette();
  const styled = tokens.find(
    ({ selector }) =>
      lineageOf(role).some((each) => each === selector.type) && selector.modifiers.includes('declaration'),
  );
  const isDeclaration = (stored: StoredKind, index: number): boolean => {
    if (stored.language !== language) return false;
    const { semantic, stack } = theme.themes.kind(index);
    return [semantic && translate(fromServer(semantic, language), serverTokens), readScopes(stack)?.meaning].some(
      (meaning) =>
        meaning && isKindOf(meaning.role, styled?.selector.type as Role) && meaning.modifiers.includes('declaration'),
    );
  };
  if (!styled || theme.themes.data.kinds.some(isDeclaration)) return undefined;
  const [{ type }, name] = [styled.selector, findLanguage(language)?.name ?? language];
  return `${type}.declaration cannot apply here: the grammar of ${name} marks no ${type} in the samples as a declaration.`;
}

function summaryOf(theme: DraftTheme, what: string, source: PaletteEntry, ratio?: string): string {
  const origin = originOf(theme, source);
  return [what, origin.name === what ? toHex(origin.color) : `from ${origin.name}`, ratio].filter(Boolean).join(', ');
}

export function explainTokenColor(theme: DraftTheme, index: number): ColorExplanation {
  const [{ stack, semantic, language }, style, palette] = [
    theme.themes.kind(index),
    theme.styleOf(index),
    theme.palette(),
  ];
  const served = semantic && palette.semanticHighlighting ? fromServer(semantic, language) : undefined;
  const [byServer, byScopes] = [served && translate(served, palette.serverTokens), readScopes(stack)];
  const meaning: Meaning = (byServer?.role !== 'unresolved' && byServer) ||
    byScopes?.meaning || { role: 'text', modifiers: [] };
  const { role, modifiers } = meaning;
  const ratio = ratioText({
    ratio: contrast(fromHex(style.color), theme.background),
    required: theme.thresholds().text(meaning),
  });
  const explained = (entry: PaletteEntry, narrower: PaletteEntry[] = [], start = entry): ColorExplanation => ({
    summary: summaryOf(theme, role, entry, ratio),
    entry,
    narrower,
    start: () => ownSourceOf(theme, start),
  });

  const ofRule = entryAt(theme, style.colorFrom?.rule.location);
  if (!palette.derive.tokens) {
    // A rule in the plain colour, such as one for `source`, stands for much more than this token.
    const isPlain = style.color === theme.painter().plain.color && style.colorFrom?.layer !== 'semantic';
    const added = isPlain ? newRuleFor(theme, stack) : undefined;
    const own = added?.key === ofRule?.key ? undefined : added;
    return {
      ...explained(ofRule ?? explainKeyColor(theme, 'editor.foreground').entry, own && [own], own),
      // One rule may give a token its colour, and another its font.
      fontEntry: () => (style.font ? entryAt(theme, style.fontFrom?.rule.location) : undefined),
    };
  }
  if (ofRule?.section === 'scopes') return explained(ofRule);

  // The built theme cannot tell which selector wins: a selector that repeats its role's colour gets no rule.
  const kind = style.colorFrom?.layer === 'semantic' ? served : byScopes?.kind;
  const { colorFrom } = kind ? theme.styler().styleOf({ ...kind, language }) : {};
  const winner = typeof colorFrom === 'object' ? entryAt(theme, colorFrom.colorLocation) : undefined;
  const selected = (key: string): PaletteEntry => entryOf(theme, { section: 'tokens', key });
  const isExact = (entry?: PaletteEntry): boolean =>
    entry?.section === 'tokens' && !lineageOf(role).some((each) => each === entry.key);
  // An edit to the role would not reach a token that a more exact selector colours.
  const exact = [winner, kind === served ? undefined : ofRule].find(isExact);
  const known = modifiers.filter((id) => Object.hasOwn(MODIFIERS, id) || isDetailOf(role, id));
  const narrower = known.map((id) => selected(`${role}.${id}`));
  return {
    ...(exact ? explained(exact) : explained(selected(role), narrower)),
    fontEntry: () =>
      [served, byScopes?.kind]
        .flatMap((each) => (each ? Object.values(theme.styler().styleOf({ ...each, language }).fontFrom) : []))
        .map(({ location }) => entryAt(theme, location))
        .find(isExact),
    note: () => (modifiers.includes('declaration') ? undefined : declarationNote(theme, role, language)),
  };
}

const sourcesByTheme = new WeakMap<DraftTheme, ReturnType<typeof workbenchFor>>();

/** The window derived with every `ui` colour written out, so that the side bar leads to `ui.surface` in any palette. */
function withAllUiColors(theme: DraftTheme): ReturnType<typeof workbenchFor> {
  const palette = theme.palette();
  const filled = Object.fromEntries(
    Object.keys(KEY_OF_UI).map((key) => [key, entryOf(theme, { section: 'ui', key }).color]),
  );
  return workbenchFor(
    { ...palette, ui: { ...filled, ...palette.ui }, writtenUi: { ...filled, ...palette.writtenUi } },
    [],
  );
}

/** The `ui` colour or the role that a derived key follows most closely. */
function derivedSourceOf(theme: DraftTheme, key: string): EntryId | undefined {
  const sources = sourcesByTheme.get(theme) ?? withAllUiColors(theme);
  sourcesByTheme.set(theme, sources);
  const [from] = theme
    .painter()
    .workbench.chain(key)
    .flatMap((each) => sources.get(each)?.from ?? []);
  return from && { section: from in UI_COLORS ? 'ui' : 'tokens', key: from };
}

/** The entries outside `workbench` that set one key each. */
const SINGLE_KEY_ENTRIES: readonly EntryId[] = [
  ...TERMINAL_COLORS.map((key): EntryId => ({ section: 'terminal', key })),
  ...BRACKET_DEPTHS.map((depth): EntryId => ({ section: 'brackets', key: String(depth - 1) })),
];

/** The `ui` colours that stand for one thing in the window, and not for a whole family of parts. */
const isOneThing = ({ section, key }: EntryId, shown: string): boolean =>
  section === 'ui' &&
  !['surface', 'border', 'muted'].includes(key) &&
  KEY_OF_UI[key as UiKey] === shown.replace(/(?<=^diffEditor\.\w+)Line/, 'Text');

/** Finding what a key is derived from is slow, so a drag passes the theme from before the drag as `settled`. */
export function explainKeyColor(theme: DraftTheme, key: string, settled = theme): ColorExplanation {
  const own = entryOf(theme, { section: 'workbench', key });
  const { brackets, derive } = theme.palette();
  let single = SINGLE_KEY_ENTRIES.find((id) => workbenchKeyOf(id) === key);
  if (single?.section === 'brackets' && brackets.length > 0)
    single = { ...single, key: String(Number(single.key) % brackets.length) };
  const source =
    own.written === undefined ? (single ?? (derive.workbench ? derivedSourceOf(settled, key) : undefined)) : undefined;
  const entry = source ? entryOf(theme, source) : own;
  const reading = limitsOf(theme, own)[0]?.read(own.color);
  return {
    summary: summaryOf(theme, key, entry, reading && ratioText(reading)),
    entry,
    narrower: source && !single ? [own] : [],
    start: () => ownSourceOf(theme, single || isOneThing(entry, key) ? entry : own),
  };
}

/** Leads from a token or a part of the window to the entries behind it. */

import { fromHex, toHex } from '../../../core/color/color.js';
import { contrast } from '../../../core/color/contrast.js';
import { readScopes } from '../../../core/compile/bridge/meaning.js';
import { workbenchFor } from '../../../core/compile/compile.js';
import { BRACKET_DEPTHS } from '../../../core/palette/palette.js';
import { TERMINAL_COLORS } from '../../../core/palette/terminal.js';
import { UI_COLORS } from '../../../core/palette/ui.js';
import { isDetailOf } from '../../../core/roles/details.js';
import { lineageOf, type Meaning, MODIFIERS } from '../../../core/roles/roles.js';
import { fromServer, translate } from '../../../core/roles/translate.js';
import { type EntryId, entryAt, entryOf, KEY_OF_UI, originOf, type PaletteEntry, workbenchKeyOf } from './entries.js';
import { limitsOf, ratioText } from './readability.js';
import type { DraftTheme } from './theme.js';

export interface ColorExplanation {
  /** `parameter, from $shell, 9.1:1` */
  summary: string;
  /** The entry that an edit here is most likely meant for. */
  entry: PaletteEntry;
  /** Entries that change less of the code or the window than `entry` does. */
  narrower: PaletteEntry[];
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
  const explained = (entry: PaletteEntry, narrower: PaletteEntry[] = []): ColorExplanation => ({
    summary: summaryOf(theme, role, entry, ratio),
    entry,
    narrower,
  });

  const ofRule = entryAt(theme, style.colorFrom?.rule.location);
  if (!palette.derive.tokens) return explained(ofRule ?? explainKeyColor(theme, 'editor.foreground').entry);
  if (ofRule?.section === 'scopes') return explained(ofRule);

  // The built theme cannot tell which selector wins: a selector that repeats its role's colour gets no rule.
  const kind = style.colorFrom?.layer === 'semantic' ? served : byScopes?.kind;
  const { colorFrom } = kind ? theme.styler().styleOf({ ...kind, language }) : {};
  const winner = typeof colorFrom === 'object' ? entryAt(theme, colorFrom.colorLocation) : undefined;
  const selected = (key: string): PaletteEntry => entryOf(theme, { section: 'tokens', key });
  // An edit to the role would not reach a token that a more exact selector colours.
  const exact = [winner, kind === served ? undefined : ofRule].find(
    (entry) => entry?.section === 'tokens' && !lineageOf(role).some((each) => each === entry.key),
  );
  if (exact) return explained(exact);
  const known = modifiers.filter((id) => Object.hasOwn(MODIFIERS, id) || isDetailOf(role, id));
  return explained(
    selected(role),
    known.map((id) => selected(`${role}.${id}`)),
  );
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
  };
}

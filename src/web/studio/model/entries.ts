/** The colours and styles of a palette that the studio can edit, whether or not they are written yet. */
import { type Color, fromHex, TRANSPARENT } from '../../../core/color/color.js';
import { ansiKeyOf } from '../../../core/compile/workbench/areas/terminal.js';
import { isRecord } from '../../../core/input/document.js';
import { fieldsOf } from '../../../core/input/fields.js';
import type { Location } from '../../../core/input/problem.js';
import { findLanguage } from '../../../core/languages.js';
import type { TerminalColor } from '../../../core/palette/terminal.js';
import { CODE_UI, UI_COLORS, type UiKey } from '../../../core/palette/ui.js';
import type { RoleStyle } from '../../../core/roles/style.js';
import { splitSemanticSelector } from '../../../core/vscode/semantic/selector.js';
import type { Address } from '../../../edit/address.js';
import { isDerivation, tierOf } from '../../../edit/palette-tiers.js';
import { evaluate, nameIn } from './expression.js';
import type { DraftTheme } from './theme.js';

const STYLE_SECTIONS = ['tokens', 'scopes', 'semanticRules', 'textMateRules'] as const;
const SECTIONS = ['colors', 'ui', 'terminal', 'brackets', 'workbench', ...STYLE_SECTIONS] as const;
export type Section = (typeof SECTIONS)[number];

export interface EntryId {
  section: Section;
  /** For a named colour, its name without the `$`. For a bracket colour, its index. */
  key: string;
  /** A TextMate rule has no key that other tiers could use, so it is known by the place of its settings. */
  settings?: Address;
}

export interface PaletteEntry extends EntryId {
  /** The same for the same entry in any draft. */
  id: string;
  /** `$plum`, `ui.accent`, `keyword` */
  name: string;
  color: Color;
  /** Its colour as it is written. `undefined` if it is inherited from another role, or derived for the window. */
  written: unknown;
  /** Its address in each tier that can change it, from the highest tier down. `written` is at the last address. */
  addresses: readonly Address[];
}

/** The workbench key that shows each `ui` colour, where the palette leaves that to be derived. */
export const KEY_OF_UI: Readonly<Partial<Record<UiKey, string>>> = {
  background: 'editor.background',
  inserted: 'diffEditor.insertedTextBackground',
  removed: 'diffEditor.removedTextBackground',
  selection: 'editor.selectionBackground',
  find: 'editor.findMatchBackground',
  lineHighlight: 'editor.lineHighlightBackground',
  cursor: 'editorCursor.foreground',
  surface: 'sideBar.background',
  border: 'widget.border',
  muted: 'descriptionForeground',
};

export const isStyle = ({ section }: EntryId): boolean => STYLE_SECTIONS.some((each) => each === section);
export const isStyleObject = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && !isDerivation(value);

/** The workbench key that has an entry's colour. */
export function workbenchKeyOf({ section, key }: EntryId): string | undefined {
  if (section === 'ui') return KEY_OF_UI[key as UiKey];
  if (section === 'terminal') return ansiKeyOf(key as TerminalColor);
  if (section === 'brackets') return `editorBracketHighlight.foreground${Number(key) + 1}`;
  return section === 'workbench' ? key : undefined;
}

/** The style that a selector of `tokens` has, with all that it inherits. */
export function roleStyleOf(theme: DraftTheme, selector: string): RoleStyle {
  const { language, ...kind } = splitSemanticSelector(selector);
  return theme.styler().styleOf({
    ...kind,
    type: kind.type === '*' ? 'text' : kind.type,
    language: language && (findLanguage(language)?.id ?? language),
  });
}

function nameOf({ section, key }: EntryId): string {
  if (section === 'colors') return `$${key}`;
  if (section === 'brackets') return `bracket ${Number(key) + 1}`;
  return section === 'ui' || section === 'terminal' ? `${section}.${key}` : key;
}

function addressIn({ draft }: DraftTheme, { file, path }: Address, { section, key }: EntryId): Address {
  // The "$" is optional where a colour is defined.
  const marked = { file, path: [...path, section, `$${key}`] };
  if (section === 'colors' && draft.valueOf(marked) !== undefined) return marked;
  return { file, path: [...path, section, section === 'brackets' ? Number(key) : key] };
}

export const blockOf = ({ file, path }: Address): Address => ({ file, path: path.slice(0, -1) });

/** Goes down through the tiers until a tier gives the entry its colour or removes it. */
function findWritten(theme: DraftTheme, id: EntryId): Pick<PaletteEntry, 'written' | 'addresses'> {
  const addresses = id.settings ? [id.settings] : theme.tiers().map((tier) => addressIn(theme, tier, id));
  for (const [index, address] of addresses.entries()) {
    const [block, value] = [theme.draft.valueOf(blockOf(address)), theme.draft.valueOf(address)];
    const written = isStyle(id) && isStyleObject(value) ? value.foreground : value;
    const hidesTheRest = block === null || Array.isArray(block);
    if (written !== undefined || hidesTheRest)
      return { written: written ?? undefined, addresses: addresses.slice(0, index + 1) };
  }
  return { written: undefined, addresses };
}

function unwrittenColor(theme: DraftTheme, id: EntryId): Color | undefined {
  const { ui } = theme.palette();
  if (id.section === 'ui' && ui[id.key as UiKey]) return ui[id.key as UiKey];
  if (id.section === 'ui' && id.key === 'secondAccent') return ui.accent;
  if (!isStyle(id)) return theme.painter().workbench.get(workbenchKeyOf(id) ?? '');
  const hex = id.section === 'tokens' ? roleStyleOf(theme, id.key).foreground : undefined;
  return hex ? fromHex(hex) : ui.foreground;
}

export function entryOf(theme: DraftTheme, { section, key, settings }: EntryId): PaletteEntry {
  const id = { section, key, settings };
  const { written, addresses } = findWritten(theme, id);
  let color: Color | undefined;
  return {
    ...id,
    id: JSON.stringify(id),
    name: nameOf(id),
    written,
    addresses,
    // A colour that is not written needs the theme to be built.
    get color(): Color {
      color ??= evaluate(theme.palette(), written) ?? unwrittenColor(theme, id) ?? TRANSPARENT;
      return color;
    },
  };
}

/** The keys that the theme's tiers have in a block, in the order of the files. */
export function writtenKeys(theme: DraftTheme, section: Section): string[] {
  const keys = new Set<string>();
  for (const { file, path } of theme.tiers().toReversed()) {
    const block = theme.draft.valueOf({ file, path: [...path, section] });
    if (block === null || Array.isArray(block)) keys.clear();
    for (const [written, value] of Object.entries(block ?? {})) {
      const key = section === 'colors' ? written.replace(/^\$/, '') : written;
      if (value === null) keys.delete(key);
      else keys.add(key);
    }
  }
  return [...keys];
}

/** The entry that is written at a place in the palette. */
export function entryAt(theme: DraftTheme, location: Location | undefined): PaletteEntry | undefined {
  const address = location && theme.draft.addressAt(location);
  if (!address) return undefined;
  const tier = tierOf(address.path);
  const [name, key] = address.path.slice(tier.length);
  const section = SECTIONS.find((each) => each === name);
  if (!section || key === undefined) return undefined;
  if (section !== 'textMateRules') return entryOf(theme, { section, key: String(key) });
  const rule = { file: address.file, path: [...tier, section, key] };
  const { name: title, scope } = fieldsOf(theme.draft.valueOf(rule));
  const settings = { ...rule, path: [...rule.path, 'settings'] };
  return entryOf(theme, { section, key: String(title ?? [scope].flat()[0] ?? 'all text'), settings });
}

/** Where an entry takes its colour from: a named colour, or the role that it inherits from. */
function sourceOf(theme: DraftTheme, { section, key, written }: PaletteEntry): PaletteEntry | undefined {
  const name = nameIn(isDerivation(written) ? written.from : written);
  if (name !== undefined) return entryOf(theme, { section: 'colors', key: name });
  if (written !== undefined || section !== 'tokens') return undefined;
  const { colorFrom } = roleStyleOf(theme, key);
  return typeof colorFrom === 'string'
    ? entryOf(theme, { section: 'ui', key: colorFrom })
    : entryAt(theme, colorFrom?.colorLocation);
}

/** The entry, the source of its colour, the source of that source, and so on. */
export function sourceChainOf(theme: DraftTheme, entry: PaletteEntry): PaletteEntry[] {
  const source = sourceOf(theme, entry);
  return source && source.id !== entry.id ? [entry, ...sourceChainOf(theme, source)] : [entry];
}

/** The first entry in the chain of sources whose value is a colour or a recipe, and not just a `$name`. */
export function originOf(theme: DraftTheme, entry: PaletteEntry): PaletteEntry {
  const chain = sourceChainOf(theme, entry);
  return chain.find(({ written }) => written !== undefined && nameIn(written) === undefined) ?? chain.at(-1) ?? entry;
}

/** The `ui` colours that have an effect in this theme. */
export function uiKeysOf(theme: DraftTheme): readonly string[] {
  const { derive } = theme.palette();
  return derive.workbench ? Object.keys(UI_COLORS) : derive.tokens ? CODE_UI : [];
}

/** The entries that use this named colour unchanged and have an effect. Entries for code come first. */
export function usersOf(theme: DraftTheme, named: PaletteEntry): PaletteEntry[] {
  const { derive, textMateRules } = theme.palette();
  const entriesOf = (section: Section, keys: readonly string[] = writtenKeys(theme, section)): PaletteEntry[] =>
    keys.map((key) => entryOf(theme, { section, key }));
  const ofCode = derive.tokens
    ? [...entriesOf('tokens'), ...entriesOf('scopes')]
    : [...textMateRules.flatMap(({ location }) => entryAt(theme, location) ?? []), ...entriesOf('semanticRules')];
  return [
    ...ofCode,
    ...entriesOf('ui', uiKeysOf(theme)),
    ...entriesOf('brackets'),
    ...entriesOf('terminal'),
    ...entriesOf('workbench'),
  ].filter((entry) => entry.written !== undefined && originOf(theme, entry).id === named.id);
}

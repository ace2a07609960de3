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
import { isDerivation, layerOf } from '../../../edit/palette-layers.js';
import type { Slot } from '../../../edit/slots.js';
import { evaluate, nameIn } from './expression.js';
import type { DraftTheme } from './theme.js';

const STYLE_SECTIONS = ['tokens', 'scopes', 'semanticRules', 'textMateRules'] as const;
const SECTIONS = ['colors', 'ui', 'terminal', 'brackets', 'workbench', ...STYLE_SECTIONS] as const;
export type Section = (typeof SECTIONS)[number];

export interface EntryId {
  section: Section;
  /** A named colour's has no `$`. That of a bracket colour is its index. */
  key: string;
  /** A TextMate rule has no key that other layers could use, so it is known by the place of its settings. */
  settings?: Slot;
}

export interface Entry extends EntryId {
  /** The same for the same entry in any draft. */
  id: string;
  /** `$plum`, `ui.accent`, `keyword` */
  name: string;
  color: Color;
  /** Its colour as it is written. `undefined` if it is inherited from another role, or derived for the window. */
  written: unknown;
  /** Its slot in each layer that can change it, the one that wins first. If it is written, that is in the last. */
  slots: readonly Slot[];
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

function slotIn({ draft }: DraftTheme, { file, path }: Slot, { section, key }: EntryId): Slot {
  // The "$" is optional where a colour is defined.
  const marked = { file, path: [...path, section, `$${key}`] };
  if (section === 'colors' && draft.valueOf(marked) !== undefined) return marked;
  return { file, path: [...path, section, section === 'brackets' ? Number(key) : key] };
}

export const blockOf = ({ file, path }: Slot): Slot => ({ file, path: path.slice(0, -1) });

/** Goes down through the layers, to the one that gives the entry its colour or removes it. */
function search(theme: DraftTheme, id: EntryId): Pick<Entry, 'written' | 'slots'> {
  const slots = id.settings ? [id.settings] : theme.layers().map((layer) => slotIn(theme, layer, id));
  for (const [index, slot] of slots.entries()) {
    const [block, value] = [theme.draft.valueOf(blockOf(slot)), theme.draft.valueOf(slot)];
    const written = isStyle(id) && isStyleObject(value) ? value.foreground : value;
    const hidesTheRest = block === null || Array.isArray(block);
    if (written !== undefined || hidesTheRest)
      return { written: written ?? undefined, slots: slots.slice(0, index + 1) };
  }
  return { written: undefined, slots };
}

function unwrittenColor(theme: DraftTheme, id: EntryId): Color | undefined {
  const { ui } = theme.palette();
  if (id.section === 'ui' && ui[id.key as UiKey]) return ui[id.key as UiKey];
  if (!isStyle(id)) return theme.painter().workbench.get(workbenchKeyOf(id) ?? '');
  const hex = id.section === 'tokens' ? roleStyleOf(theme, id.key).foreground : undefined;
  return hex ? fromHex(hex) : ui.foreground;
}

export function entryOf(theme: DraftTheme, { section, key, settings }: EntryId): Entry {
  const id = { section, key, settings };
  const { written, slots } = search(theme, id);
  const color = evaluate(theme.palette(), written) ?? unwrittenColor(theme, id);
  return { ...id, id: JSON.stringify(id), name: nameOf(id), color: color ?? TRANSPARENT, written, slots };
}

/** The keys that the theme's layers have in a block, in the order of the files. */
export function writtenKeys(theme: DraftTheme, section: Section): string[] {
  const keys = new Set<string>();
  for (const { file, path } of theme.layers().toReversed()) {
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
export function entryAt(theme: DraftTheme, location: Location | undefined): Entry | undefined {
  const slot = location && theme.draft.slotAt(location);
  if (!slot) return undefined;
  const layer = layerOf(slot.path);
  const [name, key] = slot.path.slice(layer.length);
  const section = SECTIONS.find((each) => each === name);
  if (!section || key === undefined) return undefined;
  if (section !== 'textMateRules') return entryOf(theme, { section, key: String(key) });
  const rule = { file: slot.file, path: [...layer, section, key] };
  const { name: title, scope } = fieldsOf(theme.draft.valueOf(rule));
  const settings = { ...rule, path: [...rule.path, 'settings'] };
  return entryOf(theme, { section, key: String(title ?? [scope].flat()[0] ?? 'all text'), settings });
}

/** The entry that this one takes its colour from: a named colour, or the role that it inherits from. */
function sourceOf(theme: DraftTheme, { section, key, written }: Entry): Entry | undefined {
  const name = nameIn(isDerivation(written) ? written.from : written);
  if (name !== undefined) return entryOf(theme, { section: 'colors', key: name });
  if (written !== undefined || section !== 'tokens') return undefined;
  const { colorFrom } = roleStyleOf(theme, key);
  return typeof colorFrom === 'string'
    ? entryOf(theme, { section: 'ui', key: colorFrom })
    : entryAt(theme, colorFrom?.colorLocation);
}

/** The entry, then each one that its colour comes from. */
export function lineOf(theme: DraftTheme, entry: Entry): Entry[] {
  const source = sourceOf(theme, entry);
  return source && source.id !== entry.id ? [entry, ...lineOf(theme, source)] : [entry];
}

/** The first entry in its line that has a colour of its own, and does not just pass one on. */
export function originOf(theme: DraftTheme, entry: Entry): Entry {
  const line = lineOf(theme, entry);
  return line.find(({ written }) => written !== undefined && nameIn(written) === undefined) ?? line.at(-1) ?? entry;
}

/** The `ui` colours that have an effect in this theme. */
export function uiKeysOf(theme: DraftTheme): readonly string[] {
  const { derive } = theme.palette();
  return derive.workbench ? Object.keys(UI_COLORS) : derive.tokens ? CODE_UI : [];
}

/** The entries that have an effect and that have this named colour unchanged, those of code first. */
export function usersOf(theme: DraftTheme, named: Entry): Entry[] {
  const { derive, textMateRules } = theme.palette();
  const entriesOf = (section: Section, keys: readonly string[] = writtenKeys(theme, section)): Entry[] =>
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

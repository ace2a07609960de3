/** A theme as the JSON that its author wrote, with its `$names` and derivations not yet resolved. */

import { isRecord, type JsonPath } from '../core/input/document.js';
import { type Fields, fieldsOf } from '../core/input/fields.js';
import type { Palette } from '../core/palette/palette.js';
import { STYLE_BLOCKS } from '../core/palette/style-shape.js';
import { INHERITED_RULES } from '../core/palette/textmate-rule-shape.js';
import { FONT_FLAGS } from '../core/vscode/theme.js';
import type { Address, AddressReader } from './address.js';
import { isDerivation, paletteTiers } from './palette-tiers.js';
import { valueAt } from './text-edits.js';

/** A colour as it is written, and its path in a tier: `['tokens', 'comment', 'foreground']`. */
export interface WrittenUse {
  path: JsonPath;
  value: unknown;
}

/** The keys that belong to a palette's file, not to one of its themes. */
const FILE_KEYS = ['$schema', 'format', 'name', 'extends', 'ports', 'axes', 'variants'];
const COLOR_BLOCKS = ['colors', 'ui', 'terminal', 'workbench'];
/** A tier's list replaces the inherited list. */
export const LISTS = ['brackets', 'textMateRules'];

/** A new object of up to this many characters is written on one line. */
export const INLINE_WIDTH = 90;

const isColor = (value: unknown): boolean => typeof value === 'string' || isDerivation(value);
const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** The `$` is optional where a colour is defined. */
export const bareName = (name: string): string => name.replace(/^\$/, '');

/** The main palette of a file, its entries of axes and its variants. */
export function tiersIn(file: string, files: AddressReader): Address[] {
  const below = (...path: string[]): string[][] =>
    Object.keys(fieldsOf(files.valueOf({ file, path }))).map((key) => [...path, key]);
  return [[], ...below('axes').flatMap((axis) => below(...axis)), ...below('variants')].map((path) => ({ file, path }));
}

/** Every colour that a tier writes, among them the definitions under `colors`. */
export function colorsIn(tier: unknown): WrittenUse[] {
  const keysOf = (block: string): JsonPath[] => Object.keys(fieldsOf(fieldsOf(tier)[block])).map((key) => [block, key]);
  const indexesOf = (list: string): JsonPath[] => itemsOf(fieldsOf(tier)[list]).map((_, index) => [list, index]);
  return [
    ...COLOR_BLOCKS.flatMap(keysOf),
    ...indexesOf('brackets'),
    ...STYLE_BLOCKS.flatMap(keysOf).flatMap((style) => [style, [...style, 'foreground']]),
    ...indexesOf('textMateRules').flatMap((rule) => [
      [...rule, 'settings', 'foreground'],
      [...rule, 'settings', 'background'],
    ]),
  ]
    .map((path) => ({ path, value: valueAt(tier, path) }))
    .filter(({ value }) => isColor(value));
}

/** Each `$name` in a written colour, without its `$`, and the path to it. */
export function referencesIn({ path, value }: WrittenUse): { path: JsonPath; name: string }[] {
  if (typeof value === 'string') return value.trim().startsWith('$') ? [{ path, name: value.trim().slice(1) }] : [];
  if (!isDerivation(value)) return [];
  return ['from', 'mix'].flatMap((key) => referencesIn({ path: [...path, key], value: value[key] }));
}

/** A tier's named colours, by name. */
export function definitionsIn(tier: unknown): Map<string, WrittenUse> {
  const entries = Object.entries(fieldsOf(fieldsOf(tier).colors));
  return new Map(entries.map(([key, value]) => [bareName(key), { path: ['colors', key], value }]));
}

/** The names that a colour depends on, each after the names that it depends on in turn. */
export function namesUnder(use: WrittenUse, definitions: ReadonlyMap<string, WrittenUse>): string[] {
  const names = new Set<string>();
  const visit = (each: WrittenUse | undefined): void => {
    for (const { name } of each ? referencesIn(each) : []) {
      if (!names.has(name)) visit(definitions.get(name));
      names.add(name);
    }
  };
  visit(use);
  return [...names];
}

/** The names that a theme's entries depend on, outside `colors`. */
export function namesInUse(theme: Fields): Set<string> {
  const definitions = definitionsIn(theme);
  return new Set(colorsIn(theme).flatMap((use) => (use.path[0] === 'colors' ? [] : namesUnder(use, definitions))));
}

function mergeStyle(under: unknown, over: unknown): unknown {
  if (!under || !over || (isColor(under) && isColor(over))) return over;
  const propertiesOf = (style: unknown): Fields => (isColor(style) ? { foreground: style } : fieldsOf(style));
  // A `fontStyle` overrides the flags beside it, so an inherited one becomes flags first.
  const { fontStyle, ...inherited } = propertiesOf(under);
  const flags = typeof fontStyle === 'string' ? FONT_FLAGS.map((flag) => [flag, fontStyle.includes(flag)]) : [];
  return { ...inherited, ...Object.fromEntries(flags), ...propertiesOf(over) };
}

function mergeValue(key: string, under: unknown, over: unknown): unknown {
  if (key === 'textMateRules' && under)
    return itemsOf(over).flatMap((rule) => (rule === INHERITED_RULES ? under : [rule]));
  if (!isRecord(under) || !isRecord(over)) return over;
  const entries = Object.entries(over).map(([name, value]) => [
    name,
    STYLE_BLOCKS.includes(key) ? mergeStyle(valueAt(under, [name]), value) : value,
  ]);
  return { ...under, ...Object.fromEntries(entries) };
}

/** One tier that does what these do, bottom first. It keeps each `null`, so that it can lie on other tiers in turn. */
export function stackTiers(tiers: readonly unknown[]): Fields {
  const stacked: Record<string, unknown> = {};
  for (const [key, value] of tiers.flatMap((tier) => Object.entries(fieldsOf(tier))))
    if (!FILE_KEYS.includes(key) && value !== undefined) stacked[key] = mergeValue(key, stacked[key], value);
  return stacked;
}

/** A theme's tiers, bottom first. `chain` is its file, then the files that it extends. */
export const tiersOfTheme = (palette: Palette, chain: readonly string[], files: AddressReader): Address[] =>
  paletteTiers(palette, chain, files).reverse();

function withValue(root: unknown, [step, ...rest]: JsonPath, value: unknown): unknown {
  if (step === undefined) return value;
  const child = withValue(valueAt(root, [step]), rest, value);
  return Array.isArray(root) ? root.with(Number(step), child) : { ...fieldsOf(root), [step]: child };
}

/** The tier that gives some of a theme's colours new values. */
export function tierWith(theme: Fields, changes: readonly WrittenUse[]): Fields {
  let tier: Fields = {};
  for (const { path, value } of changes) {
    const block = String(path[0]);
    const isList = LISTS.includes(block);
    // Styles merge property by property, so a bare colour keeps the inherited font.
    tier = fieldsOf(
      withValue(isList ? { [block]: theme[block], ...tier } : tier, isList ? path : path.slice(0, 2), value),
    );
  }
  return tier;
}

/** A written colour with `value` in the place of each `$name`. */
export function inlined(color: unknown, name: string, value: unknown): unknown {
  return referencesIn({ path: [], value: color })
    .filter((reference) => reference.name === name)
    .reduce((result, { path }) => withValue(result, path, value), color);
}

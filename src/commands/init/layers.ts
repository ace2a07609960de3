import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../core/input/document.js';
import { fieldsOf } from '../../core/input/fields.js';
import type { Palette } from '../../core/palette/palette.js';
import { FONT_FLAGS } from '../../core/vscode/theme.js';
import { loadPalette } from '../../io/palettes.js';

/** A theme or a variant as the JSON of a palette spells it, with its `$names` and derivations as written. */
export type LayerJson = Readonly<Record<string, unknown>>;

const STYLE_SECTIONS = ['tokens', 'scopes'];
const SECTIONS = ['colors', 'ui', ...STYLE_SECTIONS, 'serverTokens', 'workbench'];

export const sectionOf = (layer: LayerJson, key: string): LayerJson => fieldsOf(layer[key]);

/** A style may be a bare colour, and a colour may be an object. */
export const isStyleObject = (style: unknown): style is LayerJson => isRecord(style) && !('from' in style);
const propertiesOf = (style: unknown): LayerJson => (isStyleObject(style) ? style : { foreground: style });

function flattenSection(key: string, under: LayerJson, over: LayerJson): LayerJson {
  const merged = new Map(Object.entries(under));
  for (const [name, value] of Object.entries(over)) {
    const isMerged = STYLE_SECTIONS.includes(key) && merged.has(name) && [merged.get(name), value].some(isStyleObject);
    if (value === null) merged.delete(name);
    else merged.set(name, isMerged ? { ...propertiesOf(merged.get(name)), ...propertiesOf(value) } : value);
  }
  return Object.fromEntries(merged);
}

/** A variant as a whole theme that stands on its own. */
export function flatten(main: LayerJson, variant: LayerJson): LayerJson {
  const sections = SECTIONS.filter((key) => isRecord(variant[key])).map((key) => [
    key,
    flattenSection(key, sectionOf(main, key), sectionOf(variant, key)),
  ]);
  return { ...main, ...variant, ...Object.fromEntries(sections) };
}

/** Styles merge property by property, so a font that only the main theme has must be turned off. */
function styleDifference(under: unknown, wanted: unknown): unknown {
  const dropped = FONT_FLAGS.filter((flag) => propertiesOf(under)[flag] && !(flag in propertiesOf(wanted)));
  if (dropped.length === 0) return wanted;
  return { ...propertiesOf(wanted), ...Object.fromEntries(dropped.map((flag) => [flag, false])) };
}

function sectionDifference(key: string, under: LayerJson, wanted: LayerJson): LayerJson | null | undefined {
  const isRemovable = key !== 'colors' && key !== 'serverTokens';
  const removed = Object.keys(under).filter((name) => isRemovable && !Object.hasOwn(wanted, name));
  if (key === 'workbench' && removed.length > 0 && Object.keys(wanted).length === 0) return null;
  const changed = Object.entries(wanted)
    .filter(([name, value]) => !isDeepStrictEqual(under[name], value))
    .map(([name, value]) => [name, STYLE_SECTIONS.includes(key) ? styleDifference(under[name], value) : value]);
  const entries = [...changed, ...removed.map((name) => [name, null])];
  return entries.length === 0 ? undefined : Object.fromEntries(entries);
}

/** The variant that makes `wanted` of `main`. */
export function difference(main: LayerJson, wanted: LayerJson): LayerJson {
  const entries = Object.keys({ ...main, ...wanted }).map((key) => {
    if (SECTIONS.includes(key)) return [key, sectionDifference(key, sectionOf(main, key), sectionOf(wanted, key))];
    if (isDeepStrictEqual(main[key], wanted[key])) return [key, undefined];
    // `"italic": false` and `"bold": false` are undone by `true`.
    return [key, wanted[key] ?? (main[key] === false ? true : undefined)];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A whole theme's colours, worked out. */
export function resolveLayer(layer: LayerJson): Palette {
  const [palette] = loadPalette('draft.palette.jsonc', () => JSON.stringify({ ...layer, name: 'Draft' })).themes;
  if (!palette) throw new TypeError('a palette that loads has a main theme');
  return palette;
}

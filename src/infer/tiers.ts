import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../core/input/document.js';
import { fieldsOf } from '../core/input/fields.js';
import type { Palette } from '../core/palette/palette.js';
import { FONT_FLAGS } from '../core/vscode/theme.js';
import { loadPalette } from '../io/palettes.js';

/** A theme or a variant as palette JSON, with its `$names` and derivations not yet resolved. */
export type TierJson = Readonly<Record<string, unknown>>;

const STYLE_SECTIONS = ['tokens', 'scopes'];
const SECTIONS = ['colors', 'ui', 'terminal', ...STYLE_SECTIONS, 'serverTokens', 'workbench'];

export const sectionOf = (tier: TierJson, key: string): TierJson => fieldsOf(tier[key]);

/** A style may be a bare colour, and a colour may be an object. */
export const isStyleObject = (style: unknown): style is TierJson => isRecord(style) && !('from' in style);
const propertiesOf = (style: unknown): TierJson => (isStyleObject(style) ? style : { foreground: style });

function flattenSection(key: string, base: TierJson, overrides: TierJson): TierJson {
  const merged = new Map(Object.entries(base));
  for (const [name, value] of Object.entries(overrides)) {
    const isMerged = STYLE_SECTIONS.includes(key) && merged.has(name) && [merged.get(name), value].some(isStyleObject);
    if (value === null) merged.delete(name);
    else merged.set(name, isMerged ? { ...propertiesOf(merged.get(name)), ...propertiesOf(value) } : value);
  }
  return Object.fromEntries(merged);
}

/** Merges a variant with the main theme into a complete theme. */
export function flatten(main: TierJson, variant: TierJson): TierJson {
  const sections = SECTIONS.filter((key) => isRecord(variant[key])).map((key) => [
    key,
    flattenSection(key, sectionOf(main, key), sectionOf(variant, key)),
  ]);
  return { ...main, ...variant, ...Object.fromEntries(sections) };
}

/** Styles merge property by property, so a font that only the main theme has must be turned off. */
function styleDifference(base: unknown, wanted: unknown): unknown {
  const dropped = FONT_FLAGS.filter((flag) => propertiesOf(base)[flag] && !(flag in propertiesOf(wanted)));
  if (dropped.length === 0) return wanted;
  return { ...propertiesOf(wanted), ...Object.fromEntries(dropped.map((flag) => [flag, false])) };
}

function sectionDifference(key: string, base: TierJson, wanted: TierJson): TierJson | null | undefined {
  const isRemovable = key !== 'colors' && key !== 'serverTokens';
  const removed = Object.keys(base).filter((name) => isRemovable && !Object.hasOwn(wanted, name));
  if (['workbench', 'terminal'].includes(key) && removed.length > 0 && Object.keys(wanted).length === 0) return null;
  const changed = Object.entries(wanted)
    .filter(([name, value]) => !isDeepStrictEqual(base[name], value))
    .map(([name, value]) => [name, STYLE_SECTIONS.includes(key) ? styleDifference(base[name], value) : value]);
  const entries = [...changed, ...removed.map((name) => [name, null])];
  return entries.length === 0 ? undefined : Object.fromEntries(entries);
}

/** The variant that turns `main` into `wanted`. */
export function difference(main: TierJson, wanted: TierJson): TierJson {
  const entries = Object.keys({ ...main, ...wanted }).map((key) => {
    if (SECTIONS.includes(key)) return [key, sectionDifference(key, sectionOf(main, key), sectionOf(wanted, key))];
    if (isDeepStrictEqual(main[key], wanted[key])) return [key, undefined];
    // `"italic": false` and `"bold": false` are undone by `true`.
    return [key, wanted[key] ?? (main[key] === false ? true : undefined)];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Loads a complete theme's JSON as a palette, with its colours resolved. */
export function resolveTier(tier: TierJson): Palette {
  const [palette] = loadPalette('draft.palette.jsonc', () => JSON.stringify({ ...tier, name: 'Draft' })).themes;
  if (!palette) throw new TypeError('a palette that loads has a main theme');
  return palette;
}

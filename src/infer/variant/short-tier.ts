/** Keeps a new variant as short as a person would write it. */
import { isRecord } from '../../core/input/document.js';
import { type Fields, fieldsOf, textsOf } from '../../core/input/fields.js';
import { INHERITED_RULES } from '../../core/palette/textmate-rule-shape.js';
import { bareName, namesInUse, stackTiers, type WrittenUse } from '../../edit/written-theme.js';

/** A complete theme, and the tier that makes the variant of it. */
export interface Conversion {
  written: Fields;
  change: Fields;
  /** The named colours that the main palette and its bases define. */
  inherited: ReadonlyMap<string, unknown>;
}

/** The part of `tier` that `isWanted` picks, entry by entry. A block that is `null` or a list goes as a whole. */
export function partOf(tier: Fields, isWanted: (block: string, key?: string) => boolean): Fields {
  const blocks = Object.entries(tier).flatMap(([block, value]) => {
    if (!isRecord(value)) return isWanted(block) ? [[block, value]] : [];
    const entries = Object.entries(value).filter(([key]) => isWanted(block, key));
    return entries.length > 0 ? [[block, Object.fromEntries(entries)]] : [];
  });
  return Object.fromEntries(blocks);
}

/**
 * Variants do not extend each other, so a new variant repeats the tiers of the variant that it is made from, with
 * `change` on top. It leaves out their values for named colours that no converted theme uses.
 */
export function copyWith(tiers: readonly unknown[], change: Fields, conversions: readonly Conversion[]): Fields {
  const themes = conversions.map((each) => stackTiers([each.written, each.change]));
  const used = new Set(themes.flatMap((theme) => [...namesInUse(theme)]));
  const stacked = stackTiers(tiers);
  // A name that only these tiers define must stay, because an unused colour may still refer to it.
  const isDead = (name: string): boolean =>
    !used.has(name) && conversions.every(({ inherited }) => inherited.has(name));
  const copy = partOf(stacked, (block, key) => block !== 'colors' || !isDead(bareName(key ?? '')));
  return { ...('type' in change && { type: change.type }), ...stackTiers([copy, change]) };
}

const selectorsOf = (rule: unknown): string[] =>
  textsOf(fieldsOf(rule).scope).flatMap((scope) => scope.split(',').map((selector) => selector.trim()));

/** If few of a theme's `textMateRules` change their colour, the variant inherits the list and adds to it. */
export function appendedRules({ textMateRules: rules }: Fields, changes: readonly WrittenUse[]): Fields {
  const changed = changes.filter(({ path }) => path[0] === 'textMateRules');
  if (!Array.isArray(rules) || changed.length === 0 || changed.length * 2 > rules.length) return {};
  const added = changed.flatMap(({ path, value }) => {
    const index = Number(path[1]);
    const later = rules.slice(index + 1).filter((rule) => fieldsOf(fieldsOf(rule).settings).foreground);
    const scope = selectorsOf(rules[index]).filter((selector) => !later.flatMap(selectorsOf).includes(selector));
    return scope.length > 0 ? { scope: scope.join(', '), settings: { foreground: value } } : [];
  });
  return { textMateRules: [INHERITED_RULES, ...added] };
}

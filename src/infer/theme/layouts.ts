/** The ways to spread a family over a main palette, `axes` and `variants`. */
import { gridOf, joinWords, type LabelGrid } from './grid.js';
import type { InferredTier } from './inferred-tier.js';
import { extendsRules, type TierChanges, tierChanges, withChanges } from './tier-changes.js';

type TiersByName = ReadonlyMap<string, InferredTier>;

export interface FamilyLayout {
  name: string;
  main: InferredTier;
  axes: [name: string, entries: [key: string, tier: TierChanges][]][];
  variants: [name: string, tier: TierChanges][];
}

const hasChanges = (tier: TierChanges): boolean => Object.values(tier).some((value) => value !== undefined);

/** The first theme is the main theme, and the others are its variants. */
export function asVariants(name: string, main: InferredTier, family: TiersByName): FamilyLayout {
  const variants = [...family].slice(1).map(([key, tier]): [string, TierChanges] => [key, tierChanges(main, tier)]);
  return { name, main, axes: [], variants };
}

function nameOfAxis(tiers: readonly InferredTier[], keys: readonly string[]): string {
  if (new Set(tiers.map(({ italic }) => italic)).size > 1) return 'italics';
  if (keys.every((key) => /^\W*(dark|light)\W*$/i.test(key))) return 'mode';
  return keys.some((key) => /\b(hard|soft|contrast)\b/i.test(key)) ? 'contrast' : 'flavour';
}

/** The main palette is not built, so it can lack the fonts of the first theme. The axis of fonts then adds them. */
function withoutOwnFonts(first: InferredTier, family: TiersByName): InferredTier {
  const textMateRules = [...family.values()].reduce(
    (rules, other) => (extendsRules(other.textMateRules, rules) ? other.textMateRules : rules),
    first.textMateRules,
  );
  return { ...first, italic: true, textMateRules };
}

/** An entry has what its own key changes in the first theme. A variant corrects a combination that differs in more. */
function onGrid({ name, axes }: LabelGrid, first: InferredTier, family: TiersByName): FamilyLayout {
  const main = withoutOwnFonts(first, family);
  const firstKeys = axes.map(([key = '']) => key);
  const tiers = axes.map((keys, axis) =>
    keys.map((key) => family.get(joinWords(name, ...firstKeys.with(axis, key))) ?? first),
  );
  const hasOtherFonts = ({ italic, textMateRules }: InferredTier): boolean =>
    italic !== first.italic || textMateRules?.length !== first.textMateRules?.length;
  const axisOfFonts = tiers.findLastIndex((each) => each.some(hasOtherFonts));

  const layout: FamilyLayout = { name, main, axes: [], variants: [] };
  let combinations = new Map([[name, main]]);
  for (const [axis, keys] of axes.entries()) {
    const from = axis === Math.max(0, axisOfFonts) ? main : first;
    const entries = keys.map((key, index) => [key, tiers[axis]?.[index] ?? first] as const);
    const word = nameOfAxis(tiers[axis] ?? [], keys);
    const axisName = layout.axes.some(([other]) => other === word) ? `${word} ${axis + 1}` : word;
    layout.axes.push([axisName, entries.map(([key, tier]) => [key, tierChanges(from, tier)])]);
    combinations = new Map(
      [...combinations].flatMap(([start, under]) =>
        entries.map(([key, tier]) => [joinWords(start, key), withChanges(under, from, tier)] as const),
      ),
    );
  }
  for (const [key, tier] of family) {
    const changes = tierChanges(combinations.get(key) ?? main, tier);
    if (!combinations.has(key) || hasChanges(changes)) layout.variants.push([key, changes]);
  }
  return layout;
}

/** The family as `axes`, if its names allow that. */
export function asAxes(first: InferredTier, family: TiersByName): FamilyLayout | undefined {
  const grid = gridOf([...family.keys()]);
  return grid && onGrid(grid, first, family);
}

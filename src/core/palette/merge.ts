import { mergeCheckSettings } from './check-settings.js';
import type { PaletteTier } from './palette-shape.js';
import type { StyleExpression } from './style-shape.js';
import { INHERITED_RULES } from './textmate-rule-shape.js';

type Entries<Key, Value> = ReadonlyMap<Key, Value | null | undefined> | undefined;

function mergeEntries<Key, Value>(
  under: Entries<Key, Value>,
  over: Entries<Key, Value>,
  combine: (under: Value, over: Value) => Value = (_, later) => later,
): Map<Key, Value | undefined> {
  const merged = new Map<Key, Value | undefined>();
  for (const [key, value] of [...(under ?? []), ...(over ?? [])]) {
    const earlier = merged.get(key);
    if (value === null) merged.delete(key);
    else merged.set(key, earlier && value ? combine(earlier, value) : value);
  }
  return merged;
}

/** `null` in place of a block removes all of its inherited entries. */
function mergeBlocks<Key, Value>(
  under: Entries<Key, Value> | null,
  over: Entries<Key, Value> | null,
): Map<Key, Value | undefined> {
  return over === null ? new Map() : mergeEntries(under ?? undefined, over);
}

/** A style is merged property by property, so a variant that recolours comments keeps their italics. */
const mergeStyles = (under: StyleExpression, over: StyleExpression): StyleExpression => ({ ...under, ...over });

/**
 * Where semantic rules tie, the later rule wins. So a tier's own rules go last, as they do after a theme's `include`.
 */
function mergeSemanticRules(
  under: PaletteTier['semanticRules'],
  over: PaletteTier['semanticRules'],
): PaletteTier['semanticRules'] {
  if (!over) return under;
  const merged = mergeEntries(under, over, mergeStyles);
  const order = [...[...merged.keys()].filter((id) => !over.has(id)), ...over.keys()];
  return new Map(order.map((id) => [id, merged.get(id)]));
}

type TierRule = NonNullable<PaletteTier['textMateRules']>[number];

/** Leaves out the rules that set at most a font, which a later list replaces. `check` would call them overridden. */
function withoutReplacedFonts(rules: readonly TierRule[], later: readonly TierRule[]): TierRule[] {
  const replaced = later.flatMap((rule) =>
    rule !== INHERITED_RULES && rule.settings?.fontStyle !== undefined && Array.isArray(rule.scope) ? rule.scope : [],
  );
  return rules.filter((rule) => {
    if (rule === INHERITED_RULES || Object.keys(rule.settings ?? {}).some((key) => key !== 'fontStyle')) return true;
    const selectors = typeof rule.scope === 'string' ? rule.scope.split(',') : (rule.scope ?? []);
    return selectors.length === 0 || !selectors.every((selector) => replaced.includes(selector.trim()));
  });
}

/** Only the first `"..."` counts, so that a chain of files cannot multiply the rules. */
function mergeTextMateRules(
  under: PaletteTier['textMateRules'],
  over: PaletteTier['textMateRules'],
): PaletteTier['textMateRules'] {
  const place = over?.indexOf(INHERITED_RULES);
  const inherited = (at: number): TierRule[] => withoutReplacedFonts(under ?? [], over?.slice(at + 1) ?? []);
  return over?.flatMap((rule, index) => (index === place ? inherited(index) : [rule])) ?? under;
}

export function mergeTiers(tiers: readonly PaletteTier[]): PaletteTier {
  return tiers.reduce<PaletteTier>(
    (under, over) => ({
      type: over.type ?? under.type,
      italic: over.italic ?? under.italic,
      bold: over.bold ?? under.bold,
      semanticHighlighting: over.semanticHighlighting ?? under.semanticHighlighting,
      derive: { ...under.derive, ...over.derive },
      textMateRules: mergeTextMateRules(under.textMateRules, over.textMateRules),
      semanticRules: mergeSemanticRules(under.semanticRules, over.semanticRules),
      colors: mergeEntries(under.colors, over.colors),
      ui: mergeEntries(under.ui, over.ui),
      terminal: mergeBlocks(under.terminal, over.terminal),
      brackets: over.brackets === undefined ? under.brackets : over.brackets,
      tokens: mergeEntries(under.tokens, over.tokens, mergeStyles),
      serverTokens: mergeEntries(under.serverTokens, over.serverTokens),
      scopes: mergeEntries(under.scopes, over.scopes, mergeStyles),
      workbench: mergeBlocks(under.workbench, over.workbench),
      check: mergeCheckSettings(under.check, over.check),
    }),
    {},
  );
}

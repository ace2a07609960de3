import { mergeCheckSettings } from './check-settings.js';
import type { Layer } from './palette-shape.js';
import type { StyleExpression } from './style-shape.js';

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

/** A style is merged property by property, so a variant that recolours comments keeps their italics. */
const mergeStyles = (under: StyleExpression, over: StyleExpression): StyleExpression => ({ ...under, ...over });

export function mergeLayers(layers: readonly Layer[]): Layer {
  return layers.reduce<Layer>(
    (under, over) => ({
      type: over.type ?? under.type,
      italic: over.italic ?? under.italic,
      bold: over.bold ?? under.bold,
      colors: mergeEntries(under.colors, over.colors),
      ui: mergeEntries(under.ui, over.ui),
      tokens: mergeEntries(under.tokens, over.tokens, mergeStyles),
      serverTokens: mergeEntries(under.serverTokens, over.serverTokens),
      scopes: mergeEntries(under.scopes, over.scopes, mergeStyles),
      workbench: over.workbench === null ? new Map() : mergeEntries(under.workbench ?? undefined, over.workbench),
      check: mergeCheckSettings(under.check, over.check),
    }),
    {},
  );
}

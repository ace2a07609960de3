import { INHERITED_RULES } from '../../core/palette/textmate-rule-shape.js';
import type { InferredTier, StyleJson } from './inferred-tier.js';

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const blockOf = (entries: readonly (readonly [string, unknown])[]): object | undefined =>
  entries.length > 0 ? Object.fromEntries(entries) : undefined;

/** The entries that turn `base` into `wanted`. `null` removes an entry. */
function changes<Value>(
  base: ReadonlyMap<string, Value> = new Map(),
  wanted: ReadonlyMap<string, Value>,
): [string, Value | null][] {
  const keys = [...new Set([...wanted.keys(), ...base.keys()])];
  return keys.filter((key) => !isSame(base.get(key), wanted.get(key))).map((key) => [key, wanted.get(key) ?? null]);
}

function propertyChanges(base: StyleJson = {}, wanted: StyleJson): [string, unknown][] {
  return changes(new Map(Object.entries(base)), new Map(Object.entries(wanted)));
}

/** With `isOrdered`, the result also has the order of `wanted`: an entry that is written again moves to the end. */
function styleChanges(
  base: ReadonlyMap<string, StyleJson> = new Map(),
  wanted: ReadonlyMap<string, StyleJson>,
  isOrdered = false,
): object | undefined {
  const inherited = [...base.keys()].filter((key) => wanted.has(key));
  const entries: [string, unknown][] = [];
  let place = 0;
  for (const [key, style] of wanted) {
    const changed = propertyChanges(base.get(key), style);
    place = inherited.indexOf(key, place);
    if (changed.length === 0 && (!isOrdered || (entries.length === 0 && place >= 0))) continue;
    const [[property, value] = []] = changed;
    const isOnlyColor = changed.length === 1 && property === 'foreground' && value !== null;
    entries.push([key, isOnlyColor ? value : Object.fromEntries(changed)]);
  }
  return blockOf([
    ...entries,
    ...[...base.keys()].filter((key) => !wanted.has(key)).map((key) => [key, null] as const),
  ]);
}

function ruleChanges(base: readonly object[] | undefined, wanted: readonly object[] | undefined): unknown {
  if (isSame(base, wanted)) return undefined;
  const extendsBase = base && base.length > 0 && isSame(base, wanted?.slice(0, base.length));
  return extendsBase ? [INHERITED_RULES, ...(wanted ?? []).slice(base.length)] : wanted;
}

/** The named colours that a theme must define. Unused colours of `base` can stay. */
export function colorChanges(
  base: ReadonlyMap<string, unknown> | undefined,
  wanted: ReadonlyMap<string, unknown>,
): object | undefined {
  return blockOf(changes(base, wanted).filter(([, color]) => color !== null));
}

/** The blocks that give `wanted` when they are merged on top of `base`. With no base, that is all of `wanted`. */
export function tierChanges(base: InferredTier | undefined, wanted: InferredTier): Record<keyof InferredTier, unknown> {
  return {
    ui: blockOf(changes(base?.ui, wanted.ui)),
    tokens: styleChanges(base?.tokens, wanted.tokens),
    scopes: styleChanges(base?.scopes, wanted.scopes),
    textMateRules: ruleChanges(base?.textMateRules, wanted.textMateRules),
    semanticRules: styleChanges(base?.semanticRules, wanted.semanticRules, true),
    workbench: blockOf(changes(base?.workbench, wanted.workbench)),
  };
}

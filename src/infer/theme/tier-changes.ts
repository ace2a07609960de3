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

/** Whether `rules` starts with all of `base`. */
export const extendsRules = (base: readonly object[] = [], rules: readonly object[] = []): boolean =>
  base.length > 0 && isSame(base, rules.slice(0, base.length));

function ruleChanges(base: readonly object[] | undefined, wanted: readonly object[] | undefined): unknown {
  if (isSame(base, wanted)) return undefined;
  return extendsRules(base, wanted) ? [INHERITED_RULES, ...(wanted ?? []).slice(base?.length)] : wanted;
}

/** A tier as JSON. */
export type TierChanges = Record<Exclude<keyof InferredTier, 'side'> | 'type', unknown>;

/** The fields that give `wanted` when they are merged on top of `base`. With no base, that is all of `wanted`. */
export function tierChanges(base: InferredTier | undefined, wanted: InferredTier): TierChanges {
  const flag = (key: 'semanticHighlighting' | 'italic'): boolean | undefined =>
    (base?.[key] ?? true) === wanted[key] ? undefined : wanted[key];
  return {
    type: isSame(base?.side, wanted.side) ? undefined : wanted.side.type,
    semanticHighlighting: flag('semanticHighlighting'),
    italic: flag('italic'),
    // The colours of `base` that `wanted` does not use can stay.
    colors: blockOf(changes(base?.colors, wanted.colors).filter(([, color]) => color !== null)),
    ui: blockOf(changes(base?.ui, wanted.ui)),
    terminal: blockOf(changes(base?.terminal, wanted.terminal)),
    tokens: styleChanges(base?.tokens, wanted.tokens),
    scopes: styleChanges(base?.scopes, wanted.scopes),
    textMateRules: ruleChanges(base?.textMateRules, wanted.textMateRules),
    semanticRules: styleChanges(base?.semanticRules, wanted.semanticRules, true),
    workbench: blockOf(changes(base?.workbench, wanted.workbench)),
  };
}

/** `under`, with the changes from `from` to `to` merged on top of it. */
export function withChanges(under: InferredTier, from: InferredTier, to: InferredTier): InferredTier {
  const field = <Key extends keyof InferredTier>(key: Key): InferredTier[Key] =>
    (isSame(from[key], to[key]) ? under : to)[key];
  const merged = <Value>(start: ReadonlyMap<string, Value>, changed: [string, Value | null][]): Map<string, Value> =>
    new Map([...new Map([...start, ...changed])].filter((entry): entry is [string, Value] => entry[1] !== null));
  const colors = (key: 'ui' | 'terminal' | 'workbench'): InferredTier['ui'] =>
    merged(under[key], changes(from[key], to[key]));
  const styles = (key: 'tokens' | 'scopes' | 'semanticRules'): InferredTier['tokens'] =>
    merged(
      under[key],
      changes(from[key], to[key]).map(([name, style]) => {
        const start = new Map(Object.entries(under[key].get(name) ?? {}));
        return [name, style && Object.fromEntries(merged(start, propertyChanges(from[key].get(name), style)))];
      }),
    );
  const added =
    extendsRules(from.textMateRules, to.textMateRules) && to.textMateRules?.slice(from.textMateRules?.length);
  return {
    side: field('side'),
    semanticHighlighting: field('semanticHighlighting'),
    italic: field('italic'),
    colors: new Map([
      ...under.colors,
      ...[...to.colors].filter(([name, color]) => !isSame(from.colors.get(name), color)),
    ]),
    ui: colors('ui'),
    terminal: colors('terminal'),
    workbench: colors('workbench'),
    tokens: styles('tokens'),
    scopes: styles('scopes'),
    semanticRules: styles('semanticRules'),
    textMateRules: added ? [...(under.textMateRules ?? []), ...added] : field('textMateRules'),
  };
}

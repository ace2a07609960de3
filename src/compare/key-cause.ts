import { toHex } from '../core/color/color.js';
import type { Location } from '../core/input/problem.js';
import { UI_COLORS } from '../core/palette/ui.js';
import { defaultOf, workbenchKeys } from '../core/vscode/workbench/keys.js';
import { type Cause, type OldAndNew, onBothSides, SIDES } from './changes.js';
import { namedColorCause } from './named-color.js';
import type { Version } from './version.js';

export const TYPE_CHANGE: Cause = { kind: 'setting', name: 'type', action: 'changed' };

/** The switch under `derive` as a cause, if the two palettes set it differently. */
export function deriveCause({ old, new: next }: OldAndNew<Version>, part: 'workbench' | 'tokens'): Cause | undefined {
  if (!old.palette || !next.palette || old.palette.derive[part] === next.palette.derive[part]) return undefined;
  return { kind: 'setting', name: `derive.${part}`, action: 'changed' };
}

/** A key's colour on screen. All fully transparent colours count as the same. */
export function colorOfKey({ painter }: Version, key: string): string | null {
  const color = painter.workbench.get(key);
  return color ? toHex(color).replace(/^#.{6}00$/, '#00000000') : null;
}

export function hasKeyChanged(versions: OldAndNew<Version>, key: string): boolean {
  return colorOfKey(versions.old, key) !== colorOfKey(versions.new, key);
}

export function isKeySet(versions: OldAndNew<Version>, key: string): boolean {
  return SIDES.some((side) => versions[side].theme.colors.has(key));
}

function keysIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(keysIn);
  return typeof value === 'string' && workbenchKeys().has(value) ? [value] : [];
}

/** The changed key that this key's default derives from, or `undefined` if the theme's type is the cause. */
function originOf(versions: OldAndNew<Version>, key: string): string | undefined {
  if (isKeySet(versions, key)) return key;
  const defaults = onBothSides((side) => defaultOf(key, versions[side].theme.type));
  if (JSON.stringify(defaults.old) !== JSON.stringify(defaults.new)) return undefined;
  const inputs = keysIn(defaults.new);
  const input =
    inputs.find((each) => hasKeyChanged(versions, each)) ??
    inputs.find((each) => versions.old.theme.colors.has(each) !== versions.new.theme.colors.has(each));
  return input === undefined ? key : originOf(versions, input);
}

function causeAt(
  versions: OldAndNew<Version>,
  what: Pick<Cause, 'kind' | 'name'>,
  at: OldAndNew<Location | undefined>,
): Cause {
  if (at.new) return { ...what, action: at.old ? 'changed' : 'added', location: versions.new.shown(at.new) };
  return at.old ? { ...what, action: 'removed', location: versions.old.shown(at.old) } : { ...what, action: 'changed' };
}

/** The change of a palette's entry, if its colour differs. */
function editOf(versions: OldAndNew<Version>, name: string): Cause | undefined {
  const entry = onBothSides((side) => versions[side].named(name).at(-1));
  if (entry.old?.foreground === entry.new?.foreground) return undefined;
  const at = onBothSides((side) => entry[side]?.location);
  const colorAt = onBothSides((side) => entry[side]?.colorLocation ?? at[side]);
  return namedColorCause(versions, colorAt) ?? causeAt(versions, { kind: 'palette', name }, at);
}

function overrideOf(versions: OldAndNew<Version>, key: string): Cause | undefined {
  const set = onBothSides((side) => versions[side].palette?.workbench.get(key));
  const hex = onBothSides((side) => set[side] && toHex(set[side].value));
  if (hex.old === hex.new) return undefined;
  const at = onBothSides((side) => set[side]?.location);
  const colorAt = onBothSides((side) => versions[side].colorLocationOf(key));
  return namedColorCause(versions, colorAt) ?? causeAt(versions, { kind: 'palette', name: `workbench.${key}` }, at);
}

function firstCause(
  names: Iterable<string | undefined>,
  causeOf: (name: string) => Cause | undefined,
): Cause | undefined {
  for (const name of names) {
    const cause = name === undefined ? undefined : causeOf(name);
    if (cause) return cause;
  }
  return undefined;
}

/**
 * A derived colour has one main source, but also depends on other colours. If the main source is unchanged, the other
 * colours are tried.
 */
function paletteCause(versions: OldAndNew<Version>, key: string): Cause {
  const source = onBothSides(
    (side) => versions[side].paletteEntryAt(versions[side].theme.colors.get(key)?.location)?.name,
  );
  const edit = (name: string): Cause | undefined => editOf(versions, name);
  const overridden = SIDES.flatMap((side) => [...(versions[side].palette?.workbench.keys() ?? [])]);
  // A `ui` colour that is not set has the background's location, so try the side that sets it first.
  const sources = source.new === 'ui.background' ? [source.old, source.new] : [source.new, source.old];
  return (
    overrideOf(versions, key) ??
    deriveCause(versions, 'workbench') ??
    firstCause(sources, edit) ??
    (versions.old.theme.type === versions.new.theme.type ? undefined : TYPE_CHANGE) ??
    firstCause(
      Object.keys(UI_COLORS).map((name) => `ui.${name}`),
      edit,
    ) ??
    firstCause(overridden, (other) => overrideOf(versions, other)) ??
    deriveCause(versions, 'tokens') ?? {
      kind: 'palette',
      name: 'tokens',
      action: 'changed',
    }
  );
}

/** The edit that changed a workbench key's colour. */
export function causeOfKey(versions: OldAndNew<Version>, key: string): Cause {
  const origin = originOf(versions, key);
  if (origin === undefined || !isKeySet(versions, origin)) {
    return versions.old.theme.type === versions.new.theme.type
      ? { kind: 'key', name: key, action: 'changed' }
      : TYPE_CHANGE;
  }
  if (versions.old.palette && versions.new.palette) return paletteCause(versions, origin);
  const at = onBothSides((side) => versions[side].theme.colors.get(origin)?.location);
  return causeAt(versions, { kind: 'key', name: origin }, at);
}

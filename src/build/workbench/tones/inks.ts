import { type Color, toHex, withAlpha } from '../../../color/color.js';
import { contrast } from '../../../color/contrast.js';
import type { Role } from '../../../roles/roles.js';
import type { Surfaces, Veils } from './surfaces.js';
import { type Basis, type DerivedColor, flatten, legible, stepOn, uiTone, writtenTone } from './tone.js';

export const STATUSES = ['error', 'warning', 'success', 'info'] as const;
export type Status = (typeof STATUSES)[number];

/** Colours for text and icons. All but `code` and `faint` can be read on every surface, in every state of a row. */
export type Inks = Record<'code' | 'text' | 'strong' | 'muted' | 'faint' | 'accent' | Status, DerivedColor>;

/** Makes a tone readable on every surface, in every state of a row. */
export type MakeLegible = (tone: DerivedColor) => DerivedColor;

const ROW_KEYS = ['list.activeSelectionBackground', 'list.inactiveSelectionBackground', 'list.hoverBackground'];

/** The background that leaves text the least contrast: what can be read on it can be read on the others. */
function hardestOf({ pole }: Basis, grounds: readonly Color[]): Color {
  return grounds.reduce((a, b) => (contrast(pole, b) < contrast(pole, a) ? b : a));
}

export function legibleAnywhere(basis: Basis, surfaces: Surfaces, veils: Veils): MakeLegible {
  const { ground, pole, ratio, overrides } = basis;
  // An author's dark side bar in a light theme needs inks of its own, which it gets key by key.
  const suitsTheme = (background: Color): boolean => contrast(pole, background) >= ratio * 1.1;
  const frames = [surfaces.frame.color, flatten(ground, overrides.get('sideBar.background') ?? ground)];
  const plain = [ground, surfaces.raised.color, surfaces.well.color, ...frames.filter(suitsTheme)];
  const surface = hardestOf(basis, plain);
  const ownRows = ROW_KEYS.flatMap((key) => overrides.get(key) ?? []).map((row) => flatten(surface, row));
  const rows = [veils.pressed, veils.selected].map((veil) => flatten(surface, veil.color));
  const hardest = [hardestOf(basis, [surface, ...rows, ...ownRows.filter(suitsTheme)])];
  // Many roles share a colour.
  const solved = new Map<string, DerivedColor>();
  return (tone) => {
    const hex = toHex(tone.color);
    const moved = solved.get(hex) ?? legible({ ...tone, how: '' }, hardest, ratio, 'a selected row');
    solved.set(hex, moved);
    return { ...tone, color: moved.color, how: tone.how + moved.how };
  };
}

export function deriveInks(basis: Basis, anywhere: MakeLegible): Inks {
  const { ui, ground, ink, pole, ratio } = basis;
  const foreground = uiTone(basis, 'foreground', ink);
  const dimmed = (by: number): DerivedColor =>
    stepOn(foreground, flatten(ink, withAlpha(ground, by)), `mixed with ${by * 100}% of the background`);
  const muted = writtenTone(basis, 'muted');
  const text = anywhere(foreground);
  const signal = (key: Status | 'accent'): DerivedColor => anywhere(uiTone(basis, key, flatten(ground, ui[key])));
  return {
    code: uiTone(basis, 'foreground', ui.foreground),
    text,
    strong: stepOn(text, flatten(text.color, withAlpha(pole, 0.5)), `halfway to ${basis.dark ? 'white' : 'black'}`),
    muted: anywhere(muted ?? dimmed(0.28)),
    faint: legible(muted ?? dimmed(0.5), [ground], ratio, 'the editor'),
    accent: signal('accent'),
    error: signal('error'),
    warning: signal('warning'),
    success: signal('success'),
    info: signal('info'),
  };
}

/** The roles that icons and the debugger's values take their colours from. */
const ICON_ROLES = [
  'boolean',
  'class',
  'constant',
  'enum',
  'enumMember',
  'event',
  'function',
  'interface',
  'key',
  'keyword',
  'method',
  'namespace',
  'null',
  'number',
  'operator',
  'option',
  'property',
  'string',
  'struct',
  'type',
  'typeParameter',
  'variable',
] as const satisfies readonly Role[];

export type RoleInks = Record<`role.${(typeof ICON_ROLES)[number]}`, DerivedColor>;

export function roleTone({ roleColor }: Basis, role: Role): DerivedColor {
  return { color: roleColor(role), how: `the colour of the ${role} role`, from: role };
}

export function deriveRoleInks(basis: Basis, anywhere: MakeLegible): RoleInks {
  return Object.fromEntries(ICON_ROLES.map((role) => [`role.${role}`, anywhere(roleTone(basis, role))])) as RoleInks;
}

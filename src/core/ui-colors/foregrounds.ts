import { type Color, toHex, withAlpha } from '../color/color.js';
import { contrast } from '../color/contrast.js';
import type { Role } from '../roles/roles.js';
import { type AccentKey, accentOf } from './accents.js';
import {
  type Basis,
  type DerivedColor,
  flatten,
  fromUi,
  fromWrittenUi,
  ICON_RATIO,
  ROUNDING_MARGIN,
  readable,
  withStep,
} from './derived-color.js';
import type { Overlays, Surfaces } from './surfaces.js';

export const STATUSES = ['error', 'warning', 'success', 'info'] as const;
export type Status = (typeof STATUSES)[number];

/**
 * Colours for text and icons. Except for `code`, `faint` and `faintest`, they are readable on every surface, in every
 * state of a row.
 */
export type Foregrounds = Record<
  'code' | 'text' | 'strong' | 'strongest' | 'muted' | 'faint' | 'faintest' | AccentKey | Status,
  DerivedColor
>;

/** Makes a colour readable on every surface, in every state of a row. */
export type MakeReadable = (derived: DerivedColor) => DerivedColor;

/** The background that leaves text the least contrast: what can be read on it can be read on the others. */
function worstBackground({ textExtreme }: Basis, backgrounds: readonly Color[]): Color {
  return backgrounds.reduce((a, b) => (contrast(textExtreme, b) < contrast(textExtreme, a) ? b : a));
}

export function readableAnywhere(
  basis: Basis,
  surfaces: Surfaces,
  overlays: Overlays,
  tinted: readonly Color[],
): MakeReadable {
  const { background, textExtreme, ratio, overrides } = basis;
  // An author's dark frame in a light theme needs its own foregrounds, which are set key by key.
  const suitsTheme = (background: Color): boolean => contrast(textExtreme, background) >= ratio * 1.1;
  const plain = [background, surfaces.raised.color, surfaces.inset.color, ...[surfaces.frame.color].filter(suitsTheme)];
  const surface = worstBackground(basis, plain);
  const ownRows = overrides.rows.map((row) => flatten(surface, row));
  const rows = [overlays.pressed, overlays.selected].map((overlay) => flatten(surface, overlay.color));
  const worst = [worstBackground(basis, [surface, ...rows, ...[...tinted, ...ownRows].filter(suitsTheme)])];
  // Many roles share a colour.
  const solved = new Map<string, DerivedColor>();
  return (derived) => {
    const hex = toHex(derived.color);
    const moved = solved.get(hex) ?? readable({ ...derived, how: '' }, worst, ratio, 'a selected row');
    solved.set(hex, moved);
    return { ...derived, color: moved.color, how: derived.how + moved.how };
  };
}

/** The opacity at which the editor draws some plain text and links, such as a setting's description. */
const FADED = 0.9;

function readableWhenFaded({ background, textExtreme, ratio }: Basis, derived: DerivedColor): DerivedColor {
  if (contrast(withAlpha(textExtreme, FADED), background) < ratio * ROUNDING_MARGIN) return derived;
  const faded = { ...derived, color: withAlpha(derived.color, FADED) };
  const moved = readable(faded, [background], ratio, 'the editor when faded');
  return moved === faded ? derived : { ...moved, color: withAlpha(moved.color, 1) };
}

/** `tinted` holds the backgrounds that line numbers are drawn on, other than the editor's background. */
export function deriveForegrounds(basis: Basis, makeReadable: MakeReadable, tinted: readonly Color[]): Foregrounds {
  const { ui, background, textExtreme, ratio } = basis;
  const foreground = fromUi(basis, 'foreground', basis.foreground);
  const dimmed = (by: number): DerivedColor =>
    withStep(
      foreground,
      flatten(foreground.color, withAlpha(background, by)),
      `mixed with ${by * 100}% of the background`,
    );
  const muted = fromWrittenUi(basis, 'muted');
  const text = readableWhenFaded(basis, makeReadable(foreground));
  const statusColor = (key: Status): DerivedColor => makeReadable(fromUi(basis, key, flatten(background, ui[key])));
  const accent = (key: AccentKey): DerivedColor => readableWhenFaded(basis, makeReadable(accentOf(basis, key)));
  return {
    code: fromUi(basis, 'foreground', ui.foreground),
    text,
    strong: withStep(
      text,
      flatten(text.color, withAlpha(textExtreme, 0.5)),
      `halfway to ${basis.dark ? 'white' : 'black'}`,
    ),
    strongest: { color: textExtreme, how: basis.dark ? 'white' : 'black', from: 'foreground' },
    muted: makeReadable(muted ?? dimmed(0.28)),
    faint: readable(muted ?? dimmed(0.5), [background, ...tinted], ratio, 'the editor and its gutter'),
    faintest: readable(
      dimmed(0.75),
      [background, ...tinted],
      basis.highContrast ? 4.5 : ICON_RATIO,
      'the editor and its gutter',
    ),
    accent: accent('accent'),
    secondAccent: accent('secondAccent'),
    error: statusColor('error'),
    warning: statusColor('warning'),
    success: statusColor('success'),
    info: statusColor('info'),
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

export type RoleForegrounds = Record<`role.${(typeof ICON_ROLES)[number]}`, DerivedColor>;

export function fromRole({ roleColor }: Basis, role: Role): DerivedColor {
  return { color: roleColor(role), how: `the colour of the ${role} role`, from: role };
}

export function deriveRoleForegrounds(basis: Basis, makeReadable: MakeReadable): RoleForegrounds {
  return Object.fromEntries(
    ICON_ROLES.map((role) => [`role.${role}`, makeReadable(fromRole(basis, role))]),
  ) as RoleForegrounds;
}

import type { Color } from '../color/color.js';
import { contrast, distance } from '../color/contrast.js';
import { type Basis, type DerivedColor, flatten, fromUi, ICON_RATIO, readable } from './derived-color.js';

export const ACCENT_KEYS = ['accent', 'secondAccent'] as const;
export type AccentKey = (typeof ACCENT_KEYS)[number];

/** A fill is large and has its own text, so it is seen by its colour too: by this OKLab distance from the editor. */
const FILL_DISTANCE = 0.2;

/** An accent as it was written, made opaque. Without a second accent, the first stands for both. */
export function accentOf(basis: Basis, key: AccentKey): DerivedColor {
  const color = basis.ui[key];
  return color ? fromUi(basis, key, flatten(basis.background, color)) : accentOf(basis, 'accent');
}

/** Whether a button of this colour stands out. Yellow does on white, where it is too light for text or a line. */
export const showsAsFill = (color: Color, background: Color): boolean =>
  contrast(color, background) >= ICON_RATIO || distance(color, background) >= FILL_DISTANCE;

/** `line` is for thin lines and icons, which need less contrast than text. `fill` is for buttons and badges. */
type AccentUses = Record<'line' | 'fill', DerivedColor>;
export type Accents = Record<AccentKey, AccentUses>;

function usesOf(basis: Basis, key: AccentKey): AccentUses {
  const { background, highContrast, ratio } = basis;
  const accent = accentOf(basis, key);
  const line = readable(accent, [background], highContrast ? ratio : ICON_RATIO, 'the editor');
  return { line, fill: !highContrast && showsAsFill(accent.color, background) ? accent : line };
}

/** Uses that are derived alike are one object, because only such keys follow each other's overrides. */
export function deriveAccents(basis: Basis): Accents {
  const accent = usesOf(basis, 'accent');
  return { accent, secondAccent: basis.ui.secondAccent ? usesOf(basis, 'secondAccent') : accent };
}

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

/** An accent for thin lines and icons, which need less contrast than text and so stay nearer to what was written. */
export function accentLineOf(basis: Basis, key: AccentKey): DerivedColor {
  const { background, highContrast, ratio } = basis;
  return readable(accentOf(basis, key), [background], highContrast ? ratio : ICON_RATIO, 'the editor');
}

/** Whether a button of this colour stands out. Yellow does on white, where it is too light for text or a line. */
export const showsAsFill = (color: Color, background: Color): boolean =>
  contrast(color, background) >= ICON_RATIO || distance(color, background) >= FILL_DISTANCE;

/** An accent for buttons and badges. */
export function accentFillOf(basis: Basis, key: AccentKey): DerivedColor {
  const accent = accentOf(basis, key);
  return !basis.highContrast && showsAsFill(accent.color, basis.background) ? accent : accentLineOf(basis, key);
}

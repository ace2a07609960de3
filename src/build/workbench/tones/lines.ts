import { BLACK, withAlpha } from '../../../color/color.js';
import type { Inks } from './inks.js';
import { type Surfaces, washOf } from './surfaces.js';
import { type Basis, type DerivedColor, flatten, thinned, writtenTone } from './tone.js';

/** Borders, guides, sliders and shadows. */
export type Lines = Record<
  | 'border'
  | 'controlBorder'
  | 'guide'
  | 'activeGuide'
  | 'slider'
  | 'sliderHover'
  | 'sliderActive'
  | 'shadow'
  | 'cursor'
  | 'focusRing'
  | 'mostlyOpaque',
  DerivedColor
> &
  /** Set in high-contrast themes alone: in others, VS Code would outline everything. */
  Record<`contrast${'Border' | 'Focus' | 'Mark' | 'Text' | 'Error' | 'Warning' | 'Info'}`, DerivedColor | undefined>;

export function deriveLines(basis: Basis, tones: Surfaces & Inks & { accentFill: DerivedColor }): Lines {
  const { highContrast, dark, ground } = basis;
  const { text, faint, accentFill } = tones;
  const wash = (reach: number): DerivedColor => washOf(basis, text, highContrast ? reach * 1.8 : reach);
  const solid = (tone: DerivedColor): DerivedColor => ({ ...tone, color: flatten(ground, tone.color) });
  const written = writtenTone(basis, 'border');
  const border = written ?? (highContrast ? faint : solid(wash(0.075)));
  const black = (alpha: number, how: string): DerivedColor => ({
    color: withAlpha(BLACK, alpha),
    how,
    from: 'background',
  });
  const inHighContrast = (tone: DerivedColor): DerivedColor | undefined => (highContrast ? tone : undefined);
  return {
    border,
    controlBorder: highContrast ? border : solid(wash(0.15)),
    guide: wash(0.085),
    activeGuide: wash(0.22),
    slider: wash(0.11),
    sliderHover: wash(0.17),
    sliderActive: wash(0.24),
    shadow: highContrast ? tones.clear : black(dark ? 0.36 : 0.14, 'translucent black'),
    cursor: writtenTone(basis, 'cursor') ?? tones.accent,
    focusRing: accentFill,
    mostlyOpaque: black(highContrast ? 1 : 0.75, 'an opacity: VS Code reads only the alpha'),
    contrastBorder: inHighContrast(border),
    contrastFocus: inHighContrast(accentFill),
    contrastMark: inHighContrast(thinned(accentFill, 0.6)),
    contrastText: inHighContrast(tones.strong),
    contrastError: inHighContrast(tones.error),
    contrastWarning: inHighContrast(tones.warning),
    contrastInfo: inHighContrast(tones.info),
  };
}

import { BLACK, withAlpha } from '../color/color.js';
import type { Accents } from './accents.js';
import { type Basis, type DerivedColor, flatten, fromWrittenUi, withOpacityShare } from './derived-color.js';
import type { Foregrounds } from './foregrounds.js';
import { GREY_FOR_BOTH_SIDES, type Surfaces, translucentOf } from './surfaces.js';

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
  | 'accentLine'
  | 'secondLine'
  | 'focusRing'
  | 'mostlyOpaque',
  DerivedColor
> &
  /** Set in high-contrast themes only: in others, VS Code would outline everything. */
  Record<`contrast${'Border' | 'Focus' | 'Mark' | 'Text' | 'Error' | 'Warning' | 'Info'}`, DerivedColor | undefined>;

export function deriveLines(basis: Basis, accents: Accents, uiColors: Surfaces & Foregrounds): Lines {
  const { highContrast, dark, background, hasOppositeFrame } = basis;
  const { text, faint } = uiColors;
  const [accentLine, secondLine] = [accents.accent.line, accents.secondAccent.line];
  const translucent = (strength: number): DerivedColor =>
    translucentOf(basis, hasOppositeFrame ? GREY_FOR_BOTH_SIDES : text, highContrast ? strength * 1.8 : strength);
  const solid = (derived: DerivedColor): DerivedColor =>
    hasOppositeFrame ? derived : { ...derived, color: flatten(background, derived.color) };
  const written = fromWrittenUi(basis, 'border');
  const border = written ?? (highContrast ? faint : solid(translucent(0.075)));
  const black = (alpha: number, how: string): DerivedColor => ({
    color: withAlpha(BLACK, alpha),
    how,
    from: 'background',
  });
  const inHighContrast = (derived: DerivedColor): DerivedColor | undefined => (highContrast ? derived : undefined);
  return {
    border,
    controlBorder: highContrast ? border : solid(translucent(0.15)),
    guide: translucent(0.085),
    activeGuide: translucent(0.22),
    slider: translucent(0.11),
    sliderHover: translucent(0.17),
    sliderActive: translucent(0.24),
    shadow: highContrast ? uiColors.clear : black(dark ? 0.36 : 0.14, 'translucent black'),
    cursor: fromWrittenUi(basis, 'cursor') ?? (basis.ui.secondAccent ? secondLine : uiColors.accent),
    accentLine,
    secondLine,
    focusRing: accentLine,
    mostlyOpaque: black(highContrast ? 1 : 0.75, 'an opacity: VS Code reads only the alpha'),
    contrastBorder: inHighContrast(border),
    contrastFocus: inHighContrast(accentLine),
    contrastMark: inHighContrast(withOpacityShare(accentLine, 0.6)),
    contrastText: inHighContrast(uiColors.strong),
    contrastError: inHighContrast(uiColors.error),
    contrastWarning: inHighContrast(uiColors.warning),
    contrastInfo: inHighContrast(uiColors.info),
  };
}

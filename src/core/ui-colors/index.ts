import { type Brackets, deriveBrackets } from './brackets.js';
import { type Basis, type DerivedColor, withOpacityShare } from './derived-color.js';
import { accentMarkOf, deriveFills, type Fills } from './fills.js';
import {
  deriveForegrounds,
  deriveRoleForegrounds,
  type Foregrounds,
  type RoleForegrounds,
  readableAnywhere,
  type Status,
} from './foregrounds.js';
import { deriveHighlightVariants, type HighlightVariants } from './highlight-variants.js';
import { deriveHighlights, type Highlights } from './highlights.js';
import { deriveHues, type Hues } from './hues.js';
import { deriveLines, type Lines } from './lines.js';
import { luminanceRangeFor } from './luminance-range.js';
import { deriveOverlays, deriveSurfaces, type Overlays, type Surfaces } from './surfaces.js';

/** Inks made translucent: a `Mark` for rulers and the minimap, a `Text` where VS Code wants text translucent. */
type Marks = Record<`${Status | 'accent' | 'muted'}Mark` | `${'success' | 'error'}Text`, DerivedColor>;

/** The vocabulary that the areas of the window are written in. */
export type UiColors = Surfaces &
  Overlays &
  Foregrounds &
  RoleForegrounds &
  Fills &
  Lines &
  Hues &
  Brackets &
  Highlights &
  HighlightVariants &
  Marks;

export function deriveUiColors(basis: Basis): UiColors {
  const range = luminanceRangeFor([basis.ui.foreground, ...basis.tokenColors], basis.background, basis.ratio);
  const surfaces = deriveSurfaces(basis, range);
  const accentMark = accentMarkOf(basis);
  const overlays = deriveOverlays(basis, accentMark);
  const anywhere = readableAnywhere(basis, surfaces, overlays);
  const plain = { ...surfaces, ...overlays, ...deriveForegrounds(basis, anywhere) };
  const filled = { ...plain, ...deriveFills(basis, accentMark, plain) };
  const lined = { ...filled, ...deriveLines(basis, filled) };
  const highlights = deriveHighlights(basis, range);
  return {
    ...lined,
    ...deriveMarks(plain),
    ...deriveRoleForegrounds(basis, anywhere),
    ...deriveHues(basis, plain, anywhere),
    ...deriveBrackets(basis),
    ...highlights,
    ...deriveHighlightVariants(basis, highlights, lined),
  };
}

function deriveMarks(foregrounds: Foregrounds): Marks {
  const mark = (derived: DerivedColor): DerivedColor => withOpacityShare(derived, 0.6);
  return {
    accentMark: mark(foregrounds.accent),
    mutedMark: mark(foregrounds.muted),
    errorMark: mark(foregrounds.error),
    warningMark: mark(foregrounds.warning),
    successMark: mark(foregrounds.success),
    infoMark: mark(foregrounds.info),
    successText: withOpacityShare(foregrounds.success, 0.99),
    errorText: withOpacityShare(foregrounds.error, 0.99),
  };
}

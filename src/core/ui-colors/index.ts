import { deriveAccents } from './accents.js';
import { type Brackets, deriveBrackets } from './brackets.js';
import { type Basis, type DerivedColor, withOpacityShare } from './derived-color.js';
import { deriveFills, type Fills } from './fills.js';
import {
  deriveForegrounds,
  deriveRoleForegrounds,
  type Foregrounds,
  type RoleForegrounds,
  readableAnywhere,
  type Status,
} from './foregrounds.js';
import { deriveHighlightVariants, faintBackgroundsOf, type HighlightVariants } from './highlight-variants.js';
import { deriveHighlights, type Highlights } from './highlights.js';
import { deriveHues, type Hues } from './hues.js';
import { deriveLines, type Lines } from './lines.js';
import { codeRangesOf } from './luminance-range.js';
import { deriveOverlays, deriveSurfaces, type Overlays, type Surfaces } from './surfaces.js';

/** Translucent foregrounds: `*Mark` for rulers and the minimap, `*Text` where VS Code requires translucent text. */
type Marks = Record<`${Status | 'accent' | 'muted'}Mark` | `${'success' | 'error'}Text`, DerivedColor>;

/** Every derived colour, by name. Workbench keys are mapped to these names. */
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
  const ranges = codeRangesOf(basis);
  const surfaces = deriveSurfaces(basis, ranges.readable);
  const accents = deriveAccents(basis);
  const overlays = deriveOverlays(basis, accents.accent.line);
  const highlights = deriveHighlights(basis, ranges);
  const tinted = [surfaces.peek.color, ...faintBackgroundsOf(basis, highlights)];
  const makeReadable = readableAnywhere(basis, surfaces, overlays, tinted);
  const plain = { ...surfaces, ...overlays, ...deriveForegrounds(basis, makeReadable, tinted) };
  const withFills = { ...plain, ...deriveFills(basis, accents, plain) };
  const withLines = { ...withFills, ...deriveLines(basis, accents, withFills) };
  return {
    ...withLines,
    ...deriveMarks(plain),
    ...deriveRoleForegrounds(basis, makeReadable),
    ...deriveHues(basis, plain, makeReadable),
    ...deriveBrackets(basis),
    ...highlights,
    ...deriveHighlightVariants(basis, highlights, withLines),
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

import { type Color, withAlpha } from '../color/color.js';
import { type Basis, type DerivedColor, flatten, readable, withOpacityShare, withStep } from './derived-color.js';
import { lineTintOf } from './diff-tints.js';
import type { Foregrounds } from './foregrounds.js';
import type { Highlights } from './highlights.js';
import type { Lines } from './lines.js';
import { CLEARLY_VISIBLE, type Highlight, NOTICEABLE } from './solver.js';
import { hasMediumLightness, type Overlays, type Surfaces } from './surfaces.js';
import { asTranslucent } from './tint.js';

type DiffSide = 'inserted' | 'removed';

/** Colours made from the main highlights. Lowering a highlight's opacity never makes code less readable. */
export type HighlightVariants = Record<
  | `${DiffSide}${'Line' | 'Text' | 'Faint'}`
  | `incoming${'Line' | 'Faint'}`
  | 'warningFaint'
  | 'wordFaint'
  | 'selectionMatchFaint'
  | 'findFaint'
  | 'findSolid'
  | 'findTranslucent'
  | 'selectionTranslucent'
  | 'inputSelection'
  | 'peekMatch'
  | 'findBorder'
  | 'selectionMatchBorder'
  | 'wordWriteBorder'
  | 'currentLine'
  | 'ghostText'
  | 'lineBorder',
  DerivedColor
> &
  /** Set only where the highlight alone is not enough. */
  Record<`${DiffSide | 'word' | 'otherFinds' | 'merge'}Border`, DerivedColor | undefined>;

const faintOf = (change: Highlight): DerivedColor => withOpacityShare(change, 0.25);

/** A diff's gutter and a problem's header. They are faint, so that the text on them can stay dim. */
export function faintBackgroundsOf({ background }: Basis, highlights: Highlights): Color[] {
  const { inserted, removed, incoming, warningTint } = highlights;
  return [inserted, removed, incoming, warningTint].map((tint) => flatten(background, faintOf(tint).color));
}

export function deriveHighlightVariants(
  basis: Basis,
  highlights: Highlights,
  uiColors: Surfaces & Overlays & Foregrounds & Lines,
): HighlightVariants {
  const { background, highContrast } = basis;
  const { line, selection, selectionMatch, word, find, otherFinds, inserted, removed, incoming } = highlights;
  /** `least` is the distance from the editor at which the highlight shows well without an outline. */
  const outline = (highlight: Highlight, least: number, foreground: DerivedColor): DerivedColor | undefined => {
    if (highContrast) return foreground;
    return highlight.costsContrast && highlight.strength < least ? withOpacityShare(foreground, 0.6) : undefined;
  };
  const [insertedLine, insertedText] = split(inserted, background);
  const [removedLine, removedText] = split(removed, background);
  const translucent = (derived: DerivedColor): DerivedColor =>
    derived.color.alpha < 1
      ? derived
      : withStep(derived, asTranslucent(derived.color, background), 'as a translucent colour that looks the same');
  const findLine = find.from === 'secondAccent' ? uiColors.secondLine : uiColors.warning;
  const isGiven = basis.written.find !== undefined;
  return {
    insertedLine,
    insertedText,
    insertedFaint: faintOf(inserted),
    insertedBorder: outline(inserted, CLEARLY_VISIBLE, uiColors.success),
    removedLine,
    removedText,
    removedFaint: faintOf(removed),
    removedBorder: outline(removed, CLEARLY_VISIBLE, uiColors.error),
    incomingLine: split(incoming, background)[0],
    incomingFaint: faintOf(incoming),
    warningFaint: faintOf(highlights.warningTint),
    mergeBorder: outline(incoming, CLEARLY_VISIBLE, uiColors.muted),
    wordFaint: withOpacityShare(word, 0.6),
    wordBorder: outline(word, NOTICEABLE, uiColors.muted),
    wordWriteBorder: withOpacityShare(uiColors.text, highContrast ? 1 : 0.35),
    selectionMatchFaint: withOpacityShare(selectionMatch, 0.6),
    selectionMatchBorder: withOpacityShare(uiColors.accent, highContrast ? 1 : 0.35),
    // The current match is also selected and on the current line; it is opaque, so that the three do not add up.
    findSolid: isGiven ? find : { ...find, color: solidOf(find, background) },
    findTranslucent: translucent(find),
    findFaint: withOpacityShare(otherFinds, 0.6),
    findBorder: highContrast ? uiColors.strong : findLine,
    otherFindsBorder: outline(otherFinds, NOTICEABLE, findLine),
    peekMatch: { ...otherFinds, color: asTranslucent(solidOf(otherFinds, background), uiColors.peek.color) },
    selectionTranslucent: translucent(selection),
    inputSelection: selection.costsContrast && hasMediumLightness(basis) ? uiColors.selected : selection,
    currentLine: line.costsContrast ? uiColors.clear : line,
    ghostText: readable(
      uiColors.faint,
      [background, line.costsContrast ? background : line.shown],
      basis.ratio,
      'the current line',
    ),
    lineBorder: line.costsContrast || highContrast ? uiColors.border : uiColors.clear,
  };
}

function solidOf({ color }: Highlight, background: Color): Color {
  return flatten(background, color);
}

/** Splits a tint in two: a tint for the line, and a tint on top for the changed text. Together they give the whole. */
function split(tint: Highlight, background: Color): [line: DerivedColor, text: DerivedColor] {
  const line = withStep(tint, lineTintOf(tint, background).color, 'made weaker');
  const rest = 1 - (1 - tint.color.alpha) / (1 - line.color.alpha);
  return [line, withStep(tint, withAlpha(tint.color, rest), "minus the line's tint")];
}

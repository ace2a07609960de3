import { type Color, withAlpha } from '../../../color/color.js';
import { hueDistance } from '../../../color/mix.js';
import { type Highlights, LINE_SHARE } from './highlights.js';
import type { Inks } from './inks.js';
import type { Highlight } from './solver.js';
import type { Surfaces } from './surfaces.js';
import { asTranslucent } from './tint.js';
import { type Basis, type DerivedColor, flatten, hueOf, stepOn, thinned } from './tone.js';

type Change = 'inserted' | 'removed';

/** What is made from the solved highlights. A weaker share of a highlight leaves code at least as readable. */
export type Washes = Record<
  | `${Change}${'Line' | 'Text' | 'Faint'}`
  | 'incomingLine'
  | 'wordFaint'
  | 'echoFaint'
  | 'findFaint'
  | 'findSolid'
  | 'findTranslucent'
  | 'selectionTranslucent'
  | 'peekMatch'
  | 'findBorder'
  | 'echoBorder'
  | 'wordWriteBorder'
  | 'currentLine'
  | 'lineBorder',
  DerivedColor
> &
  /** Set only where a highlight needs the help. */
  Record<`${Change | 'word' | 'otherFinds' | 'merge'}Border`, DerivedColor | undefined>;

export function deriveWashes(
  basis: Basis,
  highlights: Highlights,
  tones: Surfaces & Inks & { border: DerivedColor },
): Washes {
  const { ground, highContrast } = basis;
  const { line, selection, echo, word, find, otherFinds, inserted, removed, incoming } = highlights;
  const outline = ({ crowded }: Highlight, ink: DerivedColor): DerivedColor | undefined => {
    if (highContrast) return ink;
    return crowded ? thinned(ink, 0.6) : undefined;
  };
  const [insertedLine, insertedText] = split(inserted);
  const [removedLine, removedText] = split(removed);
  const translucent = (tone: DerivedColor): DerivedColor =>
    tone.color.alpha < 1
      ? tone
      : stepOn(tone, asTranslucent(tone.color, ground), 'as a translucent colour that looks the same');
  const isGiven = basis.written.find !== undefined;
  return {
    insertedLine,
    insertedText,
    insertedFaint: thinned(inserted, 0.25),
    insertedBorder: outline(inserted, tones.success),
    removedLine,
    removedText,
    removedFaint: thinned(removed, 0.25),
    removedBorder: outline({ ...removed, crowded: removed.crowded || hasStrayed(removed, tones.error) }, tones.error),
    incomingLine: thinned(incoming, LINE_SHARE),
    mergeBorder: outline(incoming, tones.muted),
    wordFaint: thinned(word, 0.6),
    wordBorder: outline(word, tones.muted),
    wordWriteBorder: thinned(tones.text, highContrast ? 1 : 0.35),
    echoFaint: thinned(echo, 0.6),
    echoBorder: thinned(tones.accent, highContrast ? 1 : 0.35),
    // The current match is also selected and on the current line; being opaque, it does not add to those.
    findSolid: isGiven ? find : { ...find, color: solidOf(find, ground) },
    findTranslucent: translucent(find),
    findFaint: thinned(otherFinds, 0.6),
    findBorder: highContrast ? tones.strong : tones.warning,
    otherFindsBorder: outline(otherFinds, tones.warning),
    peekMatch: { ...otherFinds, color: asTranslucent(solidOf(otherFinds, ground), tones.peek.color) },
    selectionTranslucent: translucent(selection),
    currentLine: line.crowded ? tones.clear : line,
    lineBorder: line.crowded || highContrast ? tones.border : tones.clear,
  };
}

/** Whether a tint had to leave its hue so far behind that it no longer says what it means. */
function hasStrayed(tint: Highlight, meaning: DerivedColor): boolean {
  const [shown, meant] = [hueOf(tint.color), hueOf(meaning.color)];
  return shown !== undefined && meant !== undefined && hueDistance(shown, meant) > 40;
}

function solidOf({ color }: Highlight, ground: Color): Color {
  return flatten(ground, color);
}

/** Two layers of one paint that together make the whole tint. */
function split(tint: Highlight): [line: DerivedColor, text: DerivedColor] {
  // With no room for all of it, at least the rest of the line stays readable.
  const line = thinned(tint, tint.crowded ? LINE_SHARE * 0.7 : LINE_SHARE);
  const rest = 1 - (1 - tint.color.alpha) / (1 - line.color.alpha);
  return [line, stepOn(tint, withAlpha(tint.color, rest), "less what the line's tint already gives")];
}

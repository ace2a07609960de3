import { type Color, fromOklch, TRANSPARENT, toOklch, withAlpha } from '../color/color.js';
import { contrast } from '../color/contrast.js';
import {
  type Basis,
  backgroundExtremeOf,
  type DerivedColor,
  flatten,
  fromUi,
  fromWrittenUi,
  withStep,
} from './derived-color.js';
import { type LuminanceRange, overshoot } from './luminance-range.js';
import { alphaFor } from './tint.js';

/** From the back: `frame` around the editor, the `editor`, and `raised` above it. `well` is set into any of them. */
export type Surfaces = Record<'editor' | 'frame' | 'raised' | 'inset' | 'peek' | 'clear', DerivedColor>;

/** Translucent washes for states, so that one colour serves on every surface. */
export type Overlays = Record<'faintOverlay' | 'hover' | 'pressed' | 'selected' | 'accentOverlay', DerivedColor>;

/** OKLab's steps are too small to see near black, so lightness is counted from here (about `#111`). */
const NEAR_BLACK = 0.17;

/** How much further than planned a colour must lie from this ground to look as distinct as it would on others. */
export const nearBlackMargin = (background: Color): number => Math.max(0, NEAR_BLACK - toOklch(background).l);

/** Whether text could not afford backgrounds that move towards it: so on a mid-tone. */
export const isMidTone = ({ textExtreme, background, ratio }: Basis): boolean =>
  contrast(textExtreme, background) < ratio + 5.5;

export function deriveSurfaces(basis: Basis, range: LuminanceRange): Surfaces {
  const { background, dark, highContrast } = basis;
  const editor: DerivedColor = basis.overrides.background
    ? { color: background, how: basis.overrides.background.how, from: 'background' }
    : fromUi(basis, 'background', background);
  const start = toOklch(background);
  /** The first step that sRGB can hold and that passes the test; the editor's own colour if none does. */
  const step = (steps: readonly number[], passes: (color: Color) => boolean): DerivedColor => {
    for (const by of highContrast ? [] : steps) {
      const l = by > 0 ? Math.max(start.l, NEAR_BLACK - 0.02) + by : start.l + by;
      if (l > 1.012 || (by < 0 && l < NEAR_BLACK - 0.035)) continue;
      const color = fromOklch({ ...start, l });
      if (passes(color)) return withStep(editor, color, by > 0 ? 'a step lighter' : 'a step darker');
    }
    return editor;
  };
  const suitsText = (color: Color): boolean =>
    !isMidTone(basis) || contrast(basis.textExtreme, color) >= contrast(basis.textExtreme, background);
  const suitsCode = (color: Color): boolean => suitsText(color) && overshoot(range, color) === 0;

  const surface = fromWrittenUi(basis, 'surface');
  return {
    editor,
    frame: surface ? { ...surface, color: flatten(background, surface.color) } : step([-0.026, 0.026], suitsText),
    raised: step(dark ? [0.034, 0.02, -0.034] : [0.02, 0.01], suitsCode),
    inset: step(dark ? [-0.014, 0.014] : [0.02, 0.01], suitsCode),
    peek: step(dark ? [-0.02, 0.014] : [0.014, -0.012], suitsCode),
    clear: { color: TRANSPARENT, how: 'nothing, so that what lies beneath shows', from: 'background' },
  };
}

/** `tone` as a wash that lies `reach` from the editor's background, in OKLab. */
export function translucentOf({ background }: Basis, derived: DerivedColor, strength: number): DerivedColor {
  const color = withAlpha(
    derived.color,
    alphaFor(background, derived.color, strength + nearBlackMargin(background) * 0.9),
  );
  return withStep(derived, color, `as a wash of ${Math.round(color.alpha * 100)}%`);
}

export function deriveOverlays(basis: Basis, accent: DerivedColor): Overlays {
  const midTone = isMidTone(basis);
  const farSide: DerivedColor = {
    color: backgroundExtremeOf(basis),
    how: basis.dark ? 'black' : 'white',
    from: 'background',
  };
  const neutral = midTone ? farSide : fromUi(basis, 'foreground', basis.foreground);
  const tinted = midTone
    ? withStep(accent, flatten(farSide.color, withAlpha(accent.color, 0.18)), "moved to the background's far side")
    : accent;
  // Dark text loses contrast faster than light text does, so light themes take smaller steps.
  const scale = basis.dark ? 1 : 0.8;
  return {
    faintOverlay: translucentOf(basis, neutral, 0.022 * scale),
    hover: translucentOf(basis, neutral, 0.042 * scale),
    pressed: translucentOf(basis, neutral, 0.07 * scale),
    selected: translucentOf(basis, tinted, 0.105 * scale),
    accentOverlay: translucentOf(basis, tinted, 0.05 * scale),
  };
}

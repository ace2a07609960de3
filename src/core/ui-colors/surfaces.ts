import { type Color, fromOklch, rgb, TRANSPARENT, toOklch, withAlpha } from '../color/color.js';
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

/**
 * From the back: `frame` around the editor, the `editor`, and `raised` above it. `inset` is for fields inside any of
 * them.
 */
export type Surfaces = Record<'editor' | 'frame' | 'raised' | 'inset' | 'peek' | 'clear', DerivedColor>;

/** Translucent colours for states such as hover, so that one colour works on every surface. */
export type Overlays = Record<'faintOverlay' | 'hover' | 'pressed' | 'selected' | 'accentOverlay', DerivedColor>;

/** OKLab's steps are too small to see near black, so lightness is counted from here (about `#111`). */
const NEAR_BLACK = 0.17;

/** The extra OKLab distance that a colour needs from an almost black background to be as visible as on others. */
export const nearBlackMargin = (background: Color): number => Math.max(0, NEAR_BLACK - toOklch(background).l);

/** Whether the background has medium lightness, so that surfaces cannot move towards the text's lightness. */
export const hasMediumLightness = ({ textExtreme, background, ratio }: Basis): boolean =>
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
      if (passes(color)) return withStep(editor, color, by > 0 ? 'a little lighter' : 'a little darker');
    }
    return editor;
  };
  const suitsText = (color: Color): boolean =>
    !hasMediumLightness(basis) || contrast(basis.textExtreme, color) >= contrast(basis.textExtreme, background);
  const suitsCode = (color: Color): boolean => suitsText(color) && overshoot(range, color) === 0;

  const surface = fromWrittenUi(basis, 'surface');
  return {
    editor,
    frame: surface ? { ...surface, color: flatten(background, surface.color) } : step([-0.026, 0.026], suitsText),
    raised: step(dark ? [0.034, 0.02, -0.034] : [0.02, 0.01], suitsCode),
    inset: step(dark ? [-0.014, 0.014] : [0.02, 0.01], suitsCode),
    peek: step(dark ? [-0.02, 0.014] : [0.014, -0.012], suitsCode),
    clear: { color: TRANSPARENT, how: 'transparent', from: 'background' },
  };
}

/** The colour at the opacity that puts it `strength` away from the editor's background, in OKLab. */
export function translucentOf({ background }: Basis, derived: DerivedColor, strength: number): DerivedColor {
  const color = withAlpha(
    derived.color,
    alphaFor(background, derived.color, strength + nearBlackMargin(background) * 0.9),
  );
  return withStep(derived, color, `at ${Math.round(color.alpha * 100)}% opacity`);
}

/** VS Code draws the same borders and hover colours on the frame and on the editor. */
export const GREY_FOR_BOTH_SIDES: DerivedColor = {
  color: rgb(0.5, 0.5, 0.5),
  how: 'a grey that shows on both the frame and the editor',
  from: 'surface',
};

export function deriveOverlays(basis: Basis, accent: DerivedColor): Overlays {
  const isMedium = hasMediumLightness(basis);
  const awayFromText: DerivedColor = {
    color: backgroundExtremeOf(basis),
    how: basis.dark ? 'black' : 'white',
    from: 'background',
  };
  const towardsText = basis.hasOppositeFrame ? GREY_FOR_BOTH_SIDES : fromUi(basis, 'foreground', basis.foreground);
  const neutral = isMedium ? awayFromText : towardsText;
  const tinted = isMedium
    ? withStep(accent, flatten(awayFromText.color, withAlpha(accent.color, 0.18)), `mixed with ${awayFromText.how}`)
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

import { type Color, fromOklch, TRANSPARENT, toOklch, withAlpha } from '../../../color/color.js';
import { contrast } from '../../../color/contrast.js';
import { overshoot, type Room } from './room.js';
import { alphaFor } from './tint.js';
import { type Basis, type DerivedColor, farPoleOf, flatten, stepOn, uiTone, writtenTone } from './tone.js';

/** From the back: `frame` around the editor, the `editor`, and `raised` above it. `well` is set into any of them. */
export type Surfaces = Record<'editor' | 'frame' | 'raised' | 'well' | 'peek' | 'clear', DerivedColor>;

/** Translucent washes for states, so that one colour serves on every surface. */
export type Veils = Record<'faintVeil' | 'hover' | 'pressed' | 'selected' | 'accentVeil', DerivedColor>;

/** OKLab's steps are too small to see near black, so lightness is counted from here (about `#111`). */
const NEAR_BLACK = 0.17;

/** How much further than planned a colour must lie from this ground to look as distinct as it would on others. */
export const glareOn = (ground: Color): number => Math.max(0, NEAR_BLACK - toOklch(ground).l);

/** Whether text could not afford backgrounds that move towards it: so on a mid-tone. */
export const isCramped = ({ pole, ground, ratio }: Basis): boolean => contrast(pole, ground) < ratio + 5.5;

export function deriveSurfaces(basis: Basis, room: Room): Surfaces {
  const { ground, dark, highContrast } = basis;
  const editor: DerivedColor = basis.overrides.has('editor.background')
    ? { color: ground, how: "the palette's editor.background", from: 'background' }
    : uiTone(basis, 'background', ground);
  const start = toOklch(ground);
  /** The first step that sRGB can hold and that passes the test; the editor's own colour if none does. */
  const step = (steps: readonly number[], passes: (color: Color) => boolean): DerivedColor => {
    for (const by of highContrast ? [] : steps) {
      const l = by > 0 ? Math.max(start.l, NEAR_BLACK - 0.02) + by : start.l + by;
      if (l > 1.012 || (by < 0 && l < NEAR_BLACK - 0.035)) continue;
      const color = fromOklch({ ...start, l });
      if (passes(color)) return stepOn(editor, color, by > 0 ? 'a step lighter' : 'a step darker');
    }
    return editor;
  };
  const suitsText = (color: Color): boolean =>
    !isCramped(basis) || contrast(basis.pole, color) >= contrast(basis.pole, ground);
  const suitsCode = (color: Color): boolean => suitsText(color) && overshoot(room, color) === 0;

  const surface = writtenTone(basis, 'surface');
  return {
    editor,
    frame: surface ? { ...surface, color: flatten(ground, surface.color) } : step([-0.026, 0.026], suitsText),
    raised: step(dark ? [0.034, 0.02, -0.034] : [0.02, 0.01], suitsCode),
    well: step(dark ? [-0.014, 0.014] : [0.02, 0.01], suitsCode),
    peek: step(dark ? [-0.02, 0.014] : [0.014, -0.012], suitsCode),
    clear: { color: TRANSPARENT, how: 'nothing, so that what lies beneath shows', from: 'background' },
  };
}

/** `tone` as a wash that lies `reach` from the editor's background, in OKLab. */
export function washOf({ ground }: Basis, tone: DerivedColor, reach: number): DerivedColor {
  const color = withAlpha(tone.color, alphaFor(ground, tone.color, reach + glareOn(ground) * 0.9));
  return stepOn(tone, color, `as a wash of ${Math.round(color.alpha * 100)}%`);
}

export function deriveVeils(basis: Basis, accent: DerivedColor): Veils {
  const cramped = isCramped(basis);
  const farSide: DerivedColor = { color: farPoleOf(basis), how: basis.dark ? 'black' : 'white', from: 'background' };
  const neutral = cramped ? farSide : uiTone(basis, 'foreground', basis.ink);
  const tinted = cramped
    ? stepOn(accent, flatten(farSide.color, withAlpha(accent.color, 0.18)), "moved to the background's far side")
    : accent;
  // Dark text loses contrast faster than light text does, so light themes take smaller steps.
  const scale = basis.dark ? 1 : 0.8;
  return {
    faintVeil: washOf(basis, neutral, 0.022 * scale),
    hover: washOf(basis, neutral, 0.042 * scale),
    pressed: washOf(basis, neutral, 0.07 * scale),
    selected: washOf(basis, tinted, 0.105 * scale),
    accentVeil: washOf(basis, tinted, 0.05 * scale),
  };
}

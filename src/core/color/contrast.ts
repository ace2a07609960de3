import type { Oklab } from 'culori/fn';
import { BLACK, type Color, fromOklch, rgb, toLinear, toOklab, toOklch, WHITE } from './color.js';

/** Draws layers over an opaque background, bottom first, in gamma-encoded sRGB as a browser does. */
export function composite(background: Color, ...layers: readonly Color[]): Color {
  let { r, g, b } = background;
  for (const layer of layers) {
    r += (layer.r - r) * layer.alpha;
    g += (layer.g - g) * layer.alpha;
    b += (layer.b - b) * layer.alpha;
  }
  return rgb(r, g, b);
}

/** Relative luminance as WCAG 2 defines it: 0 for black, 1 for white. */
export function luminance(color: Color): number {
  const { r, g, b } = toLinear(color);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** The WCAG 2 ratio, from 1 to 21, of text on an opaque background. Translucent text is composited first. */
export function contrast(text: Color, background: Color): number {
  const a = luminance(text.alpha < 1 ? composite(background, text) : text) + 0.05;
  const b = luminance(background) + 0.05;
  return a > b ? a / b : b / a;
}

/** Euclidean distance in OKLab between opaque colours. About 0.02 is just noticeable. */
export function distance(a: Color, b: Color): number {
  return oklabDistance(toOklab(a), toOklab(b));
}

export function oklabDistance(p: Oklab, q: Oklab): number {
  return Math.sqrt((p.l - q.l) ** 2 + (p.a - q.a) ** 2 + (p.b - q.b) ** 2);
}

/** Whether white text has more contrast on this background than black. */
export function isDark(background: Color): boolean {
  return contrast(WHITE, background) >= contrast(BLACK, background);
}

/**
 * Moves lightness just far enough for `ratio` on every background, keeping hue, alpha and as much chroma as sRGB
 * allows. If no lightness is enough, it returns the best lightness, so the caller may need to check the ratio.
 */
export function reachContrast(color: Color, backgrounds: Color | readonly Color[], ratio: number): Color {
  const all = [backgrounds].flat();
  const worst = (candidate: Color): number => Math.min(...all.map((background) => contrast(candidate, background)));
  if (worst(color) >= ratio) return color;

  const start = toOklch(color);
  const at = (l: number): Color => fromOklch({ ...start, l }, color.alpha);
  const reachable = [1, 0].filter((end) => worst(at(end)) >= ratio);
  if (reachable.length === 0) return worst(at(1)) >= worst(at(0)) ? at(1) : at(0);

  const solutions = reachable.map((end) => {
    let [fails, passes] = [start.l, end];
    while (Math.abs(passes - fails) > 0.001) {
      const middle = (fails + passes) / 2;
      if (worst(at(middle)) >= ratio) passes = middle;
      else fails = middle;
    }
    return passes;
  });
  return at(solutions.reduce((a, b) => (Math.abs(a - start.l) <= Math.abs(b - start.l) ? a : b)));
}

import { type Color, fromOklch, type Oklch, toOklch } from './color.js';

const between = (from: number, to: number, amount: number): number => from + (to - from) * amount;

/** Under this chroma a hue is rounding noise, so the other colour's hue is used. */
const GREY = 0.004;

/**
 * `amount` of the way from `a` to `b`, as CSS `color-mix(in oklch, ...)` mixes: the hue takes the shorter arc, and
 * lightness and chroma are premultiplied by alpha (CSS Color 4, "Interpolating with Alpha").
 */
export function mix(a: Color, b: Color, amount: number): Color {
  const [from, to] = [toOklch(a), toOklch(b)];
  const fromHue = from.c < GREY ? to.h : from.h;
  const toHue = to.c < GREY ? fromHue : to.h;
  const turn = ((toHue - fromHue + 540) % 360) - 180;
  const alpha = between(a.alpha, b.alpha, amount);
  const weight = alpha === 0 ? amount : (amount * b.alpha) / alpha;
  return fromOklch(
    { l: between(from.l, to.l, weight), c: between(from.c, to.c, weight), h: fromHue + turn * amount },
    alpha,
  );
}

/** Replaces some OKLCH channels and keeps the rest. */
export function adjust(color: Color, channels: Partial<Oklch>): Color {
  return fromOklch({ ...toOklch(color), ...channels }, color.alpha);
}

/** The angle between two hues, from 0 to 180 degrees. */
export function hueDistance(a: number, b: number): number {
  return Math.abs(((((a - b) % 360) + 540) % 360) - 180);
}

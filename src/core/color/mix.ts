import { type Color, fromOklch, type Oklch, toOklch } from './color.js';

const between = (from: number, to: number, amount: number): number => from + (to - from) * amount;

/** Under this chroma a hue is rounding noise, so the other colour's hue is used. */
const GREY = 0.004;

/** `amount` of the way from `a` to `b` in OKLCH, the short way round the hue circle. */
export function mix(a: Color, b: Color, amount: number): Color {
  const [from, to] = [toOklch(a), toOklch(b)];
  const fromHue = from.c < GREY ? to.h : from.h;
  const toHue = to.c < GREY ? fromHue : to.h;
  const turn = ((toHue - fromHue + 540) % 360) - 180;
  return fromOklch(
    { l: between(from.l, to.l, amount), c: between(from.c, to.c, amount), h: fromHue + turn * amount },
    between(a.alpha, b.alpha, amount),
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

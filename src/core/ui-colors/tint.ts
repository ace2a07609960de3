import { type Color, clamp, fromOklch, quantize, rgb, toOklab, toOklch, withAlpha } from '../color/color.js';
import { composite, distance, oklabDistance } from '../color/contrast.js';
import { hueOf } from './derived-color.js';
import { type LuminanceRange, overshoot } from './luminance-range.js';

/** A colour laid over the background. */
export interface Tint {
  /** Translucent. */
  color: Color;
  /** The tint on the plain background. */
  shown: Color;
  /** The OKLab distance from the background to `shown`. */
  strength: number;
}

/** VS Code wants most highlights translucent, since they overlap. */
const MAX_ALPHA = 242 / 255;
const ALPHA_STEP = 1 / 255;

/** How far, in OKLab, a shade's tint may be from the plain tint of its colour: preferably, and at most. */
const DRIFT = { preferred: 0.022, most: 0.036 };
/** The steps from a colour to its most saturated shade. */
const DEPTHS = [1, 0.85, 0.7, 0.55, 0.4, 0.25, 0.12];
/** The most by which a shade multiplies its colour's chroma, so that a muted palette gets muted highlights. */
const MAX_CHROMA_GAIN = 2.4;

/**
 * A pale or a very dark colour turns grey when it is thinned. These shades of it have the same hue and more chroma, but
 * their tints still look like tints of the colour itself. The preferred shade comes first, and the colour itself last.
 * `turn` leans their hue by some degrees.
 */
export function shadesOf(color: Color, background: Color, strength: number, turn = 0): Color[] {
  if (hueOf(color) === undefined) return [color];
  const { l, c, h } = toOklch(color);
  const mostColorful = l > toOklch(background).l ? Math.min(l, 0.62) : Math.max(l, 0.72);
  const plain = tintAt(background, color, strength).shown;
  const shades: Color[] = [];
  for (const depth of DEPTHS) {
    const shade = fromOklch({ l: l + (mostColorful - l) * depth, c: c * MAX_CHROMA_GAIN ** depth, h: h + turn });
    const tint = tintAt(background, shade, strength);
    const drift = tint.strength < strength ? 1 : driftOf(tint.shown, plain, background);
    if (drift <= DRIFT.preferred) return [shade, ...shades, color];
    if (drift <= DRIFT.most && shades.length === 0) shades.push(shade);
  }
  return [...shades, color];
}

/** The distance from `shown` to a plain tint: to that tint itself, or to a weaker tint that is as light as `shown`. */
function driftOf(shown: Color, plain: Color, background: Color): number {
  const [point, start, end] = [toOklab(shown), toOklab(background), toOklab(plain)];
  const share = clamp((point.l - start.l) / (end.l - start.l) || 0, 0.3, 1);
  const weaker = (axis: 'l' | 'a' | 'b'): number => start[axis] + (end[axis] - start[axis]) * share;
  return Math.min(
    oklabDistance(point, end),
    oklabDistance(point, { mode: 'oklab', l: weaker('l'), a: weaker('a'), b: weaker('b') }),
  );
}

/** The shade at an OKLab distance from the background, or as far as it can get. */
export function tintAt(background: Color, shade: Color, strength: number): Tint {
  return tintOf(background, withAlpha(shade, alphaFor(background, shade, strength)));
}

export function tintOf(background: Color, color: Color): Tint {
  const shown = composite(background, color);
  return { color, shown, strength: distance(shown, background) };
}

/** The tint, thinned until it is within the range on the background and on each of `alsoOn`. */
export function thinnedTo(range: LuminanceRange, tint: Tint, background: Color, alsoOn: readonly Color[]): Tint {
  const fits = (alpha: number): boolean =>
    [background, ...alsoOn].every((under) => overshoot(range, composite(under, withAlpha(tint.color, alpha))) === 0);
  let [enough, tooMuch] = [0, tint.color.alpha];
  if (fits(tooMuch)) return tint;
  while (tooMuch - enough > ALPHA_STEP / 2) {
    const middle = (enough + tooMuch) / 2;
    if (fits(middle)) enough = middle;
    else tooMuch = middle;
  }
  return tintOf(background, withAlpha(tint.color, enough));
}

/** The opacity at which a shade is just over `target` away from the background, or the maximum opacity. */
export function alphaFor(background: Color, shade: Color, target: number): number {
  const start = toOklab(background);
  const strengthAt = (alpha: number): number =>
    oklabDistance(toOklab(composite(background, rgb(shade.r, shade.g, shade.b, alpha))), start);
  let [previous, previousStrength] = [MAX_ALPHA, strengthAt(MAX_ALPHA)];
  if (previousStrength <= target) return MAX_ALPHA;
  // Distance grows as a power of opacity, close to 1 except near black, so two secant steps on logarithms find it.
  let alpha = (previous * target) / previousStrength;
  for (let step = 0; step < 2; step++) {
    const strength = strengthAt(alpha);
    if (Math.abs(strength - target) < target * 0.002) break;
    const power = Math.log(strength / previousStrength) / Math.log(alpha / previous);
    [previous, previousStrength] = [alpha, strength];
    alpha = clamp(alpha * (target / strength) ** (1 / power), ALPHA_STEP, MAX_ALPHA);
  }
  return Math.min(MAX_ALPHA, Math.ceil(alpha * 1.004 * 255) / 255);
}

/** The colour with the lowest opacity that looks like `color` on `background`, or as near as `mostAlpha` allows. */
export function asTranslucent(color: Color, background: Color, leastAlpha = 0, mostAlpha = 254 / 255): Color {
  if (color.alpha < 1) return color;
  const needs = (to: number, from: number): number =>
    to === from ? 0 : to > from ? (to - from) / (1 - from) : (from - to) / from;
  const least = Math.max(needs(color.r, background.r), needs(color.g, background.g), needs(color.b, background.b));
  const alpha = clamp(Math.ceil(Math.max(least, leastAlpha) * 255), 1, Math.round(mostAlpha * 255)) / 255;
  const shade = (to: number, from: number): number => from + (to - from) / alpha;
  return quantize(rgb(shade(color.r, background.r), shade(color.g, background.g), shade(color.b, background.b), alpha));
}

/** The part of a tint's distance from the background that is not lightness. */
export function colorShift({ shown }: Tint, background: Color): number {
  const [to, from] = [toOklab(shown), toOklab(background)];
  return Math.hypot(to.a - from.a, to.b - from.b);
}

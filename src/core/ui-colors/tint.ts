import { type Color, clamp, fromOklch, quantize, rgb, withAlpha } from '../color/color.js';
import { composite, distance } from '../color/contrast.js';
import { type LuminanceRange, overshoot } from './luminance-range.js';

/** What a highlight should be. Distances are in OKLab, from the plain background. */
export interface TintRequest {
  background: Color;
  /** Other backgrounds that the tint can be drawn on, such as the current line. Code must stay readable there too. */
  alsoOn?: readonly Color[];
  range: LuminanceRange;
  /** Groups of opaque colours, best first. A group is tried only if the earlier ones give no good result. */
  shades: Iterable<readonly Color[]>;
  wanted: number;
  least: number;
  /** How much a result differs from other highlights: 1 or more is enough. */
  distinctness?(tint: Tint): number;
}

export interface Tint {
  /** Translucent. */
  color: Color;
  /** The tint on the plain background. */
  shown: Color;
  /** No visible tint keeps all code readable, so this one has the minimum visible opacity. */
  costsContrast: boolean;
}

interface Trial extends Tint {
  strength: number;
}

/** VS Code wants most highlights translucent, since they overlap. */
const MAX_ALPHA = 242 / 255;
const ALPHA_STEP = 1 / 255;
/** How many groups are searched for a distinct shade, once a visible one is found. */
const MAX_GROUPS = 3;
/** Where nothing fits, a highlight uses one of the first shades, to stay near its intended hue. */
const NEAREST_SHADES = 12;

/**
 * The shades of one hue, from the softest to the one that takes the least contrast from text: soft, pure, and then
 * further and further from the text's lightness.
 */
export function shadesOf(hue: number, dark: boolean): Color[] {
  // Every hue fits sRGB at this lightness and chroma.
  const { r, g, b } = fromOklch({ l: 0.72, c: 0.12, h: hue });
  const [low, high] = [Math.min(r, g, b), Math.max(r, g, b)];
  const between = (darkest: number, lightest: number): Color => {
    const stretch = (channel: number): number => darkest + ((channel - low) / (high - low)) * (lightest - darkest);
    return quantize(rgb(stretch(r), stretch(g), stretch(b)));
  };
  return dark
    ? [between(0.22, 0.9), between(0, 0.7), between(0, 0.4), between(0, 0.25), between(0, 0.14), between(0, 0.06)]
    : [between(0.1, 0.8), between(0, 1), between(0.55, 1), between(0.75, 1), between(0.86, 1), between(0.94, 1)];
}

/**
 * The first shade that is clearly visible, keeps code readable and differs from other highlights; or else the best one.
 */
export function solveTint(request: TintRequest): Tint {
  const { wanted, least, distinctness = (): number => 1 } = request;
  const strongEnough = Math.max(least, wanted * 0.8);
  const tried: Color[] = [];
  let best: { trial: Trial; score: number } | undefined;
  let groupsLeft = MAX_GROUPS;
  for (const group of request.shades) {
    for (const shade of group) {
      tried.push(shade);
      const trial = strongestFit(request, shade);
      if (trial.strength < least) continue;
      const separation = Math.min(1, distinctness(trial));
      if (separation === 1 && trial.strength >= strongEnough) return trial;
      const score = separation === 1 ? 1 + trial.strength : separation;
      if (!best || score > best.score) best = { trial, score };
    }
    if (best && (best.score > 1 || --groupsLeft === 0)) break;
  }
  return best?.trial ?? leastHarmful(request, tried.slice(0, NEAREST_SHADES));
}

/** The shade at the wanted distance, or as near to it as the luminance range allows. */
function strongestFit(request: TintRequest, shade: Color): Trial {
  const { background, alsoOn = [], range, wanted } = request;
  const backgrounds = [background, ...alsoOn];
  const fits = (alpha: number): boolean => {
    const layer = withAlpha(shade, alpha);
    return backgrounds.every((under) => overshoot(range, composite(under, layer)) === 0);
  };
  let tooMuch = alphaFor(background, shade, wanted);
  if (fits(tooMuch)) return trialOf(background, shade, tooMuch);
  let enough = 0;
  for (let step = 0; step < 6 && tooMuch - enough > ALPHA_STEP; step++) {
    const middle = (enough + tooMuch) / 2;
    if (fits(middle)) enough = middle;
    else tooMuch = middle;
  }
  return trialOf(background, shade, enough);
}

/** Of the shades at the minimum visible distance, the one that takes the least contrast from code. */
export function leastHarmful(
  { background, range, least }: Pick<TintRequest, 'background' | 'range' | 'least'>,
  shades: readonly Color[],
): Tint {
  const trials = shades.map((shade) => trialOf(background, shade, alphaFor(background, shade, least)));
  // An invisible tint is worse than any overshoot, which is at most 1.
  const harm = ({ strength, shown }: Trial): number => (strength < least ? 2 - strength : overshoot(range, shown));
  return { ...trials.reduce((a, b) => (harm(b) < harm(a) ? b : a)), costsContrast: true };
}

function trialOf(background: Color, shade: Color, alpha: number): Trial {
  const color = withAlpha(shade, alpha);
  const shown = composite(background, color);
  return { color, shown, strength: distance(shown, background), costsContrast: false };
}

/** The opacity at which a shade is just over `target` away from the background, or the maximum opacity. */
export function alphaFor(background: Color, shade: Color, target: number): number {
  const strengthAt = (alpha: number): number => distance(composite(background, { ...shade, alpha }), background);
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

import { type Color, clamp, fromOklch, quantize, rgb, withAlpha } from '../../../color/color.js';
import { composite, distance } from '../../../color/contrast.js';
import { overshoot, type Room } from './room.js';

/** What a highlight should be. Distances are in OKLab, from the plain ground. */
export interface TintRequest {
  ground: Color;
  /** Other backgrounds that the tint can lie on, such as the current line. Code must stay readable there too. */
  alsoOn?: readonly Color[];
  room: Room;
  /** Groups of paints, best first. A later group is tried only if an earlier one gives nothing that will do. */
  paints: Iterable<readonly Color[]>;
  wanted: number;
  least: number;
  /** How well a result stands apart from other highlights: 1 or more is enough. */
  apart?(tint: Tint): number;
}

export interface Tint {
  /** Translucent. */
  color: Color;
  /** The tint on the plain ground. */
  shown: Color;
  /** No tint was both visible and harmless to code, so this one is merely visible. */
  crowded: boolean;
}

interface Trial extends Tint {
  reach: number;
}

/** VS Code wants most highlights translucent, since they lie on one another. */
const MAX_ALPHA = 242 / 255;
const ALPHA_STEP = 1 / 255;
/** How many groups of paints are searched for one that stands apart, once a visible one is found. */
const PATIENCE = 3;
/** Where nothing fits, a highlight keeps near to the hue that it should have. */
const NEAREST_PAINTS = 12;

/**
 * One hue as paints, from the gentlest to the one that costs text the least: soft, pure, and then ever further from
 * the text's lightness. So chroma is spent first, then the far side of the background.
 */
export function paintsOf(hue: number, dark: boolean): Color[] {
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

/** The first paint that shows well, leaves code readable and stands apart; failing that, the nearest to it. */
export function solveTint(request: TintRequest): Tint {
  const { wanted, least, apart = (): number => 1 } = request;
  const plenty = Math.max(least, wanted * 0.8);
  const tried: Color[] = [];
  let best: { trial: Trial; merit: number } | undefined;
  let patience = PATIENCE;
  for (const group of request.paints) {
    for (const paint of group) {
      tried.push(paint);
      const trial = strongestFit(request, paint);
      if (trial.reach < least) continue;
      const apartness = Math.min(1, apart(trial));
      if (apartness === 1 && trial.reach >= plenty) return trial;
      const merit = apartness === 1 ? 1 + trial.reach : apartness;
      if (!best || merit > best.merit) best = { trial, merit };
    }
    if (best && (best.merit > 1 || --patience === 0)) break;
  }
  return best?.trial ?? leastHarmful(request, tried.slice(0, NEAREST_PAINTS));
}

/** The paint at the wanted distance, or as near to it as the room allows. */
function strongestFit(request: TintRequest, paint: Color): Trial {
  const { ground, alsoOn = [], room, wanted } = request;
  const grounds = [ground, ...alsoOn];
  const fits = (alpha: number): boolean => {
    const layer = withAlpha(paint, alpha);
    return grounds.every((under) => overshoot(room, composite(under, layer)) === 0);
  };
  let tooMuch = alphaFor(ground, paint, wanted);
  if (fits(tooMuch)) return trialOf(ground, paint, tooMuch);
  let enough = 0;
  for (let step = 0; step < 6 && tooMuch - enough > ALPHA_STEP; step++) {
    const middle = (enough + tooMuch) / 2;
    if (fits(middle)) enough = middle;
    else tooMuch = middle;
  }
  return trialOf(ground, paint, enough);
}

/** Of the paints at the least visible distance, the one that takes the least contrast from code. */
export function leastHarmful(
  { ground, room, least }: Pick<TintRequest, 'ground' | 'room' | 'least'>,
  paints: readonly Color[],
): Tint {
  const trials = paints.map((paint) => trialOf(ground, paint, alphaFor(ground, paint, least)));
  // An invisible tint is worse than any overshoot, which is at most 1.
  const harm = ({ reach, shown }: Trial): number => (reach < least ? 2 - reach : overshoot(room, shown));
  return { ...trials.reduce((a, b) => (harm(b) < harm(a) ? b : a)), crowded: true };
}

function trialOf(ground: Color, paint: Color, alpha: number): Trial {
  const color = withAlpha(paint, alpha);
  const shown = composite(ground, color);
  return { color, shown, reach: distance(shown, ground), crowded: false };
}

/** The opacity at which a paint lies just past `target` from the ground, or the most that is allowed. */
export function alphaFor(ground: Color, paint: Color, target: number): number {
  const reachAt = (alpha: number): number => distance(composite(ground, { ...paint, alpha }), ground);
  let [previous, previousReach] = [MAX_ALPHA, reachAt(MAX_ALPHA)];
  if (previousReach <= target) return MAX_ALPHA;
  // Distance grows as a power of opacity, close to 1 except near black, so two secant steps on logarithms find it.
  let alpha = (previous * target) / previousReach;
  for (let step = 0; step < 2; step++) {
    const reach = reachAt(alpha);
    if (Math.abs(reach - target) < target * 0.002) break;
    const power = Math.log(reach / previousReach) / Math.log(alpha / previous);
    [previous, previousReach] = [alpha, reach];
    alpha = clamp(alpha * (target / reach) ** (1 / power), ALPHA_STEP, MAX_ALPHA);
  }
  return Math.min(MAX_ALPHA, Math.ceil(alpha * 1.004 * 255) / 255);
}

/** A translucent colour that looks on `ground` as `color` does, and is as see-through as it can be. */
export function asTranslucent(color: Color, ground: Color): Color {
  if (color.alpha < 1) return color;
  const needs = (to: number, from: number): number =>
    to === from ? 0 : to > from ? (to - from) / (1 - from) : (from - to) / from;
  const least = Math.max(needs(color.r, ground.r), needs(color.g, ground.g), needs(color.b, ground.b));
  const alpha = clamp(Math.ceil(least * 255), 1, 254) / 255;
  const paint = (to: number, from: number): number => from + (to - from) / alpha;
  return quantize(rgb(paint(color.r, ground.r), paint(color.g, ground.g), paint(color.b, ground.b), alpha));
}

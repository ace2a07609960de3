import { type Color, toOklch, withAlpha } from '../color/color.js';
import { composite, distance } from '../color/contrast.js';
import { DEFICIENCIES, simulate } from '../color/vision.js';
import { type Basis, backgroundExtremeOf, type DerivedColor, withStep } from './derived-color.js';
import type { LuminanceRange } from './luminance-range.js';
import { nearBlackMargin } from './surfaces.js';
import { asTranslucent, shadesOf, solveTint, type Tint, type TintRequest } from './tint.js';

/** A background for code. */
export type Highlight = DerivedColor & Tint;

/** A hue in degrees, or no hue. */
export type Hue = number | 'grey';

export interface HighlightPlan extends Pick<TintRequest, 'wanted' | 'least' | 'distinctness' | 'alsoOn'> {
  from: DerivedColor['from'];
  /** In order of preference. */
  hues: readonly Hue[];
  /** Skips the softest shade. */
  vivid?: boolean;
}

/** How many hues, and how many shades of each, are tried before the shades that are close to black or white. */
const [NEAR_HUES, COLORFUL_SHADES] = [3, 4];
/** Below this OKLab distance a highlight cannot be seen at all. */
const MIN_VISIBLE = 0.026;

/** Makes the highlights of one theme. */
export class HighlightSolver {
  private readonly basis: Basis;
  private readonly range: LuminanceRange;
  private readonly shadesByHue: Map<Hue, Color[]>;

  constructor(basis: Basis, range: LuminanceRange) {
    this.basis = basis;
    this.range = range;
    this.shadesByHue = new Map([['grey', [basis.foreground, backgroundExtremeOf(basis)]]]);
  }

  /** The author's colour, as it is. */
  given(derived: DerivedColor): Highlight {
    return { ...derived, shown: composite(this.basis.background, derived.color), costsContrast: false };
  }

  solve(plan: HighlightPlan): Highlight {
    const { background, ratio } = this.basis;
    const wanted = plan.wanted + nearBlackMargin(background);
    const tint = solveTint({ ...plan, background, range: this.range, shades: this.shadesFor(plan), wanted });
    const { c, h } = toOklch(tint.color);
    const name = c < 0.035 ? 'a neutral tint' : `a tint of hue ${Math.round(h)}°`;
    const how = tint.costsContrast
      ? `${name}, at minimum visible opacity; some token colours fall below ${ratio}:1`
      : `${name}, chosen to be visible and keep all code at ${ratio}:1`;
    return { ...tint, how, from: plan.from };
  }

  /** The same shade, at `share` of the distance from the editor, or less if code would become unreadable. */
  scaled(highlight: Highlight, share: number, alsoOn: readonly Color[] = []): Highlight {
    const { background } = this.basis;
    const margin = nearBlackMargin(background) * (1 - share) * 0.8;
    const wanted = Math.max(MIN_VISIBLE, distance(highlight.shown, background) * share + margin);
    const shades = [[withAlpha(asTranslucent(highlight.color, background), 1)]];
    const tint = solveTint({ background, alsoOn, range: this.range, shades, wanted, least: MIN_VISIBLE });
    return { ...withStep(highlight, tint.color, share < 1 ? 'made weaker' : 'made stronger'), ...tint };
  }

  /**
   * Measures a tint's OKLab distance from `other` as a multiple of `gap`, under the worst colour vision deficiency,
   * with both at `share` of their opacity.
   */
  distinctnessFrom(other: Highlight, gap: number, share = 1): (tint: Tint) => number {
    const show = ({ color }: Tint): Color => composite(this.basis.background, withAlpha(color, color.alpha * share));
    const views = DEFICIENCIES.map((kind) => ({ kind, seen: simulate(show(other), kind) }));
    return (tint) => {
      const shown = show(tint);
      return Math.min(...views.map(({ kind, seen }) => distance(simulate(shown, kind), seen))) / gap;
    };
  }

  private *shadesFor({ hues, vivid }: HighlightPlan): Generator<Color[]> {
    const [first, near] = [vivid ? 1 : 0, hues.slice(0, NEAR_HUES)];
    for (const hue of near) yield this.shadesOfHue(hue).slice(first, COLORFUL_SHADES);
    for (const hue of near) yield this.shadesOfHue(hue).slice(COLORFUL_SHADES);
    for (const hue of hues.slice(NEAR_HUES)) yield this.shadesOfHue(hue).slice(1);
  }

  private shadesOfHue(hue: Hue): Color[] {
    const shades = this.shadesByHue.get(hue) ?? shadesOf(Number(hue), this.basis.dark);
    this.shadesByHue.set(hue, shades);
    return shades;
  }
}

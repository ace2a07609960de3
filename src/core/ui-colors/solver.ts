import { type Color, withAlpha } from '../color/color.js';
import { type Basis, type DerivedColor, withStep } from './derived-color.js';
import type { CodeRanges } from './luminance-range.js';
import { nearBlackMargin } from './surfaces.js';
import { asTranslucent, shadesOf, type Tint, thinnedTo, tintAt, tintOf } from './tint.js';

interface Solved extends Tint {
  /**
   * Set if no visible tint keeps all code at its threshold, so that some code falls below its threshold on this tint.
   */
  costsContrast: boolean;
}

/** A background for code. */
export type Highlight = DerivedColor & Solved;

/** What a highlight should be. Distances are in OKLab, from the plain background. */
export interface HighlightPlan {
  /**
   * The theme's colours to make the tint from. The next colour is tried only if a tint is not visible or not distinct.
   */
  sources: readonly DerivedColor[];
  /** The shades to try, in place of each source's own shades. */
  shades?: readonly Color[];
  wanted: number;
  least: number;
  /** Other backgrounds that it can be drawn on, such as the current line. Code must stay readable there too. */
  alsoOn?: readonly Color[];
  /** How much a result differs from other highlights: 1 or more is enough. */
  distinctness?(tint: Tint): number;
}

/** The OKLab distance from the editor at which a highlight is clearly visible (0.08), plus a margin for rounding. */
export const CLEARLY_VISIBLE = 0.083;
/** The minimum distance for a subtle highlight. */
export const NOTICEABLE = 0.036;
/** The minimum distance between two highlights: to differ at all, and to differ clearly. */
export const [DISTINCT, CLEARLY_DISTINCT] = [0.024, 0.041];
/** Below this OKLab distance a highlight cannot be seen at all. */
const MIN_VISIBLE = 0.026;
/** This share of the wanted distance is enough for a highlight. A highlight that costs contrast gets no more. */
const ENOUGH = 0.84;
/** A highlight may fall this share below its `least` distance, to keep code from failing `check`. */
const YIELDED = 0.35;

/** Makes the highlights of one theme. */
export class HighlightSolver {
  constructor(
    private readonly basis: Basis,
    private readonly ranges: CodeRanges,
  ) {}

  /** The author's colour, as it is. */
  given(derived: DerivedColor): Highlight {
    return { ...derived, ...tintOf(this.basis.background, derived.color), costsContrast: false };
  }

  solve(plan: HighlightPlan): Highlight {
    const { background } = this.basis;
    const { sources, least, distinctness = (): number => 1 } = plan;
    const wanted = plan.wanted + nearBlackMargin(background);
    const scoreOf = (tint: Tint): number =>
      tint.strength < least * (1 - YIELDED) ? tint.strength - 1 : Math.min(1, distinctness(tint));
    const tried: Highlight[] = [];
    for (const source of sources) {
      const opaque = withAlpha(source.color, 1);
      const tint = this.fit(plan.shades ?? shadesOf(opaque, background, wanted), { ...plan, wanted });
      const highlight = { ...withStep(source, tint.color, describe(tint)), ...tint };
      if (sources.length === 1) return highlight;
      if (scoreOf(tint) === 1 && tintAt(background, opaque, least).strength >= least) return highlight;
      tried.push(highlight);
    }
    return tried.reduce((best, next) => (scoreOf(next) > scoreOf(best) ? next : best));
  }

  /** The same shade, at `share` of the distance from the editor, or less if that keeps code readable. */
  scaled(highlight: Highlight, share: number, alsoOn: readonly Color[] = []): Highlight {
    const { background } = this.basis;
    const margin = nearBlackMargin(background) * (1 - share) * 0.8;
    const wanted = Math.max(MIN_VISIBLE, highlight.strength * share + margin);
    const shade = withAlpha(asTranslucent(highlight.color, background), 1);
    const tint = this.fit([shade], { wanted, least: MIN_VISIBLE, alsoOn });
    return { ...withStep(highlight, tint.color, share < 1 ? 'made weaker' : 'made stronger'), ...tint };
  }

  /**
   * The best shade that keeps all code at its threshold, or else the best shade that `check` only warns about. If there
   * is neither, taste wins: a highlight is never made invisible, or given a colour from outside the theme.
   */
  private fit(shades: readonly Color[], plan: Omit<HighlightPlan, 'sources'>): Solved {
    const { background } = this.basis;
    const { wanted, least, alsoOn = [], distinctness = (): number => 1 } = plan;
    const enough = Math.max(least, wanted * ENOUGH);
    const scoreOf = (tint: Tint): number => 2 * Math.min(1, distinctness(tint)) + Math.min(1, tint.strength / enough);
    const bestOf = (tints: readonly Tint[]): Tint =>
      tints.map((tint) => ({ tint, score: scoreOf(tint) })).reduce((a, b) => (b.score > a.score ? b : a)).tint;
    const attempts = [
      { range: this.ranges.readable, from: wanted, to: least, costsContrast: false },
      { range: this.ranges.passing, from: enough, to: Math.min(least, Math.max(MIN_VISIBLE, least * (1 - YIELDED))) },
    ];
    for (const { range, from, to, costsContrast = true } of attempts) {
      const visible = shades
        .map((shade) => thinnedTo(range, tintAt(background, shade, from), background, alsoOn))
        .filter(({ strength }) => strength >= to);
      if (visible.length > 0) return { ...bestOf(visible), costsContrast };
    }
    return { ...bestOf(shades.map((shade) => tintAt(background, shade, enough))), costsContrast: true };
  }
}

function describe({ color, costsContrast }: Solved): string {
  const tint = `as a tint at ${Math.round(color.alpha * 100)}% opacity`;
  return costsContrast ? `${tint}; some token colours fall below their contrast threshold on it` : tint;
}

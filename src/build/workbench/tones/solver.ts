import { type Color, toOklch, withAlpha } from '../../../color/color.js';
import { composite, distance } from '../../../color/contrast.js';
import { DEFICIENCIES, simulate } from '../../../color/vision.js';
import type { Room } from './room.js';
import { glareOn } from './surfaces.js';
import { asTranslucent, paintsOf, solveTint, type Tint, type TintRequest } from './tint.js';
import { type Basis, type DerivedColor, farPoleOf, stepOn } from './tone.js';

/** A background for code. */
export type Highlight = DerivedColor & Tint;

/** A hue in degrees, or no hue. */
export type Hue = number | 'grey';

export interface Plan extends Pick<TintRequest, 'wanted' | 'least' | 'apart' | 'alsoOn'> {
  from: DerivedColor['from'];
  /** In order of preference. */
  hues: readonly Hue[];
  /** Skips the softest paint. */
  vivid?: boolean;
}

/** How many hues, and how many paints of each, are tried before the paints that are close to black or white. */
const [NEAR_HUES, COLORFUL_PAINTS] = [3, 4];
/** Under this OKLab distance a highlight cannot be seen at all. */
const BARELY_THERE = 0.026;

/** Makes the highlights of one theme. */
export class HighlightSolver {
  private readonly basis: Basis;
  private readonly room: Room;
  private readonly ladders: Map<Hue, Color[]>;

  constructor(basis: Basis, room: Room) {
    this.basis = basis;
    this.room = room;
    this.ladders = new Map([['grey', [basis.ink, farPoleOf(basis)]]]);
  }

  /** The author's colour, as it is. */
  given(tone: DerivedColor): Highlight {
    return { ...tone, shown: composite(this.basis.ground, tone.color), crowded: false };
  }

  solve(plan: Plan): Highlight {
    const { ground, ratio } = this.basis;
    const wanted = plan.wanted + glareOn(ground);
    const tint = solveTint({ ...plan, ground, room: this.room, paints: this.paintsFor(plan), wanted });
    const { c, h } = toOklch(tint.color);
    const name = c < 0.035 ? 'a neutral tint' : `a tint of hue ${Math.round(h)}°`;
    const how = tint.crowded
      ? `${name}, just strong enough to see, since code leaves it no room at ${ratio}:1`
      : `${name}, solved to show and to keep all code at ${ratio}:1`;
    return { ...tint, how, from: plan.from };
  }

  /** The same paint, at `share` of the distance from the editor, or less where code needs it. */
  scaled(highlight: Highlight, share: number, alsoOn: readonly Color[] = []): Highlight {
    const { ground } = this.basis;
    const glare = glareOn(ground) * (1 - share) * 0.8;
    const wanted = Math.max(BARELY_THERE, distance(highlight.shown, ground) * share + glare);
    const paints = [[withAlpha(asTranslucent(highlight.color, ground), 1)]];
    const tint = solveTint({ ground, alsoOn, room: this.room, paints, wanted, least: BARELY_THERE });
    return { ...stepOn(highlight, tint.color, share < 1 ? 'made weaker' : 'made stronger'), ...tint };
  }

  /** A test that a tint differs from `other` by `gap` in OKLab for every reader, with both at `share` of their opacity. */
  apartFrom(other: Highlight, gap: number, share = 1): (tint: Tint) => number {
    const show = ({ color }: Tint): Color => composite(this.basis.ground, withAlpha(color, color.alpha * share));
    const views = DEFICIENCIES.map((kind) => ({ kind, seen: simulate(show(other), kind) }));
    return (tint) => {
      const shown = show(tint);
      return Math.min(...views.map(({ kind, seen }) => distance(simulate(shown, kind), seen))) / gap;
    };
  }

  private *paintsFor({ hues, vivid }: Plan): Generator<Color[]> {
    const [first, near] = [vivid ? 1 : 0, hues.slice(0, NEAR_HUES)];
    for (const hue of near) yield this.ladderOf(hue).slice(first, COLORFUL_PAINTS);
    for (const hue of near) yield this.ladderOf(hue).slice(COLORFUL_PAINTS);
    for (const hue of hues.slice(NEAR_HUES)) yield this.ladderOf(hue).slice(1);
  }

  private ladderOf(hue: Hue): Color[] {
    const ladder = this.ladders.get(hue) ?? paintsOf(Number(hue), this.basis.dark);
    this.ladders.set(hue, ladder);
    return ladder;
  }
}

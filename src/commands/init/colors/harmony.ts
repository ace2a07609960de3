import { type Color, clamp, type Oklch, toOklch } from '../../../core/color/color.js';
import { hueDistance } from '../../../core/color/mix.js';
import type { Role } from '../../../core/roles/roles.js';
import { type ColorRecipe, GREY } from './recipe.js';

/** Red, orange, yellow, green, cyan, blue and violet. They look evenly spaced, which equal OKLCH angles do not. */
const WHEEL = [8, 50, 90, 143, 200, 255, 305] as const;
const VIOLET = 300;
/** The hues that keep the most chroma near white, where sRGB has next to no red or blue. */
const PALEST = [78, 104, 126, 158, 196, 326];
/** The chroma from which a background's hue shows. */
const TINTED = 0.006;

/** The hues that readers expect of a role, best first, and its share of the palette's chroma. The first choose first. */
const CAST: readonly { roles: Role[]; likes: number[]; strength: number }[] = [
  { roles: ['string'], likes: [143, 90], strength: 0.95 },
  { roles: ['function'], likes: [255, 200, 305], strength: 1 },
  { roles: ['type'], likes: [90, 185], strength: 0.92 },
  { roles: ['number'], likes: [50, 305], strength: 1.05 },
  { roles: ['property'], likes: [200, 255, 305], strength: 0.7 },
  { roles: ['macro', 'decorator'], likes: [350, 305], strength: 1 },
];
/** A second choice of hue counts as this many degrees off. */
const SECOND_BEST = 25;

/** The hues that divide the wheel evenly with `start`. */
function huesAround(start: number): number[] {
  const spoke = (index: number): number => (WHEEL[index % WHEEL.length] ?? 0) + 360 * Math.floor(index / WHEEL.length);
  const hue = start < spoke(0) ? start + 360 : start;
  const at = WHEEL.findLastIndex((each) => each <= hue);
  const share = (hue - spoke(at)) / (spoke(at + 1) - spoke(at));
  return CAST.map((_, step) => at + step + 1).map(
    (index) => (spoke(index) + (spoke(index + 1) - spoke(index)) * share) % 360,
  );
}

/** The order of `hues` that best suits the cast from `index` on. Red means an error, so it suits no common role. */
function bestCasting(hues: readonly number[], index = 0): { hues: number[]; cost: number } {
  const part = CAST[index];
  if (!part || hues.length === 0) return { hues: [], cost: 0 };
  const weight = CAST.length + 2 - index;
  return hues
    .map((hue) => {
      const off = Math.min(...part.likes.map((liked, rank) => hueDistance(hue, liked) + rank * SECOND_BEST));
      const others = hues.filter((other) => other !== hue);
      const rest = bestCasting(others, index + 1);
      return { hues: [hue, ...rest.hues], cost: weight * off ** 2 + rest.cost };
    })
    .reduce((a, b) => (b.cost < a.cost ? b : a));
}

/** The hue that leads the palette: the accent's, if it has one. */
function leadOf(background: Oklch, accent: Oklch): number {
  if (accent.c >= GREY) return accent.h;
  return background.c > TINTED ? (background.h + 40) % 360 : VIOLET;
}

/**
 * Sets of inks for a background and an accent, the richest first; the others are for a background with little room.
 * Keywords wear the accent's hue, and the other roles share out the rest of the wheel, as vivid as the accent is.
 */
export function harmonies(background: Color, accent: Color): ColorRecipe[][] {
  const [base, seed] = [toOklch(background), toOklch(accent)];
  const lead = leadOf(base, seed);
  // A vivid background washes out the colours on it.
  const chroma = clamp(0.075 + seed.c * 0.3 + base.c * 0.15, 0.09, 0.145);
  const greyHue = base.c > TINTED ? base.h : lead;
  const recipesFor = (keywordHue: number, others: readonly number[]): ColorRecipe[] => [
    { prominence: 'plain', hue: greyHue, chroma: clamp(base.c * 0.6, 0.004, 0.018), roles: ['variable'] },
    { prominence: 'quiet', hue: greyHue, chroma: clamp(base.c * 1.1, 0.01, 0.04), roles: ['comment'] },
    {
      prominence: 'colorful',
      hue: keywordHue,
      chroma: chroma * 1.12,
      roles: ['keyword'],
      seed: seed.c >= GREY && keywordHue === lead ? accent : undefined,
    },
    ...bestCasting(others).hues.map((hue, index): ColorRecipe => {
      const { roles = [], strength = 1 } = CAST[index] ?? {};
      return { prominence: 'colorful', hue, chroma: chroma * strength, roles };
    }),
  ];

  const wheel = recipesFor(lead, huesAround(lead));
  const numberHue = wheel.find(({ roles }) => roles.includes('number'))?.hue ?? lead;
  // Parameters are variables first, so they are only tinged.
  const parameter: ColorRecipe = {
    prominence: 'colorful',
    hue: numberHue,
    chroma: chroma * 0.48,
    roles: ['parameter'],
  };
  const [palestLead = lead, ...palest] = PALEST.toSorted((a, b) => hueDistance(a, lead) - hueDistance(b, lead));
  return [[...wheel, parameter], wheel.slice(0, -1), recipesFor(palestLead, palest)];
}

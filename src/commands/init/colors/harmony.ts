import { type Color, clamp, type Oklch, toOklch } from '../../../core/color/color.js';
import { hueDistance } from '../../../core/color/mix.js';
import type { Role } from '../../../core/roles/roles.js';
import { type ColorRecipe, GRAY_CHROMA } from './recipe.js';

/** Red, orange, yellow, green, cyan, blue and violet. They look evenly spaced, which equal OKLCH angles do not. */
const WHEEL = [8, 50, 90, 143, 200, 255, 305] as const;
const VIOLET = 300;
/** The hues that keep the most chroma near white, where sRGB has almost no red or blue. */
const PALEST = [78, 104, 126, 158, 196, 326];
/** The chroma above which a background's hue is visible. */
const TINTED = 0.006;

/** Each role's usual hues, best first, and its share of the palette's chroma. Earlier roles have priority. */
const ROLE_HUES: readonly { roles: Role[]; preferred: number[]; chromaFactor: number }[] = [
  { roles: ['string'], preferred: [143, 90], chromaFactor: 0.95 },
  { roles: ['function'], preferred: [255, 200, 305], chromaFactor: 1 },
  { roles: ['type'], preferred: [90, 185], chromaFactor: 0.92 },
  { roles: ['number'], preferred: [50, 305], chromaFactor: 1.05 },
  { roles: ['property'], preferred: [200, 255, 305], chromaFactor: 0.7 },
  { roles: ['macro', 'decorator'], preferred: [350, 305], chromaFactor: 1 },
];
/** The penalty, in degrees, for each step down a role's list of hues. */
const RANK_PENALTY = 25;

/** The hues that divide the wheel evenly with `start`. */
function huesAround(start: number): number[] {
  const wheelHue = (index: number): number =>
    (WHEEL[index % WHEEL.length] ?? 0) + 360 * Math.floor(index / WHEEL.length);
  const hue = start < wheelHue(0) ? start + 360 : start;
  const at = WHEEL.findLastIndex((each) => each <= hue);
  const share = (hue - wheelHue(at)) / (wheelHue(at + 1) - wheelHue(at));
  return ROLE_HUES.map((_, step) => at + step + 1).map(
    (index) => (wheelHue(index) + (wheelHue(index + 1) - wheelHue(index)) * share) % 360,
  );
}

/**
 * The order of `hues` that best suits `ROLE_HUES` from `index` on. Red means an error, so no common role prefers it.
 */
function assignHues(hues: readonly number[], index = 0): { hues: number[]; cost: number } {
  const entry = ROLE_HUES[index];
  if (!entry || hues.length === 0) return { hues: [], cost: 0 };
  const weight = ROLE_HUES.length + 2 - index;
  return hues
    .map((hue) => {
      const deviation = Math.min(
        ...entry.preferred.map((preferredHue, rank) => hueDistance(hue, preferredHue) + rank * RANK_PENALTY),
      );
      const others = hues.filter((other) => other !== hue);
      const rest = assignHues(others, index + 1);
      return { hues: [hue, ...rest.hues], cost: weight * deviation ** 2 + rest.cost };
    })
    .reduce((a, b) => (b.cost < a.cost ? b : a));
}

/** The palette's main hue: the accent's, unless the accent is grey. */
function mainHueOf(background: Oklch, accent: Oklch): number {
  if (accent.c >= GRAY_CHROMA) return accent.h;
  return background.c > TINTED ? (background.h + 40) % 360 : VIOLET;
}

/**
 * Sets of colour recipes for a background and an accent. The first is the full set; the others are for backgrounds that
 * allow little contrast. Keywords get the accent's hue. The other roles share the rest of the colour wheel, with a
 * chroma that follows the accent's.
 */
export function harmonies(background: Color, accent: Color): ColorRecipe[][] {
  const [base, seed] = [toOklch(background), toOklch(accent)];
  const mainHue = mainHueOf(base, seed);
  // Colours look weaker on a saturated background, so they need more chroma.
  const chroma = clamp(0.075 + seed.c * 0.3 + base.c * 0.15, 0.09, 0.145);
  const greyHue = base.c > TINTED ? base.h : mainHue;
  const recipesFor = (keywordHue: number, others: readonly number[]): ColorRecipe[] => [
    { prominence: 'plain', hue: greyHue, chroma: clamp(base.c * 0.6, 0.004, 0.018), roles: ['variable'] },
    { prominence: 'quiet', hue: greyHue, chroma: clamp(base.c * 1.1, 0.01, 0.04), roles: ['comment'] },
    {
      prominence: 'colorful',
      hue: keywordHue,
      chroma: chroma * 1.12,
      roles: ['keyword'],
      seed: seed.c >= GRAY_CHROMA && keywordHue === mainHue ? accent : undefined,
    },
    ...assignHues(others).hues.map((hue, index): ColorRecipe => {
      const { roles = [], chromaFactor = 1 } = ROLE_HUES[index] ?? {};
      return { prominence: 'colorful', hue, chroma: chroma * chromaFactor, roles };
    }),
  ];

  const wheel = recipesFor(mainHue, huesAround(mainHue));
  const numberHue = wheel.find(({ roles }) => roles.includes('number'))?.hue ?? mainHue;
  // Parameters are a kind of variable, so they get only a little colour.
  const parameter: ColorRecipe = {
    prominence: 'colorful',
    hue: numberHue,
    chroma: chroma * 0.48,
    roles: ['parameter'],
  };
  const [palestMainHue = mainHue, ...palest] = PALEST.toSorted(
    (a, b) => hueDistance(a, mainHue) - hueDistance(b, mainHue),
  );
  return [[...wheel, parameter], wheel.slice(0, -1), recipesFor(palestMainHue, palest)];
}

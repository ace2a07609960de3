import { hueDistance } from '../../core/color/mix.js';
import { cleanWhenDark, FAMILIES, type Family, HUES, type NamedHue } from './hues.js';
import type { SeededRandom } from './random.js';

/** Steps round the wheel from the accent, in the order in which a palette takes them. */
const HARMONIES = [
  // Both neighbours, and one opposite.
  [3, 1, -1, -2, 2, -3],
  // One side of the wheel.
  [2, 1, 3, -1, -3, -2],
  // Two opposite pairs.
  [3, -3, 1, -1, 2, -2],
  // Evenly spread.
  [2, -2, 3, -1, 1, -3],
  // Both sides of the accent, and no opposite.
  [-2, 1, -1, 2, 3, -3],
] as const;

/** Hues that are closer than this, on a dark or a light background, read as one colour. */
const MIN_ANGLE = 25;
/** Hues that are closer than this are hard to tell apart in words that stand side by side. */
const CLEAR_ANGLE = 50;

const angleBetween = ({ angle: a }: NamedHue, { angle: b }: NamedHue): number =>
  Math.min(hueDistance(a, b), hueDistance(cleanWhenDark(a), cleanWhenDark(b)));

const isFree = (hue: NamedHue, taken: readonly NamedHue[], minAngle = MIN_ANGLE): boolean =>
  taken.every((other) => hueDistance(hue.angle, other.angle) >= MIN_ANGLE && angleBetween(hue, other) >= minAngle);

/** The hues that go with the accent, the most important first. */
export function harmonyOf(accent: NamedHue, direction: 1 | -1, random: SeededRandom): NamedHue[] {
  const hues = [accent];
  for (const step of random.pick('harmony', HARMONIES)) {
    const family = FAMILIES.at((FAMILIES.indexOf(accent.family) + step * direction) % FAMILIES.length);
    const [first, ...others] = HUES.filter((hue) => hue.family === family && isFree(hue, hues));
    if (first) hues.push(random.pick(first.family, [first, ...others]));
  }
  // The last hues go to rare roles. They may be close to others on a light background, where lightness tells them
  // apart.
  for (const minAngle of [MIN_ANGLE, MIN_ANGLE / 2, 0]) {
    for (const hue of HUES) if (isFree(hue, hues, minAngle)) hues.push(hue);
  }
  return hues.slice(1);
}

/** The hues that go with a brand's two colours. The nearest come first, so that the theme looks like the brand. */
export function neighboursOf(brand: readonly NamedHue[], random: SeededRandom): NamedHue[] {
  const hues = [...brand];
  const cost = (hue: NamedHue): number =>
    Math.min(...brand.map(({ angle }) => hueDistance(angle, hue.angle))) +
    MIN_ANGLE * random.fraction(`neighbour ${hue.name}`) +
    // Red means an error, and pink turns to red on a light background.
    (['red', 'pink'].includes(hue.family) ? CLEAR_ANGLE : 0);
  for (const minAngle of [CLEAR_ANGLE * 0.7, MIN_ANGLE, MIN_ANGLE / 2, 0]) {
    for (const hue of HUES.toSorted((a, b) => cost(a) - cost(b))) if (isFree(hue, hues, minAngle)) hues.push(hue);
  }
  return hues.slice(brand.length);
}

/** How well each family suits a role, if not 1. Red also means an error, and long strings are tiring in a loud hue. */
const SUITABILITY = {
  keyword: { green: 0.5, aqua: 0.7 },
  string: { green: 2, warm: 1.2, red: 0.15, pink: 0.3, violet: 0.3 },
  function: { blue: 1.3, red: 0.4 },
  type: { red: 0.4 },
  number: { green: 0.5 },
  property: { red: 0.5 },
  decorator: {},
} as const satisfies Record<string, Partial<Record<Family, number>>>;

export type MainRole = keyof typeof SUITABILITY;

/** Roles that often stand side by side, as in `async greet(guest: Guest)`. */
const ADJACENT_ROLES: readonly MainRole[] = ['keyword', 'function', 'type'];

/** The first hues go to this many roles. So these roles keep their hues when the author asks for more hues. */
const COMMON_ROLES = 5;

/** Gives each role without a hue one of `hues`, in turn. If the hues run out, the last roles get none. */
export function assignHues(
  fixed: readonly (readonly [MainRole, NamedHue])[],
  roles: readonly MainRole[],
  hues: readonly NamedHue[],
  random: SeededRandom,
): Map<MainRole, NamedHue> {
  const assigned = new Map(fixed);
  const left = hues.slice(0, Math.min(roles.length, COMMON_ROLES) - fixed.length);
  const spare = hues.slice(left.length);
  for (const role of roles.filter((each) => !assigned.has(each))) {
    const suitability: Partial<Record<Family, number>> = SUITABILITY[role];
    const adjacent = ADJACENT_ROLES.includes(role) ? ADJACENT_ROLES.flatMap((each) => assigned.get(each) ?? []) : [];
    const score = (hue: NamedHue): number =>
      (suitability[hue.family] ?? 1) *
      (0.3 + random.fraction(`${role} ${hue.family}`)) *
      (adjacent.some((other) => angleBetween(hue, other) < CLEAR_ANGLE) ? 0.1 : 1);
    const best = left.sort((a, b) => score(b) - score(a)).shift() ?? spare.shift();
    if (best) assigned.set(role, best);
  }
  return assigned;
}

import { BLACK, type Color, toOklab, WHITE } from '../../core/color/color.js';
import { contrast } from '../../core/color/contrast.js';
import { DEFICIENCIES, simulate } from '../../core/color/vision.js';
import { textRatioOf } from '../../core/palette/ui.js';
import type { Role } from '../../core/roles/roles.js';
import { CONTRAST_MARGIN, headroomFor } from '../../core/ui-colors/headroom.js';
import { isDarkType, type ThemeType } from '../../core/vscode/theme.js';
import type { ShadeSteps } from './brand-shade.js';
import type { ColorRecipe, Conditions } from './recipe.js';
import { type Shade, shadesOf } from './shades.js';

export interface Solution {
  /** In the order of the recipes. */
  colors: Color[];
  /** For each colour that is derived from its recipe's given colour, how. */
  steps: (ShadeSteps | undefined)[];
  /** Whether each colourful recipe shows its hue, and no two colours look alike. */
  isDistinct: boolean;
  /** Whether the hues are easy to see. */
  isColorful: boolean;
  /** Whether the colours stay readable on highlights. */
  hasHeadroom: boolean;
}

/**
 * OKLab distances between token colours: the minimum (just above `check`'s default), and a distance that is easy to
 * see.
 */
export const MIN_DISTANCE = 0.041;
const CLEAR_DISTANCE = 0.075;

/** Whatever its hue, thin text looks black below the lightness `NEAR_BLACK`, and dull below `DULL`. */
const [NEAR_BLACK, DULL] = [0.18, 0.26];

/** Pairs of roles that colour-blind readers must also be able to tell apart. */
const COLOR_BLIND_PAIRS: readonly (readonly [Role, Role])[] = [
  ['property', 'string'],
  ['key', 'string'],
  ['attribute', 'string'],
  ['comment', 'variable'],
  ['comment', 'string'],
  ['comment', 'keyword'],
  ['inserted', 'deleted'],
];

type Lab = Readonly<Record<'l' | 'a' | 'b', number>>;

/** A shade with its OKLab coordinates, for normal vision and for each colour vision deficiency. */
interface MeasuredShade extends Shade {
  lab: Lab;
  simulated: Lab[];
}

interface UnsolvedColor {
  recipe: ColorRecipe;
  candidates: MeasuredShade[];
  chosen: MeasuredShade;
}

const labDistance = (p: Lab, q: Lab): number => Math.sqrt((p.l - q.l) ** 2 + (p.a - q.a) ** 2 + (p.b - q.b) ** 2);

function unsolvedFor(recipe: ColorRecipe, conditions: Conditions): UnsolvedColor[] {
  const deficiencies = COLOR_BLIND_PAIRS.flat().some((role) => recipe.roles.includes(role)) ? DEFICIENCIES : [];
  const candidates = shadesOf(recipe, conditions).map((shade) => ({
    ...shade,
    lab: toOklab(shade.color),
    simulated: deficiencies.map((deficiency) => toOklab(simulate(shade.color, deficiency))),
  }));
  return candidates.slice(0, 1).map((chosen) => ({ recipe, candidates, chosen }));
}

function isColorBlindPair({ roles: these }: ColorRecipe, { roles: those }: ColorRecipe): boolean {
  return COLOR_BLIND_PAIRS.some(
    ([a, b]) => (these.includes(a) && those.includes(b)) || (these.includes(b) && those.includes(a)),
  );
}

/** The cost of having both colours in one palette, on the scale of a squared `deviation`. */
function similarityCost(a: MeasuredShade, b: MeasuredShade, isPair: boolean): number {
  const distance = labDistance(a.lab, b.lab);
  const cost =
    2 * Math.max(0, CLEAR_DISTANCE - distance) ** 2 + (distance < MIN_DISTANCE ? 0.1 + MIN_DISTANCE - distance : 0);
  if (!isPair) return cost;
  const simulatedDistance = Math.min(...a.simulated.map((lab, index) => labDistance(lab, b.simulated[index] ?? lab)));
  return cost + (simulatedDistance < MIN_DISTANCE ? 0.02 + MIN_DISTANCE - simulatedDistance : 0);
}

/** Gives one colour its best shade, while the other colours stay fixed. Returns whether the shade changed. */
function improve(unsolved: UnsolvedColor, allUnsolved: readonly UnsolvedColor[]): boolean {
  const others = allUnsolved
    .filter((each) => each !== unsolved)
    .map(({ recipe, chosen }) => [chosen, isColorBlindPair(unsolved.recipe, recipe)] as const);
  const costOf = (candidate: MeasuredShade): number =>
    others.reduce((sum, [other, isPair]) => sum + similarityCost(candidate, other, isPair), candidate.deviation ** 2);
  const before = unsolved.chosen;
  let least = costOf(before);
  for (const candidate of unsolved.candidates) {
    const cost = costOf(candidate);
    if (cost < least) [unsolved.chosen, least] = [candidate, cost];
  }
  return unsolved.chosen !== before;
}

function solveOn(recipes: readonly ColorRecipe[], conditions: Conditions): Omit<Solution, 'hasHeadroom'> {
  // The last recipes matter least, so they are adjusted first.
  const allUnsolved = recipes.flatMap((recipe) => unsolvedFor(recipe, conditions)).reverse();
  // Each change lowers the total cost, so the loop ends.
  while (allUnsolved.filter((unsolved) => improve(unsolved, allUnsolved)).length > 0);
  const chosen = allUnsolved.map((unsolved) => unsolved.chosen).reverse();
  const canReach = (lightness: number): boolean =>
    allUnsolved.every(
      ({ recipe, candidates }) => recipe.prominence !== 'colorful' || candidates.some(({ lab }) => lab.l >= lightness),
    );
  return {
    colors: chosen.map(({ color }) => color),
    steps: chosen.map(({ steps }) => steps),
    isDistinct:
      canReach(NEAR_BLACK) &&
      chosen.every((a, index) => chosen.slice(0, index).every((b) => labDistance(a.lab, b.lab) >= MIN_DISTANCE)),
    isColorful: canReach(DULL),
  };
}

/**
 * The ratios that keep code readable on highlights, the best first. Empty if even white or black would be unreadable.
 */
function headroomRatios(
  recipes: readonly ColorRecipe[],
  background: Color,
  foreground: Color,
  type: ThemeType,
): number[] {
  const headroom = headroomFor({ background, foreground }, type);
  if (!headroom) return [];
  const { least, comfortable } = headroom;
  // Each step of contrast makes a light theme heavier, and takes chroma from a colour that the author chose.
  const costsChroma = recipes.some(({ given }) => given && contrast(given, background) < comfortable * CONTRAST_MARGIN);
  return isDarkType(type) && !costsChroma ? [comfortable, (comfortable + least) / 2, least] : [least];
}

/**
 * A colour for each recipe, with as much extra contrast for highlights as is possible with the colours still distinct.
 * `undefined` if even white or black text is not readable.
 */
export function solveRecipes(
  recipes: readonly ColorRecipe[],
  background: Color,
  type: ThemeType,
): Solution | undefined {
  const textExtreme = isDarkType(type) ? WHITE : BLACK;
  const needed = textRatioOf(type);
  if (contrast(textExtreme, background) < needed) return undefined;
  let solution: Solution | undefined;
  for (const ratio of new Set([...headroomRatios(recipes, background, textExtreme, type), needed])) {
    const conditions = { background, type, ratio: ratio * CONTRAST_MARGIN };
    solution = { ...solveOn(recipes, conditions), hasHeadroom: ratio > needed };
    if (solution.isDistinct) break;
  }
  return solution;
}

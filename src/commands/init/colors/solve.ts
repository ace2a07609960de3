import { BLACK, type Color, toOklab, WHITE } from '../../../core/color/color.js';
import { contrast } from '../../../core/color/contrast.js';
import { DEFICIENCIES, simulate } from '../../../core/color/vision.js';
import { textRatioOf } from '../../../core/palette/ui.js';
import type { Role } from '../../../core/roles/roles.js';
import { headroomFor } from '../../../core/ui-colors/headroom.js';
import { isDarkType, type ThemeType } from '../../../core/vscode/theme.js';
import type { ColorRecipe } from './recipe.js';
import { type Conditions, type Shade, shadesOf } from './shades.js';

export interface Solution {
  /** In the order of the inks. */
  colors: Color[];
  /** Whether each has a hue, and no two look alike. */
  isDistinct: boolean;
  /** Whether those hues are plain to see. */
  isColorful: boolean;
}

/** The OKLab distances at which two colours of code differ at all, by `check`'s default, and at a glance. */
export const APART = 0.041;
const WELL_APART = 0.075;

/** The lightness under which thin text looks black, whatever OKLab says of its hue, and under which it is murky. */
const [BLACKISH, MURKY] = [0.18, 0.26];

/** Half of a vivid tint can be darker than all of it or none, which costs up to this much more contrast. */
const SPARE = 1.035;

/** Roles that colour-blind readers too must tell apart. */
const RIVALS: readonly (readonly [Role, Role])[] = [
  ['property', 'string'],
  ['comment', 'variable'],
  ['comment', 'string'],
  ['comment', 'keyword'],
  ['inserted', 'deleted'],
];

type Lab = Readonly<Record<'l' | 'a' | 'b', number>>;

/** A shade with its place in OKLab, to most readers and under each deficiency. */
interface Option extends Shade {
  lab: Lab;
  simulated: Lab[];
}

interface Slot {
  recipe: ColorRecipe;
  options: Option[];
  chosen: Option;
}

const between = (p: Lab, q: Lab): number => Math.sqrt((p.l - q.l) ** 2 + (p.a - q.a) ** 2 + (p.b - q.b) ** 2);

function slotFor(recipe: ColorRecipe, conditions: Conditions): Slot[] {
  const deficiencies = RIVALS.flat().some((role) => recipe.roles.includes(role)) ? DEFICIENCIES : [];
  const options = shadesOf(recipe, conditions).map((shade) => ({
    ...shade,
    lab: toOklab(shade.color),
    simulated: deficiencies.map((deficiency) => toOklab(simulate(shade.color, deficiency))),
  }));
  return options.slice(0, 1).map((chosen) => ({ recipe, options, chosen }));
}

function areRivals({ roles: these }: ColorRecipe, { roles: those }: ColorRecipe): boolean {
  return RIVALS.some(([a, b]) => (these.includes(a) && those.includes(b)) || (these.includes(b) && those.includes(a)));
}

/** What it costs to have both colours in one palette, on the scale of a squared stray. */
function clash(a: Option, b: Option, rivals: boolean): number {
  const apart = between(a.lab, b.lab);
  const cost = 2 * Math.max(0, WELL_APART - apart) ** 2 + (apart < APART ? 0.1 + APART - apart : 0);
  if (!rivals) return cost;
  const left = Math.min(...a.simulated.map((lab, index) => between(lab, b.simulated[index] ?? lab)));
  return cost + (left < APART ? 0.02 + APART - left : 0);
}

/** Gives one ink its best shade among the others as they stand. Tells whether that changed it. */
function improve(slot: Slot, slots: readonly Slot[]): boolean {
  const others = slots
    .filter((each) => each !== slot)
    .map(({ recipe, chosen }) => [chosen, areRivals(slot.recipe, recipe)] as const);
  const costOf = (option: Option): number =>
    others.reduce((sum, [other, rivals]) => sum + clash(option, other, rivals), option.stray ** 2);
  const before = slot.chosen;
  let least = costOf(before);
  for (const option of slot.options) {
    const cost = costOf(option);
    if (cost < least) [slot.chosen, least] = [option, cost];
  }
  return slot.chosen !== before;
}

function solveOn(recipes: readonly ColorRecipe[], conditions: Conditions): Solution {
  // The last inks matter least, so they give way first.
  const slots = recipes.flatMap((recipe) => slotFor(recipe, conditions)).reverse();
  // Each change lowers the total cost, so this ends.
  while (slots.filter((slot) => improve(slot, slots)).length > 0);
  const chosen = slots.map((slot) => slot.chosen).reverse();
  const canReach = (lightness: number): boolean =>
    slots.every(
      ({ recipe, options }) => recipe.prominence !== 'colorful' || options.some(({ lab }) => lab.l >= lightness),
    );
  return {
    colors: chosen.map(({ color }) => color),
    isDistinct:
      canReach(BLACKISH) &&
      chosen.every((a, index) => chosen.slice(0, index).every((b) => between(a.lab, b.lab) >= APART)),
    isColorful: canReach(MURKY),
  };
}

/**
 * A colour for each ink that keeps its hue and stays readable under every highlight, with as much contrast to spare
 * as leaves the inks distinct. `undefined` where even white or black text would not do.
 */
export function solveRecipes(
  recipes: readonly ColorRecipe[],
  background: Color,
  type: ThemeType,
): Solution | undefined {
  const textExtreme = isDarkType(type) ? WHITE : BLACK;
  if (contrast(textExtreme, background) < textRatioOf(type)) return undefined;
  const headroom = headroomFor({ background: background, foreground: textExtreme }, type);
  if (!headroom) return undefined;
  const { least, comfortable } = headroom;
  let solution: Solution | undefined;
  for (const ratio of new Set([comfortable, (comfortable + least) / 2, least])) {
    solution = solveOn(recipes, { background, type, ratio: ratio * SPARE });
    if (solution.isDistinct) break;
  }
  return solution;
}

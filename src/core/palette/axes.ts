import { LIMITS } from '../input/limits.js';
import type { Location, Problem } from '../input/problem.js';
import type { Located } from '../input/shape.js';
import type { PaletteFile, PaletteTier } from './palette-shape.js';

/** One theme of a palette file: its name, and what it adds to the main palette, bottom first. */
export interface ThemePlan {
  name: Located<string>;
  tiers: readonly PaletteTier[];
  /** For each axis, where the entry that this theme uses is written. */
  axisEntries: readonly Location[];
}

/** JavaScript puts keys such as `"100"` first, but here the order has a meaning. */
function inWrittenOrder<T>(entries: ReadonlyMap<string, Located<T> | undefined> = new Map()): [string, Located<T>][] {
  return [...entries]
    .filter((entry): entry is [string, Located<T>] => entry[1] !== undefined)
    .sort(([, { location: a }], [, { location: b }]) => a.line - b.line || a.column - b.column);
}

/** Every way to take one entry from each axis. Without axes, that is the main theme alone. */
function combinations(name: Located<string>, axes: PaletteFile['axes'], problems: Problem[]): ThemePlan[] {
  let plans: ThemePlan[] = [{ name, tiers: [], axisEntries: [] }];
  for (const [, axis] of inWrittenOrder(axes)) {
    if (plans.length * axis.value.size > LIMITS.combinations) {
      const message = `"axes" gives more than ${LIMITS.combinations} themes. Remove an axis or some of its entries.`;
      problems.push({ location: axis.location, message });
      break;
    }
    plans = plans.flatMap((plan) =>
      inWrittenOrder(axis.value).map(([words, entry]) => ({
        name: { value: `${plan.name.value.trim()} ${words.trim()}`.trim(), location: entry.location },
        tiers: [...plan.tiers, entry.value],
        axisEntries: [...plan.axisEntries, entry.location],
      })),
    );
  }
  return plans;
}

/** The combinations, then the variants. A variant with the name of a combination changes that combination. */
export function planThemes(name: Located<string>, { axes, variants }: PaletteFile, problems: Problem[]): ThemePlan[] {
  const plans = combinations(name, axes, problems);
  for (const [key, variant] of variants ?? []) {
    if (!variant) continue;
    const index = plans.findIndex((plan) => plan.axisEntries.length > 0 && plan.name.value === key);
    const { tiers = [], axisEntries = [] } = plans[index] ?? {};
    const plan = { name: { value: key, location: variant.location }, tiers: [...tiers, variant.value], axisEntries };
    plans[index < 0 ? plans.length : index] = plan;
  }
  return plans;
}

import { sampleOpener } from '../../check/audit.js';
import { type Fault, isError, isSerious } from '../../check/finding.js';
import { matchFaults } from '../../check/identity.js';
import { prepareContext } from '../../check/prepare.js';
import { findFaults } from '../../check/selection.js';
import { targetOf } from '../../core/compile/target.js';
import type { JsonPath } from '../../core/input/document.js';
import type { Fields } from '../../core/input/fields.js';
import type { CheckSettings } from '../../core/palette/check-settings.js';
import { stackTiers } from '../../edit/written-theme.js';
import { resolveTier } from '../tiers.js';
import type { Counterpart } from './counterpart.js';

/** Those of the author's window colours that a counterpart can carry over with no new error or warning. */
export async function harmlessColors(
  theme: Fields,
  { optional, tier }: Counterpart,
  settings: CheckSettings,
): Promise<JsonPath[]> {
  if (optional.length === 0) return [];
  const corpus = await (await sampleOpener({})({})).corpus();
  const faultsWith = (kept: readonly JsonPath[]): Fault[] => {
    const built = targetOf(resolveTier(stackTiers([theme, tier(kept)]))).theme;
    return findFaults(prepareContext(built, corpus, settings), ['contrast', 'distinct', 'lint'], settings).filter(
      isSerious,
    );
  };
  const known = faultsWith([]);
  const isHarmless = (kept: readonly JsonPath[]): boolean =>
    [...matchFaults(known, faultsWith(kept))].every(([fault, same]) =>
      same.some((each) => isError(each) || !isError(fault)),
    );
  const keep = (kept: JsonPath[], some: readonly JsonPath[]): JsonPath[] => {
    if (isHarmless([...kept, ...some])) return [...kept, ...some];
    const half = Math.floor(some.length / 2);
    return half === 0 ? kept : keep(keep(kept, some.slice(0, half)), some.slice(half));
  };
  return keep([], optional);
}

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
  const newFaults = (kept: readonly JsonPath[]): Fault[] =>
    [...matchFaults(known, faultsWith(kept))].flatMap(([fault, same]) =>
      same.some((each) => isError(each) || !isError(fault)) ? [] : fault,
    );
  const keep = (kept: JsonPath[], some: readonly JsonPath[]): JsonPath[] => {
    const faults = newFaults([...kept, ...some]);
    if (faults.length === 0) return [...kept, ...some];
    if (some.length === 1) return kept;
    // The keys that the faults name are tried last, so that the rest can pass in one try.
    const named = faults.flatMap(({ remedy, subject }) => [...subject.split(' '), ...(remedy?.keys ?? [])]);
    const rest = some.filter(([, key]) => !named.includes(String(key)));
    const first = rest.length > 0 && rest.length < some.length ? rest : some.slice(0, some.length / 2);
    return keep(
      keep(kept, first),
      some.filter((path) => !first.includes(path)),
    );
  };
  return keep([], optional);
}

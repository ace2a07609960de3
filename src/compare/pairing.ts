import type { Target } from '../core/compile/target.js';
import { selectByName } from '../io/targets.js';
import { type OldAndNew, onBothSides } from './changes.js';

export interface Pairing {
  pairs: OldAndNew<Target>[];
  added: Target[];
  removed: Target[];
}

const isNamed = ({ theme }: Target, name: string): boolean => theme.name.toLowerCase() === name.toLowerCase();

/**
 * The themes called `name`. A side with only one theme keeps that theme whatever its name, so that a variant can be
 * compared with a single theme file.
 */
function chosen(targets: OldAndNew<readonly Target[]>, name: string): OldAndNew<readonly Target[]> {
  selectByName(
    [...targets.new, ...targets.old.filter((old) => !targets.new.some((each) => isNamed(each, old.theme.name)))],
    name,
  );
  return onBothSides((side) => targets[side].filter((target) => targets[side].length === 1 || isNamed(target, name)));
}

/** Pairs themes by name. If each side has only one theme, the names do not matter. */
export function pairThemes(all: OldAndNew<readonly Target[]>, name: string | undefined): Pairing {
  const targets = name === undefined ? all : chosen(all, name);
  const isSinglePair = targets.old.length === 1 && targets.new.length === 1;
  const pairing: Pairing = { pairs: [], added: [], removed: [...targets.old] };
  for (const target of targets.new) {
    const index = pairing.removed.findIndex((old) => isSinglePair || isNamed(old, target.theme.name));
    const [old] = index < 0 ? [] : pairing.removed.splice(index, 1);
    if (old) pairing.pairs.push({ old, new: target });
    else pairing.added.push(target);
  }
  const wanted = (target: Target): boolean => name === undefined || isNamed(target, name);
  return { ...pairing, added: pairing.added.filter(wanted), removed: pairing.removed.filter(wanted) };
}

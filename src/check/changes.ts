import { type Fault, type Faults, type Finding, isSerious, worstFirst } from './finding.js';
import { faultsByCause, groupFaults, mergeFaults } from './group.js';
import { matchFaults } from './identity.js';

export interface FindingChanges {
  gained: Finding[];
  lost: Finding[];
  /** Findings that are in both versions, but with another colour, ratio or severity. */
  changed: { old: Finding; new: Finding }[];
}

/** A fault in VS Code's default colour is only a note. If a theme then sets that same colour, the fault is not new. */
const isSameFault = (old: Fault, next: Fault): boolean =>
  isSerious(old) === isSerious(next) ||
  (old.subject === next.subject && old.ratio !== undefined && old.ratio === next.ratio);

const measuresOf = ({ severity, ratio, distance, color }: Fault): string => [severity, ratio, distance, color].join();

/** The errors and warnings that came, went or changed between two versions of a theme, given their faults. */
export function findingChanges(before: readonly Fault[], after: readonly Fault[]): FindingChanges {
  const counterparts = new Map(
    [...matchFaults(before, after)].map(([fault, olds]) => [fault, olds.filter((old) => isSameFault(old, fault))]),
  );
  const oldOf = (fault: Fault): Fault | undefined => counterparts.get(fault)?.[0];
  const remaining = new Set([...counterparts.values()].flat());
  const differing = after.filter((fault) => {
    const old = oldOf(fault);
    return old && isSerious(old) && isSerious(fault) && measuresOf(old) !== measuresOf(fault);
  });
  const changeOf = (faults: Faults): FindingChanges['changed'] =>
    groupFaults([...new Set(faults.flatMap((fault) => oldOf(fault) ?? []))])
      .slice(0, 1)
      .map((old) => ({ old, new: mergeFaults(faults) }));
  return {
    gained: groupFaults(after.filter((fault) => isSerious(fault) && !oldOf(fault))),
    lost: groupFaults(before.filter((fault) => isSerious(fault) && !remaining.has(fault))),
    changed: faultsByCause(differing)
      .flatMap(changeOf)
      .sort((a, b) => worstFirst(a.new, b.new)),
  };
}

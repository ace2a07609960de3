/** When a fault in one version of a theme is the same fault in another. Baselines, `--watch` and `diff` all ask here. */
import { fromHex } from '../core/color/color.js';
import { distance } from '../core/color/contrast.js';
import { groupBy } from '../core/lists.js';
import type { Fault } from './finding.js';

export type Identity = Pick<Fault, 'rule' | 'subject' | 'roles'>;

const COLORS = /#(?:[\da-f]{2}){3,4}\b/g;
/** Within this OKLab distance, a new colour is taken for an edit of an old one. */
const SMALL_EDIT = 0.12;

/** The order of a rule's selectors means nothing. */
const exactId = ({ rule, subject }: Identity): string => `${rule} ${subject.split(', ').sort().join()}`;
const idWithoutColors = (fault: Identity): string => exactId(fault).replace(COLORS, '#');

/** Many subjects hold a colour, so a recoloured fault is known by its main roles. */
function isRecolored(earlier: Identity, { rule, subject, roles = [] }: Identity): boolean {
  const { roles: earlierRoles } = earlier;
  if (earlierRoles)
    return roles.slice(0, rule.startsWith('distinct/') ? 2 : 1).every((role) => earlierRoles.includes(role));
  // A forced text colour has no roles, and a baseline of format 1 stores none.
  const colors = subject.match(COLORS) ?? [];
  return (earlier.subject.match(COLORS) ?? []).every(
    (hex, index) => distance(fromHex(hex), fromHex(colors[index] ?? hex)) < SMALL_EDIT,
  );
}

/** For each fault, the earlier ones that it may be: the one with its subject, or else those that were recoloured. */
export function matchFaults<Earlier extends Identity, Later extends Identity>(
  earlier: readonly Earlier[],
  faults: readonly Later[],
): Map<Later, Earlier[]> {
  const byId = groupBy(earlier, exactId);
  // Each earlier fault is used once, so a second copy of it is new.
  const exact = faults.map((fault) => byId.get(exactId(fault))?.shift());
  const gone = groupBy([...byId.values()].flat(), idWithoutColors);
  const recolored = (fault: Later): Earlier[] =>
    gone.get(idWithoutColors(fault))?.filter((each) => isRecolored(each, fault)) ?? [];
  return new Map(faults.map((fault, index) => [fault, exact[index] ? [exact[index]] : recolored(fault)]));
}

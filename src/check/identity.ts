/** Decides whether faults in two versions of a theme are the same fault. Used by baselines, `--watch` and `diff`. */
import { fromHex } from '../core/color/color.js';
import { distance } from '../core/color/contrast.js';
import { groupBy } from '../core/lists.js';
import type { Fault } from './finding.js';

export type Identity = Pick<Fault, 'rule' | 'subject' | 'roles'>;

const COLORS = /#(?:[\da-f]{2}){3,4}\b/g;
/** A new colour within this OKLab distance of an old colour counts as an edit of the old colour. */
const SMALL_EDIT = 0.12;

/** The order of a rule's selectors means nothing. */
export const exactId = ({ rule, subject }: Identity): string =>
  `${rule} ${subject.includes(', ') ? subject.split(', ').sort().join() : subject}`;
export const idWithoutColors = (fault: Identity): string => exactId(fault).replace(COLORS, '#');

/** Many subjects contain a colour and change with it. So a recoloured fault is recognised by its main roles. */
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

/** Maps each fault to the earlier fault with the same subject, or else to earlier faults that differ only in colour. */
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

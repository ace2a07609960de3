import type { Finding } from './finding.js';

/** The errors and warnings that one version of a theme has and the other lacks. A change of severity counts as both. */
export function findingChanges(
  before: readonly Finding[],
  after: readonly Finding[],
): { gained: Finding[]; lost: Finding[] } {
  const keyOf = ({ rule, subject, severity }: Finding): string => `${rule} ${severity} ${subject}`;
  const onlyIn = (these: readonly Finding[], those: readonly Finding[]): Finding[] => {
    const known = new Set(those.map(keyOf));
    return these.filter((finding) => finding.severity !== 'info' && !known.has(keyOf(finding)));
  };
  return { gained: onlyIn(after, before), lost: onlyIn(before, after) };
}

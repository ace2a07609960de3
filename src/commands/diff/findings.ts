import { findingChanges } from '../../check/changes.js';
import type { Finding } from '../../check/finding.js';
import type { Change } from './changes.js';

export interface FindingComparison {
  gained: Finding[];
  lost: Finding[];
  changed: Change<Finding>[];
}

/** The order of a rule's selectors means nothing. */
const subjectOf = ({ subject }: Finding): string => subject.split(', ').sort().join();
const withoutColors = (finding: Finding): string => subjectOf(finding).replace(/#[\da-f]{6,8}\b/g, '#');

/** Whether the roles that matter most to one finding are at fault in the other too. */
function sharesRoles({ rule, roles = [] }: Finding, other: Finding): boolean {
  return roles.slice(0, rule.startsWith('distinct/') ? 2 : 1).every((role) => other.roles?.includes(role));
}

/** The same fault in the other version. Many subjects hold a colour, so a recoloured fault is known by its roles. */
function counterpartOf(finding: Finding, others: readonly Finding[]): Finding | undefined {
  const alike = others.filter((other) => other.rule === finding.rule);
  const twin = alike.find((other) => subjectOf(other) === subjectOf(finding));
  // VS Code's own default is only a note, and stays the same fault when a theme writes it out.
  if (twin && (twin.severity !== 'info' || twin.ratio === finding.ratio)) return twin;
  return alike.find(
    (other) =>
      other.severity !== 'info' && withoutColors(other) === withoutColors(finding) && sharesRoles(finding, other),
  );
}

/** A colour that fails on the editor is mostly not reported again on highlights, where it is no better. */
function isPartOfEditorFault(finding: Finding, others: readonly Finding[]): boolean {
  if (finding.rule !== 'contrast/code' || finding.surface === 'editor') return false;
  return others.some(
    (other) =>
      other.rule === finding.rule &&
      other.surface === 'editor' &&
      other.color !== finding.color &&
      sharesRoles(finding, other),
  );
}

function differs({ old, new: next }: Change<Finding>): boolean {
  const measure = (finding: Finding): string =>
    [subjectOf(finding), finding.severity, finding.ratio, finding.distance, finding.color].join();
  return old.severity !== 'info' && next.severity !== 'info' && measure(old) !== measure(next);
}

/** Errors and warnings that came, went, or stayed in another form. */
export function compareFindings(findings: Change<readonly Finding[]>): FindingComparison {
  const { gained, lost } = findingChanges(findings.old, findings.new);
  const pairs = findings.new.flatMap((finding) => {
    const old = counterpartOf(finding, findings.old);
    return old ? [{ old, new: finding }] : [];
  });
  const errorsFirst = (a: Finding, b: Finding): number =>
    Number(b.severity === 'error') - Number(a.severity === 'error') || (b.tokens ?? 0) - (a.tokens ?? 0);
  const isLost = (finding: Finding): boolean =>
    !counterpartOf(finding, findings.new) && !isPartOfEditorFault(finding, findings.new);
  // Once the editor's fault is mended, what remains on a highlight is news.
  const isStillWeak = (finding: Finding): boolean =>
    findings.new.some(({ surface, color }) => surface === 'editor' && color === finding.color) &&
    isPartOfEditorFault(finding, findings.old);
  return {
    gained: gained
      .filter((finding) => !counterpartOf(finding, findings.old) && !isStillWeak(finding))
      .sort(errorsFirst),
    lost: lost.filter(isLost).sort(errorsFirst),
    changed: pairs.filter(differs).sort((a, b) => errorsFirst(a.new, b.new)),
  };
}

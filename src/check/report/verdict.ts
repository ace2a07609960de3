import { plural } from '../../core/text/wording.js';
import { type Audit, hasPassed } from '../audit.js';
import type { Finding, Severity } from '../finding.js';
import type { SharedFinding } from './shared-findings.js';

export function severityCount(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

/** `2 errors, 1 warning, 3 waived`. */
export function countsOf(findings: readonly Finding[]): string {
  const [errors, warnings] = [severityCount(findings, 'error'), severityCount(findings, 'warning')];
  const waived = findings.filter((finding) => finding.waived !== undefined).length;
  const baselined = findings.filter((finding) => finding.baselined).length;
  return [
    errors > 0 ? plural(errors, 'error') : 'no errors',
    warnings > 0 ? plural(warnings, 'warning') : 'no warnings',
    waived > 0 && `${waived} waived`,
    baselined > 0 && `${baselined} in the baseline`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function hasTooManyWarnings({ themes, maxWarnings = Number.POSITIVE_INFINITY }: Audit): boolean {
  return themes.reduce((sum, { findings }) => sum + severityCount(findings, 'warning'), 0) > maxWarnings;
}

export function auditPassed(audit: Audit): boolean {
  return audit.problems.length === 0 && audit.themes.every(hasPassed) && !hasTooManyWarnings(audit);
}

/** The line that every report opens with, in two parts: `Failed`, and `Dracula has 2 errors, 1 warning.` */
export function verdictOf(audit: Audit): { word: 'Passed' | 'Failed'; sentence: string } {
  const { themes, problems } = audit;
  const counts = countsOf(themes.flatMap(({ findings }) => findings));
  const failing = themes.filter((theme) => !hasPassed(theme)).length;
  const [only] = themes;
  const subject = themes.length === 1 && only ? `${only.target.theme.name} has` : `${themes.length} themes have`;
  const share = themes.length > 1 && failing > 0 ? `; ${failing} of them ${failing === 1 ? 'fails' : 'fail'}` : '';
  const unread = problems.length > 0 ? ' Not every target could be read.' : '';
  const limit = hasTooManyWarnings(audit) ? ` --max-warnings allows ${audit.maxWarnings}.` : '';
  const isOutdated = themes.some(({ findings }) => findings.some((finding) => finding.newerThanBaseline));
  const outdated = isOutdated
    ? ' Errors from checks that are newer than the baseline count as warnings until you add --update-baseline.'
    : '';
  return {
    word: auditPassed(audit) ? 'Passed' : 'Failed',
    sentence: `${subject} ${counts}${share}.${limit}${unread}${outdated}`,
  };
}

/**
 * The few errors and warnings to show first. Errors come before warnings. Within a severity the rules take turns, so
 * that one rule does not hide the others, and what most themes share comes first.
 */
export function worstFindings(findings: readonly SharedFinding[], most: number): SharedFinding[] {
  const turns = new Map<string, number>();
  const ranked = findings
    .toSorted((a, b) => b.length - a.length)
    .flatMap((shared) => {
      const { rule, severity } = shared[0].finding;
      const turn = turns.get(rule + severity) ?? 0;
      turns.set(rule + severity, turn + 1);
      return severity === 'info' ? [] : [{ shared, rank: (severity === 'error' ? 0 : findings.length) + turn }];
    });
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .slice(0, most)
    .map(({ shared }) => shared);
}

import type { Example } from '../samples/sample.js';
import type { ReportFinding } from './report/finding.js';

export type Severity = ReportFinding['severity'];

export const SEVERITY_RANK: Readonly<Record<Severity, number>> = { info: 0, warning: 1, error: 2 };

/** The faults that have one cause, the worst first. */
export type Faults = readonly [Finding, ...Finding[]];

/**
 * What a check says. A rule reports each *fault* alone, such as one colour on one surface, and waivers and baselines
 * accept single faults. `groupFaults` then merges those that have one cause into the finding that reports show.
 */
export interface Finding extends Omit<ReportFinding, 'example' | 'occurrences'> {
  example?: Example;
  /** Faults of one rule that have the same `cause` are reported as one finding. */
  cause?: string;
  /** Words the finding for this cause. Without it, the worst fault speaks for the others. */
  summarize?(faults: Faults): Partial<Finding>;
  /** The keys that a ratio was measured on, which tell whether a ratio in an older baseline can be compared. */
  measure?: { id: string; textOrigin?: string };
  /** Set where a language reaches its minimum if every token that a rule styles counts, as older baselines assume. */
  passesByRules?: boolean;
  /** The faults that were merged, where there are several. */
  occurrences?: readonly Finding[];
  /** Lines that list them for a reader. */
  details?: readonly string[];
}

/** By severity; then what is always on screen before what needs a highlight; then by reach, and by how far off it is. */
export function worstFirst(a: Finding, b: Finding): number {
  const isOccasional = ({ surface }: Finding): number => Number(surface !== undefined && surface !== 'editor');
  return (
    SEVERITY_RANK[b.severity] - SEVERITY_RANK[a.severity] ||
    isOccasional(a) - isOccasional(b) ||
    (b.tokens ?? 0) - (a.tokens ?? 0) ||
    shareOfRequired(a) - shareOfRequired(b)
  );
}

export const shareOfRequired = ({ ratio = 1, required = 1 }: Finding): number => ratio / required;

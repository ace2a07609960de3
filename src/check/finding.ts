import type { Example } from '../samples/sample.js';
import type { ReportFinding } from './report/finding.js';

export type Severity = ReportFinding['severity'];

export const SEVERITY_RANK: Readonly<Record<Severity, number>> = { info: 0, warning: 1, error: 2 };

/** The faults that have one cause, the worst first. */
export type Faults = readonly [Fault, ...Fault[]];

/**
 * One thing that a rule finds wrong, such as `#6272a4` at 2.1:1 on the selection. Severities, waivers and baselines
 * apply to single faults.
 */
export interface Fault extends Omit<ReportFinding, 'example' | 'occurrences'> {
  example?: Example;
  /** Faults of one rule that have the same `cause` are reported as one finding. */
  cause?: string;
  /** Words the finding for this cause. Without it, the worst fault speaks for the others. */
  summarize?(faults: Faults): Partial<Finding>;
  /** The keys that a ratio was measured on, which tell whether a ratio in an older baseline can be compared. */
  measure?: { id: string; textOrigin?: string };
  /** Set where a language reaches its minimum if every token that a rule styles counts, as older baselines assume. */
  passesByRules?: boolean;
}

/** What a report shows: all the faults that have one cause, such as `#6272a4` on five highlights. */
export interface Finding extends Fault {
  /** The faults that were merged, where there are several. */
  occurrences?: readonly Fault[];
  /** Lines that list those faults for a reader. */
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

export const shareOfRequired = ({ ratio = 1, required = 1 }: Fault): number => ratio / required;

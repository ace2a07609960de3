import type { Color } from '../core/color/color.js';
import type { Example } from '../samples/sample.js';
import type { WindowContext } from './context.js';
import type { Repair } from './fixer.js';
import type { ReportFinding } from './report/finding.js';

export type Severity = ReportFinding['severity'];

export const SEVERITY_RANK: Readonly<Record<Severity, number>> = { info: 0, warning: 1, error: 2 };

/** What a solver may change to clear a fault, and how to measure the result. */
export interface Remedy {
  /** The workbench keys that decide the fault. Empty if only its colour of code is to change. */
  keys: readonly string[];
  /** The keys among `keys` that would replace the fault's `color`. */
  textKeys?: readonly string[];
  /** The fault's `color` is a colour of code. */
  isCode?: boolean;
  /** The colour of code is the cause, so a repair of this fault alone leaves the highlights as they are. */
  keepsHighlights?: boolean;
  /** The key to name if no solver finds a way. */
  culprit: string;
  /** Under this ratio, the fault is an error. */
  errorUnder?: number;
  /** The fault's ratio with other workbench colours, and with another colour of code. */
  ratioIn?(window: WindowContext, code?: Color): number;
  /** A last sentence for the advice. */
  note?: string;
}

/** What to do about a finding, as words and as repairs. */
export interface Advice extends Pick<Finding, 'fix' | 'suggestion' | 'replacements' | 'details'> {
  repairs: readonly Repair[];
}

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
  /** Set where a solver gives the finding its advice. */
  remedy?: Remedy;
  /** Runs that solver. It is slow, so it is called only when a report reads the advice. */
  advise?(faults: Faults): Advice;
  /** The keys that a ratio was measured on, which tell whether a ratio in an older baseline can be compared. */
  measure?: { id: string; textOrigin?: string };
  /** Set where users need a mark or a highlight for their work, and cannot see it at all. */
  isUnseen?: boolean;
  /**
   * Set where the check is newer than themes that have passed. Under every preset the fault is then a warning. It is
   * grave all the same, so `fix` repairs it. A severity in the author's `rules` removes the mark.
   */
  isProvisional?: boolean;
  /** Set where a language reaches its minimum if every token that a rule styles counts, as older baselines assume. */
  passesByRules?: boolean;
}

/** What a report shows: all the faults that have one cause, such as `#6272a4` on five highlights. */
export interface Finding extends Fault {
  /** The faults that were merged, where there are several. */
  occurrences?: readonly Fault[];
  /** Lines that list those faults for a reader. */
  details?: readonly string[];
  /** The changes that a solver's advice names. */
  repairs?: readonly Repair[];
}

export const faultsOf = (finding: Finding): readonly Fault[] => finding.occurrences ?? [finding];

export const isError = ({ severity }: Fault): boolean => severity === 'error';

/** Whether `fix` repairs a fault. */
export const needsRepair = (fault: Pick<Fault, 'severity' | 'isProvisional'>): boolean =>
  fault.severity === 'error' || (fault.severity === 'warning' && fault.isProvisional === true);

/** An error or a warning. */
export const isSerious = ({ severity }: Fault): boolean => severity !== 'info';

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

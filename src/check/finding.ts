import type { Example } from '../samples/sample.js';
import type { ReportFinding } from './report/finding.js';

export type Severity = ReportFinding['severity'];

/** What a check says about one cause. It is what the report gives, with an example that can still be painted. */
export interface Finding extends Omit<ReportFinding, 'example'> {
  example?: Example;
  /** Faults of one rule that have the same `cause` are reported as one finding. */
  cause?: string;
}

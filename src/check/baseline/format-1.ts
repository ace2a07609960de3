/**
 * A baseline of format 1 was written by a release that measured less of the window, and listed only some of the
 * places where one colour fails. Its coverage counted rules, not what is on screen. A theme that passed with it must still pass.
 */
import measures from '../../../data/baseline-1-measures.json' with { type: 'json' };
import type { Fault } from '../finding.js';
import type { KnownFault } from './lines.js';

/** `unmeasured` is an error that the baseline could not have listed. It is reported as a warning. */
export type BaselineVerdict = 'known' | 'worse' | 'new' | 'unmeasured';

/** The text and layers that format 1 has ratios for, as a fault's `measure` gives them. This list never changes. */
const MEASURES: ReadonlySet<string> = new Set(measures);

/** Format 1 listed this key on the side bar, where VS Code does not draw it. That entry covered its other places. */
const MATCH_KEY = 'list.highlightForeground';

const isMeasuredAsBefore = ({ measure }: Fault): boolean => measure === undefined || MEASURES.has(measure.id);

/** Whether a fault may seem worse than its entry only because it is now measured, or graded, in another way. */
export function isUnchanged(fault: Fault, { ratio }: KnownFault): boolean {
  return !isMeasuredAsBefore(fault) || (ratio !== undefined && ratio === fault.ratio);
}

/** Whether format 1 let the entry for `listed` cover `fault` too. */
function covers(listed: Fault, fault: Fault): boolean {
  if (listed.rule !== fault.rule) return false;
  if (fault.rule === 'contrast/code') return listed.color === fault.color && listed.surface === 'editor';
  return listed.color === fault.color || listed.measure?.textOrigin === fault.measure?.textOrigin;
}

/** Judges again those of `faults` that have no entry, where format 1 would not have had one. */
export function migrateFromFormat1(
  verdicts: Map<Fault, BaselineVerdict>,
  faults: readonly Fault[],
  entries: readonly KnownFault[],
): void {
  for (const fault of faults)
    if (fault.passesByRules && verdicts.get(fault) === 'new') verdicts.set(fault, 'unmeasured');
  const listsMatches = entries.some(({ subject }) => subject.startsWith(`${MATCH_KEY} on `));
  const measured = faults.filter(({ measure }) => measure !== undefined);
  const known = measured.filter((fault) => verdicts.get(fault) === 'known');
  for (const fault of measured.filter((each) => verdicts.get(each) === 'new')) {
    const isNewMeasure = !isMeasuredAsBefore(fault);
    const isCovered = (listed: Fault): boolean =>
      covers(listed, fault) || (isNewMeasure && listed.rule === fault.rule && listed.cause === fault.cause);
    if (known.some(isCovered) || (listsMatches && fault.keys?.includes(MATCH_KEY))) verdicts.set(fault, 'known');
    else if (isNewMeasure && fault.severity === 'error') verdicts.set(fault, 'unmeasured');
  }
}

import { type Color, fromHex, isHex } from '../../core/color/color.js';
import { contrast } from '../../core/color/contrast.js';
import { isUnder } from '../../core/palette/check-settings.js';
import { type Fault, isSerious, SEVERITY_RANK } from '../finding.js';
import { matchFaults } from '../identity.js';
import type { KnownFaults } from './file.js';
import { type BaselineVerdict, isUnchanged, migrateFromFormat1 } from './format-1.js';
import type { KnownFault } from './lines.js';

/** A ratio may drift this much, as when a neighbouring colour is rounded, before a known fault counts as worse. */
export const RATIO_SLACK = 0.05;

function isNoWorse(fault: Fault, { severity, ratio = 0 }: KnownFault): boolean {
  return SEVERITY_RANK[fault.severity] <= SEVERITY_RANK[severity] && (fault.ratio ?? ratio) >= ratio - RATIO_SLACK;
}

/** A colour that gains contrast on the editor may lose some on a highlight that is far too strong. That is no step back. */
function isImproved(fault: Fault, { subject, ratio = 0 }: KnownFault, editorBackground: Color): boolean {
  const [hex = ''] = subject.split(' ');
  if (fault.rule !== 'contrast/code' || !isHex(hex) || !fault.color || !fault.background) return false;
  const [before, after] = [fromHex(hex), fromHex(fault.color)];
  return (
    contrast(after, editorBackground) > contrast(before, editorBackground) &&
    contrast(before, fromHex(fault.background)) >= ratio - RATIO_SLACK
  );
}

/** Turns the faults that the baseline knows into information, unless they have become worse. */
export function applyBaseline(
  faults: readonly Fault[],
  known: KnownFaults | undefined,
  editorBackground: Color,
): Fault[] {
  if (!known) return [...faults];
  const isFormat1 = ({ rule }: Fault): boolean => known.format1.some((older) => isUnder(rule, older));
  const serious = faults.filter(isSerious);
  const verdicts = new Map<Fault, BaselineVerdict>();
  for (const [fault, entries] of matchFaults(known.findings, serious)) {
    const isKnown = entries.some(
      (entry) =>
        isNoWorse(fault, entry) ||
        isImproved(fault, entry, editorBackground) ||
        (isFormat1(fault) && isUnchanged(fault, entry)),
    );
    verdicts.set(fault, isKnown ? 'known' : entries.length > 0 ? 'worse' : 'new');
  }
  migrateFromFormat1(verdicts, serious.filter(isFormat1), known.findings);

  return faults.map((fault): Fault => {
    const verdict = verdicts.get(fault);
    if (verdict === 'known') return { ...fault, severity: 'info', baselined: true };
    return verdict === 'unmeasured' ? { ...fault, severity: 'warning', newerThanBaseline: true } : fault;
  });
}

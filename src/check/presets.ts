/**
 * The `essential` preset keeps only what the users of a theme would file a bug about, and makes it an error. Its list
 * follows the reports on public themes, and docs/checks.md names some of them.
 */
import type { Preset, RuleSetting } from '../core/palette/check-settings.js';
import { type Fault, isError, isSerious } from './finding.js';

/** Sticky scroll, a hover or the scroll bar's slider, which every user meets. */
const coversCode = (fault: Fault): boolean => isSerious(fault) && /^(editor|scrollbarSlider)/.test(fault.subject);
const isUnseen = ({ isUnseen }: Fault): boolean => isUnseen === true;

/** By rule, or else by family. The preset's lower thresholds decide which faults of contrast are errors. */
const ESSENTIAL: Readonly<Record<string, (fault: Fault) => boolean>> = {
  contrast: isError,
  'contrast/find-foreground': isSerious,
  'distinct/faint': isUnseen,
  'distinct/marks': isUnseen,
  lint: isError,
  'lint/opaque-key': (fault) => isError(fault) || coversCode(fault),
  'lint/translucent-key': coversCode,
  'coverage/minimum': isError,
};

/** These say that less was checked than the author thinks, so every preset reports them. */
const ABOUT_THE_RUN = ['grammar/skipped-sample', 'grammar/stale-recording', 'grammar/bad-recording'];

export function presetLevelOf(fault: Fault, preset: Preset = 'standard'): RuleSetting['level'] {
  const { rule, severity } = fault;
  if (preset === 'standard' || ABOUT_THE_RUN.includes(rule)) return severity;
  // Those of contrast are measured with the preset's own limits.
  if (fault.isProvisional) return fault.isUnseen === false ? 'off' : severity;
  const belongs = ESSENTIAL[rule] ?? ESSENTIAL[rule.slice(0, rule.indexOf('/'))];
  return belongs?.(fault) ? 'error' : 'off';
}

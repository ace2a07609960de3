import { capitalized } from '../../../text/wording.js';
import { type Basis, type DerivedColor, flatten, readable } from '../../../ui-colors/derived-color.js';
import type { UiColors } from '../../../ui-colors/index.js';
import { codeRangesOf } from '../../../ui-colors/luminance-range.js';
import { HighlightSolver, NOTICEABLE } from '../../../ui-colors/solver.js';

const SEVERITIES = { error: 'error', warning: 'warning', info: 'info', hint: 'muted' } as const;
/** The tint covers a whole line of code, so it is soft: this far from the editor, in OKLab. */
const LINE_TINT = 0.05;

/** Error Lens 3 tints a problem's line, and writes the message after the code. A light theme uses the `Light` keys. */
export function errorLensColors(basis: Basis, uiColors: UiColors): [string, DerivedColor][] {
  const solver = new HighlightSolver(basis, codeRangesOf(basis));
  const { background, ratio } = basis;
  const currentLine = flatten(background, uiColors.currentLine.color);
  return Object.entries(SEVERITIES).flatMap(([severity, name]) => {
    const color = uiColors[name];
    const tint = solver.solve({ sources: [color], wanted: LINE_TINT, least: NOTICEABLE, alsoOn: [currentLine] });
    const message = readable(color, [tint.shown, flatten(currentLine, tint.color)], ratio, "the problem's line");
    const icons =
      severity === 'error' || severity === 'warning' ? [`statusBarIcon${capitalized(severity)}Foreground`] : [];
    const keysOf = (derived: DerivedColor, keys: readonly string[]): [string, DerivedColor][] =>
      keys.map((key) => [key, derived]);
    return [
      ...keysOf(
        tint,
        ['Background', 'BackgroundLight', 'MessageBackground', 'RangeBackground'].map((end) => severity + end),
      ),
      ...keysOf(message, [`${severity}Foreground`, `${severity}ForegroundLight`]),
      ...keysOf(color, [`statusBar${capitalized(severity)}Foreground`, ...icons]),
    ];
  });
}

import { toHex, withAlpha } from '../../../core/color/color.js';
import { contrast } from '../../../core/color/contrast.js';
import { bisect } from '../../../core/color/nearest.js';
import { SURFACES } from '../../../core/vscode/workbench/surfaces.js';
import type { CheckContext } from '../../context.js';
import type { Fault } from '../../finding.js';
import { causeOf } from '../../workbench-cause.js';
import { ratioOn, roundRatio, severityOfDimText } from './ratio.js';
import type { TokenColor } from './token-colors.js';

/**
 * Code that VS Code fades, such as unused code, is dim by design. The check fades the dimmest token colour that passes
 * on the editor.
 */
export function fadedCodeContrast(context: CheckContext, tokenColors: readonly TokenColor[]): Fault[] {
  const { workbench } = context.painter;
  const background = workbench.editorBackground;
  const required = context.thresholds.readable;
  const [dimmest] = tokenColors
    .filter(({ color }) => contrast(color, background) >= context.thresholds.text())
    .sort((a, b) => contrast(a.color, background) - contrast(b.color, background));

  return SURFACES.flatMap(({ name, label, opacityKey }): Fault[] => {
    const own = opacityKey === undefined ? undefined : context.theme.colors.get(opacityKey);
    if (!opacityKey || !own || !dimmest) return [];
    const ratioAt = (opacity: number): number => ratioOn(dimmest.color, { background, opacity });
    const exact = ratioAt(own.color.alpha);
    if (exact >= required) return [];
    const ratio = roundRatio(exact, required);
    const enough = bisect(own.color.alpha, 1, 0.002, (alpha) => ratioAt(withAlpha(own.color, alpha).alpha) >= required);
    const replacement = toHex(withAlpha(own.color, enough));
    return [
      {
        rule: 'contrast/code',
        severity: severityOfDimText(exact, context.thresholds),
        message: `${opacityKey} fades ${dimmest.hex} to ${ratio.toFixed(2)}:1 on ${label}, under the ${required}:1 that dim text needs.`,
        location: own.location,
        subject: name,
        fix: `Set ${opacityKey} to ${replacement}. VS Code reads only its alpha.`,
        replacements: { [opacityKey]: replacement },
        ratio,
        required,
        color: toHex(withAlpha(dimmest.color, dimmest.color.alpha * own.color.alpha)),
        background: toHex(background),
        surface: name,
        ...causeOf(context, [opacityKey]).fields,
        measure: { id: opacityKey },
      },
    ];
  });
}

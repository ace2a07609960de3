import { type Color, toHex } from '../../../core/color/color.js';
import { contrast } from '../../../core/color/contrast.js';
import { backgroundOf, foregroundKeyOf, type Surface, surfaceNamed } from '../../../core/vscode/workbench/surfaces.js';
import type { CheckContext } from '../../context.js';
import type { Fault } from '../../finding.js';
import { causeOf, themeStart } from '../../workbench-cause.js';
import { layersOf } from './code-failures.js';
import { roundRatio, suggestFor } from './ratio.js';
import type { TokenColor } from './token-colors.js';

/** Judges `surface` with the text colour that is documented for `other`, which is what VS Code draws there. */
function crossed(context: CheckContext, tokenColors: readonly TokenColor[], surface: Surface, other: Surface): Fault[] {
  const { workbench } = context.painter;
  const background = backgroundOf(workbench, layersOf(surface));
  const required = context.thresholds.text();
  const worstUnder = (key: string | undefined): Color | undefined =>
    key
      ? workbench.get(key)
      : tokenColors.map(({ color }) => color).sort((a, b) => contrast(a, background) - contrast(b, background))[0];
  const [documentedKey, drawnKey] = [foregroundKeyOf(workbench, surface), foregroundKeyOf(workbench, other)];
  if (!documentedKey && !drawnKey) return [];
  const [documented, drawn] = [worstUnder(documentedKey), worstUnder(drawnKey)];
  if (!documented || !drawn) return [];
  const exact = contrast(drawn, background);
  // If the documented colour is no better than the drawn colour, `contrast/code` reports the fault.
  if (exact >= Math.min(required, contrast(documented, background))) return [];

  const ratio = roundRatio(exact, required);
  const cause = causeOf(
    context,
    [drawnKey, documentedKey, ...surface.layers].flatMap((key) => key ?? []),
  );
  // The key is judged on the match that it is documented for too.
  const backgrounds = [background, backgroundOf(workbench, layersOf(other))];
  const suggestion = suggestFor(
    drawn,
    backgrounds.map((each) => ({ background: each, required })),
  );
  return [
    {
      rule: 'contrast/find-foreground',
      severity: 'warning',
      message: `VS Code draws the text of ${surface.label} in ${other.foregroundKey}, not ${surface.foregroundKey}. So ${toHex(drawn)} has ${ratio.toFixed(2)}:1 there, under ${required}:1.`,
      location: cause.location ?? themeStart(context),
      subject: surface.name,
      fix: `VS Code swaps these two keys. Set ${other.foregroundKey} to ${suggestion ?? `a colour that is readable on ${surface.label}`}.`,
      suggestion,
      replacements: suggestion && other.foregroundKey ? { [other.foregroundKey]: suggestion } : undefined,
      ratio,
      required,
      color: toHex(drawn),
      background: toHex(background),
      surface: surface.name,
      ...cause.fields,
    },
  ];
}

/** VS Code's find widget gives each kind of match the text colour that is documented for the other kind. */
export function crossedFindColors(context: CheckContext, tokenColors: readonly TokenColor[]): Fault[] {
  const [current, others] = [surfaceNamed('find'), surfaceNamed('otherFinds')];
  return [...crossed(context, tokenColors, current, others), ...crossed(context, tokenColors, others, current)];
}

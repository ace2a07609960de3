import { type Color, toHex } from '../../color/color.js';
import { contrast } from '../../color/contrast.js';
import { groundOf, inkOf, type Surface, surfaceNamed } from '../../vscode/surfaces.js';
import type { CheckContext } from '../context.js';
import type { Finding } from '../finding.js';
import { causeOf, themeStart } from '../workbench-cause.js';
import type { Ink } from './inks.js';
import { nearestPassing, roundRatio } from './ratio.js';

/** Judges `surface` with the text colour that is documented for `other`, which is what VS Code draws there. */
function crossed(context: CheckContext, inks: readonly Ink[], surface: Surface, other: Surface): Finding[] {
  const { workbench } = context.painter;
  const ground = groundOf(workbench, surface.layers);
  const required = context.thresholds.text();
  const worstUnder = (key: string | undefined): Color | undefined =>
    key
      ? workbench.get(key)
      : inks.map(({ color }) => color).sort((a, b) => contrast(a, ground) - contrast(b, ground))[0];
  const [documentedKey, drawnKey] = [inkOf(workbench, surface), inkOf(workbench, other)];
  if (!documentedKey && !drawnKey) return [];
  const [documented, drawn] = [worstUnder(documentedKey), worstUnder(drawnKey)];
  if (!documented || !drawn) return [];
  const exact = contrast(drawn, ground);
  // `contrast/code` has the case where the documented colour is no better.
  if (exact >= Math.min(required, contrast(documented, ground))) return [];

  const ratio = roundRatio(exact, required);
  const cause = causeOf(
    context,
    [drawnKey, documentedKey, ...surface.layers].flatMap((key) => key ?? []),
  );
  const suggestion = nearestPassing(drawn, [ground], required);
  return [
    {
      rule: 'contrast/find-foreground',
      severity: 'warning',
      message: `VS Code colours ${surface.label} with ${other.ink}, not ${surface.ink}, which leaves ${toHex(drawn)} at ${ratio.toFixed(2)}:1.`,
      location: cause.location ?? themeStart(context),
      subject: surface.name,
      fix: 'Give both keys a colour that reads on both kinds of match.',
      suggestion,
      ratio,
      required,
      color: toHex(drawn),
      background: toHex(ground),
      surface: surface.name,
      ...cause.fields,
    },
  ];
}

/** VS Code's find widget gives each kind of match the text colour that is documented for the other kind. */
export function crossedFindColors(context: CheckContext, inks: readonly Ink[]): Finding[] {
  const [current, others] = [surfaceNamed('find'), surfaceNamed('otherFinds')];
  return [...crossed(context, inks, current, others), ...crossed(context, inks, others, current)];
}

import { toHex } from '../../../core/color/color.js';
import { distance } from '../../../core/color/contrast.js';
import { listed } from '../../../core/text/wording.js';
import {
  backgroundOf,
  foregroundKeyOf,
  type Surface,
  type SurfaceName,
  surfaceNamed,
} from '../../../core/vscode/workbench/surfaces.js';
import type { CheckContext } from '../../context.js';
import type { Finding } from '../../finding.js';
import { causeOf } from '../../workbench-cause.js';
import { confusionOf, JUST_NOTICEABLE, linesDiffer, PLAIN_TO_SEE, roundDistance } from './perception.js';

type Rivals = readonly [SurfaceName, SurfaceName];

/** Highlights that are on screen together and mean different things. Each group gives one finding at most. */
const RIVALS: readonly (readonly Rivals[])[] = [
  [['selection', 'selectionMatch']],
  [['selection', 'word']],
  [['find', 'otherFinds']],
  [
    ['inserted', 'removed'],
    ['insertedLine', 'removedLine'],
  ],
  [['mergeCurrent', 'mergeIncoming']],
];

/** Whether a border or a text colour tells them apart, whatever their fills. */
function isMarkedApart({ painter: { workbench } }: CheckContext, a: Surface, b: Surface): boolean {
  const background = backgroundOf(workbench, a.layers);
  return (
    linesDiffer(workbench, background, a.borders[0], b.borders[0]) ||
    linesDiffer(workbench, background, foregroundKeyOf(workbench, a), foregroundKeyOf(workbench, b))
  );
}

function compare(context: CheckContext, [first, second]: Rivals): Finding | undefined {
  const { workbench } = context.painter;
  const [a, b] = [surfaceNamed(first), surfaceNamed(second)];
  const [colorA, colorB] = [backgroundOf(workbench, a.layers), backgroundOf(workbench, b.layers)];
  // A highlight that does not show at all is the business of `distinct/faint`.
  if ([colorA, colorB].some((color) => distance(color, workbench.editorBackground) < JUST_NOTICEABLE)) return undefined;
  if (isMarkedApart(context, a, b)) return undefined;
  const { fields, location, note } = causeOf(context, [...b.layers, ...a.layers]);
  if (!location) return undefined;

  const both = `${a.label.replace(/^./, (letter) => letter.toUpperCase())} and ${b.label}`;
  const common = {
    severity: 'warning',
    location,
    subject: `${first} and ${second}`,
    color: toHex(colorB),
    background: toHex(colorA),
    ...fields,
  } as const;
  const apart = roundDistance(distance(colorA, colorB));
  if (apart < JUST_NOTICEABLE) {
    const [border] = b.borders.filter((key) => !a.borders.includes(key));
    return {
      rule: 'distinct/highlights',
      message: `${both} can't be told apart: their OKLab distance is ${apart.toFixed(3)}${note}.`,
      fix: `Give ${b.layers.at(-1)} another hue or strength${border ? `, or set ${border}` : ''}.`,
      distance: apart,
      ...common,
    };
  }
  const confusion = confusionOf(colorA, colorB, first.startsWith('inserted') ? PLAIN_TO_SEE : JUST_NOTICEABLE);
  return (
    confusion && {
      rule: 'distinct/color-vision',
      message: `${both} look alike under ${listed(confusion.deficiencies)}: their OKLab distance falls to ${confusion.distance.toFixed(3)}${note}.`,
      fix: 'Make one clearly stronger than the other, or use blue against orange.',
      distance: roundDistance(confusion.distance),
      ...common,
    }
  );
}

export function alikeHighlights(context: CheckContext): Finding[] {
  return RIVALS.flatMap((group) => group.flatMap((rivals) => compare(context, rivals) ?? []).slice(0, 1));
}

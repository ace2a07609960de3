import { toHex } from '../../../core/color/color.js';
import { distance } from '../../../core/color/contrast.js';
import {
  backgroundOf,
  foregroundKeyOf,
  type Surface,
  type SurfaceName,
  surfaceNamed,
} from '../../../core/vscode/workbench/surfaces.js';
import type { CheckContext } from '../../context.js';
import type { Finding } from '../../finding.js';
import { causeOf, originOf } from '../../workbench-cause.js';
import { JUST_NOTICEABLE, linesDiffer, PLAIN_TO_SEE, roundDistance } from './perception.js';

interface Highlight extends Omit<Surface, 'beneath'> {
  /** How many of the layers, from the bottom, it must stand out from. */
  beneath: number;
  /** The colour of the text round it. */
  plainForegroundKey: string;
  /** One cannot work without it. Any other highlight may be turned off with a clear colour. */
  essential: boolean;
}

function inEditor(name: SurfaceName, essential: boolean, beneath = 0): Highlight {
  return { ...surfaceNamed(name), beneath, plainForegroundKey: 'editor.foreground', essential };
}

function row(
  name: string,
  label: string,
  keys: { on: string; fill: string; text: string; plain: string; border: string },
): Highlight {
  const { on, fill, text, plain, border } = keys;
  return {
    name,
    label,
    layers: [on, fill],
    beneath: 1,
    foregroundKey: text,
    plainForegroundKey: plain,
    borders: [border],
    essential: true,
  };
}

const HIGHLIGHTS: readonly Highlight[] = [
  inEditor('selection', true),
  inEditor('find', true),
  inEditor('inserted', true),
  inEditor('removed', true),
  inEditor('otherFinds', false),
  inEditor('inactiveSelection', false),
  inEditor('selectionMatch', false),
  inEditor('word', false),
  inEditor('wordWrite', false),
  inEditor('mergeCurrent', false),
  inEditor('mergeIncoming', false),
  inEditor('peekMatch', false, 1),
  row('listSelection', 'the selected row in a list', {
    on: 'sideBar.background',
    fill: 'list.activeSelectionBackground',
    text: 'list.activeSelectionForeground',
    plain: 'foreground',
    border: 'list.focusOutline',
  }),
  row('suggestSelection', 'the selected suggestion', {
    on: 'editorSuggestWidget.background',
    fill: 'editorSuggestWidget.selectedBackground',
    text: 'editorSuggestWidget.selectedForeground',
    plain: 'editorSuggestWidget.foreground',
    border: 'editorSuggestWidget.focusOutline',
  }),
  row('quickInputSelection', 'the selected command', {
    on: 'quickInput.background',
    fill: 'quickInputList.focusBackground',
    text: 'quickInputList.focusForeground',
    plain: 'quickInput.foreground',
    border: 'contrastActiveBorder',
  }),
];

function judge(context: CheckContext, highlight: Highlight): Finding | undefined {
  const { workbench } = context.painter;
  const { layers, beneath, essential, borders } = highlight;
  const fills = layers.slice(beneath);
  if (!essential && fills.every((key) => !workbench.get(key)?.alpha)) return undefined;

  const [under, color] = [backgroundOf(workbench, layers.slice(0, beneath)), backgroundOf(workbench, layers)];
  const apart = roundDistance(distance(under, color));
  // A whole row is easier to notice than a few characters.
  const needed = essential && beneath === 0 ? PLAIN_TO_SEE : JUST_NOTICEABLE;
  if (apart >= needed || borders.some((key) => linesDiffer(workbench, color, key))) return undefined;
  const tokenColor = foregroundKeyOf(workbench, highlight);
  if (tokenColor && linesDiffer(workbench, color, tokenColor, highlight.plainForegroundKey)) return undefined;

  const { fields, location, note } = causeOf(context, [
    ...layers.toReversed(),
    ...(beneath ? [] : ['editor.background']),
  ]);
  const [border] = borders.filter((key) => key !== 'contrastActiveBorder');
  return (
    location && {
      rule: 'distinct/faint',
      severity: 'warning',
      message: `It is hard to see ${highlight.label}: the OKLab distance from the background is ${apart.toFixed(3)}, under ${needed}${note}.`,
      location,
      subject: highlight.name,
      fix: `Make ${fills.at(-1)} stronger${border ? `, or set ${border}` : ''}.`,
      distance: apart,
      color: toHex(color),
      background: toHex(under),
      ...fields,
    }
  );
}

export function faintHighlights(context: CheckContext): Finding[] {
  // Highlights that take their colour from one key are one cause.
  const byOrigin = new Map<string, Finding>();
  for (const highlight of HIGHLIGHTS) {
    const origin = originOf(context, highlight.layers.at(-1) ?? highlight.name);
    const finding = byOrigin.has(origin) ? undefined : judge(context, highlight);
    if (finding) byOrigin.set(origin, finding);
  }
  return [...byOrigin.values()];
}

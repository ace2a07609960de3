/** Draws a fault by itself, in the colours that the check measured. */
import type { CheckContext } from '../../check/context.js';
import type { Fault } from '../../check/finding.js';
import { layersOf } from '../../check/rules/contrast/code-failures.js';
import { windowOf } from '../../check/rules/distinct/comparisons.js';
import { toHex, withAlpha } from '../../core/color/color.js';
import { isUnder } from '../../core/palette/check-settings.js';
import { visibleText } from '../../core/text/escape.js';
import type { Painter } from '../../core/vscode/painter.js';
import { type Appearance, drawnKey, fillOf, type VisibilityPair } from '../../core/vscode/workbench/comparison.js';
import type { Keys } from '../../core/vscode/workbench/pairs/pair.js';
import { backgroundOf, foregroundKeyOf, SURFACES } from '../../core/vscode/workbench/surfaces.js';
import { drawPair, type TextPair } from '../../core/vscode/workbench/text-pairs.js';
import type { Example } from '../../samples/sample.js';
import type { Specimen } from '../page/page-data.js';
import { textPairOf, visibilityRowOf } from './table-rows.js';

const LONGEST_TEXT = 40;
const ANY_CODE = 'const code = 42';

/** An example's style before and after a language server answers. */
export function stylesOf(painter: Painter, example: Example): ReturnType<Painter['paint']> | undefined {
  const token = example.source.tokens.find(({ end }) => end >= example.column);
  return token && painter.paint(token, example.language);
}

/** The two colours of a fault about two roles, with the colour of its example first. */
export function confusedColorsOf({ subject, color }: Fault): [string, string] | undefined {
  const [, first, second] = /^(#\w+) and (#\w+)$/.exec(subject) ?? [];
  if (!first || !second) return undefined;
  return first === color ? [first, second] : [second, first];
}

function textOf(example: Example | undefined): string {
  const token = example?.source.text.slice(example.column - 1, example.column - 1 + example.length).trim() ?? '';
  // A comma or a quote is too small to judge.
  return token.length < 3 ? ANY_CODE : visibleText(token.slice(0, LONGEST_TEXT));
}

function textCloseUp(pair: TextPair, { painter }: CheckContext): Specimen[] {
  const drawn = drawPair(painter.workbench, pair);
  if (!drawn) return [];
  const color = withAlpha(drawn.text, drawn.text.alpha * (pair.opacity ?? 1));
  return [{ text: pair.label, color: toHex(color), background: toHex(drawn.background) }];
}

function captionsOf({ label, first, second }: VisibilityPair): (string | undefined)[] {
  if ('label' in first && 'label' in second) return [String(first.label), String(second.label)];
  return label.includes(' and ') ? label.split(' and ') : [label, 'what is around it'];
}

function rowCloseUp(row: VisibilityPair, context: CheckContext): Specimen[] {
  const colors = windowOf(context);
  const hexOf = (keys: Keys | undefined): string | undefined => {
    const color = colors.get(drawnKey(colors, keys) ?? '');
    return color?.alpha ? toHex(color) : undefined;
  };
  const captions = captionsOf(row);
  return [row.first, row.second].map(({ layers, foreground, borders = [] }: Appearance, at) => ({
    background: toHex(fillOf(colors, layers)),
    text: hexOf(foreground) && 'Sample text',
    color: hexOf(foreground),
    border: borders.map(hexOf).find(Boolean),
    caption: captions[at],
  }));
}

/** The colour that the code of a fault has in another version of its theme. */
function laterColorOf(fault: Fault, own: Painter, later: Painter): string | undefined {
  const surface = SURFACES.find(({ name }) => name === fault.surface);
  const forced = surface && later.workbench.get(foregroundKeyOf(later.workbench, surface) ?? '');
  if (forced) return toHex(forced);
  if (!fault.example) return own.plain.color === fault.color ? later.plain.color : undefined;
  const layer = stylesOf(own, fault.example)?.after.color === fault.color ? 'after' : 'before';
  return stylesOf(later, fault.example)?.[layer].color;
}

function contrastCloseUp(fault: Fault, own: Painter, shown: Painter): Specimen[] {
  const surface = SURFACES.find(({ name }) => name === fault.surface);
  const color = shown === own ? fault.color : laterColorOf(fault, own, shown);
  if (!surface || !color) return [];
  return [{ text: textOf(fault.example), color, background: toHex(backgroundOf(shown.workbench, layersOf(surface))) }];
}

function tokenCloseUp(fault: Fault, painter: Painter): Specimen[] {
  const { rule, example, roles = [] } = fault;
  const background = toHex(painter.workbench.editorBackground);
  const confused = confusedColorsOf(fault);
  if (confused) return confused.map((color, at) => ({ text: ANY_CODE, color, background, caption: roles[at] }));
  const styles = rule === 'stability/shift' && example && stylesOf(painter, example);
  if (!styles) return [];
  return (['before', 'after'] as const).map((layer) => {
    const { color, font } = styles[layer];
    return { text: textOf(example), color, font, background, caption: `${layer} the server answers` };
  });
}

/** `own` is the theme that has the fault. `shown` may be a later version of it, to draw what became of the fault. */
export function closeUpOf(fault: Fault, own: CheckContext, shown: CheckContext = own): Specimen[] {
  const pair = textPairOf(fault, own.painter.workbench);
  if (pair) return textCloseUp(pair, shown);
  const row = visibilityRowOf(fault);
  if (row) return rowCloseUp(row, shown);
  return isUnder(fault.rule, 'contrast')
    ? contrastCloseUp(fault, own.painter, shown.painter)
    : tokenCloseUp(fault, shown.painter);
}

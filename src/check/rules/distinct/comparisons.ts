/** Code shared by the rules that read the tables of marks and states. */

import { fromHex, toHex } from '../../../core/color/color.js';
import { stackOf } from '../../../core/vscode/textmate/scope-stack.js';
import { WorkbenchColors } from '../../../core/vscode/workbench/colors.js';
import {
  type Appearance,
  COMMENT,
  type CueDifference,
  drawnKey,
  findFault,
  type KeyColors,
  type VisibilityPair,
  windowColorsOf,
} from '../../../core/vscode/workbench/comparison.js';
import { nearestDistinct } from '../../../core/vscode/workbench/distinct-color.js';
import type { CheckContext } from '../../context.js';
import type { Fault } from '../../finding.js';
import { causeOf } from '../../workbench-cause.js';

/** With less than this share of the distance that it needs, a mark cannot be seen at all. */
const UNSEEN_SHARE = 0.5;

export function windowOf({ painter }: CheckContext): KeyColors {
  const { color, colorFrom } = painter.textmate(stackOf(['source.ts', 'comment.line.double-slash.ts']));
  // Comments without a colour of their own look like code, which has its own rows.
  return windowColorsOf(painter.workbench, colorFrom && fromHex(color));
}

/** The keys of a row that show in this theme, starting with the row's own key. */
function keysInvolved(colors: KeyColors, { key, first, second }: VisibilityPair): string[] {
  const isSameText = drawnKey(colors, first.foreground) === drawnKey(colors, second.foreground);
  const keysOf = ({ layers, borders = [], foreground }: Appearance): string[] => {
    const fills = layers.flatMap((keys) => drawnKey(colors, keys) ?? []);
    const topOpaque = fills.findLastIndex((fill) => colors.get(fill)?.alpha === 1);
    const shown = topOpaque < 0 ? ['editor.background', ...fills] : fills.slice(topOpaque);
    return [
      ...shown.toReversed(),
      ...[...borders, isSameText ? [] : foreground].flatMap((keys) => drawnKey(colors, keys) ?? []),
    ];
  };
  return [key, ...keysOf(first), ...keysOf(second)].filter((each) => each !== COMMENT);
}

/** Whether VS Code draws the same fault with no theme at all. */
function isDefaultFault({ theme }: CheckContext, row: VisibilityPair, difference: CueDifference): boolean {
  const fault = findFault(windowColorsOf(new WorkbenchColors({ type: theme.type, colors: new Map() })), row);
  return (
    fault !== undefined &&
    (['first', 'second'] as const).every((side) => toHex(fault[side]) === toHex(difference[side]))
  );
}

const isLost = ({ distance, required }: CueDifference): boolean => distance < required * UNSEEN_SHARE;

/**
 * VS Code's own colour for a row's key, if that can be seen. Lanes that are lost in their background have no hue to
 * keep, and the nearest colour would make them all one grey.
 */
function visibleDefault({ theme }: CheckContext, row: VisibilityPair): string | undefined {
  const colors = new Map(theme.colors);
  colors.delete(row.key);
  const workbench = new WorkbenchColors({ type: theme.type, colors });
  const color = workbench.get(row.key);
  return color?.alpha && !findFault(windowColorsOf(workbench), row) ? toHex(color) : undefined;
}

/** The figures that end a message. */
function describeDifference({ distance, required, first, second }: CueDifference): string {
  if (distance >= required) return `${toHex(first)} and ${toHex(second)} are both nearly black`;
  return `the OKLab distance is ${distance.toFixed(3)}, under ${required}`;
}

/** One warning for each row that fails because of a colour that the theme sets. `problem` starts the message. */
export function judgeRows(
  context: CheckContext,
  rule: string,
  rows: readonly VisibilityPair[],
  problem: (label: string) => string,
): Fault[] {
  const { theme, painter } = context;
  const colors = windowOf(context);
  const faults = rows.flatMap((row) => {
    if (row.onlyIfSet?.every((key) => !painter.workbench.isSet(key))) return [];
    const difference = findFault(colors, row);
    if (!difference || isDefaultFault(context, row, difference)) return [];
    const { fields } = causeOf(context, keysInvolved(colors, row));
    // A line of the theme's own file is a likelier cause than a line of an included file.
    const locations = fields.keys?.flatMap((key) => theme.colors.get(key)?.location ?? []) ?? [];
    const location = locations.find(({ file }) => file === theme.file) ?? locations[0];
    const cause = [difference.cue, toHex(colors.get(row.key) ?? difference.first), row.layout ?? 'both'].join(' ');
    const stock = row.isProvisional && isLost(difference) ? visibleDefault(context, row) : undefined;
    const area = row.isProvisional ? ` ${row.key.split('.')[0]}` : '';
    return location ? [{ row, difference, location, fields, cause: cause + area, stock }] : [];
  });

  const suggestionFor = (failing: readonly VisibilityPair[]): string | undefined => {
    const color = nearestDistinct(colors, failing, context.thresholds.text());
    return color && toHex(color);
  };
  const shared = new Map<string, string | undefined>();
  for (const cause of new Set(faults.map((fault) => fault.cause))) {
    shared.set(cause, suggestionFor(faults.filter((fault) => fault.cause === cause).map(({ row }) => row)));
  }

  return faults.map(({ row, difference, location, fields, cause, stock }) => {
    const { name, label, key, layout } = row;
    const suggestion = stock ?? shared.get(cause) ?? suggestionFor([row]);
    const where = layout ? ` in the ${layout} layout` : '';
    const note = colors.get(key) ? causeOf(context, [key]).note : '';
    return {
      rule,
      severity: 'warning',
      message: `${problem(label)}${where}: ${describeDifference(difference)}${note}.`,
      location,
      subject: name,
      // Rows that need different replacements cannot be one finding.
      cause: stock || shared.get(cause) ? cause : `${cause} ${suggestion}`,
      fix: suggestion ? `Set ${key} to ${suggestion}.` : `Give ${key} a clearly different colour.`,
      suggestion,
      replacements: suggestion === undefined ? undefined : { [key]: suggestion },
      distance: difference.distance,
      isUnseen: !row.optional && isLost(difference),
      isProvisional: row.isProvisional,
      color: toHex(difference.first),
      background: toHex(difference.second),
      ...(layout && { layout }),
      ...fields,
    };
  });
}

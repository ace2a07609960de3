import type { Scene, Suggestion } from './content.js';
import { icon } from './icons.js';
import { CODE } from './rows.js';
import { box, inset, label, type Rect, truncated, type WindowShape } from './shapes.js';

export const FIND_HEIGHT = 34;

/** The suggest list's width, and how far left of the word it starts. */
export const SUGGEST = { width: 250, overhang: 26 } as const;

/** The find widget, in the top right corner of this part of an editor. */
export function findWidget(area: Rect, { word, matches }: NonNullable<Scene['find']>): WindowShape[] {
  const width = Math.min(400, area.width - 28);
  const widget = { x: area.x + area.width - width - 14, y: area.y + 3, width, height: FIND_HEIGHT - 2 };
  const [y, right] = [widget.y + widget.height / 2, widget.x + width];
  const input = { x: widget.x + 26, y: y - 12, width: width - 176, height: 24 };
  return [
    box(widget, {
      fill: 'editorWidget.background',
      border: ['contrastBorder', 'widget.border'],
      shadow: 'widget.shadow',
      radius: 8,
    }),
    icon('right', widget.x + 14, y, 'icon.foreground'),
    box(input, { fill: 'input.background', border: 'input.border', radius: 4 }),
    label(input.x + 7, y, { text: truncated(word, input.width - 40), color: 'input.foreground' }),
    box(
      { x: input.x + input.width - 24, y: y - 10, width: 22, height: 20 },
      { fill: 'inputOption.activeBackground', border: 'inputOption.activeBorder', radius: 3 },
    ),
    label(
      input.x + input.width - 13,
      y,
      { text: 'Aa', color: ['inputOption.activeForeground', 'input.foreground'] },
      { size: 12, anchor: 'middle' },
    ),
    label(input.x + input.width + 8, y, { text: `1 of ${matches}`, color: 'editorWidget.foreground' }, { size: 12 }),
    ...(['previous', 'next', 'close'] as const).map((name, at) =>
      icon(name, right - 66 + 24 * at, y, 'icon.foreground'),
    ),
  ];
}

function suggestionRow(row: Rect, { name, kind }: Suggestion, typed: string, isSelected: boolean): WindowShape[] {
  const key = (suffix: string): string => `editorSuggestWidget.${suffix}`;
  const color = isSelected ? [key('selectedForeground'), 'editor.foreground'] : key('foreground');
  const symbol = [...(isSelected ? [key('selectedIconForeground')] : []), `symbolIcon.${kind}Foreground`];
  const at = name.toLowerCase().indexOf(typed.toLowerCase());
  const match = {
    text: name.slice(at, at + 1),
    color: key(isSelected ? 'focusHighlightForeground' : 'highlightForeground'),
    bold: true,
  };
  const words =
    at < 0 ? [{ text: name, color }] : [{ text: name.slice(0, at), color }, match, { text: name.slice(at + 1), color }];
  const y = row.y + row.height / 2;
  return [
    ...(isSelected
      ? [box(row, { fill: key('selectedBackground'), border: 'contrastActiveBorder', dashed: true, radius: 4 })]
      : []),
    icon(kind, row.x + 11, y, symbol),
    label(row.x + 23, y, words, { size: CODE.size, mono: true }),
  ];
}

/** The suggest list for the letter that was typed, with its top left corner at `x`, `y`. */
export function suggestList(x: number, y: number, suggestions: readonly Suggestion[], typed: string): WindowShape[] {
  const list = { x, y, width: SUGGEST.width, height: CODE.lineHeight * suggestions.length + 6 };
  const rowAt = (at: number): Rect => ({ ...inset(list, 3), y: y + 3 + CODE.lineHeight * at, height: CODE.lineHeight });
  return [
    box(list, {
      fill: 'editorSuggestWidget.background',
      border: 'editorSuggestWidget.border',
      shadow: 'widget.shadow',
      radius: 6,
    }),
    ...suggestions.flatMap((suggestion, at) => suggestionRow(rowAt(at), suggestion, typed, at === 0)),
  ];
}

import type { WindowColors, WindowContent } from './content.js';
import { breadcrumbs, editorGroup, minimap, type PlacedTab, placeTabs, TAB_HEIGHT } from './editor-group.js';
import { activityBar, explorer, sibling, statusBar, titleBar, WINDOW_RADIUS } from './frame.js';
import { CODE, columnsOf, diffRows, type EditorRow, editorRows, rowRect, textOf } from './rows.js';
import { box, inset, label, type Rect, type WindowShape } from './shapes.js';
import { terminal } from './terminal.js';
import { FIND_HEIGHT, findWidget, SUGGEST, suggestList } from './widgets.js';

/** An area for rows of code. An image draws their text as SVG, and the page as HTML that scrolls. */
export interface Pane {
  area: Rect;
  /** The space above the first row, and the gutter's width. */
  top: number;
  gutter: number;
  rows: readonly EditorRow[];
  /** How many rows are left out before `rows`, and after them. They still take their room. */
  undrawn?: { above: number; below: number };
  /** Shapes that lie over the rows and scroll with them, placed from the pane's corner. */
  attached: readonly WindowShape[];
}

/** In the order of drawing. */
export interface WindowPicture {
  under: readonly WindowShape[];
  editor: Pane;
  diff: Pane;
  over: readonly WindowShape[];
  /** The main editor's tabs, which `under` draws. */
  tabs: readonly PlacedTab[];
}

const [TITLE_BAR, STATUS_BAR, BREADCRUMBS, LOWER_CARDS] = [36, 28, 22, 182];
const [ACTIVITY_BAR, SIDE_BAR, MINIMAP, SCROLL_BAR, GAP] = [44, 216, 84, 14, 4];

/** Line numbers end this far left of the code. */
const GUTTER_GAP = 26;

interface WindowAreas {
  activity?: Rect;
  side?: Rect;
  group: Rect;
  diff: Rect;
  panel: Rect;
}

/** A narrow window has no side bar, and a very narrow one puts the terminal under the diff. */
function layOut(width: number, height: number): WindowAreas {
  const body = { x: GAP, y: TITLE_BAR, width: width - 2 * GAP, height: height - TITLE_BAR - STATUS_BAR - GAP };
  const activity = width >= 900 ? { ...body, width: ACTIVITY_BAR + 1 } : undefined;
  const side = activity && { ...body, x: GAP + ACTIVITY_BAR, width: SIDE_BAR };
  const x = side ? side.x + side.width + GAP : GAP;
  const column = { ...body, x, width: width - GAP - x };
  const isStacked = column.width < 740;
  const group = { ...column, height: body.height - (isStacked ? 2 : 1) * (LOWER_CARDS + GAP) };
  const lower = { ...column, y: group.y + group.height + GAP, height: LOWER_CARDS };
  if (isStacked) return { activity, side, group, diff: lower, panel: { ...lower, y: lower.y + LOWER_CARDS + GAP } };
  const panelWidth = Math.max(380, Math.round(column.width * 0.42));
  const diff = { ...lower, width: column.width - panelWidth - GAP };
  return { activity, side, group, diff, panel: { ...lower, x: diff.x + diff.width + GAP, width: panelWidth } };
}

/** The minimum height at which a window of this width shows this many lines of code. */
export function heightFor(width: number, lines: number): number {
  return TAB_HEIGHT + BREADCRUMBS + FIND_HEIGHT + lines * CODE.lineHeight + 5 - layOut(width, 0).group.height;
}

function below(card: Rect, header: number): Rect {
  return { ...inset(card, 1), y: card.y + header, height: card.height - header - 5 };
}

/** The line numbers, a diff's signs and the indent guides. */
function marginShapes({ rows, top, gutter, undrawn }: Omit<Pane, 'attached'>, { colors }: WindowColors): WindowShape[] {
  // Signs and guides get a colour and not a key, so that pointing at them gives the row's highlight.
  const [signColor = [], guideColor] = [colors['editor.foreground'], colors['editorIndentGuide.background1']];
  return rows.flatMap(({ number, isCurrent, sign, guides }, at) => {
    const y = top + ((undrawn?.above ?? 0) + at) * CODE.lineHeight;
    const middle = y + CODE.lineHeight / 2;
    const color = isCurrent ? 'editorLineNumber.activeForeground' : 'editorLineNumber.foreground';
    return [
      label(gutter - GUTTER_GAP, middle, { text: number, color }, { size: CODE.size, mono: true, anchor: 'end' }),
      ...(sign ? [label(gutter - 16, middle, { text: sign, color: signColor }, { size: 12, mono: true })] : []),
      ...guides.map((column) => box(rowRect(gutter + column * CODE.characterWidth, y, 1), { fill: guideColor })),
    ];
  });
}

/** The cursor, and the suggest list under it. */
function typingShapes({ code }: WindowContent, top: number, gutter: number, width: number): WindowShape[] {
  const { typing } = code.scene;
  if (!typing) return [];
  const text = textOf(code.lines.at(typing.line) ?? []);
  const x = Math.round(gutter + columnsOf(text.slice(0, typing.start)) * CODE.characterWidth);
  const y = top + typing.line * CODE.lineHeight;
  // As in VS Code, the list moves left to stay in view.
  const left = Math.min(x - SUGGEST.overhang, Math.max(x, width - SCROLL_BAR) - SUGGEST.width);
  return [
    box({ x: x + 8, y, width: 2, height: CODE.lineHeight }, { fill: 'editorCursor.foreground' }),
    ...suggestList(left, y + CODE.lineHeight, typing.suggestions, text.charAt(typing.start)),
  ];
}

/** VS Code's window, in its present layout, around a sample. */
export function drawWindow(width: number, height: number, content: WindowContent): WindowPicture {
  const { windowColors, code, backdrop } = content;
  const { activity, side, diff, panel, ...areas } = layOut(width, height);
  const group = content.isAtRest ? { ...areas.group, height: panel.y + panel.height - areas.group.y } : areas.group;
  const body = below(group, TAB_HEIGHT + BREADCRUMBS);
  const area = { ...body, width: body.width - (body.width >= 960 ? MINIMAP : 0) };
  const map = { ...body, x: area.x + area.width, width: body.width - area.width };
  const find = backdrop === 'scene' ? code.scene.find : undefined;
  const [top, gutter] = [find ? FIND_HEIGHT : 0, width < 600 ? 58 : 68];
  const files = content.tabs?.files ?? [code.name, sibling(code.name, 'worker'), 'README.md'];
  const tabs = placeTabs(
    group,
    files.map((file) => ({ file, title: file })),
    content.tabs?.active,
  );
  const [rows, above] = [editorRows(content), content.rows?.from ?? 0];
  const editor = { area, top, gutter, rows, undrawn: { above, below: code.lines.length - above - rows.length } };
  const diffEditor = { area: below(diff, TAB_HEIGHT), top: 4, gutter, rows: diffRows(content) };
  const diffTabs = placeTabs(diff, [{ file: code.name, title: `${code.name} (Working Tree)` }]);
  const typing = backdrop === 'scene' ? typingShapes(content, top, gutter, area.width) : [];
  return {
    under: [
      box({ x: 0, y: 0, width, height }, { fill: windowColors.surfaces.editor.fill, radius: WINDOW_RADIUS }),
      box({ x: 0, y: 0, width, height }, { fill: 'modernUI.shellBackground', radius: WINDOW_RADIUS }),
      ...titleBar({ x: 0, y: 0, width, height: TITLE_BAR }, content),
      ...(activity && side ? [...activityBar(activity, content), ...explorer(side, content)] : []),
      ...editorGroup(group, tabs, windowColors),
      ...breadcrumbs({ ...below(group, TAB_HEIGHT), height: BREADCRUMBS }, content),
      ...(map.width > 0 ? minimap(map, content) : []),
      ...(content.isAtRest ? [] : [...editorGroup(diff, diffTabs, windowColors), ...terminal(panel, content)]),
      ...statusBar({ x: 0, y: height - STATUS_BAR, width, height: STATUS_BAR }, content),
    ],
    editor: { ...editor, attached: [...marginShapes(editor, windowColors), ...typing] },
    diff: { ...diffEditor, attached: marginShapes(diffEditor, windowColors) },
    over: find ? findWidget(area, find) : [],
    tabs,
  };
}

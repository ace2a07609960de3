import { isDarkType, isHighContrast } from '../../core/vscode/theme.js';
import type { WindowContent } from './content.js';
import { fileIcon, type IconName, icon } from './icons.js';
import { box, label, type Rect, truncated, type WindowShape, widthOf } from './shapes.js';

export const WINDOW_RADIUS = 10;
const WINDOW_BUTTONS = ['#ff5f57', '#febc2e', '#28c840'];

export function titleBar({ width, height }: Rect, { windowColors }: WindowContent): WindowShape[] {
  const middle = height / 2;
  const center = Math.min(480, Math.round(width * 0.44));
  const x = Math.round((width - center) / 2);
  return [
    ...WINDOW_BUTTONS.map((fill, at) =>
      box({ x: 14 + 20 * at, y: middle - 6, width: 12, height: 12 }, { fill, radius: 6 }),
    ),
    ...(x > 150 ? (['back', 'forward'] as const) : []).map((name, at) =>
      icon(name, x - 48 + 26 * at, middle, 'disabledForeground'),
    ),
    box(
      { x, y: middle - 12, width: center, height: 24 },
      { fill: 'commandCenter.background', border: 'commandCenter.border', radius: 6 },
    ),
    label(x + 10, middle, { text: truncated(windowColors.name, center - 20), color: 'commandCenter.foreground' }),
    icon('sideBar', width - 46, middle, 'titleBar.activeForeground'),
    icon('panel', width - 20, middle, 'titleBar.activeForeground'),
  ];
}

export function activityBar(area: Rect, { windowColors }: WindowContent): WindowShape[] {
  const x = area.x + area.width / 2;
  const [top, bottom] = [area.y + 24, area.y + area.height - 24];
  const inactiveIcon = (name: IconName, y: number): WindowShape =>
    icon(name, x, y, 'activityBar.inactiveForeground', 24);
  const active = isHighContrast(windowColors.type)
    ? { border: 'contrastActiveBorder' }
    : { fill: 'modernActivityBarItem.activeBackground' };
  return [
    box(area, { fill: 'modernActivityBar.background', border: 'modernActivityBar.border', radius: [8, 0, 0, 8] }),
    box({ x: x - 16, y: top - 16, width: 32, height: 32 }, { ...active, radius: 4 }),
    icon('files', x, top, 'modernActivityBarItem.activeForeground', 24),
    ...(['search', 'branch', 'run', 'extensions'] as const).map((name, at) => inactiveIcon(name, top + 44 * (at + 1))),
    box(
      { x: x + 1, y: top + 88, width: 16, height: 16 },
      { fill: 'activityBarBadge.background', border: 'contrastBorder', radius: 8 },
    ),
    label(
      x + 9,
      top + 96,
      { text: '3', color: 'activityBarBadge.foreground', bold: true },
      { size: 9, anchor: 'middle' },
    ),
    inactiveIcon('account', bottom - 44),
    inactiveIcon('gear', bottom),
  ];
}

interface ExplorerRow {
  name: string;
  depth: number;
  folder?: 'down' | 'right';
  color?: string;
  badge?: string;
  isOpen?: boolean;
}

/** A file name with the same extension as `name`. */
export const sibling = (name: string, stem: string): string => stem + (/\.[^.]{1,10}$/.exec(name)?.[0] ?? '');

function entriesAround({ code: { name }, isAtRest }: WindowContent): ExplorerRow[] {
  const git = (state: string): string => `gitDecoration.${state}ResourceForeground`;
  const others: ExplorerRow[] = [
    { name: sibling(name, 'config'), depth: 1, color: git('modified'), badge: 'M' },
    { name: sibling(name, 'events'), depth: 1, color: git('untracked'), badge: 'U' },
    { name: sibling(name, 'legacy'), depth: 1, color: 'list.errorForeground', badge: '1' },
    { name: sibling(name, 'metrics'), depth: 1, color: 'list.warningForeground', badge: '2' },
    { name: sibling(name, 'worker'), depth: 1, color: git('added'), badge: 'A' },
  ].map((row) => (isAtRest && row.color.startsWith('list.') ? { name: row.name, depth: 1 } : row));
  const files = [{ name, depth: 1, isOpen: true }, ...others.filter((other) => other.name !== name)];
  return [
    { name: 'build', depth: 0, folder: 'right', color: git('ignored') },
    { name: 'docs', depth: 0, folder: 'right' },
    { name: 'src', depth: 0, folder: 'down' },
    ...files.sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1)),
    { name: 'test', depth: 0, folder: 'right' },
    { name: 'package.json', depth: 0 },
    { name: 'README.md', depth: 0 },
  ];
}

const SIDE_BAR_TEXT = ['sideBar.foreground', 'foreground'];
const ROW_HEIGHT = 22;

function explorerRow(area: Rect, entry: ExplorerRow, y: number, { windowColors }: WindowContent): WindowShape[] {
  const x = area.x + 20 + 12 * entry.depth;
  const own = entry.isOpen ? 'list.inactiveSelectionForeground' : entry.color;
  const color = own ? [own, ...SIDE_BAR_TEXT] : SIDE_BAR_TEXT;
  const row = { x: area.x + 5, y: y - ROW_HEIGHT / 2, width: area.width - 10, height: ROW_HEIGHT };
  const selected = {
    fill: 'list.inactiveSelectionBackground',
    border: ['contrastActiveBorder', 'list.inactiveFocusOutline'],
    dashed: true,
    radius: 4,
  };
  return [
    ...(entry.isOpen ? [box(row, selected)] : []),
    entry.folder
      ? icon(entry.folder, x + 6, y, 'icon.foreground')
      : fileIcon(entry.name, x + 6, y, isDarkType(windowColors.type)),
    label(x + 18, y, { text: truncated(entry.name, area.width - 80), color }),
    ...(entry.badge
      ? [label(area.x + area.width - 20, y, { text: entry.badge, color }, { size: 12, anchor: 'middle' })]
      : []),
  ];
}

export function explorer(area: Rect, content: WindowContent): WindowShape[] {
  const section = (text: string, y: number, arrow: IconName): WindowShape[] => [
    icon(arrow, area.x + 18, y, 'icon.foreground'),
    label(
      area.x + 29,
      y,
      { text, color: ['sideBarSectionHeader.foreground', ...SIDE_BAR_TEXT], bold: true },
      { size: 12 },
    ),
  ];
  const closedSection = (text: string, y: number): WindowShape[] => [
    box(
      { x: area.x + 9, y: y - 14, width: area.width - 18, height: 1 },
      { fill: ['sideBarSectionHeader.border', 'surface.border'] },
    ),
    ...section(text, y, 'right'),
  ];
  const bottom = area.y + area.height;
  return [
    box(area, { fill: 'sideBar.background', border: 'surface.border', radius: [0, 8, 8, 0] }),
    label(
      area.x + 13,
      area.y + 17,
      { text: 'Explorer', color: ['sideBarTitle.foreground', 'foreground'], bold: true },
      { size: 12 },
    ),
    icon('more', area.x + area.width - 17, area.y + 17, 'icon.foreground'),
    ...section('project', area.y + 47, 'down'),
    ...entriesAround(content).flatMap((entry, at) => explorerRow(area, entry, area.y + 72 + ROW_HEIGHT * at, content)),
    ...closedSection('Outline', bottom - 48),
    ...closedSection('Timeline', bottom - 20),
  ];
}

export function statusBar(area: Rect, { code, backdrop, isAtRest }: WindowContent): WindowShape[] {
  const y = area.y + area.height / 2 - 1;
  const color = 'statusBar.foreground';
  const item = (name: IconName, x: number, text: string): WindowShape[] => [
    icon(name, x, y, color, 14),
    label(x + 10, y, { text, color }, { size: 12 }),
  ];
  const cursor = backdrop === 'scene' ? code.scene.typing : undefined;
  const position = `Ln ${code.firstLine + (cursor?.line ?? 0)}, Col ${cursor ? cursor.start + 2 : 1}`;
  const details = area.width > 640 ? ['LF', 'UTF-8', `Spaces: ${code.scene.indent}`, position] : [];
  let right = area.width - 42;
  return [
    box(area, { fill: 'statusBar.background', radius: [0, 0, WINDOW_RADIUS, WINDOW_RADIUS] }),
    icon('remote', 21, y, color, 14),
    ...item('branch', 54, 'main*'),
    ...item('error', 120, isAtRest ? '0' : '1'),
    ...item('warning', 150, isAtRest ? '0' : '2'),
    icon('bell', area.width - 22, y, color, 15),
    ...[truncated(code.language, 140), ...details].map((text) => {
      const shape = label(right, y, { text, color }, { size: 12, anchor: 'end' });
      right -= widthOf(text, 12) + 16;
      return shape;
    }),
  ];
}

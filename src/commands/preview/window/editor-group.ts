import { isDarkType, isHighContrast } from '../../../core/vscode/theme.js';
import type { WindowColors, WindowContent } from './content.js';
import { fileIcon, icon } from './icons.js';
import { box, type Drawing, inset, label, type Rect, type Shape, truncated, widthOf } from './shapes.js';

export const TAB_HEIGHT = 33;

interface Tab {
  file: string;
  title: string;
}

/** The card of an editor group with its tabs, of which the first is the active one. */
export function editorGroup(area: Rect, tabs: readonly Tab[], windowColors: WindowColors): Shape[] {
  const strip = { ...inset(area, 1), height: TAB_HEIGHT - 1 };
  const [y, right] = [strip.y + strip.height / 2, strip.x + strip.width];
  const outline = isHighContrast(windowColors.type) ? 'focusBorder' : undefined;
  let x = strip.x;
  const drawTab = (tab: Tab, at: number): Shape[] => {
    const text = truncated(tab.title, Math.min(260, strip.width - 130));
    const rect = { ...strip, x, width: widthOf(text) + (at === 0 ? 62 : 48) };
    x += rect.width;
    if (at > 0 && x > right - 64) return [];
    const color = at === 0 ? 'modernEditorTab.activeForeground' : 'tab.inactiveForeground';
    return [
      ...(at === 0
        ? [
            box(rect, { fill: windowColors.surfaces.editor.fill, border: outline, radius: [7, 6, 0, 0] }),
            icon('close', x - 16, y, color, 14),
          ]
        : []),
      fileIcon(tab.file, rect.x + 17, y, isDarkType(windowColors.type)),
      label(rect.x + 30, y, { text, color }),
    ];
  };
  return [
    box(area, { fill: windowColors.surfaces.editor.fill, border: outline ?? 'editor.border', radius: 8 }),
    box(strip, { fill: 'editorGroupHeader.tabsBackground', radius: [7, 7, 0, 0] }),
    box({ ...strip, y: strip.y + strip.height - 1, height: 1 }, { fill: outline }),
    ...tabs.flatMap(drawTab),
    icon('split', right - 42, y, 'icon.foreground'),
    icon('more', right - 17, y, 'icon.foreground'),
  ];
}

export function breadcrumbs(area: Rect, { code, windowColors }: WindowContent): Shape[] {
  const [y, color] = [area.y + area.height / 2, 'breadcrumb.foreground'];
  const rule = ['editorGroupHeader.border', ...(windowColors.type === 'light' ? ['editorWidget.border'] : [])];
  return [
    box(area, { fill: 'breadcrumb.background' }),
    box({ ...area, y: area.y + area.height - 1, height: 1 }, { fill: rule }),
    label(area.x + 16, y, { text: 'src', color }),
    icon('right', area.x + 45, y, color, 14),
    fileIcon(code.name, area.x + 62, y, isDarkType(windowColors.type)),
    label(area.x + 74, y, { text: truncated(code.name, area.width - 90), color }),
  ];
}

/** One pixel per character and two per line, with one path for each colour. */
export function minimap(area: Rect, { code }: WindowContent): Shape[] {
  const paths = new Map<string, string>();
  for (const [line, spans] of code.lines.slice(0, Math.floor(area.height / 2) - 2).entries()) {
    let column = 4;
    for (const { text, color } of spans) {
      for (const { index, 0: word } of text.matchAll(/\S+/g)) {
        const length = Math.min(word.length, area.width - 6 - column - index);
        if (length > 0) paths.set(color, `${paths.get(color) ?? ''}M${column + index} ${2 * line + 3}h${length}`);
      }
      column += text.length;
    }
  }
  const size = Math.max(area.width, area.height);
  const square = { kind: 'drawing', x: area.x, y: area.y, size, units: size, thickness: 0.6, flatEnds: true } as const;
  return [
    box(area, { fill: 'minimap.background' }),
    ...Array.from(paths, ([color, path]): Drawing => ({ ...square, path, color })),
  ];
}

import { isDarkType, isHighContrast } from '../../core/vscode/theme.js';
import { linesOf, type WindowColors, type WindowContent } from './content.js';
import { fileIcon, icon } from './icons.js';
import { box, type Drawing, inset, label, type Rect, truncated, type WindowShape, widthOf } from './shapes.js';

export const TAB_HEIGHT = 33;

interface Tab {
  file: string;
  title: string;
}

export interface PlacedTab extends Tab {
  /** Its index among the tabs that were asked for. */
  index: number;
  rect: Rect;
  isActive: boolean;
  textKey: string;
}

const stripOf = (area: Rect): Rect => ({ ...inset(area, 1), height: TAB_HEIGHT - 1 });

/** The active tab, and as many other tabs as fit, from the left. */
export function placeTabs(area: Rect, tabs: readonly Tab[], active = 0): PlacedTab[] {
  const strip = stripOf(area);
  const sized = tabs.map(({ file, title }, index) => {
    const text = truncated(title, Math.min(260, strip.width - 130));
    return {
      file,
      title: text,
      index,
      isActive: index === active,
      width: widthOf(text) + (index === active ? 62 : 48),
    };
  });
  let [x, free] = [strip.x, strip.width - 64 - (sized[active]?.width ?? 0)];
  return sized.flatMap(({ width, ...tab }) => {
    if (!tab.isActive) free -= width;
    if (!tab.isActive && free < 0) return [];
    x += width;
    const textKey = tab.isActive ? 'modernEditorTab.activeForeground' : 'tab.inactiveForeground';
    return { ...tab, textKey, rect: { ...strip, x: x - width, width } };
  });
}

/** The card of an editor group, with its tabs. */
export function editorGroup(area: Rect, tabs: readonly PlacedTab[], windowColors: WindowColors): WindowShape[] {
  const strip = stripOf(area);
  const [y, right] = [strip.y + strip.height / 2, strip.x + strip.width];
  const outline = isHighContrast(windowColors.type) ? 'focusBorder' : undefined;
  const drawTab = ({ file, title, rect, isActive, textKey }: PlacedTab): WindowShape[] => [
    ...(isActive
      ? [
          box(rect, { fill: windowColors.surfaces.editor.fill, border: outline, radius: [7, 6, 0, 0] }),
          icon('close', rect.x + rect.width - 16, y, textKey, 14),
        ]
      : []),
    fileIcon(file, rect.x + 17, y, isDarkType(windowColors.type)),
    label(rect.x + 30, y, { text: title, color: textKey }),
  ];
  return [
    box(area, { fill: windowColors.surfaces.editor.fill, border: outline ?? 'editor.border', radius: 8 }),
    box(strip, { fill: 'editorGroupHeader.tabsBackground', radius: [7, 7, 0, 0] }),
    box({ ...strip, y: strip.y + strip.height - 1, height: 1 }, { fill: outline }),
    ...tabs.flatMap(drawTab),
    icon('split', right - 42, y, 'icon.foreground'),
    icon('more', right - 17, y, 'icon.foreground'),
  ];
}

export function breadcrumbs(area: Rect, { code, windowColors }: WindowContent): WindowShape[] {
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
export function minimap(area: Rect, { code }: WindowContent): WindowShape[] {
  const paths = new Map<string, string>();
  for (const [line, spans] of linesOf(code, 0, Math.floor(area.height / 2) - 2).entries()) {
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

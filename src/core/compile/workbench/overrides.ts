import { BLACK, type Color, WHITE, withAlpha } from '../../color/color.js';
import { isDark } from '../../color/contrast.js';
import { type Basis, type DerivedColor, flatten, withStep } from '../../ui-colors/derived-color.js';
import { type DefaultColor, defaultOf } from '../../vscode/workbench/keys.js';

type Colors = Map<string, DerivedColor>;
type WorkbenchBlock = ReadonlyMap<string, Color>;

/** Backgrounds that share one text key with another background, though VS Code gives them a default of their own. */
const SHARES_TEXT_WITH: Readonly<Record<string, string>> = {
  'sideBarSectionHeader.background': 'sideBar.background',
  'panelSectionHeader.background': 'panel.background',
  'tab.inactiveBackground': 'editorGroupHeader.tabsBackground',
  'statusBar.inactiveBackground': 'statusBar.background',
};

/** Keys that default to a key of another part of the window. A diff should not change with the side bar. */
const STANDS_ALONE = new Set(['diffEditor.unchangedRegionBackground']);

/**
 * If a key defaults to another key in VS Code, and both were derived alike, it also takes the author's override of that
 * other key. So the gutter keeps the colour of the editor, and a sticky row keeps the colour of its side bar.
 */
export function followOverrides(colors: Colors, overrides: WorkbenchBlock, { type }: Basis): void {
  const before = new Map(colors);
  const leaderOf = (key: string): DefaultColor =>
    STANDS_ALONE.has(key) ? null : (SHARES_TEXT_WITH[key] ?? defaultOf(key, type));
  for (const [key, derived] of before) {
    let leader = leaderOf(key);
    while (typeof leader === 'string' && before.get(leader) === derived && !overrides.has(leader)) {
      leader = leaderOf(leader);
    }
    if (typeof leader !== 'string' || before.get(leader) !== derived) continue;
    const color = overrides.get(leader);
    // A key that must be translucent cannot follow a key with an opaque colour.
    if (color && (color.alpha < 1 || derived.color.alpha === 1)) {
      colors.set(key, { color, how: `the palette's ${leader}, which this key follows`, from: derived.from });
    }
  }
}

/**
 * A button has one text colour for both of its states, so its hovered background must stay close to its plain
 * background.
 */
const HOVERED_BUTTONS = {
  'button.background': 'button.hoverBackground',
  'button.secondaryBackground': 'button.secondaryHoverBackground',
  'extensionButton.background': 'extensionButton.hoverBackground',
  'extensionButton.prominentBackground': 'extensionButton.prominentHoverBackground',
};

export function followButtons(colors: Colors, overrides: WorkbenchBlock, { background, type }: Basis): void {
  for (const [plain, hovered] of Object.entries(HOVERED_BUTTONS)) {
    const fill = flatten(background, overrides.get(plain) ?? colors.get(plain)?.color ?? background);
    const isTheAuthors = overrides.has(plain) || overrides.has(String(defaultOf(plain, type)));
    if (!isTheAuthors) continue;
    const color = flatten(fill, withAlpha(isDark(fill) ? BLACK : WHITE, 0.14));
    colors.set(hovered, { color, how: `${plain}, moved a little away from its text`, from: 'accent' });
  }
}

const SELECTED_ROW = 'list.activeSelectionBackground';

/**
 * All lists share their keys, so with a dark side bar in a light theme (or the reverse) a row must work on both.
 * A quiet row has a grey tint and inherits its list's text colour. The selected row gets an opaque
 * background, and the focused row keeps only its outline.
 */
export function adaptRows(colors: Colors, overrides: WorkbenchBlock, { background }: Basis): void {
  const sideBar = overrides.get('sideBar.background') ?? colors.get('sideBar.background')?.color ?? background;
  if (isDark(flatten(background, sideBar)) === isDark(background)) return;
  for (const stem of ['list.hover', 'list.inactiveSelection']) {
    if (!overrides.has(`${stem}Background`)) colors.delete(`${stem}Foreground`);
  }
  if (!overrides.has('list.focusBackground')) {
    colors.delete('list.focusBackground');
    colors.delete('list.focusForeground');
  }
  const row = colors.get(SELECTED_ROW);
  if (row) colors.set(SELECTED_ROW, withStep(row, flatten(background, row.color), "over the editor's background"));
}

const PANEL_KEYS = [
  'panel.background',
  'panelSectionHeader.background',
  'panelStickyScroll.background',
  'outputView.background',
  'outputViewStickyScroll.background',
];

/**
 * The classic panel has no text key of its own, and the output view shows code. So the backgrounds of both must suit
 * the editor's text.
 */
export function adaptPanel(colors: Colors, overrides: WorkbenchBlock, { background }: Basis): void {
  const panel = colors.get('panel.background');
  if (!panel || overrides.has('panel.background') || isDark(panel.color) === isDark(background)) return;
  const how = "the editor's background, since the panel's text cannot be read on ui.surface";
  for (const key of PANEL_KEYS) colors.set(key, { color: background, how, from: 'background' });
}

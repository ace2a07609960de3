import type { Color } from '../../color/color.js';
import type { WorkbenchColors } from './colors.js';
import { backgroundOf, type Layout } from './surfaces.js';

/** One key, or several of which VS Code uses the first that has a colour. */
type Keys = string | readonly string[];

/** Text that the workbench draws on a background, in one state. */
export interface TextPair {
  /** `a selected row in a list` */
  label: string;
  /** Ends with the key that the text inherits where its own has no colour. */
  text: Keys;
  /** Painted over the editor's background, bottom first. */
  layers: readonly Keys[];
  /** `dim` text recedes by design. An `icon` needs 3:1 (WCAG 1.4.11). */
  kind: 'text' | 'dim' | 'icon';
  /** The opacity that VS Code's own style sheet gives the text, on top of the colour's. */
  opacity?: number;
  /** Set where only one layout draws it. */
  layout?: Layout;
}

/** A pair as one theme draws it. `layers` holds only the keys that show. */
export interface DrawnPair {
  textKey: string;
  text: Color;
  layers: string[];
  background: Color;
}

const pairOf =
  (kind: TextPair['kind']) =>
  (label: string, text: Keys, ...layers: Keys[]): TextPair => ({ label, text, layers, kind });
const [text, dim, icon] = [pairOf('text'), pairOf('dim'), pairOf('icon')];

/** The common case of two keys that differ only in their ending: `badge.` or `statusBarItem.error`. */
function pairedKeys(label: string, stem: string, ...beneath: Keys[]): TextPair {
  const [front, back] = stem.endsWith('.') ? ['foreground', 'background'] : ['Foreground', 'Background'];
  return text(label, stem + front, ...beneath, stem + back);
}

const SIDE_BAR = 'sideBar.background';
const SIDE_BAR_TEXT = ['sideBar.foreground', 'foreground'];
const TABS = 'editorGroupHeader.tabsBackground';
const STATUS_BAR = 'statusBar.background';
const PANEL = 'panel.background';
const SUGGEST = 'editorSuggestWidget.background';
const QUICK_INPUT = 'quickInput.background';
const PEEK_RESULTS = 'peekViewResult.background';

function listRow(label: string, stem: string): TextPair {
  return text(label, [`${stem}Foreground`, ...SIDE_BAR_TEXT], SIDE_BAR, `${stem}Background`);
}

const LISTS = [
  text('the side bar', SIDE_BAR_TEXT, SIDE_BAR),
  text("the side bar's title", ['sideBarTitle.foreground', 'foreground'], SIDE_BAR, 'sideBarTitle.background'),
  text(
    'a section header',
    ['sideBarSectionHeader.foreground', ...SIDE_BAR_TEXT],
    SIDE_BAR,
    'sideBarSectionHeader.background',
  ),
  listRow('a selected row in a list', 'list.activeSelection'),
  listRow('a selected row in an inactive list', 'list.inactiveSelection'),
  listRow('a focused row in a list', 'list.focus'),
  listRow('a hovered row in a list', 'list.hover'),
  text('a match in a list', 'list.highlightForeground', SIDE_BAR),
  text('a file with errors', 'list.errorForeground', SIDE_BAR),
  text('a file with warnings', 'list.warningForeground', SIDE_BAR),
  dim('a de-emphasised row', 'list.deemphasizedForeground', SIDE_BAR),
];

const GIT = [
  text('an added file', 'gitDecoration.addedResourceForeground', SIDE_BAR),
  text('a modified file', 'gitDecoration.modifiedResourceForeground', SIDE_BAR),
  text('a deleted file', 'gitDecoration.deletedResourceForeground', SIDE_BAR),
  text('a renamed file', 'gitDecoration.renamedResourceForeground', SIDE_BAR),
  text('an untracked file', 'gitDecoration.untrackedResourceForeground', SIDE_BAR),
  text('a file in conflict', 'gitDecoration.conflictingResourceForeground', SIDE_BAR),
  text('a staged change', 'gitDecoration.stageModifiedResourceForeground', SIDE_BAR),
  text('a staged deletion', 'gitDecoration.stageDeletedResourceForeground', SIDE_BAR),
  text('a submodule', 'gitDecoration.submoduleResourceForeground', SIDE_BAR),
  dim('an ignored file', 'gitDecoration.ignoredResourceForeground', SIDE_BAR),
];

const TABS_AND_TITLES = [
  pairedKeys('the active tab', 'tab.active', TABS),
  dim('an inactive tab', 'tab.inactiveForeground', TABS, 'tab.inactiveBackground'),
  dim('the active tab of another group', 'tab.unfocusedActiveForeground', TABS, 'tab.unfocusedActiveBackground'),
  dim('a hovered tab', ['tab.hoverForeground', 'tab.inactiveForeground'], TABS, [
    'tab.hoverBackground',
    'tab.inactiveBackground',
  ]),
  text('the active tab in the modern layout', 'modernEditorTab.activeForeground'),
  dim('the breadcrumbs', 'breadcrumb.foreground', 'breadcrumb.background'),
  text('a focused breadcrumb', 'breadcrumb.focusForeground', 'breadcrumb.background'),
  pairedKeys('the title bar', 'titleBar.active'),
  dim("an inactive window's title bar", 'titleBar.inactiveForeground', 'titleBar.inactiveBackground'),
  pairedKeys('the command centre', 'commandCenter.', 'titleBar.activeBackground'),
  text("the panel's active title", 'panelTitle.activeForeground', PANEL),
  dim("the panel's other titles", 'panelTitle.inactiveForeground', PANEL),
  icon(
    "the activity bar's active icon",
    'activityBar.foreground',
    'activityBar.background',
    'activityBar.activeBackground',
  ),
  dim("the activity bar's other icons", 'activityBar.inactiveForeground', 'activityBar.background'),
];

function validation(label: string, stem: string): TextPair {
  return text(label, [`${stem}Foreground`, 'foreground'], SIDE_BAR, `${stem}Background`);
}

const CONTROLS = [
  pairedKeys('a button', 'button.', SIDE_BAR),
  text('a hovered button', 'button.foreground', SIDE_BAR, ['button.hoverBackground', 'button.background']),
  pairedKeys('a secondary button', 'button.secondary', SIDE_BAR),
  text('a hovered secondary button', 'button.secondaryForeground', SIDE_BAR, [
    'button.secondaryHoverBackground',
    'button.secondaryBackground',
  ]),
  pairedKeys("an extension's install button", 'extensionButton.prominent', SIDE_BAR),
  pairedKeys('an input', 'input.', SIDE_BAR),
  dim('a placeholder', 'input.placeholderForeground', SIDE_BAR, 'input.background'),
  icon(
    "an input's active option",
    'inputOption.activeForeground',
    SIDE_BAR,
    'input.background',
    'inputOption.activeBackground',
  ),
  validation("an input's error message", 'inputValidation.error'),
  validation("an input's warning", 'inputValidation.warning'),
  validation("an input's hint", 'inputValidation.info'),
  pairedKeys('a drop-down', 'dropdown.'),
  icon("a check box's tick", 'checkbox.foreground', 'checkbox.background'),
  pairedKeys('a badge', 'badge.', SIDE_BAR),
  pairedKeys('a badge in the activity bar', 'activityBarBadge.', 'activityBar.background'),
  pairedKeys('a key binding', 'keybindingLabel.', QUICK_INPUT),
];

const STATUS = [
  pairedKeys('the status bar', 'statusBar.'),
  pairedKeys('the status bar while debugging', 'statusBar.debugging'),
  pairedKeys('the status bar with no folder open', 'statusBar.noFolder'),
  pairedKeys('a hovered status bar item', 'statusBarItem.hover', STATUS_BAR),
  pairedKeys('the remote indicator', 'statusBarItem.remote', STATUS_BAR),
  pairedKeys('an error in the status bar', 'statusBarItem.error', STATUS_BAR),
  pairedKeys('a warning in the status bar', 'statusBarItem.warning', STATUS_BAR),
  pairedKeys('a prominent status bar item', 'statusBarItem.prominent', STATUS_BAR),
];

const WIDGETS = [
  pairedKeys('a suggestion', 'editorSuggestWidget.'),
  text('a match in a suggestion', 'editorSuggestWidget.highlightForeground', SUGGEST),
  text(
    'the selected suggestion',
    ['editorSuggestWidget.selectedForeground', 'editor.foreground'],
    SUGGEST,
    'editorSuggestWidget.selectedBackground',
  ),
  text(
    'a match in the selected suggestion',
    'editorSuggestWidget.focusHighlightForeground',
    SUGGEST,
    'editorSuggestWidget.selectedBackground',
  ),
  pairedKeys('the command palette', 'quickInput.'),
  text('a match in the command palette', 'list.highlightForeground', QUICK_INPUT),
  text("a group's label in the command palette", 'pickerGroup.foreground', QUICK_INPUT),
  text(
    'the selected command',
    ['quickInputList.focusForeground', 'quickInput.foreground'],
    QUICK_INPUT,
    'quickInputList.focusBackground',
  ),
  text(
    'a match in the selected command',
    'quickInputList.focusHighlightForeground',
    QUICK_INPUT,
    'quickInputList.focusBackground',
  ),
  pairedKeys('the find widget', 'editorWidget.'),
  pairedKeys("a hover's text", 'editorHoverWidget.'),
  text('a link in a hover', 'textLink.foreground', 'editorHoverWidget.background'),
  pairedKeys('a menu', 'menu.'),
  text(
    'the selected menu item',
    ['menu.selectionForeground', 'menu.foreground'],
    'menu.background',
    'menu.selectionBackground',
  ),
  pairedKeys('a notification', 'notifications.'),
  text('a link in a notification', 'notificationLink.foreground', 'notifications.background'),
  text("the peek view's title", 'peekViewTitleLabel.foreground', 'peekViewTitle.background'),
  dim("the peek view's description", 'peekViewTitleDescription.foreground', 'peekViewTitle.background'),
  text('a file in the peek results', 'peekViewResult.fileForeground', PEEK_RESULTS),
  text('a line in the peek results', 'peekViewResult.lineForeground', PEEK_RESULTS),
  pairedKeys('the selected peek result', 'peekViewResult.selection', PEEK_RESULTS),
];

const EDITOR = [
  text('text in the settings and other pages', 'foreground'),
  text('a link', 'textLink.foreground'),
  text('an error message', 'errorForeground', SIDE_BAR),
  dim('a description', 'descriptionForeground', SIDE_BAR),
  icon('an icon', 'icon.foreground', SIDE_BAR),
  dim('a line number', 'editorLineNumber.foreground', 'editorGutter.background'),
  dim("the current line's number", 'editorLineNumber.activeForeground', 'editorGutter.background'),
  dim('a code lens', 'editorCodeLens.foreground'),
  dim('an inlay hint', 'editorInlayHint.foreground', 'editorInlayHint.background'),
  ...[1, 2, 3, 4, 5, 6].map((depth) =>
    text(`a bracket at depth ${depth}`, `editorBracketHighlight.foreground${depth}`),
  ),
];

export const TEXT_PAIRS: readonly TextPair[] = [LISTS, GIT, TABS_AND_TITLES, CONTROLS, STATUS, WIDGETS, EDITOR].flat();

const TERMINAL = [PANEL, 'terminal.background'];
const ANSI_NAMES = ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'];

export const TERMINAL_PAIRS: readonly TextPair[] = [
  text('terminal text', 'terminal.foreground', ...TERMINAL),
  ...ANSI_NAMES.map((name) => text(`${name.toLowerCase()} terminal text`, `terminal.ansi${name}`, ...TERMINAL)),
  ...ANSI_NAMES.map((name) =>
    (name === 'Black' ? dim : text)(
      `bright ${name.toLowerCase()} terminal text`,
      `terminal.ansiBright${name}`,
      ...TERMINAL,
    ),
  ),
];

/** `undefined` where the theme never draws this text: it has no colour, or is hidden on purpose with a clear one. */
export function drawPair(workbench: WorkbenchColors, pair: TextPair): DrawnPair | undefined {
  const firstWithColor = (keys: Keys): string | undefined =>
    (typeof keys === 'string' ? [keys] : keys).find((key) => workbench.get(key));
  const textKey = firstWithColor(pair.text);
  const color = textKey === undefined ? undefined : workbench.get(textKey);
  if (textKey === undefined || !color?.alpha) return undefined;

  const painted = pair.layers
    .map(firstWithColor)
    .filter((key): key is string => Boolean(key && workbench.get(key)?.alpha));
  const topOpaque = painted.findLastIndex((key) => workbench.get(key)?.alpha === 1);
  const layers = painted.slice(Math.max(0, topOpaque));
  return { textKey, text: color, layers, background: backgroundOf(workbench, layers) };
}

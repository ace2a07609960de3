import { classic, dim, faded, hint, icon, modern, PANEL, pairedKeys, type TextPair, text } from './pair.js';
import { DECORATED_FILES } from './side-bar.js';

const TABS = 'editorGroupHeader.tabsBackground';
const TITLE_BAR = 'titleBar.activeBackground';
const STATUS_BAR = 'statusBar.background';

const CLASSIC_TABS = [
  pairedKeys('the active tab', 'tab.active', TABS),
  dim('an inactive tab', 'tab.inactiveForeground', TABS, 'tab.inactiveBackground'),
  dim('the active tab of another group', 'tab.unfocusedActiveForeground', TABS, 'tab.unfocusedActiveBackground'),
  dim('a hovered tab', ['tab.hoverForeground', 'tab.inactiveForeground'], TABS, [
    'tab.hoverBackground',
    'tab.inactiveBackground',
  ]),
  ...DECORATED_FILES.flatMap((file) => [
    { ...file, label: `${file.label} in the active tab`, layers: [TABS, 'tab.activeBackground'] },
    { ...file, label: `${file.label} in an inactive tab`, layers: [TABS, 'tab.inactiveBackground'] },
  ]),
].map(classic);

/** These tabs have no background of their own: the active tab has the editor's, and other tabs have the tab bar's. */
const MODERN_TABS = [
  text('the active tab', 'modernEditorTab.activeForeground'),
  { ...dim('an inactive tab', 'tab.inactiveForeground', TABS), highContrast: false },
  { ...faded(0.5, dim('an inactive tab', 'foreground', TABS)), highContrast: true },
  dim('a hovered tab', 'modernEditorTab.hoverForeground', TABS),
  ...DECORATED_FILES.flatMap((file) => [
    { ...file, label: `${file.label} in the active tab` },
    { ...file, label: `${file.label} in an inactive tab`, layers: [TABS] },
  ]),
].map(modern);

const TITLES = [
  dim('the breadcrumbs', 'breadcrumb.foreground', 'breadcrumb.background'),
  text('a focused breadcrumb', 'breadcrumb.focusForeground', 'breadcrumb.background'),
  pairedKeys('the title bar', 'titleBar.active'),
  hint("an inactive window's title bar", 'titleBar.inactiveForeground', 'titleBar.inactiveBackground'),
  pairedKeys('the command centre', 'commandCenter.', TITLE_BAR),
  pairedKeys('the open menu in the menu bar', 'menubar.selection', TITLE_BAR),
  pairedKeys('a banner', 'banner.'),
];

const PANEL_PAIRS = [
  classic(text("the panel's active title", 'panelTitle.activeForeground', PANEL)),
  dim("the panel's other titles", 'panelTitle.inactiveForeground', PANEL),
  modern(pairedKeys("the panel's active title", 'modernTab.active', PANEL)),
  pairedKeys("a badge in the panel's title", 'panelTitleBadge.', PANEL),
  text('output in the debug console', 'debugConsole.infoForeground', PANEL),
  text('a warning in the debug console', 'debugConsole.warningForeground', PANEL),
  text('an error in the debug console', 'debugConsole.errorForeground', PANEL),
];

const [CLASSIC_BAR, MODERN_BAR] = ['activityBar.background', 'modernActivityBar.background'];

const ACTIVITY_BAR = [
  classic(
    icon("the activity bar's active icon", 'activityBar.foreground', CLASSIC_BAR, 'activityBar.activeBackground'),
  ),
  classic(hint("the activity bar's other icons", 'activityBar.inactiveForeground', CLASSIC_BAR)),
  modern(
    icon(
      "the activity bar's active icon",
      'modernActivityBarItem.activeForeground',
      MODERN_BAR,
      'modernActivityBarItem.activeBackground',
    ),
  ),
  modern(
    icon(
      'a hovered icon in the activity bar',
      'modernActivityBarItem.hoverForeground',
      MODERN_BAR,
      'modernActivityBarItem.hoverBackground',
    ),
  ),
  modern(hint("the activity bar's other icons", 'activityBar.inactiveForeground', MODERN_BAR)),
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
  ...['error', 'warning'].flatMap((kind) => {
    const stem = `statusBarItem.${kind}`;
    return [
      pairedKeys(`a hovered ${kind} in the status bar`, `${stem}Hover`, STATUS_BAR, `${stem}Background`),
      pairedKeys(`the status bar's ${kind} while debugging`, stem, 'statusBar.debuggingBackground'),
    ];
  }),
];

export const FRAME_PAIRS: readonly TextPair[] = [
  CLASSIC_TABS,
  MODERN_TABS,
  TITLES,
  PANEL_PAIRS,
  ACTIVITY_BAR,
  STATUS,
].flat();

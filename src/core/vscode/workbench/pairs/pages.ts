import { classic, dim, faded, icon, modern, PANEL, pairedKeys, SIDE_BAR, type TextPair, text } from './pair.js';

const SHARED = [
  text('text in the settings and other pages', 'foreground'),
  text('a link', 'textLink.foreground'),
  text('an error message', 'errorForeground', SIDE_BAR),
  dim('a description', 'descriptionForeground', SIDE_BAR),
  icon('an icon', 'icon.foreground', SIDE_BAR),
  icon('an icon in the panel', 'icon.foreground', PANEL),
  classic(text('text in the panel', 'foreground', PANEL)),
  // `surface.foreground` defaults to the side bar's text, which may have been chosen for another background.
  modern(text('text in the panel', ['surface.foreground', 'foreground'], PANEL)),
  text('a link in the side bar', 'textLink.foreground', SIDE_BAR),
  dim('a description in a page', 'descriptionForeground'),
  modern(dim("a dialog's details", 'descriptionForeground', 'editorWidget.background')),
  modern(
    dim("a focused notification's source", 'descriptionForeground', 'notifications.background', 'list.focusBackground'),
  ),
  dim('the hints in an empty editor', 'descriptionForeground', 'editorGroup.emptyBackground'),
  text("the active tab of an extension's page", 'panelTitle.activeForeground'),
  dim("the other tabs of an extension's page", 'panelTitle.inactiveForeground'),
];

const SETTINGS = [
  text("a setting's title", 'settings.headerForeground'),
  faded(0.9, text("a setting's description", 'foreground')),
  faded(0.9, text("a link in a setting's description", 'textLink.foreground')),
  faded(0.9, pairedKeys("code in a setting's description", 'textPreformat.')),
  faded(0.72, dim("the settings' table of contents", 'foreground')),
  dim('the number of settings found', 'descriptionForeground', 'input.background'),
  pairedKeys("a setting's text box", 'settings.textInput'),
  pairedKeys("a setting's number box", 'settings.numberInput'),
  pairedKeys("a setting's drop-down", 'settings.dropdown'),
];

const ODD_ROW = 'keybindingTable.rowsBackground';
const SELECTED_ROW = 'list.activeSelectionBackground';

const KEY_BINDINGS = [
  text('the header of the keyboard shortcuts', 'foreground', 'keybindingTable.headerBackground'),
  text('a row of the keyboard shortcuts', 'foreground', ODD_ROW),
  text('a match in the keyboard shortcuts', 'list.highlightForeground'),
  text('a match in a shaded row of the keyboard shortcuts', 'list.highlightForeground', ODD_ROW),
  text('a link in the keyboard shortcuts', 'textLink.foreground', ODD_ROW),
  pairedKeys('a key in an empty editor', 'keybindingLabel.', 'editorGroup.emptyBackground'),
  pairedKeys('a key in the keyboard shortcuts', 'keybindingLabel.', ODD_ROW),
  text('the selected keyboard shortcut', ['list.activeSelectionForeground', 'foreground'], SELECTED_ROW),
  text(
    'a key of the selected keyboard shortcut',
    ['list.activeSelectionForeground', 'foreground'],
    SELECTED_ROW,
    'keybindingLabel.background',
  ),
];

const NOTEBOOK = 'notebook.editorBackground';

const OTHER_PAGES = [
  text('a tile on the welcome page', 'foreground', 'welcomePage.background', 'welcomePage.tileBackground'),
  text("a notebook's text", 'foreground', NOTEBOOK),
  text("a notebook cell's output", 'foreground', NOTEBOOK, 'notebook.outputContainerBackgroundColor'),
  text("a notebook cell's status bar", 'foreground', NOTEBOOK, 'notebook.cellEditorBackground'),
];

export const PAGE_PAIRS: readonly TextPair[] = [SHARED, SETTINGS, KEY_BINDINGS, OTHER_PAGES].flat();

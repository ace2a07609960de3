import { classic, dim, faded, pairedKeys, QUICK_INPUT, type TextPair, text } from './pair.js';

const SUGGEST = 'editorSuggestWidget.background';
const HOVER = 'editorHoverWidget.background';
const MENU = 'menu.background';
const NOTIFICATION = 'notifications.background';
const PEEK_RESULTS = 'peekViewResult.background';

const SUGGESTIONS = [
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
];

const COMMAND_PALETTE = [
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
  text("the command palette's title", 'quickInput.foreground', QUICK_INPUT, 'quickInputTitle.background'),
  ...['error', 'warning', 'info'].map((severity) =>
    text(
      `the command palette's ${severity} message`,
      [`inputValidation.${severity}Foreground`, 'quickInput.foreground'],
      QUICK_INPUT,
      `inputValidation.${severity}Background`,
    ),
  ),
];

const POP_UPS = [
  pairedKeys('the find widget', 'editorWidget.'),
  pairedKeys("a hover's text", 'editorHoverWidget.'),
  text('a link in a hover', 'textLink.foreground', HOVER),
  text('the current parameter in a hint', 'editorHoverWidget.highlightForeground', HOVER),
  pairedKeys('a menu', 'menu.'),
  classic(
    text('the selected menu item', ['menu.selectionForeground', 'menu.foreground'], MENU, 'menu.selectionBackground'),
  ),
  // VS Code 1.139 uses the list's keys in either layout. The menu's own keys, above, are for older versions.
  text('the selected menu item', ['list.hoverForeground', 'menu.foreground'], MENU, 'list.hoverBackground'),
  faded(0.7, dim("a menu item's key binding", 'menu.foreground', MENU)),
  pairedKeys('a code action', 'editorActionList.'),
  pairedKeys('the inline chat', 'inlineChat.'),
];

const FOCUSED_NOTIFICATION = [NOTIFICATION, 'list.focusBackground'];

const NOTIFICATIONS = [
  pairedKeys('a notification', 'notifications.'),
  text('a link in a notification', 'notificationLink.foreground', NOTIFICATION),
  text('a focused notification', ['list.focusForeground', 'notifications.foreground'], ...FOCUSED_NOTIFICATION),
  text('a link in a focused notification', 'notificationLink.foreground', ...FOCUSED_NOTIFICATION),
  pairedKeys('a button in a notification', 'button.', ...FOCUSED_NOTIFICATION),
  text(
    "the notification centre's title",
    ['notificationCenterHeader.foreground', 'foreground'],
    'notificationCenterHeader.background',
  ),
];

const PEEK = [
  text("the peek view's title", 'peekViewTitleLabel.foreground', 'peekViewTitle.background'),
  dim("the peek view's description", 'peekViewTitleDescription.foreground', 'peekViewTitle.background'),
  text('a file in the peek results', 'peekViewResult.fileForeground', PEEK_RESULTS),
  text('a line in the peek results', 'peekViewResult.lineForeground', PEEK_RESULTS),
  pairedKeys('the selected peek result', 'peekViewResult.selection', PEEK_RESULTS),
  text(
    'a match in the peek results',
    'peekViewResult.fileForeground',
    PEEK_RESULTS,
    'peekViewResult.matchHighlightBackground',
  ),
  text(
    'a match in the selected peek result',
    'peekViewResult.fileForeground',
    PEEK_RESULTS,
    'peekViewResult.selectionBackground',
    'peekViewResult.matchHighlightBackground',
  ),
  text("the peek view's count", 'editor.foreground', 'peekViewTitle.background'),
];

/** Widgets that open between two lines of code, and inherit the editor's text colour. */
const BETWEEN_LINES = [
  text('a problem shown in the editor', 'editor.foreground', 'editorMarkerNavigation.background'),
  ...['Error', 'Warning', 'Info'].flatMap((severity) => {
    const header = `editorMarkerNavigation${severity}.headerBackground`;
    return [
      text("a problem's title", 'peekViewTitleLabel.foreground', header),
      dim("a problem's number", 'peekViewTitleDescription.foreground', header),
    ];
  }),
  text('an exception shown in the editor', 'editor.foreground', 'debugExceptionWidget.background'),
  text('a review comment', 'editor.foreground', PEEK_RESULTS),
  text('the reply to a review comment', 'editor.foreground', PEEK_RESULTS, 'editorCommentsWidget.replyInputBackground'),
];

export const WIDGET_PAIRS: readonly TextPair[] = [
  SUGGESTIONS,
  COMMAND_PALETTE,
  POP_UPS,
  NOTIFICATIONS,
  PEEK,
  BETWEEN_LINES,
].flat();

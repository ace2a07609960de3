import { classic, dim, faded, icon, modern, pairedKeys, SIDE_BAR, SIDE_BAR_TEXT, type TextPair, text } from './pair.js';

function listRow(label: string, stem: string): TextPair {
  return text(label, [`${stem}Foreground`, ...SIDE_BAR_TEXT], SIDE_BAR, `${stem}Background`);
}

const SECTION_HEADER_TEXT = ['sideBarSectionHeader.foreground', ...SIDE_BAR_TEXT];

const LISTS = [
  text('the side bar', SIDE_BAR_TEXT, SIDE_BAR),
  text("the side bar's title", ['sideBarTitle.foreground', 'foreground'], SIDE_BAR, 'sideBarTitle.background'),
  classic(text('a section header', SECTION_HEADER_TEXT, SIDE_BAR, 'sideBarSectionHeader.background')),
  listRow('a selected row in a list', 'list.activeSelection'),
  listRow('a selected row in an inactive list', 'list.inactiveSelection'),
  listRow('a focused row in a list', 'list.focus'),
  listRow('a hovered row in a list', 'list.hover'),
  text('a file with errors', 'list.errorForeground', SIDE_BAR),
  text('a file with warnings', 'list.warningForeground', SIDE_BAR),
  dim('a de-emphasised row', 'list.deemphasizedForeground', SIDE_BAR),
  modern(text('a section header', SECTION_HEADER_TEXT, SIDE_BAR)),
  faded(0.7, dim("a row's description", SIDE_BAR_TEXT, SIDE_BAR)),
  text('a match in a filtered tree', SIDE_BAR_TEXT, SIDE_BAR, 'list.filterMatchBackground'),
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

/** The commonest colours of a file's name, without its background. */
export const DECORATED_FILES = [
  text('a modified file', 'gitDecoration.modifiedResourceForeground'),
  text('an untracked file', 'gitDecoration.untrackedResourceForeground'),
  text('a file with errors', 'list.errorForeground'),
  text('a file with warnings', 'list.warningForeground'),
  dim('an ignored file', 'gitDecoration.ignoredResourceForeground'),
];

/** A file keeps its colour in every row, except in the selected row of a focused list. */
const DECORATED_ROWS = DECORATED_FILES.flatMap((file) => [
  { ...file, label: `${file.label} in a hovered row`, layers: [SIDE_BAR, 'list.hoverBackground'] },
  { ...file, label: `${file.label} in a selected row`, layers: [SIDE_BAR, 'list.inactiveSelectionBackground'] },
]);

const SEARCH = [
  text('a search result', SIDE_BAR_TEXT, SIDE_BAR, 'editor.findMatchHighlightBackground'),
  text("a search result's replacement", SIDE_BAR_TEXT, SIDE_BAR, 'diffEditor.insertedTextBackground'),
  dim('the number of search results', 'search.resultsInfoForeground', SIDE_BAR),
];

const DEBUG = [
  text("a variable's name in the debugger", 'debugTokenExpression.name', SIDE_BAR),
  text('a value in the debugger', 'debugTokenExpression.value', SIDE_BAR),
  ...['string', 'number', 'boolean'].map((type) =>
    text(`a ${type} in the debugger`, `debugTokenExpression.${type}`, SIDE_BAR),
  ),
  text('an error in the debugger', 'debugTokenExpression.error', SIDE_BAR),
  pairedKeys("a thread's state", 'debugView.stateLabel', SIDE_BAR),
  pairedKeys('an exception in the call stack', 'debugView.exceptionLabel', SIDE_BAR),
];

const CHAT = [
  text('a chat request', SIDE_BAR_TEXT, SIDE_BAR, 'chat.requestBubbleBackground'),
  pairedKeys('a chat command', 'chat.slashCommand', SIDE_BAR),
  pairedKeys('inline code in the chat', 'textPreformat.', SIDE_BAR),
  text('a quotation in the chat', SIDE_BAR_TEXT, SIDE_BAR, 'textBlockQuote.background'),
  text("the chat's count of added lines", 'chat.linesAddedForeground', SIDE_BAR),
  text("the chat's count of removed lines", 'chat.linesRemovedForeground', SIDE_BAR),
  icon("the chat's avatar", 'chat.avatarForeground', SIDE_BAR, 'chat.avatarBackground'),
];

const HOVER = 'editorHoverWidget.background';
const LABEL_TEXT = 'scmGraph.historyItemHoverLabelForeground';
const OTHER_LABEL = 'scmGraph.historyItemHoverDefaultLabel';

const GRAPH = [
  text("the current branch's label in the graph", LABEL_TEXT, SIDE_BAR, 'scmGraph.historyItemRefColor'),
  text("the remote branch's label in the graph", LABEL_TEXT, SIDE_BAR, 'scmGraph.historyItemRemoteRefColor'),
  text("the base branch's label in the graph", LABEL_TEXT, SIDE_BAR, 'scmGraph.historyItemBaseRefColor'),
  text("another branch's label in the graph", 'foreground', SIDE_BAR, `${OTHER_LABEL}Background`),
  pairedKeys("another branch's label in a commit's hover", OTHER_LABEL, HOVER),
  text("a commit's count of added lines", 'scmGraph.historyItemHoverAdditionsForeground', HOVER),
  text("a commit's count of removed lines", 'scmGraph.historyItemHoverDeletionsForeground', HOVER),
].map(
  (pair): TextPair => ({
    ...pair,
    isProvisional: true,
    onlyIfSet: [pair.text, ...pair.layers].flat().filter((key) => key.startsWith('scmGraph.')),
  }),
);

export const SIDE_BAR_PAIRS: readonly TextPair[] = [LISTS, GIT, DECORATED_ROWS, SEARCH, DEBUG, CHAT, GRAPH].flat();

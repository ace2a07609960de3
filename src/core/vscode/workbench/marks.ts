/** Highlights, marks and controls that must be seen. Each row compares such a mark with its surroundings. */

import { PLAIN_TO_SEE, THIN_LINE, type VisibilityPair } from './comparison.js';
import type { Keys } from './pairs/pair.js';

/** The distance for marks that the eye must search for, such as the cursor. It is about 1.5:1 between greys. */
const EYE_CATCHING = 0.12;
/** The edge of a control is long and straight, so it needs less distance than other lines. */
const EDGE = 0.025;

const SIDE_BAR = 'sideBar.background';
const SIDE_BAR_TEXT = ['sideBar.foreground', 'foreground'];
const GUTTER = 'editorGutter.background';
const WIDGET = 'editorWidget.background';
const RULER = 'editorOverviewRuler.background';
const TERMINAL = ['panel.background', 'terminal.background'];

interface Details extends Partial<Pick<VisibilityPair, 'key' | 'required' | 'optional' | 'layout'>> {
  /** The backgrounds under the mark. */
  on?: readonly Keys[];
  borders?: readonly Keys[];
  /** The key that recolours its text, then the keys of the text around it. */
  text?: readonly [own: string, ...plain: string[]];
}

function area(name: string, label: string, fills: string | readonly string[], details: Details = {}): VisibilityPair {
  const { on = [], borders, text, ...rest } = details;
  const layers = [fills].flat();
  return {
    name,
    label,
    first: { layers: [...on, ...layers], borders, foreground: text },
    second: { layers: on, foreground: text?.slice(1) },
    key: layers.at(-1) ?? name,
    ...rest,
  };
}

/** A small shape in one colour. */
const shape = (fill: number, key: string, label: string, details: Details = {}): VisibilityPair =>
  area(key, label, key, { required: { fill, border: PLAIN_TO_SEE }, ...details });

/** A box that shows by its fill or by its border. A fix changes the border, which has no text on it. */
const control = (name: string, label: string, fill: string, border: string, ...on: Keys[]): VisibilityPair =>
  area(name, label, fill, { on, borders: [border], key: border, required: { border: EDGE } });

/** A few characters are harder to notice than a whole row. */
const essential = { required: { fill: PLAIN_TO_SEE } };
const optional = true;
const SELECTED_TEXT = ['editor.selectionForeground', 'editor.foreground'] as const;

const optionalHighlight = (name: string, label: string, stem: string, details?: Details): VisibilityPair =>
  area(name, label, `${stem}Background`, { borders: [`${stem}Border`], optional, ...details });

const diffText = (name: string): VisibilityPair =>
  area(name, `${name} text in a diff`, [`diffEditor.${name}LineBackground`, `diffEditor.${name}TextBackground`], {
    ...essential,
    borders: [`diffEditor.${name}TextBorder`],
  });

const conflictSide = (name: string, side: string): VisibilityPair =>
  area(name, `a conflict's ${side} side`, `merge.${side}ContentBackground`, { borders: ['merge.border'], optional });

/** Highlights in code, and the selected row of the main lists. */
export const HIGHLIGHTS: readonly VisibilityPair[] = [
  area('selection', 'the selection', 'editor.selectionBackground', { ...essential, text: SELECTED_TEXT }),
  area('find', 'the current find match', 'editor.findMatchBackground', {
    ...essential,
    borders: ['editor.findMatchBorder'],
    text: ['editor.findMatchForeground', 'editor.foreground'],
  }),
  diffText('inserted'),
  diffText('removed'),
  optionalHighlight('otherFinds', 'the other find matches', 'editor.findMatchHighlight', {
    text: ['editor.findMatchHighlightForeground', 'editor.foreground'],
  }),
  area('inactiveSelection', 'an inactive selection', 'editor.inactiveSelectionBackground', {
    text: SELECTED_TEXT,
    optional,
  }),
  optionalHighlight('selectionMatch', "the selection's matches", 'editor.selectionHighlight'),
  optionalHighlight('word', 'the word highlight', 'editor.wordHighlight'),
  optionalHighlight('wordWrite', 'the strong word highlight', 'editor.wordHighlightStrong'),
  conflictSide('mergeCurrent', 'current'),
  conflictSide('mergeIncoming', 'incoming'),
  optionalHighlight('peekMatch', "the peek editor's match highlight", 'peekViewEditor.matchHighlight', {
    on: ['peekViewEditor.background'],
  }),
  area('listSelection', 'the selected row in a list', 'list.activeSelectionBackground', {
    on: [SIDE_BAR],
    borders: ['list.focusOutline'],
    text: ['list.activeSelectionForeground', 'foreground'],
  }),
  area('suggestSelection', 'the selected suggestion', 'editorSuggestWidget.selectedBackground', {
    on: ['editorSuggestWidget.background'],
    borders: ['editorSuggestWidget.focusOutline'],
    text: ['editorSuggestWidget.selectedForeground', 'editorSuggestWidget.foreground'],
  }),
  area('quickInputSelection', 'the selected command', 'quickInputList.focusBackground', {
    on: ['quickInput.background'],
    borders: ['contrastActiveBorder'],
    text: ['quickInputList.focusForeground', 'quickInput.foreground'],
  }),
];

const CURSORS = [
  shape(EYE_CATCHING, 'editorCursor.foreground', 'the cursor', { on: ['editor.lineHighlightBackground'] }),
  shape(EYE_CATCHING, 'editorMultiCursor.primary.foreground', 'the first of several cursors'),
  shape(EYE_CATCHING, 'editorMultiCursor.secondary.foreground', 'the other cursors'),
  {
    ...shape(EYE_CATCHING, 'terminalCursor.foreground', "the terminal's cursor", { on: TERMINAL }),
    first: { layers: [...TERMINAL, ['terminalCursor.foreground', 'terminal.foreground']] },
  },
];

const squiggle = (stem: string, label: string, details?: Details): VisibilityPair =>
  shape(EYE_CATCHING, `${stem}.foreground`, label, { borders: [`${stem}.border`, `${stem}.background`], ...details });

const IN_CODE = [
  squiggle('editorError', "an error's squiggle"),
  squiggle('editorWarning', "a warning's squiggle"),
  squiggle('editorInfo', "an information's squiggle", { optional }),
  shape(THIN_LINE, 'editorHint.foreground', "a hint's dots", { borders: ['editorHint.border'], optional }),
  shape(EYE_CATCHING, 'editorLightBulb.foreground', 'the light bulb', { optional }),
  shape(EYE_CATCHING, 'editorLightBulbAutoFix.foreground', 'the light bulb of an automatic fix', { optional }),
  shape(PLAIN_TO_SEE, 'editorWhitespace.foreground', 'the marks for white space', { optional }),
  area('bracketMatch', 'the matching bracket', 'editorBracketMatch.background', {
    borders: ['editorBracketMatch.border'],
    text: ['editorBracketMatch.foreground', 'editor.foreground'],
    required: { border: PLAIN_TO_SEE },
    optional,
  }),
  area('stackFrame', 'the line where the debugger stopped', 'editor.stackFrameHighlightBackground', { optional }),
];

const inGutter = { on: [GUTTER], optional };
const inRuler = { on: [RULER], optional };

const BESIDE_CODE = [
  ...['added', 'modified', 'deleted'].map((change) =>
    shape(THIN_LINE, `editorGutter.${change}Background`, `the gutter's mark for ${change} lines`, inGutter),
  ),
  shape(THIN_LINE, 'editorGutter.foldingControlForeground', 'the folding arrows', inGutter),
  shape(EYE_CATCHING, 'debugIcon.breakpointForeground', 'a breakpoint', { on: [GUTTER] }),
  shape(EYE_CATCHING, 'debugIcon.breakpointCurrentStackframeForeground', "the debugger's arrow", { on: [GUTTER] }),
  shape(THIN_LINE, 'testing.iconFailed', "a failed test's icon", inGutter),
  shape(THIN_LINE, 'testing.iconPassed', "a passed test's icon", inGutter),
  shape(PLAIN_TO_SEE, 'editorOverviewRuler.errorForeground', 'an error in the scroll bar', inRuler),
  shape(PLAIN_TO_SEE, 'editorOverviewRuler.warningForeground', 'a warning in the scroll bar', inRuler),
  shape(PLAIN_TO_SEE, 'editorOverviewRuler.findMatchForeground', 'a find match in the scroll bar', inRuler),
];

const SLIDERS = [
  area('scrollbarSlider', "the scroll bar's slider", 'scrollbarSlider.background'),
  area('hoveredScrollbarSlider', "the scroll bar's slider under the pointer", 'scrollbarSlider.hoverBackground'),
  area('draggedScrollbarSlider', "the scroll bar's slider while it is dragged", 'scrollbarSlider.activeBackground'),
  // It shows only while the pointer is on the minimap.
  area('minimapSlider', "the minimap's slider", 'minimapSlider.hoverBackground', {
    on: ['minimap.background'],
    optional,
  }),
  shape(THIN_LINE, 'progressBar.background', 'the progress bar', { on: [SIDE_BAR], optional }),
];

const ROWS = [
  area('inactiveListSelection', 'the selected row in an inactive list', 'list.inactiveSelectionBackground', {
    on: [SIDE_BAR],
    borders: ['list.inactiveFocusOutline', 'contrastActiveBorder'],
    text: ['list.inactiveSelectionForeground', ...SIDE_BAR_TEXT],
    optional,
  }),
  area('listFocus', 'the row that has the keyboard focus', 'list.focusBackground', {
    on: [SIDE_BAR],
    borders: ['list.focusOutline'],
    text: ['list.focusForeground', ...SIDE_BAR_TEXT],
    key: 'list.focusOutline',
    required: { border: PLAIN_TO_SEE },
  }),
  area('classicMenuSelection', 'the selected menu item', 'menu.selectionBackground', {
    on: ['menu.background'],
    borders: ['menu.selectionBorder'],
    text: ['menu.selectionForeground', 'menu.foreground'],
    layout: 'classic',
  }),
  // VS Code 1.139 ignores `menu.selectionBackground` and `menu.selectionForeground`.
  area('modernMenuSelection', 'the selected menu item', 'list.hoverBackground', {
    on: ['menu.background'],
    borders: ['menu.selectionBorder'],
    text: ['list.hoverForeground', 'menu.foreground'],
    key: 'menu.selectionBorder',
    layout: 'modern',
  }),
  area('peekSelection', 'the selected peek result', 'peekViewResult.selectionBackground', {
    on: ['peekViewResult.background'],
    borders: ['list.focusOutline'],
    text: ['peekViewResult.selectionForeground', 'peekViewResult.lineForeground'],
  }),
  area('inputSelection', 'selected text in an input', 'selection.background', {
    on: [SIDE_BAR, 'input.background'],
    optional,
  }),
  area('terminalSelection', "the terminal's selection", 'terminal.selectionBackground', {
    on: TERMINAL,
    text: ['terminal.selectionForeground', 'terminal.foreground'],
  }),
  area('terminalFind', "the terminal's find match", 'terminal.findMatchBackground', {
    on: TERMINAL,
    borders: ['terminal.findMatchBorder'],
  }),
];

const CONTROLS = [
  control('input', 'an input in the side bar', 'input.background', 'input.border', SIDE_BAR),
  control('widgetInput', "the find widget's input", 'input.background', 'input.border', WIDGET),
  control('editorInput', 'an input on an editor page', 'input.background', 'input.border'),
  control('checkbox', 'a check box', 'checkbox.background', 'checkbox.border'),
  control('dropdown', 'a drop-down', 'dropdown.background', 'dropdown.border'),
  control('settingsInput', 'an input in the settings', 'settings.textInputBackground', 'settings.textInputBorder'),
  control('settingsNumber', 'a number in the settings', 'settings.numberInputBackground', 'settings.numberInputBorder'),
  control('settingsCheckbox', 'a check box in the settings', 'settings.checkboxBackground', 'settings.checkboxBorder'),
  control('settingsDropdown', 'a drop-down in the settings', 'settings.dropdownBackground', 'settings.dropdownBorder'),
  control('button', 'a button', 'button.background', 'button.border', SIDE_BAR),
  control(
    'notebookCell',
    'a notebook cell',
    'notebook.cellEditorBackground',
    'notebook.cellBorderColor',
    'notebook.editorBackground',
  ),
];

const FOCUS_RINGS = [
  { ...shape(PLAIN_TO_SEE, 'focusBorder', 'the focus ring in the side bar', { on: [SIDE_BAR] }), name: 'focusRing' },
  { ...shape(PLAIN_TO_SEE, 'focusBorder', 'the focus ring on an editor page'), name: 'editorFocusRing' },
  shape(PLAIN_TO_SEE, 'notebook.focusedCellBorder', 'the mark of the focused notebook cell', {
    on: ['notebook.editorBackground'],
    borders: ['notebook.focusedCellBackground'],
  }),
];

const provisional = (row: VisibilityPair, ...otherKeys: string[]): VisibilityPair => ({
  ...row,
  isProvisional: true,
  onlyIfSet: [row.key, ...otherKeys],
});

/** The icon is what must be seen. Its fill is blended with the editor's background, whatever the gutter's is. */
const editIndicator = (state: string, label: string): VisibilityPair => {
  const [icon, fill] = [
    `inlineEdit.gutterIndicator.${state}Foreground`,
    `inlineEdit.gutterIndicator.${state}Background`,
  ];
  return provisional(shape(EYE_CATCHING, icon, label, { on: [fill] }), fill);
};

const INLINE_EDITS = [
  editIndicator('secondary', "the gutter's icon for an inline edit"),
  editIndicator('primary', "the gutter's icon for an inline edit that Tab jumps to"),
  editIndicator('successful', "the gutter's icon for an inline edit that Tab accepts"),
];

const GRAPH = [
  ...[1, 2, 3, 4, 5].map((lane) => [`foreground${lane}`, `lane ${lane}`]),
  ['historyItemRefColor', "the current branch's lane"],
  ['historyItemRemoteRefColor', "the remote branch's lane"],
  ['historyItemBaseRefColor', "the base branch's lane"],
].map(([key, lane]) =>
  provisional(shape(THIN_LINE, `scmGraph.${key}`, `${lane} in the source control graph`, { on: [SIDE_BAR] })),
);

const conflictBorder = (distance: number, state: string, label: string, details?: Details): VisibilityPair =>
  provisional(
    shape(distance, `mergeEditor.conflict.${state}.border`, `the merge editor's border of ${label}`, details),
  );

const MERGE_EDITOR = [
  conflictBorder(THIN_LINE, 'unhandledFocused', 'the focused conflict'),
  conflictBorder(THIN_LINE, 'unhandledUnfocused', 'an open conflict'),
  conflictBorder(PLAIN_TO_SEE, 'handledFocused', 'the focused conflict once it is resolved', { optional }),
  conflictBorder(EDGE, 'handledUnfocused', 'a resolved conflict', { optional }),
];

export const MARKS: readonly VisibilityPair[] = [
  CURSORS,
  IN_CODE,
  BESIDE_CODE,
  SLIDERS,
  ROWS,
  CONTROLS,
  FOCUS_RINGS,
  INLINE_EDITS,
  GRAPH,
  MERGE_EDITOR,
].flat();

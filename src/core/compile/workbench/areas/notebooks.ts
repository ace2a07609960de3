import type { Area } from './area.js';

/** Notebooks and the interactive window. */
export const NOTEBOOKS: Area = {
  'notebook.editorBackground': 'editor',
  'notebook.cellEditorBackground': 'peek',
  'notebook.cellBorderColor': 'border',
  'notebook.cellToolbarSeparator': 'border',
  'notebook.outputContainerBorderColor': 'border',
  'notebook.cellInsertionIndicator': 'focusRing',
  'notebook.focusedCellBorder': 'focusRing',
  'notebook.focusedEditorBorder': 'focusRing',
  'notebook.inactiveFocusedCellBorder': 'controlBorder',
  'notebook.selectedCellBorder': 'controlBorder',
  'notebook.inactiveSelectedCellBorder': 'contrastFocus',
  'notebook.selectedCellBackground': 'hover',
  'notebook.cellStatusBarItemHoverBackground': 'pressed',
  'notebook.symbolHighlightBackground': 'wordFaint',
  'notebookScrollbarSlider.background': 'slider',
  'notebookScrollbarSlider.hoverBackground': 'sliderHover',
  'notebookScrollbarSlider.activeBackground': 'sliderActive',
  'notebookStatusSuccessIcon.foreground': 'success',
  'notebookStatusErrorIcon.foreground': 'error',
  'notebookStatusRunningIcon.foreground': 'accent',
  'notebookEditorOverviewRuler.runningCellForeground': 'success',
  'interactive.activeCodeBorder': 'focusRing',
  'interactive.inactiveCodeBorder': 'border',
};

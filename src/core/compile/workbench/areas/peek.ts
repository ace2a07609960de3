import type { Area } from './area.js';

/** The peek view, and the similar view that steps through problems. */
export const PEEK: Area = {
  'peekView.border': 'accentLine',
  'peekViewTitle.background': 'raised',
  'peekViewTitleLabel.foreground': 'strong',
  'peekViewTitleDescription.foreground': 'muted',
  'peekViewEditor.background': 'peek',
  'peekViewEditor.matchHighlightBackground': 'peekMatch',
  'peekViewEditor.matchHighlightBorder': 'otherFindsBorder',
  'peekViewEditorGutter.background': 'peek',
  'peekViewEditorStickyScroll.background': 'peek',
  'peekViewEditorStickyScrollGutter.background': 'peek',
  'peekViewResult.background': 'raised',
  'peekViewResult.fileForeground': 'strong',
  'peekViewResult.lineForeground': 'text',
  'peekViewResult.matchHighlightBackground': 'findFaint',
  'peekViewResult.selectionBackground': 'selected',
  'peekViewResult.selectionForeground': 'strong',
  'editorMarkerNavigation.background': 'raised',
  'editorMarkerNavigationError.background': 'error',
  'editorMarkerNavigationError.headerBackground': 'removedFaint',
  'editorMarkerNavigationWarning.background': 'warning',
  'editorMarkerNavigationWarning.headerBackground': 'warningFaint',
  'editorMarkerNavigationInfo.background': 'info',
  'editorMarkerNavigationInfo.headerBackground': 'incomingFaint',
};

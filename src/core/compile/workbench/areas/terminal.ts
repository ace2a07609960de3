import { TERMINAL_COLORS, type TerminalColor } from '../../../palette/terminal.js';
import { capitalized } from '../../../text/wording.js';
import type { Area } from './area.js';

export const ansiKeyOf = (name: TerminalColor): string => `terminal.ansi${capitalized(name)}`;

/** The terminal and its 16 colours. */
export const TERMINAL: Area = {
  'terminal.background': 'frame',
  'terminal.foreground': 'text',
  'terminal.border': 'border',
  'terminal.dropBackground': 'accentOverlay',
  'terminal.tab.activeBorder': 'secondLine',
  'terminal.initialHintForeground': 'muted',
  'terminal.selectionBackground': 'selectionTranslucent',
  'terminal.inactiveSelectionBackground': 'inactiveSelection',
  'terminal.selectionForeground': 'contrastText',
  'terminal.findMatchBackground': 'findTranslucent',
  'terminal.findMatchBorder': 'findBorder',
  'terminal.findMatchHighlightBackground': 'otherFinds',
  'terminal.findMatchHighlightBorder': 'otherFindsBorder',
  'terminal.hoverHighlightBackground': 'selectionMatch',
  ...Object.fromEntries(TERMINAL_COLORS.map((name) => [ansiKeyOf(name), `ansi${capitalized(name)}`])),
  'terminalCursor.foreground': 'cursor',
  'terminalCursor.background': 'frame',
  'terminalCommandDecoration.defaultBackground': 'mutedMark',
  'terminalCommandDecoration.successBackground': 'success',
  'terminalCommandDecoration.errorBackground': 'error',
  'terminalCommandGuide.foreground': 'guide',
  'terminalOverviewRuler.border': 'border',
  'terminalOverviewRuler.cursorForeground': 'mutedMark',
  'terminalOverviewRuler.findMatchForeground': 'warningMark',
  'terminalStickyScroll.background': 'frame',
  'terminalStickyScroll.border': 'border',
  'terminalStickyScrollHover.background': 'frameHover',
};

import { dim, icon, PANEL, type TextPair, text } from './pair.js';

const TERMINAL = [PANEL, 'terminal.background'];
const ANSI_NAMES = ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'];

/** What programs print. By default the terminal corrects the contrast of these colours itself. */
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

/** What the terminal draws itself, and does not correct. */
export const TERMINAL_UI_PAIRS: readonly TextPair[] = [
  icon(
    "the character under the terminal's cursor",
    ['terminalCursor.background', 'terminal.background', PANEL],
    ...TERMINAL,
    ['terminalCursor.foreground', 'terminal.foreground'],
  ),
];

import { capitalized } from '../text/wording.js';

/** The eight colours of a terminal, in the order of their ANSI codes. */
export const NORMAL_COLORS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'] as const;

export type NormalColor = (typeof NORMAL_COLORS)[number];
export type TerminalColor = NormalColor | `bright${Capitalize<NormalColor>}`;

export const brightNameOf = (name: NormalColor): TerminalColor => `bright${capitalized(name)}` as TerminalColor;

/** The keys of a palette's `terminal` block, in the order of their ANSI codes, 0 to 15. */
export const TERMINAL_COLORS: readonly TerminalColor[] = [...NORMAL_COLORS, ...NORMAL_COLORS.map(brightNameOf)];

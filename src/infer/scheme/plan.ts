import type { TerminalColor } from '../../core/palette/terminal.js';
import type { UiKey } from '../../core/palette/ui.js';
import type { PaletteComments } from '../../core/palette/write.js';

/** A colour as a palette writes it: hex, a `$name` or a derivation. */
export type Written = string | { from: string; mix?: string; amount?: number; alpha?: number; contrast?: number };

export type SchemeStyle = Written | { foreground?: Written; italic?: boolean; strikethrough?: boolean };

/** The blocks of the palette that a scheme gives. An entry that is `undefined` is left out. */
export interface SchemeBlocks {
  colors: Record<string, Written>;
  ui: Partial<Record<UiKey, Written>>;
  tokens: Record<string, SchemeStyle | undefined>;
  scopes?: Record<string, SchemeStyle>;
  terminal: Partial<Record<TerminalColor, string>>;
  workbench: Record<string, string | undefined>;
  comments: PaletteComments;
  /** Where the palette departs from the scheme, and why. */
  notes: string[];
}

/** One of the scheme's colours, with its name in the palette. */
export interface SchemeColor {
  name: string;
  hex: string;
}

export const reference = ({ name }: SchemeColor): string => `$${name}`;

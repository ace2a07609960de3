import type { Location, Problem } from '../../core/input/problem.js';
import { TERMINAL_COLORS } from '../../core/palette/terminal.js';

/** The colours that a terminal's scheme can have. */
export const TERMINAL_SLOTS = [
  'background',
  'foreground',
  ...TERMINAL_COLORS,
  'cursor',
  'cursorText',
  'selection',
  'selectionText',
] as const;

export const HUES = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan'] as const;

export type AnsiHue = (typeof HUES)[number];
export type TerminalSlot = (typeof TERMINAL_SLOTS)[number];

/** `base00` to `base0F`, and base24's `base10` to `base17`. */
export type BaseSlot = `base${string}`;
/** A tinted8 key with its section, such as `palette.red-bright` or `syntax.string`. */
export type Tinted8Slot = `${'palette' | 'syntax' | 'ui'}.${string}`;
export type Slot = TerminalSlot | BaseSlot | Tinted8Slot;

export const BASE_SLOTS: readonly BaseSlot[] = Array.from(
  { length: 24 },
  (_, index) => `base${index.toString(16).toUpperCase().padStart(2, '0')}` as const,
);

/** A file format for schemes. */
export interface Format {
  name: string;
  family: 'base16' | 'terminal' | 'tinted8';
  /** What a file of this format calls a colour, if it has that colour. */
  keyOf(slot: Slot): string | undefined;
  /** Hex for a value in the format's own notation. The notations that all formats share are in `parseColor`. */
  parse?(value: unknown): string | undefined;
  /** How to write a colour, for messages. */
  example: string;
}

/** A colour as the file has it. */
export interface SchemeValue {
  value: unknown;
  location: Location | { file: string };
}

/** The system's light or dark mode. A terminal can have colours for each. */
export type SystemMode = 'Light' | 'Dark';

/** A scheme that was found in a file. Its colours are not checked yet, since the user may want another scheme. */
export interface FoundScheme {
  format: Format;
  /** Left out, the file's name is used. */
  name?: string;
  /** Added to the name, if the file has colours for each of the system's modes. */
  mode?: SystemMode;
  author?: string;
  location: Location | { file: string };
  entries: ReadonlyMap<Slot, SchemeValue>;
  /** When the terminal shows this scheme. If the user names no scheme, the schemes in use are taken. */
  usedIn?: SystemMode | 'both';
  /** Colours that the terminal's settings put over the scheme. They apply only if it is taken for being in use. */
  overrides?: ReadonlyMap<Slot, SchemeValue>;
  /** Includes that are empty, or optional and not found. They are reported only if the scheme has too few colours. */
  missingFiles?: readonly Problem[];
  /** What the user should know about how it was read. */
  notes?: readonly Problem[];
}

/** A scheme that has enough colours for a theme. */
export interface Scheme {
  format: Format;
  /** The name by which `--theme` chooses it. */
  name: string;
  /** Set if the scheme was taken for being in use: its name without the mode, such as `Nord` for `Nord Dark`. */
  nameInUse?: string;
  author?: string;
  file: string;
  /** As `#rrggbb`. */
  colors: ReadonlyMap<Slot, string>;
  /** The names of the file's other schemes. */
  others: readonly string[];
  notes: readonly Problem[];
}

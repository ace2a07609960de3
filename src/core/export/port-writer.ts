import { printable } from '../text/printable.js';
import type { PortTheme } from './port-theme.js';

/** The themes of one palette, or of one extension. */
export interface PortFamily {
  name: string;
  slug: string;
  themes: readonly [PortTheme, ...PortTheme[]];
}

/** A file's path inside the format's folder, and its lines. */
export type PortLines = [path: string, lines: readonly string[]];

/** One format. */
export interface PortWriter {
  /** What it is for, as a README names it. */
  program: string;
  files(family: PortFamily): PortLines[];
  /**
   * How to install it, in a sentence or two, with paths and commands between `<<` and `>>`. `folder` is the format's
   * folder, and `theme` serves as the example.
   */
  install(folder: string, theme: PortTheme): string;
  /** What the format cannot express. */
  limits?: string;
}

/** The `files` of a format that has one file for each theme. */
export const eachTheme =
  (fileOf: (theme: PortTheme) => PortLines): PortWriter['files'] =>
  ({ themes }) =>
    themes.map(fileOf);

/** A theme's name on one line, with no half of a surrogate pair, which no file encoding can hold. */
export const oneLine = (name: string): string => printable(name).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');

/** A string literal that JSON, TOML and YAML all read as this text. */
export const quoted = (text: string): string => JSON.stringify(oneLine(text));

export const jsonLines = (value: object): string[] => [JSON.stringify(value, null, 2)];

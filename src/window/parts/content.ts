import type { Style, ThemeType } from '../../core/vscode/theme.js';
import type { SurfaceName } from '../../core/vscode/workbench/surfaces.js';

/** A surface in one theme, as hex colours. */
export interface SurfaceColors {
  /** Opaque: all of its layers over the editor's background. */
  fill: string;
  /** Its fill without the other highlights that VS Code draws under it, if there are any. */
  fillAlone?: string;
  /** The key of its top layer. */
  key?: string;
  /** The colour that all text takes there, and its key. */
  foreground?: string;
  foregroundKey?: string;
  border?: string;
}

/** The resolved colours of a theme that the window needs. */
export interface WindowColors {
  name: string;
  type: ThemeType;
  /** Hex colours by workbench key. A key with no colour is left out. */
  colors: Readonly<Record<string, string>>;
  surfaces: Readonly<Record<SurfaceName, SurfaceColors>>;
  /** The colours of bracket pairs, outermost first. They repeat. */
  brackets: readonly string[];
  /** By key, the text colours that the terminal uses instead of theme colours with too little contrast. */
  terminalText: Readonly<Record<string, string>>;
}

/** A part of a line in one style. Its text is as shown: tabs are spaces. */
export interface Span extends Style {
  text: string;
  /** Its index among the pieces of its line. Absent for text that is not from the sample. */
  piece?: number;
}

/** Part of a line's shown text. All three count from 0. */
export interface TextRange {
  line: number;
  start: number;
  end: number;
}

export interface Mark extends TextRange {
  surface: SurfaceName;
}

export interface Suggestion {
  name: string;
  kind: 'function' | 'variable' | 'field' | 'class';
}

/** What happens in a sample's editor. It depends only on the text, so it is the same for every theme. */
export interface Scene {
  /** The word being completed. The cursor is after its first letter. */
  typing?: TextRange & { suggestions: readonly Suggestion[] };
  find?: { word: string; matches: number };
  /** The selection and the find matches. */
  marks: readonly Mark[];
  /** The word that the diff shows as changed, and what it was. */
  change?: TextRange & { was: string };
  /** Spaces per indent level. */
  indent: number;
}

/** A sample in one theme. */
export interface Code {
  /** Without its folder. */
  name: string;
  /** As the status bar names it. */
  language: string;
  /** The number of the first line: 1, except in an excerpt. */
  firstLine: number;
  /** A list will do. A page styles each line only when it is asked for. */
  lines: { length: number; at(line: number): readonly Span[] | undefined };
  scene: Scene;
}

/** The highlights behind the code: the `Scene`'s marks, or one surface behind all the code. `editor` means none. */
export type Backdrop = 'scene' | SurfaceName;

export interface WindowContent {
  windowColors: WindowColors;
  code: Code;
  /** The lines that the main editor draws, up to but not including `to`. The default is all. */
  rows?: { from: number; to: number };
  backdrop: Backdrop;
  /** A second surface, which takes the backdrop's place on every other line, so that the reader can compare them. */
  rival?: SurfaceName;
  /** The names of the open files, and which of them is `code`. Without it, two other names are made up. */
  tabs?: { files: readonly string[]; active: number };
  /** A window at rest, to show a theme to its users: no diff, no terminal, and no file with a problem. */
  isAtRest?: boolean;
}

/** The lines from one index up to another. */
export function linesOf({ lines }: Code, from = 0, to = lines.length): (readonly Span[])[] {
  return Array.from({ length: Math.min(to, lines.length) - from }, (_, at) => lines.at(from + at) ?? []);
}

/** The first key of a `ColorRef` that has a colour in this theme, with that colour. */
export function resolveColor(
  windowColors: WindowColors,
  ref: string | readonly string[] = [],
): { key: string; color: string } | undefined {
  for (const key of typeof ref === 'string' ? [ref] : ref) {
    const color = key.startsWith('#') ? key : windowColors.colors[key];
    if (color) return { key, color };
  }
  return undefined;
}

/** The colour of a bracket at this depth, which overrides its token's. Other text has no depth. */
export function bracketColor({ brackets }: WindowColors, depth: number | undefined): string | undefined {
  return depth === undefined ? undefined : brackets[depth % brackets.length];
}

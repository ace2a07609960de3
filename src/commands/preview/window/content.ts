import type { Style, ThemeType } from '../../../core/vscode/theme.js';
import type { SurfaceName } from '../../../core/vscode/workbench/surfaces.js';

/** A surface in one theme, as hex colours. */
export interface SurfaceColors {
  /** Opaque: all of its layers over the editor's background. */
  fill: string;
  /** The colour that all text takes there. */
  foreground?: string;
  border?: string;
}

/** All that the window needs of a theme, resolved. */
export interface WindowColors {
  name: string;
  type: ThemeType;
  /** Hex colours by workbench key. A key with no colour is left out. */
  colors: Readonly<Record<string, string>>;
  surfaces: Readonly<Record<SurfaceName, SurfaceColors>>;
  /** The colours of bracket pairs, outermost first. They repeat. */
  brackets: readonly string[];
  /** By key, the colours that the terminal draws text in where the theme's own are too faint for it. */
  terminalText: Readonly<Record<string, string>>;
}

/** A stretch of a line in one style. Its text is as shown: tabs are spaces. */
export interface Span extends Style {
  text: string;
  /** Its place among the pieces of its line. Text that the window made up has none. */
  piece?: number;
}

/** Part of a line's shown text. All three count from 0. */
export interface Stretch {
  line: number;
  start: number;
  end: number;
}

export interface Mark extends Stretch {
  surface: SurfaceName;
}

export interface Suggestion {
  name: string;
  kind: 'function' | 'variable' | 'field' | 'class';
}

/** What is going on in a sample's editor. It depends on the text alone, so every theme shows the same. */
export interface Scene {
  /** The word being completed. The cursor stands after its first letter. */
  typing?: Stretch & { suggestions: readonly Suggestion[] };
  find?: { word: string; matches: number };
  /** The selection and the find matches. */
  marks: readonly Mark[];
  /** The word that the diff shows as changed, and what it was. */
  change?: Stretch & { was: string };
  /** Spaces to a level. */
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
  lines: readonly (readonly Span[])[];
  scene: Scene;
}

/** What lies behind the code: the whole stage, or one surface behind all of it. `editor` is the bare code. */
export type Backdrop = 'stage' | SurfaceName;

export interface WindowContent {
  windowColors: WindowColors;
  code: Code;
  backdrop: Backdrop;
}

/** The key that gives a paint its colour in this theme, with that colour. */
export function resolvePaint(
  windowColors: WindowColors,
  paint: string | readonly string[] = [],
): { key: string; color: string } | undefined {
  for (const key of [paint].flat()) {
    const color = key.startsWith('#') ? key : windowColors.colors[key];
    if (color) return { key, color };
  }
  return undefined;
}

/** The colour of a bracket at this depth, which covers its token's. Other text has no depth. */
export function bracketColor({ brackets }: WindowColors, depth: number | undefined): string | undefined {
  return depth === undefined ? undefined : brackets[depth % brackets.length];
}

/** `themewright/core`: the compiler alone. It imports no Node module, so it also runs in a browser. */
import type { ThemeJson } from './compile/built-theme.js';
import { compile } from './compile/compile.js';
import { targetOf } from './compile/target.js';
import { checkFileNames, chosenFormats, type Port, portsOf } from './export/index.js';
import { joinPath } from './input/join-path.js';
import { InputError } from './input/problem.js';
import { readPalette } from './palette/load.js';
import type { Palette } from './palette/palette.js';
import type { ThemeType } from './vscode/theme.js';

export type { Location, Problem } from './input/problem.js';
export { InputError, type Port, type ThemeJson };

export interface CompileOptions {
  /** The palette's path. Errors and the theme's `$comment` name it, and `extends` is relative to it. */
  file?: string;
  /** Gives the text of a file that `extends` names, or `undefined` if there is none. The path has forward slashes. */
  readFile?(path: string): string | undefined;
}

export interface CompileResult {
  /** The main theme or the combinations of its axes, then the variants. `json` is the content of the theme file, as an object. */
  themes: { name: string; type: ThemeType; json: ThemeJson }[];
}

function readThemes(text: string, options: CompileOptions, caller: string): readonly Palette[] {
  if (typeof text !== 'string') {
    throw new InputError({
      message: `${caller} takes the palette's text. Pass a string, not an object or bytes.`,
    });
  }
  const file = joinPath('', options.file ?? 'theme.palette.jsonc');
  const read = (path: string): string => {
    const content = path === file ? text : options.readFile?.(path);
    // Editors do not count a byte-order mark as a column.
    if (typeof content === 'string') return content.replace(/^\ufeff/, '');
    throw new Error(
      options.readFile
        ? '"readFile" did not return a string for it. Check the path.'
        : `there is no file system here. Pass a "readFile" option to ${caller}.`,
    );
  };
  return readPalette(file, { read, resolve: joinPath }).themes;
}

/** Compiles the text of a palette into its themes. Throws an `InputError` that lists every problem in it. */
export function compilePalette(text: string, options: CompileOptions = {}): CompileResult {
  const themes = readThemes(text, options, 'compilePalette').map((palette) => ({
    name: palette.name,
    type: palette.type,
    // The copy is plain data: it has no `undefined` values, and no object without a prototype.
    json: JSON.parse(JSON.stringify(compile(palette).json)),
  }));
  return { themes };
}

/** The text of a palette's ports. `to` has names of formats, or `all`; the default is the palette's `ports`. */
export function exportPalette(
  text: string,
  options: CompileOptions & { to?: readonly string[] } = {},
): { ports: Port[] } {
  const themes = readThemes(text, options, 'exportPalette');
  const formats = chosenFormats(options.to ?? themes[0]?.ports);
  const targets = themes.map(targetOf);
  checkFileNames(targets);
  return { ports: portsOf(targets, formats) };
}

/** `themewright/core`: the compiler alone. It imports no Node module, so it also runs in a browser. */
import type { ThemeJson } from './compile/built-theme.js';
import { compile } from './compile/compile.js';
import { joinPath } from './input/join-path.js';
import { InputError } from './input/problem.js';
import { readPalette } from './palette/load.js';
import type { ThemeType } from './vscode/theme.js';

export type { Location, Problem } from './input/problem.js';
export { InputError, type ThemeJson };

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

/** Compiles the text of a palette into its themes. Throws an `InputError` that lists every problem in it. */
export function compilePalette(text: string, options: CompileOptions = {}): CompileResult {
  if (typeof text !== 'string') {
    throw new InputError({
      message: "compilePalette takes the palette's text. Pass a string, not an object or bytes.",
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
        : 'there is no file system here. Pass a "readFile" option to compilePalette.',
    );
  };
  const themes = readPalette(file, { read, resolve: joinPath }).themes.map((palette) => ({
    name: palette.name,
    type: palette.type,
    // The copy is plain data: it has no `undefined` values, and no object without a prototype.
    json: JSON.parse(JSON.stringify(compile(palette).json)),
  }));
  return { themes };
}

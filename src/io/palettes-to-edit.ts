import { existsSync } from 'node:fs';
import { paletteStampedOn } from '../core/compile/theme-file.js';
import { InputError } from '../core/input/problem.js';
import { findPalettes } from './palettes.js';
import { isFolder, userPath } from './paths.js';
import { textOrEmpty } from './project-files.js';
import { isPalette } from './targets.js';

/** The palette that the user named for an edit, or the palettes in the folder that they named. */
export function palettesToEdit(given = '.'): [string, ...string[]] {
  const path = userPath(given);
  if (isFolder(path)) {
    const [first, ...others] = findPalettes(path);
    if (first !== undefined) return [first, ...others];
    const message = `there is no palette in ${path === '.' ? 'this folder' : path}. Name one, or run \`themewright import\` on a theme to get one.`;
    throw new InputError({ message });
  }
  const palette = paletteStampedOn(textOrEmpty(path));
  if (palette !== undefined)
    throw new InputError({
      location: { file: path },
      message: `this theme is built from ${palette}. Name that palette.`,
    });
  if (!existsSync(path) || isPalette(path) || /\.jsonc?$/i.test(path)) return [path];
  const message = 'this is not a palette. Run `themewright import` on it to get one.';
  throw new InputError({ location: { file: path }, message });
}

export function refuseSeveral(files: readonly string[]): void {
  if (files.length > 1) throw new InputError({ message: `there are several palettes. Name one: ${files.join(', ')}.` });
}

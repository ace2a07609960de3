import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { paletteStampedOn } from '../core/compile/theme-file.js';
import { InputError } from '../core/input/problem.js';
import { findPalettes, loadPalette } from './palettes.js';
import { fileId } from './paths.js';
import { readText } from './read.js';
import { readManifestThemes } from './themes/extension.js';

/** The names of a palette's themes. `build` reports a palette that has an error. */
export function themeNamesIn(file: string): string[] {
  try {
    return loadPalette(file).themes.map(({ name }) => name);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The labels of the extension's hand-written themes. `build --adopt` would replace one with a variant of its name. */
async function handWrittenNamesIn(folder: string): Promise<string[]> {
  try {
    const entries = await readManifestThemes(folder);
    return entries.flatMap(({ file, label }) => (existsSync(file) && !paletteStampedOn(readText(file)) ? label : []));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The names of the other themes in a palette's folder, which a new theme of that palette may not take. */
export async function themeNamesBeside(palette: string): Promise<string[]> {
  const folder = dirname(palette);
  const others = findPalettes(folder).filter((each) => fileId(each) !== fileId(palette));
  return [...others.flatMap(themeNamesIn), ...(await handWrittenNamesIn(folder))];
}

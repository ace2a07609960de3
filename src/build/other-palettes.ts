import { type Dirent, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { themeFileName } from '../core/compile/theme-file.js';
import { InputError } from '../core/input/problem.js';
import { isPaletteName, loadPalette, paletteFiles } from '../io/palettes.js';
import { displayPath, isFolder, isInside } from '../io/paths.js';

/** The palettes of a project that are not part of this build. A stamp gives only a file name, so it cannot find them. */
export interface OtherPalettes {
  /** Whether one of them builds a theme file of this name. True too where that cannot be ruled out. */
  mayBuild(themeFile: string, stamp: string | undefined): boolean;
  /** Whether one of them has this file name. True too where that cannot be ruled out. */
  mayInclude(stamp: string): boolean;
}

const MOST_FOLDERS = 5000;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // No build can read a palette from here either.
    return [];
  }
}

/** The files below `root`, or `undefined` if there are too many folders to search. */
function filesBelow(root: string): string[] | undefined {
  const folders = [root];
  const files: string[] = [];
  for (const folder of folders) {
    if (folders.length > MOST_FOLDERS) return undefined;
    for (const entry of entriesOf(folder)) {
      if (entry.name === 'node_modules' || entry.name === '.git') continue;
      const path = join(folder, entry.name);
      (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path)) ? folders : files).push(path);
    }
  }
  return files;
}

function commonFolder(folder: string, files: readonly string[]): string {
  const holdsAll = files.every((file) => isInside(folder, file));
  return holdsAll || folder === dirname(folder) ? folder : commonFolder(dirname(folder), files);
}

/** `undefined` for a palette with an error. */
function themeFilesOf(palette: string): string[] | undefined {
  try {
    return loadPalette(palette).themes.map(({ name }) => themeFileName(name));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Searches the folder that holds both the extension and the palettes in `building`, but only when first asked. */
export function otherPalettes(extension: string, building: readonly string[]): OtherPalettes {
  let search: { files: string[] | undefined } | undefined;
  const find = (isWanted: (name: string) => boolean): string[] | undefined => {
    search ??= { files: filesBelow(commonFolder(resolve(extension), building)) };
    const found = search.files?.filter((file) => isWanted(basename(file))).map(displayPath);
    return found?.filter((file) => !building.includes(file));
  };
  return {
    mayBuild(themeFile, stamp) {
      const palettes = find((name) => name === stamp || isPaletteName(name));
      if (!palettes) return true;
      // A base with no name does not load by itself, but it is not broken.
      const isBase = (palette: string): boolean =>
        [...building, ...palettes].some((each) => paletteFiles(each).includes(palette, 1));
      return palettes.some(
        (palette) =>
          themeFilesOf(palette)?.includes(basename(themeFile)) ??
          ((stamp === undefined || stamp === basename(palette)) && !isBase(palette)),
      );
    },
    mayInclude: (stamp) => find((name) => name === stamp)?.length !== 0,
  };
}

import { basename } from 'node:path';
import { themeFileName } from '../core/compile/theme-file.js';
import { InputError } from '../core/input/problem.js';
import { type FoundFiles, filesBelow } from '../io/files-below.js';
import { isPaletteName, loadPalette, paletteFiles } from '../io/palettes.js';
import { commonFolder, displayPath } from '../io/paths.js';

/** The palettes of a project that are not part of this build. A stamp gives only a file name, so it cannot find them. */
export interface OtherPalettes {
  /** Whether one of them builds a theme file of this name. True too where that cannot be ruled out. */
  mayBuild(themeFile: string, stamp: string | undefined): boolean;
  /** Whether one of them has this file name. True too where that cannot be ruled out. */
  mayInclude(stamp: string): boolean;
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
  let search: FoundFiles | undefined;
  const find = (isWanted: (name: string) => boolean): string[] | undefined => {
    search ??= filesBelow([commonFolder(extension, building)]);
    if (!search.isComplete) return undefined;
    const found = search.files.filter((file) => isWanted(basename(file))).map(displayPath);
    return found.filter((file) => !building.includes(file));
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

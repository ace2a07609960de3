import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { type Target, targetOf } from '../core/compile/target.js';
import { paletteStampedOn, THEME_FILE_SUFFIX } from '../core/compile/theme-file.js';
import { fieldsOf, textOf } from '../core/input/fields.js';
import { InputError } from '../core/input/problem.js';
import { findPalettes, loadPalette } from '../io/palettes.js';
import { pathWithin, userPath } from '../io/paths.js';
import { readText } from '../io/read.js';
import { loadEntry, readManifestThemes } from '../io/themes/extension.js';
import { DISK } from '../io/themes/theme-files.js';
import { ExtensionFiles, MANIFEST } from './extension-files.js';

/** An extension with its themes. */
export interface ThemeProject {
  files: ExtensionFiles;
  /** The main theme first. */
  themes: readonly [Target, ...Target[]];
  /** Like `buildFolder`, these are paths from the extension's folder. */
  palettes: readonly string[];
  /** Where the palettes' themes are built. */
  buildFolder: string;
  /** Whether the manifest still lists a hand-written theme that a palette is to replace. */
  awaitsAdoption?: boolean;
}

export const DEFAULT_BUILD_FOLDER = 'themes';

/** A text of the manifest, unless it is a `%placeholder%` for a translation. */
export const plainTextOf = (field: unknown): string | undefined => textOf(field)?.match(/^(?!%.+%$).+/s)?.[0];

/** The name that users see. */
export const titleOf = ({ files, themes }: ThemeProject): string =>
  plainTextOf(files.manifest.displayName) ?? themes[0].theme.name;

/** The themes of the palettes in `dir`, built or not, and then the other themes that its manifest lists. */
export async function openProject(dir: string): Promise<ThemeProject> {
  const folder = userPath(dir);
  const files = new ExtensionFiles(folder);
  if (!files.has(MANIFEST)) {
    const message = "there is no package.json here. Name an extension's folder, or make one with `themewright init`.";
    throw new InputError({ location: { file: folder }, message });
  }
  const palettes = findPalettes(folder);
  const built: Target[] = palettes.flatMap((file) => loadPalette(file).themes.map(targetOf));
  const isListYetToCome = built.length > 0 && fieldsOf(files.manifest.contributes).themes === undefined;
  const entries = (isListYetToCome ? [] : await readManifestThemes(folder)).map((entry) => ({
    entry,
    hasPalette: built.some(({ theme }) => theme.name === entry.label),
    isBuilt: existsSync(entry.file)
      ? palettes.some((file) => basename(file) === paletteStampedOn(readText(entry.file)))
      : built.length > 0 && entry.file.endsWith(THEME_FILE_SUFFIX),
  }));
  const others = entries.filter(({ hasPalette, isBuilt }) => !hasPalette && !isBuilt);
  const loaded = await Promise.all(others.map(async ({ entry }) => ({ theme: await loadEntry(entry, DISK) })));
  const [main, ...rest] = [...built, ...loaded];
  if (!main) {
    const message = 'no entry of "contributes.themes" names a file. Give each a "path".';
    throw new InputError({ location: { file: files.fileOf(MANIFEST) }, message });
  }
  const builtFile = entries.find(({ isBuilt }) => isBuilt)?.entry.file;
  return {
    files,
    themes: [main, ...rest],
    palettes: palettes.map((file) => pathWithin(folder, file)),
    buildFolder: builtFile ? pathWithin(folder, dirname(builtFile)) || '.' : DEFAULT_BUILD_FOLDER,
    awaitsAdoption: entries.some(({ hasPalette, isBuilt }) => hasPalette && !isBuilt),
  };
}

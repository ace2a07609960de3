import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Target, targetOf } from '../core/compile/target.js';
import { paletteStampedOn, THEME_FILE_SUFFIX, themeFileName } from '../core/compile/theme-file.js';
import { fieldsOf } from '../core/input/fields.js';
import { parseJsonc } from '../core/input/jsonc.js';
import { InputError, type Problem } from '../core/input/problem.js';
import { didYouMean } from '../core/text/suggest.js';
import type { Theme } from '../core/vscode/theme.js';
import { forgetInput } from './inputs.js';
import { findPalettes, isPaletteName, loadPalette } from './palettes.js';
import { isFolder, nearestManifest, userPath } from './paths.js';
import { readText } from './read.js';
import { loadEntry, loadExtension, readManifestThemes } from './themes/extension.js';
import { loadTheme } from './themes/load-theme.js';
import type { ManifestTheme } from './themes/manifest.js';
import { DISK } from './themes/theme-files.js';

export interface LoadedTargets {
  targets: Target[];
  /** Why the others could not be read. */
  problems: Problem[];
}

function listsThemes(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  const text = existsSync(manifest) ? readText(manifest) : '';
  // Any letter case matches, so that the manifest's reader can report the typo.
  const start = text.search(/"contributes"/i);
  return start >= 0 && /"themes"/i.test(text.slice(start));
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A file of any name is a palette if `build` takes it, or if it has an error and only a palette's top-level keys. */
export function isPalette(file: string): boolean {
  if (isPaletteName(file)) return true;
  const text = readText(file);
  // This spares nearly every theme a second parse.
  if (!/"(ui|tokens|extends)"\s*:/.test(text)) return false;
  if (succeeds(() => loadPalette(file))) return true;
  if (!succeeds(() => parseJsonc(text, file))) return false;
  const fields = fieldsOf(parseJsonc(text, file).value);
  const hasAny = (keys: readonly string[]): boolean => keys.some((key) => key in fields);
  const hasThemeColors = Object.keys(fieldsOf(fields.colors)).some((key) => key.startsWith('editor.'));
  return hasAny(['ui', 'tokens', 'extends']) && !hasAny(['tokenColors', 'include', 'settings']) && !hasThemeColors;
}

/** A theme file takes its type and name from the manifest that lists it, as it does in VS Code. */
async function loadThemeFile(file: string): Promise<Theme> {
  const manifest = nearestManifest(dirname(file));
  const listed =
    manifest && listsThemes(dirname(manifest)) ? await readManifestThemes(dirname(manifest)).catch(() => []) : [];
  const entry = listed.find((each) => each.file === file);
  if (manifest && !entry) forgetInput(manifest);
  return loadTheme(file, { type: entry?.type, name: entry?.label });
}

async function loadPath(path: string): Promise<LoadedTargets> {
  if (basename(path) === 'package.json') return loadPath(dirname(path));
  if (isFolder(path) && !listsThemes(path)) {
    const palettes = findPalettes(path);
    if (palettes.length > 0) return loadTargets(palettes);
    const where = path === '.' ? 'this folder' : path;
    const suggestion = 'Name a palette, a theme file or a .vsix, or run `themewright init` to start a theme.';
    throw new InputError({ message: `${where} has no *.palette.jsonc and no extension with themes. ${suggestion}` });
  }
  if (isFolder(path) || /\.vsix$/i.test(path)) {
    const { themes, problems } = await loadExtension(path);
    return { targets: themes.map((theme) => ({ theme })), problems };
  }
  try {
    const targets = isPalette(path) ? loadPalette(path).themes.map(targetOf) : [{ theme: await loadThemeFile(path) }];
    return { targets, problems: [] };
  } catch (error) {
    const scheme = error instanceof InputError && (await (await import('./schemes/find.js')).schemeProblem(path));
    throw scheme ? new InputError(scheme) : error;
  }
}

async function loadEach(loaders: readonly (() => Promise<LoadedTargets>)[]): Promise<LoadedTargets> {
  const all: LoadedTargets = { targets: [], problems: [] };
  for (const load of loaders) {
    try {
      const { targets, problems } = await load();
      all.targets.push(...targets);
      all.problems.push(...problems);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      all.problems.push(...error.problems);
    }
  }
  return all;
}

const loadPaths = (paths: readonly string[]): Promise<LoadedTargets> =>
  loadEach(paths.map((path) => () => loadPath(path)));

/** The themes that the manifest here lists, and that are not the build of one of `built`. */
async function loadUnbuilt(built: LoadedTargets): Promise<LoadedTargets> {
  const builtNames = new Set(built.targets.map(({ theme }) => themeFileName(theme.name)));
  const isOfPalettes = ({ file }: ManifestTheme): boolean => {
    // A palette with an error has no known themes, but it is reported.
    const mayBeBuilt = builtNames.has(basename(file)) || built.problems.length > 0;
    if (!existsSync(file)) return mayBeBuilt || file.endsWith(THEME_FILE_SUFFIX);
    return mayBeBuilt && succeeds(() => readText(file)) && paletteStampedOn(readText(file)) !== undefined;
  };
  const listed = listsThemes('.') ? await readManifestThemes('.').catch(() => []) : [];
  const unbuilt = listed.filter((entry) => !isOfPalettes(entry));
  return loadEach(
    unbuilt.map((entry) => async () => ({ targets: [{ theme: await loadEntry(entry, DISK) }], problems: [] })),
  );
}

/**
 * Loads what it can: one unreadable target does not stop the rest. With no path, it loads every palette in the working
 * folder, and the themes of the extension there that no palette builds.
 */
export async function loadTargets(paths: readonly string[]): Promise<LoadedTargets> {
  if (paths.length > 0) return loadPaths([...new Set(paths.map(userPath))]);
  const palettes = findPalettes();
  if (palettes.length === 0) return loadPaths(['.']);
  const built = await loadPaths(palettes);
  return loadEach([async () => built, () => loadUnbuilt(built)]);
}

/** The targets with this theme name, in any letter case; all of them if no name is given. */
export function selectByName(targets: readonly Target[], name: string | undefined): Target[] {
  const chosen = targets.filter(({ theme }) => name === undefined || theme.name.toLowerCase() === name.toLowerCase());
  if (name === undefined || chosen.length > 0) return chosen;
  const names = targets.map(({ theme }) => theme.name);
  throw new InputError({
    message: `there is no theme "${name}". ${didYouMean(name, names, `The themes are: ${names.join(', ')}.`)}`,
  });
}

/** One theme of a target: the one with this name, else the first. */
export async function loadOneTarget(path: string, name?: string): Promise<Target> {
  const { targets, problems } = await loadTargets([path]);
  const [target] = problems.length > 0 && targets.length === 0 ? [] : selectByName(targets, name);
  if (!target) throw new InputError(problems);
  return target;
}

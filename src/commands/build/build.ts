import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../../core/compile/compile.js';
import { formatTheme, paletteStampedOn, slugOf, THEME_FILE_SUFFIX } from '../../core/compile/theme-file.js';
import { formatLocation, InputError, type Problem } from '../../core/input/problem.js';
import type { Palette } from '../../core/palette/palette.js';
import type { ThemeType } from '../../core/vscode/theme.js';
import { decode } from '../../io/encoding.js';
import { findPalettes, loadPalette } from '../../io/palettes.js';
import { displayPath, isFolder, userPath } from '../../io/paths.js';
import { readText } from '../../io/read.js';
import { refuseForeignFile, writeAtomic } from '../../io/write.js';
import { planManifest } from './manifest-sync.js';

export interface BuildOptions {
  /** The folder for the theme files. The default is `themes`. */
  out?: string;
  /** Write nothing, and report what would change as `stale`. */
  check?: boolean;
}

export type FileStatus = 'written' | 'unchanged' | 'stale';

export interface BuildResult {
  themes: { name: string; type: ThemeType; file: string; palette: string; status: FileStatus }[];
  /** The extension's package.json, where the output folder lies in an extension. */
  manifest?: { file: string; status: FileStatus; dropped: string[] };
}

/** The palettes that arguments name: a folder stands for those in it, and no argument for the working folder. */
export function palettesNamedBy(paths: readonly string[]): string[] {
  const files = (paths.length > 0 ? paths.map(userPath) : ['.']).flatMap((path) => {
    if (!isFolder(path)) return [path];
    const found = findPalettes(path);
    if (found.length > 0) return found;
    const where = path === '.' ? 'this folder' : path;
    throw new InputError({
      message: `there is no *.palette.jsonc in ${where}. Name a palette, or run \`themewright init\` to start one.`,
    });
  });
  return [...new Set(files)];
}

function loadAll(files: readonly string[], problems: Problem[]): Palette[] {
  return files.flatMap((file) => {
    try {
      return loadPalette(file).themes;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
      return [];
    }
  });
}

function assignFiles(palettes: readonly Palette[], out: string, problems: Problem[]): Map<string, Palette> {
  const byFile = new Map<string, Palette>();
  for (const palette of palettes) {
    const { name, location } = palette;
    const file = displayPath(join(out, slugOf(name) + THEME_FILE_SUFFIX));
    const rival = byFile.get(file);
    if (!slugOf(name)) {
      problems.push({ location, message: `the name "${name}" gives no file name. Put a letter or a digit in it.` });
    } else if (rival) {
      const other = `"${rival.name}" (${rival.file === palette.file ? formatLocation(rival.location) : rival.file})`;
      const own = location.file === palette.file ? location : { file: palette.file };
      problems.push({ location: own, message: `"${name}" and ${other} would both be written to ${file}. Rename one.` });
    } else {
      byFile.set(file, palette);
    }
  }
  return byFile;
}

/** Git may have changed the line ends on checkout, which makes no theme stale. */
function holds(file: string, content: string): boolean {
  return existsSync(file) && readText(file).replaceAll('\r\n', '\n') === content;
}

/** Builds each palette's themes. Nothing is written unless every palette is right and every file is ours to replace. */
export async function build(
  palettes: readonly string[] = [],
  { out = 'themes', check = false }: BuildOptions = {},
): Promise<BuildResult> {
  const folder = userPath(out);
  const problems: Problem[] = [];
  const byFile = assignFiles(loadAll(palettesNamedBy(palettes), problems), folder, problems);
  if (problems.length > 0) throw new InputError(problems);

  const changed: FileStatus = check ? 'stale' : 'written';
  const writes = new Map<string, string | Uint8Array>();
  const themes = [...byFile].map(([file, palette]): BuildResult['themes'][number] => {
    const content = formatTheme(compile(palette).json);
    if (!holds(file, content)) writes.set(file, content);
    return {
      name: palette.name,
      type: palette.type,
      file,
      palette: palette.file,
      status: writes.has(file) ? changed : 'unchanged',
    };
  });
  const manifest = planManifest(themes, folder);
  if (!check) {
    for (const file of writes.keys())
      refuseForeignFile(file, (bytes) => paletteStampedOn(decode(bytes).text) !== undefined);
    if (manifest?.content) writes.set(manifest.file, manifest.content);
    for (const [file, content] of writes) writeAtomic(file, content);
  }
  return {
    themes,
    manifest: manifest && {
      file: manifest.file,
      status: manifest.content ? changed : 'unchanged',
      dropped: manifest.dropped,
    },
  };
}

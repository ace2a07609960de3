import { join } from 'node:path';
import type { Problem } from '../../core/input/problem.js';
import { displayPath, isFolder, userPath } from '../../io/paths.js';
import { selectFiles } from './files.js';
import { type PackageManifest, readPackageManifest } from './manifest.js';
import { manifestWarnings } from './manifest-warnings.js';
import { filesOfThemes, refuseBrokenThemes, refuseMissingFiles } from './required-files.js';
import { findStaleThemes } from './stale.js';
import { writeVsix } from './vsix-archive.js';
import { readContents } from './vsix-contents.js';

export interface PackageOptions {
  /** A file, or a folder to write into. The default is `<name>-<version>.vsix` in the extension's folder. */
  output?: string;
}

export type PackageResult =
  | {
      status: 'written';
      file: string;
      bytes: number;
      /** What was packed, relative to the extension's folder. */
      files: readonly string[];
      warnings: readonly Problem[];
    }
  /** A palette has changed since it was built, so nothing was written. */
  | { status: 'stale'; problems: readonly Problem[] };

function outputFile(folder: string, { name, version }: PackageManifest, output: string | undefined): string {
  const path = output ? userPath(output) : folder;
  const namesFolder = isFolder(path) || /[\\/]$/.test(output ?? '');
  return namesFolder ? displayPath(join(path, `${name}-${version}.vsix`)) : path;
}

/** Packs an extension's folder as a `.vsix`, the same bytes each time. Throws an `InputError` for a broken one. */
export async function packageExtension(dir = '.', options: PackageOptions = {}): Promise<PackageResult> {
  const folder = userPath(dir);
  const manifest = readPackageManifest(folder);

  const stale = await findStaleThemes(folder, manifest);
  // An extension that was never built looks broken too, but it only needs a build.
  if (stale.every(({ isBuilt }) => isBuilt)) await refuseBrokenThemes(folder);
  if (stale.length > 0) return { status: 'stale', problems: stale.map(({ problem }) => problem) };

  const file = outputFile(folder, manifest, options.output);
  const selection = await selectFiles(folder, manifest, file);
  const themeFiles = await filesOfThemes(folder);
  refuseMissingFiles(manifest, themeFiles, selection);

  const themePaths = themeFiles.map(({ path }) => path);
  const contents = readContents(folder, manifest, selection.packed, themePaths);
  const linkWarnings = selection.skippedLinks.map((path) => ({
    location: { file: displayPath(join(folder, path)) },
    message:
      'this symbolic link is not packed: its target is missing, outside the extension or never packed. Replace it with a copy.',
  }));
  const bytes = await writeVsix(file, manifest, contents);
  const warnings = [...linkWarnings, ...contents.warnings, ...manifestWarnings(manifest, contents.assets)];
  return { status: 'written', file, bytes, files: selection.packed, warnings };
}

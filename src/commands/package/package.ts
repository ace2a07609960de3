import { join } from 'node:path';
import type { Problem } from '../../core/input/problem.js';
import { displayPath, isFolder, userPath } from '../../io/paths.js';
import { selectFiles } from './files.js';
import { type PackageManifest, readPackageManifest } from './manifest.js';
import { refuseBrokenThemes, refuseGaps, themeNeeds } from './needs.js';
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
  const isPlace = isFolder(path) || /[\\/]$/.test(output ?? '');
  return isPlace ? displayPath(join(path, `${name}-${version}.vsix`)) : path;
}

/** Packs an extension's folder as a `.vsix`, the same bytes each time. Throws an `InputError` for a broken one. */
export async function packageExtension(dir = '.', options: PackageOptions = {}): Promise<PackageResult> {
  const folder = userPath(dir);
  const manifest = readPackageManifest(folder);

  const stale = await findStaleThemes(folder, manifest);
  // An extension that was never built looks broken too, but building is its cure.
  if (stale.every(({ isBuilt }) => isBuilt)) await refuseBrokenThemes(folder);
  if (stale.length > 0) return { status: 'stale', problems: stale.map(({ problem }) => problem) };

  const file = outputFile(folder, manifest, options.output);
  const selection = await selectFiles(folder, manifest, file);
  const needs = await themeNeeds(folder);
  refuseGaps(manifest, needs, selection);

  const themePaths = needs.map(({ path }) => path);
  const contents = readContents(folder, manifest, selection.packed, themePaths);
  const linkWarnings = selection.strayLinks.map((path) => ({
    location: { file: displayPath(join(folder, path)) },
    message: 'this link is not packed, as it leads to nothing that belongs to the extension. Put a copy in its place.',
  }));
  const bytes = await writeVsix(file, manifest, contents);
  return { status: 'written', file, bytes, files: selection.packed, warnings: [...linkWarnings, ...contents.warnings] };
}

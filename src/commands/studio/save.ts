import { basename, dirname } from 'node:path';
import { type BuildResult, build } from '../../build/build.js';
import { themeFileName } from '../../core/compile/theme-file.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { UnseenEdit } from '../../edit/commit.js';
import { isPaletteName, loadPalette, paletteFiles } from '../../io/palettes.js';
import { nearestManifest } from '../../io/paths.js';
import { findRelatives } from '../../io/relatives.js';
import { readManifestThemes } from '../../io/themes/extension.js';
import type { Actions } from '../../web/studio/protocol.js';
import { type Project, readEdited, withTexts } from './project.js';

export interface Saved {
  files: string[];
  builds: BuildResult[];
  /** Why a palette's themes could not be rebuilt. */
  problems: Problem[];
  /** The themes of other palettes that use a saved file. */
  alsoChanged: string[];
}

/** Where the palette's extension lists its themes, which is where an F5 window looks. Otherwise the default of `build`. */
async function themesFolderOf(file: string, names: readonly string[]): Promise<string | undefined> {
  const manifest = nearestManifest(dirname(file));
  const listed = manifest ? await readManifestThemes(dirname(manifest)).catch(() => []) : [];
  const own = listed.find((entry) => names.some((name) => themeFileName(name) === basename(entry.file)));
  return own && dirname(own.file);
}

/** Writes the files that the page has changed, and rebuilds this palette and its neighbours that use them. */
export async function save(
  project: Project,
  { files: texts, seen }: Actions['save']['request'],
  out: string | undefined,
): Promise<Saved> {
  const files = withTexts(project, texts);
  for (const { file } of project.data.files) {
    if (seen.find((each) => each.file === file)?.text === files.originalOf(file)) continue;
    const message =
      'this file has an edit that the page has not seen, so nothing was saved. Save again once the page shows it.';
    throw new UnseenEdit({ location: { file }, message });
  }
  readEdited(project, files);
  const changed = files.changedFiles();
  files.commit();

  const related = changed.length > 0 ? (await findRelatives(changed)).files.map(({ file }) => file) : [];
  const sharing = related.filter(
    (each) =>
      files.nameOf(each) !== files.nameOf(project.file) &&
      paletteFiles(each).some((file) => changed.includes(files.nameOf(file))),
  );
  const ownFolder = await themesFolderOf(
    project.file,
    project.data.themes.map(({ name }) => name),
  );
  const saved: Saved = { files: changed, builds: [], problems: [], alsoChanged: [] };
  for (const palette of [project.file, ...sharing]) {
    try {
      const names = loadPalette(palette).themes.map(({ name }) => name);
      if (palette !== project.file) saved.alsoChanged.push(...names);
      const listedIn = await themesFolderOf(palette, names);
      // `build` takes the palettes of one folder together. Any other palette is built only where a manifest lists it.
      if (palette === project.file || (isPaletteName(palette) && dirname(palette) === dirname(project.file)))
        saved.builds.push(await build([palette], { out: out ?? listedIn ?? ownFolder }));
      else if (listedIn !== undefined) saved.builds.push(await build([palette], { out: listedIn }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      saved.problems.push(...error.problems);
    }
  }
  return saved;
}

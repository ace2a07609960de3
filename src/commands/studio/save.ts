import { basename, dirname } from 'node:path';
import { type BuildResult, build } from '../../build/build.js';
import { themeFileName } from '../../core/compile/theme-file.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { unique } from '../../core/lists.js';
import { refuseUnwritable, UnseenEdit } from '../../edit/edited-files.js';
import { findPalettes, paletteFiles } from '../../io/palettes.js';
import { nearestManifest } from '../../io/paths.js';
import { readText } from '../../io/read.js';
import { readManifestThemes } from '../../io/themes/extension.js';
import type { Actions } from '../../web/studio/protocol.js';
import { type Project, readEdited, withTexts } from './project.js';

export interface Saved {
  files: string[];
  builds: BuildResult[];
  /** Why a palette's themes could not be rebuilt. */
  problems: Problem[];
}

/** Where the palette's extension lists its themes, which is where an F5 window looks. Otherwise the default of `build`. */
async function themesFolderOf({ file, data }: Project): Promise<string | undefined> {
  const manifest = nearestManifest(dirname(file));
  const listed = manifest ? await readManifestThemes(dirname(manifest)).catch(() => []) : [];
  const own = listed.find((entry) => data.themes.some(({ name }) => themeFileName(name) === basename(entry.file)));
  return own && dirname(own.file);
}

/** Writes the files that the page has changed, and rebuilds this palette and its neighbours that use them. */
export async function save(
  project: Project,
  { files: texts, seen }: Actions['save']['request'],
  out: string | undefined,
): Promise<Saved> {
  // Nothing is awaited between this comparison and the write.
  for (const { file } of project.data.files) {
    if (seen.find((each) => each.file === file)?.text === readText(file)) continue;
    const message =
      'this file has an edit that the page has not seen, so nothing was saved. Save again once the page shows it.';
    throw new UnseenEdit({ location: { file }, message });
  }
  const files = withTexts(project, texts);
  readEdited(project, files);
  const changed = files.changedFiles();
  changed.forEach(refuseUnwritable);
  files.write();

  const sharing = findPalettes(dirname(project.file)).filter((each) =>
    paletteFiles(each).some((file) => changed.includes(file)),
  );
  const folder = out ?? (await themesFolderOf(project));
  const saved: Saved = { files: changed, builds: [], problems: [] };
  for (const palette of unique([project.file, ...sharing])) {
    try {
      saved.builds.push(await build([palette], { out: folder }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      saved.problems.push(...error.problems);
    }
  }
  return saved;
}

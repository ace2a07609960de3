import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type BuildResult, build } from '../../build/build.js';
import { THEME_FILE_SUFFIX } from '../../core/compile/theme-file.js';
import { fieldsOf, textOf } from '../../core/input/fields.js';
import type { Problem } from '../../core/input/problem.js';
import { findPalettes } from '../../io/palettes.js';
import { pathFrom, pathWithin } from '../../io/paths.js';
import type { PackageManifest } from './manifest.js';

/** Something that `themewright build` would change. */
export interface Staleness {
  problem: Problem;
  /** False if the theme's file, or its entry in the manifest, is not there at all. */
  isBuilt: boolean;
}

const DEFAULT_OUT = 'themes';

/** The files in `contributes.themes` that `build` could have written. */
function listedFiles({ fields, document }: PackageManifest): string[] {
  const { themes } = fieldsOf(fields.contributes);
  return (Array.isArray(themes) ? themes : [])
    .flatMap((entry) => textOf(fieldsOf(entry).path) ?? [])
    .filter((path) => path.endsWith(THEME_FILE_SUFFIX))
    .map((path) => pathFrom(document.file, path));
}

function suggestion(folder: string, file: string): string {
  const out = pathWithin(folder, dirname(file)) || '.';
  const flag = out === DEFAULT_OUT ? '' : ` --out ${/^\.$|^\w[\w./-]*$/.test(out) ? out : 'FOLDER'}`;
  return `Run \`themewright build${flag}\`${folder === '.' ? '' : ` in ${folder}`}.`;
}

/** Compares the palettes in `folder` with their themes, in the folders that the manifest names. */
export async function findStaleThemes(folder: string, manifest: PackageManifest): Promise<Staleness[]> {
  const palettes = findPalettes(folder);
  if (palettes.length === 0) return [];
  const listed = listedFiles(manifest);
  const outs = listed.length > 0 ? new Set(listed.map((file) => dirname(file))) : [join(folder, DEFAULT_OUT)];
  const results: BuildResult[] = [];
  for (const out of outs) results.push(await build(palettes, { out, check: true }));

  const candidates = results.flatMap(({ themes }) => themes);
  const stale = (results[0]?.themes ?? []).flatMap(({ name, palette, file: wanted }): Staleness[] => {
    const theme = candidates.find(({ file }) => basename(file) === basename(wanted) && listed.includes(file));
    const found = (
      cause: string,
      isBuilt: boolean,
      advice = suggestion(folder, theme?.file ?? wanted),
    ): Staleness[] => {
      const message = `"${name}" ${cause}. ${advice}`;
      return [{ problem: { location: { file: palette }, message }, isBuilt }];
    };
    if (!theme) {
      // `build` leaves an entry with this label alone, so a build is not enough.
      const note = results[0]?.manifest?.notes.find((each) => each.theme === name);
      const advice = note && `${note.message} ${suggestion(folder, wanted)}`;
      return found('is not in "contributes.themes"', false, advice);
    }
    if (!existsSync(theme.file)) return found('is not built', false);
    return theme.status === 'stale' ? found(`differs from ${theme.file}`, true) : [];
  });
  if (stale.length > 0) return stale;

  // What is left is an entry with an old label or type, or one for a removed variant.
  const whole = results.find(({ themes }) => themes.every(({ file }) => listed.includes(file)));
  const [first] = whole?.themes ?? [];
  if (!first || whole?.manifest?.status !== 'stale') return [];
  const location = manifest.document.locate(['contributes', 'themes'], 'key');
  const message = `"contributes.themes" does not match the palettes. ${suggestion(folder, first.file)}`;
  return [{ problem: { location, message }, isBuilt: true }];
}

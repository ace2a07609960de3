import type { JsonPath } from '../../core/input/document.js';
import { fieldsOf, textOf } from '../../core/input/fields.js';
import { InputError, type Location, type Problem } from '../../core/input/problem.js';
import { pathWithin } from '../../io/paths.js';
import { readText } from '../../io/read.js';
import { loadExtension, readManifestThemes } from '../../io/themes/extension.js';
import { loadTheme } from '../../io/themes/load-theme.js';
import type { FileSelection } from './files.js';
import type { PackageManifest } from './manifest.js';
import { manifestPath } from './vsix-contents.js';

/** A file that the extension needs, and the line of the manifest that leads to it. */
export interface RequiredFile {
  path: string;
  location: Location;
}

/** Throws for a theme that does not load, and for any fault that the extension's users would see. */
export async function refuseBrokenThemes(folder: string): Promise<void> {
  const { themes, problems } = await loadExtension(folder);
  const faults = themes
    .flatMap(({ notes }) => notes.filter(({ breaks }) => breaks))
    .map(({ location, message, fix }) => ({ location, message: fix ? `${message} ${fix}` : message }));
  // Themes that include the same file report the same faults.
  const distinct = new Map([...problems, ...faults].map((problem) => [JSON.stringify(problem), problem]));
  if (distinct.size > 0) throw new InputError([...distinct.values()]);
}

/** Each theme's own file, and every file that loading it reads. */
export async function filesOfThemes(folder: string): Promise<RequiredFile[]> {
  const needs: RequiredFile[] = [];
  for (const theme of await readManifestThemes(folder)) {
    const read = (file: string): string => {
      needs.push({ path: pathWithin(folder, file), location: theme.path.location });
      return readText(file);
    };
    await loadTheme(theme.file, { read });
  }
  return needs;
}

/** The icon, the code, and the files of other contributions, such as icon themes and grammars. */
function filesOfManifest({ fields, document }: PackageManifest, packed: ReadonlySet<string>): RequiredFile[] {
  const need = (value: unknown, at: JsonPath, suffixes: readonly string[] = []): RequiredFile[] => {
    const written = textOf(value);
    if (written === undefined) return [];
    const path = manifestPath(written);
    return suffixes.some((suffix) => packed.has(path + suffix)) ? [] : [{ path, location: document.locate(at) }];
  };
  const contributed = Object.entries(fieldsOf(fields.contributes)).flatMap(([point, entries]) =>
    Array.isArray(entries) && point !== 'themes'
      ? entries.flatMap((entry, index) => need(fieldsOf(entry).path, ['contributes', point, index, 'path']))
      : [],
  );
  const code = ['main', 'browser'].flatMap((key) => need(fields[key], [key], ['.js', '/index.js']));
  return [...need(fields.icon, ['icon']), ...code, ...contributed];
}

/** Throws if the package would lack a file that it needs. */
export function refuseMissingFiles(
  manifest: PackageManifest,
  themes: readonly RequiredFile[],
  selection: FileSelection,
): void {
  const packed = new Set(selection.packed);
  const needs = new Map([...themes, ...filesOfManifest(manifest, packed)].map((need) => [need.path, need]));
  const problems: Problem[] = [...needs.values()]
    .filter(({ path }) => !packed.has(path))
    .map(({ path, location }) => ({ location, message: `this needs ${path}, but ${selection.whyLeftOut(path)}.` }));
  if (/\.svg$/i.test(textOf(manifest.fields.icon) ?? '')) {
    const message = 'the Marketplace accepts no SVG icon. Use a PNG of at least 128 by 128 pixels.';
    problems.push({ location: manifest.document.locate(['icon']), message });
  }
  if (problems.length > 0) throw new InputError(problems);
}

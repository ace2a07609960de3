import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { textsOf } from '../../core/input/fields.js';
import { InputError } from '../../core/input/problem.js';
import { STAGED_NAME } from '../../edit/staged-file.js';
import { fileError } from '../../io/file-error.js';
import { displayPath, isInside, pathWithin } from '../../io/paths.js';
import { readText } from '../../io/read.js';
import { packedBy, patternsIn, patternsOfList } from '../../io/themes/vscodeignore.js';
import { workingFileTest } from '../../io/working-files.js';
import type { PackageManifest } from './manifest.js';

/** Paths are relative to the extension's folder, with forward slashes. */
export interface FileSelection {
  packed: readonly string[];
  /** Symbolic links whose target is missing, outside the folder or never packed. */
  skippedLinks: readonly string[];
  /** Why a path is not packed, and what to do. */
  whyLeftOut(path: string): string;
}

/** No pattern can include these. They hold secrets or history, or would make one package depend on the last. */
const NEVER_PACKED = /(^|\/)(\.git|node_modules|\.env(\.[^/]*)?|\.envrc|[^/]*\.env|[^/]*\.vsix)(\/|$)/i;

/** The lines of .vscodeignore. A `files` list is turned into the same form. */
function authorsPatterns(folder: string, { fields, document }: PackageManifest): string[] {
  const ignoreFile = displayPath(join(folder, '.vscodeignore'));
  if (!existsSync(ignoreFile)) return fields.files === undefined ? [] : patternsOfList(fields.files);
  if (textsOf(fields.files).length > 0) {
    const message = 'both "files" and .vscodeignore say what to pack. Keep one of them.';
    throw new InputError({ location: document.locate(['files'], 'key'), message });
  }
  return patternsIn(readText(ignoreFile));
}

function safeTarget(root: string, link: string): string | undefined {
  try {
    const target = realpathSync(link);
    return isInside(root, target) && !NEVER_PACKED.test(pathWithin(root, target)) ? target : undefined;
  } catch {
    return undefined;
  }
}

function walk(root: string): { files: string[]; skippedLinks: string[] } {
  const found = { files: [] as string[], skippedLinks: [] as string[] };
  const visit = (folder: string, prefix: string, above: readonly string[]): void => {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = prefix + entry.name;
      // A backslash would be a separator on Windows, and VS Code refuses the whole package for it.
      if (NEVER_PACKED.test(path) || STAGED_NAME.test(path) || /[\\\p{Cc}]/u.test(path)) continue;
      const real = entry.isSymbolicLink() ? safeTarget(root, join(folder, entry.name)) : join(folder, entry.name);
      if (real === undefined || above.includes(real)) {
        found.skippedLinks.push(path);
        continue;
      }
      const kind = entry.isSymbolicLink() ? statSync(real) : entry;
      if (kind.isDirectory()) visit(real, `${path}/`, [...above, real]);
      else if (kind.isFile()) found.files.push(path);
    }
  };
  try {
    visit(root, '', [root]);
  } catch (error) {
    throw fileError('read', displayPath((error as NodeJS.ErrnoException).path ?? root), error);
  }
  return found;
}

/** Chooses the files as vsce does, except those that are never packed. `output` is the package itself. */
export async function selectFiles(folder: string, manifest: PackageManifest, output: string): Promise<FileSelection> {
  const isWanted = await packedBy(authorsPatterns(folder, manifest), workingFileTest(folder));
  const { files, skippedLinks } = walk(realpathSync(folder));
  return {
    packed: files.filter((path) => isWanted(path) && resolve(folder, path) !== resolve(output)).sort(),
    skippedLinks: skippedLinks.filter((path) => isWanted(path) && isWanted(`${path}/*`)).sort(),
    whyLeftOut(path) {
      const isBehindLink = skippedLinks.some((link) => `${path}/`.startsWith(`${link}/`));
      if (isBehindLink || !isInside(folder, resolve(folder, path)))
        return "it is outside the extension's folder. Copy it in";
      if (NEVER_PACKED.test(path)) return 'such files are never packed. Copy it to another place';
      if (!files.includes(path)) return 'there is no such file. Check the path, and its letter case';
      return existsSync(join(folder, '.vscodeignore')) || manifest.fields.files === undefined
        ? `it is ignored. Add "!${path}" to .vscodeignore`
        : '"files" leaves it out. Add it there';
    },
  };
}

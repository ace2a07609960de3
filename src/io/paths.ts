import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** A path as reports show it: relative where it is near the working folder, with forward slashes. It still opens. */
export function displayPath(path: string): string {
  const absolute = resolve(path);
  const near = relative(process.cwd(), absolute) || '.';
  const isFar = isAbsolute(near) || near.startsWith(`..${sep}..`);
  return (isFar ? absolute : near).split(sep).join('/');
}

/** A path that a person typed. Backslashes separate folders on every system, unless a file really has that name. */
export function userPath(path: string): string {
  return displayPath(path.includes('\\') && !existsSync(path) ? path.replaceAll('\\', '/') : path);
}

/** A path written inside `file`, such as the value of `extends`. */
export function pathFrom(file: string, written: string): string {
  return displayPath(resolve(dirname(file), written.replaceAll('\\', '/')));
}

/** Whether `path` is `folder` or is inside it. Links are not followed. */
export function isInside(folder: string, path: string): boolean {
  const relativePath = relative(folder, path);
  return relativePath !== '..' && !relativePath.startsWith(`..${sep}`) && !isAbsolute(relativePath);
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // The code that uses the path next will report the cause.
    return false;
  }
}

function nearestEntry(folder: string, name: string): string | undefined {
  for (let at = resolve(folder); ; at = dirname(at)) {
    if (existsSync(join(at, name))) return displayPath(join(at, name));
    if (at === dirname(at)) return undefined;
  }
}

/** The nearest package.json at or above a folder. */
export const nearestManifest = (folder: string): string | undefined => nearestEntry(folder, 'package.json');

/** A path as a code host wants it: from the root of the git repository that the working folder is in, if any. */
export function pathInRepository(path: string): string {
  const git = nearestEntry('.', '.git');
  if (git === undefined || !isInside(dirname(git), path)) return path;
  return relative(dirname(git), path).split(sep).join('/');
}

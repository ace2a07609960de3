import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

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

/** Unlike `existsSync`, this also finds a broken link. */
export function isTaken(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // The write will fail and report the cause.
    return false;
  }
}

/** The same text for every name of one file: through symbolic and hard links, and in any letter case that the disk allows. */
export function fileId(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Some network drives number no files.
    return ino === 0n ? realpathSync.native(path) : `\0${dev}:${ino}`;
  } catch {
    const absolute = resolve(path);
    return dirname(absolute) === absolute ? absolute : `${fileId(dirname(absolute))}/${basename(absolute)}`;
  }
}

export function nearestEntry(folder: string, name: string): string | undefined {
  for (let at = resolve(folder); ; at = dirname(at)) {
    if (existsSync(join(at, name))) return displayPath(join(at, name));
    if (at === dirname(at)) return undefined;
  }
}

/** The nearest package.json at or above a folder. */
export const nearestManifest = (folder: string): string | undefined => nearestEntry(folder, 'package.json');

/** The root of the git repository that a folder is in, or else the folder of the nearest package.json. */
export function projectRoot(folder: string): string | undefined {
  const marker = nearestEntry(folder, '.git') ?? nearestManifest(folder);
  return marker && dirname(marker);
}

/** The deepest folder that holds `folder` and all of `paths`. */
export function commonFolder(folder: string, paths: readonly string[]): string {
  const at = resolve(folder);
  return at === dirname(at) || paths.every((path) => isInside(at, path)) ? at : commonFolder(dirname(at), paths);
}

/** A path as a code host wants it: from the root of the git repository that the working folder is in, if any. */
export function pathInRepository(path: string): string {
  const git = nearestEntry('.', '.git');
  if (git === undefined || !isInside(dirname(git), path)) return path;
  return relative(dirname(git), path).split(sep).join('/');
}

/** A path from `folder`, with forward slashes, as a package or a manifest names it. */
export function pathWithin(folder: string, path: string): string {
  return relative(folder, path).split(sep).join('/');
}

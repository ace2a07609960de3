import { existsSync, lstatSync } from 'node:fs';
import { InputError } from '../../../core/input/problem.js';
import { isFolder } from '../../../io/paths.js';

/** Unlike `existsSync`, this also finds a broken link. */
export function isTaken(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // The write will fail and report the cause.
    return false;
  }
}

export function refuseNonFolder(folder: string): void {
  if (!existsSync(folder) || isFolder(folder)) return;
  throw new InputError({ location: { file: folder }, message: 'this is a file. Name a folder for the new theme.' });
}

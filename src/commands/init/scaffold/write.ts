import { existsSync, lstatSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../../core/input/problem.js';
import { fileError } from '../../../io/file-error.js';
import { displayPath, isFolder } from '../../../io/paths.js';
import { writeAtomic } from '../../../io/write.js';
import type { Files } from './files.js';

/** Unlike `existsSync`, this also finds a broken link. */
function isTaken(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // The write will fail and report the cause.
    return false;
  }
}

/** The paths of the files that writing would replace. */
export function findExistingFiles(folder: string, files: Files): string[] {
  return [...files.keys()].map((path) => displayPath(join(folder, path))).filter(isTaken);
}

export function refuseNonFolder(folder: string): void {
  if (!existsSync(folder) || isFolder(folder)) return;
  throw new InputError({ location: { file: folder }, message: 'this is a file. Name a folder for the new theme.' });
}

/** Creates the folders one by one, so that each can be undone if the next fails. */
function makeFolder(folder: string, undo: (() => void)[]): void {
  if (isFolder(folder) || dirname(folder) === folder) return;
  makeFolder(dirname(folder), undo);
  mkdirSync(folder);
  undo.push(() => rmSync(folder, { recursive: true, force: true }));
}

/** Writes all of the files or none. After a failure, replaced files are restored and new ones are removed. */
export function writeFiles(folder: string, files: Files): void {
  const undo: (() => void)[] = [];
  const backups: string[] = [];
  for (const [path, content] of files) {
    const file = displayPath(join(folder, path));
    try {
      if (isFolder(file))
        throw new InputError({ location: { file }, message: 'a folder has this name. Move or rename it.' });
      makeFolder(dirname(file), undo);
      if (isTaken(file)) {
        const backup = `${file}.${process.pid}.old`;
        renameSync(file, backup);
        backups.push(backup);
        undo.push(() => renameSync(backup, file));
      }
      writeAtomic(file, content);
      undo.push(() => rmSync(file));
    } catch (error) {
      for (const step of undo.reverse()) step();
      throw fileError('write', file, error);
    }
  }
  for (const backup of backups) rmSync(backup);
}

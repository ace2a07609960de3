import { existsSync, lstatSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../../core/input/problem.js';
import { fileError } from '../../../io/file-error.js';
import { displayPath, isFolder } from '../../../io/paths.js';
import { writeAtomic } from '../../../io/write.js';
import type { Files } from './files.js';

/** Unlike `existsSync`, this sees a link that leads nowhere. */
function isTaken(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // The write will give the cause.
    return false;
  }
}

/** The paths of the files that writing would replace. */
export function filesInTheWay(folder: string, files: Files): string[] {
  return [...files.keys()].map((path) => displayPath(join(folder, path))).filter(isTaken);
}

export function refuseNonFolder(folder: string): void {
  if (!existsSync(folder) || isFolder(folder)) return;
  throw new InputError({ location: { file: folder }, message: 'this is a file. Name a folder for the new theme.' });
}

/** Makes the folders one by one, so that each is noted even if the next fails. */
function makeFolder(folder: string, undo: (() => void)[]): void {
  if (isFolder(folder) || dirname(folder) === folder) return;
  makeFolder(dirname(folder), undo);
  mkdirSync(folder);
  undo.push(() => rmSync(folder, { recursive: true, force: true }));
}

/** Writes all of the files or none: after a failure, what was replaced is back and what was made is gone. */
export function writeFiles(folder: string, files: Files): void {
  const undo: (() => void)[] = [];
  const replaced: string[] = [];
  for (const [path, content] of files) {
    const file = displayPath(join(folder, path));
    try {
      if (isFolder(file)) throw new InputError({ location: { file }, message: 'a folder is in the way. Move it.' });
      makeFolder(dirname(file), undo);
      if (isTaken(file)) {
        const aside = `${file}.${process.pid}.old`;
        renameSync(file, aside);
        replaced.push(aside);
        undo.push(() => renameSync(aside, file));
      }
      writeAtomic(file, content);
      undo.push(() => rmSync(file));
    } catch (error) {
      for (const step of undo.reverse()) step();
      throw fileError('write', file, error);
    }
  }
  for (const aside of replaced) rmSync(aside);
}

/** The files of a project that may be themes or palettes. */
import { dirname } from 'node:path';
import { InputError } from '../core/input/problem.js';
import { unique } from '../core/lists.js';
import { type FoundFiles, filesBelow } from './files-below.js';
import { commonFolder, displayPath, isInside, projectRoot } from './paths.js';
import { readText } from './read.js';

/** Searches the folders of these files, then their project. Without a project, the folder that holds them all. */
export function projectFiles(near: readonly string[]): FoundFiles {
  const folders = unique(near.map((file) => dirname(file)));
  const roots = folders.flatMap((folder) => projectRoot(folder) ?? []);
  const fallback = commonFolder(folders.some((folder) => isInside('.', folder)) ? '.' : (folders[0] ?? '.'), folders);
  // Files that have only the root of the disk in common are not one project.
  const wider = roots.length > 0 || fallback === dirname(fallback) ? roots : [fallback];
  const { files, isComplete } = filesBelow([...folders, ...wider]);
  return { files: files.filter((file) => /\.(jsonc?|tmTheme)$/i.test(file)).map(displayPath), isComplete };
}

/** A file that cannot be read is no theme, and counts as empty. */
export function textOrEmpty(file: string): string {
  try {
    return readText(file);
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}

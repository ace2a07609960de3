import { type Dirent, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileId, isFolder } from './paths.js';

export const MOST_FOLDERS = 5000;

export interface FoundFiles {
  /** Absolute paths, the nearest first. */
  files: string[];
  /** False if there are too many folders to search them all. */
  isComplete: boolean;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // No other command can read a file from here either.
    return [];
  }
}

/** The files in these folders and below, except in `node_modules` and `.git`. */
export function filesBelow(roots: readonly string[]): FoundFiles {
  const folders = roots.map((root) => resolve(root));
  const [visited, files] = [new Set<string>(), [] as string[]];
  for (const folder of folders) {
    if (visited.size > MOST_FOLDERS) return { files, isComplete: false };
    const id = fileId(folder);
    if (visited.has(id)) continue;
    visited.add(id);
    for (const entry of entriesOf(folder)) {
      if (entry.name === 'node_modules' || entry.name === '.git') continue;
      const path = join(folder, entry.name);
      (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path)) ? folders : files).push(path);
    }
  }
  return { files, isComplete: true };
}

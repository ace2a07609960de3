import { existsSync } from 'node:fs';
import { InputError } from '../../../core/input/problem.js';
import { isFolder } from '../../../io/paths.js';

export function refuseNonFolder(folder: string): void {
  if (!existsSync(folder) || isFolder(folder)) return;
  throw new InputError({ location: { file: folder }, message: 'this is a file. Name a folder for the new theme.' });
}

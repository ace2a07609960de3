import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { filesInChain, hasOwnName, type ReadText, readPalette } from '../core/palette/load.js';
import type { PaletteSource } from '../core/palette/palette.js';
import { fileError } from './file-error.js';
import { displayPath, pathFrom } from './paths.js';
import { readText } from './read.js';
import { readPaletteFromDisk } from './read-palette.js';

export const isPaletteName = (file: string): boolean => /\.palette\.jsonc?$/i.test(file);

/** Reads a palette file with its bases and variants, from the disk unless `read` is given. */
export function loadPalette(path: string, read?: ReadText): PaletteSource {
  if (!read) return readPaletteFromDisk(displayPath(path));
  return readPalette(displayPath(path), { read, resolve: pathFrom });
}

/** The files on disk that a palette is read from, even if it is broken. */
export function paletteFiles(path: string): string[] {
  return filesInChain(displayPath(path), { read: readText, resolve: pathFrom });
}

/** Every palette in a folder, except those that have no name and that another one extends. */
export function findPalettes(folder = '.'): string[] {
  let names: string[];
  try {
    names = readdirSync(folder).filter((name) => isPaletteName(name) && !name.startsWith('.'));
  } catch (error) {
    throw fileError('read', folder, error);
  }
  const files = names.sort().map((name) => displayPath(join(folder, name)));
  if (files.length < 2) return files;
  const bases = new Set(files.flatMap((file) => paletteFiles(file).slice(1)));
  return files.filter((file) => !bases.has(file) || hasOwnName(file, readText));
}

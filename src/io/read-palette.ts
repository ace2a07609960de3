import { type ReadText, readPalette } from '../core/palette/load.js';
import type { PaletteSource } from '../core/palette/palette.js';
import type { LoadNote } from '../core/vscode/theme.js';
import { decodeDataFile } from './code-pages.js';
import { pathFrom } from './paths.js';
import { readBytes } from './read.js';

/** Reads a palette from the disk. Each of its themes gets a note for every file whose encoding garbles it. */
export function readPaletteFromDisk(file: string): PaletteSource {
  const notes: LoadNote[] = [];
  const read: ReadText = (path) => {
    const decoded = decodeDataFile(readBytes(path), path);
    notes.push(...decoded.notes);
    return decoded.text;
  };
  const { files, themes } = readPalette(file, { read, resolve: pathFrom });
  return { files, themes: themes.map((theme) => ({ ...theme, notes: [...notes, ...theme.notes] })) };
}

import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Location } from '../../core/input/problem.js';
import { quote } from '../../core/vscode/read/partial-theme.js';
import type { LoadNote } from '../../core/vscode/theme.js';
import { decodeDataFile } from '../code-pages.js';
import { displayPath } from '../paths.js';
import { readBytes, readText } from '../read.js';

/** Where a theme's files come from: the disk, a `.vsix` or a git revision. */
export interface ThemeFiles {
  /** Throws an `InputError` where the file cannot be read. */
  read(file: string): string | Promise<string>;
  /** Used in place of `read` where it exists, so that the file's encoding can be checked. */
  readBytes?(file: string): Uint8Array;
  /** The names in a folder, in their true letter case. Without it, letter case is not checked. */
  list?(folder: string): readonly string[];
}

export const DISK: ThemeFiles = {
  read: readText,
  readBytes,
  list(folder) {
    try {
      return readdirSync(folder);
    } catch {
      // Reading the file will report the cause.
      return [];
    }
  },
};

/** The text of a theme or a manifest, with a note if its encoding garbles it. */
export async function readThemeFile(files: ThemeFiles, file: string): Promise<{ text: string; notes: LoadNote[] }> {
  return files.readBytes ? decodeDataFile(files.readBytes(file), file) : { text: await files.read(file), notes: [] };
}

/** A path in a theme or a manifest, with its location. */
export interface WrittenPath {
  text: string;
  location: Location;
}

/**
 * Finds the file that a path names. A path that works only on some systems is followed on every system, and reported.
 */
export function followPath(files: ThemeFiles, { text, location }: WrittenPath): { file: string; notes: LoadNote[] } {
  const written = text.split(/[\\/]/);
  let file = dirname(location.file);
  const steps = written.map((step) => {
    const names = ['', '.', '..'].includes(step) ? [] : (files.list?.(file) ?? []);
    const same = (name: string): boolean => name.toLowerCase() === step.toLowerCase();
    const name = names.includes(step) ? step : (names.find(same) ?? step);
    file = join(file, name);
    return name;
  });
  const causes = [
    ...(steps.join('/') === written.join('/') ? [] : ['is in the wrong letter case, so it fails on Linux']),
    ...(text.includes('\\') ? ['has backslashes, so it works only on Windows'] : []),
  ];
  const notes = causes.slice(0, 1).map((cause) => ({
    kind: 'bad-path',
    subject: text,
    message: `The path ${quote(text)} ${cause}.`,
    fix: `Write ${JSON.stringify(steps.join('/'))}.`,
    breaks: true,
    location,
  }));
  return { file: displayPath(file), notes };
}

/** VS Code reads every theme file whose name does not end in `.json` as a property list. */
export function noteJsonName({ text, location }: WrittenPath): LoadNote[] {
  if (text.endsWith('.json')) return [];
  const message = `${quote(text)} is JSON, but its name does not end in ".json", so VS Code reads it as a property list and fails.`;
  return [{ kind: 'bad-path', subject: `${text}: name`, message, fix: 'Rename the file.', breaks: true, location }];
}

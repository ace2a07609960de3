import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Location } from '../../core/input/problem.js';
import { quote } from '../../core/vscode/read/draft.js';
import type { LoadNote } from '../../core/vscode/theme.js';
import { displayPath } from '../paths.js';
import { readText } from '../read.js';

/** Where a theme's files come from: the disk, a `.vsix` or a git revision. */
export interface ThemeFiles {
  /** Throws an `InputError` where the file cannot be read. */
  read(file: string): string | Promise<string>;
  /** The names in a folder, in their true letter case. Without it, letter case is not checked. */
  list?(folder: string): readonly string[];
}

export const DISK: ThemeFiles = {
  read: readText,
  list(folder) {
    try {
      return readdirSync(folder);
    } catch {
      // Reading the file that was looked for will give the cause.
      return [];
    }
  },
};

/** A path in a theme or a manifest, with where it stands. */
export interface WrittenPath {
  text: string;
  location: Location;
}

/** Finds the file that a path names. One that works only on some systems is followed on all, and noted. */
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
  const faults = [
    ...(steps.join('/') === written.join('/') ? [] : ['is in the wrong letter case, so it fails on Linux']),
    ...(text.includes('\\') ? ['has backslashes, so it works only on Windows'] : []),
  ];
  const notes = faults.slice(0, 1).map((fault) => ({
    kind: 'bad-path',
    subject: text,
    message: `The path ${quote(text)} ${fault}.`,
    fix: `Write ${JSON.stringify(steps.join('/'))}.`,
    breaks: true,
    location,
  }));
  return { file: displayPath(file), notes };
}

/** VS Code goes by the name alone: a theme file that does not end in `.json` is a property list to it. */
export function noteJsonName({ text, location }: WrittenPath): LoadNote[] {
  if (text.endsWith('.json')) return [];
  const message = `${quote(text)} holds JSON, but VS Code reads it as a property list and fails, as its name does not end in ".json".`;
  return [{ kind: 'bad-path', subject: `${text}: name`, message, fix: 'Rename the file.', breaks: true, location }];
}

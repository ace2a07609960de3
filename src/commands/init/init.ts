import { join } from 'node:path';
import { InputError } from '../../core/input/problem.js';
import type { ThemeType } from '../../core/vscode/theme.js';
import { findPalettes } from '../../io/palettes.js';
import { displayPath, isFolder, userPath } from '../../io/paths.js';
import { defaultName, refuseBadOptions } from './answers.js';
import { type Draft, draftPalette } from './draft.js';
import type { InitOptions } from './options.js';
import { type Files, scaffoldFiles } from './scaffold/files.js';
import { themeFileOf } from './scaffold/manifest.js';
import { filesInTheWay, refuseNonFolder, writeFiles } from './scaffold/write.js';

export type { InitOptions };

export interface InitResult {
  folder: string;
  /** The palette's path. */
  palette: string;
  /** The main theme first. */
  themes: { name: string; type: ThemeType; file: string }[];
  /** The path of everything that was written. */
  files: string[];
  /** What the author must be told, such as a background that had to change. */
  notes: string[];
}

/** A new extension that is ready to write. */
export interface Plan {
  folder: string;
  draft: Draft;
  files: Files;
  /** The files that it would replace. */
  inTheWay: readonly string[];
}

/** Works out the whole extension, and writes nothing. `draft` is the palette for these options, if it is at hand. */
export async function planInit(dir: string, options: InitOptions, draft?: Draft): Promise<Plan> {
  refuseBadOptions(options);
  const folder = userPath(dir);
  refuseNonFolder(folder);
  const palette = draft ?? (await draftPalette({ ...options, name: options.name ?? defaultName(folder) }));
  const files = await scaffoldFiles(folder, palette, options);
  return { folder, draft: palette, files, inTheWay: filesInTheWay(folder, files) };
}

export function carryOut({ folder, draft, files }: Plan, force = false): InitResult {
  const inTheWay = force ? [] : filesInTheWay(folder, files);
  if (inTheWay.length > 0) {
    const what = `${inTheWay.join(', ')} ${inTheWay.length === 1 ? 'is' : 'are'} in the way`;
    throw new InputError({ message: `${what}, so nothing was written. Name a new folder, or add --force to replace.` });
  }
  const within = (path: string): string => displayPath(join(folder, path));
  const palette = within(draft.file);
  const others = isFolder(folder) ? findPalettes(folder).filter((file) => file !== palette) : [];
  writeFiles(folder, files);
  return {
    folder,
    palette,
    themes: draft.themes.map((theme) => ({ name: theme.name, type: theme.type, file: within(themeFileOf(theme)) })),
    files: [...files.keys()].map(within),
    notes: [...draft.notes, ...others.map((file) => `${file} is in the folder too. The next build adds its themes.`)],
  };
}

/** Writes a whole theme extension into `dir`: all of it, or on any failure nothing. */
export async function init(dir = '.', options: InitOptions = {}): Promise<InitResult> {
  return carryOut(await planInit(dir, options), options.force);
}

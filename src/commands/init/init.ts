import { join } from 'node:path';
import { InputError } from '../../core/input/problem.js';
import type { ThemeType } from '../../core/vscode/theme.js';
import { findPalettes } from '../../io/palettes.js';
import { displayPath, isFolder, userPath } from '../../io/paths.js';
import { defaultName, refuseBadOptions } from './answers.js';
import type { InitOptions } from './options.js';
import { type Proposal, proposePalette } from './proposal.js';
import { type Files, scaffoldFiles } from './scaffold/files.js';
import { themeFileOf } from './scaffold/manifest.js';
import { findExistingFiles, refuseNonFolder, writeFiles } from './scaffold/write.js';

export type { InitOptions };

export interface InitResult {
  folder: string;
  /** The palette's path. */
  palette: string;
  /** The main theme first. */
  themes: { name: string; type: ThemeType; file: string }[];
  /** The path of everything that was written. */
  files: string[];
  /** Notes for the author, such as a background that had to change. */
  notes: string[];
}

/** A new extension that is ready to write. */
export interface InitPlan {
  folder: string;
  proposal: Proposal;
  files: Files;
  /** The files that it would replace. */
  existingFiles: readonly string[];
}

/** Prepares the whole extension, and writes nothing. Pass `proposal` if the palette for these options exists already. */
export async function planInit(dir: string, options: InitOptions, proposal?: Proposal): Promise<InitPlan> {
  refuseBadOptions(options);
  const folder = userPath(dir);
  refuseNonFolder(folder);
  const palette = proposal ?? (await proposePalette({ ...options, name: options.name ?? defaultName(folder) }));
  const files = await scaffoldFiles(folder, palette, options);
  return { folder, proposal: palette, files, existingFiles: findExistingFiles(folder, files) };
}

export function writePlan({ folder, proposal, files }: InitPlan, force = false): InitResult {
  const existingFiles = force ? [] : findExistingFiles(folder, files);
  if (existingFiles.length > 0) {
    const what = `${existingFiles.join(', ')} already ${existingFiles.length === 1 ? 'exists' : 'exist'}`;
    throw new InputError({
      message: `${what}, so nothing was written. Choose another folder, or add --force to replace.`,
    });
  }
  const within = (path: string): string => displayPath(join(folder, path));
  const palette = within(proposal.file);
  const others = isFolder(folder) ? findPalettes(folder).filter((file) => file !== palette) : [];
  writeFiles(folder, files);
  return {
    folder,
    palette,
    themes: proposal.themes.map((theme) => ({ name: theme.name, type: theme.type, file: within(themeFileOf(theme)) })),
    files: [...files.keys()].map(within),
    notes: [
      ...proposal.notes,
      ...others.map((file) => `${file} is in the folder too. The next build adds its themes.`),
    ],
  };
}

/** Writes a whole theme extension into `dir`. On any failure, nothing is written. */
export async function init(dir = '.', options: InitOptions = {}): Promise<InitResult> {
  return writePlan(await planInit(dir, options), options.force);
}

import { join } from 'node:path';
import { InputError } from '../../core/input/problem.js';
import type { ThemeType } from '../../core/vscode/theme.js';
import { commit, type FileWrite, readBeforeWrite } from '../../edit/commit.js';
import { refuseInputs } from '../../edit/outputs.js';
import { withInputs } from '../../io/inputs.js';
import { findPalettes } from '../../io/palettes.js';
import { displayPath, isFolder, isTaken, userPath } from '../../io/paths.js';
import { defaultName, refuseBadOptions } from './answers.js';
import type { InitOptions } from './options.js';
import { type Proposal, proposePalette } from './proposal.js';
import { scaffoldFiles } from './scaffold/files.js';
import { refuseNonFolder } from './scaffold/folder.js';
import { themeFileOf } from './scaffold/manifest.js';
import { themesIn } from './starts/imported.js';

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
  writes: readonly FileWrite[];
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
  const writes = [...files].map(([path, content]) => ({
    ...readBeforeWrite(displayPath(join(folder, path))),
    content,
  }));
  const existingFiles = writes.map(({ file }) => file).filter(isTaken);
  const { from } = options;
  if (from !== undefined && existingFiles.length > 0) {
    const { inputs } = await withInputs(() => themesIn(from));
    refuseInputs(existingFiles, inputs, 'Choose another folder, or use `themewright import` to stay in this one.');
  }
  return { folder, proposal: palette, writes, existingFiles };
}

export function writePlan({ folder, proposal, writes, existingFiles }: InitPlan, force = false): InitResult {
  if (existingFiles.length > 0 && !force) {
    const what = `${existingFiles.join(', ')} already ${existingFiles.length === 1 ? 'exists' : 'exist'}`;
    throw new InputError({
      message: `${what}, so nothing was written. Choose another folder, or add --force to replace.`,
    });
  }
  const within = (path: string): string => displayPath(join(folder, path));
  const palette = within(proposal.file);
  const others = isFolder(folder) ? findPalettes(folder).filter((file) => file !== palette) : [];
  commit(writes);
  return {
    folder,
    palette,
    themes: proposal.themes.map((theme) => ({ name: theme.name, type: theme.type, file: within(themeFileOf(theme)) })),
    files: writes.map(({ file }) => file),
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

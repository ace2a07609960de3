/** A family: the themes that the user named, and every theme that shares a file with them. */

import { type Target, targetOf } from '../core/compile/target.js';
import { paletteStampedOn } from '../core/compile/theme-file.js';
import { InputError } from '../core/input/problem.js';
import { groupBy, unique } from '../core/lists.js';
import type { Theme } from '../core/vscode/theme.js';
import { isInstalled } from '../edit/address.js';
import type { EditedFiles } from '../edit/edited-files.js';
import { findPalettes, loadPalette } from '../io/palettes.js';
import { isFolder, userPath } from '../io/paths.js';
import { readText } from '../io/read.js';
import { findRelatives, type RelatedFile } from '../io/relatives.js';
import { isPalette, loadTargets, selectByName } from '../io/targets.js';
import { loadEntry } from '../io/themes/extension.js';
import { loadTheme } from '../io/themes/load-theme.js';
import { DISK } from '../io/themes/theme-files.js';
import { refuseTooManyThemes } from './memory.js';

/** One theme, as its files are at some point of the work. */
export interface FamilyMember extends Target {
  /** Its own file, then those that it includes or extends, as `EditedFiles` names them. */
  chain: string[];
  /** False for a theme that only shares a file with one that the user named. */
  isNamed: boolean;
}

export interface ThemeFamily {
  /** The named themes come first. */
  members: FamilyMember[];
  /** Files that belong to the family too, but have an error. */
  unreadable: string[];
  /** False if the project is too large to search all of it. */
  isComplete: boolean;
}

function refusePacked(paths: readonly string[]): void {
  const packed = paths.map(userPath).filter((path) => /\.vsix$/i.test(path) && !isFolder(path));
  const message = "a .vsix cannot be fixed in place. Name the extension's folder, or run `themewright import` on it.";
  if (packed.length > 0) throw new InputError(packed.map((file) => ({ location: { file }, message })));
}

function refuseBuilt(targets: readonly Target[]): void {
  const problems = targets.flatMap(({ theme: { file }, compiled }) => {
    const palette = compiled ? undefined : paletteStampedOn(readText(file));
    const message = `this theme is built from ${palette}, and the next build would undo a fix. Run \`themewright fix\` on that palette, then \`themewright build\`.`;
    return palette === undefined ? [] : { location: { file }, message };
  });
  if (problems.length > 0) throw new InputError(problems);
}

/** Reads the theme again from the edited text. What was noted of its manifest and encodings stays. */
async function reloadTheme(theme: Theme, files: EditedFiles): Promise<Pick<FamilyMember, 'theme' | 'chain'>> {
  const chain: string[] = [];
  const read = (file: string): string => {
    chain.push(file);
    return files.read(file);
  };
  const loaded = await loadTheme(theme.file, { read, list: DISK.list, type: theme.type, name: theme.name });
  const kept = theme.notes.filter(({ kind, location }) => kind === 'encoding' || !chain.includes(location.file));
  return { theme: { ...loaded, notes: [...kept, ...loaded.notes] }, chain };
}

/** The members as they are after the edits so far, in the same order. */
export async function reload(
  members: readonly Omit<FamilyMember, 'chain'>[],
  files: EditedFiles,
): Promise<FamilyMember[]> {
  const palettes = new Map<string, ReturnType<typeof loadPalette>>();
  const reloaded: FamilyMember[] = [];
  for (const { theme, compiled, isNamed } of members) {
    const source = compiled && (palettes.get(theme.file) ?? loadPalette(theme.file, files.read));
    if (source) palettes.set(theme.file, source);
    const palette = source?.themes.find(({ name }) => name === theme.name);
    const member =
      source && palette ? { ...targetOf(palette), chain: [...source.files] } : await reloadTheme(theme, files);
    reloaded.push({ ...member, chain: member.chain.map(files.nameOf), isNamed });
  }
  return reloaded;
}

/** Counts before anything is built, because building hundreds of themes is itself slow. */
function refuseLargePalettes(files: readonly string[]): void {
  const themesIn = (file: string): number => {
    try {
      return isPalette(file) ? loadPalette(file).themes.length : 0;
    } catch (error) {
      // Loading it again will report the problem.
      if (error instanceof InputError) return 0;
      throw error;
    }
  };
  refuseTooManyThemes(
    files.reduce((sum, file) => sum + themesIn(file), 0),
    0,
  );
}

async function loadRelated({ file, entries }: RelatedFile): Promise<Target[]> {
  if (entries.length === 0) return (await loadTargets([file])).targets;
  const themes = await Promise.all(entries.map((entry) => loadEntry(entry, DISK).catch(() => [])));
  return themes.flat().map((theme) => ({ theme }));
}

/** The themes that share a file with these palettes or theme files, as they are on disk. */
export async function relativesOf(
  named: readonly string[],
): Promise<Omit<ThemeFamily, 'members'> & { targets: Target[] }> {
  const { files, isComplete } = await findRelatives(named);
  refuseLargePalettes(files.map(({ file }) => file));
  const [targets, unreadable]: [Target[], string[]] = [[], []];
  for (const related of files) {
    const { file, entries } = related;
    // A manifest can list a named file a second time, as another theme.
    if (isInstalled(file) || (named.includes(file) && entries.length < 2)) continue;
    const loaded = await loadRelated(related);
    if (loaded.length === 0) unreadable.push(file);
    // `fix` does not edit a built theme, so that theme cannot change.
    targets.push(...loaded.filter(({ theme, compiled }) => compiled || !theme.isBuilt));
  }
  return { targets, unreadable, isComplete };
}

/** With a `name`, only the targets' theme of that name is named. Nothing is fixed unless every target can be read. */
export async function loadFamily(paths: readonly string[], files: EditedFiles, name?: string): Promise<ThemeFamily> {
  refusePacked(paths);
  const places = paths.length > 0 ? paths.map(userPath) : ['.'];
  refuseLargePalettes(places.flatMap((path) => (isFolder(path) ? findPalettes(path) : path)));
  const { targets, problems } = await loadTargets(paths);
  if (problems.length > 0) throw new InputError(problems);
  const named = selectByName(targets, name);
  refuseBuilt(named);
  const namedFiles = unique(named.map(({ theme }) => theme.file));
  const { targets: relatives, ...search } = await relativesOf(namedFiles);
  const inNamedFiles = targets.filter((target) => !named.includes(target) && namedFiles.includes(target.theme.file));
  const all = [
    ...named.map((target) => ({ ...target, isNamed: true })),
    ...[...inNamedFiles, ...relatives].map((target) => ({ ...target, isNamed: false })),
  ];
  const built = all.filter(({ compiled }) => compiled).length;
  refuseTooManyThemes(built, all.length - built);
  // A theme can be reached twice: by its file and by its folder, or through a link.
  const copies = groupBy(await reload(all, files), ({ chain, theme }) =>
    JSON.stringify([chain, theme.name, theme.type]),
  );
  return { members: [...copies.values()].map(([first]) => first), ...search };
}

/** The names of the themes that the user did not name, and that use one of these files. */
export function alsoChangedBy(changed: readonly string[], members: readonly FamilyMember[]): string[] {
  return members.flatMap(({ isNamed, chain, theme }) =>
    !isNamed && chain.some((file) => changed.includes(file)) ? theme.name : [],
  );
}

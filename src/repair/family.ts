/** The themes that `fix` works on, and those that share a file with them. */
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Target, targetOf } from '../core/compile/target.js';
import { paletteStampedOn } from '../core/compile/theme-file.js';
import { InputError } from '../core/input/problem.js';
import { groupBy, unique } from '../core/lists.js';
import type { Theme } from '../core/vscode/theme.js';
import type { EditedFiles } from '../edit/edited-files.js';
import { findPalettes, loadPalette } from '../io/palettes.js';
import { displayPath, isFolder, nearestManifest, userPath } from '../io/paths.js';
import { readText } from '../io/read.js';
import { loadTargets } from '../io/targets.js';
import { readManifestThemes } from '../io/themes/extension.js';
import { loadTheme } from '../io/themes/load-theme.js';
import { DISK } from '../io/themes/theme-files.js';

/** One theme, as its files are at some point of the work. */
export interface FamilyMember extends Target {
  /** Its own file, then those that it includes or extends, as `EditedFiles` names them. */
  chain: string[];
  /** False for a theme that only shares a file with one that the user named. */
  isNamed: boolean;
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

/** Files near a target that may include or extend one of its files. */
async function neighboursOf({ theme, compiled }: Target): Promise<string[]> {
  const folder = dirname(theme.file);
  if (compiled) return [folder, '.'].flatMap((each) => findPalettes(each));
  const manifest = nearestManifest(folder);
  const listed = manifest ? await readManifestThemes(dirname(manifest)).catch(() => []) : [];
  const beside = readdirSync(folder).flatMap((name) => (name.endsWith('.json') ? displayPath(join(folder, name)) : []));
  return [...listed.map(({ file }) => file), ...beside];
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

function mayShareFiles(file: string): boolean {
  try {
    return /"(include|extends|tokenColors)"\s*:\s*"/.test(readText(file));
  } catch {
    return false;
  }
}

/** The themes near the targets that include or extend some file. One that cannot be read is left out. */
async function loadNeighbours(targets: readonly Target[]): Promise<Target[]> {
  const onePerFolder = new Map(targets.map((target) => [`${dirname(target.theme.file)} ${!target.compiled}`, target]));
  const nearby = unique((await Promise.all([...onePerFolder.values()].map(neighboursOf))).flat());
  const candidates = nearby.filter((file) => !targets.some(({ theme }) => theme.file === file) && mayShareFiles(file));
  return candidates.length > 0 ? (await loadTargets(candidates)).targets : [];
}

/** The named themes, then those that share a file with them. Nothing is fixed unless every target can be read. */
export async function loadProject(paths: readonly string[], files: EditedFiles): Promise<FamilyMember[]> {
  refusePacked(paths);
  const { targets, problems } = await loadTargets(paths);
  if (problems.length > 0) throw new InputError(problems);
  refuseBuilt(targets);
  const all = [
    ...targets.map((target) => ({ ...target, isNamed: true })),
    ...(await loadNeighbours(targets)).map((target) => ({ ...target, isNamed: false })),
  ];
  // A theme can be reached twice: by its file and by its folder, or through a symbolic link.
  const copies = groupBy(all, ({ theme }) => JSON.stringify([files.nameOf(theme.file), theme.name, theme.type]));
  const members = await reload(
    [...copies.values()].map(([first]) => first),
    files,
  );
  const used = new Set(members.flatMap(({ isNamed, chain }) => (isNamed ? chain : [])));
  return members.filter(({ chain }) => chain.some((file) => used.has(file)));
}

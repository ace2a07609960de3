/** Finds the themes that share a file with a given theme: its bases, the themes built on it, and its siblings. */
import { basename, dirname } from 'node:path';
import { parse } from 'jsonc-parser';
import { fieldsOf } from '../core/input/fields.js';
import { groupBy, unique } from '../core/lists.js';
import { hasOwnName } from '../core/palette/load.js';
import { fileId, nearestManifest } from './paths.js';
import { projectFiles, textOrEmpty } from './project-files.js';
import { isPalette } from './targets.js';
import { readManifestThemes } from './themes/extension.js';
import type { ManifestTheme } from './themes/manifest.js';
import { DISK, followPath } from './themes/theme-files.js';

/** A palette or a theme file. `entries` are its entries in manifests: each is a theme, with its own name and type. */
export interface RelatedFile {
  file: string;
  entries: ManifestTheme[];
}

export interface Relatives {
  files: RelatedFile[];
  /** False if the project is too large to search all of it. */
  isComplete: boolean;
}

const LINK_KEYS = ['include', 'extends', 'tokenColors'];
const MAY_LINK = new RegExp(`"(${LINK_KEYS.join('|')})"[^"[{]*"[^#$]`);

/** The files that a file names. This also works on a file with an error, and on one that is no theme at all. */
function linksIn(file: string): string[] {
  const text = textOrEmpty(file);
  if (!MAY_LINK.test(text)) return [];
  let fields: Record<string, unknown> = {};
  try {
    fields = fieldsOf(parse(text));
  } catch {
    // It is nested too deep to be a theme.
  }
  return LINK_KEYS.map((key) => fields[key])
    .filter((path) => typeof path === 'string')
    .map((path) => followPath(DISK, { text: path, location: { file, line: 1, column: 1 } }).file);
}

/** The files, and all that they name in turn. */
function withBases(files: readonly string[]): string[] {
  const all = new Set(files);
  for (const file of all) for (const base of linksIn(file)) all.add(base);
  return [...all];
}

/** A file that others include may be only a part, such as a list of rules. A theme has a name or a background. */
function standsAlone(file: string): boolean {
  const text = textOrEmpty(file);
  if (text === '') return false;
  if (isPalette(file)) return hasOwnName(file, textOrEmpty);
  // A TextMate theme always has a name, even where it only holds the rules of a JSON theme.
  if (text.trimStart().startsWith('<')) return text.includes('<key>background</key>');
  const { name, colors } = fieldsOf(parse(text));
  return typeof name === 'string' || 'editor.background' in fieldsOf(colors);
}

async function manifestEntries(files: readonly string[]): Promise<ManifestTheme[]> {
  const manifests = files.filter((file) => basename(file) === 'package.json' && textOrEmpty(file).includes('"themes"'));
  return (await Promise.all(manifests.map((file) => readManifestThemes(dirname(file)).catch(() => [])))).flat();
}

/** Every palette and theme file that uses one of the files of `named`. The named files are among them. */
export async function findRelatives(named: readonly string[]): Promise<Relatives> {
  const own = withBases(named);
  const { files: found, isComplete } = projectFiles(own);
  const manifests = own.flatMap((file) => nearestManifest(dirname(file)) ?? []);
  const listed = await manifestEntries(unique([...manifests, ...found]));
  const candidates = unique([...own, ...listed.map(({ file }) => file), ...found]);

  const links = new Map(candidates.map((file) => [file, linksIn(file).map(fileId)]));
  const shared = new Set(own.map(fileId));
  for (const id of shared) for (const [file, bases] of links) if (bases.includes(id)) shared.add(fileId(file));

  const entries = groupBy(listed, ({ file }) => fileId(file));
  const bases = new Set([...links.values()].flat());
  const files = candidates.flatMap((file) => {
    const id = fileId(file);
    const isTheme = shared.has(id) && (entries.has(id) || !bases.has(id) || standsAlone(file));
    return isTheme ? { file, entries: entries.get(id) ?? [] } : [];
  });
  return { files, isComplete };
}

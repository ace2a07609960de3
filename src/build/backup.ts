import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fieldsOf } from '../core/input/fields.js';
import { parseJsonc } from '../core/input/jsonc.js';
import { InputError } from '../core/input/problem.js';
import { unique } from '../core/lists.js';
import { withLines } from '../core/text/lines.js';
import type { FileWrite } from '../edit/commit.js';
import { decode, encodeLike } from '../io/encoding.js';
import { displayPath, isFolder, isInside } from '../io/paths.js';
import { readBytes, readText } from '../io/read.js';
import { themeFiles } from '../io/themes/load-theme.js';
import { patternsIn } from '../io/themes/vscodeignore.js';
import { SOURCE_PATTERNS } from '../io/working-files.js';
import type { ManifestUpdate } from './manifest-sync.js';

export const BACKUP_FOLDER = 'original-themes';

/** What `build --adopt` did with the hand-written files. */
export interface Adoption {
  /** It has a copy of the extension's themes and manifest as they were, so `diff` can read it. */
  backup: string;
  /** Hand-written files that no listed theme uses any more. They stay where they are. */
  unused: string[];
}

const filesOf = async (theme: string): Promise<string[]> =>
  (await themeFiles(theme)).map(displayPath).filter((file) => existsSync(file) && !isFolder(file));

const filesOfAll = async (themes: readonly string[]): Promise<string[]> => [
  ...new Set((await Promise.all(themes.map(filesOf))).flat()),
];

async function refuseSharedFiles(kept: readonly string[], overwritten: readonly string[]): Promise<void> {
  for (const theme of kept) {
    const file = (await filesOf(theme)).find((each) => overwritten.includes(each));
    if (file === undefined) continue;
    const user = file === theme ? 'another theme of the extension uses it' : `${theme} includes it`;
    const message = `this file cannot be replaced, because ${user}. Import that theme too, or build into another folder with --out.`;
    throw new InputError({ location: { file }, message });
  }
}

/** Keeps the backup and the palette out of vsce's package. A manifest with a `files` list leaves them out already. */
function ignoring(backup: string, manifest: string): FileWrite[] {
  const file = displayPath(join(dirname(manifest), '.vscodeignore'));
  const lines = [`${relative(dirname(manifest), backup)}/**`, ...SOURCE_PATTERNS];
  if (!existsSync(file)) {
    const { files } = fieldsOf(parseJsonc(readText(manifest), manifest).value);
    return files === undefined ? [{ file, bytes: undefined, content: withLines('', lines) }] : [];
  }
  const bytes = readBytes(file);
  const { text } = decode(bytes);
  const missing = lines.filter((line) => !patternsIn(text).includes(line));
  return [{ file, bytes, content: encodeLike(bytes, withLines(text, missing)) }];
}

/** The copies to write before a build replaces the hand-written files in `overwritten`, or their manifest entries. */
export async function planBackup(
  overwritten: readonly string[],
  manifest: ManifestUpdate | undefined,
  out: string,
): Promise<Adoption & { writes: FileWrite[] }> {
  const { replaced = [], kept = [] } = manifest ?? {};
  await refuseSharedFiles(kept, overwritten);
  const root = dirname(manifest?.file ?? out);
  let backup = displayPath(join(root, BACKUP_FOLDER));
  for (let number = 2; existsSync(backup); number++) backup = displayPath(join(root, `${BACKUP_FOLDER}-${number}`));

  const [old, stillUsed] = [await filesOfAll([...replaced, ...overwritten]), await filesOfAll(kept)];
  const manifests = manifest ? [manifest.file, join(root, 'package.nls.json')].filter((file) => existsSync(file)) : [];
  const copies = unique([...old, ...stillUsed, ...manifests])
    .filter((file) => isInside(root, file))
    .map((file) => ({
      file: displayPath(join(backup, relative(root, file))),
      bytes: undefined,
      content: readBytes(file),
    }));
  return {
    backup,
    unused: old.filter((file) => isInside(root, file) && !overwritten.includes(file) && !stillUsed.includes(file)),
    writes: [...copies, ...(manifest ? ignoring(backup, manifest.file) : [])],
  };
}

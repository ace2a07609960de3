import { basename, dirname, join } from 'node:path';
import { isRecord } from '../../core/input/document.js';
import { fieldsOf } from '../../core/input/fields.js';
import { InputError } from '../../core/input/problem.js';
import { findConfig } from '../../io/config.js';
import { findPalettes, paletteFiles } from '../../io/palettes.js';
import { isFolder, nearestManifest, pathFrom, userPath } from '../../io/paths.js';
import { readJsonc } from '../../io/read.js';
import { loadTargets } from '../../io/targets.js';
import { readManifestThemes } from '../../io/themes/extension.js';
import { themeFiles } from '../../io/themes/load-theme.js';
import { recordingPath } from '../../samples/recordings/recording.js';
import type { SampleOptions } from '../../samples/sample.js';
import { findSampleFiles } from '../../samples/sample-files.js';
import { sampleOptionsFor } from './preview.js';

/** Bad input only shortens the list. The preview itself reports the error. */
async function orNone<Item>(find: () => Promise<Item[]> | Item[]): Promise<Item[]> {
  try {
    return await find();
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

async function flatMapped<Item>(
  items: readonly Item[],
  find: (item: Item) => Promise<string[]> | string[],
): Promise<string[]> {
  return (await Promise.all(items.map((item) => orNone(() => find(item))))).flat();
}

async function targetFiles(path: string): Promise<string[]> {
  if (basename(path) === 'package.json') return targetFiles(dirname(path));
  if (!isFolder(path)) {
    // A file that is broken now may be a palette or a theme, so it is read as both.
    return [path, ...paletteFiles(path), ...(await themeFiles(path)), ...[nearestManifest(dirname(path)) ?? []].flat()];
  }
  const listed = await orNone(() => readManifestThemes(path));
  const themes = await flatMapped(listed, ({ file }) => themeFiles(file));
  return [path, join(path, 'package.json'), ...themes, ...findPalettes(path).flatMap(paletteFiles)];
}

function extensionFiles(folder: string): Promise<string[]> {
  const manifest = basename(folder) === 'package.json' ? folder : join(folder, 'package.json');
  const grammarFiles = (): string[] => {
    const { grammars } = fieldsOf(fieldsOf(readJsonc(manifest).value).contributes);
    return [grammars]
      .flat()
      .flatMap((entry) => (isRecord(entry) && typeof entry.path === 'string' ? pathFrom(manifest, entry.path) : []));
  };
  return orNone(grammarFiles).then((files) => [manifest, ...files]);
}

async function sampleFiles({ samples = [], grammars = [], extensions = [] }: SampleOptions): Promise<string[]> {
  const found = await orNone(() => findSampleFiles(samples));
  return [
    ...found.flatMap(({ path }) => [path, recordingPath(path), dirname(path)]),
    ...grammars.map(userPath),
    ...(await flatMapped(extensions.map(userPath), extensionFiles)),
  ];
}

/** Every file that a preview of these targets reads, and the folders in which more could appear. */
export async function filesToWatch(paths: readonly string[], options: SampleOptions): Promise<string[]> {
  const { targets } = await loadTargets(paths);
  const settings = await flatMapped(targets, (target) => [JSON.stringify(sampleOptionsFor(target, options))]);
  const wanted = [...new Set(settings)].map((each): SampleOptions => JSON.parse(each));
  const files = [
    ...(await flatMapped(paths.length > 0 ? paths.map(userPath) : ['.'], targetFiles)),
    ...targets.flatMap(({ theme }) => findConfig(theme.file) ?? []),
    ...(await flatMapped(wanted, sampleFiles)),
  ];
  return [...new Set(files)];
}

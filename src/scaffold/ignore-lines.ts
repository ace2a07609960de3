/** Keeps the author's tools out of git and out of the package, and the files that users need in it. */
import { withLines } from '../core/text/lines.js';
import { APPEND } from '../edit/text-edits.js';
import { packedBy, patternsIn, patternsOfList } from '../io/themes/vscodeignore.js';
import { paletteSourcesIn, SOURCE_PATTERNS, workingFileTest } from '../io/working-files.js';
import { iconPathOf, PICTURE_PATTERN } from './drawings.js';
import { MANIFEST } from './extension-files.js';
import { addFile, type ScaffoldJob, wasAdded } from './job.js';

const COPY_PATTERN = 'vendor/themewright-*.tgz';

/** Both stores load the README's pictures from the repository, so the package needs none. */
const NOT_PACKED = [
  '.github/**',
  '.gitignore',
  '.vscode/**',
  PICTURE_PATTERN,
  COPY_PATTERN,
  'themewright-preview.html',
];

function addLines(job: ScaffoldJob, path: string, lines: readonly string[]): void {
  if (lines.length > 0) addFile(job, path, lines.join(', '), withLines(job.files.text(path), lines));
  else job.left.push({ what: path });
}

export function addGitIgnore(job: ScaffoldJob): void {
  const patterns = patternsIn(job.files.text('.gitignore'));
  const has = (pattern: RegExp): boolean => patterns.some((each) => pattern.test(each));
  const hasCopy = job.added.some(({ path }) => path.startsWith('vendor/'));
  addLines(job, '.gitignore', [
    ...(has(/node_modules/) ? [] : ['node_modules/']),
    ...(has(/\.vsix$/) ? [] : ['*.vsix']),
    ...(hasCopy && has(/^[^!].*tgz$/) ? [`!${COPY_PATTERN}`] : []),
  ]);
  if (hasCopy && has(/^(\*\*)?\/?vendor\b/))
    job.notes.push('git ignores vendor/, so add the copy with `git add --force`.');
}

/** What the extension's users need of the files that are new, or newly named in the manifest. */
function newAssets(job: ScaffoldJob): string[] {
  const icon = job.added.some(({ what }) => what === 'icon') ? iconPathOf(job.files) : undefined;
  return [...(icon ? [icon] : []), ...['CHANGELOG.md', 'LICENSE'].filter((path) => wasAdded(job, path))];
}

/** Working files under names of the author's own, such as a base palette or a baseline. */
function otherSources({ files }: ScaffoldJob): string[] {
  if (files.isNew) return [];
  const sources = [...paletteSourcesIn(files.folder), ...files.find(/\.jsonc?$/).filter(workingFileTest(files.folder))];
  return sources.filter((path) => /^\w[\w ./-]*$/.test(path));
}

/** Whether the extension may need a file that the pattern would leave out. */
function isNamedByManifest({ files }: ScaffoldJob, pattern: string): boolean {
  const [start] = pattern.split('*');
  const { icon, main, browser, contributes } = files.manifest;
  return (
    Boolean(start) && JSON.stringify([icon, main, browser, contributes]).replaceAll('"./', '"').includes(`"${start}`)
  );
}

export async function addPackIgnore(job: ScaffoldJob): Promise<void> {
  const { files, palettes } = job;
  const list = files.manifest.files;
  // vsce refuses an extension that has both a list and an ignore file.
  if (Array.isArray(list) && !files.has('.vscodeignore')) {
    const isPacked = await packedBy(patternsOfList(list));
    for (const path of newAssets(job).filter((each) => !isPacked(each))) {
      files.setField(['files', APPEND], path);
      job.added.push({ path: MANIFEST, what: `${path} in "files"` });
    }
    return;
  }
  const patterns = patternsIn(files.text('.vscodeignore'));
  const lines: string[] = [];
  const isPacked = async (path: string): Promise<boolean> => (await packedBy([...patterns, ...lines]))(path);
  const unwanted = [
    ...NOT_PACKED,
    ...SOURCE_PATTERNS,
    ...(palettes.length > 0 ? ['ports/**'] : []),
    ...otherSources(job),
  ];
  for (const pattern of unwanted.filter((each) => !patterns.includes(each) && !isNamedByManifest(job, each))) {
    if (await isPacked(pattern.replace(/\*+/g, 'x'))) lines.push(pattern);
  }
  for (const path of newAssets(job)) if (!(await isPacked(path))) lines.push(`!${path}`);
  addLines(job, '.vscodeignore', lines);
}

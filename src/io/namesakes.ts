import { fileId } from './paths.js';
import { projectFiles, textOrEmpty } from './project-files.js';
import { loadTargets } from './targets.js';

/** Whether the project has a theme of this name outside these files. A palette's built theme does not count. */
export async function hasNamesake(name: string, files: readonly string[]): Promise<boolean> {
  // The name of a theme of `axes` is written in pieces, and a theme with no name is called after its file.
  const [firstWord = name] = name.split(' ');
  const candidates = projectFiles(files).files.filter((file) => (file + textOrEmpty(file)).includes(firstWord));
  const own = files.map(fileId);
  const { targets } = candidates.length > 0 ? await loadTargets(candidates) : { targets: [] };
  return targets.some(
    ({ theme, compiled }) => theme.name === name && !own.includes(fileId(theme.file)) && (compiled || !theme.isBuilt),
  );
}

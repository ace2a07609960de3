import { type PortsResult, planPorts } from '../../build/port-files.js';
import type { Target } from '../../core/compile/target.js';
import { checkFileNames, chosenFormats } from '../../core/export/index.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { groupBy, unique } from '../../core/lists.js';
import { commit } from '../../edit/commit.js';
import { userPath } from '../../io/paths.js';
import { loadTargets } from '../../io/targets.js';

export interface ExportOptions {
  /** Names of formats, or `all`. The default is each palette's `ports`. */
  to?: readonly string[];
  /** The folder that gets a folder for each format. The default is `ports`. */
  out?: string;
}

export type ExportResult = PortsResult;

/** A family is the themes of one palette, or the hand-written themes that one path leads to. */
async function loadFamilies(paths: readonly string[]): Promise<[Target, ...Target[]][]> {
  const families: [Target, ...Target[]][] = [];
  const problems: Problem[] = [];
  for (const path of paths.length > 0 ? unique(paths.map(userPath)) : [undefined]) {
    const loaded = await loadTargets(path === undefined ? [] : [path]);
    families.push(...groupBy(loaded.targets, ({ compiled }) => compiled?.palette.file).values());
    problems.push(...loaded.problems);
  }
  if (problems.length > 0) throw new InputError(problems);
  return families;
}

/** Writes the targets' themes for other programs: all of the files, or none. */
export async function exportPorts(
  targets: readonly string[] = [],
  { to, out = 'ports' }: ExportOptions = {},
): Promise<ExportResult> {
  const named = to && chosenFormats(to);
  const families = await loadFamilies(targets);
  checkFileNames(families.flat());
  const requests = families.map((family) => ({
    targets: family,
    formats: named ?? family[0].compiled?.palette.ports ?? [],
    folder: userPath(out),
  }));
  chosenFormats(requests.flatMap(({ formats }) => formats));
  const { writes, ...result } = await planPorts(requests);
  commit(writes);
  return result;
}

import { applyBaselines, auditTargets, hasPassed } from '../../check/audit.js';
import { isPlaceholder, repositoryUrl } from '../../io/themes/repository.js';
import type { ScaffoldLog } from '../../scaffold/job.js';
import { DEFAULT_PUBLISHER, type ExtensionDetails, refuseBadDetails } from '../../scaffold/options.js';
import { openProject, type ThemeProject } from '../../scaffold/project.js';
import { addWhatIsMissing } from '../../scaffold/scaffold.js';

export interface ScaffoldOptions extends ExtensionDetails {
  dryRun?: boolean;
}

/** An old theme seldom passes `check`. Its author should hear that now, and not from a failed release. */
async function failsChecks({ themes }: ThemeProject): Promise<boolean> {
  const audits = await auditTargets(themes);
  applyBaselines(audits);
  return !audits.every(hasPassed);
}

async function nextSteps(project: ThemeProject, { added }: ScaffoldLog): Promise<string[]> {
  const { publisher, repository } = project.files.manifest;
  const hasNewWorkflow = added.some(({ path }) => path.endsWith('.yml'));
  return [
    project.awaitsAdoption &&
      'The manifest still lists hand-written themes. `themewright build --adopt` switches it to the palette.',
    publisher === DEFAULT_PUBLISHER &&
      'The publisher is a placeholder. Before you publish, give yours with --publisher ID.',
    isPlaceholder(repositoryUrl(repository)) &&
      'The repository is a placeholder, and the stores load the pictures from it. Give yours with --repository URL.',
    hasNewWorkflow &&
      (await failsChecks(project)) &&
      '`themewright check` fails today, so the workflows will fail too. `themewright fix` repairs the colours; with --keep-colors, it keeps those of the code and records them in a baseline.',
  ].filter((note) => note !== false && note !== undefined);
}

/** Gives an extension what it lacks for a release, and replaces nothing: all of the changes, or none. */
export async function scaffold(dir = '.', options: ScaffoldOptions = {}): Promise<ScaffoldLog & { folder: string }> {
  refuseBadDetails(options);
  const project = await openProject(dir);
  const log = await addWhatIsMissing(project, options);
  const notes = [...log.notes, ...(await nextSteps(project, log))];
  if (!options.dryRun) project.files.commit();
  return { ...log, notes, folder: project.files.folder };
}

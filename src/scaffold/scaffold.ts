import { unique } from '../core/lists.js';
import { addContributing } from './contributing.js';
import { addGitIgnore, addPackIgnore } from './ignore-lines.js';
import type { ScaffoldJob, ScaffoldLog } from './job.js';
import { addLaunch } from './launch.js';
import { addListing } from './manifest-fields.js';
import { addChangelog, addLicense } from './notices.js';
import type { ExtensionDetails } from './options.js';
import type { ThemeProject } from './project.js';
import { addIcon, addReadme } from './readme.js';
import { addScripts } from './scripts.js';
import { addWorkflows } from './workflows.js';

/**
 * Adds to the project's files, in memory, whatever an extension needs and this one lacks. Later steps read what earlier
 * steps wrote: the workflows run the scripts, and the ignore lines cover the new files.
 */
export async function addWhatIsMissing(project: ThemeProject, details: ExtensionDetails): Promise<ScaffoldLog> {
  const job: ScaffoldJob = { ...project, details, added: [], left: [], notes: [] };
  addListing(job);
  addScripts(job);
  await addIcon(job);
  await addReadme(job);
  addChangelog(job);
  addLicense(job);
  addLaunch(job);
  addContributing(job, addWorkflows(job));
  addGitIgnore(job);
  await addPackIgnore(job);
  return { added: job.added, left: job.left, notes: unique(job.notes) };
}

import { MANIFEST } from './extension-files.js';
import type { ExtensionDetails } from './options.js';
import type { ThemeProject } from './project.js';

/** What a scaffold did. Paths start at the extension's folder. */
export interface ScaffoldLog {
  added: { path: string; what: string }[];
  /** What the extension has already. `why` is set where the author may want to act. */
  left: { what: string; why?: string }[];
  /** What the author still has to do. */
  notes: string[];
}

/** A scaffold at work. */
export interface ScaffoldJob extends ThemeProject, ScaffoldLog {
  details: ExtensionDetails;
}

export function addFile(job: ScaffoldJob, path: string, what: string, content: string | Uint8Array): void {
  job.files.write(path, content);
  job.added.push({ path, what });
}

/** Sets a field of the manifest, unless it has a value. Returns whether it was set. */
export function addField(job: ScaffoldJob, path: readonly string[], value: unknown): boolean {
  if (!job.files.lacksField(path)) return false;
  job.files.setField(path, value);
  job.added.push({ path: MANIFEST, what: path.join('.') });
  return true;
}

export const wasAdded = ({ added }: ScaffoldLog, path: string): boolean => added.some((each) => each.path === path);

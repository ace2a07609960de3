import type { ReportFinding } from '../../check/report/finding.js';
import type { FixChange } from '../../repair/changes.js';

export interface FixResult {
  format: 1;
  /** Whether `check` passes once the changes are made. */
  passed: boolean;
  /** If true, nothing was written. */
  dryRun: boolean;
  /** The files that were changed, or would be. */
  files: string[];
  changes: FixChange[];
  themes: {
    name: string;
    file: string;
    /** Built from a palette, so its theme file is out of date until the next `build`. */
    isPalette: boolean;
    errorsBefore: number;
    /** The colours of code, old to new, for an author who generates the theme. */
    colors: Record<string, string>;
    /** The errors and warnings that are left. */
    findings: ReportFinding[];
  }[];
  /** Themes that were not named, and that share a changed file with one that was. */
  alsoChanged: string[];
  /** With `keepColors`, the baselines that now accept the ratios that are left. */
  baselines: string[];
  /** With `keepColors`, the config files and palettes that got a `check.baseline` setting. */
  settingsFiles: string[];
  /** Set if a theme that shares a changed file may have been missed. */
  notes?: string[];
}

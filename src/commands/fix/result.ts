import type { ReportFinding } from '../../check/report/finding.js';
import type { JsonPath } from '../../core/input/document.js';
import type { Location } from '../../core/input/problem.js';

/** One colour, key or value that `fix` changed. */
export interface FixChange {
  theme: string;
  /** The theme's own file, which tells apart two themes with one name. */
  themeFile: string;
  /** Other themes that inherit the new colour. */
  alsoIn: string[];
  rule: string;
  /** `tokenColor` is a colour of code, in every rule that has it. `key` is a workbench key's colour. */
  kind: 'tokenColor' | 'key' | 'value' | 'rename';
  /** The key, or the roles that have the colour. */
  subject: string;
  /** For a key that the theme did not set, VS Code's default if it has one. */
  old?: string;
  new: string;
  reason: string;
  /** The values that were written, where they are in the fixed files. `added` marks a new entry. */
  places: (Location & { path: JsonPath; added: boolean })[];
}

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
}

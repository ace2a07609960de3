/** For `--keep-colors`: the baseline that accepts today's ratios, and the setting that makes `check` use it. */
import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { readBaseline } from '../../check/baseline/file.js';
import type { EditedFiles } from '../../edit/edited-files.js';
import { CONFIG_NAME, findConfig } from '../../io/config.js';
import { displayPath, nearestManifest, userPath } from '../../io/paths.js';
import type { CheckedMember } from '../../repair/checked-member.js';

const BASELINE_NAME = 'themewright.baseline.json';
const NEW_CONFIG = '{\n  "format": 1\n}\n';

export function settingsFileOf({ theme, compiled }: CheckedMember, config: string | undefined): string {
  if (compiled) return theme.file;
  const folder = dirname(nearestManifest(dirname(theme.file)) ?? theme.file);
  return config === undefined ? (findConfig(theme.file) ?? displayPath(join(folder, CONFIG_NAME))) : userPath(config);
}

/** The theme's baseline file. If its settings name none, they are edited to name one. */
export function baselineFor(member: CheckedMember, config: string | undefined, files: EditedFiles): string {
  const settingsFile = settingsFileOf(member, config);
  const baseline = member.settings.baseline ?? displayPath(join(dirname(settingsFile), BASELINE_NAME));
  // A file that is no baseline must stop the run before anything is written.
  if (existsSync(baseline)) readBaseline(baseline);
  if (member.settings.baseline !== undefined) return baseline;
  if (!existsSync(settingsFile)) files.create(settingsFile, NEW_CONFIG);
  const value = relative(dirname(settingsFile), baseline).split(sep).join('/');
  files.apply([{ file: settingsFile, path: ['check', 'baseline'], value }]);
  return baseline;
}

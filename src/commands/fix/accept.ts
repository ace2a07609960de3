import { dirname, join, relative, sep } from 'node:path';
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
  if (member.settings.baseline !== undefined) return baseline;
  if (!files.has(settingsFile)) files.write(settingsFile, NEW_CONFIG);
  const value = relative(dirname(settingsFile), baseline).split(sep).join('/');
  files.apply([{ file: settingsFile, path: ['check', 'baseline'], value }]);
  return baseline;
}

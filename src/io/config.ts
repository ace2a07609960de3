import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { CheckSettings } from '../core/palette/check-settings.js';
import { configFile } from '../core/palette/palette-shape.js';
import { displayPath } from './paths.js';
import { readShapedFile } from './read.js';

export const CONFIG_NAME = 'themewright.config.jsonc';
const CONFIG_NAMES = [CONFIG_NAME, 'themewright.config.json'];

const configIn = (folder: string): string | undefined =>
  CONFIG_NAMES.map((name) => join(folder, name)).find(existsSync);

/** The nearest config file above a target, within its project. Otherwise, the one in the working folder. */
export function findConfig(target: string): string | undefined {
  for (let folder = resolve(target); ; folder = dirname(folder)) {
    const found = configIn(folder);
    if (found) return displayPath(found);
    const isProjectRoot = ['package.json', '.git'].some((name) => existsSync(join(folder, name)));
    if (isProjectRoot || folder === dirname(folder)) return configIn('.');
  }
}

export function readConfig(file: string): CheckSettings {
  return readShapedFile(file, configFile).check ?? {};
}

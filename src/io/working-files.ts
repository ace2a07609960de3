/** The files in an extension's folder that its author works with, and that its users never need. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PORT_FORMATS } from '../core/palette/port-formats.js';
import { findPalettes, isPaletteName, paletteFiles } from './palettes.js';
import { pathWithin } from './paths.js';
import { portSourceOf } from './ports.js';

/** For .vscodeignore: the palettes, and the config and the baseline under their usual names. */
export const SOURCE_PATTERNS = ['*.palette.jsonc', 'themewright.*'];

const USUAL_NAMES =
  /(^|\/)themewright(\.config\.jsonc?|-preview\.html)$|^vendor\/themewright-[^/]*\.tgz$|^\.vscode\/palette\.schema\.json$/;

/** Users' pictures have these words near their start, so a later release must still know them. */
export const DRAWING_STAMP = 'Drawn by themewright pictures';
/** A baseline can have any name. Every format of it starts with this comment. */
const BASELINE_STAMP = '"$comment": "Findings that `themewright check` already knows';

function isStamped(file: string, stamp: string): boolean {
  try {
    return readFileSync(file).subarray(0, 200).includes(stamp);
  } catch {
    return false;
  }
}

/** A port is known by its stamp, since `export --out` can put it anywhere. */
const isPortAt = (folder: string, path: string): boolean =>
  PORT_FORMATS.some((format) => path.includes(`${format}/`)) && portSourceOf(join(folder, path)) !== undefined;

/** The palettes in a folder and the files that they extend, by their paths from that folder. */
export const paletteSourcesIn = (folder: string): string[] =>
  findPalettes(folder).flatMap((palette) => paletteFiles(palette).map((file) => pathWithin(folder, file)));

/** Tells whether a path from `folder` is a palette, a config, a baseline, a port, a picture or a copy of Themewright. */
export function workingFileTest(folder: string): (path: string) => boolean {
  const sources = paletteSourcesIn(folder);
  return (path) =>
    isPaletteName(path) ||
    sources.includes(path) ||
    USUAL_NAMES.test(path) ||
    isPortAt(folder, path) ||
    (/\.jsonc?$/i.test(path) && isStamped(join(folder, path), BASELINE_STAMP)) ||
    (/^images\/preview-.+\.png$/.test(path) && isStamped(join(folder, path), DRAWING_STAMP));
}

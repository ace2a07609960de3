import { readFileSync } from 'node:fs';
import { compile } from '../../src/core/compile/compile.js';
import { parseJsonc } from '../../src/core/input/jsonc.js';
import { loadPalette } from '../../src/io/palettes.js';

export const FILE = 'dusk.palette.jsonc';

export const DUSK = {
  name: 'Dusk',
  colors: { night: '#14161f', paper: '#d8dee9', blue: '#82aaff', plum: '#c792ea', moss: '#a5d68a', ash: '#8f98ad' },
  ui: { background: '$night', foreground: '$paper', accent: '$blue' },
  tokens: { keyword: '$plum', function: '$blue', string: '$moss', comment: { foreground: '$ash', italic: true } },
};

export const textOf = (file = FILE) => readFileSync(file, 'utf8');
export const jsonOf = (file = FILE) => parseJsonc(textOf(file).replace('\uFEFF', ''), file).value;
export const themesOf = (file = FILE) => loadPalette(file).themes;

/** Each built theme of these palettes, by name. */
export const builtOf = (...files) =>
  Object.fromEntries(
    files.flatMap((file) => themesOf(file).map((each) => [each.name, JSON.stringify(compile(each).json)])),
  );

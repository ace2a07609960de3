import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { toHex } from '../../src/core/color/color.js';
import { findPalettes, loadPalette } from '../../src/io/palettes.js';

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** The themes of the one palette in a folder. */
export const themesIn = (folder = '.') => loadPalette(findPalettes(folder)[0]).themes;

export const backgroundOf = (theme) => toHex(theme.ui.background);

/** Everything under the working folder, with each file's text, to show that nothing has changed. */
export function snapshot() {
  const paths = readdirSync('.', { recursive: true }).map(String).sort();
  return paths.map((path) => [path, statSync(join(path)).isFile() ? readFileSync(path, 'latin1') : 'folder']);
}

export const OLD_THEME = {
  name: 'Old',
  type: 'dark',
  colors: {
    'editor.background': '#20242c',
    'editor.foreground': '#e0e0e0',
    'sideBar.background': '#101216',
    'statusBar.background': '#3a1060',
  },
  tokenColors: [
    { scope: 'comment', settings: { foreground: '#50555f', fontStyle: 'italic' } },
    { scope: 'string', settings: { foreground: '#98e079' } },
    { scope: ['keyword', 'storage'], settings: { foreground: '#f090e0' } },
    { scope: 'entity.name.function', settings: { foreground: '#80c0ff' } },
  ],
};

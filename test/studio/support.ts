import { readFileSync } from 'node:fs';
import { openProject } from '../../src/commands/studio/project.js';
import { Draft } from '../../src/web/studio/model/draft.js';
import { Themes } from '../../src/web/studio/model/theme.js';
import { workspace } from '../support/workspace.js';

export const FILE = 'dusk.palette.jsonc';

export const DUSK = `// Evening colours.
{
  "name": "Dusk",
  "colors": {
    "night": "#16181f", "paper": "#DCDFE6", // two on a line
    "plum": "oklch(0.79 0.12 305)",
    "shell": "#f2b8a0",
    /* Follows the paper. */
    "haze": { "from": "$paper", "mix": "$night", "amount": 0.2 },
  },
  "ui": { "background": "$night", "foreground": "$paper", "accent": "#88c0fa" },
  "tokens": {
    "comment": { "foreground": "$haze", "italic": true },
    "keyword": "$plum",
    "parameter": "$shell",
    "string": "#a5d6a0", // green
    "number": "#f8c070",
    "type": "#7fdbd0",
    "function": "#88c0fa"
  },
  "variants": {
    "Dusk Deep": { "colors": { "night": "#0b0c10" } }
  }
}
`;

export const read = (file = FILE) => readFileSync(file, 'utf8');

/** The themes of a palette, as the page has them. */
export async function themesOf(files = { [FILE]: DUSK }) {
  workspace(files);
  const { data } = await openProject(FILE, { languages: ['typescript'] });
  return new Themes(data).of(new Draft(data.files));
}

export const textAfter = (theme, edits, index = 0) => theme.draft.edited(edits).texts[index].text;

import { dirname } from 'node:path';
import { Includes } from '../includes.js';
import type { Format, FoundScheme } from '../scheme.js';
import { type ConfigLine, entriesOf, settingsIn } from '../settings.js';
import { terminalKeys } from '../terminal-keys.js';

const KITTY: Format = {
  name: 'kitty',
  family: 'terminal',
  keyOf: terminalKeys(
    {
      background: 'background',
      foreground: 'foreground',
      cursor: 'cursor',
      cursorText: 'cursor_text_color',
      selection: 'selection_background',
      selectionText: 'selection_foreground',
    },
    (code) => `color${code}`,
  ),
  example: '#1e1e2e',
};

/** A setting, or a line such as `## name: Dusk`, with which kitty's themes describe themselves. */
const KEY = /^\s*(\w+(?=\s)|## ?(?:name|author):)\s*/i;

/** It has no keys with a colon and no `[sections]`, which tells it from YAML and TOML. */
export const isKitty = (text: string): boolean =>
  /^[ \t]*(?:color\d+|background|foreground|(?:glob)?include)[ \t]+[^\s=:]/im.test(text) &&
  !/^(?:\w+:(?:\s|$)|\[)/m.test(text);

async function includedBy({ key, value, location }: ConfigLine, includes: Includes): Promise<string[]> {
  if (key === 'include') return [value];
  if (key === 'globinclude') {
    const { glob } = await import('tinyglobby');
    return (await glob(value, { cwd: dirname(location.file), expandDirectories: false })).sort();
  }
  if (key === 'geninclude' || key === 'envinclude') {
    includes.skip(location, `${key} is not followed, so any colours from it are left out.`);
  }
  return [];
}

/** An included file's settings take the place of its `include` line. */
async function allSettings(text: string, file: string, includes: Includes): Promise<ConfigLine[]> {
  const read = (inner: string, innerFile: string): Promise<ConfigLine[]> => allSettings(inner, innerFile, includes);
  const groups: ConfigLine[][] = [];
  for (const setting of settingsIn(text, file, KEY)) {
    groups.push([setting]);
    for (const path of await includedBy(setting, includes)) {
      groups.push(await includes.follow(path, setting.location, read));
    }
  }
  return groups.flat();
}

export async function kittySchemes(text: string, file: string): Promise<FoundScheme[]> {
  const includes = new Includes(file);
  const settings = await allSettings(text, file, includes);
  const about = (field: string): string | undefined =>
    settings.findLast(({ key }) => key.replace(' ', '') === `##${field}:`)?.value || undefined;
  const entries = entriesOf(settings, KITTY);
  const location = { file, line: 1, column: 1 };
  return [{ format: KITTY, name: about('name'), author: about('author'), location, entries, notes: includes.notes }];
}

import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { configPath, Includes } from '../includes.js';
import { parseColor } from '../parse-color.js';
import type { Format, FoundScheme } from '../scheme.js';
import { type ConfigLine, entriesOf, settingsIn } from '../settings.js';
import { terminalKeys } from '../terminal-keys.js';

const GHOSTTY: Format = {
  name: 'Ghostty',
  family: 'terminal',
  keyOf: terminalKeys(
    {
      background: 'background',
      foreground: 'foreground',
      cursor: 'cursor-color',
      cursorText: 'cursor-text',
      selection: 'selection-background',
      selectionText: 'selection-foreground',
    },
    (code) => `palette ${code}`,
  ),
  // Only Ghostty reads three digits with no "#".
  parse: (value) => parseColor(`#${value}`),
  example: '#1e1e2e',
};

const KEY = /^\s*([\w-]+)\s*=\s*/;

/** It has no `[sections]` and no tables, which tells it from TOML and INI. */
export const isGhostty = (text: string): boolean =>
  /^[ \t]*(?:palette|background|foreground|theme|config-file)[ \t]*=/im.test(text) &&
  !/^[ \t]*(?:\[|(?:colors|palette)[ \t]*(?:\.|=[ \t]*\{))/m.test(text);

/** Where Ghostty looks for a theme by its name: the user's own first, then those that it ships. */
function themeFolders(): string[] {
  const { XDG_CONFIG_HOME, GHOSTTY_RESOURCES_DIR } = process.env;
  const homes = [
    join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'ghostty'),
    GHOSTTY_RESOURCES_DIR || [],
    '/Applications/Ghostty.app/Contents/Resources/ghostty',
    '/usr/share/ghostty',
  ];
  return ['themes', ...homes.flat().map((home) => join(home, 'themes'))];
}

/** Makes `palette = 4=#89b4fa` a setting of its own, `palette 4`. The number may start with `0x`, `0o` or `0b`. */
function withPaletteKey(setting: ConfigLine): ConfigLine {
  const [, code, value = ''] = (setting.key === 'palette' && /^(\w+)\s*=\s*(.*)/.exec(setting.value)) || [];
  return code === undefined ? setting : { ...setting, key: `palette ${Number(code)}`, value };
}

/** Each `config-file` is read after the whole file that names it. A `?` before it makes it optional. */
async function allSettings(text: string, file: string, includes: Includes): Promise<ConfigLine[]> {
  const read = (inner: string, innerFile: string): Promise<ConfigLine[]> => allSettings(inner, innerFile, includes);
  const own = settingsIn(text, file, KEY).map(withPaletteKey);
  const groups = [own];
  for (const { value, location } of own.filter((setting) => setting.key === 'config-file' && setting.value)) {
    groups.push(await includes.follow(value.replace(/^\?"?|"$/g, ''), location, read, value.startsWith('?')));
  }
  return groups.flat();
}

async function themeSettings(name: string, { location }: ConfigLine, includes: Includes): Promise<ConfigLine[]> {
  const places = basename(name) === name ? themeFolders().map((folder) => join(folder, name)) : [name];
  const path = places.find((place) => existsSync(configPath(location.file, place)));
  if (path) return includes.follow(path, location, (text, file) => allSettings(text, file, includes));
  const suggestion = 'Import its own file, which `ghostty +list-themes --path` shows.';
  includes.skip(location, `the theme "${name}" was not found, so its colours are left out. ${suggestion}`);
  return [];
}

/** A config's own colours override those of its `theme`, which may name two: `light:A,dark:B`. */
export async function ghosttySchemes(text: string, file: string): Promise<FoundScheme[]> {
  const includes = new Includes(file);
  const settings = await allSettings(text, file, includes);
  const schemeOf = (all: readonly ConfigLine[]): FoundScheme => ({
    format: GHOSTTY,
    location: { file, line: 1, column: 1 },
    entries: entriesOf(all, GHOSTTY),
    notes: includes.notes,
  });
  const theme = settings.findLast(({ key }) => key === 'theme');
  if (!theme?.value) return [schemeOf(settings)];
  const schemes: FoundScheme[] = [];
  for (const name of new Set(theme.value.split(',').map((part) => part.replace(/^\s*(?:light|dark)\s*:/, '').trim()))) {
    const own = new Includes(file);
    const scheme = schemeOf([...(await themeSettings(name, theme, own)), ...settings]);
    schemes.push({
      ...scheme,
      name: basename(name),
      location: theme.location,
      notes: [...includes.notes, ...own.notes],
    });
  }
  return schemes;
}

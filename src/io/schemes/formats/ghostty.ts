import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { InputError } from '../../../core/input/problem.js';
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

/** Where Ghostty looks for a theme by its name: the user's folder first, then the folders of its own themes. */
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

/** One half of a pair, such as `light:Day,` or `dark:"Night, Deep"`. */
const MODE_AND_NAME = /\s*(light|dark)\s*:\s*(?:"((?:[^"\\]|\\.)*)"\s*|([^,"]+))(?:,|$)/gy;

/** The themes that a `theme` setting names, each with the mode that uses it. */
function themesNamed({ value, location }: ConfigLine): Map<string, FoundScheme['usedIn']> {
  if (!/[,=:]/.test(value.replace(/^[a-z]:[\\/]/i, ''))) return new Map([[value, 'both']]);
  const halves = [...value.matchAll(MODE_AND_NAME)];
  if (halves.map(([half]) => half).join('') !== value) {
    throw new InputError({ location, message: 'this is not a pair of themes. Write it as light:NAME,dark:NAME.' });
  }
  const names = new Map(
    halves.map(([, mode, quoted, bare = '']) => [mode, quoted?.replace(/\\(.)/g, '$1') ?? bare.trim()]),
  );
  if (names.get('light') === names.get('dark')) return new Map([[names.get('dark') ?? '', 'both']]);
  return new Map([...names].map(([mode, name]) => [name, mode === 'light' ? 'Light' : 'Dark']));
}

/** A config's own colours override the colours of its `theme`. */
export async function ghosttySchemes(text: string, file: string): Promise<FoundScheme[]> {
  const includes = new Includes(file);
  const settings = await allSettings(text, file, includes);
  const { notes, missingFiles } = includes;
  const theme = settings.findLast(({ key }) => key === 'theme');
  if (!theme?.value) {
    const location = { file, line: 1, column: 1 };
    return [{ format: GHOSTTY, location, entries: entriesOf(settings, GHOSTTY), notes, missingFiles }];
  }
  const schemes: FoundScheme[] = [];
  for (const [name, usedIn] of themesNamed(theme)) {
    const own = new Includes(file);
    const entries = entriesOf([...(await themeSettings(name, theme, own)), ...settings], GHOSTTY);
    schemes.push({
      format: GHOSTTY,
      name: basename(name),
      location: theme.location,
      entries,
      usedIn,
      notes: [...notes, ...own.notes],
      missingFiles: [...missingFiles, ...own.missingFiles],
    });
  }
  return schemes;
}

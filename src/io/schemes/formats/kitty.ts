import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { listed } from '../../../core/text/wording.js';
import { pathFrom } from '../../paths.js';
import { readText } from '../../read.js';
import { expandPath, Includes } from '../includes.js';
import { type Format, type FoundScheme, HUES, type SystemMode } from '../scheme.js';
import { type ConfigLine, entriesOf, settingsIn } from '../settings.js';
import { terminalKeys } from '../terminal-keys.js';
import { parseKittyColor } from './kitty-color.js';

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
  parse: parseKittyColor,
  example: '#1e1e2e',
};

/** A setting, or a line such as `## name: Dusk`, with which kitty's themes describe themselves. */
const KEY = /^\s*(\w+(?=\s)|## ?(?:name|author):)\s*/i;

/** The files beside kitty.conf that replace its colours in each mode. GNOME calls its light mode "no preference". */
const AUTO_THEMES: readonly (readonly [name: string, mode: SystemMode])[] = [
  ['dark-theme.auto.conf', 'Dark'],
  ['light-theme.auto.conf', 'Light'],
  ['no-preference-theme.auto.conf', 'Light'],
];

const autoThemesBeside = (file: string): typeof AUTO_THEMES =>
  AUTO_THEMES.filter(([name]) => existsSync(pathFrom(file, name)));

/** Whether a file is a kitty.conf whose colours come from files that it does not mention. */
export const hasAutoThemes = (file: string): boolean =>
  basename(file) === 'kitty.conf' && autoThemesBeside(file).length > 0;

/** A kitty config has no keys with a colon and no `[sections]`, which tells it from YAML and TOML. */
export const isKitty = (text: string): boolean =>
  /^[ \t]*(?:color\d+|background|foreground|(?:glob)?include)[ \t]+[^\s=:]/im.test(text) &&
  !/^(?:\w+:(?:\s|$)|\[)/m.test(text);

/** The value that kitty gives `KITTY_OS` in an include's path. */
function kittyOs(): string {
  const { platform } = process;
  if (platform === 'darwin') return 'macos';
  return platform === 'linux' ? platform : platform.endsWith('bsd') ? 'bsd' : 'unknown';
}

async function includedBy({ key, value, location }: ConfigLine, includes: Includes): Promise<string[]> {
  const path = value.replace(/\$\{KITTY_OS\}|\$KITTY_OS\b/g, kittyOs);
  if (key === 'include') return [path];
  if (key === 'globinclude') {
    const { glob } = await import('tinyglobby');
    return (await glob(expandPath(path), { cwd: dirname(location.file), expandDirectories: false })).sort();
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

async function schemeIn(text: string, file: string): Promise<FoundScheme> {
  const includes = new Includes(file);
  const settings = await allSettings(text, file, includes);
  const about = (field: string): string | undefined =>
    settings.findLast(({ key }) => key.replace(' ', '') === `##${field}:`)?.value || undefined;
  const entries = entriesOf(settings, KITTY);
  const location = { file, line: 1, column: 1 };
  const { notes, missingFiles } = includes;
  return { format: KITTY, name: about('name'), author: about('author'), location, entries, notes, missingFiles };
}

async function autoScheme(file: string, mode: SystemMode): Promise<FoundScheme> {
  const scheme = await schemeIn(readText(file), file);
  const isNamedByInclude = (scheme.entries.get('red')?.location.file ?? file) !== file;
  return scheme.name || isNamedByInclude ? scheme : { ...scheme, name: `My ${KITTY.name}`, mode };
}

/** A mode's automatic theme replaces every colour of kitty.conf. A mode without such a theme keeps the config's. */
async function withAutoThemes(config: FoundScheme, file: string): Promise<FoundScheme[]> {
  const unserved = new Set<SystemMode>(['Dark', 'Light']);
  const schemes: FoundScheme[] = [];
  for (const [name, mode] of autoThemesBeside(file)) {
    const scheme = await autoScheme(pathFrom(file, name), mode);
    if (!unserved.delete(mode)) schemes.push(scheme);
    else {
      const message = `In ${mode.toLowerCase()} mode, kitty takes its colours from ${name}.`;
      schemes.push({ ...scheme, usedIn: mode, notes: [{ message }, ...(scheme.notes ?? [])] });
    }
  }
  const isScheme = (['background', 'foreground', ...HUES] as const).every((slot) => config.entries.has(slot));
  return isScheme ? [...schemes, { ...config, usedIn: [...unserved][0] }] : schemes;
}

export async function kittySchemes(text: string, file: string): Promise<FoundScheme[]> {
  const scheme = await schemeIn(text, file);
  if (hasAutoThemes(file)) return withAutoThemes(scheme, file);
  const names = autoThemesBeside(file).map(([name]) => name);
  if (names.length === 0 || names.includes(basename(file))) return [scheme];
  const message = `kitty prefers ${listed(names)} to this file. To get the colours in use, import kitty.conf.`;
  return [{ ...scheme, notes: [...(scheme.notes ?? []), { message }] }];
}

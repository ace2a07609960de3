import { join } from 'node:path';
import { BLACK, toHex, WHITE } from '../../core/color/color.js';
import { contrast } from '../../core/color/contrast.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { isDarkType, type LoadNote, type Theme, type ThemeType, UI_THEMES } from '../../core/vscode/theme.js';
import { isFolder } from '../paths.js';
import { loadTheme } from './load-theme.js';
import { type ManifestTheme, readManifest } from './manifest.js';
import { DISK, type ThemeFiles } from './theme-files.js';
import { openVsix } from './vsix.js';

export interface Extension {
  themes: Theme[];
  /** Why the other themes could not be read. */
  problems: Problem[];
}

const OPPOSITE: Readonly<Record<ThemeType, ThemeType>> = {
  dark: 'light',
  light: 'dark',
  hcDark: 'hcLight',
  hcLight: 'hcDark',
};

/**
 * A background of medium lightness suits both types. So a background is reported only if the type's default text is
 * hard to read on it.
 */
function noteWrongType({ colors, type }: Theme, { label, typeLocation, path }: ManifestTheme): LoadNote[] {
  const background = colors.get('editor.background')?.color;
  const [text, shade] = isDarkType(type) ? [WHITE, 'light'] : [BLACK, 'dark'];
  if (!background || contrast(text, { ...background, alpha: 1 }) >= 3 || background.alpha < 0.5) return [];
  const cause = `The editor's background ${toHex(background)} is ${shade}`;
  return [
    {
      kind: 'ui-theme',
      subject: label,
      message: `${cause}, but VS Code fills every unset colour from its defaults for "${UI_THEMES[type]}".`,
      fix: `Set "uiTheme" to "${UI_THEMES[OPPOSITE[type]]}".`,
      breaks: true,
      location: typeLocation ?? path.location,
    },
  ];
}

export async function loadEntry(entry: ManifestTheme, files: ThemeFiles): Promise<Theme> {
  const theme = await loadTheme(entry.file, { ...files, type: entry.type, name: entry.label, namedBy: entry.path });
  const wrongType = noteWrongType(theme, entry);
  // A missing uiTheme on a light theme is one cause, so it gets one note.
  const entryNotes = entry.notes.filter(({ kind }) => kind !== 'ui-theme' || wrongType.length === 0);
  return { ...theme, notes: [...wrongType, ...entryNotes, ...theme.notes] };
}

/** Loads every theme of an extension's folder or a `.vsix`. Throws only if the manifest itself cannot be used. */
export async function loadExtension(folderOrVsix: string): Promise<Extension> {
  const isPacked = /\.vsix$/i.test(folderOrVsix) && !isFolder(folderOrVsix);
  const files = isPacked ? await openVsix(folderOrVsix) : DISK;
  const manifest = await readManifest(isPacked ? join(folderOrVsix, 'extension') : folderOrVsix, files);
  const extension: Extension = { themes: [], problems: manifest.problems };
  for (const entry of manifest.themes) {
    try {
      const theme = await loadEntry(entry, files);
      // A problem of the whole manifest is reported once, with the first theme.
      const shared = extension.themes.length === 0 ? manifest.notes : [];
      extension.themes.push({ ...theme, notes: [...shared, ...theme.notes] });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      extension.problems.push(...error.problems);
    }
  }
  return extension;
}

/** The entries of `contributes.themes` that name a file. The files are not read. */
export async function readManifestThemes(folder: string): Promise<ManifestTheme[]> {
  return (await readManifest(folder, DISK)).themes;
}

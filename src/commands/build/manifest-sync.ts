import { existsSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import { paletteStampedOn, THEME_FILE_SUFFIX } from '../../core/compile/theme-file.js';
import { isRecord } from '../../core/input/document.js';
import { parseJsonc } from '../../core/input/jsonc.js';
import { type ThemeType, UI_THEMES } from '../../core/vscode/theme.js';
import { decode, encodeLike } from '../../io/encoding.js';
import { nearestManifest, pathFrom } from '../../io/paths.js';
import { readBytes, readText } from '../../io/read.js';

/** A theme as the manifest must list it. */
export interface ListedTheme {
  name: string;
  type: ThemeType;
  file: string;
  palette: string;
}

export interface ManifestUpdate {
  file: string;
  /** The whole file as it should be, or `undefined` where it is in step. */
  content?: Uint8Array;
  /** Theme files that are no longer built, and so no longer listed. They stay on disk. */
  dropped: string[];
}

/** Whether a listed file was built from a palette that no longer gives it. Any other entry is the author's own. */
function isLeftOver(file: string, themes: readonly ListedTheme[], out: string): boolean {
  if (!existsSync(file)) return file.endsWith(THEME_FILE_SUFFIX) && resolve(dirname(file)) === resolve(out);
  const source = paletteStampedOn(readText(file));
  return themes.some(({ palette }) => basename(palette) === source);
}

function withEdit(text: string, path: (string | number)[], value: unknown): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0];
  const eol = text.includes('\r\n') ? '\r\n' : '\n';
  // Formatting touches whole lines, which in a file of one line would be all of it.
  const formattingOptions =
    indent === undefined ? undefined : { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol };
  return applyEdits(text, modify(text, path, value, { formattingOptions }));
}

/** Works out the manifest that lists `themes`, if `out` lies in a VS Code extension. Nothing else in it changes. */
export function planManifest(themes: readonly ListedTheme[], out: string): ManifestUpdate | undefined {
  const file = nearestManifest(out);
  if (!file) return undefined;
  const bytes = readBytes(file);
  const { text } = decode(bytes);
  if (!text.includes('"vscode"') && !text.includes('"contributes"')) return undefined;
  const { value: manifest } = parseJsonc(text, file);
  const { engines, contributes } = isRecord(manifest) ? manifest : {};
  if (!(isRecord(engines) && engines.vscode) && !isRecord(contributes)) return undefined;

  const before: unknown[] = isRecord(contributes) && Array.isArray(contributes.themes) ? contributes.themes : [];
  const unlisted = new Set(themes);
  const dropped: string[] = [];
  const entryFor = (theme: ListedTheme, old: Record<string, unknown> = {}): Record<string, unknown> => {
    unlisted.delete(theme);
    const path = `./${relative(dirname(file), theme.file).split(sep).join('/')}`;
    const isTranslated = typeof old.label === 'string' && /^%.+%$/.test(old.label);
    const isSamePath = typeof old.path === 'string' && `./${old.path}` === path;
    return {
      ...old,
      label: isTranslated ? old.label : theme.name,
      uiTheme: UI_THEMES[theme.type],
      path: isSamePath ? old.path : path,
    };
  };
  const kept = before.flatMap((entry) => {
    if (!isRecord(entry) || typeof entry.path !== 'string') return [entry];
    const listed = pathFrom(file, entry.path);
    const theme = [...unlisted].find((each) => each.file === listed || each.name === entry.label);
    if (theme) return [entryFor(theme, entry)];
    if (!isLeftOver(listed, themes, out)) return [entry];
    if (existsSync(listed)) dropped.push(listed);
    return [];
  });
  const after = [...kept, ...[...unlisted].map((theme) => entryFor(theme))];
  if (JSON.stringify(after) === JSON.stringify(before)) return { file, dropped };

  const edited = isRecord(contributes)
    ? withEdit(text, ['contributes', 'themes'], after)
    : withEdit(text, ['contributes'], { themes: after });
  return { file, content: encodeLike(bytes, edited), dropped };
}

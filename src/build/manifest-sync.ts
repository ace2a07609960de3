import { applyEdits, modify } from 'jsonc-parser';
import { isRecord } from '../core/input/document.js';
import { parseJsonc } from '../core/input/jsonc.js';
import { eolOf } from '../core/text/lines.js';
import type { FileWrite } from '../edit/commit.js';
import { decode, encodeLike } from '../io/encoding.js';
import { nearestManifest } from '../io/paths.js';
import { readBytes } from '../io/read.js';
import { type BuiltTheme, type EntriesUpdate, updateEntries } from './theme-entries.js';

export interface ManifestUpdate extends Omit<EntriesUpdate, 'entries'> {
  file: string;
  /** `undefined` if the file is up to date. */
  write?: FileWrite;
}

function withEdit(text: string, path: (string | number)[], value: unknown): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0];
  const eol = eolOf(text);
  // Formatting rewrites whole lines, so it would rewrite all of a one-line file.
  const formattingOptions =
    indent === undefined ? undefined : { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol };
  return applyEdits(text, modify(text, path, value, { formattingOptions }));
}

/** Works out the manifest that lists `themes`, if `out` is inside a VS Code extension. Nothing else in it changes. */
export function planManifest(themes: readonly BuiltTheme[], out: string, adopt = false): ManifestUpdate | undefined {
  const file = nearestManifest(out);
  if (!file) return undefined;
  const bytes = readBytes(file);
  const { text } = decode(bytes);
  if (!text.includes('"vscode"') && !text.includes('"contributes"')) return undefined;
  const { value: manifest } = parseJsonc(text, file);
  const { engines, contributes } = isRecord(manifest) ? manifest : {};
  if (!(isRecord(engines) && engines.vscode) && !isRecord(contributes)) return undefined;

  const before: unknown[] = isRecord(contributes) && Array.isArray(contributes.themes) ? contributes.themes : [];
  const { entries, ...update } = updateEntries(before, themes, out, file, adopt);
  if (JSON.stringify(entries) === JSON.stringify(before)) return { file, ...update };

  const edited = isRecord(contributes)
    ? withEdit(text, ['contributes', 'themes'], entries)
    : withEdit(text, ['contributes'], { themes: entries });
  return { file, write: { file, bytes, content: encodeLike(bytes, edited) }, ...update };
}

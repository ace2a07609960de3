import { isHex, toHex } from '../../color/color.js';
import type { Document, JsonPath } from '../../input/document.js';
import { type PartialTheme, quote, suggestionForColor } from './partial-theme.js';
import { looksLikeHex, looseColor } from './values.js';

const ANSI_NAMES = ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'].flatMap((name) => [
  `ansi${name}`,
  `ansiBright${name}`,
]);

/** The workbench keys that each global setting of a TextMate theme sets. */
export const GLOBAL_SETTINGS = new Map<string, readonly string[]>([
  ['background', ['editor.background']],
  ['foreground', ['editor.foreground']],
  ['selection', ['editor.selectionBackground']],
  ['inactiveSelection', ['editor.inactiveSelectionBackground']],
  ['selectionHighlightColor', ['editor.selectionHighlightBackground']],
  ['findMatchHighlight', ['editor.findMatchHighlightBackground', 'peekViewResult.matchHighlightBackground']],
  ['currentFindMatchHighlight', ['editor.findMatchBackground']],
  ['findRangeHighlight', ['editor.findRangeHighlightBackground']],
  ['hoverHighlight', ['editor.hoverHighlightBackground']],
  ['wordHighlight', ['editor.wordHighlightBackground']],
  ['wordHighlightStrong', ['editor.wordHighlightStrongBackground']],
  ['referenceHighlight', ['peekViewEditor.matchHighlightBackground']],
  ['lineHighlight', ['editor.lineHighlightBackground']],
  ['rangeHighlight', ['editor.rangeHighlightBackground']],
  ['caret', ['editorCursor.foreground']],
  ['invisibles', ['editorWhitespace.foreground']],
  ['guide', ['editorIndentGuide.background1']],
  ['activeGuide', ['editorIndentGuide.activeBackground1']],
  ...ANSI_NAMES.map((name): [string, string[]] => [name, [`terminal.${name}`]]),
]);

/** What VS Code does with text that is not a hex colour, in the workbench and in the semantic layer. */
export function describeMisreading(text: string): string {
  return looksLikeHex(text) ? `VS Code misreads it as ${toHex(looseColor(text))}` : 'VS Code shows it as pure red';
}

function readColor(partial: PartialTheme, document: Document, path: JsonPath, key: string, value: unknown): void {
  const location = document.locate(path, 'key');
  const isText = typeof value === 'string';
  if (isText) partial.colors.set(key, { color: looseColor(value), location });
  if (isText && isHex(value)) return;
  const outcome = isText ? describeMisreading(value) : 'VS Code skips it';
  const message = `${quote(path.at(-1))} is ${quote(value)}, which is not a hex colour: ${outcome}.`;
  partial.notes.push({
    kind: 'bad-color',
    subject: key,
    key,
    message,
    fix: suggestionForColor(value),
    breaks: isText,
    location,
  });
}

export function readColors(partial: PartialTheme, document: Document, colors: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(colors)) {
    if (value === 'default') partial.colors.delete(key);
    else readColor(partial, document, ['colors', key], key, value);
  }
}

/** Reads the entry of a TextMate theme that has no scope. `path` leads to its `settings`. */
export function readGlobalSettings(
  partial: PartialTheme,
  document: Document,
  path: JsonPath,
  settings: Record<string, unknown>,
): void {
  for (const [name, value] of Object.entries(settings)) {
    for (const key of GLOBAL_SETTINGS.get(name) ?? []) readColor(partial, document, [...path, name], key, value);
  }
  const unknown = Object.keys(settings).filter((name) => !GLOBAL_SETTINGS.has(name));
  if (unknown.length === 0) return;
  partial.notes.push({
    kind: 'foreign-setting',
    subject: 'global settings',
    message: `VS Code ignores these global settings: ${unknown.map(quote).join(', ')}.`,
    fix: 'Keep them only if other editors read this file.',
    location: document.locate([...path, ...unknown.slice(0, 1)], 'key'),
  });
}

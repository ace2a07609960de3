import { printable } from './printable.js';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/**
 * Shows control characters and direction overrides as escapes, and replaces what XML forbids. Tabs and line feeds stay.
 */
export function visibleText(text: string): string {
  return text.replace(/[^\t\n]+/g, printable).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** Text that stays text in HTML and XML, between tags or in a quoted attribute. */
export function escapeHtml(text: string): string {
  return visibleText(text).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

/** JSON that cannot end the `<script type="application/json">` that holds it. */
export function embeddedJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

/**
 * Text that stays text in GitHub's Markdown, in a table's cell too: it never becomes markup, a link, a mention or an
 * emoji.
 */
export function markdownText(text: string): string {
  return printable(text)
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\\`*_[\]|~$!]/g, '\\$&')
    .replace(/@|:(?=\/\/|\w+:)|(?<=www)\.|(?<!&)#(?=\d)/gi, '$&\u2060');
}

/** What a POSIX shell still reads in double quotes. A backslash before a letter, as in a Windows path, stays as it is. */
const SPECIAL_IN_POSIX = /["$`!]|\\(?:[\\\n]|$)/;
/** What cmd.exe or PowerShell still reads in double quotes. The two have no escape in common. */
const SPECIAL_IN_WINDOWS = /["`“”„\r\n]|\$[\p{L}\p{N}_{(?:$^]|%.+%/u;

/** Read from the global object, since the core also runs in browsers. */
const isWindows = (): boolean => (globalThis as { process?: { platform?: string } }).process?.platform === 'win32';

/**
 * One argument of a command that the user can paste. Double quotes work in POSIX shells, cmd.exe and PowerShell, and
 * cmd.exe has no other kind. So on Windows, a word that they do not protect is shown as `placeholder`.
 */
export function shellWord(word: string, placeholder = 'FILE'): string {
  if (/^[\w./:-]+$/.test(word)) return word;
  if (!isWindows()) return SPECIAL_IN_POSIX.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
  // A backslash at the end of a path would escape the closing quote.
  return SPECIAL_IN_WINDOWS.test(word) ? placeholder : `"${word.replace(/\\$/, '/')}"`;
}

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

/** One argument of a command that the user can paste. A shell expands `$` and more even in double quotes. */
export function shellWord(word: string): string {
  if (/^[\w./-]+$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}

import type { ThemeJson } from './built-theme.js';

const STAMP = /"\$comment": "Built by Themewright from (.+?)\. Edit the palette, not this file\."/;

/** The line by which Themewright knows a theme file for its own, and may replace it. */
export function stampFor(paletteName: string): string {
  return `Built by Themewright from ${paletteName}. Edit the palette, not this file.`;
}

/** The name of the palette file that a theme's text was built from, if it was built at all. */
export function paletteStampedOn(text: string): string | undefined {
  return STAMP.exec(text.slice(0, 2000))?.[1];
}

const MOST_SLUG_CHARACTERS = 60;

/** Letters and digits joined by hyphens, so that no name can reach out of the output folder. `Café Noir` is `cafe-noir`. */
export function slugOf(name: string): string {
  const plain = name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|['’]/g, '')
    .normalize('NFC')
    .toLowerCase();
  const words = plain.match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
  return [...words.join('-')].slice(0, MOST_SLUG_CHARACTERS).join('').replace(/-$/, '');
}

export const THEME_FILE_SUFFIX = '-color-theme.json';

/** Indented JSON in which each style takes one line, so that the file reads, and diffs, rule by rule. */
export function formatTheme(json: ThemeJson): string {
  const flatStyle =
    /\{\n\s+("(?:foreground|fontStyle|italic|bold|underline|strikethrough)": [^{}[\]]{0,200}?)\n\s+\}(?=,?\n)/g;
  return `${JSON.stringify(json, null, 2).replace(flatStyle, (_, fields: string) => `{ ${fields.replace(/\n\s+/g, ' ')} }`)}\n`;
}

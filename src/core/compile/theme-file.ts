import type { ThemeJson } from './built-theme.js';

const STAMP = /"\$comment": "Built by Themewright from (.+?)\. Edit the palette, not this file\."/;

/** The comment that marks a theme file as built, so that Themewright may replace it. */
export function stampFor(paletteName: string): string {
  return `Built by Themewright from ${paletteName}. Edit the palette, not this file.`;
}

/** The name of the palette file that a theme's text was built from, if it was built at all. */
export function paletteStampedOn(text: string): string | undefined {
  return STAMP.exec(text.slice(0, 2000))?.[1];
}

/** Whether the value of a theme's `$comment` marks it as built. */
export const isStamp = (comment: unknown): boolean => STAMP.test(`"$comment": ${JSON.stringify(comment)}`);

const MOST_SLUG_CHARACTERS = 60;

/** Letters and digits joined by hyphens, so that no name can leave the output folder. `Café Noir` is `cafe-noir`. */
export function slugOf(name: string): string {
  const plain = name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|['’]/g, '')
    .normalize('NFC')
    .toLowerCase();
  // Unicode's classes take a millisecond to compile, and most names do not need them.
  const words = plain.match(/^[ -~]*$/.test(plain) ? /[a-z0-9]+/g : /[\p{L}\p{N}\p{M}]+/gu) ?? [];
  return [...words.join('-')].slice(0, MOST_SLUG_CHARACTERS).join('').replace(/-$/, '');
}

/** Windows keeps these names for devices, with or without an extension. */
const DEVICE_NAME = /^(?:con|prn|aux|nul|com[1-9]|lpt[1-9])$/;

/** A theme's name as a folder's name, or as a file's name up to its first dot. `Aux` is `aux-theme`. */
export const fileStemOf = (name: string): string => slugOf(name).replace(DEVICE_NAME, '$&-theme');

export const paletteFileName = (themeName: string): string => `${fileStemOf(themeName)}.palette.jsonc`;

export const THEME_FILE_SUFFIX = '-color-theme.json';

export const themeFileName = (themeName: string): string => slugOf(themeName) + THEME_FILE_SUFFIX;

const inline = (style: object): string => JSON.stringify(style, null, 1).replace(/\n ?/g, ' ');
const indented = (value: unknown, indent: string): string =>
  JSON.stringify(value, null, 2).replaceAll('\n', `\n${indent}`);

/** Indented JSON in which each style takes one line, so that the file is easy to read and to diff. */
export function formatTheme({ tokenColors, semanticTokenColors, ...head }: ThemeJson): string {
  const rules = tokenColors.map(
    ({ name, scope, settings }) => `    {${name === undefined ? '' : `\n      "name": ${JSON.stringify(name)},`}
      "scope": ${indented(scope, '      ')},
      "settings": ${inline(settings)}
    }`,
  );
  const styles = Object.entries(semanticTokenColors).map(
    (entry) => `    ${JSON.stringify(entry[0])}: ${inline(entry[1])}`,
  );
  return `${JSON.stringify(head, null, 2).slice(0, -2)},
  "tokenColors": [\n${rules.join(',\n')}\n  ],
  "semanticTokenColors": {\n${styles.join(',\n')}\n  }
}\n`;
}

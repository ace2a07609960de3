import { toHex } from '../../core/color/color.js';
import type { Palette } from '../../core/palette/palette.js';
import { ACCENT_KEYS } from '../../core/ui-colors/accents.js';
import { isDarkType, isHighContrast } from '../../core/vscode/theme.js';
import { textNameOf } from '../../infer/generate/design.js';
import { readColors } from './answers.js';
import { COLOR_OPTIONS, type InitOptions } from './options.js';

/** Tells the author wherever a theme has another colour in place of an accent that they gave. */
export function accentNotes(options: InitOptions, themes: readonly Palette[]): string[] {
  const given = readColors(options);
  const byType = [...new Map(themes.map((theme) => [theme.type, theme])).values()];
  return ACCENT_KEYS.flatMap((key) => {
    const color = given[key];
    if (!color) return [];
    const changesOf = (name: string): string =>
      byType
        .flatMap(({ colors, type }) => {
          const hex = toHex(colors.get(name) ?? color);
          const kind = `${isHighContrast(type) ? 'high-contrast ' : ''}${isDarkType(type) ? 'dark' : 'light'}`;
          return hex === toHex(color) ? [] : `${hex} on ${kind}`;
        })
        .join(', ');
    const [inWindow, inCode] = [changesOf(key), changesOf(textNameOf(key))];
    const accent = `The ${COLOR_OPTIONS[key]} ${toHex(color)}`;
    return [
      ...(inWindow ? [`${accent} would not show on every background, so it is ${inWindow}.`] : []),
      ...(inCode ? [`${accent} has too little contrast for text, so in code it is ${inCode}.`] : []),
    ];
  });
}

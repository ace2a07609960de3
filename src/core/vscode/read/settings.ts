import type { JsonPath } from '../../input/document.js';
import { didYouMean } from '../../text/suggest.js';
import { FONT_FLAGS, fontStyleOf } from '../theme.js';
import { quote, type ThemeFileItem } from './partial-theme.js';
import { looseFont } from './values.js';

/** Notes a `fontStyle` with a word that VS Code does not know. `font` is how VS Code reads it. */
export function noteBadFont(item: ThemeFileItem, path: JsonPath, value: unknown, font: number | undefined): void {
  const isText = typeof value === 'string';
  const isFlag = (word: string): boolean => word === '' || FONT_FLAGS.some((flag) => flag === word);
  if (value === undefined || (isText && value.split(' ').every(isFlag))) return;
  const effect = font ? `reads it as "${fontStyleOf(font)}"` : 'reads it as "", which clears the font';
  const meant = fontStyleOf(looseFont(JSON.stringify(value).toLowerCase()));
  item.note('bad-font', [...path, 'fontStyle'], {
    message: `In ${item.label}, ${quote(value)} is not a font style: VS Code ${font === undefined ? 'skips it' : effect}.`,
    fix: meant
      ? `Write "${meant}".`
      : 'Write "" for a plain font, or any of italic, bold, underline and strikethrough, separated by spaces.',
  });
}

function suggestionFor(name: string, known: readonly string[]): string {
  if (/^colou?r$/i.test(name)) return 'Rename it to "foreground".';
  if (/^(?:bold|italic|underline|strikethrough|font-?weight|text-?decoration)$/i.test(name)) {
    return 'Set the font with "fontStyle", as in "bold italic".';
  }
  return didYouMean(name, known, 'Remove it.');
}

/** Notes each setting of a rule that is not among the `known` ones. */
export function noteIgnoredSettings(
  item: ThemeFileItem,
  path: JsonPath,
  settings: Record<string, unknown>,
  known: readonly string[],
): void {
  for (const name of Object.keys(settings)) {
    if (known.includes(name)) continue;
    if (name === 'background') {
      const message = `In ${item.label}, "background" does nothing: VS Code never draws a token's background.`;
      item.note('token-background', [...path, name], { message, fix: 'Remove it, unless other tools read it.' });
    } else {
      const message = `In ${item.label}, VS Code ignores the setting ${quote(name)}.`;
      item.note('ignored-setting', [...path, name], { detail: name, message, fix: suggestionFor(name, known) });
    }
  }
}

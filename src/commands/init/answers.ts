import { basename, resolve } from 'node:path';
import { type Color, isHex, tryParseCss } from '../../core/color/color.js';
import { CSS_COLOR_NAMES } from '../../core/color/names.js';
import { slugOf } from '../../core/compile/theme-file.js';
import { InputError } from '../../core/input/problem.js';
import { printable } from '../../core/text/printable.js';
import { didYouMean } from '../../core/text/suggest.js';
import { THEME_TYPES } from '../../core/vscode/theme.js';
import { IDENTIFIER } from '../package/manifest.js';
import { type InitOptions, VARIANTS } from './options.js';

export const DEFAULT_PUBLISHER = 'local';

/** A file's name is cut at 60, and must still hold " Light High Contrast". */
const MOST_NAME_CHARACTERS = 40;

function refuse(message: string): never {
  throw new InputError({ message });
}

function nameFault(name: string): string | undefined {
  if (printable(name) !== name) return 'the name holds a control character. Remove it.';
  if (!slugOf(name)) return `the name "${name}" gives no file name. Put a letter or a digit in it.`;
  const isLong = [name, slugOf(name)].some((text) => [...text].length > MOST_NAME_CHARACTERS);
  return isLong ? `the name is over ${MOST_NAME_CHARACTERS} characters long. Shorten it.` : undefined;
}

export function readName(text: string): string {
  const fault = nameFault(text.trim());
  return fault ? refuse(fault) : text.trim();
}

/** The folder `night-owl-theme` suggests `Night Owl`. */
export function defaultName(dir: string): string {
  const words = basename(resolve(dir))
    .replace(/^vscode[-_ ]|(?<!^my)[-_ ]theme$/gi, '')
    .split(/[-_. ]+/);
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ');
  return nameFault(name) ? 'My Theme' : name.trim();
}

/** A shell takes "#" for the start of a comment, so hex may come without it here. */
export function readSeed(what: 'background' | 'accent', text: string): Color {
  const color = tryParseCss(isHex(`#${text.trim()}`) ? `#${text.trim()}` : text);
  if (color?.alpha === 1) return color;
  if (color) refuse(`the ${what} must be opaque. Remove the alpha from "${text}".`);
  const suggestion = didYouMean(text, CSS_COLOR_NAMES, 'Write a CSS colour such as "#1b1f27" or "teal".');
  return refuse(`the ${what} "${text}" is not a colour. ${suggestion}`);
}

export function readPublisher(text: string): string {
  if (IDENTIFIER.test(text.trim())) return text.trim();
  return refuse(
    `"${text}" cannot be a publisher. Give your Marketplace id, or any word of letters, digits and hyphens.`,
  );
}

export function readChoice<Choice extends string>(what: string, text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === text);
  return choice ?? refuse(`unknown ${what} "${text}". ${didYouMean(text, choices, `Use: ${choices.join(', ')}.`)}`);
}

/** Throws for the first option that cannot be used, so that the wizard can refuse a flag before it asks anything. */
export function refuseBadOptions(options: InitOptions): void {
  const { name, type, variants = [], background, accent, template, from, theme, publisher, repository } = options;
  if (name !== undefined) readName(name);
  if (type !== undefined) readChoice('type', type, THEME_TYPES);
  for (const variant of variants) readChoice('variant', variant, VARIANTS);
  if (background !== undefined) readSeed('background', background);
  if (accent !== undefined) readSeed('accent', accent);
  if (publisher !== undefined) readPublisher(publisher);
  if (repository !== undefined && !/^https:\/\/[^\s/@]+\/\S+$/.test(repository)) {
    refuse(`"${repository}" is not a repository's web address. Write it as https://github.com/ACCOUNT/NAME.`);
  }
  if ([background ?? accent, template, from].filter((start) => start !== undefined).length > 1) {
    refuse('a theme has one start. Give only one of: --background and --accent, --template, --from.');
  }
  if (theme !== undefined && from === undefined) {
    refuse('--theme picks one of the themes in --from. To name the new theme, use --name.');
  }
}

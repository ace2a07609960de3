import { basename, resolve } from 'node:path';
import { type Color, isHex, tryParseCss } from '../../core/color/color.js';
import { CSS_COLOR_NAMES } from '../../core/color/names.js';
import { slugOf } from '../../core/compile/theme-file.js';
import { InputError } from '../../core/input/problem.js';
import { printable } from '../../core/text/printable.js';
import { didYouMean } from '../../core/text/suggest.js';
import { THEME_TYPES } from '../../core/vscode/theme.js';
import { CHOICE_NAMES, CHOICES } from '../../infer/generate/character.js';
import type { GivenColors } from '../../infer/generate/design.js';
import { VARIANT_KINDS } from '../../infer/variant/kinds.js';
import { refuseBadDetails } from '../../scaffold/options.js';
import {
  COLOR_OPTION_NAMES,
  COLOR_OPTIONS,
  type ColorOption,
  GENERATOR_OPTIONS,
  type InitOptions,
  MAX_SEED,
} from './options.js';

/** File names are cut at 60 characters, and must still fit " Light High Contrast". */
const MAX_NAME_LENGTH = 40;

function refuse(message: string): never {
  throw new InputError({ message });
}

function nameError(name: string): string | undefined {
  if (printable(name) !== name) return 'the name contains a control character. Remove it.';
  if (!slugOf(name)) return `the name "${name}" cannot be used as a file name. Include a letter or a digit.`;
  const isLong = [name, slugOf(name)].some((text) => [...text].length > MAX_NAME_LENGTH);
  return isLong ? `the name is over ${MAX_NAME_LENGTH} characters long. Shorten it.` : undefined;
}

export function readName(text: string): string {
  const error = nameError(text.trim());
  return error ? refuse(error) : text.trim();
}

/** The folder `night-owl-theme` suggests `Night Owl`. */
export function defaultName(dir: string): string {
  const words = basename(resolve(dir))
    .replace(/^vscode[-_ ]|(?<!^my)[-_ ]theme$/gi, '')
    .split(/[-_. ]+/);
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ');
  return nameError(name) ? 'My Theme' : name.trim();
}

/** A shell reads "#" as the start of a comment, so hex colours may omit it here. */
export function readColor(option: ColorOption, text: string): Color {
  const what = COLOR_OPTIONS[option];
  const color = tryParseCss(isHex(`#${text.trim()}`) ? `#${text.trim()}` : text);
  if (color?.alpha === 1) return color;
  if (color) refuse(`the ${what} must be opaque. Remove the alpha from "${text}".`);
  const suggestion = didYouMean(text, CSS_COLOR_NAMES, 'Write a CSS colour such as "#1b1f27" or "teal".');
  return refuse(`the ${what} "${text}" is not a colour. ${suggestion}`);
}

export function readColors(options: InitOptions): GivenColors {
  return Object.fromEntries(
    COLOR_OPTION_NAMES.flatMap((name) => (options[name] === undefined ? [] : [[name, readColor(name, options[name])]])),
  );
}

export function readSeed(text: string): number {
  if (/^\d+$/.test(text.trim()) && Number(text) <= MAX_SEED) return Number(text);
  return refuse(`the seed "${text}" is not valid. Write a whole number from 0 to ${MAX_SEED}.`);
}

export function readChoice<Choice extends string>(what: string, text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === text);
  return choice ?? refuse(`unknown ${what} "${text}". ${didYouMean(text, choices, `Use: ${choices.join(', ')}.`)}`);
}

/** Throws for the first option that cannot be used, so that the wizard can refuse a flag before it asks anything. */
export function refuseBadOptions(options: InitOptions): void {
  const { name, type, variants = [], from, theme } = options;
  if (name !== undefined) readName(name);
  if (type !== undefined) readChoice('type', type, THEME_TYPES);
  for (const variant of variants) readChoice('variant', variant, VARIANT_KINDS);
  readColors(options);
  for (const choice of CHOICE_NAMES) {
    const value = options[choice];
    if (value !== undefined) readChoice(`--${choice} value`, value, CHOICES[choice]);
  }
  if (options.seed !== undefined) readSeed(String(options.seed));
  refuseBadDetails(options);
  const [start, otherStart] = (['template', 'from'] as const).filter((option) => options[option] !== undefined);
  if (otherStart) refuse('these options conflict: --template and --from. Use only one of them.');
  const unusable = GENERATOR_OPTIONS.find((option) => options[option] !== undefined);
  if (start && unusable) {
    refuse(
      `these options conflict: --${unusable.replace('secondAccent', 'second-accent')} is for a generated palette, and --${start} starts from another. Remove one.`,
    );
  }
  if (theme !== undefined && from === undefined) {
    refuse('--theme picks one of the themes in --from. To name the new theme, use --name.');
  }
}

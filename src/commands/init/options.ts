import type { ThemeType } from '../../core/vscode/theme.js';
import { CHOICE_NAMES, type Character, DEFAULT_CHARACTER } from '../../infer/generate/character.js';
import type { VariantKind } from '../../infer/variant/kinds.js';

export const MAX_SEED = 999_999_999;

/** The author's own colours, each as the messages and questions name it. */
export const COLOR_OPTIONS = { background: 'background', accent: 'accent', secondAccent: 'second accent' } as const;
export type ColorOption = keyof typeof COLOR_OPTIONS;
export const COLOR_OPTION_NAMES = Object.keys(COLOR_OPTIONS) as ColorOption[];

/** The options that only a generated palette can use. */
export const GENERATOR_OPTIONS = [...COLOR_OPTION_NAMES, ...CHOICE_NAMES, 'seed'] as const;

export function characterOf(options: InitOptions): Character {
  const { saturation, hues, comments, seed } = DEFAULT_CHARACTER;
  return {
    saturation: options.saturation ?? saturation,
    hues: options.hues ?? hues,
    comments: options.comments ?? comments,
    seed: options.seed ?? seed,
  };
}

export interface InitOptions extends Partial<Character> {
  /** The theme's name. Default: from the folder's name. */
  name?: string;
  /** The main theme's type. Default: dark or light, to match the background. */
  type?: ThemeType;
  /** The variants of the main theme. Default: dark and light. An import gets them only if its terminal uses both. */
  variants?: readonly VariantKind[];
  /** A CSS colour to generate the palette from. If code cannot be readable on it, the nearest usable colour is used. */
  background?: string;
  /** A CSS colour to generate the palette from. */
  accent?: string;
  /** A brand's other colour, for the window and for code. */
  secondAccent?: string;
  /** Start from this template instead. */
  template?: string;
  /** Start from this instead: a theme file, an extension's folder, a `.vsix` or a colour scheme. */
  from?: string;
  /** Which theme to import, if `from` has several. */
  theme?: string;
  /** The Marketplace id of the extension's publisher. The default is `local`. */
  publisher?: string;
  /** The https address of the extension's repository. */
  repository?: string;
  /** The id of a licence to add, such as `MIT`. The default is `none`. */
  license?: string;
  /** Where the extension gets Themewright: a git URL, a tarball or a folder. The default is a copy in `vendor/`. */
  dependency?: string;
  /** `false` leaves the pictures out of the README. */
  picture?: boolean;
  /** Replace existing files. */
  force?: boolean;
}

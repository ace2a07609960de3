import type { Target } from '../compile/target.js';
import { fileStemOf } from '../compile/theme-file.js';
import { InputError } from '../input/problem.js';
import { groupBy } from '../lists.js';
import { formatsNamedBy, PORT_CHOICES, type PortFormat } from '../palette/port-formats.js';
import { didYouMean } from '../text/suggest.js';
import { base16 } from './formats/base16.js';
import { css } from './formats/css.js';
import { emacs } from './formats/emacs.js';
import { helix } from './formats/helix.js';
import { highlightjs } from './formats/highlightjs.js';
import { jetbrains } from './formats/jetbrains.js';
import { json } from './formats/json.js';
import { neovim } from './formats/neovim.js';
import { prism } from './formats/prism.js';
import { alacritty, foot, ghostty, iterm2, kitty, wezterm, windowsTerminal } from './formats/terminals.js';
import { tmtheme } from './formats/tmtheme.js';
import { vim } from './formats/vim.js';
import { zed } from './formats/zed.js';
import { type PortTheme, portThemeOf } from './port-theme.js';
import type { PortFamily, PortWriter } from './port-writer.js';
import type { RoleSighting } from './role-looks.js';

const WRITERS: Readonly<Record<PortFormat, PortWriter>> = {
  neovim,
  vim,
  helix,
  zed,
  emacs,
  jetbrains,
  tmtheme,
  iterm2,
  'windows-terminal': windowsTerminal,
  alacritty,
  kitty,
  ghostty,
  wezterm,
  foot,
  base16,
  highlightjs,
  prism,
  css,
  json,
};

/** A family's files in one format. */
export interface Port {
  format: PortFormat;
  /** Each path starts with the format's folder: `neovim/colors/dusk.lua`. */
  files: { path: string; text: string }[];
  /** How to install it. */
  install: string;
  /** What the format cannot express. */
  limits?: string;
}

/** Checks the names that a user gave. */
export function chosenFormats(names: readonly string[] | undefined): PortFormat[] {
  const choices = `The formats are: ${PORT_CHOICES.join(', ')}.`;
  if (!Array.isArray(names) || names.length === 0) {
    throw new InputError({
      message: `no format was named. List some with --to, or in the palette's "ports". ${choices}`,
    });
  }
  const problems = names
    .filter((name) => !PORT_CHOICES.includes(name))
    .map((name) => ({ message: `unknown format "${name}". ${didYouMean(String(name), PORT_CHOICES, choices)}` }));
  if (problems.length > 0) throw new InputError(problems);
  return formatsNamedBy(names);
}

/** Throws unless each theme's name gives a file name of its own. */
export function checkFileNames(targets: readonly Target[]): void {
  const problems = [...groupBy(targets, ({ theme }) => fileStemOf(theme.name))].flatMap(([slug, [first, second]]) => {
    const { theme, compiled } = second ?? first;
    const location = compiled?.palette.location ?? { file: theme.file };
    if (!slug) return { location, message: `the name "${theme.name}" gives no file name. Add a letter or a digit.` };
    const message = `"${theme.name}" and "${first.theme.name}" (${first.theme.file}) would have the same ports. Rename one, or export them to different folders.`;
    return second ? { location, message } : [];
  });
  if (problems.length > 0) throw new InputError(problems);
}

/** A palette's name. Themes without a palette take the words that all their names start with. */
function familyNameOf([first, ...others]: readonly [Target, ...Target[]]): string {
  const words = first.theme.name.split(' ');
  const end = words.findIndex((word, index) => others.some(({ theme }) => theme.name.split(' ')[index] !== word));
  const name = first.compiled?.palette.familyName ?? words.slice(0, end < 0 ? undefined : end).join(' ');
  return fileStemOf(name) ? name : first.theme.name;
}

/** How to install a port from `folder`, with `theme` as the example. `asCode` marks up each path and command. */
export function installNoteOf(
  format: PortFormat,
  folder: string,
  theme: PortTheme,
  asCode = (text: string): string => text,
): { program: string; steps: string } {
  const { program, install } = WRITERS[format];
  const steps = install(folder ? `${folder}/${format}` : format, theme);
  return { program, steps: steps.replace(/<<(.*?)>>/gs, (_, code: string) => asCode(code)) };
}

/** The ports of one family of themes. `folder` is where they will be written, for the lines on how to install them. */
export function portsOf(
  targets: readonly Target[],
  formats: readonly PortFormat[],
  { folder = '', sightings = [] }: { folder?: string; sightings?: readonly RoleSighting[] } = {},
): Port[] {
  const [first, ...others] = targets;
  if (!first) return [];
  const name = familyNameOf([first, ...others]);
  const themes = [portThemeOf(first, sightings), ...others.map((each) => portThemeOf(each, sightings))] as const;
  const family: PortFamily = { name, slug: fileStemOf(name), themes };
  return formats.map((format) => {
    const { files, limits } = WRITERS[format];
    return {
      format,
      files: files(family).map(([path, lines]) => ({ path: `${format}/${path}`, text: `${lines.join('\n')}\n` })),
      install: installNoteOf(format, folder, themes[0]).steps,
      ...(limits && { limits }),
    };
  });
}

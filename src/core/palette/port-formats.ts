/** The formats that a theme can be exported to. The names are here so that reading a palette loads no format's code. */
export const PORT_FORMATS = [
  'neovim',
  'vim',
  'helix',
  'zed',
  'emacs',
  'jetbrains',
  'tmtheme',
  'iterm2',
  'windows-terminal',
  'alacritty',
  'kitty',
  'ghostty',
  'wezterm',
  'foot',
  'base16',
  'highlightjs',
  'prism',
  'css',
  'json',
] as const;

export type PortFormat = (typeof PORT_FORMATS)[number];

/** What `ports` and `--to` accept. */
export const PORT_CHOICES = [...PORT_FORMATS, 'all'] as const;

/** Each named format once, in a fixed order. */
export const formatsNamedBy = (names: readonly string[]): PortFormat[] =>
  PORT_FORMATS.filter((format) => names.includes(format) || names.includes('all'));

import { fromHex, toHex, withAlpha } from '../../color/color.js';
import { composite } from '../../color/contrast.js';
import { mix } from '../../color/mix.js';
import type { PortTheme } from '../port-theme.js';
import { eachTheme, type PortWriter, quoted } from '../port-writer.js';

/** The accents are the terminal's hues, because templates count on base08 being red, base0B green, and so on. */
function slotsOf({ ui, terminal, side, lookOf }: PortTheme): string[] {
  const [, red = '', green = '', yellow = '', blue = '', magenta = '', cyan = ''] = terminal.ansi;
  const toward = (from: string, to: string, amount: number): string =>
    toHex(composite(fromHex(from), withAlpha(fromHex(to), amount)));
  const extreme = side === 'dark' ? '#ffffff' : '#000000';
  const orange = toHex(mix(fromHex(red), fromHex(yellow), 0.5));
  return [
    ui.background,
    toward(ui.background, ui.foreground, 0.06),
    ui.selection,
    lookOf('comment').fg ?? ui.muted,
    toward(ui.muted, ui.foreground, 0.3),
    ui.foreground,
    toward(ui.foreground, extreme, 0.35),
    toward(ui.foreground, extreme, 0.7),
    ...[red, orange, yellow, green, cyan, blue, magenta],
    toward(orange, ui.background, 0.25),
  ];
}

export const base16: PortWriter = {
  program: 'base16',
  files: eachTheme((theme) => [
    `${theme.slug}.yaml`,
    [
      `# ${theme.stamp}`,
      'system: "base16"',
      `name: ${quoted(theme.name)}`,
      'author: ""',
      `variant: "${theme.side}"`,
      'palette:',
      ...slotsOf(theme).map((color, slot) => `  base0${slot.toString(16).toUpperCase()}: "${color}"`),
    ],
  ]),
  install: (folder) => `Give a file in <<${folder}>> to a base16 builder, such as Tinty`,
  limits:
    "16 colours and no fonts. Each template decides which hue a kind of code gets, so code won't match the theme.",
};

/** The terminals. Each format is the same 22 colours under other names. */
import { fromHex } from '../../color/color.js';
import { NORMAL_COLORS, TERMINAL_COLORS } from '../../palette/terminal.js';
import { colorsOf } from '../name-table.js';
import type { PortTheme } from '../port-theme.js';
import { eachTheme, jsonLines, oneLine, type PortLines, type PortWriter, quoted } from '../port-writer.js';
import type { PortTerminal } from '../window-colors.js';
import { plistLines } from './plist.js';

type TerminalNames = Partial<Record<Exclude<keyof PortTerminal, 'ansi'>, string>>;

/** The colours under a format's names. `ansiName` names each of the 16 by its code. */
function named({ terminal }: PortTheme, names: TerminalNames, ansiName?: (code: number) => string): [string, string][] {
  return [
    ...Object.entries(names).map(([slot, name]): [string, string] => [name, terminal[slot as keyof TerminalNames]]),
    ...(ansiName ? terminal.ansi.map((color, code): [string, string] => [ansiName(code), color]) : []),
  ];
}

const PLAIN = { background: 'background', foreground: 'foreground' };

const tomlTable = (name: string, values: Readonly<Record<string, unknown>>): string[] => [
  '',
  `[${name}]`,
  ...Object.entries(values).map(([key, value]) => `${key} = ${JSON.stringify(value).replaceAll(',', ', ')}`),
];

export const iterm2: PortWriter = {
  program: 'iTerm2',
  files: eachTheme((theme) => {
    const names = {
      background: 'Background',
      foreground: 'Foreground',
      cursor: 'Cursor',
      cursorText: 'Cursor Text',
      selection: 'Selection',
      selectionText: 'Selected Text',
    };
    const colors = [
      ...named(theme, names, (code) => `Ansi ${code}`),
      ['Bold', theme.terminal.foreground],
      ['Link', theme.ui.accent],
    ].map(([name, hex = '']) => {
      const { r, g, b } = fromHex(hex);
      const components = { 'Red Component': r, 'Green Component': g, 'Blue Component': b, 'Alpha Component': 1 };
      return [`${name} Color`, { 'Color Space': 'sRGB', ...components }];
    });
    return [`${theme.slug}.itermcolors`, plistLines(theme.stamp, Object.fromEntries(colors))];
  }),
  install: (folder) => `Import a file from <<${folder}>> in Settings > Profiles > Colors > Color Presets`,
};

export const windowsTerminal: PortWriter = {
  program: 'Windows Terminal',
  files: eachTheme((theme) => {
    const colors = named(theme, { ...PLAIN, cursor: 'cursorColor', selection: 'selectionBackground' }, (code) =>
      String(TERMINAL_COLORS[code]).replace('magenta', 'purple').replace('Magenta', 'Purple'),
    );
    const schemes = [{ name: oneLine(theme.name), ...Object.fromEntries(colors) }];
    return [`${theme.slug}.json`, jsonLines({ $comment: theme.stamp, schemes })];
  }),
  install: (folder) =>
    `Copy <<${folder}>> to <<%LOCALAPPDATA%\\Microsoft\\Windows Terminal\\Fragments>>, then choose the scheme in a profile`,
  limits: 'No colour for selected text, or for the text under the cursor.',
};

export const alacritty: PortWriter = {
  program: 'Alacritty',
  files: eachTheme(({ slug, stamp, terminal, ui }) => {
    const eight = (from: number): Record<string, unknown> =>
      Object.fromEntries(NORMAL_COLORS.map((name, code) => [name, terminal.ansi[from + code]]));
    const tables = {
      primary: { background: terminal.background, foreground: terminal.foreground },
      cursor: { cursor: terminal.cursor, text: terminal.cursorText },
      selection: { background: terminal.selection, text: terminal.selectionText },
      'search.matches': { background: ui.match, foreground: ui.foreground },
      'search.focused_match': { background: ui.currentMatch, foreground: ui.onCurrentMatch },
      normal: eight(0),
      bright: eight(8),
    };
    const lines = Object.entries(tables).flatMap(([name, values]) => tomlTable(`colors.${name}`, values));
    return [`${slug}.toml`, [`# ${stamp}`, ...lines]];
  }),
  install: (folder, { slug }) =>
    `Copy the files in <<${folder}>> to <<~/.config/alacritty>>, and add <<import = ["${slug}.toml"]>> under <<[general]>> in <<alacritty.toml>>`,
};

const KITTY_WINDOW = {
  $accent: 'url_color active_border_color active_tab_background',
  $onAccent: 'active_tab_foreground',
  $border: 'inactive_border_color',
  $warning: 'bell_border_color',
  $popup: 'inactive_tab_background',
  $muted: 'inactive_tab_foreground',
};

export const kitty: PortWriter = {
  program: 'kitty',
  files: eachTheme((theme) => {
    const names = {
      ...PLAIN,
      cursor: 'cursor',
      cursorText: 'cursor_text_color',
      selection: 'selection_background',
      selectionText: 'selection_foreground',
    };
    const colors = [...named(theme, names, (code) => `color${code}`), ...Object.entries(colorsOf(theme, KITTY_WINDOW))];
    const head = [`# ${theme.stamp}`, `## name: ${oneLine(theme.name)}`, ''];
    return [`${theme.slug}.conf`, [...head, ...colors.map((pair) => pair.join(' '))]];
  }),
  install: (folder) => `Copy the files in <<${folder}>> to <<~/.config/kitty/themes>>, then run <<kitten themes>>`,
};

export const ghostty: PortWriter = {
  program: 'Ghostty',
  files: eachTheme((theme) => {
    const names = {
      ...PLAIN,
      cursor: 'cursor-color',
      cursorText: 'cursor-text',
      selection: 'selection-background',
      selectionText: 'selection-foreground',
    };
    const palette = theme.terminal.ansi.map((color, code) => `palette = ${code}=${color}`);
    return [theme.slug, [`# ${theme.stamp}`, ...named(theme, names).map((pair) => pair.join(' = ')), ...palette]];
  }),
  install: (folder, { slug }) =>
    `Copy the files in <<${folder}>> to <<~/.config/ghostty/themes>>, and set <<theme = ${slug}>>`,
};

export const wezterm: PortWriter = {
  program: 'WezTerm',
  files: eachTheme((theme) => {
    const { terminal, ui } = theme;
    const names = {
      ...PLAIN,
      cursor: 'cursor_bg',
      cursorText: 'cursor_fg',
      selection: 'selection_bg',
      selectionText: 'selection_fg',
    };
    const lines = [
      `# ${theme.stamp}`,
      '[metadata]',
      `name = ${quoted(theme.name)}`,
      ...tomlTable('colors', {
        ...Object.fromEntries(named(theme, names)),
        cursor_border: terminal.cursor,
        split: ui.border,
        scrollbar_thumb: ui.whitespace,
        ansi: terminal.ansi.slice(0, 8),
        brights: terminal.ansi.slice(8),
      }),
      ...tomlTable('colors.tab_bar', { background: ui.popup }),
      ...tomlTable('colors.tab_bar.active_tab', { bg_color: ui.accent, fg_color: ui.onAccent }),
      ...tomlTable('colors.tab_bar.inactive_tab', { bg_color: ui.popup, fg_color: ui.muted }),
      ...tomlTable('colors.tab_bar.new_tab', { bg_color: ui.popup, fg_color: ui.muted }),
    ];
    return [`${theme.slug}.toml`, lines];
  }),
  install: (folder) =>
    `Copy the files in <<${folder}>> to <<~/.config/wezterm/colors>>, and set <<color_scheme>> to the theme's name`,
};

/** foot 1.23 moved the cursor's colours, and 1.26 renamed the section. No one file suits every version. */
function footFiles(theme: PortTheme): PortLines[] {
  const names = { ...PLAIN, selection: 'selection-background', selectionText: 'selection-foreground' };
  const colors = named(theme, names, (code) => (code < 8 ? `regular${code}` : `bright${code - 8}`));
  const lines = colors.map(([name, hex]) => `${name}=${hex.slice(1)}`);
  const cursor = `cursor=${theme.terminal.cursorText.slice(1)} ${theme.terminal.cursor.slice(1)}`;
  return [
    [`${theme.slug}.ini`, [`# ${theme.stamp}`, '[colors]', ...lines]],
    // foot starts with its dark colours, so a light theme goes there too.
    [`since-1.26/${theme.slug}.ini`, [`# ${theme.stamp}`, '[colors-dark]', ...lines, cursor]],
  ];
}

export const foot: PortWriter = {
  program: 'foot',
  files: ({ themes }) => themes.flatMap(footFiles),
  install: (folder, { slug }) =>
    `Copy <<${folder}/${slug}.ini>> (for foot 1.26 or later, from <<${folder}/since-1.26>>) to <<~/.config/foot>>, and start <<foot.ini>> with <<include=~/.config/foot/${slug}.ini>>`,
  limits: 'No cursor colour before foot 1.26.',
};

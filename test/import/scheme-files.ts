/** One made-up scheme, written in each format. */
import { TERMINAL_COLORS } from '../../src/core/palette/terminal.js';

export const ANSI = [
  ...['#20242c', '#f2777a', '#99cc88', '#eecc77', '#77aaee', '#cc99dd', '#66cccc', '#c0c5ce'],
  ...['#707888', '#ff9999', '#bbeeaa', '#ffe099', '#99c4ff', '#e0b4f0', '#99e6e6', '#ffffff'],
];
export const HARBOUR = {
  background: '#101418',
  foreground: '#d8dce4',
  cursor: '#ffb060',
  selection: '#2c3848',
  ansi: ANSI,
};

const lines = (...parts) => `${parts.flat().join('\n')}\n`;

export const kitty = ({ background, foreground, cursor, selection, ansi } = HARBOUR) =>
  lines(
    [`background ${background}`, `foreground ${foreground}`, `cursor ${cursor}`, `selection_background ${selection}`],
    ansi.map((hex, code) => `color${code} ${hex}`),
  );

export const ghostty = ({ background, foreground, cursor, selection, ansi } = HARBOUR) =>
  lines(
    [`background = ${background}`, `foreground = ${foreground}`],
    [`cursor-color = ${cursor}`, `selection-background = ${selection}`],
    ansi.map((hex, code) => `palette = ${code}=${hex}`),
  );

export const windowsTerminal = (name, { background, foreground, cursor, selection, ansi } = HARBOUR) => ({
  name,
  background,
  foreground,
  cursorColor: cursor,
  selectionBackground: selection,
  ...Object.fromEntries(
    TERMINAL_COLORS.map((key, code) => [key.replace('magenta', 'purple').replace('Magenta', 'Purple'), ansi[code]]),
  ),
});

function alacrittyTables({ background, foreground, cursor, selection, ansi }) {
  const eight = (from) => Object.fromEntries(TERMINAL_COLORS.slice(0, 8).map((key, code) => [key, ansi[from + code]]));
  return Object.entries({
    primary: { background, foreground },
    cursor: { cursor, text: 'CellBackground' },
    selection: { background: selection, text: 'CellForeground' },
    normal: eight(0),
    bright: eight(8),
  }).map(([table, colors]) => [table, Object.entries(colors)]);
}

export const alacrittyToml = (scheme = HARBOUR) =>
  lines(
    ...alacrittyTables(scheme).map(([table, colors]) => [
      `[colors.${table}]`,
      ...colors.map(([key, hex]) => `${key} = "${hex}"`),
    ]),
  );

export const alacrittyYaml = (scheme = HARBOUR, heading = 'colors:') =>
  lines(
    heading,
    ...alacrittyTables(scheme).map(([table, colors]) => [
      `    ${table}:`,
      ...colors.map(([key, hex]) => `      ${key}: '${hex}'`),
    ]),
  );

/** The entries of an iTerm2 preset. */
export function itermKeys({ background, foreground, cursor, selection, ansi } = HARBOUR, { space, suffix = '' } = {}) {
  const named = { Background: background, Foreground: foreground, Cursor: cursor, Selection: selection };
  const component = (hex, channel, at) =>
    `<key>${channel} Component</key><real>${Number.parseInt(hex.slice(at, at + 2), 16) / 255}</real>`;
  return lines(
    [...Object.entries(named), ...ansi.map((hex, code) => [`Ansi ${code}`, hex])].map(
      ([key, hex]) =>
        `<key>${key} Color${suffix}</key><dict>${component(hex, 'Red', 1)}${component(hex, 'Green', 3)}${component(hex, 'Blue', 5)}` +
        `${space ? `<key>Color Space</key><string>${space}</string>` : ''}</dict>`,
    ),
  );
}

export const plist = (keys) => `<?xml version="1.0"?>\n<plist version="1.0"><dict>\n${keys}</dict></plist>\n`;

export const BASE16 = [
  ...['101418', '1a2028', '2c3848', '707888', 'a0a8b4', 'd8dce4', 'e8ecf0', 'ffffff'],
  ...['f2777a', 'f0a060', 'eecc77', '99cc88', '66cccc', '77aaee', 'cc99dd', 'b08060'],
];
export const BASE24 = [...BASE16, '0b0e11', '060809', 'ff9999', 'ffe099', 'bbeeaa', '99e6e6', '99c4ff', 'e0b4f0'];

export const baseLines = (colors, write = (hex) => `"${hex}"`) =>
  colors.map((hex, index) => `base${index.toString(16).toUpperCase().padStart(2, '0')}: ${write(hex)}`);

export const flatBase16 = (colors = BASE16, write = undefined) =>
  lines('scheme: "Harbour"', 'author: "A. Pilot"', baseLines(colors, write));

export const nestedBase16 = (colors = BASE16, name = 'Harbour') =>
  lines(
    [`name: ${name}`, 'palette:'],
    baseLines(colors, (hex) => `"#${hex}"`).map((line) => `  ${line}`),
  );

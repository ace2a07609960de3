import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ansiKeyOf } from '../../src/core/compile/workbench/areas/terminal.js';
import { TERMINAL_COLORS } from '../../src/core/palette/terminal.js';
import { importTheme } from '../../src/infer/import.js';
import { packagePath } from '../../src/io/package-root.js';
import { parseColor } from '../../src/io/schemes/parse-color.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import {
  ANSI,
  alacrittyToml,
  alacrittyYaml,
  BASE16,
  flatBase16,
  ghostty,
  HARBOUR,
  itermKeys,
  kitty,
  nestedBase16,
  plist,
  windowsTerminal,
} from './scheme-files.js';
import { opened } from './support.js';

const BINARY = readFileSync(packagePath('test/fixtures/harbour-binary.itermcolors'));
const PAPER = { ...HARBOUR, background: '#fafafa', foreground: '#202020' };

/** Imports the file named `scheme`. */
async function imported(files, options) {
  workspace(files);
  return opened(await importTheme('scheme', options));
}

const colorsOf = ({ built: { colors } }) => ({
  background: colors['editor.background'],
  foreground: colors['editor.foreground'],
  cursor: colors['editorCursor.foreground'],
  selection: colors['editor.selectionBackground'],
  ansi: TERMINAL_COLORS.map((name) => colors[ansiKeyOf(name)]),
});

async function refusal(files, ...args) {
  workspace(files);
  const { code, stderr } = await cli(['import', 'scheme', ...args]);
  expect(code).toBe(2);
  return stderr;
}

const TEXTS = [
  ['kitty', `# Harbour\nenv A=B\nfont_size 12\n${kitty()}map ctrl+c copy\nbackground_opacity 0.9\ncolor200 nonsense\n`],
  ['kitty', kitty().replaceAll(' ', '\t ').replaceAll('\n', ' # why\n')],
  ['Ghostty', `# Harbour\nfont-family = "A B"\n${ghostty()}keybind = ctrl+a=select_all\n`],
  ['Ghostty', ghostty().replace(/[ #]/g, '').replace('=10=', '=0xA=')],
  [
    'Ghostty',
    ghostty()
      .replace(/= (.*)/g, '= "$1"')
      .replaceAll('=#', ' = #'),
  ],
  ['Alacritty', `# Harbour\n[font]\nsize = 12\n${alacrittyToml()}[[keyboard.bindings]]\nkey = "N"\n`],
  ['Alacritty', alacrittyToml().replaceAll('#', '0x')],
  ['Alacritty', `---\nfont:\n  size: 12\n${alacrittyYaml()}`],
  ['Alacritty', alacrittyYaml().replace(/'#(\w+)'/g, '0x$1')],
  ['Alacritty', alacrittyYaml().replaceAll("'", '')],
  ['Windows Terminal', JSON.stringify(windowsTerminal('Harbour'), null, 2)],
  ['Windows Terminal', JSON.stringify([windowsTerminal('Harbour')]).replace('purple', 'magenta')],
  ['Windows Terminal', `// Mine\n{ "profiles": {}, "schemes": [${JSON.stringify(windowsTerminal('Harbour'))},] }`],
  ['Windows Terminal', `# Harbour\n# "tokenColors": none\n${JSON.stringify(windowsTerminal('Harbour'), null, 2)}`],
  ['Windows Terminal', `/* "editor.background": x */${JSON.stringify(windowsTerminal('As editor.background: is'))}`],
  ['kitty', `# editor.background: #101418\n${kitty()}font_size 12 # sizes, editor.fontSize: 12\n`],
  ['Ghostty', `# { "tokenColors": [] }\n${ghostty()}`],
  ['iTerm2', plist(`<!-- <key>settings</key> -->${itermKeys()}`)],
  ['iTerm2', plist(itermKeys())],
  ['iTerm2', plist(itermKeys(HARBOUR, { space: 'Calibrated' })).replaceAll('real>', 'string>')],
];

describe("a terminal's scheme, known by its content", () => {
  test.each(TEXTS)('%s (%#) keeps every colour, however it is saved', async (format, text) => {
    const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
    const upperCase = text.replace(/#[\da-f]{6}/g, (hex) => hex.toUpperCase());
    for (const scheme of [text, windows, Buffer.from(windows, 'utf16le'), upperCase]) {
      const result = await imported({ scheme });
      expect([result.scheme.format, colorsOf(result)]).toEqual([format, HARBOUR]);
    }
  });

  test('a binary iTerm2 preset is read, and a damaged one is refused', async () => {
    expect(colorsOf(await imported({ scheme: BINARY }))).toEqual(HARBOUR);
    expect(await refusal({ scheme: BINARY.subarray(0, 400) })).toContain('damaged or incomplete');
  });

  test('Display P3 is converted to sRGB', async () => {
    const wide = { ...HARBOUR, ansi: ANSI.with(1, '#ff0000').with(2, '#808080').with(3, '#cc8844') };
    const result = await imported({ scheme: plist(itermKeys(wide, { space: 'P3' })) });
    expect(colorsOf(result).ansi.slice(1, 4)).toEqual(['#ff0000', '#808080', '#d88432']);
    expect(result.scheme.notes).toContain('Converted 20 colours from Display P3 to sRGB, which themes use.');
  });

  test.each([
    // The D65 values of sRGB's blue, which in CSS would be a purple.
    ['lab(32.3 79.19 -107.86)', '#0000ff'],
    ['lab(53.24%, 80.09, 67.2)', '#ff0000'],
    // The figures are kitty's own. This colour is outside sRGB, and is clipped.
    ['oklch(0.5,0.1,180)', '#007565'],
    ['oklch(90% 0.05 265)', '#cedeff'],
  ])("kitty's %s is %s", async (value, hex) => {
    const result = await imported({ scheme: `${kitty()}color4 ${value}\n` });
    expect(colorsOf(result).ansi[4]).toBe(hex);
  });

  test.each([
    ['#ABC', '#aabbcc'],
    ['0X00FF80', '#00ff80'],
    ['#10141880', '#101418'],
    ['rgb:f/80/1010', '#ff8010'],
    ['Alice Blue', '#f0f8ff'],
    ['green', '#00ff00'],
    ['grey40', '#666666'],
    ['gray50', '#7f7f7f'],
    ['red3', '#cd0000'],
    ['SpringGreen2', '#00ee76'],
    ['light goldenrod', '#eedd82'],
    ['web green', '#008000'],
    ['X11 Purple', '#a020f0'],
    ['#ffff80801010', '#ff8010'],
    ['rgbi:1/0.2/0', '#ff3300'],
    ['red5', undefined],
    ['constructor', undefined],
    ['123', undefined],
    ['transparent', undefined],
    [0x101418, undefined],
  ])('the value %j is %s', (value, hex) => {
    expect(parseColor(value)).toBe(hex);
  });
});

describe('base16', () => {
  const NUMERIC = BASE16.with(0, '000000').with(1, '1e1e10').with(2, '001100').with(3, '707888').with(4, '12e345');

  test.each([
    ['quoted', flatBase16(NUMERIC)],
    ['unquoted, like numbers', flatBase16(NUMERIC, (hex) => `${hex} # a note`)],
    ['unquoted, like comments', flatBase16(NUMERIC, (hex) => `#${hex}`)],
    ['with 0x', flatBase16(NUMERIC, (hex) => `0x${hex.toUpperCase()}`)],
    ['with lower-case keys', flatBase16(NUMERIC).replace(/base0[A-F]/g, (key) => key.toLowerCase())],
    ['with tabs and no-break spaces', nestedBase16(NUMERIC).replaceAll('  ', '\t').replaceAll(' ', '\u00a0')],
    ['under palette', `%YAML 1.2\n---\n${nestedBase16(NUMERIC)}...\n`],
  ])('%s', async (_, scheme) => {
    const { name, data } = await imported({ scheme });
    expect([name, Object.values(data.colors)]).toEqual(['Harbour', NUMERIC.map((hex) => `#${hex}`)]);
  });
});

describe('includes', () => {
  const CHANGED = { ...HARBOUR, cursor: '#ffffff' };

  test.each([
    ['kitty', 'background #000000\ninclude themes/sea_fog.conf\ncursor #ffffff\n', kitty()],
    ['kitty globs', 'globinclude themes/*.conf\ncursor #ffffff\n', kitty()],
    [
      'Alacritty',
      '[general]\nimport = ["themes/sea_fog.conf"]\n[colors]\ncursor = { cursor = "#ffffff" }',
      alacrittyToml(),
    ],
    ['old Alacritty', 'import:\n  - themes/sea_fog.conf\ncolors:\n  cursor:\n    cursor: "#ffffff"', alacrittyYaml()],
    ['Ghostty', 'config-file = themes/sea_fog.conf\nconfig-file = ?absent\ncursor-color = #000000\n', ghostty(CHANGED)],
  ])('are applied in the order of %s, and name the theme', async (_, scheme, included) => {
    const result = await imported({ scheme, 'themes/sea_fog.conf': included });
    expect([result.name, colorsOf(result), result.scheme.notes]).toEqual(['Sea Fog', CHANGED, []]);
  });

  test("a Ghostty config's own colours override its theme's", async () => {
    const result = await imported({ scheme: 'cursor-color = fff\ntheme = Fog\n', 'themes/Fog': ghostty() });
    expect([result.name, colorsOf(result)]).toEqual(['Fog', CHANGED]);
  });

  test('one that is missing, or that runs a program, is reported', async () => {
    const { scheme } = await imported({ scheme: `include absent.conf\ngeninclude make.py\n${kitty()}` });
    expect(scheme.notes).toEqual([
      expect.stringMatching(/^scheme:1:9 {2}"absent.conf" was not found/),
      expect.stringMatching(/^scheme:2:12 {2}geninclude is not followed/),
    ]);
    expect(await refusal({ scheme: 'theme = No Such Theme' })).toMatch(/too few.*\nscheme:1:9 {2}the theme "No Such/);
  });

  test.each(['include ${KITTY_OS}.conf', 'globinclude $KITTY_OS.c*'])('kitty fills in `%s`', async (scheme) => {
    const own = { linux: 'linux', darwin: 'macos' }[process.platform] ?? 'unknown';
    expect(colorsOf(await imported({ scheme, [`${own}.conf`]: kitty() }))).toEqual(HARBOUR);
  });

  test('an optional or empty one is named when colours are missing', async () => {
    expect(await refusal({ scheme: 'config-file = ?missing' })).toMatch(/^scheme:1:15 {2}"missing" was not found.*\n$/);
    expect(await refusal({ scheme: 'background = 000\nconfig-file = ?"gone"' })).toMatch(/too few.*\n.*"gone" was not/);
    expect(await refusal({ scheme: 'include blank', blank: '\n' })).toMatch(/^scheme:1:9 {2}"blank" is empty/);
  });

  test('a loop is refused', async () => {
    const stderr = await refusal({ scheme: 'include other', other: '\ninclude scheme' });
    expect(stderr).toMatch(/^other:2:9 {2}"scheme" includes this file/);
  });
});

describe('several schemes', () => {
  const modes = itermKeys(HARBOUR, { suffix: ' (Dark)' }) + itermKeys(PAPER, { suffix: ' (Light)' });

  test.each([
    [{ scheme: { schemes: [windowsTerminal('Night'), windowsTerminal('Day', PAPER), { red: 5 }] } }, 'Day'],
    [{ scheme: { schemes: [windowsTerminal('Sea'), windowsTerminal('Sea', PAPER)] } }, 'Sea (2)'],
    [{ scheme: `${nestedBase16()}---\n${nestedBase16(BASE16.with(0, 'fafafa'), 'Day')}` }, 'Day'],
    [{ scheme: `schemes:\n${alacrittyYaml(HARBOUR, '  night:')}${alacrittyYaml(PAPER, '  day:')}` }, 'day'],
  ])('are listed, and --theme chooses one (%#)', async (files, name) => {
    const stderr = await refusal(files);
    expect(stderr).toMatch(/^scheme\S* {2}this file has \d colour schemes: .*--theme/);
    expect(stderr).toContain(`"${name}"`);
    expect(colorsOf(await imported(files, { theme: name.toUpperCase() })).background).toBe('#fafafa');
  });

  test.each([
    [plist(`${itermKeys() + modes}<key>Use Separate Colors for Light and Dark Mode</key><false/>`), 'My iTerm2 Light'],
    [`schemes:\n${alacrittyYaml(PAPER, '  day:')}${alacrittyYaml(HARBOUR, '  night: &night')}colors: *night`, 'day'],
  ])('the one in use is taken, and the others are named (%#)', async (scheme, other) => {
    const result = await imported({ scheme });
    expect(colorsOf(result)).toEqual(HARBOUR);
    expect(result.scheme.notes).toEqual([expect.stringContaining(`also has "${other}"`)]);
  });

  test('a wrong name gets a suggestion', async () => {
    const scheme = [windowsTerminal('Night'), windowsTerminal('Day')];
    expect(await refusal({ scheme }, '--theme', 'Nigth')).toContain('Did you mean "Night"?');
  });
});

test.each([
  [
    nestedBase16(BASE16.slice(0, 14)),
    'scheme:2:1  this base16 scheme has too few colours: it lacks base0E and base0F.',
  ],
  [
    'background #000000\nforeground #ffffff',
    'too few colours: it lacks color1, color2, color3, color4, color5 and color6.',
  ],
  [alacrittyToml().replace(/foreground.*/, ''), 'too few colours: it lacks primary.foreground.'],
  [
    { name: 'Bare', background: '#000000', foreground: '#ffffff' },
    'it lacks red, green, yellow, blue, purple and cyan',
  ],
  [{ profiles: {}, schemes: [] }, 'scheme:3:14  these Windows Terminal settings have no colour scheme'],
  [flatBase16(BASE16.with(1, '1a202')), 'scheme:4:9  "1a202" is not a colour, in base01.'],
  [flatBase16() + flatBase16(), 'scheme:19:1  this is not valid YAML: this key appears twice'],
  [kitty().replace('#f2777a', '#f2777g'), 'scheme:6:8  "#f2777g" is not a colour, in color1.'],
  [
    alacrittyToml().replace('"#f2777a"', '0xf2777a'),
    'scheme:12:7  this is not a colour, in normal.red. Write it as "#',
  ],
  [
    alacrittyToml().replace('"#f2777a"', '#f2777a'),
    /^scheme:12:\d+ {2}this is not valid TOML.*Put the colour in quotes/,
  ],
  [plist(itermKeys().replace('Red Component', 'Red')), /^scheme:3:\d+ {2}this is not a colour, in Background Color/],
  ['*.background: #000000\n*.color1: #ff0000', 'no colour scheme in a known format. The formats are base16'],
  ['', 'scheme:1:1  the file is empty. Name a file that has a theme or a colour scheme.'],
  ['# Harbour\n\n', 'the file has only comments'],
  ['theme = light:Day,Night', 'scheme:1:9  this is not a pair of themes'],
  [`${flatBase16()}---\na: 1\nb: *c`, 'scheme:21:4  this is not valid YAML: there is no anchor &c'],
  [`${flatBase16()}a: &a [*a]`, 'scheme:19:8  this is not valid YAML: through this alias, a value contains itself'],
  ['[font]\nsize = 12', 'no colour scheme in a known format'],
])('a file that cannot be used gets the place and the cause (%#)', async (scheme, message) => {
  expect(await refusal({ scheme })).toMatch(message);
});

test('a theme that has keys like those of a scheme is still a theme', async () => {
  const scheme = { ...windowsTerminal('Both'), colors: { 'editor.background': '#222222' }, tokenColors: [] };
  const result = await imported({ scheme }, { languages: ['json'] });
  expect([result.scheme, result.built.colors['editor.background']]).toEqual([undefined, '#222222']);
});

import { describe, expect, test } from 'vitest';
import { proposePalette } from '../../src/commands/init/proposal.js';
import { themesIn } from '../../src/commands/init/starts/imported.js';
import { toHex } from '../../src/core/color/color.js';
import { compile } from '../../src/core/compile/compile.js';
import { importTheme } from '../../src/infer/import.js';
import { paletteFromText } from '../../src/infer/rebuild.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { ANSI, ghostty, HARBOUR, itermKeys, kitty, plist, windowsTerminal } from './scheme-files.js';

const PAPER = { background: '#fafafa', foreground: '#202020', cursor: '#fafafa', selection: '#303030', ansi: ANSI };
const INK = { ...HARBOUR, background: '#000000' };
const schemes = [windowsTerminal('Ink', INK), windowsTerminal('Day', PAPER), windowsTerminal('Night')];
const modes = (light) => itermKeys(HARBOUR, { suffix: ' (Dark)' }) + itermKeys(light, { suffix: ' (Light)' });

/** Imports the first of the files. */
async function imported(files, options) {
  workspace(files);
  const result = await importTheme(Object.keys(files)[0], options);
  const themes = [result, ...result.variants].map(({ name }) => paletteFromText(result.palette, name));
  return { ...result, themes, backgrounds: themes.map(({ ui }) => toHex(ui.background)) };
}

describe.each([
  ['iTerm2', { 'sea.itermcolors': plist(itermKeys(INK) + modes(PAPER)) }, ['Sea', 'Sea Light']],
  [
    'Ghostty',
    {
      config: 'theme = light:"Day, Bright" , dark: Night',
      'themes/Night': ghostty(),
      'themes/Day, Bright': ghostty(PAPER),
    },
    ['Night', 'Day, Bright'],
  ],
  [
    'Windows Terminal',
    { 'settings.json': { profiles: { defaults: { colorScheme: { light: 'Day', dark: 'Night' } } }, schemes } },
    ['Night', 'Day'],
  ],
  [
    'kitty',
    { 'kitty.conf': 'font_size 12', 'dark-theme.auto.conf': kitty(), 'light-theme.auto.conf': kitty(PAPER) },
    ['My kitty', 'My kitty Light'],
  ],
  [
    'kitty on GNOME',
    {
      'kitty.conf': kitty(INK),
      'dark-theme.auto.conf': `## name: Night\n${kitty()}`,
      'no-preference-theme.auto.conf': `## name: Day\n${kitty(PAPER)}`,
    },
    ['Night', 'Day'],
  ],
  [
    'kitty with one automatic theme',
    { 'kitty.conf': kitty(), 'light-theme.auto.conf': kitty(PAPER) },
    ['My kitty', 'My kitty Light'],
  ],
])('the light and dark colours of %s', (_, files, names) => {
  const from = Object.keys(files)[0];

  test('become two themes, and the variant builds as it would alone', async () => {
    const { themes, variants, backgrounds } = await imported(files);
    expect([themes.map(({ name }) => name), backgrounds]).toEqual([names, ['#101418', '#fafafa']]);
    const alone = await imported(files, { theme: variants[0].original.name });
    expect(alone.backgrounds).toEqual(['#fafafa']);
    const built = (theme) => ({ ...compile(theme).json, name: '' });
    expect(built(themes[1])).toEqual(built(alone.themes[0]));
  });

  test('are one choice in init, and both reach the extension', async () => {
    workspace(files);
    expect(await themesIn(from)).toHaveLength(1);
    const { themes } = await proposePalette({ name: 'Mine', from });
    expect(themes.map(({ name, ui }) => [name, toHex(ui.background)])).toEqual([
      ['Mine', '#101418'],
      ['Mine Light', '#fafafa'],
    ]);
  });
});

test('--name names both themes, and the suggested init keeps both', async () => {
  workspace({ scheme: plist(modes(PAPER)) });
  const { stdout } = await cli(['import', 'scheme', '--name', 'Tide']);
  expect(stdout).toContain('The colours for light mode are its variant "Tide Light".');
  expect(stdout).toContain('init my-theme --from scheme\n');
});

test('init names the colours that it leaves out', async () => {
  workspace({ pair: plist(modes(PAPER)), dim: plist(modes(INK)) });
  for (const options of [{ from: 'pair', variants: [] }, { from: 'dim' }]) {
    const { themes, notes } = await proposePalette({ name: 'Mine', ...options });
    expect([themes.length, notes.join()]).toEqual([
      1,
      expect.stringMatching(/also uses "\w+ Light", which is left out/),
    ]);
  }
});

test('two modes with the same colours give one theme', async () => {
  expect((await imported({ scheme: plist(itermKeys(INK) + modes(HARBOUR)) })).backgrounds).toEqual(['#101418']);
});

test('another file of a kitty config keeps its colours, and says which are in use', async () => {
  const { backgrounds, scheme } = await imported({ 'ink.conf': kitty(INK), 'dark-theme.auto.conf': kitty() });
  expect([backgrounds, scheme.notes]).toEqual([['#000000'], [expect.stringContaining('prefers dark-theme.auto.conf')]]);
});

describe("Windows Terminal's default profile", () => {
  const list = [
    { guid: '{aa}', name: 'A', colorScheme: 'Ink' },
    { guid: '{bb}', name: 'B', colorScheme: 'Day' },
    { guid: '{cc}', name: 'C' },
    { guid: '{dd}', name: 'D', background: '#012456' },
  ];
  const profiles = { defaults: { colorScheme: 'Night' }, list };

  test.each([
    [{ profiles, defaultProfile: '{BB}' }, '#fafafa'],
    [{ profiles, defaultProfile: 'C' }, '#101418'],
    [{ profiles, defaultProfile: 'D' }, '#012456'],
    [{ profiles }, '#000000'],
    [{ profiles: list, defaultProfile: 'B' }, '#fafafa'],
  ])('gives the colours (%#)', async (settings, background) => {
    expect((await imported({ scheme: { ...settings, schemes } })).backgrounds).toEqual([background]);
  });

  test('does not change a scheme that --theme names', async () => {
    const scheme = { profiles, defaultProfile: 'D', schemes };
    expect((await imported({ scheme }, { theme: 'Night' })).backgrounds).toEqual(['#101418']);
  });

  test('may use a built-in scheme, which is reported', async () => {
    const builtIn = { defaults: { colorScheme: 'Vintage' } };
    const message = 'the default profile uses "Vintage", which is not in this file';
    const { scheme } = await imported({ scheme: { profiles: builtIn, schemes: schemes.slice(2) } });
    expect(scheme.notes).toEqual([expect.stringContaining(message)]);
    await expect(imported({ scheme: { profiles: builtIn, schemes } })).rejects.toThrow(message);
  });
});

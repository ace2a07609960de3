import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { proposePalette } from '../../src/commands/init/proposal.js';
import { themesIn } from '../../src/commands/init/starts/imported.js';
import { fromHex, toHex } from '../../src/core/color/color.js';
import { composite, contrast } from '../../src/core/color/contrast.js';
import { importTheme } from '../../src/infer/import.js';
import { paletteFromText } from '../../src/infer/rebuild.js';
import { importScheme } from '../../src/infer/scheme/import-scheme.js';
import { BASE_SLOTS, TERMINAL_SLOTS } from '../../src/io/schemes/scheme.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import {
  ANSI,
  BASE16,
  BASE24,
  flatBase16,
  ghostty,
  HARBOUR,
  kitty,
  nestedBase16,
  windowsTerminal,
} from './scheme-files.js';
import { opened } from './support.js';

async function imported(scheme) {
  workspace({ scheme });
  const result = opened(await importTheme('scheme'));
  return {
    ...result,
    window: result.built.colors,
    colorOf: (scope) => result.textmateStyle(`source.ts ${scope}`).color.toLowerCase(),
  };
}

const ratio = (hex, background) => contrast(fromHex(hex), fromHex(background));

describe('base16', () => {
  test('gives code the colours of the styling guidelines', async () => {
    const { colorOf, window } = await imported(flatBase16());
    const scopes = {
      'comment.line': 3,
      'keyword.operator': 5,
      'variable.other': 8,
      'entity.name.tag': 8,
      'string.other.link.title': 8,
      'markup.underline.link': 9,
      'constant.numeric': 9,
      'entity.name.type.class': 10,
      'string.quoted': 11,
      'string.regexp': 12,
      'entity.name.function': 13,
      'keyword.control': 14,
    };
    expect(Object.keys(scopes).map(colorOf)).toEqual(Object.values(scopes).map((slot) => `#${BASE16[slot]}`));
    expect(window).toMatchObject({
      'statusBar.background': '#1a2028',
      'editor.selectionBackground': '#2c3848',
      'terminal.background': '#101418',
      'terminal.ansiBrightBlack': '#707888',
      'terminal.ansiBrightRed': '#f2777a',
    });
  });

  test('base24 adds bright colours and a darker frame', async () => {
    const { window, data, scheme } = await imported(nestedBase16(BASE24));
    expect([scheme.format, data.terminal.brightMagenta]).toEqual(['base24', '$brightPurple']);
    expect(window).toMatchObject({
      'sideBar.background': '#0b0e11',
      'terminal.ansiBrightYellow': '#ffe099',
      'terminal.ansiBrightGreen': '#bbeeaa',
    });
  });

  test('a colour is named for what it is, and errors stay red', async () => {
    const { data } = await imported(flatBase16(BASE16.with(8, BASE16[13]).with(13, BASE16[8])));
    expect(data.colors).toMatchObject({ blue: '#77aaee', red: '#f2777a' });
    expect([data.tokens.variable, data.tokens.deleted, data.ui.error]).toEqual(['$blue', '$blue', '$red']);
  });

  test('a strong base01 does not colour the frame', async () => {
    expect((await imported(flatBase16(BASE16.with(1, 'aa2222')))).data.ui.surface).toBeUndefined();
  });
});

describe("a terminal's scheme", () => {
  test('gives code its normal colours', async () => {
    const { colorOf, scheme } = await imported(kitty());
    const scopes = ['string.quoted', 'entity.name.type', 'entity.name.function', 'keyword.control', 'constant.numeric'];
    expect([...scopes, 'comment.line'].map(colorOf)).toEqual([...ANSI.slice(2, 7), ANSI[8]]);
    expect(scheme).toMatchObject({ notes: [], faintColors: [{ name: 'brightBlack', contrast: 4.1 }] });
  });

  test('takes the bright colour where the normal one is dim, unless that is a grey', async () => {
    const ansi = ANSI.with(4, '#0000aa').with(2, '#447733').with(10, '#aaaaaa');
    const { colorOf } = await imported(kitty({ ...HARBOUR, ansi }));
    expect([colorOf('entity.name.function'), colorOf('string.quoted')]).toEqual([ANSI[12], '#447733']);
  });

  test('code gets readable shades of faint colours, and the terminal keeps them', async () => {
    const paper = { ...HARBOUR, background: '#ffffff', foreground: '#202020', ansi: ANSI.with(8, '#eeeeee') };
    const { colorOf, window, type, scheme } = await imported(kitty(paper));
    expect([type, window['terminal.ansiYellow']]).toEqual(['light', ANSI[3]]);
    for (const scope of ['entity.name.type', 'comment.line'])
      expect(ratio(colorOf(scope), '#ffffff')).toBeGreaterThanOrEqual(3);
    expect(scheme.notes.join('\n')).toMatch(/Too faint for code.*yellow/);
  });

  test('a selection that hides code is thinned in the editor only', async () => {
    const { window } = await imported(`${ghostty({ ...HARBOUR, selection: '#eeeeee' })}selection-foreground = #111111`);
    const selection = window['editor.selectionBackground'];
    expect(selection).toMatch(/^#eeeeee\w\w$/);
    expect(
      contrast(fromHex(HARBOUR.foreground), composite(fromHex(HARBOUR.background), fromHex(selection))),
    ).toBeGreaterThan(7);
    expect(window).toMatchObject({
      'terminal.selectionBackground': '#eeeeee',
      'terminal.selectionForeground': '#111111',
    });
  });

  test('an invisible cursor and selection are not used in the editor', async () => {
    const { data, window } = await imported(kitty({ ...HARBOUR, cursor: '#181818', selection: HARBOUR.background }));
    expect([data.ui.cursor, data.ui.selection, window['terminalCursor.foreground']]).toEqual([
      undefined,
      undefined,
      '#181818',
    ]);
  });

  test('eight colours are enough', async () => {
    const { data, scheme } = await imported(kitty({ ...HARBOUR, ansi: ANSI.slice(0, 8) }));
    expect(Object.keys(data.terminal)).toHaveLength(8);
    expect(scheme.notes[0]).toMatch(/has no brightBlack.*derived/);
  });
});

test.each([
  ['base16', BASE_SLOTS],
  ['terminal', TERMINAL_SLOTS],
])('any %s colours give a palette that loads and has them all', (family, slots) => {
  const hex = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  const lists = fc.array(hex, { minLength: slots.length, maxLength: slots.length });
  fc.assert(
    fc.property(lists, (list) => {
      const colors = new Map(slots.map((slot, index) => [slot, list[index]]));
      const scheme = { format: { name: family, family }, name: 'Any', file: 'any', colors, others: [], notes: [] };
      const palette = paletteFromText(importScheme(scheme, 'Any').palette);
      expect([...palette.colors.values()].map(toHex)).toEqual(expect.arrayContaining(list));
    }),
    { numRuns: 150, seed: 16 },
  );
});

test('import writes a palette that builds, in which names stay text', async () => {
  workspace({ 'a.yaml': nestedBase16(BASE16, '"Sea \\"Fog\\"\\n*/ \\e[2J"') });
  const { code, stdout } = await cli(['import', 'a.yaml', '--output', 'a.palette.jsonc']);
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/^Wrote a\.palette\.jsonc: a dark theme from the base16 scheme/),
  ]);
  const text = readFileSync('a.palette.jsonc', 'utf8');
  expect(text + stdout).not.toContain('\u001b');
  expect(paletteFromText(text).name).toBe('Sea "Fog"\n*/ \u001b[2J');
  expect((await cli(['build'])).code).toBe(0);
});

describe('init --from', () => {
  test("keeps the scheme's terminal in the main theme, and derives one for a light variant", async () => {
    workspace({ scheme: kitty() });
    const [main, light] = (await proposePalette({ name: 'Mine', from: 'scheme', variants: ['dark', 'light'] })).themes;
    expect([...main.terminal.values()].map(({ value }) => toHex(value))).toEqual(ANSI);
    expect([light.type, light.terminal.size, light.workbench.size]).toEqual(['light', 0, 0]);
  });

  test('offers each of several schemes, and does not guess', async () => {
    workspace({ scheme: [windowsTerminal('Night'), windowsTerminal('Ink', { ...HARBOUR, background: '#000000' })] });
    expect(await themesIn('scheme')).toEqual(['Night', 'Ink']);
    await expect(proposePalette({ name: 'Mine', from: 'scheme' })).rejects.toThrow('--theme Night');
    const { themes } = await proposePalette({ name: 'Mine', from: 'scheme', theme: 'Ink' });
    expect(toHex(themes[0].ui.background)).toBe('#000000');
  });
});

describe('what to do next', () => {
  test.each(['check', 'build', 'preview', 'fix'])('%s on a scheme points to import', async (command) => {
    workspace({ 'my $HOME.conf': kitty() });
    const { code, stderr } = await cli([command, 'my $HOME.conf']);
    expect(code).toBe(2);
    expect(stderr).toContain("themewright import 'my $HOME.conf'");
  });

  test('fix is suggested with the name of the new palette', async () => {
    workspace({ 'a.yaml': flatBase16(BASE16.with(3, '303840')) });
    const { stdout, stderr } = await cli(['import', 'a.yaml', '-o', 'new.palette.jsonc']);
    expect(stdout + stderr).toContain('themewright fix new.palette.jsonc');
  });

  test("init says when it makes new colours, and counts a variant's errors", async () => {
    workspace({ 'a.yaml': flatBase16(BASE16.with(3, '303840')) });
    const { notes } = await proposePalette({ name: 'A', from: 'a.yaml', type: 'light', variants: ['dark'] });
    expect(notes.join('\n')).toMatch(/the light theme has new colours.*will fail CI/s);
  });
});

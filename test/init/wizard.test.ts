import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listTemplates } from '../../src/commands/init/starts/templates.js';
import { toHex } from '../../src/core/color/color.js';
import { cli } from '../support/cli.js';
import { onTerminal } from '../support/terminal.js';
import { workspace } from '../support/workspace.js';
import { backgroundOf, OLD_THEME, readJson, snapshot, themesIn } from './support.js';

const [ENTER, DOWN, SPACE, CTRL_C, CTRL_D, CLEAR] = ['\r', '\u001b[B', ' ', '\u0003', '\u0004', '\u0015'];
const [UP, RIGHT, LEFT, ESCAPE] = ['\u001b[A', '\u001b[C', '\u001b[D', '\u001b'];

const wizard = (args, steps, env) => onTerminal(['init', '--no-picture', ...args], steps, { env });

test('asks its questions, refuses bad answers, offers another background and shows code before it writes', async () => {
  workspace({ 'other.txt': '' });
  const { code, screen } = await wizard(
    [],
    [
      ['called?', '!!', ENTER],
      ['cannot be used as a file name', CLEAR, 'Lagoon', ENTER],
      ['Which folder? (lagoon)', ENTER],
      ['Which variants?', DOWN, DOWN, SPACE, ENTER],
      ['come from?', ENTER],
      ['Background', 'tael', ENTER],
      ['Did you mean "teal"?', CLEAR, 'teal', ENTER],
      ['Accent', 'yellow', ENTER],
      ['Second accent', 'pink', ENTER],
      ['Which background instead?', ENTER],
      ['Use these colours?', ENTER],
      ['publisher', 'acme', ENTER],
      ['Which licence?', DOWN, ENTER],
    ],
  );
  expect(code).toBe(0);
  const themes = themesIn('lagoon');
  expect(themes.map(({ type }) => type)).toEqual(['dark', 'light', 'hcDark', 'hcLight']);
  expect([themes[0].ui.accent, themes[0].ui.secondAccent].map(toHex)).toEqual(['#ffff00', '#ffc0cb']);
  expect(readJson('lagoon/package.json')).toMatchObject({ displayName: 'Lagoon', publisher: 'acme', license: 'MIT' });
  expect(screen).toContain('#008080 allows too little contrast');
  expect(screen).toContain(`${backgroundOf(themes[0])}, the nearest`);
  const channels = ({ r, g, b }) => [r, g, b].map((channel) => Math.round(channel * 255)).join(';');
  for (const { colors, ui } of themes) {
    expect(screen).toContain(`38;2;${channels(colors.get('accentText'))};48;2;${channels(ui.background)}mexport`);
  }
});

test('starts over with a template', async () => {
  workspace();
  const { code } = await wizard(
    ['.', '--name', 'Second', '--variants', 'light', '--accent', 'red', '--publisher', 'acme', '--license', 'none'],
    [
      ['Use these colours?', UP, UP, ENTER],
      ['come from?', DOWN, ENTER],
      ['Which template?', DOWN, ENTER],
      ['Use these colours?', ENTER],
    ],
  );
  expect(code).toBe(0);
  expect(themesIn()).toMatchObject([{ name: 'Second', type: 'light' }]);
  expect(readFileSync('second.palette.jsonc', 'utf8')).toContain(`the ${listTemplates()[1].id} template`);
});

test("imports one of an extension's themes", async () => {
  const themes = ['One', 'Two'].map((label) => ({ label, uiTheme: 'vs-dark', path: `./${label}.json` }));
  workspace({
    'old/package.json': { contributes: { themes } },
    'old/One.json': OLD_THEME,
    'old/Two.json': { ...OLD_THEME, colors: { 'editor.background': '#102030' } },
  });
  const { code } = await wizard(
    ['new', '--name', 'New', '--variants', 'dark', '--publisher', 'acme', '--license', 'none'],
    [
      ['come from?', DOWN, DOWN, ENTER],
      ['Path of', 'absent', ENTER],
      ['no such file', CLEAR, 'old', ENTER],
      ['Which of its themes?', DOWN, ENTER],
      ['Use these colours?', ENTER],
    ],
  );
  expect(code).toBe(0);
  expect(themesIn('new').map(backgroundOf)).toEqual(['#102030']);
});

test('reshuffles and changes the choices, and its flags give the same palette', async () => {
  workspace();
  const { screen } = await wizard(
    ['first', '--name', 'A', '--variants', 'light', '--accent', 'teal', '--publisher', 'acme', '--license', 'none'],
    [
      ['seed 1', DOWN, ENTER, RIGHT, RIGHT, LEFT],
      ['seed 3', DOWN, RIGHT, DOWN, LEFT, DOWN, SPACE],
      ['[quiet]', UP, UP, UP, UP, ENTER],
    ],
  );
  const flags = '--variants light --accent "#008080" --saturation vivid --hues few --comments quiet --seed 3';
  expect(screen.replaceAll('\n', ' ')).toContain(flags);
  await cli(['init', 'second', '--yes', '--no-picture', '--name', 'A', ...flags.replaceAll('"', '').split(' ')]);
  const palette = readFileSync('first/a.palette.jsonc', 'utf8');
  expect(palette).toContain(flags);
  expect(readFileSync('second/a.palette.jsonc', 'utf8')).toBe(palette);
});

test('keeps answers and unfinished text when the author goes back or starts over', async () => {
  workspace();
  const { code } = await wizard(
    ['.', '--variants', 'dark', '--publisher', 'acme', '--license', 'none'],
    [
      ['called?', 'Ember', ENTER],
      ['come from?', ENTER],
      ['? Background', '#201a1a', ENTER],
      ['? Accent', 'oran', ESCAPE],
      ['? Background', ESCAPE],
      ['come from?', ESCAPE],
      ['called?', 's', ENTER],
      ['come from?', ENTER],
      ['? Background', ENTER],
      ['? Accent', 'ge', ENTER],
      ['? Second accent', ENTER],
      ['seed 1', DOWN, RIGHT, UP, UP, UP, ENTER],
      ['come from?', DOWN, ENTER],
      ['Which template?', ESCAPE],
      ['come from?', UP, ENTER],
      ['? Background', ENTER],
      ['? Accent', ENTER],
      ['? Second accent', ENTER],
      ['seed 2', ENTER],
    ],
  );
  expect(code).toBe(0);
  expect(readFileSync('embers.palette.jsonc', 'utf8')).toContain('--background "#201a1a" --accent "#ffa500" --seed 2');
});

test('asks for another folder if the author will not replace files', async () => {
  workspace({ 'a/README.md': 'mine' });
  const { code } = await wizard(ANSWERED.slice(1), [
    ['Which folder?', ENTER],
    ['Use these colours?', ENTER],
    ['publisher', 'acme', ENTER],
    ['Replace them?', ENTER],
    ['Which folder?', 'b', ENTER],
  ]);
  expect(code).toBe(0);
  expect(readFileSync('a/README.md', 'utf8')).toBe('mine');
  expect(readJson('b/package.json').publisher).toBe('acme');
});

test.each([{}, { NO_COLOR: '1' }])('fits 80 by 24 with a long name, every variant and a note: %j', async (env) => {
  workspace();
  const { code, frames } = await wizard(
    ['.', '--name', 'Long '.repeat(8).trim(), '--variants', 'dark,light,high-contrast,no-italics', '--hues', 'many'],
    [
      ['? Background', '#777', ENTER],
      ['? Accent', ENTER],
      ['instead?', UP, ENTER],
      ['? Background', CLEAR, '#606060', ENTER],
      ['? Accent', ENTER],
      ['limits contrast', ENTER],
      ['publisher', ENTER],
      ['Which licence?', ENTER],
    ],
    env,
  );
  expect(code).toBe(0);
  expect(frames.filter((lines) => lines.length > 24)).toEqual([]);
  expect(frames.flat().filter((line) => line.length > 80)).toEqual([]);
});

const ANSWERED = ['.', '--name', 'A', '--variants', 'dark', '--background', '123', '--license', 'none'];

test.each([
  ['Ctrl-C', CTRL_C],
  ['Ctrl-D', CTRL_D],
  ['the end of input', null],
])('leaves nothing behind on %s at the last question', async (_, key) => {
  workspace();
  const { code } = await wizard(ANSWERED, [
    ['Use these colours?', ENTER],
    ['publisher', key],
  ]);
  expect(code).toBe(130);
  expect(snapshot()).toEqual([]);
});

test.each([
  ['', 1, /^mine$/],
  ['y', 0, /^# A/],
])('replaces a file only on a yes: "%s"', async (answer, exitCode, readme) => {
  workspace({ 'README.md': 'mine' });
  const { code } = await wizard(
    [...ANSWERED, '--publisher', 'acme'],
    [
      ['Use these colours?', ENTER],
      ['Replace them?', answer, ENTER],
    ],
  );
  expect(code).toBe(exitCode);
  expect(readFileSync('README.md', 'utf8')).toMatch(readme);
});

test('lists the colours as hex when colour is off, and can be quit there', async () => {
  workspace();
  const { code, screen } = await wizard(ANSWERED, [['Use these colours?', UP, ENTER]], { NO_COLOR: '1' });
  expect(code).toBe(1);
  expect(screen).toContain('Dark, on #112233');
  expect(screen).not.toContain('38;2;');
  expect(snapshot()).toEqual([]);
});

import { readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { expect, test, vi } from 'vitest';
import { run } from '../../src/cli/program.js';
import { listTemplates } from '../../src/commands/init/starts/templates.js';
import { toHex } from '../../src/core/color/color.js';
import { workspace } from '../support/workspace.js';
import { backgroundOf, OLD_THEME, readJson, snapshot, themesIn } from './support.js';

const [ENTER, DOWN, SPACE, CTRL_C, CTRL_D, CLEAR] = ['\r', '\u001b[B', ' ', '\u0003', '\u0004', '\u0015'];

/** Runs `init` on a fake terminal. Each step waits for its text to be drawn, then presses its keys. */
async function wizard(args, steps, env = {}) {
  const stdin = Object.assign(new PassThrough(), { isTTY: true });
  let [screen, seen] = ['', 0];
  const terminal = { isTTY: true, columns: 200, write: (text) => (screen += text) };
  const done = run(['init', '--no-picture', ...args], { stdin, stdout: terminal, stderr: terminal, env });
  for (const [text, ...keys] of steps) {
    await vi.waitFor(() => expect(stripVTControlCharacters(screen.slice(seen))).toContain(text), 60_000);
    seen = screen.length;
    for (const key of keys) key === null ? stdin.end() : stdin.write(key);
  }
  return { code: await done, screen };
}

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
      ['Which background instead?', ENTER],
      ['Use these colours?', ENTER],
      ['publisher', 'acme', ENTER],
    ],
  );
  expect(code).toBe(0);
  const themes = themesIn('lagoon');
  expect(themes.map(({ type }) => type)).toEqual(['dark', 'light', 'hcDark', 'hcLight']);
  expect(toHex(themes[0].ui.accent)).toBe('#ffff00');
  expect(readJson('lagoon/package.json')).toMatchObject({ displayName: 'Lagoon', publisher: 'acme' });
  expect(screen).toContain('#008080 allows too little contrast');
  expect(screen).toContain(`${backgroundOf(themes[0])}, the nearest`);
  const channels = ({ r, g, b }) => [r, g, b].map((channel) => Math.round(channel * 255)).join(';');
  for (const { colors, ui } of themes) {
    expect(screen).toContain(`38;2;${channels(colors.get('yellow'))};48;2;${channels(ui.background)}mexport`);
  }
});

test('starts over with a template', async () => {
  workspace();
  const { code } = await wizard(
    ['.', '--name', 'Second', '--variants', 'light', '--accent', 'red', '--publisher', 'acme'],
    [
      ['Use these colours?', DOWN, ENTER],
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
    ['new', '--name', 'New', '--variants', 'dark', '--publisher', 'acme'],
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

const ANSWERED = ['.', '--name', 'A', '--variants', 'dark', '--background', '123'];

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
  const { code, screen } = await wizard(ANSWERED, [['Use these colours?', DOWN, DOWN, ENTER]], { NO_COLOR: '1' });
  expect(code).toBe(1);
  expect(screen).toContain('A, on #112233');
  expect(screen).not.toContain('38;2;');
  expect(snapshot()).toEqual([]);
});

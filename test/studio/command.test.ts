import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { OLD_THEME, snapshot } from '../init/support.js';
import { cli } from '../support/cli.js';
import { onTerminal } from '../support/terminal.js';
import { workspace } from '../support/workspace.js';
import { DUSK, FILE } from './support.js';

const [ENTER, DOWN] = ['\r', '\u001b[B'];

test.each([
  [{}, [], 'To start one, run `themewright init my-theme --yes`'],
  [{ 'old.json': OLD_THEME }, ['old.json'], 'init my-theme --yes --from old.json'],
  [{ [FILE]: DUSK, 'b.palette.jsonc': DUSK }, [], `Name one: b.palette.jsonc, ${FILE}`],
  [{ [FILE]: DUSK.replace('$plum', '$plumb') }, [], `${FILE}:14:16  unknown colour "$plumb"`],
  [{}, [FILE], FILE],
])('without a terminal and one good palette, it says what to do (%#)', async (files, args, advice) => {
  workspace(files);
  const before = snapshot();
  expect(await cli(['studio', ...args])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(advice),
  });
  expect(snapshot()).toEqual(before);
});

test('with no palette it offers to start one, and then opens it', async () => {
  workspace();
  expect((await onTerminal(['studio'], [['Start one?', 'n', ENTER]])).code).toBe(1);
  expect(snapshot()).toEqual([]);

  const questions = [
    'Which folder?',
    'Which variants?',
    'come from?',
    'Background',
    'Accent',
    'Use these colours?',
    'publisher',
    'Which licence?',
    'Which licence?',
  ];
  const { code } = await onTerminal(
    ['studio', '--language', 'typescript'],
    [
      ['Start one?', ENTER],
      ['called?', 'Lagoon', ENTER],
      ...questions.map((text) => [text, ENTER]),
      ['to edit lagoon.palette.jsonc'],
    ],
    { stopsAtEnd: true },
  );
  expect([code, existsSync('lagoon.palette.jsonc')]).toEqual([0, true]);
});

test('with several palettes it asks which', async () => {
  workspace({ 'b.palette.jsonc': DUSK, [FILE]: DUSK });
  const steps = [['Which palette?', DOWN, ENTER], [`to edit ${FILE}`]];
  expect((await onTerminal(['studio', '--language', 'typescript'], steps, { stopsAtEnd: true })).code).toBe(0);
});

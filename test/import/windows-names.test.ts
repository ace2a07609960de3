import { spawnSync } from 'node:child_process';
import { afterEach, expect, test, vi } from 'vitest';
import { proposePalette } from '../../src/commands/init/proposal.js';
import { paletteFileName, themeFileName } from '../../src/core/compile/theme-file.js';
import { shellWord } from '../../src/core/text/escape.js';

afterEach(() => vi.restoreAllMocks());

test.each([
  ['C:\\Users\\Ann\\nord.yaml', '"C:\\Users\\Ann\\nord.yaml"'],
  ['\\\\wsl$\\Ubuntu\\a.conf', '"\\\\wsl$\\Ubuntu\\a.conf"'],
  ['C:\\My Themes\\', '"C:\\My Themes/"'],
  ["Ann's 100% & more!", '"Ann\'s 100% & more!"'],
  ['%PATH%', 'NAME'],
  ['$HOME', 'NAME'],
  ['a" & b', 'NAME'],
  ['a” ; b', 'NAME'],
])('on Windows, %s is suggested as %s', (word, written) => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  expect(shellWord(word, 'NAME')).toBe(written);
});

test.skipIf(process.platform === 'win32')('a POSIX shell reads each suggested word back', () => {
  const words = ['a b', 'C:\\new\\a', 'a\\\\b', 'end\\', '$HOME', "it's `a`", 'a"b', '#1', '%A%', '*'];
  const { stdout } = spawnSync('sh', ['-c', `printf '%s\\n' ${words.map((word) => shellWord(word)).join(' ')}`]);
  expect(String(stdout).trimEnd().split('\n')).toEqual(words);
  expect(shellWord('C:\\new\\a')).toBe('"C:\\new\\a"');
});

test.each([
  ['Aux', 'aux-theme'],
  ['NUL.', 'nul-theme'],
  ['COM¹', 'com1-theme'],
  ['lpt9', 'lpt9-theme'],
  ['Aux Dark', 'aux-dark'],
  ['com10', 'com10'],
])('the palette of %s is %s.palette.jsonc', (name, stem) => {
  expect(paletteFileName(name)).toBe(`${stem}.palette.jsonc`);
});

test('init avoids a device name, and the built file keeps its name', async () => {
  const { file, name } = await proposePalette({ name: 'aux', variants: ['dark'] });
  expect([file, themeFileName(name)]).toEqual(['aux-theme.palette.jsonc', 'aux-color-theme.json']);
});

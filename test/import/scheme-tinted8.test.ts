import { expect, test } from 'vitest';
import { NORMAL_COLORS } from '../../src/core/palette/terminal.js';
import { importTheme } from '../../src/infer/import.js';
import { workspace } from '../support/workspace.js';
import { ANSI } from './scheme-files.js';
import { opened } from './support.js';

const tinted8 = (rest = '', variant = 'dark') => `scheme:
  system: "tinted8"
  author: "A. Pilot"
  family: Harbour
  style: Night
variant: ${variant}
palette:
${NORMAL_COLORS.map((name, code) => `  ${name}: "${ANSI[code]}"`).join('\n')}
${rest}`;

async function imported(scheme) {
  workspace({ scheme });
  const result = opened(await importTheme('scheme'));
  const colorOf = (scope) => result.textmateStyle(`source.ts ${scope}`).color.toLowerCase();
  return { ...result, window: result.built.colors, colorOf };
}

test('eight colours are expanded and used as the specification says', async () => {
  const { name, scheme, window, colorOf } = await imported(tinted8());
  expect([name, scheme.format]).toEqual(['Harbour Night', 'tinted8']);
  expect(window).toMatchObject({
    'editor.background': ANSI[0],
    'editor.foreground': ANSI[7],
    'terminal.ansiBlue': ANSI[4],
    // hsl(180 50% 60%), lightened by 12 points.
    'terminal.ansiBrightCyan': '#94dbdb',
  });
  const scopes = ['keyword.control', 'string.regexp', 'entity.name.type', 'constant.numeric', 'comment.line'];
  // Orange is yellow, turned by 10 degrees. The comment is 12 points darker than the grey between black and white.
  expect(scopes.map(colorOf)).toEqual([ANSI[5], ANSI[1], ANSI[6], '#eeb877', '#585858']);
});

test('a light scheme swaps black and white, but not in the terminal', async () => {
  const { type, window, colorOf } = await imported(tinted8('', 'light'));
  expect([type, window['editor.background'], window['terminal.ansiBlack']]).toEqual(['light', ANSI[7], ANSI[0]]);
  expect(colorOf('variable.other')).toBe(ANSI[0]);
});

test.each([
  'global.background.normal: "#050505"',
  'global: { normal: { background: "#050505" } }',
  'background:\n    normal: "#050505"',
])("the scheme's own keys win, and children inherit them (%#)", async (background) => {
  const { window, colorOf, scheme } = await imported(
    tinted8(`  red-bright: "#ff0011"
syntax:
  entity.name: "#11aa22"
  entity.name.tag: "#2233ff"
  meta.block: "#123456"
ui:
  ${background}`),
  );
  expect([window['editor.background'], window['terminal.ansiBrightRed']]).toEqual(['#050505', '#ff0011']);
  expect(['entity.name.function', 'entity.name.tag'].map(colorOf)).toEqual(['#11aa22', '#2233ff']);
  expect(scheme.notes[0]).toMatch(/^Left out.*: syntax\.meta\.block\.$/);
});

test.each([
  [tinted8().replace(/.*white.*/, ''), 'it lacks palette.white'],
  [tinted8('', 'dim'), 'scheme:6:10  a tinted8 scheme must say whether it is dark or light'],
  [tinted8('syntax:\n  string: nope'), 'scheme:17:11  "nope" is not a colour, in syntax.string'],
])('a faulty scheme gets the place and the cause (%#)', async (scheme, message) => {
  await expect(imported(scheme)).rejects.toThrow(message);
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workbenchKeys } from '../../src/core/vscode/workbench/keys.js';
import { coverage } from '../../src/index.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

const COLORS = { 'editor.background': '#301838', 'editor.foreground': '#f0e0f0', 'button.background': '#c04080' };
const run = (...flags) => cli(['coverage', 't.json', '--keys', '--language', 'json', ...flags]);

async function unsetKeys(colors) {
  workspace({ 't.json': { colors } });
  const [{ keys }] = (await coverage(['t.json'], { keys: true, languages: ['json'] })).themes;
  return { keys, byKey: new Map(keys.areas.flatMap(({ unset }) => unset.map((each) => [each.key, each]))) };
}

test('every current key is set, or is listed once', async () => {
  const { keys, byKey } = await unsetKeys(COLORS);
  const current = [...workbenchKeys()].filter(([, { deprecated }]) => !deprecated).map(([key]) => key);
  expect([...byKey.keys(), ...Object.keys(COLORS)].sort()).toEqual(current.sort());
  expect(keys).toMatchObject({ total: current.length, set: 3 });
  expect(byKey.get('button.hoverBackground')).toMatchObject({ source: 'theme', follows: 'button.background' });
  expect(byKey.get('contrastBorder')).toEqual({ key: 'contrastBorder', source: 'none' });
});

test('a stock colour clashes only with a theme that has nothing like it, and grey text never does', async () => {
  const { keys, byKey } = await unsetKeys(COLORS);
  expect(byKey.get('statusBar.background')).toMatchObject({ color: '#007acc', clash: { nearest: '#c04080' } });
  expect(byKey.get('sideBar.background').clash.nearest).toBe('#301838');
  expect(byKey.get('editorLineNumber.foreground')).toMatchObject({ source: 'stock', clash: undefined });
  for (const { unset } of keys.areas) {
    const distances = unset.map(({ clash }) => clash?.distance ?? 0);
    expect(distances).toEqual(distances.toSorted((a, b) => b - a));
  }
  const blue = await unsetKeys({ ...COLORS, 'button.background': '#027cd0' });
  expect(blue.byKey.get('statusBar.background')).toMatchObject({ source: 'stock', clash: undefined });
});

test('the text has the clashes first, JSON gains a field, and a report can replace an earlier one', async () => {
  workspace({ 't.json': { colors: COLORS } });
  expect((await run()).stdout).toMatch(
    /that clash[\s\S]*statusBar\.background +#007acc[\s\S]*other keys[\s\S]*contrastBorder/,
  );
  const { themes, ...head } = JSON.parse((await run('--format', 'json')).stdout);
  const plain = await cli(['coverage', 't.json', '--language', 'json', '--format', 'json']);
  expect({ ...head, themes: themes.map(({ keys, ...theme }) => theme) }).toEqual(JSON.parse(plain.stdout));
  for (const file of ['k.md', 'k.md', 'k.txt', 'k.txt']) expect((await run('--output', file)).code).toBe(0);
  expect(readFileSync('k.md', 'utf8')).toContain('| Status bar | `statusBar.background` | `#007acc` | `#c04080` |');
  expect(await run('--format', 'sarif')).toMatchObject({ code: 2, stderr: expect.stringContaining('no sarif report') });
});

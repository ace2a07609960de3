import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diff } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

const palette = (colors, string = '$leaf') => ({
  format: 1,
  name: 'P',
  colors: { lime: '#90d070', leaf: { from: '$lime', lightness: 0.8 }, sky: '#80c0ff', ...colors },
  ui: { background: '#16181f', foreground: '#e0e0e0', inserted: '#60c060' },
  tokens: { string },
  workbench: { 'tab.activeBorder': '$leaf' },
});

test.each([
  ['a colour behind another', palette({ lime: '#d0d070' }), ['$lime'], ['$lime']],
  ['a derivation', palette({ leaf: { from: '$lime', lightness: 0.7 } }), ['$leaf'], ['$leaf']],
  ['an entry that takes another colour', palette({}, '$sky'), ['tokens.string'], []],
])('the cause is what was edited: %s', async (_, edited, ofTokens, ofKeys) => {
  workspace({ 'old.palette.jsonc': palette(), 'new.palette.jsonc': edited });
  const [{ tokens, workbench }] = (await diff('old.palette.jsonc', 'new.palette.jsonc', { languages: ['python'] }))
    .themes;
  const ofBorder = workbench.filter(({ keys }) => keys.some(({ key }) => key === 'tab.activeBorder'));
  expect([tokens, ofBorder].map((changes) => changes.map(({ cause }) => cause.name))).toEqual([ofTokens, ofKeys]);
});

test('the report names $lime and its line, and not the entries that use it', async () => {
  const text = readFileSync(packagePath('templates', 'tanager.palette.jsonc'), 'utf8');
  const line = text.split('\n').findIndex((each) => each.includes('"lime":')) + 1;
  workspace({ 'old.palette.jsonc': text, 'new.palette.jsonc': text.replace(/"lime": ".*"/, '"lime": "#c0e060"') });
  const { stdout } = await cli(['diff', 'old.palette.jsonc', 'new.palette.jsonc', '--language', 'python']);
  expect(stdout).toMatch(new RegExp(`\\$lime changed +new\\.palette\\.jsonc:${line}:`));
  expect(stdout).not.toMatch(/tokens\.string|ui\.inserted/);
});

import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

test('with no change on screen, --exit-code fails on a new finding, but not on a fixed one', async () => {
  const colors = { 'editor.background': '#101418' };
  workspace({ 'clean.json': { colors }, 'typo.json': { colors: { ...colors, 'editor.backgrond': '#000000' } } });
  const run = (...files) => cli(['diff', ...files, '--exit-code', '--language', 'json']);
  expect((await run('clean.json', 'typo.json')).code).toBe(1);
  expect(await run('typo.json', 'clean.json')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Unchanged on screen: 1 finding fixed.'),
  });
});

// The fixtures are files as the release at commit 3c63ad7 read or wrote them. Never regenerate them.
import { cpSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeEach, describe, expect, test } from 'vitest';
import { build, check, diff } from '../../src/index.js';
import { read, readJson } from '../fix/support.js';
import { workspace } from '../support/workspace.js';

const FIXTURES = fileURLToPath(new URL('../fixtures/released-3c63ad7', import.meta.url));

beforeEach(() => cpSync(FIXTURES, workspace(), { recursive: true }));

test('a palette with axes builds each combination, and the variant that changes one', async () => {
  const { themes, warnings } = await build(['tide.palette.jsonc']);
  const summaries = themes.map(({ name, file }) => {
    const { colors, tokenColors } = readJson(file);
    const styleOf = (scope) => tokenColors.findLast((rule) => [rule.scope].flat().includes(scope)).settings;
    return [name, colors['editor.background'], styleOf('comment').fontStyle, styleOf('string').foreground];
  });
  expect(warnings).toBeUndefined();
  expect(summaries).toEqual([
    ['Tide', '#14202a', 'italic', '#e8d098'],
    ['Tide Upright', '#14202a', '', '#e8d098'],
    ['Tide Deep', '#080e14', 'italic', '#e8d098'],
    ['Tide Deep Upright', '#080e14', '', '#f0dcb0'],
  ]);
});

test('an exact palette builds the look of its original', async () => {
  const { themes } = await build(['moss.palette.jsonc']);
  const [{ tokens, workbench }] = (await diff('moss.json', themes[0].file)).themes;
  expect([tokens, workbench]).toEqual([[], []]);
});

describe('a baseline of format 2', () => {
  const errors = async (options) =>
    (await check(['moss.json'], options)).themes[0].findings.filter(({ severity }) => severity === 'error');

  test('accepts all that it recorded, before and after an update', async () => {
    expect([readJson('baseline.json').format, (await errors()).length > 3]).toEqual([2, true]);
    expect(await errors({ baseline: 'baseline.json' })).toEqual([]);
    await errors({ baseline: 'baseline.json', updateBaseline: true, only: ['lint'] });
    expect(await errors({ baseline: 'baseline.json' })).toEqual([]);
  });

  test('fails on a colour that is worse', async () => {
    writeFileSync('moss.json', read('moss.json').replaceAll('#586858', '#405040'));
    const rules = (await errors({ baseline: 'baseline.json' })).map(({ rule }) => rule);
    expect(rules).toEqual(expect.arrayContaining(['contrast/code', 'contrast/workbench']));
  });
});

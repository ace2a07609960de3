import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLACK, toHex, tryParseCss, WHITE } from '../../src/core/color/color.js';
import { contrast } from '../../src/core/color/contrast.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { backgroundOf, themesIn } from './support.js';

const AWKWARD = [
  ['teal', 'yellow'],
  ['black', 'navy'],
  ['#1e1e1e', 'gray'],
  ['white', 'yellow'],
  ['white', 'white'],
  ['black', 'black'],
  ['#777777', '#777777'],
  ['red', 'lime'],
  ['lime', 'black'],
  ['blue', 'red'],
  ['yellow', 'white'],
  ['magenta', 'cyan'],
];

const hex = fc.noBias(fc.integer({ min: 0, max: 0xffffff })).map((value) => `#${value.toString(16).padStart(6, '0')}`);
const PAIRS = [...AWKWARD, ...fc.sample(fc.tuple(hex, hex), { seed: 5, numRuns: 200 - AWKWARD.length })];

// A counterpart's background always allows high contrast, so the default variants need fewer trials than the main theme.
const CASES = PAIRS.map((pair, index) => [...pair, index % 5 === 0 ? [] : ['--variants', 'none']]);

test.each(CASES)('%s with %s: init, build and check pass', async (background, accent, flags) => {
  workspace();
  const made = await cli(['init', '--yes', '--no-picture', '--background', background, '--accent', accent, ...flags]);
  expect(made.code, made.stderr).toBe(0);
  expect((await cli(['build', '--check'])).code).toBe(0);
  const checked = await cli(['check']);
  expect(checked.code, checked.stdout).toBe(0);

  const [main, ...variants] = themesIn();
  expect(variants).toHaveLength(flags.length === 0 ? 1 : 0);
  const given = tryParseCss(background);
  expect(main.ui.accent).toEqual(tryParseCss(accent));
  if (backgroundOf(main) === toHex(given)) return;
  expect(Math.max(contrast(WHITE, given), contrast(BLACK, given))).toBeLessThan(6.5);
  expect(made.stderr).toContain(`${toHex(given)} allows too little contrast`);
  expect(made.stderr).toContain(backgroundOf(main));
});

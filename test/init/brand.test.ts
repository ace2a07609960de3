import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { auditTargets } from '../../src/check/audit.js';
import { proposePalette } from '../../src/commands/init/proposal.js';
import { fromHex, toHex, toOklch } from '../../src/core/color/color.js';
import { contrast } from '../../src/core/color/contrast.js';
import { hueDistance } from '../../src/core/color/mix.js';
import { compile } from '../../src/core/compile/compile.js';
import { stylerOf } from '../../src/core/compile/palette-styles.js';
import { targetOf } from '../../src/core/compile/target.js';
import { loadPalette } from '../../src/io/palettes.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { themesIn } from './support.js';

const BRAND = { name: 'Acme', accent: '#0b5fff', secondAccent: '#ff7a00' };
const colorOf = (theme, type) => fromHex(stylerOf(theme).styleOf({ type, modifiers: [] }).foreground);
const hueGap = (color, hex) => hueDistance(toOklch(color).h, toOklch(fromHex(hex)).h);

describe('a brand with two colours', () => {
  test('has both as written in the window, in dark and in light', async () => {
    const { themes } = await proposePalette(BRAND);
    expect(themes.map(({ type }) => type)).toEqual(['dark', 'light']);
    for (const theme of themes) {
      expect(compile(theme).json.colors).toMatchObject({
        'button.background': '#0b5fff',
        'statusBar.background': '#0b5fff',
        'activityBarBadge.background': '#ff7a00',
      });
    }
  });

  test('has both in code, vivid and with no contrast to waste', async () => {
    for (const theme of (await proposePalette(BRAND)).themes) {
      for (const [role, brand] of [
        ['keyword', BRAND.accent],
        ['function', BRAND.secondAccent],
      ]) {
        const color = colorOf(theme, role);
        expect(hueGap(color, brand)).toBeLessThan(15);
        expect(toOklch(color).c).toBeGreaterThan(0.15);
        expect(contrast(color, theme.ui.background)).toBeLessThan(6.6);
      }
    }
  });

  test('follows one edit to a brand colour, in the code of every theme', async () => {
    const { text } = await proposePalette(BRAND);
    const edited = text.replace('"secondAccent": "#ff7a00"', '"secondAccent": "#e040c0"');
    for (const theme of loadPalette('acme.palette.jsonc', () => edited).themes)
      expect(hueGap(colorOf(theme, 'function'), '#e040c0')).toBeLessThan(15);
  });

  test('says which shades the code got', async () => {
    const { themes, notes } = await proposePalette(BRAND);
    const [dark, light] = themes.map((theme) => toHex(colorOf(theme, 'keyword')));
    expect(notes[0]).toContain(
      `#0b5fff has too little contrast for text, so in code it is ${dark} on dark, ${light} on light`,
    );
  });

  test('says so where an accent had to change, because it would not show', async () => {
    const { themes, notes } = await proposePalette({ name: 'Acme', accent: 'white' });
    expect(notes).toEqual([expect.stringContaining(`so it is ${toHex(themes[1].ui.accent)} on light`)]);
  });

  test('lets the second colour lead the code if the first is grey', async () => {
    const [theme] = (await proposePalette({ ...BRAND, accent: 'black' })).themes;
    expect(hueGap(colorOf(theme, 'keyword'), BRAND.secondAccent)).toBeLessThan(5);
  });

  const hex = fc
    .noBias(fc.integer({ min: 0, max: 0xffffff }))
    .map((value) => `#${value.toString(16).padStart(6, '0')}`);
  const PAIRS = [
    ['#ffd400', '#000000'],
    ['#0b5fff', '#0b5fff'],
    ['#ffffff', '#777777'],
    [undefined, '#ff7a00'],
    ...fc.sample(fc.tuple(hex, hex), { seed: 21, numRuns: 20 }),
  ].map((pair, seed) => [...pair, ['few', 'medium', 'many'][seed % 3], seed]);

  test.each(PAIRS)('%s with %s and %s hues is readable in every variant', async (accent, secondAccent, hues, seed) => {
    const variants = ['dark', 'light', 'high-contrast'];
    const { themes } = await proposePalette({ name: 'Acme', accent, secondAccent, hues, seed, variants });
    const audits = await auditTargets(themes.map(targetOf));
    const findings = audits.flatMap((audit) => audit.findings);
    const serious = findings.filter(
      ({ severity, rule }) => severity === 'error' || (severity === 'warning' && rule.startsWith('contrast')),
    );
    expect(serious.map(({ message }) => message)).toEqual([]);
  });
});

describe('the flags', () => {
  const init = (...flags) => cli(['init', '--yes', '--no-picture', ...flags]);

  test('--accent given twice uses the last, and points to --second-accent', async () => {
    workspace();
    const { code, stderr } = await init('--accent', '0b5fff', '--accent', 'ff7a00');
    expect(code).toBe(0);
    expect(stderr).toMatch(/only "ff7a00" is used.*--second-accent/s);
    expect(toHex(themesIn()[0].ui.accent)).toBe('#ff7a00');
  });

  test.each([
    [['--second-accent', 'ornage'], 'the second accent "ornage" is not a colour. Did you mean "orange"?'],
    [['--second-accent', 'red', '--template', 'tanager'], '--second-accent is for a generated palette'],
  ])('%j is refused', async (flags, message) => {
    workspace();
    expect(await init(...flags)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

import { describe, expect, test } from 'vitest';
import { auditTargets } from '../../src/check/audit.js';
import { proposePalette } from '../../src/commands/init/proposal.js';
import { backgroundAlternatives } from '../../src/commands/init/starts/generated.js';
import { listTemplates } from '../../src/commands/init/starts/templates.js';
import { siblingsOf } from '../../src/commands/init/variants.js';
import { fromHex, toHex, toOklch } from '../../src/core/color/color.js';
import { contrast, distance } from '../../src/core/color/contrast.js';
import { hueDistance } from '../../src/core/color/mix.js';
import { stylerOf } from '../../src/core/compile/palette-styles.js';
import { targetOf } from '../../src/core/compile/target.js';
import { isDarkType, THEME_TYPES } from '../../src/core/vscode/theme.js';
import { CHOICES } from '../../src/infer/generate/character.js';
import { cleanWhenDark } from '../../src/infer/generate/hues.js';
import { difference, flatten } from '../../src/infer/tiers.js';
import { packagePath } from '../../src/io/package-root.js';
import { loadPalette } from '../../src/io/palettes.js';
import { workspace } from '../support/workspace.js';
import { backgroundOf, OLD_THEME } from './support.js';

const ALL = ['dark', 'light', 'high-contrast', 'no-italics'];
const ROLES = ['keyword', 'string', 'function', 'type', 'number'];

const propose = (options) => proposePalette({ name: 'Test', ...options });
const colorOf = (theme, type) => fromHex(stylerOf(theme).styleOf({ type, modifiers: [] }).foreground);
const hueOf = (theme, role) => toOklch(colorOf(theme, role)).h;

/** A light theme may have the nearest hue that is clean when dark. */
function expectSameHue(theme, main, role) {
  const [dark, other] = isDarkType(main.type) ? [main, theme] : [theme, main];
  const hues = [hueOf(dark, role), ...(isDarkType(other.type) ? [] : [cleanWhenDark(hueOf(dark, role))])];
  expect(Math.min(...hues.map((hue) => hueDistance(hue, hueOf(other, role))))).toBeLessThan(18);
}

async function findingsOf(themes, rules) {
  const audits = await auditTargets(themes.map(targetOf));
  return audits.flatMap(({ target, findings }) =>
    findings
      .filter(({ severity, rule }) => severity === 'error' || (severity === 'warning' && rules.test(rule)))
      .map(({ message }) => `${target.theme.name}: ${message}`),
  );
}

describe('a generated palette', () => {
  test.each([
    [undefined, undefined],
    ['teal', 'yellow'],
    ['black', 'navy'],
    ['#1e1e1e', 'gray'],
    ['#fdf6e3', '#268bd2'],
  ])('%s with %s: each variant is readable under every highlight, in distinct colours', async (background, accent) => {
    const { themes } = await propose({ background, accent, variants: ALL });
    expect(new Set(themes.map(({ type }) => type))).toEqual(new Set(THEME_TYPES));
    expect(await findingsOf(themes, /^(contrast|lint|distinct\/(roles|faint))/)).toEqual([]);
    for (const theme of themes) {
      for (const [index, role] of ROLES.entries()) {
        expectSameHue(theme, themes[0], role);
        for (const other of ROLES.slice(0, index)) {
          expect(distance(colorOf(theme, role), colorOf(theme, other))).toBeGreaterThan(0.04);
        }
      }
    }
  });

  test('takes its hues from the accent', async () => {
    const [[red], [blue]] = await Promise.all(
      ['crimson', '#3399cc'].map(async (accent) => (await propose({ accent })).themes),
    );
    for (const theme of [red, blue])
      expect(hueDistance(hueOf(theme, 'keyword'), toOklch(theme.ui.accent).h)).toBeLessThan(3);
    const others = ROLES.slice(1).filter((role) => hueDistance(hueOf(red, role), hueOf(blue, role)) > 10);
    expect(others.length).toBeGreaterThan(2);
  });

  test('is short, with a comment on each block', async () => {
    const { text } = await propose({});
    expect(text.split('\n').length).toBeLessThan(58);
    for (const block of ['colors', 'ui', 'tokens', 'variants']) expect(text).toMatch(new RegExp(`//.*\\n  "${block}"`));
  });

  test.each(THEME_TYPES)('can have %s as its main type', async (type) => {
    const { themes } = await propose({ type, accent: 'orange', variants: [] });
    expect(themes.map((theme) => theme.type)).toEqual([type]);
    expect(await findingsOf(themes, /^contrast/)).toEqual([]);
  });
});

describe("a generated palette's character", () => {
  const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  const chromasOf = (theme) => ROLES.map((role) => toOklch(colorOf(theme, role)).c);
  const COMBINATIONS = CHOICES.saturation
    .flatMap((saturation) =>
      CHOICES.hues.flatMap((hues) => CHOICES.comments.map((comments) => ({ saturation, hues, comments }))),
    )
    .map((choices, seed) => ({
      ...choices,
      seed,
      background: [undefined, '#282c34', '#fdf6e3', 'black', 'white'][seed % 5],
    }));

  test.each(COMBINATIONS)('$saturation, $hues, $comments: dark and light are readable and covered', async (options) => {
    expect(await findingsOf((await propose(options)).themes, /^(contrast|coverage|lint|distinct\/roles)/)).toEqual([]);
  });

  test('each saturation is clearly stronger than the one before, in dark and in light', async () => {
    const proposals = await Promise.all(CHOICES.saturation.map((saturation) => propose({ saturation })));
    for (const index of [0, 1]) {
      const [muted, medium, vivid] = proposals.map(({ themes }) => mean(chromasOf(themes[index])));
      expect(medium).toBeGreaterThan(muted * 1.15);
      expect(vivid).toBeGreaterThan(medium * 1.15);
    }
  });

  test('more hues give more colours', async () => {
    const counts = CHOICES.hues.map(async (hues) => {
      const [theme] = (await propose({ hues })).themes;
      const colors = [...ROLES, 'property', 'decorator'].map((role) => colorOf(theme, role));
      return new Set(colors.filter((color) => toOklch(color).c > 0.07).map(toHex)).size;
    });
    expect(await Promise.all(counts)).toEqual([2, 5, 7]);
  });

  test('quiet comments are just readable', async () => {
    const ratiosOf = async (comments) =>
      (await propose({ comments })).themes.map((theme) => contrast(colorOf(theme, 'comment'), theme.ui.background));
    for (const ratio of await ratiosOf('quiet')) expect(ratio).toSatisfy((value) => value >= 4.5 && value < 5.2);
    for (const ratio of await ratiosOf('normal')) expect(ratio).toBeGreaterThan(6);
  });

  test("a seed gives the roles other hues, and keeps the author's colours", async () => {
    const proposals = await Promise.all(
      SEEDS.map((seed) => propose({ background: '#201a1a', accent: 'orange', seed })),
    );
    const mains = proposals.map(({ themes }) => themes[0]);
    const moved = mains.map((theme, index) => {
      expect([backgroundOf(theme), toHex(theme.ui.accent)]).toEqual(['#201a1a', '#ffa500']);
      return ROLES.filter((role) => hueDistance(hueOf(theme, role), hueOf(mains.at(index - 1), role)) > 45).length;
    });
    expect(Math.min(...moved)).toBeGreaterThan(1);
    expect(mean(moved)).toBeGreaterThan(2.5);
  });

  test.each(SEEDS)('seed %i has no grey, olive or brown code in its light theme', async (seed) => {
    const [theme] = (await propose({ type: 'light', seed })).themes;
    expect(Math.min(...chromasOf(theme))).toBeGreaterThan(0.08);
    expect(mean(chromasOf(theme))).toBeGreaterThan(0.14);
    for (const role of ROLES) expect(hueDistance(hueOf(theme, role), 95)).toBeGreaterThan(30);
  });
});

describe('a background with too little contrast', () => {
  test('is kept or replaced whatever the choices and the seed', async () => {
    for (const [seed, hues] of CHOICES.hues.entries()) {
      const options = { hues, seed, saturation: CHOICES.saturation[seed] };
      expect(backgroundOf((await propose({ ...options, background: '#606060' })).themes[0])).toBe('#606060');
      expect(backgroundAlternatives({ ...options, background: 'teal' })).toBeDefined();
    }
  });

  test('is replaced by the nearest usable one of the same hue, with a comment in the palette', async () => {
    const { text, notes, themes } = await propose({ background: 'teal', accent: 'yellow' });
    const [given, used] = [fromHex('#008080'), themes[0].ui.background];
    expect(notes[0]).toMatch(new RegExp(`#008080 allows too little contrast.*uses ${backgroundOf(themes[0])}`));
    expect(text).toContain('// You asked for #008080.');
    expect(distance(given, used)).toBeLessThan(0.14);
    expect(hueDistance(toOklch(given).h, toOklch(used).h)).toBeLessThan(2);
  });

  test('has a darker and a lighter alternative, and each is accepted without a note', async () => {
    const { backgrounds } = backgroundAlternatives({ background: '#777', accent: 'blue' });
    const proposals = await Promise.all(backgrounds.map((background) => propose({ background, accent: 'blue' })));
    expect(proposals.map(({ themes }) => themes[0].type).sort()).toEqual(['dark', 'light']);
    expect(proposals.map(({ themes }) => backgroundOf(themes[0]))).toEqual(backgrounds);
    expect(proposals.flatMap(({ notes }) => notes).filter((note) => note.startsWith('The background'))).toEqual([]);
  });

  test('may be usable for one theme type but not for another', () => {
    expect(backgroundAlternatives({ background: '#444' })).toBeUndefined();
    expect(backgroundAlternatives({ background: '#555', type: 'hcDark' }).reason).toContain(
      'a high-contrast dark theme',
    );
    expect(backgroundAlternatives({ background: '#111', type: 'light' }).reason).toContain(
      'even black text has only 1.1:1',
    );
  });

  test('is kept with a note if it is just usable', async () => {
    const { notes, themes } = await propose({ background: '#606060' });
    expect(backgroundOf(themes[0])).toBe('#606060');
    expect(notes).toEqual([expect.stringContaining('limits contrast')]);
  });
});

describe('a template', () => {
  const builtColors = ({ json }) => [json.colors, json.tokenColors, json.semanticTokenColors];

  test.each(listTemplates())('$id gives its own themes, whichever is the main one', async ({ id, about }) => {
    expect(about).not.toBe('');
    const originals = loadPalette(packagePath('templates', `${id}.palette.jsonc`)).themes;
    for (const type of ['dark', 'light']) {
      const { themes } = await propose({ template: id, type, variants: ['dark', 'light', 'high-contrast'] });
      expect(themes[0]).toMatchObject({ name: 'Test', type });
      expect(themes).toHaveLength(4);
      expect(await findingsOf(themes, /^lint/)).toEqual([]);
      for (const theme of themes) {
        const original = originals.find((each) => each.type === theme.type);
        if (original) expect(builtColors(targetOf(theme).compiled)).toEqual(builtColors(targetOf(original).compiled));
      }
    }
  });

  test('that is unknown gets the list', async () => {
    await expect(propose({ template: '../package' })).rejects.toThrow(listTemplates()[0].id);
  });
});

describe('an imported theme', () => {
  test('keeps its workbench colours and its errors, and says so', async () => {
    workspace({ 'old.json': OLD_THEME });
    const { themes, notes } = await propose({ from: 'old.json' });
    expect(themes).toHaveLength(1);
    expect(targetOf(themes[0]).compiled.json.colors['statusBar.background']).toBe('#3a1060');
    expect(notes).toEqual([expect.stringMatching(/errors? that will fail CI/)]);
  });

  test('has counterparts in the same hues, with their own workbench colours', async () => {
    workspace({ 'old.json': OLD_THEME });
    const [main, ...others] = (await propose({ from: 'old.json', variants: ['light', 'high-contrast'] })).themes;
    expect(others.map(({ type }) => type)).toEqual(['light', 'hcDark', 'hcLight']);
    expect(await findingsOf(others, /^contrast/)).toEqual([]);
    for (const other of others) {
      expect(other.workbench.size).toBe(0);
      for (const role of ['string', 'keyword', 'function']) {
        expectSameHue(other, main, role);
      }
    }
  });
});

test.each([
  ['Ember', 'dark', ALL, ['Light', 'High Contrast', 'Light High Contrast', 'No Italics', 'Light No Italics']],
  ['Ember', 'light', ['light', 'high-contrast'], ['High Contrast']],
  ['Ember', 'hcDark', ['dark', 'light', 'high-contrast'], ['Dark', 'Light', 'Light High Contrast']],
  ['Ember Dark', 'dark', ['light'], ['Light']],
])('%s, %s, with %j names its variants', (name, type, variants, suffixes) => {
  expect(siblingsOf(name, type, variants).map((each) => each.name)).toEqual(suffixes.map((end) => `Ember ${end}`));
});

test('the difference between two themes undoes what only the main one has', () => {
  const main = {
    italic: false,
    ui: { cursor: 'red' },
    tokens: { keyword: { foreground: 'red', bold: true }, tag: 'red' },
  };
  const variant = difference(main, { tokens: { keyword: 'blue' } });
  expect(variant).toEqual({
    italic: true,
    ui: { cursor: null },
    tokens: { keyword: { foreground: 'blue', bold: false }, tag: null },
  });
  expect(flatten(main, variant).tokens).toEqual({ keyword: { foreground: 'blue', bold: false } });
});

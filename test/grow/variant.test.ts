import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { auditTargets } from '../../src/check/audit.js';
import { proposePalette } from '../../src/commands/init/proposal.js';
import { toHex, toOklch } from '../../src/core/color/color.js';
import { contrast, isDark } from '../../src/core/color/contrast.js';
import { hueDistance } from '../../src/core/color/mix.js';
import { targetOf } from '../../src/core/compile/target.js';
import { EditedFiles } from '../../src/edit/edited-files.js';
import { importTheme } from '../../src/infer/import.js';
import { addVariant } from '../../src/infer/variant/add.js';
import { nameFor } from '../../src/infer/variant/kinds.js';
import { packagePath } from '../../src/io/package-root.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { builtOf, DUSK, FILE, jsonOf, textOf, themesOf } from './support.js';

const SLOW = { timeout: 120_000 };

/** Adds a variant, and returns the new themes. They must have no error, and no other theme may change. */
async function added(kind, request = {}) {
  const [before, files] = [builtOf(FILE), new EditedFiles()];
  const { themes } = await addVariant(files, FILE, { kind, ...request });
  files.commit();
  expect(builtOf(FILE)).toMatchObject(before);
  expect(themesOf().length).toBe(Object.keys(before).length + themes.length);
  const faults = (await auditTargets(themes.map(targetOf))).flatMap((audit) => audit.faults);
  const isBad = ({ severity, rule }) => severity === 'error' || (severity === 'warning' && rule.startsWith('contrast'));
  expect(faults.filter(isBad).map(({ message }) => message)).toEqual([]);
  return themes;
}

const namesOf = (themes) => themes.map(({ name }) => name);

describe('a variant', SLOW, () => {
  test("of a brand keeps the brand's colours in the window, and gives the code readable shades", async () => {
    const brand = { name: 'Dusk', accent: '#0b5fff', secondAccent: '#ff7a00', variants: [] };
    workspace({ [FILE]: (await proposePalette(brand)).text });
    const [light] = await added('light');
    expect([light.ui.accent, light.ui.secondAccent].map(toHex)).toEqual(['#0b5fff', '#ff7a00']);
    expect(toHex(light.workbench.get('statusBar.background').value)).toBe('#0b5fff');
  });

  test('of a palette with names is only new values for them, in the same hues', async () => {
    workspace({ [FILE]: DUSK });
    const [light] = await added('light');
    expect(Object.keys(jsonOf().variants['Dusk Light'])).toEqual(['type', 'colors']);
    expect(toOklch(light.ui.background).l).toBeGreaterThan(0.97);
    for (const name of ['blue', 'plum', 'moss']) {
      const [old, now] = [themesOf()[0], light].map(({ colors }) => toOklch(colors.get(name)));
      expect(hueDistance(old.h, now.h)).toBeLessThan(15);
      expect(now.c).toBeGreaterThan(old.c);
      expect(contrast(light.colors.get(name), light.ui.background)).toBeLessThan(7.5);
    }
    const [comment, text] = ['ash', 'paper'].map((name) => contrast(light.colors.get(name), light.ui.background));
    expect(comment * 1.5).toBeLessThan(text);
  });

  test('of a palette with no names keeps its fonts, and has the rules and brackets recoloured', async () => {
    const ui = { background: '#14161f', foreground: '#d8dee9' };
    const textMateRules = [{ scope: 'comment', settings: { foreground: '#8f98ad', fontStyle: 'italic' } }];
    const exact = { derive: { tokens: false, workbench: false }, textMateRules, semanticRules: { class: '#ffcc66' } };
    const workbench = { 'editor.background': ui.background, 'editor.foreground': ui.foreground };
    workspace({ [FILE]: { name: 'Dusk', ui, brackets: ['#ffcc66', '#82aaff'], workbench, ...exact } });
    const [light] = await added('light');
    expect(light.textMateRules).toMatchObject([{ scope: 'comment', settings: { fontStyle: 'italic' } }]);
    expect(light.brackets.map(({ value }) => contrast(value, light.ui.background) > 4.5)).toEqual([true, true]);
    expect(light.derive).toEqual({ tokens: false, workbench: true });
  });

  test('inherits a list of rules in which few colours must change', async () => {
    const rule = (scope, foreground) => ({ scope, settings: { foreground } });
    const rules = [
      rule('comment, string', { from: '$paper', alpha: 0.4 }),
      rule('string', '$moss'),
      rule('keyword', '$plum'),
    ];
    workspace({ [FILE]: { ...DUSK, derive: { tokens: false }, textMateRules: rules } });
    await added('light');
    expect(jsonOf().variants['Dusk Light'].textMateRules).toEqual([
      '...',
      rule('comment', expect.stringMatching(/^[#$]/)),
    ]);
  });

  test("of a variant leaves out that variant's colours which it no longer uses", async () => {
    const soft = { colors: { frame: '#222222', own: '#333333', hint: '$own' }, workbench: { 'menu.border': '$hint' } };
    const main = { ...DUSK, colors: { ...DUSK.colors, frame: '#111111' }, ui: { ...DUSK.ui, surface: '$frame' } };
    workspace({ [FILE]: { ...main, variants: { Soft: soft } } });
    await added('high-contrast', { theme: 'Soft' });
    expect(Object.keys(jsonOf().variants['Soft High Contrast'].colors)).not.toContain('frame');
  });

  test('keeps a derivation that still works, and replaces one that does not', async () => {
    const derived = { ash: { from: '$paper', mix: '$night', contrast: 6.2 }, glow: { from: '$blue', lightness: 0.9 } };
    workspace({
      [FILE]: { ...DUSK, colors: { ...DUSK.colors, ...derived }, tokens: { ...DUSK.tokens, type: '$glow' } },
    });
    await added('light');
    const { colors } = jsonOf().variants['Dusk Light'];
    expect([colors.ash, colors.glow]).toEqual([undefined, expect.stringMatching(/^#/)]);
  });

  test('copes with a name that is both the background and a token, and a contrast that is out of reach', async () => {
    const tokens = { ...DUSK.tokens, invalid: '$night', heading: { from: '$paper', contrast: 20.9 } };
    workspace({ [FILE]: { ...DUSK, colors: { ...DUSK.colors, night: '#000' }, tokens } });
    const [light] = await added('light');
    expect(light.colors.get('night')).toEqual(light.ui.background);
  });

  test("carries over the author's window colours that pass, and derives the others again", async () => {
    const workbench = {
      'tab.activeBorderTop': '$plum',
      'statusBar.background': '#0d0e14',
      'menu.foreground': '#333a4a',
    };
    workspace({ [FILE]: { ...DUSK, workbench, terminal: { black: '$night', blue: '$blue' } } });
    const [light] = await added('light');
    expect([...light.workbench.keys()]).toEqual(['tab.activeBorderTop', 'statusBar.background']);
    expect(isDark(light.workbench.get('statusBar.background').value)).toBe(false);
    expect([...light.terminal.keys()]).toEqual(['blue']);
  });

  test("meets the palette's own thresholds", async () => {
    workspace({ [FILE]: { ...DUSK, check: { contrast: 7 } } });
    const [light] = await added('light');
    expect(contrast(light.colors.get('ash'), light.ui.background)).toBeGreaterThan(7);
  });

  test("meets a role's threshold from the settings file, and leaves the other roles light", async () => {
    workspace({ [FILE]: DUSK, 'themewright.config.jsonc': { check: { roles: { keyword: 9 } } } });
    const [{ colors, ui }] = await added('light');
    expect(['plum', 'moss'].map((name) => contrast(colors.get(name), ui.background) > 9)).toEqual([true, false]);
  });

  test('still loads if a colour that it no longer uses cannot reach its contrast', async () => {
    const colors = { ...DUSK.colors, faint: { from: '$paper', alpha: 0.5, contrast: 4.5 } };
    workspace({ [FILE]: { ...DUSK, colors, ui: { ...DUSK.ui, muted: '$faint' } } });
    expect(namesOf(await added('light'))).toEqual(['Dusk Light']);
    await added('high-contrast', { theme: 'Dusk Light' });
  });

  test('goes into the palette, not into the file that it extends', async () => {
    workspace({ 'base.jsonc': DUSK, [FILE]: { name: 'Child', extends: './base.jsonc' } });
    const base = textOf('base.jsonc');
    expect(namesOf(await added('high-contrast'))).toEqual(['Child High Contrast']);
    expect(textOf('base.jsonc')).toBe(base);
  });

  test('of a variant repeats what that variant sets', async () => {
    workspace({ [FILE]: { ...DUSK, variants: { 'Dusk Bold': { tokens: { keyword: { bold: true } } } } } });
    await added('no-italics', { theme: 'dusk bold' });
    expect(jsonOf().variants['Dusk Bold No Italics']).toEqual({ tokens: { keyword: { bold: true } }, italic: false });
    await added('light', { theme: 'Dusk Bold' });
    const [high] = await added('high-contrast', { theme: 'Dusk Bold Light' });
    expect([high.type, high.tokens[0].bold]).toEqual(['hcLight', true]);
  });

  test.each([
    ['rose-pine', 'light', {}],
    ['vitesse-dark', 'light', { exact: true }],
    ['solarized-light', 'dark', {}],
    ['nord', 'high-contrast', {}],
  ])('of an import of %s, %s, %j, passes in a few lines', async (name, kind, options) => {
    const { palette } = await importTheme(packagePath('node_modules', 'tm-themes', 'themes', `${name}.json`), options);
    workspace({ [FILE]: palette });
    await added(kind);
    expect(textOf().split('\n').length - palette.split('\n').length).toBeLessThan(60);
  });
});

describe('with axes', SLOW, () => {
  const flavour = { '': {}, Deep: { colors: { night: '#0b0c10' } } };
  const accent = { Plum: { ui: { accent: '$plum' } }, Amber: { ui: { accent: '#f8c070' } } };

  test.each([
    [{ flavour, accent }, ['Dusk Light Plum', 'Dusk Light Amber']],
    [{ accent, flavour }, ['Dusk Plum Light', 'Dusk Amber Light']],
    [{ accent }, ['Dusk Plum Light', 'Dusk Amber Light']],
  ])('every accent gets a light theme, in its own hue', async (axes, names) => {
    workspace({ [FILE]: { ...DUSK, axes } });
    const [plum, amber] = await added('light');
    expect(namesOf([plum, amber])).toEqual(names);
    expect(plum.ui.accent).toEqual(plum.colors.get('plum'));
    expect(hueDistance(toOklch(amber.ui.accent).h, 65)).toBeLessThan(20);
    expect(jsonOf().variants).toEqual({ [amber.name]: { ui: { accent: toHex(amber.ui.accent) } } });
  });

  test("no italics is a new axis, and a combination's own variant is copied", async () => {
    workspace({ [FILE]: { ...DUSK, axes: { flavour }, variants: { 'Dusk Deep': { bold: false } } } });
    expect(namesOf(await added('no-italics'))).toEqual(['Dusk No Italics', 'Dusk Deep No Italics']);
    expect(jsonOf().axes.italics).toEqual({ '': {}, 'No Italics': { italic: false } });
    expect(jsonOf().variants['Dusk Deep No Italics']).toEqual({ bold: false });
    expect(namesOf(await added('light', { name: 'Dusk Dawn' }))).toEqual(['Dusk Dawn', 'Dusk Dawn No Italics']);
  });

  test('a name that no entry can give makes one variant', async () => {
    workspace({ [FILE]: { ...DUSK, axes: { flavour, accent } } });
    const [dawn, ...others] = await added('light', { name: 'Dawn', theme: 'Dusk Deep Amber' });
    expect([dawn.name, others, jsonOf().axes]).toEqual(['Dawn', [], { flavour, accent }]);
  });
});

describe('variant add', SLOW, () => {
  test('keeps a BOM, CRLF, tabs and comments', async () => {
    const head = `\uFEFF// Mine\n${JSON.stringify(DUSK, null, '\t').slice(0, -2)}`.replaceAll('\n', '\r\n');
    workspace({ [FILE]: `${head} // last\r\n}\r\n` });
    const { code, stdout } = await cli(['variant', 'add', 'light']);
    expect([code, stdout]).toEqual([0, expect.stringContaining('Dusk Light passes the check')]);
    expect(textOf().startsWith(`${head}, // last\r\n\t"variants": {\r\n\t\t"Dusk Light": {\r\n`)).toBe(true);
    expect(textOf()).not.toMatch(/[^\r]\n|\n +/);
  });

  test('--dry-run shows the variant, and writes nothing', async () => {
    workspace({ [FILE]: DUSK });
    const text = textOf();
    const { stdout } = await cli(['variant', 'add', 'no-italics', '--dry-run', '--name', 'Upright']);
    expect(stdout).toContain('"variants": { "Upright": { "italic": false } }');
    expect(stdout).not.toContain('"tokens"');
    expect(textOf()).toBe(text);
  });

  const light = { ...DUSK, variants: { 'Dusk Light': { colors: { night: '#fff', paper: '#222' } } } };
  test.each([
    [['ligth'], { [FILE]: DUSK }, 'Did you mean "light"?'],
    [['dark'], { [FILE]: DUSK }, '"Dusk" is already a dark theme.'],
    [['light'], { [FILE]: light }, 'already a theme "Dusk Light"'],
    [['light', '--name', 'dusk-light'], { [FILE]: light }, 'the same file'],
    [['light', '--name', ' '], { [FILE]: DUSK }, 'cannot be the name'],
    [['light', '--theme', 'Dsuk'], { [FILE]: DUSK }, 'Did you mean "Dusk"?'],
    [['light'], { [FILE]: DUSK, 'b.palette.jsonc': { ...DUSK, name: 'B' } }, 'several palettes'],
    [['light', FILE], { [FILE]: DUSK, 'b.palette.jsonc': { ...DUSK, name: 'Dusk Light' } }, 'already a theme'],
    [['light'], { [FILE]: { ...DUSK, brackets: ['$bleu'] } }, 'Did you mean "$blue"?'],
  ])('refuses %j', async (args, files, message) => {
    workspace(files);
    const text = textOf();
    expect(await cli(['variant', 'add', ...args])).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(textOf()).toBe(text);
  });

  test('an edit made meanwhile is not overwritten', async () => {
    workspace({ [FILE]: DUSK });
    const files = new EditedFiles();
    await addVariant(files, FILE, { kind: 'light' });
    writeFileSync(FILE, '{}');
    expect(() => files.commit()).toThrow('changed while');
  });
});

test.each([
  ['Dusk', 'dark', 'light', 'Dusk Light'],
  ['One Dark Pro', 'dark', 'light', 'One Light Pro'],
  ['Darkroom', 'dark', 'hcDark', 'Darkroom High Contrast'],
  ['Dusk Dark', 'dark', 'hcLight', 'Dusk Light High Contrast'],
  ['Dusk High Contrast', 'hcDark', 'dark', 'Dusk Dark'],
])('%s, from %s to %s, is %s', (name, from, type, expected) => {
  expect(nameFor(name, from, type)).toBe(expected);
});

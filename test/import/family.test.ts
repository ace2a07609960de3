import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { compile } from '../../src/core/compile/compile.js';
import { targetOf } from '../../src/core/compile/target.js';
import { formatTheme } from '../../src/core/compile/theme-file.js';
import { parseJsonc } from '../../src/core/input/jsonc.js';
import { Painter } from '../../src/core/vscode/painter.js';
import { stackOf } from '../../src/core/vscode/textmate/scope-stack.js';
import { FONT_BITS } from '../../src/core/vscode/theme.js';
import { importTheme } from '../../src/infer/import.js';
import { paletteFromText } from '../../src/infer/rebuild.js';
import { gridOf } from '../../src/infer/theme/grid.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { openInEditor, PUBLIC_THEMES } from '../vscode/editor.js';
import { language, stack, themeFiles, token } from '../vscode/generated-themes.js';
import { COLORS, rule } from './support.js';

const RUNS = Number(process.env.EXACT_RUNS ?? 15);
const peer = (name) =>
  JSON.parse(
    readFileSync(
      PUBLIC_THEMES.find((file) => file.endsWith(`${name}.json`)),
      'utf8',
    ),
  );
const builtFrom = (text, name) => compile(paletteFromText(text, name)).json;

/** Imports an extension with these themes, by label. */
async function importFamily(themes, options) {
  const entries = Object.entries(themes).map(([label, { type }], n) => ({
    label,
    uiTheme: type === 'light' ? 'vs' : 'vs-dark',
    path: `./${n}.json`,
  }));
  const files = Object.values(themes).map((theme, n) => [`${n}.json`, theme]);
  workspace({ 'package.json': { contributes: { themes: entries } }, ...Object.fromEntries(files) });
  const result = await importTheme('.', { languages: ['typescript', 'markdown'], ...options });
  return { ...result, all: [result, ...result.variants], data: parseJsonc(result.palette, 'palette').value };
}

const upright = (text) => text.replace('italic', '').trim();
/** The ways in which authors make a twin. Each gives a rule's new `fontStyle`. */
const TWINS = {
  'an empty fontStyle': upright,
  'no fontStyle': (text) => (text.includes('italic') ? upright(text) || undefined : text),
  '"normal"': (text) => upright(text) || 'normal',
  'italics only in prose': (text, scope) => (/markup\.(italic|bold)/.test(scope) ? text : upright(text)),
};

const twinOf = (theme, change = upright) =>
  JSON.parse(JSON.stringify(theme), function (key, value) {
    const hasFont = typeof value?.fontStyle === 'string';
    return hasFont ? { ...value, fontStyle: change(value.fontStyle, String(this.scope ?? key)) } : value;
  });

const withTwins = (themes, change) =>
  Object.fromEntries(
    Object.entries(themes).flatMap(([name, theme]) => [
      [name, theme],
      [`${name} (no italics)`, twinOf(theme, change)],
    ]),
  );

function expectExact({ all }) {
  for (const { name, preserved, lost } of all)
    expect({ ...preserved, lost }, name).toMatchObject({ tokens: 100, textmate: 100, workbench: 100, lost: [] });
}

const MATERIAL = {
  Material: peer('material-theme'),
  'Material Darker': peer('material-theme-darker'),
  'Material Ocean': peer('material-theme-ocean'),
};

describe('twins', () => {
  test.each(Object.keys(TWINS))('three flavours and their twins with %s are little longer than one', async (kind) => {
    const one = await importFamily({ Material: MATERIAL.Material }, { exact: true });
    const six = await importFamily(withTwins(MATERIAL, TWINS[kind]), { exact: true });
    expectExact(six);
    expect(six.palette.length / one.palette.length).toBeLessThan(1.15);
    expect(six.data.variants).toBeUndefined();
    expect(Object.values(six.data.axes.flavour).map(Object.keys)).toEqual([[], ['colors'], ['colors']]);
    expect(six.data.axes.italics['(no italics)'].italic).toBe(false);
  });

  const ITALIC = {
    colors: COLORS,
    tokenColors: [rule('comment', '#8090a0', 'italic'), rule('markup.italic', undefined, 'italic')],
  };

  test.each([{ exact: true }, {}, { short: true }])('a twin is "italic": false with %j', async (options) => {
    const twin = twinOf(ITALIC, TWINS['italics only in prose']);
    const { data } = await importFamily({ Night: ITALIC, Upright: twin }, options);
    expect(data.variants).toEqual({ Upright: { italic: false } });
  });

  test.each([{ exact: true }, {}])('a twin can have upright prose, and can come first, with %j', async (options) => {
    const { palette } = await importFamily({ Night: twinOf(ITALIC), 'Night Italic': ITALIC }, options);
    const fontsIn = (name) => {
      const painter = new Painter(targetOf(paletteFromText(palette, name)).theme);
      const stacks = ['source.ts comment.line.ts', 'text.html.markdown markup.italic.markdown'];
      return stacks.map((scopes) => painter.textmate(stackOf(scopes.split(' '))).font);
    };
    expect(fontsIn('Night')).toEqual([0, 0]);
    expect(fontsIn('Night Italic')).toEqual([FONT_BITS.italic, FONT_BITS.italic]);
  });

  test('a stray comma in a rule for both prose and code does not restyle plain text', async () => {
    const tokenColors = [rule('comment, markup.italic,', '#8090a0', 'italic')];
    const { palette } = await importFamily({ Night: { colors: COLORS, tokenColors } }, { exact: true });
    const built = builtFrom(palette.replace('"format": 1,', '"format": 1, "italic": false,'));
    expect(built.tokenColors.map(({ scope }) => scope)).toEqual([['comment'], ['markup.italic']]);
  });

  test('a twin that keeps some italics adds only the fonts that differ', async () => {
    const tokenColors = [...ITALIC.tokenColors, rule('keyword', '#ff8080', 'italic')];
    const family = withTwins({ Night: { ...ITALIC, tokenColors } }, (text, scope) => (scope === 'keyword' ? '' : text));
    const result = await importFamily(family, { exact: true });
    expectExact(result);
    const { italic, textMateRules } = result.data.variants['Night (no italics)'];
    expect([italic, textMateRules]).toEqual([undefined, ['...', { scope: ['keyword'], settings: { fontStyle: '' } }]]);
  });

  test("VS Code's own code styles generated flavours and twins as it styles their exact import", async () => {
    for (const method of ['log', 'warn', 'error']) vi.spyOn(console, method).mockImplementation(() => {});
    const probes = fc.sample(fc.tuple(stack, token, language), { seed: 5, numRuns: 300 });
    const stylesIn = (editor) =>
      probes.map(([scopes, ...served]) => [
        editor.textmate(scopes),
        editor.semantic(editor.textmate(scopes), ...served),
      ]);
    const changes = [...Object.values(TWINS), (text, scope) => (scope.length % 2 ? text : 'bold')];
    let [compared, shared] = [0, 0];
    await fc.assert(
      fc.asyncProperty(themeFiles, fc.constantFrom(...changes), fc.boolean(), async (files, change, isTwinFirst) => {
        const text = files['inner.json'].replaceAll('markup.underline', 'markup.italic');
        const [night, moon] = [text, text.replace(/"#[0-7]/g, '"#9')].map((each) => JSON.parse(each));
        const entries = Object.entries(withTwins({ T: night, 'T Moon': moon }, change));
        const family = Object.fromEntries(isTwinFirst ? entries.toReversed() : entries);
        const { all, palette } = await importFamily(family, { exact: true, languages: ['json'] });
        if (all.some(({ lost }) => lost.some(({ kind }) => kind === 'failure'))) return;
        for (const [n, name] of Object.keys(family).entries()) {
          const was = await openInEditor(`${n}.json`, 'dark');
          const is = await openInEditor('b.json', 'dark', () => formatTheme(builtFrom(palette, name)));
          expect(is.colors).toEqual(was.colors);
          expect(stylesIn(is)).toEqual(stylesIn(was));
        }
        compared++;
        if (/"\.\.\."|"italic": false/.test(palette)) shared++;
      }),
      { seed: 21, numRuns: RUNS, endOnFailure: true },
    );
    expect(Math.min(compared, shared * 2)).toBeGreaterThan(RUNS / 2);
  }, 900_000);
});

describe('grids', () => {
  test.each([
    [
      ['A', 'A Up', 'A Moon', 'A Moon Up'],
      'A',
      [
        ['', 'Moon'],
        ['', 'Up'],
      ],
    ],
    [
      ['A B Dark Hard', 'A B Dark Soft', 'A B Light Hard', 'A B Light Soft', 'Other'],
      'A B',
      [
        ['Dark', 'Light'],
        ['Hard', 'Soft'],
      ],
    ],
    [
      ['A', 'A x', 'A 1', 'A 1 x', 'A B', 'A B x', 'A B 1', 'A B 1 x'],
      'A',
      [
        ['', 'B'],
        ['', '1'],
        ['', 'x'],
      ],
    ],
    [['A Dark', 'A Light'], 'A', [['Dark', 'Light']]],
  ])('%j is a grid', (names, name, axes) => expect(gridOf(names)).toEqual({ name, axes }));

  test.each([[['Night', 'Day']], [['A  B', 'A C']], [['+ A', '+ B']]])('%j is no grid', (names) =>
    expect(gridOf(names)).toBeUndefined(),
  );

  const GRUVBOX = Object.fromEntries(
    ['Dark', 'Light'].flatMap((mode) =>
      ['Medium', 'Hard', 'Soft'].map((level) => [
        `Gruvbox ${mode} ${level}`,
        peer(`gruvbox-${mode}-${level}`.toLowerCase()),
      ]),
    ),
  );

  test.each([{ exact: true }, {}])('a grid becomes axes that keep every label, with %j', async (options) => {
    const { data, all, palette } = await importFamily(GRUVBOX, options);
    expect(data.name).toBe('Gruvbox');
    const { workbench = {}, ...light } = data.axes.mode.Light;
    expect(Object.keys(light)).toEqual(['type', 'colors']);
    // A plain import pins VS Code's defaults under the text of the graph's labels, and those differ by type.
    expect(Object.keys(workbench).filter((key) => options.exact || !key.startsWith('scmGraph.'))).toEqual([]);
    expect(data.axes.contrast.Hard).toEqual({ colors: { background: '#1d2021' } });
    expect(data.variants['Gruvbox Light Hard']).toEqual({ colors: { background: '#f9f5d7' } });
    expect(all.map(({ preserved }) => preserved.workbench)).toEqual(all.map(() => 100));

    const before = JSON.parse(readFileSync('package.json', 'utf8')).contributes.themes;
    writeFileSync('gruvbox.palette.jsonc', palette);
    expect((await cli(['build', '--adopt'])).code).toBe(0);
    const after = JSON.parse(readFileSync('package.json', 'utf8')).contributes.themes;
    expect(after).toEqual(before.map((entry) => ({ ...entry, path: expect.stringContaining('./themes/gruvbox-') })));
  });
});

describe('named colours', () => {
  const theme = (yellow, selection, comment) => ({
    colors: {
      ...COLORS,
      'editor.findMatchBorder': `${yellow}80`,
      'editorOverviewRuler.warningForeground': `${yellow}80`,
      'editor.findMatchBackground': `${yellow}33`,
      'editor.selectionBackground': selection,
      'editorLineNumber.foreground': comment.replace('#5', '#4'),
      'scrollbar.shadow': '#00000000',
      'tab.border': '#00000000',
    },
    tokenColors: [rule('string', yellow), rule('comment', comment), rule('keyword', '#80cbc4')],
  });
  const FAMILY = { Night: theme('#f0b040', '#80cbc420', '#546e7a'), Ocean: theme('#e0c050', '#717cb450', '#545454') };

  test.each([true, false])('one edit moves every tint, in every variant (exact: %s)', async (exact) => {
    const { palette } = await importFamily(FAMILY, { exact });
    for (const [name, yellow] of [
      ['Night', '#f0b040'],
      ['Ocean', '#e0c050'],
    ]) {
      expect(palette.split(yellow)).toHaveLength(2);
      expect(builtFrom(palette.replace(yellow, '#123456'), name).colors).toMatchObject({
        'editor.findMatchBorder': '#12345680',
        'editor.findMatchBackground': '#12345633',
      });
    }
  });

  test('a grey, and a colour whose hue differs in a variant, are named for their jobs', async () => {
    const { data } = await importFamily(FAMILY, { exact: true });
    expect(data.colors).toMatchObject({
      comment: '#546e7a',
      lineNumber: '#446e7a',
      transparent: '#00000000',
      selection: { from: '$teal', alpha: 0.125 },
    });
    expect(data.variants.Ocean).toMatchObject({ colors: { selection: '#717cb450' } });
    expect(data.variants.Ocean.workbench).toBeUndefined();
  });
});

import { copyFileSync } from 'node:fs';
import { themes as PUBLIC_THEMES } from 'tm-themes';
import { describe, expect, test } from 'vitest';
import { fromHex, toOklch } from '../../src/core/color/color.js';
import { composite, contrast, distance } from '../../src/core/color/contrast.js';
import { hueDistance } from '../../src/core/color/mix.js';
import { check, fix } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { workspace } from '../support/workspace.js';
import { DARK, errorsIn, fixed, read, readJson, rule } from './support.js';

const EDITOR = fromHex(DARK['editor.background']);

async function afterFix(colors, tokens = {}, options = {}, files = {}) {
  const tokenColors = Object.entries(tokens).map(([scope, color]) => rule(scope, color));
  workspace({ 't.json': { type: 'dark', colors: { ...DARK, ...colors }, tokenColors }, ...files });
  const result = await fixed('t.json', options);
  const theme = readJson('t.json');
  const byScope = Object.fromEntries(theme.tokenColors.map(({ scope, settings }) => [scope, settings.foreground]));
  return { result, colors: theme.colors, tokens: byScope };
}

describe('colours of code', () => {
  test('a dim colour moves just far enough, keeps its hue, and moves wherever code has it', async () => {
    const dim = '#3060a0';
    const bracket = 'editorBracketHighlight.foreground1';
    const { colors, tokens, result } = await afterFix(
      { [bracket]: dim, focusBorder: dim },
      { keyword: dim, 'entity.name.tag.never': dim, string: '#a0d0a0' },
    );
    const now = fromHex(tokens.keyword);
    expect(contrast(now, EDITOR)).toBeCloseTo(4.53, 1);
    expect(hueDistance(toOklch(now).h, toOklch(fromHex(dim)).h)).toBeLessThan(2);
    expect([tokens['entity.name.tag.never'], colors[bracket]]).toEqual([tokens.keyword, tokens.keyword]);
    expect([colors.focusBorder, tokens.string, colors['editor.background']]).toEqual([dim, '#a0d0a0', '#202020']);
    expect(result.themes[0].colors).toEqual({ [dim]: tokens.keyword });
  });

  test('a translucent colour gains opacity before lightness', async () => {
    expect((await afterFix({}, { comment: '#c0d0e040' })).tokens.comment).toMatch(/^#c0d0e0[5-c].$/);
  });

  test('greys that differed still differ, and comments stay the quietest', async () => {
    const { colors, tokens } = await afterFix(
      { 'editor.foreground': '#787878' },
      { comment: '#484848', keyword: '#606060' },
    );
    const [comment, keyword, text] = [tokens.comment, tokens.keyword, colors['editor.foreground']].map(fromHex);
    for (const [a, b] of [
      [comment, keyword],
      [comment, text],
      [keyword, text],
    ])
      expect(distance(a, b)).toBeGreaterThan(0.019);
    expect(contrast(text, EDITOR)).toBeGreaterThan(contrast(comment, EDITOR) * 1.2);
    expect(contrast(keyword, EDITOR)).toBeGreaterThan(contrast(comment, EDITOR));
  });

  test("follow the author's thresholds and waivers", async () => {
    const withCheck = (settings) =>
      afterFix({}, { comment: '#555555' }, {}, { 'themewright.config.jsonc': { check: settings } });
    expect((await withCheck({ waivers: [{ role: 'comment', reason: 'dim' }] })).tokens.comment).toBe('#555555');
    const { tokens, result } = await withCheck({ roles: { comment: { contrast: 3, highlightContrast: 2 } } });
    expect([result.passed, contrast(fromHex(tokens.comment), EDITOR) < 3.1]).toEqual([true, true]);
  });

  test('a rule that is raised to an error has its warnings fixed too', async () => {
    const config = {
      'themewright.config.jsonc': { check: { rules: { 'contrast/code': 'error', 'contrast/workbench': 'error' } } },
    };
    const { result, colors } = await afterFix({ 'sideBar.foreground': '#808080' }, { comment: '#8a8a8a' }, {}, config);
    expect([result.passed, await errorsIn('t.json')]).toEqual([true, []]);
    expect(contrast(fromHex(colors['sideBar.foreground']), fromHex('#252526'))).toBeGreaterThanOrEqual(4.5);
  });
});

describe('highlights', () => {
  test('one that is too strong is thinned, and the colours on it stay', async () => {
    const { colors, tokens } = await afterFix({ 'editor.selectionBackground': '#6090e0' }, { comment: '#909090' });
    const selection = composite(EDITOR, fromHex(colors['editor.selectionBackground']));
    expect([tokens.comment, colors['editor.selectionBackground'].slice(0, 7)]).toEqual(['#909090', '#6090e0']);
    expect(contrast(fromHex('#909090'), selection)).toBeCloseTo(3.03, 1);
  });

  test('stays visible, and the colour moves instead, where both cannot hold', async () => {
    const config = { 'themewright.config.jsonc': { check: { highlightContrast: 4.5 } } };
    const { colors, tokens, result } = await afterFix(
      { 'editor.selectionBackground': '#ffffff30' },
      { comment: '#888888' },
      {},
      config,
    );
    expect(distance(composite(EDITOR, fromHex(colors['editor.selectionBackground'])), EDITOR)).toBeGreaterThan(0.04);
    expect([result.passed, tokens.comment === '#888888']).toEqual([true, false]);
  });

  test('two that differed only in opacity still differ', async () => {
    const [weak, strong] = ['editor.wordHighlightBackground', 'editor.wordHighlightStrongBackground'];
    const { colors } = await afterFix({ [weak]: '#80a0c080', [strong]: '#80a0c0c0' }, { comment: '#909090' });
    expect(fromHex(colors[weak]).alpha).toBeLessThan(fromHex(colors[strong]).alpha * 0.8);
  });

  test("a widget's background stays opaque", async () => {
    const key = 'editorHoverWidget.background';
    expect((await afterFix({ [key]: '#606878' }, { comment: '#909090' })).colors[key]).toMatch(/^#[0-4].{5}$/);
  });
});

describe('the workbench and lints', () => {
  test("sets a key whose default cannot be read, and leaves the author's background", async () => {
    const { colors, result } = await afterFix({ 'badge.background': '#e8e8a0' });
    expect([colors['badge.background'], result.passed]).toEqual(['#e8e8a0', true]);
    expect(contrast(fromHex(colors['badge.foreground']), fromHex('#e8e8a0'))).toBeGreaterThanOrEqual(3);
  });

  test('an opaque highlight becomes clearly translucent, also where no such colour looks the same', async () => {
    const key = 'sideBar.dropBackground';
    expect((await afterFix({ [key]: '#000040' })).colors[key]).toMatch(/^#0000..bf$/);
  });

  test('fixes the lints that have one right answer, and lists the others', async () => {
    const written = {
      'editorIndentGuide.background': '#404040',
      'editor.wordHighlightBackground': '#303040',
      focusBorder: 'rgb(10, 120, 200)',
      'editorCursor.foreground': 'ffcc00',
      'editorRuler.foreground': '',
      'editorWhitespace.foreground': '#12345',
    };
    const { colors, tokens, result } = await afterFix(written, { 'string, , number': '#a0d0a0', keyword: 'orange' });
    expect(colors).toMatchObject({
      'editorIndentGuide.background1': '#404040',
      focusBorder: '#0a78c8',
      'editorCursor.foreground': '#ffcc00',
      'editorRuler.foreground': 'default',
      'editorWhitespace.foreground': '#12345',
    });
    const word = fromHex(colors['editor.wordHighlightBackground']);
    expect([word.alpha < 1, distance(composite(EDITOR, word), fromHex('#303040')) < 0.005]).toEqual([true, true]);
    expect(tokens).toEqual({ 'string, number': '#a0d0a0', keyword: '#ffa500' });
    const left = result.themes[0].findings.filter(({ severity }) => severity === 'error');
    expect([result.passed, left]).toMatchObject([
      false,
      [{ rule: 'lint/bad-color', keys: ['editorWhitespace.foreground'] }],
    ]);
  });

  test('--only keeps to its rules', async () => {
    const { colors, tokens, result } = await afterFix(
      { focusBorder: 'red' },
      { comment: '#444444' },
      { only: ['lint'] },
    );
    expect([colors.focusBorder, tokens.comment, result.passed]).toEqual(['#ff0000', '#444444', true]);
  });

  test('leaves out a repair that would add an error', async () => {
    const { colors, tokens } = await afterFix({ focusBorder: 'red' }, { comment: 'darkslategray' }, { only: ['lint'] });
    expect([colors.focusBorder, tokens.comment]).toEqual(['#ff0000', 'darkslategray']);
  });
});

describe('--keep-colors', () => {
  test('changes none of the colours, and check then passes until one gets worse', async () => {
    const own = { 'editor.selectionBackground': '#607090', 'sideBar.foreground': '#555555' };
    const { colors, tokens, result } = await afterFix(
      { ...own, focusBorder: 'red' },
      { comment: '#555555' },
      { keepColors: true },
    );
    expect([colors, tokens]).toMatchObject([{ ...own, focusBorder: '#ff0000' }, { comment: '#555555' }]);
    expect([result.passed, await errorsIn('t.json')]).toEqual([true, []]);
    expect(result.files.toSorted()).toEqual(['t.json', 'themewright.baseline.json', 'themewright.config.jsonc']);
    expect((await fixed('t.json', { keepColors: true })).files).toEqual([]);

    workspace(
      Object.fromEntries(
        result.files.map((file) => [file, read(file).replace('"foreground": "#555555"', '"foreground": "#484848"')]),
      ),
    );
    expect(await errorsIn('t.json')).toMatchObject([{ color: '#484848' }]);
  });

  test("names the baseline in a palette's own settings", async () => {
    workspace({
      'a.palette.jsonc': {
        name: 'A',
        ui: { background: '#202020', foreground: '#e0e0e0' },
        tokens: { comment: '#555555' },
      },
    });
    await fixed([], { keepColors: true });
    expect(readJson('a.palette.jsonc')).toMatchObject({
      tokens: { comment: '#555555' },
      check: { baseline: 'themewright.baseline.json' },
    });
    expect(await errorsIn([])).toEqual([]);
  });
});

test('every theme of tm-themes passes after one fix, and a second changes nothing', async () => {
  workspace();
  const files = PUBLIC_THEMES.map(({ name }) => `${name}.json`);
  for (const file of files) copyFileSync(packagePath('node_modules', 'tm-themes', 'themes', file), file);
  const backgrounds = () => files.map((file) => readJson(file).colors['editor.background']);
  const before = backgrounds();
  for (const file of files) await fix([file]);
  const { themes } = await check(files);
  expect(themes.filter(({ passed }) => !passed).map(({ name }) => name)).toEqual([]);
  expect((await fix(files, { dryRun: true })).changes).toEqual([]);
  expect(backgrounds()).toEqual(before);
}, 600_000);

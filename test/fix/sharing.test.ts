import { chmodSync, readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fromHex } from '../../src/core/color/color.js';
import { contrast } from '../../src/core/color/contrast.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { DARK, errorsIn, fixed, LIGHT, read, readJson, rule } from './support.js';

const BASE = { tokenColors: [rule('comment', '#666666')] };
const SOFT = { ...DARK, 'editor.background': '#303038' };
const DIM = { name: 'Dim', colors: DARK, ...BASE };
const PALETTE = { name: 'P', ui: { background: '#202020', foreground: '#e0e0e0' }, tokens: { comment: '#666666' } };

const child = (name, colors, include = './base.json') => ({ name, include, colors });
const commentIn = (file) => readJson(file).tokenColors?.at(-1).settings.foreground;
const run = (...args) => cli(['fix', '--language', 'python', ...args]);
const oneLine = ({ stdout }) => stdout.replace(/\s+/g, ' ');

describe('themes that inherit from each other', () => {
  test('keep their colours when the middle one of three gets an override', async () => {
    workspace({ 'base.json': BASE, 'a.json': child('A', SOFT), 'light.json': child('Light', LIGHT, './a.json') });
    const { passed, themes, changes } = await fixed('a.json');
    expect([passed, await errorsIn('a.json')]).toEqual([true, []]);
    expect(['base.json', 'a.json', 'light.json'].map(commentIn)).toEqual([
      '#666666',
      themes[0].colors['#666666'],
      '#666666',
    ]);
    expect(changes.find(({ theme, kind }) => theme === 'Light' && kind === 'tokenColor').subject).toContain('comment');
  });

  test('get a new key once, in the theme that the other includes', async () => {
    workspace({ 'base.json': DIM, 'italic.json': child('Italic', {}) });
    const italic = read('italic.json');
    const { changes } = await fixed(['base.json', 'italic.json']);
    expect([read('italic.json'), await errorsIn(['base.json', 'italic.json'])]).toEqual([italic, []]);
    expect(changes.filter(({ places }) => places[0].added).length).toBeGreaterThan(0);
    expect(changes.map(({ alsoIn }) => alsoIn)).toEqual(changes.map(() => ['Italic']));
  });

  test("do not take a dark theme's new key in place of a light default", async () => {
    workspace({ 'base.json': DIM, 'light.json': child('Light', LIGHT) });
    await fixed('base.json');
    const key = 'editor.findMatchBackground';
    expect([readJson('base.json').colors[key], readJson('light.json').colors[key]]).toEqual([
      expect.stringMatching(/^#[34]/),
      expect.stringMatching(/^#a8ac94/),
    ]);
  });

  test('get a readable colour in place of a default of their own that is not', async () => {
    const hovered = (color) => ({ ...DARK, 'statusBar.background': '#101010', 'statusBarItem.hoverForeground': color });
    workspace({ 'base.json': { colors: hovered('#e9d9f270') }, 'a.json': child('A', hovered('#f2e8f770')) });
    const { changes } = await fixed('base.json');
    const keys = changes.filter(({ theme, kind }) => theme === 'A' && kind === 'key');
    expect(keys.length).toBeGreaterThan(0);
    expect(keys.filter((change) => change.new === change.old)).toEqual([]);
  });

  test('all rename a deprecated key, since the new one in an include would win', async () => {
    const guide = (color) => ({ ...DARK, 'editorIndentGuide.background': color });
    workspace({ 'base.json': { colors: guide('#404040') }, 'a.json': child('A', guide('#604040')) });
    await fixed('base.json', { only: ['lint'] });
    expect(readJson('a.json').colors).toEqual({ ...DARK, 'editorIndentGuide.background1': '#604040' });
  });

  test.each([
    ['an installed package', './node_modules/other/base.json'],
    ['a built theme', './themes/p-color-theme.json'],
  ])('override an include that is %s', async (_, include) => {
    workspace({
      'node_modules/other/base.json': BASE,
      'p.palette.jsonc': PALETTE,
      'a.json': child('A', DARK, include),
    });
    await cli(['build']);
    expect([(await fixed('a.json')).files, await errorsIn('a.json')]).toEqual([['a.json'], []]);
  });

  test('are told apart from the file that they share through a symbolic link', async () => {
    workspace({ 'base.json': BASE, 'a.json': child('A', DARK), 'light.json': child('Light', LIGHT, './link.json') });
    symlinkSync('base.json', 'link.json');
    await fixed(['a.json', 'light.json']);
    expect([commentIn('base.json'), await errorsIn(['a.json', 'light.json'])]).toEqual(['#666666', []]);
  });
});

test('a palette gets no key for a bracket colour that it derives from a role', async () => {
  const tokens = { keyword: '#5060c0', string: '#c05050', function: '#30a060' };
  workspace({ 'p.palette.jsonc': { ...PALETTE, tokens } });
  const { changes } = await fixed('p.palette.jsonc');
  expect([changes.length > 0, readJson('p.palette.jsonc').workbench]).toEqual([true, undefined]);
});

describe('the report', () => {
  test('gives a shared colour to each theme, with the ratio that was written', async () => {
    workspace({ 'base.json': BASE, 'a.json': child('A', DARK), 'b.json': child('B', SOFT) });
    expect(oneLine(await run('a.json', 'b.json', '--dry-run'))).toContain('(in base.json; also for B)');
    const { themes, changes } = await fixed(['a.json', 'b.json']);
    const color = commentIn('base.json');
    expect(themes.map(({ colors }) => colors)).toEqual([{ '#666666': color }, { '#666666': color }]);
    const ratio = /now ([\d.]+):1/.exec(changes.find(({ kind }) => kind === 'tokenColor').reason)[1];
    expect(Number(ratio)).toBeCloseTo(contrast(fromHex(color), fromHex(DARK['editor.background'])), 1);
  });

  test('keeps apart two themes with one name', async () => {
    workspace({ 'a.json': DIM, 'b.json': { ...DIM, colors: SOFT } });
    expect((await run('a.json', 'b.json', '--dry-run')).stdout).toMatch(/^Dim \(a\.json\)$.*^Dim \(b\.json\)$/ms);
    const { changes } = await fixed(['a.json', 'b.json']);
    expect(changes.filter(({ kind }) => kind === 'tokenColor').map((each) => [each.themeFile, each.new])).toEqual([
      ['a.json', commentIn('a.json')],
      ['b.json', commentIn('b.json')],
    ]);
  });

  test('has a theme once, however many paths lead to it', async () => {
    workspace({ 'a.json': DIM });
    symlinkSync('a.json', 'link.json');
    const { themes, files } = await fixed(['a.json', 'link.json']);
    expect([themes.length, files]).toEqual([1, ['a.json']]);
  });

  test('gives the final value of a colour that was malformed and too dim', async () => {
    workspace({ 'a.json': { colors: DARK, tokenColors: [rule('comment', '555555')] } });
    const { changes } = await fixed('a.json');
    expect(changes[0]).toMatchObject({ rule: 'lint/bad-color', old: '555555', new: commentIn('a.json') });
  });

  test('with --only speaks for those rules alone', async () => {
    workspace({ 'a.json': DIM });
    expect(oneLine(await run('a.json', '--only', 'lint'))).toContain('check --only lint finds no errors');
  });
});

describe('baselines', () => {
  test('--keep-colors names the setting that it adds, and a later fix says that the baseline is out of date', async () => {
    workspace({ 'p.palette.jsonc': PALETTE });
    expect(oneLine(await run('--keep-colors'))).toMatch(
      /^Fixed P: 1 baseline\..*"check\.baseline" in p\.palette\.jsonc/,
    );
    expect(oneLine(await run())).toContain('themewright.baseline.json still accepts the old ratios');
  });

  test('--keep-colors with --only accepts only those rules', async () => {
    workspace({ 'a.json': { ...DIM, colors: { ...DARK, 'sideBar.foreground': '#303030' } } });
    await fixed('a.json', { keepColors: true, only: ['contrast/code'] });
    expect([...new Set((await errorsIn('a.json')).map((error) => error.rule))]).toEqual(['contrast/workbench']);
  });

  test('a missing one stops fix as it stops check, unless --keep-colors writes it', async () => {
    workspace({ 'a.json': DIM, 'themewright.config.jsonc': { check: { baseline: 'known.json' } } });
    await expect(fixed('a.json')).rejects.toThrow('there is no such baseline');
    await fixed('a.json', { keepColors: true });
    expect(await errorsIn('a.json')).toEqual([]);
  });
});

test('a read-only file stops the run before any file is written', async () => {
  workspace({ 'base.json': BASE, 'a.json': child('A', DARK) });
  chmodSync('base.json', 0o444);
  const before = read('a.json');
  expect(await run('a.json', '-o', 'report.json')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^base\.json.*read-only/),
  });
  expect([read('a.json'), readdirSync('.').sort()]).toEqual([before, ['a.json', 'base.json']]);
  expect((await run('a.json', '--dry-run')).code).toBe(0);
});

import { copyFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { audit } from '../../src/check/audit.js';
import { fromHex, toHex } from '../../src/core/color/color.js';
import { contrast, distance } from '../../src/core/color/contrast.js';
import { backgroundOf, surfaceNamed } from '../../src/core/vscode/workbench/surfaces.js';
import { check, fix } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { DARK, errorsIn, fixed, readJson, rule, SAMPLES } from './support.js';

const publicTheme = (name) => readJson(packagePath('node_modules', 'tm-themes', 'themes', `${name}.json`));
const auditOf = async (options) => (await audit(['t.json'], { ...SAMPLES, ...options })).themes[0];
const colorOf = (hex) => toHex(fromHex(hex));

/** The theme with a finding's repairs, and no others. */
function withRepairs(theme, repairs) {
  const swap = (key, value) => {
    const isColor =
      typeof value === 'string' && /^#[\da-f]+$/i.test(value) && (key === 'foreground' || !key.includes('.'));
    return (isColor && repairs.find((each) => each.kind === 'tokenColor' && each.from === colorOf(value))?.to) || value;
  };
  const keys = repairs.flatMap((each) => (each.kind === 'key' ? [[each.key, each.to]] : []));
  return { ...JSON.parse(JSON.stringify(theme, swap)), colors: { ...theme.colors, ...Object.fromEntries(keys) } };
}

describe.each(['night-owl', 'solarized-light', 'one-dark-pro'])('in %s', (name) => {
  test('fix writes every colour that an error suggests', async () => {
    workspace({ 't.json': publicTheme(name) });
    const errors = await errorsIn('t.json');
    const [{ colors }] = (await fixed('t.json')).themes;
    expect(errors.length).toBeGreaterThan(5);
    for (const { color, suggestion, roles, replacements = {} } of errors) {
      expect(readJson('t.json').colors).toMatchObject(replacements);
      if (roles && suggestion) expect(colors[color]).toBe(suggestion);
    }
  });

  test("each finding's own advice clears it", async () => {
    const theme = publicTheme(name);
    workspace({ 't.json': theme });
    const only = ['contrast'];
    const advised = (await auditOf({ only })).findings.filter(
      ({ severity, repairs }) => severity !== 'info' && repairs?.length,
    );
    expect(advised.length).toBeGreaterThan(15);
    for (const { subject, severity, repairs, fix: advice, ratio } of advised) {
      writeFileSync('t.json', JSON.stringify(withRepairs(theme, repairs)));
      const moved = repairs.find((each) => each.kind === 'tokenColor' && subject.startsWith(each.from));
      const now = (await auditOf({ only })).faults.find(
        (each) => each.subject === subject.replace(moved?.from, moved?.to),
      );
      if (!advice.includes('not enough')) expect(now?.severity, advice).not.toBe(severity);
      expect(now?.ratio ?? 21, advice).toBeGreaterThanOrEqual(ratio);
    }
  });
});

test("One Dark Pro's comments stay quieter than its code", async () => {
  workspace({ 't.json': publicTheme('one-dark-pro') });
  const { suggestion } = (await errorsIn('t.json')).find(
    ({ color, surface }) => color === '#7f848e' && surface === 'editor',
  );
  const ratioOf = (hex) => contrast(fromHex(hex), fromHex('#282c34'));
  expect(ratioOf(suggestion)).toBeCloseTo(4.53, 1);
  expect(ratioOf('#abb2bf') / ratioOf(suggestion)).toBeGreaterThan(1.25);
});

test.each([true, false])('both sides of a diff stay visible and alike, with keepColors %s', async (keepColors) => {
  const colors = { ...DARK, 'editor.background': '#1a3450', 'diffEditor.insertedTextBackground': '#40d01033' };
  workspace({ 't.json': { type: 'dark', colors, tokenColors: [rule('comment', '#1088f8')] } });
  await fixed('t.json', { keepColors });
  const { workbench } = (await auditOf()).context.painter;
  const strengths = ['insertedLine', 'removedLine'].map((name) =>
    distance(backgroundOf(workbench, surfaceNamed(name).layers), workbench.editorBackground),
  );
  expect(Math.min(...strengths)).toBeGreaterThan(0.04);
  expect(Math.max(...strengths) / Math.min(...strengths)).toBeLessThan(1.6);
});

test('on a mid grey, an error that fix leaves says why', async () => {
  const theme = publicTheme('rose-pine');
  workspace({ 't.json': { ...theme, colors: { ...theme.colors, 'editor.background': '#777777' } } });
  const [{ errorsBefore, findings }] = (await fixed('t.json')).themes;
  const left = findings.filter(({ severity }) => severity === 'error');
  expect([left.length > 0, left.length < errorsBefore / 2]).toEqual([true, true]);
  for (const { fix: advice } of left) expect(advice).toContain('it would add an error: ');
  expect(left[0].fix).toContain('change editor.background');
});

test.each([
  ['distinct/marks', { 'terminal.selectionBackground': '#091b21' }],
  ['distinct/faint', { 'editor.selectionBackground': '#10232a' }],
  [
    'distinct/states',
    {
      'gitDecoration.addedResourceForeground': '#e0c080',
      'editorGutter.addedBackground': '#e06060',
      'editorGutter.deletedBackground': '#e06060',
    },
  ],
  ['lint/translucent-key', { 'editorStickyScroll.background': '#00000000' }],
])('%s is repaired if it is an error', async (name, colors) => {
  workspace({
    't.json': { include: './tanager.json', colors },
    'themewright.config.jsonc': { check: { rules: { [name]: 'error' } } },
  });
  copyFileSync(packagePath('themes', 'tanager-color-theme.json'), 'tanager.json');
  const [{ rule: found, replacements }] = await errorsIn('t.json');
  expect([found, (await fixed('t.json')).passed]).toEqual([name, true]);
  expect(readJson('t.json').colors).toMatchObject(replacements);
});

describe('the essential preset', () => {
  const essential = { ...SAMPLES, preset: 'essential' };

  test('leaves a colour at 4.4:1 alone, and repairs a colour at 2:1 to 3:1', async () => {
    workspace({ 't.json': { colors: DARK, tokenColors: [rule('keyword', '#858585'), rule('comment', '#505850')] } });
    const [{ colors, findings }] = (await fix(['t.json'], essential)).themes;
    expect([Object.keys(colors), findings]).toEqual([['#505850'], []]);
    expect(contrast(fromHex(colors['#505850']), fromHex('#202020'))).toBeCloseTo(3.03, 1);
    expect((await check(['t.json'], SAMPLES)).passed).toBe(false);
  });

  test.each(['nord', 'rose-pine', 'vitesse-light'])('has only errors in %s, and none after fix', async (name) => {
    workspace({ 't.json': publicTheme(name) });
    const findings = async () => (await check(['t.json'], essential)).themes[0].findings;
    expect(new Set((await findings()).map(({ severity }) => severity))).toEqual(new Set(['error']));
    await fix(['t.json'], essential);
    expect(await findings()).toEqual([]);
  });

  test('reports a cursor that cannot be seen, but not one that is only faint', async () => {
    const rulesWith = async (color) => {
      writeFileSync('t.json', JSON.stringify({ colors: { ...DARK, 'editorCursor.foreground': color } }));
      return (await check(['t.json'], { ...essential, only: ['distinct'] })).themes[0].findings.map(
        (each) => each.rule,
      );
    };
    workspace();
    expect([await rulesWith('#242424'), await rulesWith('#383838')]).toEqual([['distinct/marks'], []]);
  });

  test('can be a setting, which a flag or a rule overrides, and which changes neither the build nor coverage', async () => {
    const palette = { name: 'P', ui: { background: '#202020', foreground: '#e0e0e0' }, tokens: { comment: '#858585' } };
    const codeWith = async (settings, ...args) => {
      writeFileSync('p.palette.jsonc', JSON.stringify({ ...palette, check: settings }));
      return (await cli(args)).code;
    };
    workspace();
    const preset = 'essential';
    expect(await codeWith({}, 'build')).toBe(0);
    expect(await codeWith({ preset }, 'build', '--check')).toBe(0);
    expect(await codeWith({ preset }, 'check')).toBe(0);
    expect(await codeWith({ preset }, 'check', '--preset', 'standard')).toBe(1);
    expect(await codeWith({ preset, rules: { coverage: 'error' } }, 'check')).toBe(1);
    expect(await codeWith({ preset }, 'coverage', '--max-warnings', '0')).toBe(1);
    expect(await codeWith({ preset: 'esential' }, 'check')).toBe(2);
  });
});

test('fix --theme repairs one variant, and leaves the look of the others', async () => {
  const ui = { background: '#202020', foreground: '#e0e0e0' };
  const variants = { Soft: { ui: { background: '#303030' } } };
  workspace({ 'p.palette.jsonc': { name: 'P', ui, tokens: { comment: '#666666' }, variants } });
  const { themes, alsoChanged } = await fixed([], { theme: 'soft' });
  expect([themes.map(({ name }) => name), alsoChanged]).toEqual([['Soft'], ['P']]);
  expect(await errorsIn([], { theme: 'Soft' })).toEqual([]);
  expect(readJson('p.palette.jsonc').tokens).toEqual({ comment: '#666666' });
  await expect(fixed([], { theme: 'Sotf' })).rejects.toThrow('Did you mean "Soft"?');
});

test('an error reaches the full ratio where warnings are errors too', async () => {
  const colors = {
    'editor.background': '#ffffff',
    'sideBar.background': '#f6f6f6',
    'sideBarTitle.foreground': '#999999',
  };
  workspace({
    't.json': { type: 'light', colors },
    'themewright.config.jsonc': { check: { rules: { 'contrast/workbench': 'error' } } },
  });
  await fixed('t.json');
  expect(contrast(fromHex(readJson('t.json').colors['sideBarTitle.foreground']), fromHex('#f6f6f6'))).toBeCloseTo(
    4.53,
    1,
  );
});

test('the advice for a warning changes no large area, and adds no error on code', async () => {
  const palette = {
    name: 'B',
    ui: { background: '#fdf6e3', foreground: '#333333' },
    workbench: { 'sideBar.background': '#333333' },
  };
  workspace({ 'b.palette.jsonc': palette });
  const warnings = (await check([], SAMPLES)).themes[0].findings.filter(
    ({ rule, severity }) => rule === 'contrast/workbench' && severity === 'warning',
  );
  expect(warnings.length).toBeGreaterThan(0);
  for (const { fix: advice, replacements = {} } of warnings) {
    expect([advice.includes('editor.background'), 'sideBar.background' in replacements]).toEqual([false, false]);
    writeFileSync(
      'b.palette.jsonc',
      JSON.stringify({ ...palette, workbench: { ...palette.workbench, ...replacements } }),
    );
    expect(await errorsIn([], { only: ['contrast/code'] })).toEqual([]);
  }
});

test('the verdict of fix names the preset that it speaks for', async () => {
  workspace({ 't.json': { colors: DARK, tokenColors: [rule('comment', '#505850')] } });
  const { stdout } = await cli(['fix', 't.json', '--preset', 'essential', '--language', 'python']);
  expect(stdout).toContain('Now check --preset essential finds no errors');
});

test('where one file is two themes, each error that is left says why', async () => {
  const themes = ['vs', 'vs-dark'].map((uiTheme) => ({ label: uiTheme, uiTheme, path: './t.json' }));
  workspace({ 'package.json': { contributes: { themes } }, 't.json': { tokenColors: [rule('comment', '#aaaaaa')] } });
  const left = (await fixed('.')).themes
    .flatMap(({ findings }) => findings)
    .filter(({ severity }) => severity === 'error');
  expect(left.some(({ fix: advice }) => advice.includes('would add an error in vs-dark: '))).toBe(true);
  for (const { fix: advice } of left) expect(advice).toContain('This was left out, because');
});

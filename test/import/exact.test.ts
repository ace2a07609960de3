import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { compile } from '../../src/core/compile/compile.js';
import { formatTheme } from '../../src/core/compile/theme-file.js';
import { parseJsonc } from '../../src/core/input/jsonc.js';
import { THEME_TYPES, UI_THEMES } from '../../src/core/vscode/theme.js';
import { importTheme } from '../../src/infer/import.js';
import { loadPalette } from '../../src/io/palettes.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { openInEditor, PUBLIC_THEMES } from '../vscode/editor.js';
import { language, stack, themeFiles, token } from '../vscode/generated-themes.js';
import { COLORS, imported, rule } from './support.js';

const OPTIONS = { exact: true, languages: ['json'] };
const RUNS = Number(process.env.EXACT_RUNS ?? 25);
const builtFrom = (text) =>
  loadPalette('a.palette.jsonc', () => text).themes.map((palette) => formatTheme(compile(palette).json));

test("VS Code's own code styles every generated theme and its exact import alike, also as a variant", async () => {
  // VS Code logs each malformed colour and selector.
  for (const method of ['log', 'warn', 'error']) vi.spyOn(console, method).mockImplementation(() => {});
  const family = fc.array(fc.record({ files: themeFiles, type: fc.constantFrom(...THEME_TYPES) }), {
    minLength: 1,
    maxLength: 2,
  });
  const probes = fc.sample(fc.tuple(stack, token, language), { seed: 5, numRuns: 400 });
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(family, async (themes) => {
      const entries = themes.map(({ type }, n) => ({
        label: `T${n}`,
        uiTheme: UI_THEMES[type],
        path: `${n}/theme.json`,
      }));
      const files = themes.flatMap(({ files }, n) =>
        Object.entries(files).map(([name, text]) => [`${n}/${name}`, text]),
      );
      workspace({ 'package.json': { contributes: { themes: entries } }, ...Object.fromEntries(files) });
      const result = await importTheme('.', OPTIONS);
      const built = builtFrom(result.palette);

      for (const [n, { type }] of themes.entries()) {
        const { lost } = [result, ...result.variants][n];
        if (lost.some(({ kind }) => kind === 'order' || kind === 'failure')) continue;
        const [was, is] = [
          await openInEditor(entries[n].path, type),
          await openInEditor('b.json', type, () => built[n]),
        ];
        const stylesIn = (editor) =>
          probes.map(([scopes, ...served]) => [
            editor.textmate(scopes),
            editor.semantic(editor.textmate(scopes), ...served),
          ]);
        expect(JSON.parse(built[n]).type).toBe(type);
        expect([is.colors, is.semanticHighlighting]).toEqual([was.colors, was.semanticHighlighting]);
        expect(stylesIn(is)).toEqual(stylesIn(was));
        expect(lost).toEqual([]);
        compared++;
      }
    }),
    { seed: 12, numRuns: RUNS, endOnFailure: true },
  );
  expect(compared).toBeGreaterThanOrEqual(RUNS);
}, 600_000);

test.each(['night-owl', 'solarized-light'])('%s imports, builds and shows no change', async (name) => {
  workspace({ 'old.json': readFileSync(PUBLIC_THEMES.find((file) => file.endsWith(`${name}.json`))) });
  const only = ['--language', 'typescript'];
  const { stdout } = await cli(['import', 'old.json', '--exact', '--name', 'New', ...only]);
  expect(stdout).toContain('It builds with the same token styles');
  await cli(['build']);
  for (const target of ['new.palette.jsonc', 'themes/new-color-theme.json'])
    expect(await cli(['diff', 'old.json', target, '--exit-code', ...only])).toMatchObject({ code: 0 });
});

test('every workbench key is kept as VS Code draws it, and no other is set', async () => {
  const colors = {
    'editor.background': '#10141880',
    'editor.backgrond': '#111111',
    'editorIndentGuide.background': '#222222',
    'gitlens.color': '#333',
    'badge.background': 'blue',
  };
  const { built, palette } = await imported({ colors }, OPTIONS);
  expect({ ...built.colors }).toEqual({ ...colors, 'gitlens.color': '#333333', 'badge.background': '#ff0000' });
  expect(palette).not.toContain('"from"');
});

test("a rule's font family, size and background are kept", async () => {
  const settings = { background: '#000000', fontFamily: 'Georgia', fontSize: 1.5, lineHeight: 2 };
  const tokenColors = [{ name: 'Title', scope: 'markup.heading', settings }];
  expect((await imported({ tokenColors }, OPTIONS)).built.tokenColors).toEqual(tokenColors);
});

test('a semantic rule that an include also has keeps its ties, or is reported', async () => {
  const inner = { semanticTokenColors: { 'variable.a': { bold: true }, 'variable.b': { bold: false, italic: true } } };
  const importWith = (style) => {
    const outer = { include: 'inner.json', semanticTokenColors: { 'variable.a': style } };
    workspace({ 'inner.json': inner, 'theme.json': outer });
    return importTheme('theme.json', OPTIONS);
  };
  const orderWith = async (style) =>
    Object.keys(JSON.parse(builtFrom((await importWith(style)).palette)[0]).semanticTokenColors);
  expect(await orderWith('#ffffff')).toEqual(['variable.a', 'variable.b']);
  expect(await orderWith({ bold: true })).toEqual(['variable.b', 'variable.a']);
  expect((await importWith({ italic: false })).lost).toEqual([{ kind: 'order', selectors: ['variable.a'] }]);
});

test('a fault that stops VS Code from loading the original is reported', async () => {
  const { lost } = await imported({ tokenColors: [null] }, OPTIONS);
  expect(lost).toMatchObject([{ kind: 'failure', location: { file: 'theme.json' } }]);
});

test('each switch is one edit, and diff names it as the cause', async () => {
  const tokenColors = [
    rule('keyword, storage', '#ff8080'),
    rule('string', '#80ff80'),
    rule('entity.name.function', '#80c0ff'),
  ];
  const { palette } = await imported({ colors: COLORS, tokenColors }, { exact: true, languages: ['typescript'] });
  writeFileSync('old.palette.jsonc', palette);
  const step = async (from, to) => {
    writeFileSync('new.palette.jsonc', palette.replace(from, to));
    const args = ['old.palette.jsonc', 'new.palette.jsonc', '--language', 'typescript', '--format', 'json'];
    const [{ tokens, workbench }] = JSON.parse((await cli(['diff', ...args])).stdout).themes;
    return [tokens, workbench].map((changes) => [...new Set(changes.map(({ cause }) => cause.name))]);
  };
  expect(await step('"workbench": false', '"workbench": true')).toEqual([[], ['derive.workbench']]);
  expect(await step('#80ff80', '#80ffc0')).toEqual([['$green'], []]);
  expect((await step('"tokens": false', '"tokens": true'))[1]).toEqual([]);
  const { tokens } = parseJsonc(palette, 'palette').value;
  expect(tokens).toMatchObject({ keyword: '$red', string: '$green' });
});

test('the blocks that are not in use come last, and build says why an edit to them changed nothing', async () => {
  const { palette, data } = await imported({ tokenColors: [rule('string', '#80ff80')] }, OPTIONS);
  const blocks = Object.keys(data);
  expect(blocks.slice(blocks.indexOf('colors'), blocks.indexOf('tokens'))).toEqual([
    'colors',
    'textMateRules',
    'workbench',
    'ui',
  ]);
  expect(palette).toMatch(/\/\/ NOT IN USE .*\n {2}"tokens"/);
  const buildWith = async (text, ...flags) => {
    writeFileSync('a.palette.jsonc', text);
    return (await cli(['build', ...flags])).stdout;
  };
  expect(await buildWith(palette)).not.toContain('Note');
  const edited = palette.replace('"string": "$green"', '"string": "#123456"');
  expect(await buildWith(edited)).toMatch(/^Up to date.*\nNote: in a.palette.jsonc, "tokens" and "scopes" do not/);
  expect(await buildWith(edited, '--check')).not.toContain('Note');
  const switched = palette
    .replace('"tokens": false', '"tokens": true')
    .replace('"workbench": false', '"workbench": true');
  expect(await buildWith(switched)).not.toContain('Note');
  expect(await buildWith(switched)).toMatch(/^Up to date.*\nNote: .*"textMateRules" and "semanticRules" have no.*\n$/);
});

test('explain gives the written rule, not the role that is turned off', async () => {
  const { palette } = await imported({ tokenColors: [rule('string', '#80ff80')] }, OPTIONS);
  writeFileSync('a.palette.jsonc', palette.replace('"string": "$green"', '"string": "#123456"'));
  const { stdout } = await cli(['explain', 'a.palette.jsonc', 'string', '--language', 'json']);
  expect(stdout).toContain('#80ff80');
  expect(stdout).not.toContain('#123456');
});

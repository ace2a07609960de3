// The fixtures are files as release 0.1.0 (commit 9d48e66) read or wrote them. Never regenerate them.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeEach, describe, expect, test } from 'vitest';
import { build, check, explain } from '../../src/index.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

const FIXTURES = fileURLToPath(new URL('../fixtures/released-0.1', import.meta.url));
const PALETTE = 'harbor.palette.jsonc';
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function editJson(file, change) {
  const value = readJson(file);
  change(value);
  writeFileSync(file, JSON.stringify(value));
}

beforeEach(() => cpSync(FIXTURES, workspace(), { recursive: true }));

describe('a palette', () => {
  const styleOf = (theme, scope) => theme.tokenColors.findLast((rule) => [rule.scope].flat().includes(scope)).settings;

  test('builds with its base, derivations, scopes, workbench keys and variants', async () => {
    const { themes, manifest } = await build();
    expect(manifest).toMatchObject({ status: 'unchanged', dropped: [], notes: [] });
    const [harbor, upright, stark] = themes.map(({ file }) => readJson(file));

    expect(harbor.$comment).toBe('Built by Themewright from harbor.palette.jsonc. Edit the palette, not this file.');
    expect(harbor.colors).toMatchObject({
      'editor.background': '#16181f',
      'editorCursor.foreground': '#ffd700',
      'statusBar.background': '#20304a',
      'editor.foldBackground': '#8fc6ff40',
    });
    expect(styleOf(harbor, 'comment')).toEqual({ foreground: '#a0a3aa', fontStyle: 'italic' });
    expect(styleOf(harbor, 'keyword.control')).toEqual({ foreground: '#cca7f8', fontStyle: 'bold' });
    expect(styleOf(harbor, 'keyword.control.for.cpp').foreground).toBe('#f4b4b4');
    expect(harbor.semanticTokenColors).toMatchObject({
      function: { foreground: '#8fc6ff' },
      bindingPath: { foreground: '#90e0e8' },
      'variable.readonly:typescript': { foreground: '#ecd690' },
      '*.deprecated': { strikethrough: true },
    });

    expect(styleOf(upright, 'comment').fontStyle ?? '').toBe('');
    expect(JSON.stringify(upright.semanticTokenColors)).not.toContain('#8fc6ff');
    expect(stark).toMatchObject({ type: 'hcDark', colors: { 'editor.background': '#000000' } });
    expect(stark.colors['statusBar.background']).not.toBe('#20304a');
  });

  test('is checked with its own settings', async () => {
    const { passed, themes } = await check([PALETTE], { theme: 'Harbor' });
    expect(passed).toBe(true);
    expect(themes[0].languages.map(({ id }) => id)).toEqual(['typescript']);
    expect(themes[0].findings).toContainEqual(
      expect.objectContaining({ required: 15, waived: 'Numbers are orange on purpose' }),
    );
  });
});

describe('a baseline', () => {
  const withBaseline = async () => (await cli(['check', 'faulty.json', '--baseline', 'baseline.json'])).code;

  test('accepts all of the faults that it recorded', async () => {
    expect((await cli(['check', 'faulty.json'])).code).toBe(1);
    expect(await withBaseline()).toBe(0);
    const { themes } = await check(['faulty.json'], { baseline: 'baseline.json' });
    const accepted = new Set(themes[0].findings.filter(({ baselined }) => baselined).map(({ rule }) => rule));
    const recorded = new Set(readJson('baseline.json').themes[0].findings.map(({ rule }) => rule));
    expect([...accepted]).toEqual(expect.arrayContaining([...recorded]));
  });

  test.each([
    [
      'a new token colour',
      (theme) => theme.tokenColors.push({ scope: 'storage', settings: { foreground: '#303030' } }),
    ],
    ['a worse token colour', (theme) => Object.assign(theme.tokenColors[0].settings, { foreground: '#383c44' })],
    ['a worse workbench colour', (theme) => Object.assign(theme.colors, { 'statusBar.foreground': '#343c4c' })],
    ['a new invalid colour', (theme) => Object.assign(theme.colors, { 'panel.border': 'green' })],
  ])('fails on %s', async (_, change) => {
    editJson('faulty.json', change);
    expect(await withBaseline()).toBe(1);
  });
});

test('a config gives its languages, thresholds, waivers, allowed keys and baseline', async () => {
  const { passed, themes } = await check(['faulty.json'], { config: 'strict.config.jsonc' });
  const [{ languages, findings }] = themes;
  expect(passed).toBe(true);
  expect(languages.map(({ id }) => id).sort()).toEqual(['json', 'python', 'typescript']);
  for (const expected of [
    { rule: 'contrast/code', required: 4.6, baselined: true },
    { rule: 'contrast/code', required: 9, baselined: true },
    { rule: 'coverage/minimum', baselined: true },
    { rule: 'contrast/terminal', waived: 'Matches the shell' },
  ]) {
    expect(findings).toContainEqual(expect.objectContaining(expected));
  }
  expect(findings.map(({ rule }) => rule)).not.toContain('lint/unknown-key');
});

test("a recording gives each of the server's tokens", async () => {
  const tokenAt = async (line, column) => (await explain(PALETTE, `code/tide.ts:${line}:${column}`)).semantic?.token;
  for (const [line, column, , ...classification] of readJson('code/tide.ts.tokens.json').tokens) {
    expect(await tokenAt(line, column)).toBe(classification.join('.'));
  }
  rmSync('code/tide.ts.tokens.json');
  expect(await tokenAt(4, 18)).toBeUndefined();
});

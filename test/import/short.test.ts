import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importTheme } from '../../src/infer/import.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { PUBLIC_THEMES } from '../vscode/editor.js';
import { COLORS, imported, opened, rule } from './support.js';

const fileOf = (name) => PUBLIC_THEMES.find((file) => file.endsWith(`${name}.json`));

test.each(['catppuccin-mocha', 'tokyo-night', 'github-light'])(
  '%s fits in 100 lines, with no overrides',
  async (name) => {
    const { palette, data, built, preserved } = opened(await importTheme(fileOf(name), { short: true }));
    const lines = palette.trimEnd().split('\n');
    expect(lines.length).toBeLessThanOrEqual(100);
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(120);
    const { format, name: _, type, semanticHighlighting, ...blocks } = data;
    expect(Object.keys(blocks)).toEqual(['colors', 'ui', 'terminal', 'tokens']);
    expect(preserved.tokens).toBeGreaterThan(55);
    expect(Object.keys(data.tokens)).toEqual(expect.arrayContaining(['comment', 'keyword', 'string', 'function']));
    const { colors } = JSON.parse(readFileSync(fileOf(name), 'utf8'));
    for (const key of ['editor.background', 'terminal.ansiRed', 'terminal.ansiBrightBlue'])
      expect(built.colors[key]).toBe(colors[key].toLowerCase().replace(/^#fff$/, '#ffffff'));
  },
);

test('it names the styles and the workbench colours that it gives up', async () => {
  const tokenColors = [rule('string', '#00ff00'), rule('punctuation.definition.string', '#888888')];
  const colors = { ...COLORS, 'tab.border': '#123456', 'gitlens.color': '#123456' };
  const { lost, data } = await imported({ colors, tokenColors }, { short: true, languages: ['typescript'] });
  expect(data.check).toBeUndefined();
  expect(lost).toContainEqual({ kind: 'derived', keys: ['tab.border', 'gitlens.color'] });
  expect(lost).toContainEqual(expect.objectContaining({ role: 'string', was: { color: '#888888', fontStyle: '' } }));

  const { stdout } = await cli(['import', 'theme.json', '--short', '--language', 'typescript']);
  expect(stdout).toMatch(/^Wrote test\.palette\.jsonc: \d+ lines/);
  expect(stdout).toContain('2 workbench colours, now derived from "ui": tab.border and gitlens.color');
  expect(stdout).toContain('Without --short');
  expect(await cli(['build'])).toMatchObject({ code: 0, stderr: '' });
});

test('it cannot be combined with --exact', async () => {
  workspace({ 'theme.json': { colors: COLORS } });
  const refused = await cli(['import', 'theme.json', '--short', '--exact']);
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('cannot be used together') });
  expect(readdirSync('.')).toEqual(['theme.json']);
});

import { describe, expect, test } from 'vitest';
import { audit } from '../../src/check/audit.js';
import { sharedFindings } from '../../src/check/report/shared-findings.js';
import { packagePath } from '../../src/io/package-root.js';
import { DARK, rule } from '../fix/support.js';
import { workspace } from '../support/workspace.js';

/** The names of the themes in each shared error or warning of one rule. */
async function sharers(only, themes) {
  const files = Object.entries(themes).map(([name, { colors, tokenColors = [] }]) => [
    `${name}.json`,
    { name, colors: { ...DARK, ...colors }, tokenColors },
  ]);
  workspace(Object.fromEntries(files));
  const result = await audit(
    files.map(([file]) => file),
    { only: [only], languages: ['python'] },
  );
  return sharedFindings(result.themes)
    .filter(([{ finding }]) => finding.severity !== 'info')
    .map((shared) => shared.map(({ audit }) => audit.target.theme.name).join(''))
    .sort();
}

describe('siblings share a finding', () => {
  test('about the same roles, whatever their colours', async () => {
    const dim = (scope, color) => ({ tokenColors: [rule(scope, color)] });
    const themes = { A: dim('comment', '#444444'), B: dim('comment', '#304060'), C: dim('string', '#444444') };
    expect((await sharers('contrast/code', themes)).filter((names) => names !== 'ABC')).toEqual(['AB', 'C']);
  });

  test('about the same key, unless it fails one theme and only warns the other', async () => {
    const badge = (color) => ({ colors: { 'badge.background': '#000000', 'badge.foreground': color } });
    const themes = { A: badge('#333333'), B: badge('#203050'), C: badge('#666666') };
    expect((await sharers('contrast/workbench', themes)).filter((names) => names !== 'ABC')).toEqual(['AB', 'C']);
  });

  test('of a lint only if it is in the same places', async () => {
    const keys = (...names) => ({ colors: Object.fromEntries(names.map((name) => [`tab.${name}`, '#000000'])) });
    const themes = { A: keys('one', 'two'), B: keys('two', 'one'), C: keys('one', 'two', 'three') };
    expect(await sharers('lint/unknown-key', themes)).toEqual(['AB', 'C']);
  });
});

test('a real family loses no finding, and has far fewer to read', async () => {
  const files = ['frappe', 'macchiato', 'mocha'].map((flavour) =>
    packagePath('node_modules', 'tm-themes', 'themes', `catppuccin-${flavour}.json`),
  );
  const { themes } = await audit(files);
  const [all, shared] = [themes.flatMap(({ findings }) => findings), sharedFindings(themes)];
  expect(new Set(shared.flat().map(({ finding }) => finding)).size).toBe(all.length);
  expect(shared.filter((group) => new Set(group.map(({ audit }) => audit)).size < group.length)).toEqual([]);
  expect(shared.length).toBeLessThan(all.length * 0.6);
  expect(sharedFindings(themes.slice(0, 1)).map(([{ finding }]) => finding)).toEqual(themes[0].findings);
});

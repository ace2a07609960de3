import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { audit } from '../../src/check/audit.js';
import { SEVERITY_RANK } from '../../src/check/finding.js';
import { check } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

const publicTheme = (name) => packagePath('node_modules', 'tm-themes', 'themes', `${name}.json`);
const overTanager = (theme) => ({ include: './tanager.json', type: 'dark', ...theme });

async function findingsOf(theme, only) {
  workspace({ 'tanager.json': readFileSync(packagePath('themes', 'tanager-color-theme.json')), 't.json': theme });
  return (await check(['t.json'], { only })).themes[0].findings.filter(({ severity }) => severity !== 'info');
}

describe('one cause gives one finding', () => {
  test("Night Owl's comment colour has one, whose replacement fails only on highlights that are too strong", async () => {
    const text = readFileSync(publicTheme('night-owl'), 'utf8');
    const before = await findingsOf(JSON.parse(text), ['contrast/code']);
    const own = before.filter(({ color }) => color === '#637777');
    expect(own).toMatchObject([
      { severity: 'error', surface: 'editor', surfaces: expect.arrayContaining(['selection']) },
    ]);
    expect(own[0].occurrences.map(({ surface }) => surface)).toEqual(own[0].surfaces);

    const { suggestion } = own[0];
    const after = await findingsOf(JSON.parse(text.replaceAll('#637777', suggestion)), ['contrast/code']);
    const errors = after.filter(({ color, severity }) => color === suggestion && severity === 'error');
    expect(errors.length).toBeGreaterThan(0);
    for (const { message } of errors) expect(message).toMatch(/ too strong/);
  });

  test.each([
    ['merge.commonContentBackground', '#80a0c0c0'],
    ['merge.commonContentBackground', '#80a0c060'],
    ['editor.selectionBackground', '#607890'],
    ['editor.stackFrameHighlightBackground', '#ffff0080'],
    ['editorHoverWidget.background', '#607890'],
  ])('%s at %s has one, on its key, and its replacement clears it', async (key, color) => {
    const findings = await findingsOf(overTanager({ colors: { [key]: color } }), ['contrast/code']);
    expect(findings).toHaveLength(1);
    const [{ location, keys, replacements }] = findings;
    expect(
      readFileSync(location.file, 'utf8')
        .split('\n')
        [location.line - 1].slice(location.column - 1, location.endColumn - 1),
    ).toBe(`"${key}": "${color}"`);
    expect([keys, Object.keys(replacements)]).toEqual([expect.arrayContaining([key]), [key]]);
    // The replacement for an error may leave a warning, which has a replacement of its own.
    const [left] = await findingsOf(overTanager({ colors: replacements }), ['contrast/code']);
    expect(left?.severity).not.toBe(findings[0].severity);
    const colors = { ...replacements, ...left?.replacements };
    expect(await findingsOf(overTanager({ colors }), ['contrast/code'])).toEqual([]);
  });

  test('a colour that only just passes on the editor is the cause, not each mild highlight', async () => {
    const tokenColors = [{ scope: 'comment.line.double-slash.ts', settings: { foreground: '#7a8c92' } }];
    const findings = await findingsOf(overTanager({ tokenColors }), ['contrast/code']);
    expect(findings).toMatchObject([{ color: '#7a8c92', severity: 'warning', suggestion: expect.any(String) }]);
    expect(findings[0].surfaces.length).toBeGreaterThan(5);
  });

  test('repeats of one lint are one finding that names every key and line', async () => {
    const colors = { 'editor.backgrond': '#000000', 'sideBar.nonsense': '#000000', 'tab.nonsense': '#000000' };
    const findings = await findingsOf(overTanager({ colors }), ['lint']);
    expect(findings).toMatchObject([{ rule: 'lint/unknown-key', keys: Object.keys(colors) }]);
    expect(new Set(findings[0].occurrences.map(({ location }) => location.line)).size).toBe(3);
    const { stdout } = await cli(['check', 't.json', '--only', 'lint', '--all']);
    for (const key of Object.keys(colors)) expect(stdout).toContain(key);
  });
});

describe('on the public themes', () => {
  let themes = [];
  beforeAll(async () => {
    const { themes: names } = await import('tm-themes');
    ({ themes } = await audit(names.map(({ name }) => publicTheme(name))));
  }, 120_000);

  test('grouping drops no fault and lowers no severity', () => {
    for (const { faults, findings } of themes) {
      expect(findings.flatMap((each) => each.occurrences ?? each)).toHaveLength(faults.length);
      const lowered = findings.filter(({ severity, occurrences = [] }) =>
        occurrences.some((fault) => SEVERITY_RANK[fault.severity] > SEVERITY_RANK[severity]),
      );
      expect(lowered).toEqual([]);
    }
  });

  test('every finding has a range', () => {
    const isRange = ({ line, column, endLine, endColumn }) =>
      endLine > line || (endLine === line && endColumn > column);
    expect(themes.flatMap(({ findings }) => findings).filter(({ location }) => !isRange(location))).toEqual([]);
  });

  test('the median report is short', () => {
    const median = (...severities) =>
      themes
        .map(({ findings }) => findings.filter(({ severity }) => severities.includes(severity)).length)
        .sort((a, b) => a - b)[themes.length >> 1];
    expect(median('error')).toBeLessThanOrEqual(20);
    expect(median('error', 'warning')).toBeLessThanOrEqual(65);
  });
});

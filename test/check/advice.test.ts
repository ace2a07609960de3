import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { audit } from '../../src/check/audit.js';
import { markdownReport } from '../../src/check/report/markdown.js';
import { textReport } from '../../src/check/report/text.js';
import { fromHex } from '../../src/core/color/color.js';
import { luminance } from '../../src/core/color/contrast.js';
import { check } from '../../src/index.js';
import { Ansi } from '../../src/io/format/ansi.js';
import { packagePath } from '../../src/io/package-root.js';
import { workspace } from '../support/workspace.js';

const publicPath = (name) => packagePath('node_modules', 'tm-themes', 'themes', `${name}.json`);
const publicTheme = (name) => JSON.parse(readFileSync(publicPath(name), 'utf8'));
const overTanager = (theme) => ({ include: './tanager.json', type: 'dark', ...theme });

async function findingsOf(theme, only, files) {
  workspace({
    'tanager.json': readFileSync(packagePath('themes', 'tanager-color-theme.json')),
    't.json': theme,
    ...files,
  });
  return (await check(['t.json'], { only })).themes[0].findings.filter(({ severity }) => severity !== 'info');
}

const subjectsOf = (findings) => findings.flatMap((each) => each.occurrences ?? each).map(({ subject }) => subject);

describe('the fix of a finding with several faults', () => {
  test.each(['night-owl', 'nord'])('in %s clears each one, or names the background to change', async (name) => {
    const theme = publicTheme(name);
    const findings = await findingsOf(theme, ['contrast/workbench']);
    const merged = findings.filter(({ occurrences }) => occurrences);
    expect(merged.length).toBeGreaterThan(3);
    for (const finding of merged) {
      const changed = { ...theme, colors: { ...theme.colors, ...finding.replacements } };
      const asSerious = (some) =>
        some.flatMap((each) => each.occurrences ?? each).filter(({ severity }) => severity === finding.severity);
      const after = subjectsOf(asSerious(await findingsOf(changed, ['contrast/workbench'])));
      const left = subjectsOf(asSerious([finding])).filter((subject) => after.includes(subject));
      if (left.length > 0) expect(finding.fix).toMatch(/\. (Change|Choose) /);
      if (left.includes(finding.subject)) expect(finding.suggestion).toBeUndefined();
    }
  });

  test('sets every key of a repeated lint', async () => {
    const colors = { 'editorStickyScroll.background': '#00000000', 'editorHoverWidget.background': '#20303040' };
    const [{ fix, replacements }, ...others] = await findingsOf(overTanager({ colors }), ['lint']);
    expect(others).toEqual([]);
    for (const key of Object.keys(colors)) expect(fix).toContain(key);
    expect(await findingsOf(overTanager({ colors: replacements }), ['lint'])).toEqual([]);
  });

  test('names the selector that makes many scopes look like comments', async () => {
    const tokenColors = [{ scope: 'keyword.control', settings: { foreground: '#84a7b0', fontStyle: 'italic' } }];
    const [{ fix }] = await findingsOf(overTanager({ tokenColors }), ['distinct/misleading']);
    expect(fix).toMatch(/^Give "keyword.control" a colour/);
  });

  test('names no roles where the faults are not one for each role', async () => {
    const [{ message }] = await findingsOf(publicTheme('nord'), ['distinct/misleading']);
    expect(message).toMatch(/prose .* There is 1 more of this kind\.$/);
  });

  test('says which other roles shift for the same cause', async () => {
    const findings = await findingsOf(publicTheme('ayu-dark'), ['stability/shift']);
    expect(findings.find(({ roles }) => roles[0] === 'selfKeyword')).toMatchObject({
      message: expect.stringMatching(
        /^The selfKeyword `Self` turns .* The same cause affects [\w.]+, boolean and keyword\.$/,
      ),
      fix: expect.stringMatching(/Do the same for 3 more scopes\. `themewright fix --only stability` does/),
    });
  });
});

test('a cursor that is lost in a dark editor is made lighter, not black', async () => {
  const [{ suggestion }] = await findingsOf(overTanager({ colors: { 'editorCursor.foreground': '#12252b' } }), [
    'distinct/marks',
  ]);
  expect(luminance(fromHex(suggestion))).toBeGreaterThan(luminance(fromHex('#12252b')));
});

test('a waiver for a key holds where an opaque highlight covers that key', async () => {
  const theme = overTanager({ colors: { 'peekViewEditor.matchHighlightBackground': '#808080' } });
  const config = { check: { waivers: [{ key: 'peekViewEditor.background', reason: 'On purpose' }] } };
  expect(await findingsOf(theme, ['contrast/code'])).toHaveLength(1);
  expect(await findingsOf(theme, ['contrast/code'], { 'themewright.config.jsonc': config })).toEqual([]);
});

describe('advice can be copied', () => {
  const nightOwl = () => {
    workspace({ 'night-owl.json': publicTheme('night-owl') });
    return audit(['night-owl.json']);
  };

  test('from 80 columns of text', async () => {
    const lines = textReport(await nightOwl(), { ansi: new Ansi(), columns: 80 }).split('\n');
    expect(lines.filter((line) => line.length > 80)).toEqual([]);
    expect(lines).toContain('  themewright fix night-owl.json --keep-colors');
  });

  test('from Markdown, with no invisible character in a colour', async () => {
    const markdown = markdownReport(await nightOwl(), {});
    expect(markdown).toContain('in place of `#637777`');
    expect(markdown).not.toMatch(/#\u2060[\da-f]{6}/);
  });
});

import { basename } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lint } from '../../src/check/rules/lint/index.js';
import { check } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { loadTheme } from '../../src/io/themes/load-theme.js';
import { workspace } from '../support/workspace.js';
import { themeFiles } from '../vscode/generated-themes.js';

const run = (theme, isAllowedKey = () => false) => lint.run({ theme, isAllowedKey });

async function lintOf(content, { others = {}, isAllowedKey, type } = {}) {
  const files = { 'theme.json': content, ...others };
  const read = (file) => (typeof files[file] === 'string' ? files[file] : JSON.stringify(files[file], null, 2));
  return run(await loadTheme('theme.json', { read, type }), isAllowedKey);
}

const rule = (scope, settings = { foreground: '#808080' }) => ({ scope, settings });
const rules = (...tokenColors) => ({ tokenColors });
const colors = (values) => ({ colors: values });
const semantic = (semanticTokenColors) => ({ semanticHighlighting: true, semanticTokenColors });

describe('one fault gives one finding', () => {
  it.each([
    ['opaque-key', 'error', colors({ 'editor.wordHighlightBackground': '#e0d8c0ff' }), /must be translucent/],
    [
      'opaque-key',
      'error',
      colors({ 'diffEditor.insertedTextBackground': '#040' }),
      /translucent, as in "#[\da-f]{6}[4-b]."/,
    ],
    ['opaque-key', 'info', colors({ 'editorOverviewRuler.findMatchForeground': '#040' }), /translucent/],
    ['deprecated-key', 'warning', colors({ 'editorIndentGuide.background': '#333' }), /editorIndentGuide\.background1/],
    ['unknown-key', 'warning', colors({ 'editorOverviewRuler.addedBackground': '#333' }), /Ruler\.addedForeground/],
    ['unknown-key', 'warning', colors({ 'editr.background': '#333' }), /"editor\.background"/],
    ['unknown-key', 'warning', colors({ 'sidebar.background': '#333' }), /"sideBar\.background"/],
    ['unknown-key', 'warning', colors({ 'editor.cursor.foreground': '#333' }), /"editorCursor\.foreground"/],
    ['unknown-key', 'warning', colors({ 'editor.findMatchHighlight': '#333' }), /findMatchHighlightBackground/],
    ['unknown-key', 'warning', '{ "colors": { "__proto__": "#333" } }', /__proto__/],
    ['foreign-key', 'info', colors({ 'gitlens.gutterBackgroundColor': '#333', 'gitlens.a': '#333' }), /2 keys/],
    ['inert-key', 'warning', colors({ 'editor.selectionForeground': '#fff' }), /high-contrast/],
    ['bad-color', 'error', colors({ foreground: 'white' }), /pure red.*"#ffffff"/],
    ['bad-color', 'error', colors({ foreground: 'c8a8ff' }), /"#c8a8ff"/],
    ['bad-color', 'error', colors({ foreground: '#12345g' }), /misreads it as #123450/],
    ['bad-color', 'warning', colors({ foreground: ['#fff'] }), /skips/],
    ['bad-color', 'warning', colors({ foreground: null }), /skips/],
    ['bad-color', 'warning', rules(rule('string', { foreground: 'white' })), /ignores it/],
    ['bad-color', 'warning', rules(rule('string', { foreground: null })), /ignores it/],
    ['bad-color', 'error', rules(rule('string', { foreground: ['#fff'] })), /fails/],
    ['bad-color', 'error', semantic({ variable: 'white' }), /pure red/],
    ['bad-font', 'warning', rules(rule('string', { fontStyle: 'normal' })), /clears the font/],
    ['bad-font', 'warning', rules(rule('string', { fontStyle: 'Bold, italic' })), /as "italic".*Write "italic bold"/],
    ['bad-font', 'warning', semantic({ variable: { foreground: '#fff', bold: 'false' } }), /reads it as true/],
    ['bad-rule', 'error', rules(null), /not a rule/],
    ['bad-rule', 'error', rules(rule(['string', ['comment']])), /flat list/],
    ['bad-rule', 'warning', rules({ scopes: ['string'], settings: { foreground: '#fff' } }), /"scope"/],
    ['no-settings', 'warning', rules({ scope: 'string' }), /no settings/],
    ['no-settings', 'warning', rules({ scope: 'string', foreground: '#fff' }), /Move "foreground" inside/],
    ['no-settings', 'warning', semantic({ variable: { color: '#fff' } }), /"foreground"/],
    ['no-scope', 'info', rules({ settings: { foreground: '#fff', background: '#000' } }), /editor\.foreground/],
    ['token-background', 'info', rules(rule('string', { background: '#000' })), /never draws/],
    ['ignored-setting', 'warning', rules(rule('string', { colour: '#fff' })), /"foreground"/],
    ['ignored-setting', 'warning', rules(rule('string', { bold: true })), /"fontStyle"/],
    ['ignored-setting', 'warning', semantic({ variable: { fontStyle: 'italic', bold: true } }), /ignores "bold"/],
    ['ignored-section', 'warning', { colors: {}, tokenColours: [] }, /"tokenColors"/],
    ['ignored-section', 'warning', { colors: {}, settings: [] }, /old theme format/],
    ['dead-selector', 'warning', rules(rule('comment - source.python')), /never matches.*exclusion/],
    ['dead-selector', 'warning', rules(rule(['string, comment'])), /never matches.*comma/],
    ['dead-selector', 'warning', rules(rule('keyword, (string | comment)')), /parentheses/],
    ['dead-selector', 'warning', rules(rule('keyword.*, *url*')), /1 more never match/],
    ['dead-selector', 'warning', rules(rule('meta.tag  string')), /single space/],
    ['dead-selector', 'warning', rules(rule('meta.tag>string')), /each side/],
    ['dead-selector', 'warning', rules(rule('source .string')), /dot/],
    ['stray-comma', 'error', rules(rule('comment, ')), /recolours all plain text/],
    ['stray-comma', 'error', rules(rule(['comment', ''], { fontStyle: 'italic' })), /font of all plain text/],
    ['overridden-rule', 'warning', rules(rule('a, b', { foreground: '#fff' }), rule('b'), rule('a, c')), /line 9/],
    ['overridden-rule', 'info', rules(rule('a'), rule('a, b')), /repeated/],
    ['overridden-rule', 'warning', semantic({ '*.static.async': '#111', '*.async.static': '#222' }), /static\.async/],
    ['duplicate-key', 'warning', '{ "colors": { "foreground": "#111",\n"foreground": "#222" } }', /line 2/],
    ['semantic-off', 'warning', { semanticTokenColors: { variable: '#fff', type: '#fff' } }, /never apply/],
    ['bad-semantic-selector', 'warning', semantic({ 'variable, property': '#fff' }), /one selector/],
    ['bad-semantic-selector', 'warning', semantic({ 'entity.name.function': '#fff' }), /"tokenColors"/],
    ['semantic-typo', 'warning', semantic({ 'varaible.readOnly:ts': '#fff' }), /"variable\.readonly:typescript"/],
    ['semantic-typo', 'warning', semantic({ deprecated: '#fff' }), /"\*\.deprecated"/],
  ])('lint/%s, %s (%#)', async (id, severity, content, words) => {
    const findings = await lintOf(content);
    expect(findings).toMatchObject([{ rule: `lint/${id}`, severity, location: { file: 'theme.json' } }]);
    expect(`${findings[0].message} ${findings[0].fix}`).toMatch(words);
    expect(lint.rules).toHaveProperty([`lint/${id}`]);
  });

  it('points at the line of each odd value', async () => {
    const findings = await lintOf(`{ "colors": {
      "foreground": null },
      "tokenColors": [
        { "scope": "comment" },
        { "scope": "string", "settings": {
          "foreground": "white",
          "fontStyle": "normal" } } ] }`);
    expect(findings.map(({ location }) => location.line)).toEqual([2, 4, 6, 7]);
  });
});

describe('no false alarm', () => {
  it.each([
    ['commas at the very ends', rules(rule(',comment,'))],
    ['a child selector and odd but real names', rules(rule(['meta.tag > string', 'source.c++', 'string.']))],
    ['a rule whose font survives', rules(rule('a', { foreground: '#fff', fontStyle: 'bold' }), rule('a'))],
    ['a rule with one selector left', rules(rule('a, b', { foreground: '#fff' }), rule('a'))],
    ['font settings of newer editors', rules(rule('a', { fontFamily: 'serif', fontSize: 1.2, lineHeight: 1.2 }))],
    ["a server's own ids", semantic({ 'text.strong': '#fff', tomlArrayKey: '#fff', 'type.struct:go': '#fff' })],
    ["keys that VS Code's own colours leave opaque", colors({ 'chat.linesAddedForeground': '#040' })],
    ['an opaque inactive selection', colors({ 'editor.inactiveSelectionBackground': '#333' })],
  ])('%s', async (_, content) => {
    expect(await lintOf(content)).toEqual([]);
  });

  it("overriding an included file's rule", async () => {
    const others = { 'base.json': rules(rule('a', { foreground: '#fff' })) };
    expect(await lintOf({ include: 'base.json', ...rules(rule('a')) }, { others })).toEqual([]);
  });

  it('a red colour that never shows is no error', async () => {
    const others = { 'base.json': colors({ foreground: 'white' }) };
    const findings = await lintOf({ include: 'base.json', ...colors({ foreground: '#fff' }) }, { others });
    expect(findings).toMatchObject([{ rule: 'lint/bad-color', severity: 'warning' }]);
  });

  it('allowed keys, and the selection foreground in high contrast', async () => {
    const content = colors({ 'editor.mine': '#333', 'editor.selectionForeground': '#000' });
    expect(await lintOf(content, { type: 'hcDark', isAllowedKey: (key) => key === 'editor.mine' })).toEqual([]);
  });

  it("VS Code's Dark Modern", async () => {
    const folder = '@codingame/monaco-vscode-theme-defaults-default-extension/resources';
    expect(run(await loadTheme(packagePath('node_modules', folder, 'dark_modern.json')))).toEqual([]);
  });
});

it('gives every finding a listed rule and a subject of its own', async () => {
  await fc.assert(
    fc.asyncProperty(themeFiles, async (files) => {
      const findings = run(await loadTheme('theme.json', { read: (file) => files[basename(file)] }));
      expect(findings.filter((finding) => !lint.rules[finding.rule])).toEqual([]);
      expect(new Set(findings.map((finding) => `${finding.rule} ${finding.subject}`)).size).toBe(findings.length);
    }),
    { seed: 5, numRuns: 200 },
  );
});

it("a palette's unknown key may be newer than our list, and a derived key is no reason to remove it", async () => {
  const ui = { background: '#16181f', foreground: '#e0e0e0' };
  const palette = { format: 1, name: 'P', ui, workbench: { 'chat.planBackground': '#202020' } };
  const findingsOn = async (content) => {
    workspace({ 'p.palette.jsonc': content });
    return (await check(['p.palette.jsonc'], { only: ['lint/unknown-key'], languages: ['json'] })).themes[0].findings;
  };
  const [{ fix }] = await findingsOn(palette);
  expect(fix).toMatch(/^If it is newer than VS Code 1\.\d+, .* add it to "check\.allowKeys"\./);
  expect(fix).not.toContain('set already');
  expect(await findingsOn({ ...palette, check: { allowKeys: ['chat.planBackground'] } })).toEqual([]);
});

import { describe, expect, test } from 'vitest';
import { groupFaults } from '../../src/check/group.js';
import { contrast } from '../../src/check/rules/contrast/index.js';
import { findFaults } from '../../src/check/selection.js';
import { SURFACES } from '../../src/core/vscode/workbench/surfaces.js';
import { auditContext } from '../support/audit.js';

const code = [{ language: 'typescript', text: '// note\nconst greeting = "hello";\n' }];

function themeWith(colors = {}, tokens = {}, rest = {}) {
  return {
    type: 'dark',
    colors: { 'editor.background': '#202020', 'editor.foreground': '#f0f0f0', ...colors },
    tokenColors: Object.entries(tokens).map(([scope, foreground]) => ({ scope, settings: { foreground } })),
    ...rest,
  };
}

const faultsOf = async (...theme) => findFaults(await auditContext(themeWith(...theme), { code }), ['contrast'], {});
const check = async (...theme) => groupFaults(await faultsOf(...theme));
const on = (findings, surface) => findings.filter((one) => one.rule === 'contrast/code' && one.surface === surface);
const naming = (findings, key) => findings.filter((one) => one.keys?.includes(key));
const GREY_COMMENT = { comment: '#909090' };

describe('contrast/code', () => {
  test('the tints of a diff add up, and both keys are named', async () => {
    const keys = ['diffEditor.insertedLineBackground', 'diffEditor.insertedTextBackground'];
    const context = await auditContext(themeWith({ [keys[0]]: '#40c04040', [keys[1]]: '#40c04040' }, GREY_COMMENT), {
      code,
    });
    const findings = naming(groupFaults(contrast.run(context)), keys[1]);
    expect(findings).toMatchObject([{ severity: 'error', ratio: 2.15, keys, roles: ['comment'], color: '#909090' }]);
    expect(findings[0].defaults).toBeUndefined();
    expect(findings[0].location).toEqual(context.theme.colors.get(keys[1]).location);
  });

  test('a line tint is reported alone where the text tint hides it', async () => {
    const colors = { 'diffEditor.removedLineBackground': '#ff808080', 'diffEditor.removedTextBackground': '#000000e0' };
    const findings = await check(colors, GREY_COMMENT);
    expect(on(findings, 'removed')).toEqual([]);
    expect(on(findings, 'removedLine')).toContainEqual(
      expect.objectContaining({ color: '#909090', severity: 'error' }),
    );
  });

  const selection = { 'editor.selectionBackground': '#505a70', 'editor.selectionForeground': '#ffffff' };

  test("the selection's text colour is no fix, and the finding says why", async () => {
    expect(on(await faultsOf(selection, GREY_COMMENT), 'selection')).toMatchObject([
      { ratio: 2.17, severity: 'error' },
    ]);
    const findings = (await check(selection, GREY_COMMENT)).filter(({ surfaces }) => surfaces?.includes('selection'));
    expect(findings[0].fix).toContain('editor.selectionForeground works only in high-contrast themes');
  });

  test('in high contrast it is a fix, and 7:1 is needed', async () => {
    const colors = { ...selection, 'editor.selectionBackground': '#303a50' };
    const findings = await check(colors, GREY_COMMENT, { type: 'hcDark' });
    expect(on(findings, 'selection')).toEqual([]);
    expect(on(findings, 'editor')).toMatchObject([{ ratio: 5.1, required: 7, severity: 'error' }]);
  });

  test("a highlight that the theme leaves alone is marked as VS Code's default", async () => {
    const findings = await faultsOf({ 'peekViewEditor.background': '#202020' }, GREY_COMMENT);
    const finding = on(findings, 'peekMatch').find(({ color }) => color === '#909090');
    expect(finding).toMatchObject({ ratio: 1.5, defaults: ['peekViewEditor.matchHighlightBackground'] });
    expect(finding.message).toContain("VS Code's default");
    expect(on(findings, 'peek')).toEqual([]);
  });

  test.each(SURFACES.filter(({ layers }) => layers.length > 0))('$name is judged', async (surface) => {
    const { name, layers, isProvisional } = surface;
    const severity = isProvisional ? 'warning' : 'error';
    const findings = await faultsOf({ [layers.at(-1)]: '#909090f0' }, GREY_COMMENT);
    expect(on(findings, name)).toContainEqual(expect.objectContaining({ color: '#909090', severity }));
  });

  test('between 3:1 and 4.5:1 on a highlight is a warning', async () => {
    const findings = await faultsOf({ 'editor.lineHighlightBackground': '#383838' }, GREY_COMMENT);
    expect(on(findings, 'currentLine')).toMatchObject([{ severity: 'warning', required: 4.5 }]);
  });

  test('a dim colour is one finding on the editor, at its rule, which lists the highlights too', async () => {
    const context = await auditContext(
      themeWith({ 'editor.lineHighlightBackground': '#282828' }, { comment: '#666666' }),
      { code },
    );
    const findings = groupFaults(contrast.run(context));
    const { location } = context.theme.tokenRules[0];
    expect(on(findings, 'editor')).toMatchObject([{ ratio: 2.84, severity: 'error', location, example: { line: 1 } }]);
    expect(on(findings, 'currentLine')).toEqual([]);
    expect(on(findings, 'editor')[0].surfaces).toEqual(expect.arrayContaining(['editor', 'currentLine', 'selection']));
  });

  test("whatever inherits a comment's colour counts as comment, so that one waiver covers it", async () => {
    const findings = contrast.run(await auditContext(themeWith({}, { comment: '#666666' })));
    expect(on(findings, 'editor')).toMatchObject([{ ratio: 2.84, roles: ['comment', 'comment.documentation'] }]);
  });

  test('a shared colour fails only for the roles whose threshold it misses', async () => {
    const context = await auditContext(themeWith({}, { 'comment, string': '#777777' }), { code });
    expect(on(contrast.run(context), 'editor')[0].roles.toSorted()).toEqual(['comment', 'string']);
    const thresholds = { ...context.thresholds, text: (meaning) => (meaning?.role === 'comment' ? 3 : 4.5) };
    expect(on(contrast.run({ ...context, thresholds }), 'editor')).toMatchObject([{ roles: ['string'] }]);
  });

  test('a translucent colour is measured as drawn, and gains opacity before lightness', async () => {
    const [white] = on(await check({}, { comment: '#ffffff30' }), 'editor');
    expect(white).toMatchObject({ ratio: 1.84, suggestion: expect.stringMatching(/^#ffffff[6-d].$/) });
    const [grey] = on(await check({}, { comment: '#66666680' }), 'editor');
    expect(grey.suggestion).toMatch(/^#[\da-f]{6}$/);
  });

  test('in high contrast, code under 4.5:1 on a highlight is an error', async () => {
    const severityAt = async (line) => {
      const colors = { 'editor.background': '#000000', 'editor.lineHighlightBackground': line };
      const faults = await faultsOf(colors, { comment: '#a0a0a0' }, { type: 'hcDark' });
      return on(faults, 'currentLine').map(({ severity, ratio }) => [severity, Math.floor(ratio)]);
    };
    expect([await severityAt('#484848'), await severityAt('#282828')]).toEqual([[['error', 3]], [['warning', 5]]]);
  });

  test('unused code is dim by design, so it fails only when it is very dim', async () => {
    const key = 'editorUnnecessaryCode.opacity';
    const at = async (value) => naming(await check({ [key]: value }, GREY_COMMENT), key);
    const [faint] = await at('#00000040');
    expect([await at('#000000c0'), faint, await at('#00000002')]).toMatchObject([
      [],
      { severity: 'warning', required: 3 },
      [{ severity: 'error' }],
    ]);
    expect(await at(faint.replacements[key])).toEqual([]);
  });

  test('a ratio just short of the threshold is not rounded up to it', async () => {
    const colors = { 'editor.background': '#ffffff', 'editor.foreground': '#000000' };
    const [finding] = on(await check(colors, { comment: '#0078d7' }, { type: 'light' }), 'editor');
    expect(finding.ratio).toBe(4.49);
  });

  test("a colour that only a server's tokens have is judged, unless the theme's flag is off", async () => {
    const dim = async (semanticHighlighting) => {
      const theme = themeWith({}, {}, { semanticHighlighting, semanticTokenColors: { parameter: '#505050' } });
      return on(contrast.run(await auditContext(theme)), 'editor');
    };
    expect(await dim(true)).toMatchObject([{ color: '#505050', roles: expect.arrayContaining(['parameter']) }]);
    expect(await dim(false)).toEqual([]);
  });

  test("a find match's own text colour replaces the tokens'", async () => {
    const colors = { 'editor.findMatchBackground': '#ffff00' };
    expect(on(await check({ ...colors, 'editor.findMatchForeground': '#000' }), 'find')).toEqual([]);
    expect(on(await check({ ...colors, 'editor.findMatchForeground': '#ccc' }), 'find')).toMatchObject([
      { color: '#cccccc' },
    ]);
  });
});

describe('contrast/find-foreground', () => {
  const crossed = async (colors) => (await check(colors)).filter(({ rule }) => rule === 'contrast/find-foreground');
  const yellow = { 'editor.findMatchBackground': '#ffff00', 'editor.findMatchForeground': '#000000' };

  test('a text colour meant for the current match lands on the others', async () => {
    expect(await crossed(yellow)).toMatchObject([
      { surface: 'find', color: '#f0f0f0' },
      { surface: 'otherFinds', color: '#000000' },
    ]);
  });

  test('colours that read on both kinds of match pass', async () => {
    const others = {
      'editor.findMatchHighlightBackground': '#ffc000e0',
      'editor.findMatchHighlightForeground': '#000000f0',
    };
    expect(await crossed({ ...yellow, ...others })).toEqual([]);
  });
});

describe('contrast/workbench', () => {
  const about = async (key, colors) =>
    naming(await check(colors), key).filter(({ rule }) => rule === 'contrast/workbench');

  test('half a pair is traced through the chain of defaults', async () => {
    const key = 'editorSuggestWidget.selectedForeground';
    const colors = { 'list.activeSelectionForeground': '#ffffff', 'editorSuggestWidget.selectedBackground': '#e0e8f0' };
    const findings = await about(key, colors);
    expect(findings).toMatchObject([
      { severity: 'error', ratio: 1.24, defaults: expect.arrayContaining([key, 'quickInputList.focusForeground']) },
    ]);
    expect(findings[0].message).toContain(`${key} → quickInputList.focusForeground → list.activeSelectionForeground`);
    // The advice for an error clears the error, and the advice for the warning that is left clears that.
    const readable = { ...colors, ...findings[0].replacements };
    const [warning] = await about(key, readable);
    expect([warning.severity, await about(key, { ...readable, ...warning.replacements })]).toEqual(['warning', []]);
  });

  test.each([
    'list.activeSelectionBackground',
    'list.inactiveSelectionBackground',
    'list.hoverBackground',
    'list.focusBackground',
    'tab.activeBackground',
    'button.background',
    'button.hoverBackground',
    'input.background',
    'badge.background',
    'statusBar.background',
    'statusBar.debuggingBackground',
    'menu.selectionBackground',
  ])('a pale %s under default text is an error', async (key) => {
    expect(await about(key, { [key]: '#e0e0e0' })).toContainEqual(expect.objectContaining({ severity: 'error' }));
  });

  test.each([
    'tab.inactiveForeground',
    'input.placeholderForeground',
    'editorLineNumber.foreground',
    'gitDecoration.ignoredResourceForeground',
  ])('%s is dim by design, so only a warning', async (key) => {
    expect(await about(key, { [key]: '#484848' })).toMatchObject([{ severity: 'warning' }]);
  });

  test('keys that share a colour and a fault are one finding, with one replacement', async () => {
    const keys = ['sideBar.foreground', 'statusBar.foreground', 'editorWidget.foreground'];
    const withText = (color) => ({
      'statusBar.background': '#181818',
      ...Object.fromEntries(keys.map((key) => [key, color])),
    });
    const findings = (await check(withText('#606060'))).filter(({ color }) => color === '#606060');
    expect(findings).toMatchObject([{ keys: expect.arrayContaining([...keys, 'list.hoverBackground']) }]);
    const after = await check({ ...withText('#606060'), ...findings[0].replacements });
    const ofText = after.filter(({ color }) => color === '#606060' || color === findings[0].suggestion);
    expect(ofText.map(({ severity }) => severity)).toEqual(['warning']);
  });

  test('a background that makes several text colours fail is their one finding', async () => {
    const findings = await about('peekViewResult.background', { 'peekViewResult.background': '#d0d0d0' });
    expect(findings.filter(({ background }) => background === '#d0d0d0')).toMatchObject([
      { keys: expect.arrayContaining(['peekViewResult.fileForeground', 'peekViewResult.lineForeground']) },
    ]);
  });

  test('white text that just misses gets a darker background, not black text', async () => {
    const colors = { 'activityBarBadge.background': '#5f7e97', 'activityBarBadge.foreground': '#fefefe' };
    const [{ replacements }] = await about('activityBarBadge.foreground', colors);
    expect(Object.keys(replacements)).toEqual(['activityBarBadge.background']);
    expect(await about('activityBarBadge.foreground', { ...colors, ...replacements })).toEqual([]);
  });

  test('a translucent bracket gains opacity first', async () => {
    const key = 'editorBracketHighlight.foreground1';
    const [{ suggestion }] = await about(key, { [key]: '#e0a0e080' });
    expect(suggestion).toMatch(/^#e0a0e0/);
  });

  test.each([
    [{ 'editorGhostText.foreground': '#202020' }],
    [{ 'editorCursor.background': '#80c0ff', 'editorCursor.foreground': '#80c0ff' }],
    [{ 'icon.foreground': '#252526', 'sideBar.background': '#252526' }],
  ])('1:1 is an error for every kind of text: %j', async (colors) => {
    expect(await about(Object.keys(colors)[0], colors)).toContainEqual(
      expect.objectContaining({ severity: 'error', ratio: 1 }),
    );
  });

  test('text that a theme hides with a clear colour is not judged', async () => {
    expect(await about('editorLineNumber.foreground', { 'editorLineNumber.foreground': '#00000000' })).toEqual([]);
  });

  test.each(['dark', 'light', 'hcDark', 'hcLight'])("VS Code's own %s colours are only information", async (type) => {
    const findings = contrast.run(await auditContext({ type, colors: {} }, { code }));
    expect(findings.filter(({ severity }) => severity !== 'info')).toEqual([]);
  });
});

describe('contrast/terminal', () => {
  const serious = async (colors, type = 'dark') =>
    (await check(colors, {}, { type })).filter(
      ({ rule, severity }) => rule === 'contrast/terminal' && severity !== 'info',
    );

  test('bright black must be readable, while black is exempt', async () => {
    const findings = await serious({ 'terminal.ansiBrightBlack': '#303030', 'terminal.ansiBlack': '#202020' });
    expect(findings).toMatchObject([
      { ratio: 1.23, severity: 'error', keys: expect.arrayContaining(['terminal.ansiBrightBlack']) },
    ]);
  });

  test('on a light terminal the whites are exempt, or black where the scale is turned round', async () => {
    const paper = { 'terminal.background': '#ffffff' };
    expect(
      await serious({ ...paper, 'terminal.ansiWhite': '#eee', 'terminal.ansiBrightWhite': '#fff' }, 'light'),
    ).toEqual([]);
    expect(await serious({ ...paper, 'terminal.ansiBlack': '#eee' }, 'light')).toEqual([]);
  });

  test("the terminal's own background lies over the panel's", async () => {
    const colors = { 'panel.background': '#606060', 'terminal.foreground': '#808080' };
    expect(naming(await serious(colors), 'terminal.foreground')).toMatchObject([{ background: '#606060' }]);
    expect(naming(await serious({ ...colors, 'terminal.background': '#000' }), 'terminal.foreground')).toEqual([]);
  });
});

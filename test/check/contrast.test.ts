import { describe, expect, test } from 'vitest';
import { contrast } from '../../src/check/rules/contrast/index.js';
import { fromHex } from '../../src/core/color/color.js';
import { contrast as ratioOf } from '../../src/core/color/contrast.js';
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

const check = async (...theme) => contrast.run(await auditContext(themeWith(...theme), { code }));
const on = (findings, surface) => findings.filter((one) => one.rule === 'contrast/code' && one.surface === surface);
const naming = (findings, key) => findings.filter((one) => one.keys?.includes(key));
const GREY_COMMENT = { comment: '#909090' };

describe('contrast/code', () => {
  test('the tints of a diff add up, and both keys are named', async () => {
    const keys = ['diffEditor.insertedLineBackground', 'diffEditor.insertedTextBackground'];
    const context = await auditContext(themeWith({ [keys[0]]: '#40c04040', [keys[1]]: '#40c04040' }, GREY_COMMENT), {
      code,
    });
    const findings = naming(contrast.run(context), keys[0]);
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

  test("the selection's text colour is no cure, and the finding says why", async () => {
    const findings = naming(await check(selection, GREY_COMMENT), 'editor.selectionBackground');
    expect(findings).toMatchObject([{ surface: 'selection', ratio: 2.17, severity: 'error' }]);
    expect(findings[0].fix).toContain('editor.selectionForeground works only in high-contrast themes');
  });

  test('in high contrast it is a cure, and 7:1 is needed', async () => {
    const colors = { ...selection, 'editor.selectionBackground': '#303a50' };
    const findings = await check(colors, GREY_COMMENT, { type: 'hcDark' });
    expect(on(findings, 'selection')).toEqual([]);
    expect(on(findings, 'editor')).toMatchObject([{ ratio: 5.1, required: 7, severity: 'error' }]);
  });

  test("a highlight that the theme leaves alone is marked as VS Code's default", async () => {
    const findings = await check({ 'peekViewEditor.background': '#202020' }, GREY_COMMENT);
    const finding = on(findings, 'peekMatch').find(({ color }) => color === '#909090');
    expect(finding).toMatchObject({ ratio: 1.5, defaults: ['peekViewEditor.matchHighlightBackground'] });
    expect(finding.message).toContain("VS Code's default");
    expect(on(findings, 'peek')).toEqual([]);
  });

  test.each(SURFACES.filter(({ name, layers }) => layers.length > 0 && !name.endsWith('edLine')))(
    '$name is judged',
    async ({ name, layers }) => {
      const findings = await check({ [layers.at(-1)]: '#909090f0' }, GREY_COMMENT);
      expect(on(findings, name)).toContainEqual(expect.objectContaining({ color: '#909090', severity: 'error' }));
    },
  );

  test('between 3:1 and 4.5:1 on a highlight is a warning', async () => {
    const findings = await check({ 'editor.lineHighlightBackground': '#383838' }, GREY_COMMENT);
    expect(on(findings, 'currentLine')).toMatchObject([{ severity: 'warning', required: 4.5 }]);
  });

  test('a dim colour is one finding on the editor, at its rule, and is not repeated on a mild highlight', async () => {
    const context = await auditContext(
      themeWith({ 'editor.lineHighlightBackground': '#282828' }, { comment: '#666666' }),
      { code },
    );
    const findings = contrast.run(context);
    const { location } = context.theme.tokenRules[0];
    expect(on(findings, 'editor')).toMatchObject([{ ratio: 2.84, severity: 'error', location, example: { line: 1 } }]);
    expect(on(findings, 'currentLine')).toEqual([]);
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

  test('a translucent colour is measured as drawn, and made opaque if nothing else passes', async () => {
    const [finding] = on(await check({}, { comment: '#ffffff30' }), 'editor');
    expect(finding).toMatchObject({ ratio: 1.84, suggestion: '#ffffff' });
  });

  test('a ratio just short of the threshold is not rounded up to it', async () => {
    const colors = { 'editor.background': '#ffffff', 'editor.foreground': '#000000' };
    const [finding] = on(await check(colors, { comment: '#0078d7' }, { type: 'light' }), 'editor');
    expect(finding.ratio).toBe(4.49);
  });

  test('taking a suggestion clears its finding', async () => {
    const [{ suggestion }] = on(await check(selection, GREY_COMMENT), 'selection');
    expect(on(await check(selection, { comment: suggestion }), 'selection')).toEqual([]);
    expect(ratioOf(fromHex(suggestion), fromHex('#505a70'))).toBeLessThan(4.6);
  });

  test("a colour that only a server's tokens wear is judged, unless the theme's flag is off", async () => {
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
      { severity: 'error', ratio: 1.24, defaults: [key, 'quickInputList.focusForeground'] },
    ]);
    expect(findings[0].message).toContain(`${key} → quickInputList.focusForeground → list.activeSelectionForeground`);
    expect(await about(key, { ...colors, [key]: findings[0].suggestion })).toEqual([]);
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
  ])('%s is dim by design, so never an error', async (key) => {
    expect(await about(key, { [key]: '#383838' })).toMatchObject([{ severity: 'warning' }]);
  });

  test('one colour on much the same background in several states is one finding', async () => {
    const findings = await about('sideBar.foreground', {
      'sideBar.foreground': '#505050',
      'list.inactiveSelectionBackground': '#303030',
    });
    expect(findings).toMatchObject([{ keys: expect.arrayContaining(['list.hoverBackground']) }]);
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

import { describe, expect, it } from 'vitest';
import { diff } from '../../src/commands/diff/diff.js';
import { toHex } from '../../src/core/color/color.js';
import { WorkbenchColors } from '../../src/core/vscode/workbench/colors.js';
import { workbenchKeys } from '../../src/core/vscode/workbench/keys.js';
import { paletteTargets, themeOf } from '../support/audit.js';
import { workspace } from '../support/workspace.js';
import { causesOf, changesOf, PALETTE, rule, THEME, withColors, withRules, withTokens } from './support.js';

const [COMMENT, KEYWORD, STRING] = THEME.tokenColors;

describe('equivalent themes', () => {
  it('may differ in order, notation or name', async () => {
    const tokenColors = [rule('string', '#A8D89AFF'), rule('storage, keyword', '#C8A8FF'), COMMENT];
    expect(await changesOf(THEME, { ...THEME, name: 'Dawn', tokenColors })).toMatchObject({
      changed: false,
      tokens: [],
    });
  });

  it('may set a key to its default', async () => {
    const workbench = new WorkbenchColors(themeOf(THEME));
    const keys = [
      'descriptionForeground',
      'editor.selectionBackground',
      'editorLineNumber.foreground',
      'disabledForeground',
    ];
    const defaults = Object.fromEntries(keys.map((key) => [key, toHex(workbench.get(key))]));
    expect((await changesOf(THEME, withColors(defaults))).changed).toBe(false);
  });

  it('may differ by the rounding of a translucent default that is written out', async () => {
    const workbench = new WorkbenchColors(themeOf(THEME));
    const sources = new Set([...workbenchKeys().keys()].flatMap((key) => workbench.chain(key).slice(1, 2)));
    const translucent = [...sources].filter((key) => workbench.get(key).alpha < 1);
    const defaults = Object.fromEntries(translucent.map((key) => [key, toHex(workbench.get(key))]));
    expect(translucent.length).toBeGreaterThan(20);
    expect((await changesOf(THEME, withColors(defaults))).workbench).toEqual([]);
  });

  it('include a palette and the theme built from it', async () => {
    workspace({ 'a.palette.jsonc': PALETTE, 'a.json': paletteTargets(PALETTE)[0].compiled.json });
    expect((await diff('a.palette.jsonc', 'a.json')).changed).toBe(false);
  });

  it('do not include a reordering that changes the winning rule', async () => {
    const other = rule('string', '#ffffff');
    const { tokens } = await changesOf(withRules(other), { ...THEME, tokenColors: [other, COMMENT, KEYWORD, STRING] });
    expect(causesOf(tokens)).toEqual(['string changed']);
  });
});

describe('tokens', () => {
  it('are counted, with their roles and an example', async () => {
    const after = { ...THEME, tokenColors: [rule('comment', '#b0b0b0', 'italic'), KEYWORD, STRING] };
    workspace({ 'old.json': THEME, 'new.json': after, 'a.ini': 'x=1\n;hello\n', 'b.ini': ';a b\n' });
    const [{ tokens, changedTokens }] = (await diff('old.json', 'new.json', { samples: ['*.ini'] })).themes;
    expect(changedTokens).toBe(4);
    expect(tokens).toMatchObject([
      {
        cause: { kind: 'rule', name: 'comment', action: 'changed', location: { file: 'new.json' } },
        tokens: 4,
        characters: 9,
        layers: ['textmate'],
        roles: ['comment'],
        languages: ['ini'],
        styles: [
          {
            old: { color: '#a0a0a0', fontStyle: '' },
            new: { color: '#b0b0b0', fontStyle: 'italic' },
            example: { file: 'a.ini', line: 2, column: 2, length: 5, text: ';hello' },
          },
        ],
      },
    ]);
  });

  it('have one cause for a rule with several selectors', async () => {
    const after = { ...THEME, tokenColors: [COMMENT, rule(['keyword', 'storage'], '#ffaaaa'), STRING] };
    expect(causesOf((await changesOf(THEME, after)).tokens)).toEqual(['keyword and storage changed']);
  });

  it('blame the rule that was added or removed, not the one that it overrides', async () => {
    const more = withRules(rule('keyword.control', '#ffaaaa'));
    expect(causesOf((await changesOf(THEME, more)).tokens)).toEqual(['keyword.control added']);
    expect((await changesOf(more, THEME)).tokens).toMatchObject([
      { cause: { name: 'keyword.control', action: 'removed', location: { file: 'old.json' } } },
    ]);
  });

  it('follow the default foreground', async () => {
    const { tokens } = await changesOf(THEME, withColors({ 'editor.foreground': '#ffffff' }));
    expect(causesOf(tokens)).toEqual(['editor.foreground changed']);
  });

  it('change in the semantic layer alone, and only while the flag is on', async () => {
    const semantic = { ...THEME, semanticTokenColors: { parameter: '#ffaaaa' } };
    const off = (theme) => ({ ...theme, semanticHighlighting: false });
    expect((await changesOf(THEME, semantic)).tokens).toMatchObject([{ layers: ['semantic'], roles: ['parameter'] }]);
    expect((await changesOf(off(THEME), off(semantic))).tokens).toEqual([]);
    expect(causesOf((await changesOf(off(semantic), semantic)).tokens)).toEqual(['semanticHighlighting changed']);
  });

  it.each([
    [withTokens({ keyword: '#ffaaaa' }), 'tokens.keyword changed'],
    [withTokens({ macro: undefined }), 'tokens.macro removed'],
    [withTokens({ method: { bold: true } }), 'tokens.method added'],
    [withTokens({ comment: '#a0aab8' }), 'tokens.comment changed'],
    [withTokens({ 'comment.documentation': { bold: true } }), 'tokens.comment.documentation added'],
    [{ ...PALETTE, scopes: { 'keyword.control': { underline: true } } }, 'scopes.keyword.control added'],
    [{ ...PALETTE, ui: { ...PALETTE.ui, foreground: '#ffffff' } }, 'ui.foreground changed'],
  ])('are traced to one entry of a palette (%#)', async (after, cause) => {
    expect(causesOf((await changesOf(PALETTE, after)).tokens)).toEqual([cause]);
  });
});

describe('workbench keys', () => {
  it('are grouped under the key that their defaults come from', async () => {
    const { workbench } = await changesOf(THEME, withColors({ focusBorder: '#ff0000', 'badge.background': '#004400' }));
    expect(causesOf(workbench)).toEqual(['focusBorder added', 'badge.background added']);
    expect(workbench[0].keys[0]).toEqual({ key: 'focusBorder', old: '#007fd4', new: '#ff0000' });
    expect(workbench[0].keys).toContainEqual({ key: 'list.focusOutline', old: '#007fd4', new: '#ff0000' });
  });

  it.each([
    [{ ui: { ...PALETTE.ui, accent: '#e8a0d8' } }, 'ui.accent changed'],
    [{ ui: { ...PALETTE.ui, background: '#20242c' } }, 'ui.background changed'],
    [{ ui: { ...PALETTE.ui, cursor: '#ff0000' } }, 'ui.cursor added'],
    [{ workbench: { 'statusBar.background': '#300000' } }, 'workbench.statusBar.background added'],
  ])('are grouped under an entry of a palette (%#)', async (edit, cause) => {
    expect(causesOf((await changesOf(PALETTE, { ...PALETTE, ...edit })).workbench)).toEqual([cause]);
  });

  it('follow the type', async () => {
    const changes = await changesOf(THEME, { ...THEME, type: 'hcDark' });
    expect([changes.old.type, changes.new.type]).toEqual(['dark', 'hcDark']);
    expect(causesOf(changes.workbench)).toEqual(['type changed']);
  });
});

describe('findings', () => {
  const withComment = (color) => ({ ...THEME, tokenColors: [rule('comment', color), KEYWORD, STRING] });
  const onEditor = (findings) =>
    findings.filter(({ rule, surface }) => rule === 'contrast/code' && surface === 'editor');

  it('are gained and lost', async () => {
    const worse = (await changesOf(THEME, withComment('#444444'))).findings;
    const better = (await changesOf(withComment('#444444'), THEME)).findings;
    expect(onEditor(worse.gained)).toMatchObject([{ color: '#444444', location: { file: 'new.json' } }]);
    expect(onEditor(better.lost)).toMatchObject([{ color: '#444444', location: { file: 'old.json' } }]);
  });

  it('count as the same finding after a change of colour', async () => {
    const { gained, lost, changed } = (await changesOf(withComment('#444444'), withComment('#464646'))).findings;
    expect([gained, lost]).toEqual([[], []]);
    expect(changed.map((pair) => `${pair.old.subject} ${pair.new.subject}`)).toContain(
      '#444444 on editor #464646 on editor',
    );
  });

  it('on a highlight do not count as fixed when the colour now fails on the editor too', async () => {
    const { gained, lost } = (await changesOf(withComment('#909090'), withComment('#202020'))).findings;
    expect(onEditor(gained)).toHaveLength(1);
    expect(lost.filter(({ rule }) => rule === 'contrast/code')).toEqual([]);
  });

  it('count as two findings when the low contrast moves to another role', async () => {
    const after = { ...THEME, tokenColors: [COMMENT, KEYWORD, rule('string', '#464646')] };
    const { gained, lost } = (await changesOf(withComment('#444444'), after)).findings;
    expect([...onEditor(gained), ...onEditor(lost)].map(({ color }) => color)).toEqual(['#464646', '#444444']);
  });

  it('report a misspelt key, although nothing visible changes', async () => {
    const changes = await changesOf(THEME, withColors({ 'editor.backgrond': '#ff0000' }));
    expect(changes).toMatchObject({
      changed: true,
      workbench: [],
      findings: { gained: [{ keys: ['editor.backgrond'] }] },
    });
  });
});

describe('several themes', () => {
  const files = {
    'old.palette.jsonc': { ...PALETTE, variants: { Upright: { italic: false }, Gone: {} } },
    'new.palette.jsonc': { ...PALETTE, variants: { Fresh: {}, Upright: {} } },
    'lone.json': THEME,
  };
  const run = (options, next = 'new.palette.jsonc') =>
    diff('old.palette.jsonc', next, { languages: ['go'], ...options });

  it('are paired by name', async () => {
    workspace(files);
    const { themes, added, removed } = await run();
    expect(themes.map((theme) => [theme.new.name, causesOf(theme.tokens)])).toEqual([
      ['Ember', []],
      ['Upright', ['italic changed']],
    ]);
    expect([added, removed]).toMatchObject([[{ name: 'Fresh' }], [{ name: 'Gone' }]]);
  });

  it('are chosen by name', async () => {
    workspace(files);
    expect(await run({ theme: 'ember' })).toMatchObject({ changed: false, added: [], removed: [] });
    expect(await run({ theme: 'Fresh' })).toMatchObject({ changed: true, themes: [], added: [{ name: 'Fresh' }] });
    expect((await run({ theme: 'Gone' }, 'lone.json')).themes).toMatchObject([
      { old: { name: 'Gone' }, new: { name: 'Dusk' } },
    ]);
    await expect(run({ theme: 'Uprigt' })).rejects.toThrow('Did you mean "Upright"?');
  });
});

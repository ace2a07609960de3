import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { toHex } from '../../src/core/color/color.js';
import { contrast } from '../../src/core/color/contrast.js';
import { importTheme } from '../../src/infer/import.js';
import { languageOfSelector } from '../../src/infer/theme/scope-order.js';
import { paletteTargets } from '../support/audit.js';
import { workspace } from '../support/workspace.js';
import { COLORS, imported, opened, rule } from './support.js';

const peer = (name) => fileURLToPath(new URL(`../../node_modules/tm-themes/themes/${name}.json`, import.meta.url));

describe('code', () => {
  test('a built theme imports as the palette that it was built from', async () => {
    const tokens = {
      comment: { foreground: '#9aa5b5', italic: true },
      keyword: '#c8a8ff',
      string: '#a8d89a',
      number: '#ffab70',
      type: '#f0d48a',
      parameter: '#f2b8a0',
      property: '#9fd6e8',
      function: '#8fb8ff',
      macro: '#e8a0d8',
      '*.deprecated': { strikethrough: true },
    };
    const ui = { background: '#141a22', foreground: '#d8dee9', accent: '#8fb8ff' };
    const { json } = paletteTargets({ ui, tokens })[0].compiled;
    const { data, built, preserved, lost } = await imported(json, {});

    const { colors, ...rest } = data;
    const inHex = JSON.parse(JSON.stringify(rest).replace(/\$(\w+)/g, (_, name) => colors[name]));
    expect(inHex).toEqual({ format: 1, name: 'Test', type: 'dark', ui, tokens });
    expect(built.colors).toEqual(json.colors);
    expect(preserved).toMatchObject({ tokens: 100, textmate: 100, semantic: 100, workbench: 100 });
    expect(lost).toEqual([]);
  });

  test('a published theme keeps its styles in a short palette', async () => {
    const { data, preserved, entries, textmateStyle } = opened(await importTheme(peer('dracula')));
    expect(preserved.tokens).toBeGreaterThan(92);
    expect(preserved.workbench).toBe(100);
    expect(entries.tokens + entries.scopes).toBeLessThan(100);
    expect(data.tokens).toMatchObject({ keyword: '$pink', string: '$yellow', function: '$green' });
    expect(textmateStyle('text.html.markdown markup.heading.markdown')).toMatchObject({ color: '#bd93f9', font: 2 });
    // An entry of `scopes` this broad would make the role's entry useless.
    expect(Object.keys(data.scopes).flatMap((key) => key.split(', '))).not.toContain('keyword');
  });

  test("Night Owl keeps its buttons' colour, its plain names and its setting", async () => {
    const { data, built, textmateStyle } = opened(await importTheme(peer('night-owl')));
    expect(data.colors[data.ui.accent.slice(1)]).toBe('#7e57c2');
    expect(textmateStyle('source.python').color).toBe('#d6deeb');
    expect(built.semanticHighlighting).toBe(false);
  });

  test('the semantic layer defines a role, in both layers, where the two disagree', async () => {
    const { textmateStyle, semanticStyle, rolesFrom, preserved } = await imported({
      semanticHighlighting: true,
      tokenColors: [rule('variable.parameter', '#ff0000')],
      semanticTokenColors: { parameter: '#00ff00' },
    });
    expect(rolesFrom).toBe('semantic');
    expect(semanticStyle('parameter', 'typescript').color).toBe('#00ff00');
    expect(textmateStyle('source.ts variable.parameter.ts').color).toBe('#00ff00');
    expect(preserved.textmate).toBeLessThan(preserved.tokens);
  });

  test('with no semantic layer, a role takes the colour that users saw, not that of its fallback scope', async () => {
    const tokenColors = [rule('entity.name.function', '#00ff00'), rule('entity.name.function.member', '#ff0000')];
    const off = await imported({ tokenColors });
    expect(off).toMatchObject({ rolesFrom: 'textmate', semanticHighlighting: false });
    expect(off.semanticStyle('method', 'typescript').color).toBe('#00ff00');
  });

  test('semantic highlighting stays off, and TextMate colours win over unused semantic rules', async () => {
    const { data, built, textmateStyle, preserved } = await imported({
      tokenColors: [rule('variable.parameter', '#ff0000')],
      semanticTokenColors: { parameter: '#00ff00' },
    });
    expect(data.semanticHighlighting).toBe(false);
    expect(built.semanticHighlighting).toBe(false);
    expect(textmateStyle('source.ts variable.parameter.ts').color).toBe('#ff0000');
    expect(preserved.tokens).toBe(preserved.textmate);
  });

  describe('text that had no colour keeps none', () => {
    const tokenColors = [rule('variable', '#c5e478'), rule('entity.name.function', '#82aaff')];
    const WITHOUT_SERVER = ['source.kotlin', 'source.ruby', 'source.scala', 'source.haskell'];
    const WITH_SERVER = [
      'source.python',
      'source.python meta.function-call.python meta.function-call.arguments.python',
      'source.python meta.function-call.python meta.function-call.generic.python',
      'source.python meta.member.access.python meta.attribute.python',
      'text.html.markdown markup.fenced_code.block.markdown meta.embedded.block.python',
      'source.c meta.block.c',
      'source.c meta.function.c meta.function.definition.parameters.c',
      'source.cpp',
      'source.dart',
      'source.rust',
      'source.rust meta.use.rust',
    ];

    test.each([
      ['all the samples', {}],
      ['the sample of another language', { languages: ['typescript'] }],
    ])('with semantic highlighting off, from %s', async (_, options) => {
      const { textmateStyle } = await imported({ tokenColors }, options);
      for (const scopes of [...WITHOUT_SERVER, ...WITH_SERVER]) {
        expect(textmateStyle(scopes).color, scopes).toBe('#dddddd');
      }
      expect(textmateStyle('source.ts variable.other.readwrite.ts').color).toBe('#c5e478');
      expect(textmateStyle('source.ruby variable.other.readwrite.instance.ruby').color).toBe('#c5e478');
    });

    test('with it on, unless a server gave it that colour', async () => {
      const { textmateStyle } = await imported({ semanticHighlighting: true, tokenColors }, {});
      for (const scopes of WITHOUT_SERVER) expect(textmateStyle(scopes).color, scopes).toBe('#dddddd');
      expect(textmateStyle('source.python').color).toBe('#c5e478');
    });
  });

  test('the code in a doc comment keeps the style that the comment gave it', async () => {
    const tokenColors = [rule('comment', '#888888', 'italic'), rule('entity.name.function', '#00ff00')];
    const { textmateStyle, semanticStyle } = await imported(
      { semanticHighlighting: true, tokenColors },
      { languages: ['typescript', 'rust'] },
    );
    const example = 'source.ts comment.block.documentation.ts meta.example.jsdoc source.embedded.ts';
    expect(textmateStyle(example)).toMatchObject({ color: '#888888', font: 1 });
    expect(semanticStyle('function.injected', 'rust')).toMatchObject({ color: '#00ff00', font: 1 });
    expect(semanticStyle('function', 'rust').font).toBe(0);
  });

  test('a fallback distinction that only makes code change colour is dropped, and reported', async () => {
    const theme = {
      semanticHighlighting: true,
      tokenColors: [rule('entity.name.function', '#00ff00'), rule('support.function', '#00ffff')],
    };
    const accident = await imported(theme, { languages: ['c'] });
    expect(accident.semanticStyle('function.defaultLibrary', 'c').color).toBe('#00ff00');
    expect(accident.lost).toContainEqual(
      expect.objectContaining({ role: 'function', was: { color: '#00ffff', fontStyle: '' }, languages: ['c'] }),
    );
  });

  test('a semantic rule with a modifier is kept', async () => {
    const semanticTokenColors = { function: '#00ff00', 'function.defaultLibrary': '#00ffff' };
    const { semanticStyle } = await imported({ semanticHighlighting: true, semanticTokenColors }, { languages: ['c'] });
    expect(semanticStyle('function.defaultLibrary', 'c').color).toBe('#00ffff');
    expect(semanticStyle('function', 'c').color).toBe('#00ff00');
  });

  test('scopes cover what roles cannot express', async () => {
    const tokenColors = [rule('string', '#00ff00'), rule('punctuation.definition.string', '#888888')];
    const { data, textmateStyle } = await imported({ tokenColors });
    expect(data.tokens.string).toBe('$green');
    expect(data.scopes).toMatchObject({ 'punctuation.definition.string': '$punctuationString' });
    expect(textmateStyle('source.ts string.quoted.ts punctuation.definition.string.begin.ts').color).toBe('#888888');
  });

  test('scopes are listed by language, and a key holds one idea', async () => {
    const { data, palette } = opened(await importTheme(peer('rose-pine')));
    const keys = Object.keys(data.scopes).map((key) => key.split(', '));
    for (const selectors of keys) {
      expect(new Set(selectors.map(languageOfSelector)).size, `${selectors}`).toBe(1);
      expect(new Set(selectors.map((each) => each.split(' ').at(-1).split('.')[0])).size, `${selectors}`).toBe(1);
    }
    const languages = keys.map(([selector]) => languageOfSelector(selector)?.toLowerCase() ?? '');
    expect(languages).toEqual(languages.toSorted());
    expect(palette).toMatch(/\/\/ CSS\n +"[^"]*\.css/);
  });

  test.each([
    ['source.go storage.type', 'Go'],
    ['punctuation.separator.hash.cs', 'C#'],
    ['variable.scss', 'SCSS'],
    ['string.regexp', undefined],
    ['meta.diff', undefined],
    ['source', undefined],
  ])('%s is listed under %s', (selector, language) => expect(languageOfSelector(selector)).toBe(language));

  test('selectors that no sample uses are reported', async () => {
    const { lost } = await imported({ tokenColors: [rule('keyword.other.cobol', '#ff8800')] });
    expect(lost).toContainEqual({ kind: 'selectors', selectors: ['keyword.other.cobol'] });
  });
});

describe('the workbench', () => {
  test('colours are kept exactly, and named once they are used often', async () => {
    const own = {
      'badge.background': '#3366ff',
      'button.background': '#3366ff',
      'list.dropBackground': '#3366ff21',
      'scrollbar.shadow': '#00000000',
      'tab.border': '#123456',
    };
    const { data, built } = await imported({ colors: { ...COLORS, ...own } });
    expect(built.colors).toMatchObject(own);
    expect(data.ui.accent).toBe('$blue');
    expect(data.workbench).toMatchObject({
      'list.dropBackground': { from: '$blue', alpha: 0.13 },
      'scrollbar.shadow': '#00000000',
      'tab.border': '#123456',
    });
  });

  test.each([
    [
      'a button before borders',
      { 'button.background': '#7e57c2', focusBorder: '#3366ff', 'tab.activeBorderTop': '#3366ff' },
    ],
    ['a translucent button', { 'button.background': '#7e57c2cc', focusBorder: '#3366ff' }],
    [
      'a badge, if the button is grey',
      { 'button.background': '#555555', 'activityBarBadge.background': '#7e57c2', focusBorder: '#3366ff' },
    ],
    ['a border, if nothing else has a colour', { 'button.background': '#ff000000', focusBorder: '#7e57c2' }],
  ])('the accent is the colour of %s', async (_, own) => {
    const { data } = await imported({ colors: { ...COLORS, ...own } });
    expect(data.colors[data.ui.accent.slice(1)] ?? data.ui.accent).toBe('#7e57c2');
  });

  test('a shade of the background is never the accent', async () => {
    const colors = { ...COLORS, focusBorder: '#122d42' };
    const { data } = await imported({ colors, tokenColors: [rule('keyword', '#7e57c2')] });
    expect(data.colors[data.ui.accent.slice(1)]).toBe('#7e57c2');
  });

  test('a key that follows another is not listed', async () => {
    const own = { 'editorWidget.background': '#303a30', 'editorSuggestWidget.background': '#303a30' };
    const { data, built } = await imported({ colors: { ...COLORS, ...own } });
    expect(built.colors).toMatchObject(own);
    expect(Object.keys(data.workbench)).toEqual(['editorWidget.background']);
  });

  test('what VS Code ignores is dropped and reported, and other extensions keep their keys', async () => {
    const { data, built, lost } = await imported({
      colors: {
        ...COLORS,
        'editor.backgrund': '#000000',
        'editor.selectionForeground': '#ffffff',
        'badge.background': 'blue',
        'editorIndentGuide.background': '#222222',
        'gitlens.trailingLineForegroundColor': '#777777',
      },
    });
    expect(lost.filter(({ kind }) => kind === 'keys')).toEqual(
      expect.arrayContaining([
        { kind: 'keys', reason: 'unknown', keys: ['editor.backgrund'] },
        { kind: 'keys', reason: 'inert', keys: ['editor.selectionForeground'] },
        { kind: 'keys', reason: 'malformed', keys: ['badge.background'] },
      ]),
    );
    expect(built.colors['badge.background']).not.toBe('#ff0000');
    expect(built.colors['editorIndentGuide.background1']).toBe('#222222');
    expect(built.colors['gitlens.trailingLineForegroundColor']).toBe('#777777');
    expect(data.check).toEqual({ allowKeys: ['gitlens.*'] });
  });

  test('text that was chosen for a default background stays readable', async () => {
    const colors = {
      'editor.background': '#ffffff',
      'editor.foreground': '#222222',
      'statusBar.foreground': '#fffffe',
    };
    const { workbench } = (await imported({ type: 'light', colors })).painter;
    expect(toHex(workbench.get('statusBar.foreground'))).toBe('#fffffe');
    expect(contrast(workbench.get('statusBar.foreground'), workbench.get('statusBar.background'))).toBeGreaterThan(4);
  });

  test('a translucent editor background still builds', async () => {
    const { built } = await imported({ colors: { 'editor.background': '#10141880' } });
    expect(built.colors['editor.background']).toBe('#10141880');
  });
});

test('a .tmTheme imports', async () => {
  const entry = (head, settings) => `<dict>${head}<key>settings</key><dict>${settings}</dict></dict>`;
  const pair = (key, value) => `<key>${key}</key><string>${value}</string>`;
  const settings = [
    entry('', pair('background', '#272822') + pair('foreground', '#F8F8F2') + pair('caret', '#F8F8F0')),
    entry(pair('scope', 'comment'), pair('foreground', '#75715E') + pair('fontStyle', 'italic')),
  ];
  workspace({
    'Old.tmTheme': `<?xml version="1.0"?><plist><dict>${pair('name', 'Old')}<key>settings</key><array>${settings.join('')}</array></dict></plist>`,
  });
  const { name, built, textmateStyle } = opened(await importTheme('Old.tmTheme', { languages: ['python'] }));
  expect(name).toBe('Old');
  expect(built.colors).toMatchObject({ 'editor.background': '#272822', 'editorCursor.foreground': '#f8f8f0' });
  expect(textmateStyle('source.python comment.line.python')).toMatchObject({ color: '#75715e', font: 1 });
});

import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { prepareContext } from '../../src/check/prepare.js';
import { distinct } from '../../src/check/rules/distinct/index.js';
import { lint } from '../../src/check/rules/lint/index.js';
import { COMMENT, keysOf } from '../../src/core/vscode/workbench/comparison.js';
import { COMPARISONS } from '../../src/core/vscode/workbench/distinct-color.js';
import { workbenchKeys } from '../../src/core/vscode/workbench/keys.js';
import { OPACITY_RULES } from '../../src/core/vscode/workbench/opacity.js';
import { loadTheme } from '../../src/io/themes/load-theme.js';
import { corpusOf } from '../../src/samples/load.js';
import { AWKWARD, PAPER, PLAIN, SLATE, seededPalettes } from '../build/workbench-support.js';
import { paletteTargets, themeOf } from '../support/audit.js';

const RULES = ['distinct/marks', 'distinct/states', 'lint/opaque-key', 'lint/translucent-key'];

function findingsOf(theme, rules = RULES) {
  const context = prepareContext(theme, corpusOf([]));
  const findings = [...distinct.run(context), ...lint.run(context)];
  return findings.filter(({ rule, severity }) => rules.includes(rule) && severity === 'warning');
}

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const withColors = (json, colors) => themeOf({ ...json, colors: { ...json.colors, ...colors } });
const subjectsOf = (findings) => findings.map(({ subject }) => subject);

const TANAGER = readJson('themes/tanager-color-theme.json');
const [EDITOR, COMMENTS, CLEAR] = ['#0f2127', '#84a7b0', '#00000000'];
const overTanager = (colors) => findingsOf(withColors(TANAGER, colors));
const sameAs = (key) => TANAGER.colors[key];

const FLAT_TABS = {
  'tab.activeBackground': sameAs('tab.inactiveBackground'),
  'tab.activeForeground': sameAs('tab.inactiveForeground'),
  'tab.activeBorderTop': CLEAR,
};

test('the tables name only keys that VS Code knows, and each row has its own name', () => {
  const keys = [...COMPARISONS.flatMap(keysOf), ...OPACITY_RULES.map(({ key }) => key)];
  expect(keys.filter((key) => key !== COMMENT && !workbenchKeys().has(key))).toEqual([]);
  expect(COMPARISONS.filter((row) => !keysOf(row).includes(row.key))).toEqual([]);
  expect(new Set(COMPARISONS.map(({ name }) => name)).size).toBe(COMPARISONS.length);
});

describe('one fault gives one warning, and its suggestion fixes it', () => {
  test.each([
    ['distinct/marks', { 'scrollbarSlider.background': '#ffffff03' }],
    ['distinct/marks', { 'editorError.foreground': EDITOR }],
    ['distinct/marks', { 'editorError.foreground': CLEAR }],
    ['distinct/marks', { 'editorCursor.foreground': '#1c2e34' }],
    ['distinct/marks', { 'editorGutter.addedBackground': '#102a27' }],
    ['distinct/marks', { 'checkbox.border': EDITOR, 'checkbox.background': EDITOR }],
    ['distinct/marks', { 'input.border': EDITOR, 'input.background': EDITOR }],
    ['distinct/marks', { 'notebook.cellBorderColor': EDITOR, 'notebook.cellEditorBackground': EDITOR }],
    ['distinct/states', FLAT_TABS],
    ['distinct/states', { 'editorGhostText.foreground': COMMENTS }],
    [
      'distinct/states',
      { 'editorInlayHint.foreground': sameAs('editor.foreground'), 'editorInlayHint.background': CLEAR },
    ],
    ['distinct/states', { 'editorWarning.foreground': sameAs('editorError.foreground') }],
    ['lint/translucent-key', { 'editorStickyScroll.background': CLEAR }],
    ['lint/translucent-key', { 'editorHoverWidget.background': '#17292f80' }],
    ['lint/opaque-key', { 'scrollbarSlider.background': '#405055' }],
    ['lint/opaque-key', { 'editorGroup.dropBackground': '#405055' }],
  ])('%s: %j', (rule, colors) => {
    const findings = overTanager(colors);
    expect(findings).toMatchObject([{ rule, keys: expect.arrayContaining(Object.keys(colors)) }]);
    const [{ keys, suggestion, fix }] = findings;
    expect(fix).toBe(`Set ${keys[0]} to ${suggestion}.`);
    expect(overTanager({ ...colors, [keys[0]]: suggestion })).toEqual([]);
  });
});

test('faults that share a colour have one cause and one suggestion', () => {
  const added = sameAs('gitDecoration.addedResourceForeground');
  const [first, second, ...rest] = overTanager({ 'gitDecoration.modifiedResourceForeground': added });
  expect(first.message).toMatch(/^Modified files and added files look alike/);
  expect(second).toMatchObject({ cause: first.cause, suggestion: first.suggestion });
  expect(rest).toEqual([]);
});

test('a fault of one layout says which', () => {
  expect(overTanager(FLAT_TABS)).toMatchObject([
    { layout: 'classic', message: expect.stringContaining('classic layout') },
  ]);
  const modern = {
    'editorGroupHeader.tabsBackground': EDITOR,
    'modernEditorTab.activeForeground': sameAs('tab.inactiveForeground'),
  };
  expect(overTanager(modern)).toMatchObject([{ layout: 'modern', message: expect.stringContaining('modern layout') }]);
});

test('a slider that is nearly black does not show on black', () => {
  const onBlack = (slider) =>
    findingsOf(withColors({}, { 'editor.background': '#000000', 'scrollbarSlider.background': slider }));
  expect(subjectsOf(onBlack('#ffffff03'))).toContain('scrollbarSlider');
  expect(subjectsOf(onBlack('#ffffff20'))).not.toContain('scrollbarSlider');
});

test('a key that follows a translucent one is reported at that one', () => {
  const theme = withColors({}, { 'peekViewEditor.background': '#ffffff10' });
  const [finding] = findingsOf(theme);
  expect(finding).toMatchObject({ subject: 'peekViewEditorStickyScroll.background', suggestion: '#2c2c2c' });
  expect(finding.location).toBe(theme.colors.get('peekViewEditor.background').location);
});

describe('no warning', () => {
  test.each([
    ['a control with only a border', { 'input.background': EDITOR }],
    ['a control with only a fill', { 'checkbox.background': '#33464c', 'checkbox.border': CLEAR }],
    ['an error that is underlined instead', { 'editorError.foreground': CLEAR, 'editorError.border': '#ff8882' }],
    [
      'gutter marks that are turned off',
      { 'editorGutter.addedBackground': CLEAR, 'editorGutter.modifiedBackground': CLEAR },
    ],
    ['an active tab with only a border', { ...FLAT_TABS, 'tab.activeBorderTop': '#84befa' }],
    [
      'an inlay hint on its own fill',
      { 'editorInlayHint.foreground': COMMENTS, 'editorInlayHint.background': '#ffffff18' },
    ],
    ['a hover that is nearly opaque', { 'editorHoverWidget.background': '#17292ff8' }],
  ])('%s', (_, colors) => {
    expect(overTanager(colors)).toEqual([]);
  });

  const BUILT_IN = 'node_modules/@codingame/monaco-vscode-theme-defaults-default-extension/resources';
  test.each([
    ['dark_modern', 'dark'],
    ['dark_plus', 'dark'],
    ['light_modern', 'light'],
    ['light_plus', 'light'],
    ['hc_black', 'hcDark'],
    ['hc_light', 'hcLight'],
  ])("VS Code's own %s", async (name, type) => {
    expect(findingsOf(await loadTheme(`${BUILT_IN}/${name}.json`, { type }))).toEqual([]);
  });
});

test('in public themes, every suggestion fixes its fault', () => {
  const folder = 'node_modules/tm-themes/themes';
  const rules = [...RULES, 'distinct/faint'];
  let tried = 0;
  for (const file of readdirSync(folder)) {
    const json = readJson(`${folder}/${file}`);
    for (const { keys, suggestion, subject } of findingsOf(themeOf(json), rules)) {
      expect(suggestion, `${file}: ${subject}`).toBeDefined();
      expect(subjectsOf(findingsOf(withColors(json, { [keys[0]]: suggestion }), rules)), file).not.toContain(subject);
      tried++;
    }
  }
  expect(tried).toBeGreaterThan(100);
});

describe('the builder', () => {
  const build = (palette) => paletteTargets(palette)[0].theme;
  const greys = ['#606060', '#787878', '#838891', '#909090', '#a0a0a0', '#b0b0b0', '#c8c8c8'];

  test.each([
    ...Object.entries({ ...PLAIN, ...AWKWARD, SLATE, PAPER }),
    ...greys.map((comment) => [
      `comments in ${comment}`,
      { ui: { background: '#1b1f27', foreground: '#d8dee9' }, tokens: { comment } },
    ]),
    ['light comments', { ...PLAIN.light, tokens: { comment: '#6a6a6a' } }],
    [
      'a dark side bar',
      { ...PLAIN.light, workbench: { 'sideBar.background': '#2b1d3a', 'activityBar.background': '#2b1d3a' } },
    ],
    ['a translucent side bar', { ...SLATE, workbench: { 'sideBar.background': '#00000040' } }],
    ...['dark', 'light'].flatMap((type) =>
      seededPalettes(type, 10, 'comfortable').map((palette) => [palette.ui.background, palette]),
    ),
  ])('passes its own tables: %s', (_, palette) => {
    expect(subjectsOf(findingsOf(build(palette)))).toEqual([]);
  });

  test.each([
    [{ workbench: { 'scrollbarSlider.background': '#405055' } }, 'scrollbarSlider.background'],
    [{ workbench: { 'editorGhostText.foreground': SLATE.tokens.comment } }, 'editorGhostText.foreground and comment'],
    [{ ui: { ...SLATE.ui, cursor: '#1a2028' } }, 'editorCursor.foreground'],
    [
      { ui: { ...SLATE.ui, error: '#ff9090', warning: '#ff9090' } },
      'editorWarning.foreground and editorError.foreground',
    ],
  ])('keeps a faulty colour that the author wrote: %j', (written, subject) => {
    expect(subjectsOf(findingsOf(build({ ...SLATE, ...written })))).toContain(subject);
  });
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { prepareContext } from '../../src/check/prepare.js';
import { measureCoverage } from '../../src/check/rules/coverage/measure.js';
import { toOklch } from '../../src/core/color/color.js';
import { check, fix } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { corpusOf, openSamples } from '../../src/samples/load.js';
import { readJson, rule } from '../fix/support.js';
import { paletteTargets, themeOf } from '../support/audit.js';
import { cli } from '../support/cli.js';
import { collect } from '../support/samples.js';
import { workspace } from '../support/workspace.js';

const TANAGER = readFileSync(packagePath('themes', 'tanager-color-theme.json'), 'utf8');
const [EDITOR, SIDE_BAR, LOST, GLARE] = ['#0f2127', '#091b21', '#10232a', '#7fe8f0c0'];

function overTanager(theme, settings = {}) {
  workspace({
    'tanager.json': TANAGER,
    't.json': { include: './tanager.json', type: 'dark', name: 'T', semanticHighlighting: true, ...theme },
    'themewright.config.jsonc': { check: settings },
  });
}

async function findings(options, file = 't.json') {
  const { themes } = await check([file], options);
  return themes[0].findings.filter(({ severity }) => severity !== 'info');
}

const withKeys = (color, ...keys) => ({ colors: Object.fromEntries(keys.map((key) => [key, color])) });
const INDICATOR = ['Foreground', 'Background', 'Border'].map((part) => `inlineEdit.gutterIndicator.secondary${part}`);
const LANES = [1, 2, 3, 4, 5].map((lane) => `scmGraph.foreground${lane}`);
const BORDERS = ['Focused', 'Unfocused'].map((state) => `mergeEditor.conflict.unhandled${state}.border`);

const CASES = [
  ['a scope', 'contrast/unsampled', { tokenColors: [rule('invalid.deprecated', LOST), rule('keyword.tide', LOST)] }],
  ['a server token', 'contrast/unsampled', { semanticTokenColors: { 'event.static:elm': LOST } }],
  [
    "a token that only Go's recording has",
    'contrast/unsampled',
    { semanticTokenColors: { 'variable.pointer:go': LOST } },
  ],
  ['new text in an inline edit', 'contrast/code', withKeys(GLARE, 'inlineEdit.modifiedChangedTextBackground')],
  ['old text in an inline edit', 'contrast/code', withKeys(GLARE, 'inlineEdit.originalChangedTextBackground')],
  ["inline chat's diff", 'contrast/code', withKeys(GLARE, 'inlineChatDiff.inserted')],
  ["an inline edit's icon", 'distinct/marks', withKeys(EDITOR, ...INDICATOR)],
  ["the graph's lanes", 'distinct/marks', withKeys(SIDE_BAR, ...LANES)],
  ["a branch's label", 'contrast/workbench', withKeys('#d0d0d0', 'scmGraph.historyItemHoverLabelForeground')],
  ["the merge editor's borders", 'distinct/marks', withKeys(EDITOR, ...BORDERS)],
];

describe.each(CASES)('%s', (_, id, theme) => {
  test.each(['standard', 'essential'])(
    'is one warning in the %s preset, and fix does what it advises',
    async (preset) => {
      overTanager(theme, { preset });
      const found = await findings();
      expect(found).toMatchObject([{ rule: id, severity: 'warning', location: { file: 't.json' } }]);
      expect(found[0]).not.toHaveProperty('isProvisional');
      const { changes } = await fix(['t.json']);
      expect(changes.length).toBeGreaterThan(0);
      for (const change of changes)
        expect(found[0].replacements?.[change.subject] ?? found[0].suggestion).toBe(change.new);
      expect(await findings()).toEqual([]);
      expect(readFileSync('tanager.json', 'utf8')).toBe(TANAGER);
    },
  );

  test('goes into a baseline', async () => {
    overTanager(theme, { baseline: 'known.json' });
    await check(['t.json'], { updateBaseline: true });
    expect(await findings()).toEqual([]);
  });

  test('can be waived, and fix then leaves it', async () => {
    overTanager(theme, { waivers: [{ rule: id, reason: 'On purpose' }] });
    expect(await findings()).toEqual([]);
    expect((await fix(['t.json'])).changes).toEqual([]);
  });

  test("takes the author's severity", async () => {
    overTanager(theme, { rules: { [id]: 'error' } });
    expect(await findings()).toMatchObject([{ severity: 'error' }]);
    expect((await fix(['t.json'])).passed).toBe(true);
    overTanager(theme, { rules: { [id]: 'warning' } });
    expect((await fix(['t.json'])).changes).toEqual([]);
  });
});

describe('contrast/unsampled', () => {
  const unsampled = (options) => findings({ only: ['contrast/unsampled'], ...options });
  const onBackground = (background) => ({ scope: 'invalid.tide', settings: { foreground: LOST, background } });

  test.each([
    ['a rule that hides its text', { tokenColors: [rule('keyword.a', '#ffffff00'), rule('keyword.b', EDITOR)] }],
    ['a selector that never matches', { tokenColors: [rule(['keyword.a - string', 'sublimelinter.mark'], LOST)] }],
    ['a rule that a later rule replaces', { tokenColors: [rule('keyword.a', LOST), rule('keyword.a', '#ffffff')] }],
    ['text on a background of its own', { tokenColors: [onBackground('#ff8882')] }],
    [
      "VS Code's own colour for a log",
      { tokenColors: [rule('token.debug-token', '#b267e6')], ...withKeys('#404040', 'editor.background') },
    ],
    ['a colour that a sample shows', { tokenColors: [rule('comment, keyword.a', LOST)] }],
  ])('leaves out %s', async (_, theme) => {
    overTanager(theme);
    expect((await unsampled()).filter(({ location }) => location.file === 't.json')).toEqual([]);
  });

  test('a background of its own is no excuse if the text is lost on that too', async () => {
    overTanager({ tokenColors: [onBackground('#202020')] });
    expect(await unsampled()).toMatchObject([{ color: LOST }]);
  });

  test("a role's threshold and waiver apply", async () => {
    const theme = { tokenColors: [rule('comment.tide', '#6a7a80'), rule('keyword.tide', '#8a9aa0')] };
    overTanager(theme);
    expect(await unsampled()).toMatchObject([{ roles: ['comment'], required: 4.5 }]);
    overTanager(theme, { roles: { comment: 3, keyword: 7 } });
    expect((await unsampled()).map(({ color }) => color)).toEqual(['#8a9aa0']);
    overTanager(theme, { waivers: [{ role: 'comment', reason: 'Dim on purpose' }] });
    expect(await unsampled()).toEqual([]);
  });

  test('chosen languages leave out the rules for others', async () => {
    overTanager({ tokenColors: [rule('keyword.tide', LOST)], semanticTokenColors: { 'label:go': '#11242b' } });
    expect(await unsampled({ languages: ['go'] })).toMatchObject([{ color: '#11242b', language: 'go' }]);
  });

  test('in a palette, it is found and fixed at the named colour', async () => {
    const ui = { background: EDITOR, foreground: '#e0e0e0' };
    const palette = { name: 'P', ui, colors: { silt: '#405055' }, scopes: { 'keyword.tide': '$silt' } };
    workspace({ 'p.palette.jsonc': palette });
    const only = ['contrast/unsampled'];
    const [{ suggestion }] = await findings({ only }, 'p.palette.jsonc');
    await fix(['p.palette.jsonc'], { only });
    expect(readJson('p.palette.jsonc')).toEqual({ ...palette, colors: { silt: suggestion } });
  });
});

test('a dim colour or a strong diff gets no further faults from the newer surfaces', async () => {
  const strong = withKeys(GLARE, 'diffEditor.insertedLineBackground');
  overTanager({ ...strong, tokenColors: [rule('comment', '#405055')] });
  const surfaces = (await findings()).flatMap((finding) => finding.surfaces ?? []);
  expect(surfaces).toContain('insertedLine');
  expect(surfaces.filter((name) => name.startsWith('inline'))).toEqual([]);
});

test('lost lanes get five colours, a strong highlight changes alone, and the report lists both', async () => {
  const key = 'inlineEdit.modifiedChangedTextBackground';
  overTanager({ colors: { ...withKeys(SIDE_BAR, ...LANES).colors, [key]: GLARE } });
  const { stdout } = await cli(['fix', 't.json']);
  const { colors } = readJson('t.json');
  expect(Object.keys(colors)).toEqual([...LANES, key]);
  expect(new Set(LANES.map((lane) => colors[lane])).size).toBe(5);
  for (const each of Object.keys(colors)) expect(stdout).toContain(each);
});

test("VS Code's own lanes are not the theme's fault", async () => {
  workspace({ 't.json': { type: 'dark', colors: { 'sideBar.background': '#994f00' } } });
  expect((await findings()).filter(({ subject }) => subject.includes('scmGraph'))).toEqual([]);
});

test('no lane of a built theme is red or green', () => {
  const tokens = { keyword: '#ff8a84', string: '#96d775' };
  for (const colors of [paletteTargets({ tokens })[0].theme.colors, themeOf(JSON.parse(TANAGER)).colors]) {
    const lanes = LANES.map((key) => toOklch(colors.get(key).color));
    const isStatus = ({ c, h }) => c > 0.05 && ((h > 4 && h < 40) || (h > 120 && h < 170));
    expect(lanes.filter(isStatus)).toEqual([]);
    expect(new Set(lanes.map(({ h }) => h)).size).toBe(5);
  }
});

describe('the recordings of Go, Lua and Dart', () => {
  const languages = ['go', 'lua', 'dart'];

  test('move no figure of coverage', async () => {
    const set = await openSamples({ languages });
    const texts = (await collect(set)).map(({ lines, language }) => [
      lines.map(({ text }) => text).join('\n'),
      language,
    ]);
    const unrecorded = corpusOf(await Promise.all(texts.map(([text, language]) => set.tokenize(text, language))));
    const theme = themeOf({ type: 'dark', tokenColors: [rule('keyword', '#ffaaaa'), rule('string', '#aaffaa')] });
    const countsIn = (corpus) =>
      measureCoverage(prepareContext(theme, corpus)).map(({ id, tokens, covered }) => [id, tokens, covered]);
    expect(countsIn(await set.corpus())).toEqual(countsIn(unrecorded));
  });

  test("a rune in the colour of strings is covered, and has a string's threshold", async () => {
    overTanager({ tokenColors: [rule('string, constant.other.rune.go', '#6a7a80')] });
    const [{ roles }] = await findings({ languages: ['go'], only: ['contrast/code'] });
    expect(roles.toSorted()).toEqual(['character', 'string']);
    const { themes } = await check(['t.json'], { languages: ['go'] });
    expect(themes[0].coverage).toBe(100);
  });
});

import { describe, expect, test } from 'vitest';
import { audit } from '../../src/check/audit.js';
import { check } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { isFixable, repairsOfFinding } from '../../src/repair/fixers.js';
import { cli } from '../support/cli.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';
import { DARK, fixed, LIGHT, read, readJson, rule } from './support.js';

const publicTheme = (name) => packagePath('node_modules/tm-themes/themes', `${name}.json`);
const OPTIONS = { only: ['stability'], languages: ['python', 'rust', 'cpp', 'go', 'markdown'] };
const CALL = 'source.python meta.function-call.generic.python';

/** Python's grammar does not scope a call as a function, so calls are plain until the server answers. */
const shifting = (color = '#80c0ff', colors = DARK) => ({
  semanticHighlighting: true,
  colors,
  tokenColors: [rule('entity.name.function, entity.name.type', color)],
});

/** Each theme's styles for every token of the samples. */
async function looks(target, layer) {
  const { themes } = await audit([target], OPTIONS);
  return themes.map(({ context }) => context.painted.map((each) => `${each[layer].color} ${each[layer].font}`));
}

async function shiftsIn(target) {
  const { themes } = await check([target], { ...OPTIONS, only: ['stability/shift'] });
  return themes.map(({ findings }) => findings.map(({ message }) => message).join('\n'));
}

/** Fixes a target, and holds it to what every fix of shifts promises. */
async function steadied(target) {
  const before = await looks(target, 'after');
  const result = await fixed(target, OPTIONS);
  expect(result.changes).not.toEqual([]);
  expect(await looks(target, 'after')).toEqual(before);
  expect((await fixed(target, OPTIONS)).files).toEqual([]);
  return result;
}

describe('a theme file', () => {
  test('gets one rule for one style, after its comments, and the report gives the reason', async () => {
    workspace({ 't.json': JSON.stringify(shifting(), null, 2).replace('\n  ]', ' // calls too\n  ]') });
    expect((await shiftsIn('t.json'))[0]).toMatch(/to #80c0ff/);
    const { stdout } = await cli(['fix', 't.json', '--only', 'stability/shift', '--language', 'python', '--dry-run']);
    expect(stdout).toContain(`+ ${CALL}\n`);
    expect(stdout).toMatch(/turned from #e0e0e0 to #80c0ff when the server answered; this steadies \d+ tokens/);

    const { changes } = await steadied('t.json');
    const change = changes.find(({ tokenRule }) => tokenRule.scope.includes(CALL));
    expect(change).toMatchObject({ kind: 'tokenRule', rule: 'stability/shift', new: '#80c0ff' });
    expect(readJson('t.json').tokenColors[change.places[0].path[1]]).toMatchObject(change.tokenRule);
    expect(changes.filter((each) => each.new === '#80c0ff')).toHaveLength(1);
    expect(read('t.json')).toContain('// calls too');
    expect((await shiftsIn('t.json'))[0]).not.toMatch(/The (function|method) .* python/);
  });

  test('gets no rule that would change a token to which the server gives no style', async () => {
    // The call of a class has the scope of any call, and this theme leaves classes plain.
    workspace({ 't.json': { ...shifting(), tokenColors: [rule('entity.name.function', '#80c0ff')] } });
    const { changes } = await steadied('t.json');
    expect(changes.flatMap(({ tokenRule }) => tokenRule.scope)).not.toContain(CALL);
    const { stdout } = await cli(['fix', 't.json', '--only', 'stability', '--language', 'python']);
    expect(stdout).toContain('Left: 1 finding of stability/shift');
  });

  test('is left alone by a plain fix, unless shifts are errors, and a waived shift stays', async () => {
    const rulesAdded = async (options) =>
      (await fixed('t.json', { ...options, dryRun: true })).changes.flatMap(({ tokenRule }) => tokenRule?.scope ?? []);
    workspace({
      't.json': shifting(),
      'strict.jsonc': { check: { rules: { 'stability/shift': 'error' } } },
      'waived.jsonc': { check: { waivers: [{ rule: 'stability/shift', reason: 'On purpose' }] } },
    });
    expect(await rulesAdded({})).toEqual([]);
    expect(await rulesAdded({ config: 'strict.jsonc' })).toContain(CALL);
    expect(await rulesAdded({ config: 'waived.jsonc', only: ['stability'] })).toEqual([]);
  });

  test.each(['gruvbox-dark-hard', 'one-dark-pro'])('%s gets steadier, with no rule for one variable', async (name) => {
    workspace({ 't.json': read(publicTheme(name)) });
    const steady = async () => (await check(['t.json'], OPTIONS)).themes[0].steady;
    const before = await steady();
    const { changes } = await steadied('t.json');
    expect(await steady()).toBeGreaterThan(before + 5);
    expect(changes.map(({ subject }) => subject).join()).not.toMatch(/variable\.other\.unknown\./);
  });

  test('takes the rule in the .tmTheme that it names', async () => {
    const entry = `<dict>\n\t\t<key>scope</key><string>entity.name.function, entity.name.type</string>
\t\t<key>settings</key><dict><key>foreground</key><string>#80c0ff</string></dict>\n\t</dict>`;
    workspace({
      't.json': { ...shifting(), tokenColors: './old.tmTheme' },
      'old.tmTheme': `<plist version="1.0"><dict><key>settings</key><array>\n\t${entry}\n</array></dict></plist>\n`,
    });
    expect((await steadied('t.json')).files).toEqual(['old.tmTheme']);
    expect(read('old.tmTheme')).toContain('\t</dict>\n\t<dict>\n\t\t<key>name</key>\n');
    expect((await shiftsIn('t.json'))[0]).not.toMatch(/The (function|method) .* python/);
  });

  test('leaves the file that it includes as it is', async () => {
    workspace({ 'base.json': shifting(), 't.json': { name: 'T', include: './base.json' } });
    expect(await steadied('t.json')).toMatchObject({ files: ['t.json'], alsoChanged: [] });
  });

  test('does not restyle a theme that includes it, and the report names that theme', async () => {
    const light = { ...shifting('#0040a0', LIGHT), name: 'Light', include: './t.json' };
    workspace({ 't.json': shifting(), 'light.json': light });
    const before = await looks('light.json', 'before');
    const { alsoChanged, changes } = await steadied('t.json');
    expect(alsoChanged).toEqual(['Light']);
    expect(changes.find(({ theme }) => theme === 'Light').reason).toMatch(/keeps its own style/);
    expect(await looks('light.json', 'before')).toEqual(before);
  });
});

describe('a palette', () => {
  test('gets an entry in `scopes` that uses a named colour, which its variants follow', async () => {
    workspace({
      'p.palette.jsonc': {
        ...DUSK,
        colors: { ...DUSK.colors, calls: '#80c0f0' },
        tokens: { ...DUSK.tokens, function: '$calls' },
        scopes: { 'meta.function-call.generic': '#ff80c0' },
        variants: { Green: { colors: { calls: '#80f0a0' } }, Gold: { tokens: { function: '#f0d080' } } },
      },
    });
    await steadied('p.palette.jsonc');
    const { scopes, variants } = readJson('p.palette.jsonc');
    expect(scopes[CALL]).toBe('$calls');
    expect(variants.Green.scopes).toBeUndefined();
    expect(variants.Gold.scopes).toEqual({ [CALL]: '#f0d080' });
    expect(await shiftsIn('p.palette.jsonc')).toEqual(['', '', '']);
  });

  test('with exact rules gets more of them, and a variant keeps those that it inherits', async () => {
    workspace({ 't.json': shifting() });
    await cli(['import', 't.json', '--exact', '--output', 'p.palette.jsonc']);
    const variants = { Other: { semanticRules: { function: '#f0d080', method: '#f0d080' } } };
    workspace({ 'p.palette.jsonc': { ...readJson('p.palette.jsonc'), variants } });
    await steadied('p.palette.jsonc');
    const palette = readJson('p.palette.jsonc');
    expect(palette.textMateRules.flatMap(({ scope }) => scope)).toContain(CALL);
    const [inherited, ...own] = palette.variants.Other.textMateRules;
    expect(inherited).toBe('...');
    expect(own.find(({ scope }) => scope.includes(CALL)).settings).toEqual({ foreground: '#f0d080' });
  });
});

test("the studio's fixer steadies one finding, and is offered only where it has a rule", async () => {
  const tokenColors = [rule('entity.name.function', '#80c0ff'), rule('variable.parameter', '#ffb070')];
  workspace({ 't.json': { ...shifting(), tokenColors } });
  const repairsNow = async () => {
    const [{ findings, context }] = (await audit(['t.json'], { ...OPTIONS, only: ['stability/shift'] })).themes;
    const fix = { context, keepColors: false, canHold: () => true, graded: (faults) => [...faults] };
    const colors = findings.map((finding) => [...new Set(repairsOfFinding(finding, fix).map(({ color }) => color))]);
    expect(findings.map((finding) => isFixable(finding, fix))).toEqual(colors.map(({ length }) => length > 0));
    return colors;
  };
  expect(await repairsNow()).toContainEqual(['#80c0ff']);
  await fixed('t.json', OPTIONS);
  expect(new Set((await repairsNow()).map(({ length }) => length))).toEqual(new Set([0]));
});

test('a palette with axes gets a rule once, at its top', async () => {
  const palette = {
    name: 'P',
    colors: { blue: '#80c0ff' },
    ui: { background: '#202020', foreground: '#e0e0e0' },
    tokens: { function: '$blue' },
    scopes: { 'entity.name.function': '#ff9090' },
    axes: { depth: { '': {}, Deep: { ui: { background: '#000000' } } }, style: { '': {}, Upright: { italic: false } } },
  };
  const options = { ...OPTIONS, languages: ['python'] };
  workspace({ 'p.palette.jsonc': palette });
  await fixed('p.palette.jsonc', options);
  const { scopes, variants } = readJson('p.palette.jsonc');
  expect([Object.values(scopes), variants]).toEqual([['#ff9090', '$blue'], undefined]);
  expect((await fixed('p.palette.jsonc', options)).changes).toEqual([]);
});

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../src/io/package-root.js';
import { cli } from '../support/cli.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';

async function report(...args) {
  const { code, stdout, stderr } = await cli([...args, '--format', 'json']);
  const json = stdout ? JSON.parse(stdout) : {};
  return { code, stderr, json, findings: json.themes?.flatMap((theme) => theme.findings) };
}

const onEditor = (findings) =>
  findings
    .filter(({ surface }) => surface === 'editor')
    .map(({ severity, ratio, waived }) => ({ severity, ratio, waived }));
const dimmed = (tokens, check) => ({
  ...DUSK,
  ui: { background: '#202020', foreground: '#e0e0e0' },
  tokens: { ...DUSK.tokens, ...tokens },
  check,
});
const rawTheme = (comment) => ({
  name: 'Raw',
  colors: { 'editor.background': '#202020', 'editor.foreground': '#e0e0e0' },
  tokenColors: [{ scope: 'comment', settings: { foreground: comment } }],
});

describe('check', () => {
  test('passes a sound palette, and points at the palette’s line for a poor one', async () => {
    workspace({ 'a.palette.jsonc': DUSK, 'b.palette.jsonc': dimmed({ number: '#505050' }) });
    expect(await report('check', 'a.palette.jsonc')).toMatchObject({
      code: 0,
      json: { format: 1, passed: true, themes: [{ name: 'Dusk', type: 'dark', coverage: 100 }] },
    });
    const { code, findings } = await report('check', 'b.palette.jsonc');
    expect(code).toBe(1);
    expect(readFileSync('b.palette.jsonc', 'utf8').split('\n')[findings[0].location.line - 1]).toContain(
      '"number": "#505050"',
    );
  });

  test('one unreadable target does not stop the rest', async () => {
    workspace({ 'a.palette.jsonc': DUSK, 'broken.json': '{ "colors": ' });
    const { code, json, stderr } = await report('check', 'broken.json', 'missing.json', 'a.palette.jsonc');
    expect([code, json.passed, json.themes.length, json.problems.length]).toEqual([2, false, 1, 2]);
    expect(stderr).toMatch(/^broken.json:1:\d+ .*\nmissing.json /);
  });

  test('with no argument takes the extension here, and a listed theme takes its type from the manifest', async () => {
    const contributes = { themes: [{ label: 'Listed', uiTheme: 'hc-black', path: './t.json' }] };
    workspace({ 'package.json': { name: 'x', engines: { vscode: '*' }, contributes }, 't.json': rawTheme('#aaaaaa') });
    for (const target of [[], ['t.json']])
      expect((await report('check', ...target)).json.themes).toMatchObject([{ name: 'Listed', type: 'hcDark' }]);
  });

  test('--only, --language, --samples and --min narrow or tighten the run', async () => {
    workspace({ 't.json': rawTheme('#444444'), 'src/a.py': '# note\nx = 1\n' });
    const families = async (...args) => [
      ...new Set((await report(...args)).findings.map(({ rule }) => rule.split('/')[0])),
    ];
    expect(await families('check', 't.json', '--only', 'contrast,lint')).toEqual(['contrast']);
    expect(await families('coverage', 't.json')).toEqual(['coverage']);
    expect(
      (await report('coverage', 't.json', '--language', 'tsx,go')).json.themes[0].languages.map(({ id }) => id),
    ).toEqual(['go', 'typescriptreact']);
    expect(await report('coverage', 't.json', '--samples', 'src/**', '--min', '50')).toMatchObject({
      code: 0,
      json: { themes: [{ languages: [{ id: 'python', coverage: 50 }] }] },
    });
    expect((await report('coverage', 't.json', '--samples', 'src/**', '--min', '51')).code).toBe(1);
    expect((await report('coverage', 't.json', '--min', 'most')).code).toBe(2);
    expect(await report('check', 't.json', '--only', 'contrats')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Did you mean "contrast"?'),
    });
  });

  test('a minimum cannot be met where every sample is skipped', async () => {
    workspace({ 'a.palette.jsonc': DUSK, 'a.c': new Uint8Array([0, 1, 2, 0, 0, 3]) });
    expect(await report('coverage', '--samples', 'a.c', '--min', '90')).toMatchObject({
      code: 1,
      json: { themes: [{ coverage: 0 }] },
    });
    expect((await cli(['coverage', '--samples', 'a.c'])).stdout).toMatch(/no sample could be read.*a\.c is skipped/s);
  });

  test('a bare name in an interpolation counts as code in a string', async () => {
    workspace({
      't.json': { tokenColors: [{ scope: 'string', settings: { foreground: '#a0d0a0' } }] },
      'a.rb': 'puts "at #{hour}"\n',
    });
    const { findings } = await report('check', 't.json', '--samples', 'a.rb', '--only', 'distinct');
    expect(findings).toMatchObject([{ subject: 'code in a #a0d0a0 string', example: { column: 12 } }]);
  });

  test('a key of a grammar that appears twice, or in the wrong case, is named', async () => {
    const grammar =
      '{ "scopeName": "source.tide", "fileTypes": ["tide"], "patterns": [\n{ "match": "a",\n"match": "b", "Name": "keyword" }] }';
    workspace({ 'a.palette.jsonc': DUSK, 'g.json': grammar, 'a.tide': 'b\n' });
    const { findings } = await report('check', '--grammar', 'g.json', '--samples', 'a.tide', '--only', 'grammar');
    const ignored = findings.filter(({ rule }) => rule === 'grammar/ignored-key');
    expect(ignored.map(({ fix, location }) => `${location.line} ${fix}`)).toEqual([
      '3 Write "name".',
      '3 Keep one of the two.',
    ]);
  });

  test('every theme of tm-themes, and VS Code’s own, is checked in one run', async () => {
    const jsonIn = (...folder) =>
      readdirSync(packagePath('node_modules', ...folder))
        .filter((name) => /^(?!package).*\.json$/.test(name))
        .map((name) => packagePath('node_modules', ...folder, name));
    const defaults = jsonIn('@codingame', 'monaco-vscode-theme-defaults-default-extension', 'resources').filter(
      (file) => !/icon/.test(file),
    );
    const files = [...jsonIn('tm-themes', 'themes'), ...defaults];
    const { code, json, stderr } = await report('check', ...files);
    expect(files.length).toBeGreaterThan(70);
    expect([code, json.problems, json.themes.length]).toEqual([1, [], files.length]);
    expect(stderr).not.toContain('failed');
    for (const { findings } of json.themes)
      expect(new Set(findings.map(({ rule, subject }) => `${rule} ${subject}`)).size).toBe(findings.length);
  });
});

describe('adoption', () => {
  const waivers = [{ rule: 'contrast', role: 'comment', reason: 'dim on purpose' }];

  test('a waived role passes and is listed, and other roles are still judged', async () => {
    workspace({
      'a.palette.jsonc': dimmed({ comment: '#666666' }, { waivers }),
      'b.palette.jsonc': dimmed({ comment: '#666666', string: '#666666' }, { waivers }),
    });
    const { code, findings } = await report('check', 'a.palette.jsonc');
    expect([code, onEditor(findings)]).toEqual([0, [{ severity: 'info', ratio: 2.84, waived: 'dim on purpose' }]]);
    expect((await cli(['check', 'a.palette.jsonc'])).stdout).toMatch(
      /waived contrast\/code.*2\.84.*Reason: dim on purpose/s,
    );
    expect((await report('check', 'b.palette.jsonc')).code).toBe(1);
  });

  test('a raw theme holds its settings in a config file', async () => {
    workspace({
      'themes/t.json': rawTheme('#666666'),
      'themewright.config.jsonc': { format: 1, check: { waivers } },
      'other.jsonc': { check: { roles: { comment: 2.5 } } },
    });
    expect(onEditor((await report('check', 'themes/t.json')).findings)).toEqual([
      { severity: 'info', ratio: 2.84, waived: 'dim on purpose' },
    ]);
    expect(onEditor((await report('check', 'themes/t.json', '--config', 'other.jsonc')).findings)).toEqual([]);
  });

  test('a waiver for a rule that does not exist is refused', async () => {
    workspace({ 'a.palette.jsonc': dimmed({}, { waivers: [{ rule: 'contrast/cod', reason: 'x' }] }) });
    expect(await report('check')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Did you mean "contrast/code"?'),
    });
  });

  test('with a baseline only new or worse faults fail, wherever the lines move', async () => {
    const theme = rawTheme('#666666');
    workspace({ 't.json': theme });
    const codeFor = async (changed, ...more) => {
      writeFileSync('t.json', `\n\n${JSON.stringify(changed)}`);
      return (await report('check', 't.json', '--baseline', 'known.json', ...more)).code;
    };
    expect(await codeFor(theme)).toBe(2);
    expect(await codeFor(theme, '--update-baseline')).toBe(0);
    expect(await codeFor(theme, '--update-baseline', '--only', 'lint')).toBe(0);
    expect(await codeFor(theme)).toBe(0);
    expect(
      await codeFor({
        ...theme,
        tokenColors: [...theme.tokenColors, { scope: 'string', settings: { foreground: '#404080' } }],
      }),
    ).toBe(1);
    expect(
      await codeFor({ ...theme, colors: { ...theme.colors, 'editor.background': '#282828' } }, '--only', 'contrast'),
    ).toBe(1);
  });

  test('a baseline of format 1 still knows its findings', async () => {
    const findings = [{ rule: 'contrast/code', subject: '#666666 on editor', severity: 'error', ratio: 2.84 }];
    workspace({ 't.json': rawTheme('#666666'), 'known.json': { format: 1, themes: [{ name: 'Raw', findings }] } });
    const known = (await report('check', 't.json', '--baseline', 'known.json')).findings.filter(
      (each) => each.baselined,
    );
    expect(known.map(({ subject }) => subject).sort()).toEqual(['#666666 on editor']);
  });

  test('a baseline never replaces another file, and a newer one is refused', async () => {
    workspace({ 't.json': rawTheme('#666666'), 'newer.json': { format: 4, themes: [] } });
    const before = readFileSync('t.json', 'utf8');
    expect((await report('check', 't.json', '--baseline', 't.json', '--update-baseline')).code).toBe(2);
    expect(readFileSync('t.json', 'utf8')).toBe(before);
    expect((await report('check', 't.json', '--baseline', 'newer.json')).stderr).toContain('format 4 is newer');
  });
});

describe('control', () => {
  const files = (check) => ({
    't.json': {
      ...rawTheme('#aaaaaa'),
      colors: { ...rawTheme().colors, 'editor.backgrond': '#000', 'sideBar.foreground': '#444' },
    },
    'themewright.config.jsonc': { format: 1, check },
  });
  const severities = async (...args) =>
    Object.fromEntries(
      (await report('check', 't.json', ...args)).findings.toReversed().map(({ rule, severity }) => [rule, severity]),
    );

  test('--only takes single rules, beside families', async () => {
    workspace(files());
    expect(await severities('--only', 'contrast/workbench,lint')).toEqual({
      'contrast/workbench': 'error',
      'lint/unknown-key': 'warning',
    });
    for (const [typo, meant] of [
      ['contrast/cod', 'contrast/code'],
      ['unknown-key', 'lint/unknown-key'],
    ])
      expect(await report('check', 't.json', '--only', typo)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining(`Did you mean "${meant}"?`),
      });
  });

  test('--max-warnings fails past its count, and says so', async () => {
    workspace(files());
    const run = (count) => report('check', 't.json', '--only', 'lint', '--max-warnings', count);
    expect([await run('1'), await run('0')]).toMatchObject([
      { code: 0, json: { passed: true } },
      { code: 1, json: { passed: false } },
    ]);
    expect((await cli(['check', 't.json', '--only', 'lint', '--max-warnings', '0'])).stdout).toMatch(
      /^Failed: .*1 warning. --max-warnings allows 0/,
    );
    for (const bad of ['few', '-1', '1.5', '']) expect((await run(bad)).code, bad).toBe(2);
  });

  test("check.rules sets a rule's severity, which comes before its family's", async () => {
    workspace(
      files({ rules: { 'lint/unknown-key': 'error', lint: 'off', contrast: 'off', 'contrast/workbench': 'info' } }),
    );
    expect(await severities('--only', 'contrast,lint')).toEqual({
      'contrast/workbench': 'info',
      'lint/unknown-key': 'error',
    });
  });

  test.each([
    [{ 'lint/unknwn-key': 'off' }, /config.jsonc:5:\d+ .*Did you mean "lint\/unknown-key"/],
    [{ 'lint/unknown-key': 'warn' }, /config.jsonc:5:\d+ .*unknown severity "warn"/],
  ])('a typo in check.rules is refused: %j', async (rules, message) => {
    workspace(files({ rules }));
    expect(await report('check', 't.json')).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });

  test('a pattern that does not compile can fail the check in both ways', async () => {
    const grammar = { scopeName: 'source.tide', fileTypes: ['tide'], patterns: [{ match: '(a', name: 'keyword' }] };
    const strict = { check: { rules: { 'grammar/bad-pattern': 'error' } } };
    workspace({ 'a.palette.jsonc': DUSK, 'g.json': grammar, 'a.tide': 'a\n', 'strict.jsonc': strict });
    const codeWith = async (...more) =>
      (await report('check', '--grammar', 'g.json', '--samples', 'a.tide', ...more)).code;
    expect([
      await codeWith(),
      await codeWith('--max-warnings', '0'),
      await codeWith('--config', 'strict.jsonc'),
    ]).toEqual([0, 1, 1]);
  });

  test('--min is enforced whatever --only and check.rules leave out', async () => {
    workspace(files({ rules: { coverage: 'off' } }));
    expect(await severities('--only', 'lint', '--min', '99')).toEqual({
      'coverage/minimum': 'error',
      'lint/unknown-key': 'warning',
    });
  });

  test('a waiver for one key leaves the other keys of its finding open', async () => {
    const colors = { ...rawTheme().colors, 'editor.backgrond': '#000', 'tab.nonsense': '#000' };
    workspace({ ...files({ waivers: [{ key: 'tab.*', reason: 'for a fork' }] }), 't.json': { colors } });
    expect((await report('check', 't.json', '--only', 'lint')).findings).toMatchObject([
      { severity: 'warning', keys: ['editor.backgrond'] },
      { severity: 'info', keys: ['tab.nonsense'], waived: 'for a fork' },
    ]);
  });
});

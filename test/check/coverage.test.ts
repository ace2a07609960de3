import { createRequire } from 'node:module';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { coverage } from '../../src/check/rules/coverage/index.js';
import { measureCoverage } from '../../src/check/rules/coverage/measure.js';
import { auditContext, paletteTargets } from '../support/audit.js';
import { cli } from '../support/cli.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';

const UI = { background: '#202020', foreground: '#d8dee9' };
const COLORS = { 'editor.background': UI.background, 'editor.foreground': UI.foreground };
const ROLE_COLORS = {
  keyword: '#c8a8ff',
  comment: '#8a94a6',
  string: '#a0d0a0',
  number: '#ffab70',
  function: '#88c0fa',
  type: '#ecd690',
};

const rule = (scope, foreground, fontStyle) => ({ scope, settings: { foreground, fontStyle } });
const samplesOf = (code) => code && Object.entries(code).map(([language, text]) => ({ language, text }));
const contextOf = (tokenColors, code, settings) =>
  auditContext({ colors: COLORS, tokenColors }, { settings, code: samplesOf(code) });
const built = (tokens) => paletteTargets({ ui: UI, tokens })[0].compiled.json;
const colorsOf = (roles) => Object.fromEntries(roles.map((role) => [role, ROLE_COLORS[role]]));
const missesOf = (context) =>
  measureCoverage(context).flatMap(({ id, roles }) =>
    roles.flatMap(({ role, missed }) => missed.map(({ gap }) => `${id} ${role} ${gap}`)),
  );
const figuresOf = (context) =>
  measureCoverage(context).map(({ id, coverage, coverageWithServer, tokens }) => [
    id,
    coverage,
    coverageWithServer,
    tokens,
  ]);
const meanOf = (context, field = 'coverage') => {
  const values = measureCoverage(context).flatMap((language) => language[field] ?? []);
  return values.reduce((a, b) => a + b) / values.length;
};
const STRINGS = [rule('string', ROLE_COLORS.string)];

describe('the figure', () => {
  test('a full palette covers every bundled language in both layers', async () => {
    const languages = measureCoverage(await auditContext(paletteTargets(DUSK)[0].compiled.json));
    expect(languages.length).toBeGreaterThanOrEqual(40);
    expect(
      languages.filter((each) => each.coverage < 100 || each.coverageWithServer < 100).map(({ id }) => id),
    ).toEqual([]);
  });

  test('is the share of the tokens that need a style, with an example of each miss', async () => {
    const [json] = measureCoverage(await contextOf([rule('constant.numeric', '#f0b080')], { json: '[1,\n true]' }));
    expect(json).toMatchObject({ tokens: 2, covered: 1, optional: 3, coverage: 50 });
    expect(json.roles.find(({ role }) => role === 'constant').missed[0]).toMatchObject({
      scope: 'constant.language.json',
      gap: 'unstyled',
      example: { line: 2, column: 2, length: 4 },
    });
  });

  test.each([[['keyword', 'comment']], [['string', 'comment']], [['function', 'comment']]])(
    'a palette with only %j scores as low as a theme with those two rules',
    async (roles) => {
      const rules = roles.map((role) => rule(role === 'function' ? 'entity.name.function' : role, ROLE_COLORS[role]));
      const [palette, byHand] = [meanOf(await auditContext(built(colorsOf(roles)))), meanOf(await contextOf(rules))];
      expect(Math.max(palette, byHand)).toBeLessThan(65);
      expect(Math.abs(palette - byHand)).toBeLessThan(10);
    },
  );

  test('depends on the styles on screen, and not on the rules behind them', async () => {
    const color = fc.constantFrom(...Object.values(ROLE_COLORS), UI.foreground);
    const roles = fc.constantFrom(...Object.keys(ROLE_COLORS), 'variable', 'key', 'operator', 'escapeSequence', 'text');
    await fc.assert(
      fc.asyncProperty(fc.dictionary(roles, color, { noNullPrototype: true }), async (tokens) => {
        const context = await auditContext(built(tokens));
        // The same styles, all from one rule for the whole language, and all from no rule.
        const restyled = (source) => ({
          ...context,
          theme: { ...context.theme, semanticHighlighting: source !== undefined },
          painted: context.painted.map((token) => {
            const [before, after] = [token.before, token.after].map(({ color, font }) => ({
              color,
              font,
              colorFrom: source,
            }));
            return { ...token, before, after };
          }),
        });
        const catchAll = { layer: 'textmate', selector: 'source', rule: context.theme.tokenRules[0] };
        expect(figuresOf(restyled(catchAll))).toEqual(figuresOf(context));
        expect(figuresOf(restyled(undefined))).toEqual(figuresOf(context));
      }),
      { numRuns: 8 },
    );
  });

  test('is the same for a palette and a theme written by hand that looks the same', async () => {
    const SCOPES = {
      comment: 'comment',
      string: 'string.quoted',
      number: 'constant',
      keyword: ['keyword.control', 'storage'],
    };
    const code = samplesOf({ python: '# a\ndef f(x):\n  return len("b") + 1', c: '// a\nf() { return g("b", 1); }' });
    const stylesOf = ({ painted }) => painted.map(({ before }) => [before.color, before.font]);
    await fc.assert(
      fc.asyncProperty(fc.subarray(Object.keys(SCOPES)), async (roles) => {
        const palette = await auditContext(built(colorsOf(roles)), { code });
        const tokenColors = roles.map((role) => rule(SCOPES[role], ROLE_COLORS[role]));
        const byHand = await auditContext({ colors: COLORS, tokenColors }, { code });
        expect(stylesOf(byHand)).toEqual(stylesOf(palette));
        expect(figuresOf(byHand)).toEqual(figuresOf(palette));
      }),
      { numRuns: 16 },
    );
  });

  test.each(['#d8dee9', '#d6dce8', '#f7feffd9'])('a rule for the text colour, as %s, earns nothing', async (color) => {
    const semanticTokenColors = { function: color, type: color };
    const tokenColors = [...STRINGS, rule(['keyword', 'constant.numeric', 'entity.name.function'], color)];
    const restated = await auditContext({
      colors: COLORS,
      tokenColors,
      semanticHighlighting: true,
      semanticTokenColors,
    });
    expect(meanOf(restated)).toBeLessThanOrEqual(meanOf(await contextOf(STRINGS)));
    expect(meanOf(restated, 'coverageWithServer')).toBeLessThanOrEqual(
      meanOf(await contextOf(STRINGS), 'coverageWithServer'),
    );
    expect(missesOf(await contextOf(tokenColors, { json: '1' }))).toEqual(['json number like-text']);
  });

  test('a font alone is a style', async () => {
    expect(missesOf(await contextOf([rule('constant', undefined, 'bold')], { json: '1' }))).toEqual([]);
  });

  test.each([
    [['source', 'text']],
    ['comment constant entity keyword markup meta punctuation storage string support variable'.split(' ')],
    ['x, '],
  ])('the catch-all %j earns nothing', async (scope) => {
    const context = await contextOf([rule(scope, '#e0c0ff')]);
    expect(Math.max(...measureCoverage(context).map((each) => each.coverage))).toBe(0);
    expect(missesOf(context)).toContain('python keyword catch-all');
  });

  test('one style for every server token earns nothing', async () => {
    const theme = { colors: COLORS, semanticHighlighting: true, semanticTokenColors: { '*': '#e0c0ff' } };
    expect(meanOf(await auditContext(theme), 'coverageWithServer')).toBe(0);
  });

  test('text that the grammar leaves unscoped is shown apart', async () => {
    const context = await auditContext(paletteTargets(DUSK)[0].compiled.json, {
      code: [{ language: 'xml', text: '<!DOCTYPE a [\n<!ELEMENT a (b)>\n]>\n<a>words</a>' }],
    });
    const [xml] = measureCoverage(context);
    expect(xml.coverage).toBe(100);
    expect(xml.unscoped).toBeGreaterThan(1);
  });
});

describe('what counts', () => {
  test('a key in its value’s colour is not covered, whether it inherits it or is given it', async () => {
    const code = { json: '{"a":"b"}', yaml: 'a: b' };
    expect(missesOf(await contextOf(STRINGS, code))).toEqual(['json key borrowed', 'yaml key borrowed']);
    const given = [rule(['string', 'support.type.property-name', 'entity.name.tag'], '#a0d0a0')];
    expect(missesOf(await contextOf(given, code))).toEqual(['json key like-value', 'yaml key like-value']);
  });

  test.each(['#808080', UI.foreground])('quotes in %s on both key and value are no gap', async (color) => {
    const quotes = rule(['punctuation.definition.string', 'punctuation.support.type.property-name'], color);
    const rules = [...STRINGS, rule('support.type.property-name', '#80b0ff'), quotes];
    expect(measureCoverage(await contextOf(rules, { json: '{"a":"b"}' }))).toMatchObject([
      { coverage: 100, tokens: 2 },
    ]);
  });

  test('variables, operators and punctuation need no style, and may share one with keywords', async () => {
    const code = { typescript: 'if (a.b) c = d + e;' };
    for (const scope of ['keyword.control', 'keyword']) {
      expect(measureCoverage(await contextOf([rule(scope, '#c8a8ff')], code))).toMatchObject([
        { coverage: 100, tokens: 1 },
      ]);
    }
  });

  test('code in a string is a gap if it has the string’s style, unless operators always do', async () => {
    const code = { typescript: '`x ${y + z}`; a - b' };
    expect(new Set(missesOf(await contextOf(STRINGS, code)))).toEqual(
      new Set(['variable', 'formatSpecifier', 'operator'].map((role) => `typescript ${role} borrowed`)),
    );
    const rules = [rule(['string', 'keyword.operator'], '#a0d0a0'), rule('meta.template.expression', UI.foreground)];
    expect(missesOf(await contextOf(rules, code))).toEqual([]);
  });

  test('Night Owl misses only types and placeholders in Rust', async () => {
    const context = await auditContext(createRequire(import.meta.url).resolve('tm-themes/themes/night-owl.json'));
    const missed = missesOf(context).filter((miss) => miss.startsWith('rust '));
    expect(missed).toContain('rust type unstyled');
    expect(missed.join()).not.toMatch(/variable|operator|punctuation/);
  });
});

describe('findings', () => {
  const palette = (tokens, check) => ({ name: 'Few', ui: UI, tokens, check });
  const run = async (...args) => (await cli(['coverage', ...args, '--language', 'typescript'])).stdout;
  const themeOf = async (...args) => JSON.parse(await run(...args, '--format', 'json')).themes[0];

  test('markup with no rule gives a warning for each role, all with one cause', async () => {
    const findings = coverage.run(await contextOf(STRINGS, { markdown: '# A\n\n**b** *c* **d**', diff: '+a\n-b\n+c' }));
    const warned = findings.filter(({ severity }) => severity === 'warning');
    expect(warned.map(({ subject }) => subject).sort()).toEqual([
      'deleted',
      'emphasis',
      'heading',
      'inserted',
      'strong',
    ]);
    expect(new Set(warned.map(({ cause }) => cause)).size).toBe(1);
    expect(warned[0].fix).toMatch(/tokenColors.*"markup\.bold"/);
  });

  test('fails only under a minimum, language by language', async () => {
    const errors = async (settings) =>
      coverage
        .run(await contextOf(STRINGS, { json: '[1]', yaml: '"a"' }, settings))
        .filter(({ severity }) => severity === 'error');
    expect(await errors({})).toEqual([]);
    expect(await errors({ coverage: 50 })).toMatchObject([{ rule: 'coverage/minimum', language: 'json' }]);
  });

  test.each(['few.palette.jsonc', 'few.jsonc'])('on %s, they name the parent role to add', async (file) => {
    workspace({ [file]: palette(colorsOf(['keyword', 'comment', 'string', 'number', 'function'])) });
    const { findings } = await themeOf(file, '--min', '99');
    expect(findings.map(({ rule }) => rule)).toEqual(expect.arrayContaining(['coverage/minimum', 'coverage/role']));
    for (const { fix } of findings) expect(fix).toMatch(/^Give "type" a colour of its own under "tokens"/);
  });

  test('check.plain leaves roles out where they are plain, and every report says so', async () => {
    const tokens = colorsOf(['keyword', 'comment', 'string', 'number']);
    workspace({ 'few.palette.jsonc': palette(tokens, { plain: ['function', 'type', 'string'] }) });
    const theme = await themeOf();
    expect(theme).toMatchObject({ coverage: 100, plainRoles: ['function', 'type', 'string'], findings: [] });
    const roleOf = (name) => theme.roles.find(({ role }) => role === name);
    expect(roleOf('string')).toMatchObject({ coverage: 100, plain: 0 });
    expect(roleOf('type').tokens).toBe(0);
    expect(roleOf('type').plain).toBeGreaterThan(0);
    for (const format of ['text', 'markdown', 'badge', 'html']) {
      expect(await run('--format', format), format).toMatch(/%.{0,20}plain on purpose: [\w, ]*function/);
    }
  });

  test('the figure is given by role', async () => {
    workspace({ 'few.palette.jsonc': palette(colorsOf(['keyword', 'comment'])) });
    const { roles, languages } = await themeOf();
    expect(languages[0].roles).toEqual(roles);
    expect(roles).toContainEqual(expect.objectContaining({ role: 'string', coverage: 0, covered: 0 }));
    expect(await run()).toMatch(/By role: .*string 0\.0%/s);
    expect(await run('--all')).toMatch(/^ {2}keyword +100\.0%/m);
    expect(await run('--format', 'markdown')).toMatch(/^\| string \| 0\.0% \|/m);
  });
});

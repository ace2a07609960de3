import { describe, expect, test } from 'vitest';
import { coverage } from '../../src/check/rules/coverage/index.js';
import { measureCoverage } from '../../src/check/rules/coverage/measure.js';
import { auditContext, paletteTargets } from '../support/audit.js';
import { DUSK } from '../support/palettes.js';

const rule = (scope, foreground) => ({ scope, settings: { foreground } });
const contextOf = (tokenColors, code, settings) =>
  auditContext(
    { colors: { 'editor.background': '#202020' }, tokenColors },
    { settings, code: code && Object.entries(code).map(([language, text]) => ({ language, text })) },
  );
const missesOf = (context) =>
  measureCoverage(context).flatMap(({ id, roles }) =>
    roles.flatMap(({ role, missed }) => missed.map(({ gap }) => `${id} ${role} ${gap}`)),
  );
const STRINGS = [rule('string', '#a0d0a0')];

describe('coverage', () => {
  test('a built palette covers every bundled language in both layers', async () => {
    const languages = measureCoverage(await auditContext(paletteTargets(DUSK)[0].compiled.json));
    expect(languages.length).toBeGreaterThanOrEqual(40);
    expect(
      languages.filter((each) => each.coverage < 100 || each.coverageWithServer < 100).map(({ id }) => id),
    ).toEqual([]);
  });

  test('is the share of scoped tokens, with an example of each miss', async () => {
    const context = await contextOf([rule('constant.numeric', '#f0b080')], { json: '[1,\n true]' });
    const [json] = measureCoverage(context);
    expect(json).toMatchObject({ tokens: 5, covered: 1, coverage: 20 });
    expect(json.roles.find(({ role }) => role === 'constant').missed[0]).toMatchObject({
      scope: 'constant.language.json',
      example: { line: 2, column: 2, length: 4 },
    });
  });

  test('a key that wears its value’s colour is not covered, whether it borrows it or is given it', async () => {
    const code = { json: '{"a":"b"}', yaml: 'a: b' };
    expect(missesOf(await contextOf(STRINGS, code))).toEqual(
      expect.arrayContaining(['json key borrowed', 'yaml key borrowed']),
    );
    const given = [rule(['string', 'support.type.property-name', 'entity.name.tag'], '#a0d0a0')];
    expect(missesOf(await contextOf(given, code))).toEqual(
      expect.arrayContaining(['json key like-value', 'yaml key like-value']),
    );
  });

  test('code in a string is not covered by the string’s rule, but the quotes are', async () => {
    const misses = missesOf(await contextOf(STRINGS, { typescript: '`x ${y}`' }));
    expect(misses).toContain('typescript variable borrowed');
    expect(misses.join()).not.toContain('typescript string');
  });

  test.each([
    [['source', 'text']],
    [
      [
        'comment',
        'constant',
        'entity',
        'keyword',
        'markup',
        'meta',
        'punctuation',
        'storage',
        'string',
        'support',
        'variable',
      ],
    ],
    ['x, '],
  ])('the catch-all %j earns nothing', async (scope) => {
    const worst = Math.max(...measureCoverage(await contextOf([rule(scope, '#e0c0ff')])).map((each) => each.coverage));
    expect(worst).toBe(0);
  });

  test('markup with no rule gives one warning for each role', async () => {
    const findings = coverage.run(await contextOf(STRINGS, { markdown: '# A\n\n**b** *c* **d**', diff: '+a\n-b\n+c' }));
    const warned = findings.filter(({ severity }) => severity === 'warning').map(({ subject }) => subject);
    expect(warned.sort()).toEqual(['deleted', 'emphasis', 'heading', 'inserted', 'strong']);
  });

  test('text that the grammar leaves unscoped is shown apart', async () => {
    const context = await auditContext(paletteTargets(DUSK)[0].compiled.json, {
      code: [{ language: 'xml', text: '<!DOCTYPE a [\n<!ELEMENT a (b)>\n]>\n<a>words</a>' }],
    });
    const [xml] = measureCoverage(context);
    expect(xml.coverage).toBe(100);
    expect(xml.unscoped.tokens).toBeGreaterThan(1);
  });

  test('fails only under a minimum, language by language', async () => {
    const errors = async (settings) =>
      coverage
        .run(await contextOf(STRINGS, { json: '[1]', yaml: '"a"' }, settings))
        .filter(({ severity }) => severity === 'error');
    expect(await errors({})).toEqual([]);
    expect(await errors({ coverage: 50 })).toMatchObject([{ rule: 'coverage/minimum', language: 'json' }]);
  });
});

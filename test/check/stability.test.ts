import { describe, expect, test } from 'vitest';
import { prepareContext } from '../../src/check/prepare.js';
import { stability } from '../../src/check/rules/stability/index.js';
import { measureStability } from '../../src/check/rules/stability/measure.js';
import { semanticToken } from '../../src/core/vscode/semantic/selector.js';
import { corpusOf, openSamples } from '../../src/samples/load.js';
import { auditContext, paletteTargets, themeOf } from '../support/audit.js';
import { DUSK } from '../support/palettes.js';

const rule = (scope, foreground) => ({ scope, settings: { foreground } });

/** One line of code on which a server sends `type` for the last place where each text stands. */
async function contextOf(theme, language, text, served) {
  const sample = await (await openSamples()).tokenize(text, language);
  const typeAt = ({ start }) =>
    Object.entries(served).find(
      ([part]) => start >= text.lastIndexOf(part) && start < text.lastIndexOf(part) + part.length,
    )?.[1];
  const tokens = sample.lines[0].tokens.map((token) => ({
    ...token,
    semantic: typeAt(token) && semanticToken(typeAt(token), []),
  }));
  const corpus = corpusOf([{ ...sample, lines: [{ text, tokens }], server: { name: 'test', modelLabelled: false } }]);
  return prepareContext(themeOf({ semanticHighlighting: true, ...theme }), corpus);
}

describe('stability', () => {
  const twoKeywordColors = { tokenColors: [rule('storage.type', '#ffa040'), rule('keyword', '#ff6060')] };

  test('two layers that disagree on the same thing give a warning', async () => {
    const findings = stability.run(await contextOf(twoKeywordColors, 'rust', 'let a = 1;', { let: 'keyword' }));
    expect(findings).toMatchObject([
      {
        rule: 'stability/shift',
        severity: 'warning',
        language: 'rust',
        message: expect.stringContaining('`let` turns from #ffa040 to #ff6060'),
      },
    ]);
  });

  test('with the flag off nothing shifts', async () => {
    expect(
      stability.run(
        await contextOf({ ...twoKeywordColors, semanticHighlighting: false }, 'rust', 'let a = 1;', { let: 'keyword' }),
      ),
    ).toEqual([]);
  });

  test('what only the server can know is information', async () => {
    const context = await contextOf(paletteTargets(DUSK)[0].compiled.json, 'typescript', 'f(depth)', {
      f: 'function',
      depth: 'parameter',
    });
    expect(stability.run(context)).toMatchObject([{ rule: 'stability/unforeseen', severity: 'info', tokens: 1 }]);
    expect(measureStability(context)).toMatchObject([{ names: 2, steady: 50 }]);
  });

  test('a name that the grammar leaves bare is not held against the theme when it turns out to be a field', async () => {
    const context = await contextOf(
      { semanticTokenColors: { variable: '#90d0ff', property: '#90d0ff' } },
      'c',
      'void f() { g(depth); }',
      { depth: 'property' },
    );
    expect(stability.run(context)).toMatchObject([{ rule: 'stability/unforeseen' }]);
  });

  test('the cure names the modifier that the token needs', async () => {
    const context = await auditContext({
      semanticHighlighting: true,
      semanticTokenColors: { 'variable.readonly': '#90d0ff' },
    });
    expect(stability.run(context).find(({ roles }) => roles?.[0] === 'constant').fix).toContain(
      '"variable.readonly:python"',
    );
  });

  test.each([
    ['c', 'f("%d\\n");', { '"%d\\n"': 'string' }],
    ['typescript', 'f(`a ${new B()}`)', { '`a ${new B()}`': 'string' }],
    ['csharp', 'class A { int a; }', { int: 'keyword' }],
  ])('a server’s token that flattens %s is information', async (language, text, served) => {
    const context = await contextOf(paletteTargets(DUSK)[0].compiled.json, language, text, served);
    expect(stability.run(context)).toMatchObject([{ rule: 'stability/flattened', severity: 'info' }]);
  });

  test('a built palette has no avoidable shift in any recorded sample', async () => {
    const tokens = {
      ...DUSK.tokens,
      'keyword.controlFlow': '#ff90b0',
      'variable.readonly': '#b0b0ff',
      '*.declaration': { bold: true },
      method: '#80ffd0',
    };
    const context = await auditContext(paletteTargets({ ...DUSK, tokens })[0].compiled.json);
    expect(measureStability(context).length).toBeGreaterThanOrEqual(7);
    expect(
      stability
        .run(context)
        .filter((finding) => finding.rule === 'stability/shift')
        .map(({ message }) => message),
    ).toEqual([]);
  });
});

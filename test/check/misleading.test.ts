import { describe, expect, test } from 'vitest';
import { distinct } from '../../src/check/rules/distinct/index.js';
import { auditContext, paletteTargets } from '../support/audit.js';
import { DUSK } from '../support/palettes.js';

const { json: dusk } = paletteTargets(DUSK)[0].compiled;
const COMMENT = { foreground: DUSK.tokens.comment.foreground, fontStyle: 'italic' };
const GREY = { foreground: COMMENT.foreground };

/** The rule's findings on a sound theme with these rules added. */
async function findingsWith(rules, semanticTokenColors = {}) {
  const theme = {
    ...dusk,
    tokenColors: [...dusk.tokenColors, ...Object.entries(rules).map(([scope, settings]) => ({ scope, settings }))],
    semanticTokenColors: { ...dusk.semanticTokenColors, ...semanticTokenColors },
  };
  const findings = distinct.run(await auditContext(theme)).filter(({ rule }) => rule === 'distinct/misleading');
  return findings.map(({ severity, subject, fix }) => ({ severity, subject, fix }));
}

describe('distinct/misleading', () => {
  test.each([
    [{ 'punctuation.definition.variable.php': COMMENT }, 'code looks like a comment'],
    [{ 'punctuation.definition.variable.php': GREY }, 'code looks like a comment'],
    [{ 'entity.name.function.go': COMMENT }, 'code looks like a comment'],
    [{ 'entity.name.function.go': { fontStyle: 'strikethrough' } }, 'code is struck out, as if deprecated'],
    [{ 'markup.strikethrough': { fontStyle: '' } }, 'struck-out prose is not struck out'],
    [{ 'markup.bold': { fontStyle: '' } }, 'bold prose is not bold'],
    [{ 'markup.bold': { foreground: '#f8b078', fontStyle: 'italic' } }, 'bold prose is not bold'],
    [{ 'markup.italic': { fontStyle: '' } }, 'emphasised prose is not italic'],
  ])('%j: %s', async (rules, subject) => {
    const findings = await findingsWith(rules);
    expect(findings).toMatchObject([{ severity: 'warning', subject }]);
    expect(findings[0].fix).toContain(`"${Object.keys(rules)[0]}"`);
  });

  test('sees a style that only a language server brings', async () => {
    const [finding] = await findingsWith({}, { method: COMMENT });
    expect(finding.fix).toMatch(/"method".*semanticTokenColors/);
  });

  test.each([
    ['a sound theme', {}],
    ['dimmed punctuation', { punctuation: GREY, 'punctuation.definition.variable.php': GREY }],
    ['dimmed quotes', { 'punctuation.definition.string': COMMENT }],
    ['dimmed operators, words included', { 'keyword.operator': COMMENT, 'keyword.operator.expression': COMMENT }],
    [
      'a colour in place of bold',
      {
        'markup.bold.markdown': { foreground: '#f8b078', fontStyle: '' },
        'markup.quote markup.bold.markdown': { fontStyle: 'bold' },
      },
    ],
  ])('accepts %s', async (_, rules) => {
    expect(await findingsWith(rules)).toEqual([]);
  });
});

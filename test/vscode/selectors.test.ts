import { parseClassifierString } from '@codingame/monaco-vscode-api/vscode/vs/platform/theme/common/tokenClassificationRegistry';
import { createMatchers } from '@codingame/monaco-vscode-api/vscode/vs/workbench/services/themes/common/textMateScopeMatcher';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  formatSemanticSelector,
  parseSemanticSelector,
  scoreSelector,
  semanticToken,
  splitSemanticSelector,
} from '../../src/core/vscode/semantic/selector.js';
import { hierarchyOf, knownTokenTypes, withContributions } from '../../src/core/vscode/semantic/token-types.js';
import { ProbeMatcher } from '../../src/core/vscode/textmate/probe-matcher.js';
import { levelOf, ScopeMatcher } from '../../src/core/vscode/textmate/scope-matcher.js';
import { scopeStartsWith, stackOf } from '../../src/core/vscode/textmate/scope-stack.js';

const SEEDED = { seed: 7, numRuns: 1000 };
const textOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((list) => list.join(''));

describe('semantic selectors', () => {
  const id = fc.stringMatching(/^\w[-\w+]{0,8}$/);

  it('reads back what it writes', () => {
    const fields = { type: fc.oneof(id, fc.constant('*')), modifiers: fc.array(id), language: id };
    fc.assert(
      fc.property(fc.record(fields, { requiredKeys: ['type', 'modifiers'] }), (selector) => {
        expect(parseSemanticSelector(formatSemanticSelector(selector))).toEqual(selector);
      }),
      SEEDED,
    );
  });

  it('splits any text as VS Code does', () => {
    fc.assert(
      fc.property(textOf('a', 'bc', '.', ':', '*', ' ', ','), (text) => {
        const theirs = parseClassifierString(text);
        expect(splitSemanticSelector(text)).toEqual({ ...theirs, modifiers: theirs.modifiers.reverse() });
      }),
      SEEDED,
    );
  });

  it.each(['', '.readonly', 'a.', 'a..b', 'a:', 'a b', 'a, b', 'a.*', 'a:b:c'])('rejects "%s"', (text) => {
    expect(parseSemanticSelector(text)).toBeUndefined();
  });

  it.each([
    ['selfParameter', 100],
    ['parameter', 99],
    ['*', 0],
    ['*.readonly:python', 110],
    ['parameter.readonly', 199],
    ['parameter.static', -1],
    ['parameter:rust', -1],
    ['variable', -1],
  ])('scores %s as %i', (text, score) => {
    const hierarchy = hierarchyOf(knownTokenTypes(), 'selfParameter');
    expect(scoreSelector(parseSemanticSelector(text), hierarchy, ['readonly'], 'python')).toBe(score);
  });

  it('makes equal tokens one object', () => {
    expect(semanticToken('variable', ['static', 'readonly'])).toBe(semanticToken('variable', ['readonly', 'static']));
    expect(semanticToken('variable', ['static', 'readonly']).key).toBe('variable.readonly.static');
  });
});

describe('token types', () => {
  it("adds an extension's ids, and ignores malformed ones", () => {
    const types = withContributions(knownTokenTypes(), {
      semanticTokenTypes: [{ id: 'binding', superType: 'field' }, { id: 'no good' }, null],
      semanticTokenModifiers: [{ id: 'twoWay' }, 3],
      semanticTokenScopes: [{ language: 'xaml', scopes: { 'binding.twoWay': ['meta.a b.c'], bad: 'string' } }],
    });
    expect(hierarchyOf(types, 'binding')).toEqual(['binding', 'field', 'property']);
    expect(types.superTypes.has('no good')).toBe(false);
    expect(types.modifiers.has('twoWay')).toBe(true);
    expect(types.fallbacks.at(-1)).toEqual({
      selector: { type: 'binding', modifiers: ['twoWay'], language: 'xaml' },
      probes: [['meta.a', 'b.c']],
    });
    expect(knownTokenTypes().superTypes.has('binding')).toBe(false);
  });

  it('ends a hierarchy that has a cycle', () => {
    const semanticTokenTypes = [
      { id: 'a', superType: 'b' },
      { id: 'b', superType: 'a' },
    ];
    expect(hierarchyOf(withContributions(knownTokenTypes(), { semanticTokenTypes }), 'a')).toEqual(['a', 'b']);
  });
});

describe('scope selectors', () => {
  const selector = textOf('a', 'b', 'a.b', 'c', ' ', ' ', ' > ', '.', '-', ' - ', '|', ',', '(', ')', 'L:', '*');
  const scopes = fc.array(fc.constantFrom('a', 'b', 'a.b', 'a.b.c', 'c'), { minLength: 1, maxLength: 4 });

  it('lists every winner among the candidates', () => {
    const rule = fc.record({
      selectors: fc.array(selector, { maxLength: 3 }),
      foreground: fc.string(),
      font: fc.nat(15),
    });
    fc.assert(
      fc.property(fc.array(rule), scopes.map(stackOf), (rules, stack) => {
        const matcher = new ScopeMatcher(rules);
        const { color } = matcher.resolve(stack);
        const candidates = matcher.candidates(stack);
        if (color)
          expect(candidates).toContainEqual({
            rule: color.rule,
            selector: color.selector,
            at: levelOf(color.selector, stack),
          });
        else expect(candidates).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('matches a fallback scope wherever VS Code does', () => {
    const scoreNames = (names, probe) =>
      names.length <= probe.length && names.every((name) => probe.some((scope) => scopeStartsWith(scope, name)))
        ? 1
        : -1;
    fc.assert(
      fc.property(selector, scopes, (text, probe) => {
        const theirs = [];
        createMatchers(text, scoreNames, theirs);
        const { color } = new ProbeMatcher([{ selectors: [text], foreground: '#ffffff' }]).resolve(probe);
        expect(color !== undefined).toBe(theirs.some(({ matcher }) => matcher(probe) >= 0));
      }),
      SEEDED,
    );
  });

  it('copes with very deep stacks and selectors', () => {
    const rule = { selectors: ['a', '('.repeat(50_000)], foreground: 'role' };
    expect(new ScopeMatcher([rule]).resolve(stackOf(['a', ...Array(50_000).fill('b')])).color.rule).toBe(rule);
    expect(new ProbeMatcher([rule]).resolve(['a']).color.rule).toBe(rule);
  });
});

import { describe, expect, it } from 'vitest';
import { parseJsonc } from '../../src/core/input/jsonc.js';
import { Painter } from '../../src/core/vscode/painter.js';
import { themeFromDocument } from '../../src/core/vscode/read/theme-file.js';
import { semanticToken } from '../../src/core/vscode/semantic/selector.js';
import { levelOf } from '../../src/core/vscode/textmate/scope-matcher.js';
import { stackOf } from '../../src/core/vscode/textmate/scope-stack.js';

const rule = (scope, foreground, fontStyle) => ({ scope, settings: { foreground, fontStyle } });
const painterOf = (content, type = 'dark') =>
  new Painter(themeFromDocument(parseJsonc(JSON.stringify(content), 'theme.json'), { type, name: 'Test' }));
const call = stackOf(['source.go', 'meta.call.go', 'entity.name.function.go']);

describe('the TextMate layer', () => {
  it('names the rule that a font leaks from', () => {
    const tokenColors = [rule('entity.name.function', undefined, 'bold'), rule('entity.name.function.go', '#123')];
    const style = painterOf({ tokenColors }).textmate(call);
    expect(style).toMatchObject({ color: '#112233', font: 2 });
    expect(style.colorFrom.selector).toBe('entity.name.function.go');
    expect(style.fontFrom.selector).toBe('entity.name.function');
  });

  it('names the outer level that a colour comes from', () => {
    const { colorFrom } = painterOf({ tokenColors: [rule('meta.call', '#123')] }).textmate(call);
    expect(levelOf(colorFrom.selector, call)).toBe(call.parent);
  });

  it('lists the rules that lost, innermost first', () => {
    const selectors = [
      'source',
      'entity',
      'meta.call',
      'source entity.name',
      'entity.name',
      'string',
      'source > entity',
    ];
    const painter = painterOf({ tokenColors: selectors.map((selector) => rule(selector, '#123')) });
    const listed = painter.textmateCandidates(call).map(({ selector }) => selector);
    expect(listed).toEqual(['source entity.name', 'entity.name', 'entity', 'meta.call', 'source']);
  });

  it("takes plain text from editor.foreground, else from the type's default, unless a stray comma covers it", () => {
    expect(painterOf({ colors: { 'editor.foreground': '#ABC' } }).plain).toEqual({ color: '#aabbcc', font: 0 });
    expect(painterOf({}, 'light').plain.color).toBe('#333333');
    expect(painterOf({}).textmate(call).colorFrom).toBeUndefined();
    expect(painterOf({ tokenColors: [rule('comment, ', '#123', 'italic')] }).plain).toEqual({
      color: '#112233',
      font: 1,
    });
  });
});

describe('the semantic layer', () => {
  const token = { stack: call, semantic: semanticToken('method', ['static']) };
  const content = {
    tokenColors: [
      rule('entity.name.function', '#111'),
      rule('entity.name.function.member', '#222'),
      rule('meta', '', 'bold'),
    ],
    semanticTokenColors: { '*.static': { italic: true }, method: { italic: false }, 'method.static': { italic: true } },
  };

  it('changes nothing with the flag off', () => {
    const { before, after } = painterOf(content).paint(token, 'go');
    expect(after).toBe(before);
  });

  it('resolves colour and each flag separately, and names the source of each', () => {
    const { after } = painterOf({ ...content, semanticHighlighting: true }).paint(token, 'go');
    expect(after).toMatchObject({
      color: '#222222',
      font: 3,
      colorFrom: { layer: 'fallback', probe: 'entity.name.function.member' },
      fontFrom: { layer: 'semantic', rule: { id: 'method.static' } },
    });
  });

  it('lists rules by score, and then fallbacks', () => {
    const listed = painterOf(content).semanticCandidates(token.semantic, 'go');
    expect(listed.map(({ source, score }) => [source.rule.id ?? source.selector, score])).toEqual([
      ['method.static', 200],
      ['method', 100],
      ['*.static', 100],
      ['entity.name.function.member', 100],
    ]);
  });
});

import { describe, expect, test } from 'vitest';
import { Painter } from '../../src/core/vscode/painter.js';
import { stackOf } from '../../src/core/vscode/textmate/scope-stack.js';
import { paletteTargets } from '../support/audit.js';
import { roleOfColor, TELLTALE } from '../support/palettes.js';

const painter = new Painter(paletteTargets({ tokens: TELLTALE })[0].theme);
const roleOf = (root, scopes) =>
  roleOfColor(painter.textmate(stackOf([...root, ...scopes.split(' ').filter(Boolean)])).color);

const CALL = 'meta.function-call.r';
const ARGUMENTS = `${CALL} meta.function-call.arguments.r`;
const TAG = 'meta.map.value.yaml storage.type.tag';

// Each row is a token, its role, its scopes in VS Code's grammar, and its scopes in that of tm-grammars.
describe('both grammars give one role', () => {
  test.each([
    ['x', 'variable', '', 'variable.object'],
    ['x in f(x)', 'variable', ARGUMENTS, 'meta.bracket variable.object'],
    ['f in f(x)', 'function', CALL, 'meta.function-call entity.name.function'],
    ['list', 'function', `${CALL} storage.type.r`, 'meta.function-call entity.name.function'],
    ['stats', 'namespace', `${CALL} support.namespace.r`, 'entity.name.namespace.r'],
    ['::', 'operator', `${CALL} punctuation.accessor.colons.r`, 'keyword.operator'],
    ['$', 'operator', 'keyword.accessor.dollar.r', 'keyword.operator'],
    ['~', 'operator', `${ARGUMENTS} keyword.other.r`, 'meta.bracket keyword.operator'],
    ['(', 'punctuation', `${CALL} punctuation.definition.arguments.begin.r`, 'meta.bracket'],
    ['function', 'keyword', 'meta.function.r keyword.control.r', 'meta.function.definition keyword.other'],
    ['if', 'keyword.controlFlow', 'keyword.control.conditional.if.r', 'keyword'],
    ['in', 'keyword.controlFlow', 'keyword.operator.word.r', 'meta.bracket keyword'],
  ])('R: %s is %s', (_, role, ...stacks) => {
    for (const root of [['source.r'], ['text.html.markdown', 'meta.embedded.block.r']]) {
      expect(stacks.map((scopes) => roleOf(root, scopes))).toEqual([role, role]);
    }
  });

  test.each([
    ['str in !!str', 'type', `${TAG}.shorthand.yaml`, 'storage.type.tag-handle.yaml'],
    ['!!', 'type', `${TAG}.shorthand.yaml punctuation.definition.tag.secondary.yaml`, 'storage.type.tag-handle.yaml'],
    ['!<uri>', 'type', `${TAG}.verbatim.yaml`, 'storage.type.tag-handle.yaml'],
    ['<<', 'key', 'string.unquoted.plain.yaml entity.name.tag.yaml', 'constant.language.merge.yaml'],
  ])('YAML: %s is %s', (_, role, ...stacks) => {
    expect(stacks.map((scopes) => roleOf(['source.yaml'], scopes))).toEqual([role, role]);
  });
});

describe("where only VS Code's grammar knows more", () => {
  test('a roxygen tag is a documentation keyword', () => {
    expect(roleOf(['source.r'], 'comment.line.roxygen.r keyword.other.r')).toBe('keyword.documentation');
  });

  test('the quotes of a YAML key belong to the key', () => {
    const key = 'meta.map.key.yaml string.quoted.double.yaml entity.name.tag.yaml';
    expect(roleOf(['source.yaml'], `${key} punctuation.definition.string.begin.yaml`)).toBe('key');
  });
});

import { describe, expect, test } from 'vitest';
import { Painter } from '../../src/core/vscode/painter.js';
import { stackOf } from '../../src/core/vscode/textmate/scope-stack.js';
import { paletteTargets } from '../support/audit.js';
import { DUSK, roleOfColor, TELLTALE } from '../support/palettes.js';

function painterOf(palette) {
  const painter = new Painter(paletteTargets({ ...DUSK, ...palette })[0].theme);
  return (scopes) => painter.textmate(stackOf(scopes.split(' ')));
}

const ui = { ...DUSK.ui, error: '#ff9090', warning: '#f0c060', info: '#80c0ff' };

describe('log levels', () => {
  // The scopes of VS Code's grammar for logs, and the names that VS Code offers to other grammars.
  const LEVELS = [
    ['logError', ui.error, 'string.regexp, strong log.error', 'token.error-token'],
    ['logWarning', ui.warning, 'markup.deleted log.warning', 'token.warn-token'],
    ['logInfo', ui.info, 'markup.inserted log.info', 'token.info-token'],
    ['logDebug', DUSK.tokens.comment.foreground, 'markup.changed log.debug', 'token.debug-token'],
  ];

  test.each(LEVELS)("%s starts from the palette's own colour", (_, color, ...stacks) => {
    const paint = painterOf({ ui });
    expect(stacks.map((scopes) => paint(`text.log ${scopes}`).color)).toEqual([color, color]);
  });

  test.each(LEVELS)('%s can be restyled', (role, _, ...stacks) => {
    const paint = painterOf({ ui, tokens: { [role]: '#abcdef' } });
    expect(stacks.map((scopes) => paint(`text.log ${scopes}`).color)).toEqual(['#abcdef', '#abcdef']);
  });

  test('a dim ui.info weakens no highlight, unless code has that colour too', () => {
    const selectionOf = (info, tokens) =>
      paletteTargets({ ...DUSK, ui: { ...ui, info }, tokens: { ...DUSK.tokens, ...tokens } })[0].compiled.json.colors[
        'editor.selectionBackground'
      ];
    expect(selectionOf('#4a8fe0')).toBe(selectionOf(ui.info));
    expect(selectionOf('#4a8fe0', { macro: '#4a8fe0' })).not.toBe(selectionOf(ui.info));
  });

  test("an entry of scopes is not undone by VS Code's own colours", () => {
    const paint = painterOf({ scopes: { 'token.info-token': '#abcdef' } });
    expect(paint('text.log token.info-token').color).toBe('#abcdef');
  });
});

test("a commit's long subject is a warning, and is not struck out", () => {
  const paint = painterOf({ ui, tokens: { '*.deprecated': { strikethrough: true } } });
  const tail = 'text.git-commit meta.scope.subject.git-commit invalid.deprecated.line-too-long.git-commit';
  expect(paint(tail)).toMatchObject({ color: ui.warning, font: 0 });
});

describe('OCaml', () => {
  const paint = painterOf({ tokens: TELLTALE });

  test.each([
    'keyword.control markup.underline',
    'support.type strong',
    'entity.name.function strong emphasis',
    'comment constant.regexp meta.separator.markdown emphasis',
  ])('takes no font from prose in %s', (scopes) => {
    expect(paint(`source.ocaml ${scopes}`).font).toBe(0);
  });

  test.each([
    ['keyword', 'keyword.other.ocaml'],
    ['comment', 'comment.block.ocaml'],
    ['comment.documentation', 'comment.doc.ocaml'],
    ['punctuation', 'keyword.other.ocaml punctuation.separator.terminator punctuation.separator.semicolon'],
    ['number', 'constant.numeric.decimal.integer.ocaml'],
    ['character', 'string.quoted.single.ocaml'],
    ['formatSpecifier', 'string.quoted.double.ocaml constant.character.printf.ocaml'],
    ['typeParameter', 'storage.type.ocaml'],
    ['builtinType', 'support.type.ocaml'],
    ['decorator', 'keyword.other.attribute.ocaml'],
    ['function', 'entity.name.function.binding.ocaml'],
    ['variable', 'source.ocaml'],
  ])("gives %s to %s of OCaml Platform's grammar", (role, scopes) => {
    expect(roleOfColor(paint(`source.ocaml ${scopes}`).color)).toBe(role);
  });
});

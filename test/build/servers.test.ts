import { describe, expect, test } from 'vitest';
import { compilePalette } from '../../src/core/index.js';
import { MODIFIERS, ROLE_NAMES } from '../../src/core/roles/roles.js';
import { isServerModifier, SERVER_MODIFIERS, SERVER_TYPES } from '../../src/core/roles/servers.js';
import { fromServer, translate } from '../../src/core/roles/translate.js';
import { Painter } from '../../src/core/vscode/painter.js';
import { semanticToken } from '../../src/core/vscode/semantic/selector.js';
import { openSamples } from '../../src/samples/load.js';
import { paletteTargets, themeOf } from '../support/audit.js';
import { roleOfColor, TELLTALE } from '../support/palettes.js';

const [ITALIC, BOLD] = [1, 2];
const UNDER = { color: '#010203', font: 15 };
const painterOf = (palette) => new Painter(paletteTargets(palette)[0].theme);
const telltale = painterOf({ tokens: TELLTALE });

function served(painter, selector, under = UNDER) {
  const [key, language] = selector.split(':');
  const [type, ...modifiers] = key.split('.');
  const { color, font } = painter.semantic(under, semanticToken(type, modifiers), language);
  return { color, font };
}

/** The style of the text between `«` and `»`, before and after the server sends it as `selector`. */
async function bothLayers(painter, marked, selector) {
  const { lines } = await (await openSamples()).tokenize(marked.replace(/[«»]/g, ''), selector.split(':')[1]);
  const { color, font } = painter.textmate(lines[0].tokens.find(({ end }) => end > marked.indexOf('«')).stack);
  return { before: { color, font }, after: served(painter, selector, { color, font }) };
}

describe('a token has one style before and after the server answers', () => {
  test.each([
    ['«self».depth', 'variable.defaultLibrary:ruby', 'selfKeyword'],
    ['return «self».depth', 'variable.definition:lua', 'selfKeyword'],
    ['x = «nil»', 'keyword.readonly:lua', 'constant'],
    ['x = "«\\n»"', 'string.modification:lua', 'escapeSequence'],
    ['goto «done»', 'struct:lua', 'label'],
    ['const «Max» = 3', 'variable.definition.readonly.number:go', 'constant'],
    ["var c = «'»a'", 'number:go', 'number'],
    ["var c = '«a»'", 'number:go', 'number'],
    ['type T struct { «depth» int }', 'variable.definition.number:go', 'variable'],
    ['«file»:close()', 'variable:lua', 'variable'],
    ['function «Ferry»:sail() end', 'class:lua', 'class'],
    ['---@param «depth» number', 'parameter:lua', 'parameter'],
    ['---@param depth «number»', 'type:lua', 'type'],
    ['---@generic «T»', 'type.modification:lua', 'typeParameter'],
    ['---@alias «Depth» number', 'macro:lua', 'typeAlias'],
    ['«var» a = 1;', 'keyword:dart', 'keyword'],
    ['«void» f() {}', 'keyword.void:dart', 'keyword'],
    ['var a = b «is» C;', 'keyword:dart', 'keyword'],
    ['var a = «maxDepth»;', 'property:dart', 'variable'],
    ['var a = Tide.«maxDepth»;', 'property.static:dart', 'variable'],
    ["var a = '«$»depth';", 'source.interpolation:dart', 'formatSpecifier'],
    ["var a = '$«depth»';", 'variable:dart', 'variable'],
    ['/// See «[»depth].', 'comment.documentation:dart', 'comment.documentation'],
    ['/// Not «`null`».', 'comment.documentation:dart', 'comment.documentation'],
    ['x = { «depth» = 1 }', 'hcl-objectKey:terraform', 'key'],
    ['«depth» = 1', 'hcl-attrName:terraform', 'property'],
    ['type = «string»', 'hcl-typePrimitive:terraform', 'builtinType'],
    ['#let a = «true»', 'bool:typst', 'boolean'],
    ['See «@tides»', 'ref:typst', 'link'],
    ['Run «`ls`»', 'raw:typst', 'code'],
    ['= «Tides»', 'text:typst', 'heading'],
    ['const a = «@import»("std");', 'builtin:zig', 'function'],
    ['const a = «undefined»;', 'keywordLiteral:zig', 'constant'],
    ['«@objc» func f() {}', 'modifier:swift', 'decorator'],
    ['func «f»() {}', 'identifier:swift', 'function'],
    ['class A { void f() { new «Ferry»(); } }', 'class.constructor:java', 'method'],
    ['class A { void f() { new «Trip»(1); } }', 'record.constructor.public:java', 'method'],
    ['class A<T> { «A»() {} }', 'class.constructor.declaration.generic:java', 'method'],
    ['class A { int «depth» = 1; }', 'property.declaration:java', 'property'],
    ['class A { int a = «depth»; }', 'property:java', 'property'],
    ['class A { int a = «Math».abs(1); }', 'class.public:java', 'class'],
    ['class A { void f() { int «depth» = 1; } }', 'variable.declaration:java', 'variable'],
    ['class A { void f() { return «depth»; } }', 'variable:java', 'variable'],
    ['class A { void f() { try {} catch (E «e») {} } }', 'variable.declaration:java', 'variable'],
    ['/** {@link «java».util.List} */', 'namespace.documentation:java', 'comment.documentation'],
  ])('%s as %s is %s', async (code, selector, role) => {
    const { before, after } = await bothLayers(telltale, code, selector);
    expect(roleOfColor(after.color)).toBe(role);
    expect(after).toEqual(before);
  });

  test.each(['---@param depth number metres«,» or feet', '---@param unit string such as "«m»"'])(
    'the description in %s stays a comment',
    async (code) => {
      const painter = painterOf({ tokens: { comment: '#aaaaff', operator: '#ffaaaa', string: '#aaffaa' } });
      const { before, after } = await bothLayers(painter, code, 'comment:lua');
      expect([before.color, after.color]).toEqual(['#aaaaff', '#aaaaff']);
    },
  );

  test('a generic class that Java constructs stays a type', async () => {
    const painter = painterOf({ tokens: { type: '#aaaaff', function: '#ffaaaa' } });
    const code = 'class A { void f() { new «ArrayList»<>(); } }';
    const { before, after } = await bothLayers(painter, code, 'class.constructor.generic:java');
    expect([before.color, after.color]).toEqual(['#aaaaff', '#aaaaff']);
  });

  test.each([
    ['«self».depth', 'variable.defaultLibrary:ruby'],
    ['return «self».depth', 'variable.definition:lua'],
  ])('%s as %s takes no style from the modifier that the server borrows', async (code, selector) => {
    const others = { 'variable.defaultLibrary': '#ffaaaa', '*.defaultLibrary': { bold: true } };
    const painter = painterOf({ tokens: { keyword: '#aaaaff', ...others, '*.definition': { italic: true } } });
    const style = { color: '#aaaaff', font: 0 };
    expect(await bothLayers(painter, code, selector)).toEqual({ before: style, after: style });
  });
});

test.each([
  ['hcl-bool:terraform', 'boolean'],
  ['hcl-mapKey:terraform-vars', 'key'],
  ['errorTag:zig', 'enumMember'],
  ['macro:lua', 'typeAlias'],
  ['macro:aspnetcorerazor', 'preprocessor'],
  ['class.constructor:dart', 'class'],
  ['property.instance:dart', 'property'],
  ['property.annotation:dart', 'decorator'],
  ['variable.defaultLibrary:lua', 'variable'],
  ['text:csharp', 'text'],
])('the server token %s is %s', (selector, role) => {
  expect(roleOfColor(served(telltale, selector).color)).toBe(role);
});

test('a type that a server borrows keeps its role in the grammar', async () => {
  const painter = painterOf({ tokens: { ...TELLTALE, 'string:swift': '#aaaaff' } });
  const { before } = await bothLayers(painter, '«private» var a = 1', 'keyword:swift');
  expect(roleOfColor(before.color)).toBe('modifier');
});

describe('a name never captures an unrelated server’s type', () => {
  test.each([
    ['text.strong:typst', BOLD],
    ['text.emph:typst', ITALIC],
    ['text.strong.emph:typst', BOLD | ITALIC],
    ['punct.strong:typst', BOLD],
  ])('%s has its font', (selector, font) => {
    const painter = painterOf({ tokens: { text: '#dddddd', keyword: '#aaaaff' } });
    expect(served(painter, selector, { color: '#dddddd', font: 0 })).toEqual({ color: '#dddddd', font });
  });

  test('the roles that name no standard type, and Typst’s and Zig’s words, leave other languages alone', () => {
    const types = [...ROLE_NAMES.filter((role) => !SERVER_TYPES.has(role)), 'error', 'raw', 'ref', 'builtin'];
    expect(types).toEqual(expect.arrayContaining(['text', 'attribute', 'heading', 'link', 'key']));
    // rust-analyzer's manifest makes every `character` a string.
    for (const type of types.filter((each) => each !== 'character')) {
      expect([type, served(telltale, `${type}:wgsl`)]).toEqual([type, UNDER]);
      expect(translate(fromServer({ type, modifiers: [] }, 'wgsl'))).toBeUndefined();
    }
  });

  test('"serverTokens" gives such a type a role', () => {
    const painter = painterOf({ tokens: TELLTALE, serverTokens: { attribute: 'attribute' } });
    expect(roleOfColor(served(painter, 'attribute:wgsl').color)).toBe('attribute');
  });
});

describe('a server’s name in a palette', () => {
  test.each([
    ['variable.defaultLibrary:ruby', 'variable.defaultLibrary:ruby'],
    ['class.constructor', 'class.constructor:java'],
    ['text.strong', 'text.strong:typst'],
    ['raw:typst', 'raw:typst'],
    ['derive', 'derive:rust'],
  ])('%s overrides the role', (written, selector) => {
    const painter = painterOf({ tokens: { ...TELLTALE, [written]: '#abcdef' } });
    expect(served(painter, selector).color).toBe('#abcdef');
  });

  const build = (selector) =>
    compilePalette(
      JSON.stringify({
        name: 'Quay',
        ui: { background: '#101010', foreground: '#eeeeee', accent: '#88aaff' },
        tokens: { [selector]: '#abcdef' },
      }),
    );

  test.each(['row', 'errors', 'variable.path'])('%s is not taken for a typo of one language’s word', (selector) => {
    expect(JSON.stringify(build(selector).themes[0].json)).toContain(selector);
  });

  test('every modifier that a typo is corrected to is accepted', () => {
    expect([...SERVER_MODIFIERS].filter((id) => !Object.hasOwn(MODIFIERS, id) && !isServerModifier(id))).toEqual([]);
  });

  test('"bool" outside Typst is still a slip for "boolean"', () => {
    expect(() => build('bool')).toThrow('Did you mean "boolean"?');
  });
});

describe('fallback scopes', () => {
  test.each([
    ['variable.global:c', 'variable.other.global.c'],
    ['variable.global:cpp', 'variable.other.global.cpp'],
    ['variable.global:cuda-cpp', 'variable.other.global.cuda-cpp'],
    ['field:aspnetcorerazor', 'entity.name.variable.field.cs'],
    ['razorComponentElement:aspnetcorerazor', 'entity.name.class.element.component'],
    ['variable.definition:lua', 'variable.language.self.lua'],
    ['hcl-keyword:terraform', 'keyword.control'],
    ['pol:typst', 'variable.typst'],
  ])('%s falls back on %s', (selector, scope) => {
    const painter = new Painter(themeOf({ tokenColors: [{ scope, settings: { foreground: '#abcdef' } }] }));
    expect(served(painter, selector).color).toBe('#abcdef');
  });
});

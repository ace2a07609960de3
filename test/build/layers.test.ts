import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readScopes } from '../../src/core/compile/bridge/meaning.js';
import { stylerOf } from '../../src/core/compile/palette-styles.js';
import { isRole } from '../../src/core/roles/roles.js';
import { SERVER_TYPES, TYPE_SPELLINGS } from '../../src/core/roles/servers.js';
import { fontOf } from '../../src/core/roles/style.js';
import { fromServer, translate } from '../../src/core/roles/translate.js';
import { Painter } from '../../src/core/vscode/painter.js';
import { semanticToken } from '../../src/core/vscode/semantic/selector.js';
import { hierarchyOf, knownTokenTypes } from '../../src/core/vscode/semantic/token-types.js';
import { scopesOf, stackOf } from '../../src/core/vscode/textmate/scope-stack.js';
import { openSamples } from '../../src/samples/load.js';
import { paletteTargets, themeOf } from '../support/audit.js';
import { roleOfColor, TELLTALE } from '../support/palettes.js';

const painterOf = (palette) => new Painter(paletteTargets(palette)[0].theme);
/** A style with every font flag on, so that any flag which the semantic layer leaves unset shows. */
const UNDER = { color: '#010203', font: 15 };
const served = (painter, key, language = 'plaintext', under = UNDER) => {
  const [type, ...modifiers] = key.split('.');
  const { color, font } = painter.semantic(under, semanticToken(type, modifiers), language);
  return { color, font };
};
const scoped = (painter, scopes) => {
  const { color, font } = painter.textmate(stackOf(scopes.split(' ')));
  return { color, font };
};

const TYPES_WITH_ROLE = new Set([...SERVER_TYPES, ...TYPE_SPELLINGS.map(({ type }) => type)]);
const LANGUAGES = ['rust', 'python', 'typescript', 'css'];
const MODIFIERS = ['readonly', 'declaration', 'controlFlow', 'defaultLibrary', 'deprecated'];
const hex = fc.integer({ min: 0x800000, max: 0xffffff }).map((value) => `#${value.toString(16)}`);
const style = fc.record({ foreground: hex, italic: fc.boolean(), bold: fc.boolean() }, { requiredKeys: [] });
const selectorOf = (types) =>
  fc
    .tuple(
      fc.constantFrom(...types),
      fc.subarray(MODIFIERS, { maxLength: 2 }),
      fc.option(fc.constantFrom(...LANGUAGES), { freq: 2 }),
    )
    .map(([type, modifiers, language]) => [type, ...modifiers].join('.') + (language ? `:${language}` : ''));
const tokensOf = (types) => fc.dictionary(selectorOf(types), style, { minKeys: 3, maxKeys: 14, noNullPrototype: true });
const ROLES = [
  '*',
  'text',
  'variable',
  'parameter',
  'property',
  'keyword',
  'number',
  'constant',
  'type',
  'class',
  'function',
  'method',
];

/** Whether a token has one server's modifiers on another server's type, which no server sends. */
function mixesServers(type, modifiers, language) {
  if (!isRole(type) && modifiers.some((id) => id === 'control' || id === 'builtin')) return true;
  const own = translate(fromServer({ type, modifiers }, language))?.spelling;
  if (own?.isBorrowed && modifiers.length > own.modifiers.length) return true;
  const [, ...superTypes] = hierarchyOf(knownTokenTypes(), type);
  return superTypes.some((parent) => {
    const spelling = translate(fromServer({ type: parent, modifiers }, language))?.spelling;
    return (
      spelling?.isBorrowed ||
      spelling?.modifiers.length > 0 ||
      (isRole(parent) && modifiers.some((id) => id === 'control' || id === 'builtin'))
    );
  });
}

describe('both layers, for any palette', () => {
  test('every server token gets exactly its role’s style, with or without its extension installed', () => {
    const bare = { ...knownTokenTypes(), superTypes: new Map() };
    const combinations = fc.sample(
      fc.subarray([...MODIFIERS, 'control', 'builtin', 'static', 'constant'], { maxLength: 3 }),
      { seed: 3, numRuns: 14 },
    );
    fc.assert(
      fc.property(tokensOf([...ROLES, 'selfParameter', 'controlKeyword']), selectorOf(['*']), (others, struck) => {
        const tokens = { [struck]: { strikethrough: true }, ...others };
        const [{ theme, compiled }] = paletteTargets({ tokens });
        const styler = stylerOf(compiled.palette);
        const wrong = [new Painter(theme), new Painter(theme, bare)].flatMap((painter) =>
          [...TYPES_WITH_ROLE].flatMap((type) =>
            combinations.flatMap((modifiers, index) => {
              const language = [...LANGUAGES, 'go', 'ruby', 'lua'][index % 7];
              const wanted = styler.styleOf(fromServer({ type, modifiers }, language));
              if (wanted.underline === undefined || mixesServers(type, modifiers, language)) return [];
              const { color, font } = served(painter, [type, ...modifiers].join('.'), language);
              return color === wanted.foreground && font === fontOf(wanted)
                ? []
                : [`${type}.${modifiers.join('.')}:${language}`];
            }),
          ),
        );
        expect(wrong).toEqual([]);
      }),
      { seed: 11, numRuns: 25, endOnFailure: true },
    );
  });

  test('every token of the samples gets exactly its role’s style from the TextMate layer', async () => {
    const { tallies } = await (await openSamples({ languages: [...LANGUAGES, 'scss', 'go'] })).corpus();
    fc.assert(
      fc.property(tokensOf(ROLES), (tokens) => {
        const [{ theme, compiled }] = paletteTargets({ tokens });
        const [styler, painter] = [stylerOf(compiled.palette), new Painter(theme)];
        const wrong = tallies.filter(({ stack, language }) => {
          const wanted = styler.styleOf({ ...readScopes(stack).row.kind, language });
          const { color, font } = painter.textmate(stack);
          return color !== wanted.foreground || font !== fontOf(wanted);
        });
        expect(wrong.map(({ stack }) => scopesOf(stack).slice(-3).join(' '))).toEqual([]);
      }),
      { seed: 12, numRuns: 40 },
    );
  });

  test('a pasted semanticTokenColors block gives the colours that it gave in VS Code', () => {
    const types = ['variable', 'parameter', 'property', 'function', 'method', 'class'];
    fc.assert(
      fc.property(fc.dictionary(selectorOf(['*', ...types]), hex, { maxKeys: 10, noNullPrototype: true }), (block) => {
        const tokens = { ...Object.fromEntries(types.map((type) => [type, '#999999'])), ...block };
        const [ours, original] = [painterOf({ tokens }), new Painter(themeOf({ semanticTokenColors: tokens }))];
        for (const key of types.flatMap((type) => [
          type,
          `${type}.readonly`,
          `${type}.declaration.readonly.deprecated`,
        ])) {
          expect(served(ours, key, 'typescript').color).toBe(served(original, key, 'typescript').color);
        }
      }),
      { seed: 13, numRuns: 40 },
    );
  });
});

describe('roles', () => {
  test('a role without a colour inherits its parent’s style and adds its own font flags', () => {
    const painter = painterOf({
      tokens: { variable: { foreground: '#aaaaff', italic: true }, parameter: { bold: true }, property: '#ffaaaa' },
    });
    expect(served(painter, 'parameter')).toEqual({ color: '#aaaaff', font: 3 });
    expect(served(painter, 'property')).toEqual({ color: '#ffaaaa', font: 0 });
    expect(served(painter, 'function')).toEqual({ color: '#d8dee9', font: 0 });
  });

  test('a modifier and a language reach both layers', () => {
    const painter = painterOf({ tokens: { keyword: '#aaaaff', 'keyword.controlFlow:rust': '#ffaaaa' } });
    expect(scoped(painter, 'source.rust keyword.control.rust').color).toBe('#ffaaaa');
    expect(scoped(painter, 'text.html.markdown meta.embedded.block.rust keyword.control.rust').color).toBe('#ffaaaa');
    expect(served(painter, 'keyword.controlFlow', 'rust').color).toBe('#ffaaaa');
    expect(scoped(painter, 'source.go keyword.control.go').color).toBe('#aaaaff');
    expect(served(painter, 'keyword.controlFlow', 'go').color).toBe('#aaaaff');
  });

  test.each([
    ['controlKeyword', 'csharp', 'keyword.controlFlow'],
    ['keyword.control', 'dart', 'keyword.controlFlow'],
    ['keyword.controlFlow', 'rust', 'keyword.controlFlow'],
    ['selfParameter.declaration', 'python', 'selfKeyword'],
    ['selfTypeKeyword', 'rust', 'selfKeyword'],
    ['stringEscapeCharacter', 'csharp', 'escapeSequence'],
    ['string.escape', 'dart', 'escapeSequence'],
    ['string.format', 'go', 'formatSpecifier'],
    ['variable.readonly', 'python', 'constant'],
    ['variable.readonly', 'typescript', 'variable.readonly'],
    ['const.constant', 'rust', 'constant'],
    ['attribute', 'rust', 'decorator'],
    ['type.struct', 'go', 'struct'],
    ['xmlDocCommentName', 'csharp', 'tag.documentation'],
    ['xmlDocCommentText', 'csharp', 'comment.documentation'],
    ['annotation', 'java', 'decorator'],
    ['concept', 'cpp', 'interface'],
  ])('the server token %s in %s is %s', (key, language, role) => {
    expect(roleOfColor(served(painterOf({ tokens: TELLTALE }), key, language).color)).toBe(role);
  });

  test('every type that a known extension declares or sends has a role', () => {
    // SourceKit-LSP's `identifier` is any name, so the grammar knows more.
    expect([...knownTokenTypes().superTypes.keys()].filter((type) => !TYPES_WITH_ROLE.has(type))).toEqual([
      'identifier',
    ]);
  });

  test('an unresolved name keeps the grammar’s style unless the palette styles it', () => {
    expect(served(painterOf({ tokens: TELLTALE }), 'unresolvedReference', 'rust')).toEqual(UNDER);
    const under = { color: '#010203', font: 1 };
    expect(served(painterOf({ tokens: { unresolved: { underline: true } } }), 'unknown', 'cpp', under)).toEqual({
      color: '#010203',
      font: 5,
    });
  });

  test('a server’s own type can be styled by its id, or given a role', () => {
    const painter = painterOf({
      serverTokens: { bindingPath: 'property' },
      tokens: { property: '#aaaaff', selfParameter: '#ffaaaa', gadget: '#aaffaa' },
    });
    expect(['bindingPath', 'selfParameter', 'gadget'].map((type) => served(painter, type).color)).toEqual([
      '#aaaaff',
      '#ffaaaa',
      '#aaffaa',
    ]);
  });

  test('fonts add up in prose, and do not leak into code', () => {
    const painter = painterOf({ tokens: { keyword: '#aaaaff', string: { foreground: '#aaffaa', italic: true } } });
    expect(scoped(painter, 'text.html.markdown markup.heading.markdown markup.italic.markdown')).toEqual({
      color: '#aaaaff',
      font: 3,
    });
    expect(
      scoped(painter, 'source.ts string.template.ts meta.template.expression.ts variable.other.readwrite.ts'),
    ).toEqual({ color: '#d8dee9', font: 0 });
  });

  test('"italic": false removes italics from code and from "scopes", but not from emphasis in prose', () => {
    const painter = painterOf({
      italic: false,
      tokens: { comment: { italic: true, bold: true } },
      scopes: { 'storage.type': { italic: true } },
    });
    expect(scoped(painter, 'source.ts comment.line.ts').font).toBe(2);
    expect(served(painter, 'comment').font).toBe(2);
    expect(scoped(painter, 'source.ts storage.type.ts').font).toBe(0);
    expect(scoped(painter, 'text.html.markdown markup.italic.markdown').font).toBe(1);
  });
});

describe('scopes', () => {
  const tokens = { keyword: { foreground: '#aaaaff', italic: true }, comment: '#999999' };

  test('win over the bridge’s longer scopes, and keep what they do not set', () => {
    const painter = painterOf({ tokens, scopes: { keyword: '#ff0000', comment: { bold: true } } });
    expect(scoped(painter, 'source.ts keyword.control.import.ts')).toEqual({ color: '#ff0000', font: 1 });
    expect(scoped(painter, 'source.ts comment.block.documentation.ts')).toEqual({ color: '#999999', font: 2 });
  });

  test('compete among themselves as TextMate rules do', () => {
    const painter = painterOf({
      tokens,
      scopes: { 'keyword.control': '#00ff00', keyword: '#ff0000', 'source.go keyword.operator': '#0000ff' },
    });
    expect(scoped(painter, 'source.ts keyword.control.import.ts').color).toBe('#00ff00');
    expect(scoped(painter, 'source.ts keyword.operator.new.ts').color).toBe('#ff0000');
    expect(scoped(painter, 'source.go keyword.operator.new.go').color).toBe('#0000ff');
  });

  test('can single out one keyword', () => {
    const painter = painterOf({ tokens, scopes: { 'keyword.control.for.cpp': '#ff0000' } });
    expect(scoped(painter, 'source.cpp keyword.control.for.cpp')).toEqual({ color: '#ff0000', font: 1 });
    expect(scoped(painter, 'source.cpp keyword.control.while.cpp').color).toBe('#aaaaff');
  });
});

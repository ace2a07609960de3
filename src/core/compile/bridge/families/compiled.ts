import { byLanguage, guesses, rows } from '../row.js';

const FORTRAN_TYPES = ['integer', 'real', 'double', 'complex', 'character', 'logical'].map(
  (name) => `storage.type.${name}.fortran`,
);

/** Objective-C and Objective-C++ give `BOOL` and `id` the scope of `@interface`. */
const objectiveC = (suffix: string): Record<string, string> => ({
  builtinType: `storage.type.${suffix}, storage.type.id.${suffix}`,
  keyword: `meta.interface-or-protocol > storage.type.${suffix}, meta.implementation > storage.type.${suffix},
    meta.selector > storage.type.${suffix}`,
});

/** Compiled languages, and languages for contracts. Many of their grammars scope a type as `storage.type`. */
export const compiled = [
  ...byLanguage({
    ada: { operator: 'keyword.operator.new.ada' },
    apex: { builtinType: 'keyword.type.apex', type: 'storage.type.apex', keyword: 'keyword.operator.query' },
    c3: { operator: 'keyword.declaration.function.arrow' },
    chapel: { builtinType: 'storage.type.chapel', decorator: 'storage.type.attribute.chapel' },
    d: {
      builtinType: 'storage.type.basic-type',
      decorator: 'entity.name.tag.property.d, entity.name.tag.user-defined-property',
      namespace: 'variable.parameter.import, variable.parameter.module.d',
      character: 'string.character-literal, string.character-literal > string.character',
      escapeSequence: 'constant.character.escape-sequence',
      punctuation: 'keyword.operator.comma.d, keyword.operator.semi-colon, meta.statement.end.d',
      keyword: 'entity.other.attribute-name.d',
    },
    haxe: {
      preprocessor: 'source.hx punctuation.definition.tag',
      decorator: 'punctuation.metadata, storage.modifier.metadata, variable.metadata',
    },
    move: { builtinType: 'support.type.primitives', decorator: 'support.constant.annotation' },
    nim: {
      builtinType: 'storage.type.concrete.nim, storage.type.generic.nim',
      decorator: 'meta.preprocessor.pragma.nim',
      'function.defaultLibrary': 'keyword.other.common.function',
    },
    'objective-c': objectiveC('objc'),
    'objective-cpp': objectiveC('objcpp'),
    odin: {
      decorator: 'entity.other.attribute-name.odin',
      preprocessor: 'entity.name.tag.odin',
      formatSpecifier: 'constant.character.escape.placeholders',
    },
    pascal: {
      builtinType: 'storage.support.type',
      keyword: 'keyword.operator.pascal',
      preprocessor: 'source.pascal string.regexp',
    },
    solidity: {
      keyword: 'entity.name.tag.pragma, keyword.control.pragma',
      'variable.defaultLibrary': 'variable.language.transaction, variable.language.builtin',
      event: 'entity.name.type.event',
      builtinType: 'storage.type.mapping',
    },
    v: {
      builtinType: 'storage.type.string.v, storage.type.bool.v, storage.type.rune.v',
      type: 'storage.type.other.v',
      decorator: 'storage.modifier.attribute.v',
    },
    vb: { keyword: 'keyword.operator.asp' },
    vyper: {
      builtinType: 'support.type.basetype',
      decorator: 'support.function.builtin.modifiers',
      keyword: 'support.type.reference.vyper, support.type.keywords.vyper',
      constant: 'support.type.constant.vyper',
    },
  }),
  // Fortran's two forms are two languages with the same scopes.
  ...guesses({ variable: 'source.fortran' }),
  ...rows({
    builtinType: `${FORTRAN_TYPES}`,
    operator: 'keyword.logical.fortran, keyword.accessor.fortran',
    keyword: 'keyword.control.program, keyword.control.endprogram, keyword.control.contains',
    namespace: 'entity.name.class.module.fortran',
  }),
];

import type { Vocabulary } from './vocabulary.js';

export const rustAnalyzer: Vocabulary = {
  types: `attribute constParameter escapeSequence formatSpecifier invalidEscapeSequence label lifetime
      punctuation unresolvedReference generic negation`,
  subtypes: {
    punctuation: 'angle attributeBracket brace bracket colon comma dot macroBang parenthesis operator semicolon',
    operator: 'arithmetic bitwise comparison logical',
    keyword: 'boolean selfKeyword selfTypeKeyword',
    attribute: 'builtinAttribute derive deriveHelper',
    type: 'builtinType typeAlias union',
    string: 'character',
    variable: 'const static',
    macro: 'procMacro',
    decorator: 'toolModule',
  },
  modifiers: `async attribute callable constant consuming controlFlow crateRoot injected intraDocLink library macro
      mutable procMacro public reference trait unsafe associated`,
  scopes: {
    rust: {
      attribute: 'meta.attribute.rust',
      boolean: 'constant.language.boolean.rust',
      builtinType: 'support.type.primitive.rust',
      constParameter: 'constant.other.caps.rust',
      enum: 'entity.name.type.enum.rust',
      formatSpecifier: 'punctuation.section.embedded.rust',
      function: 'entity.name.function.rust',
      interface: 'entity.name.type.trait.rust',
      keyword: 'keyword.other.rust',
      'keyword.controlFlow': 'keyword.control.rust',
      lifetime: 'storage.modifier.lifetime.rust',
      macroBang: 'entity.name.function.macro.rust',
      method: 'entity.name.function.rust',
      struct: 'entity.name.type.struct.rust',
      typeAlias: 'entity.name.type.declaration.rust',
      union: 'entity.name.type.union.rust',
      variable: 'variable.other.rust',
      'variable.constant': 'variable.other.constant.rust',
      '*.mutable': 'markup.underline',
    },
  },
};

import { guesses, rows } from './row.js';

/** C, C++, Rust, Go, Zig and Swift. */
export const systems = [
  ...rows({
    keyword: `keyword.operator.cast, keyword.operator.alignof, keyword.operator.alignas, keyword.operator.typeid,
      keyword.operator.noexcept, keyword.operator.functionlike`,
    'parameter.declaration': 'variable.parameter.probably, variable.parameter.cpp, variable.parameter.go',
  }),
  ...guesses({ variable: 'source.c' }, 'c'),
  ...guesses({ variable: 'source.cpp' }, 'cpp'),
  ...rows(
    {
      // `size_(0)` in a constructor's list names a field, though it looks like a call.
      property: 'entity.name.function.call.initializer.cpp',
      decorator: 'source.cpp entity.other.attribute',
    },
    'cpp',
  ),

  // The only names that Rust's grammar leaves bare are those after a dot.
  ...guesses({ property: 'source.rust', variable: 'meta.use.rust' }, 'rust'),
  ...rows(
    {
      'operator.controlFlow': 'keyword.operator.question.rust',
      number: 'keyword.operator.exponent.rust, constant.numeric.decimal.rust > punctuation.separator.dot',
      formatSpecifier: 'meta.interpolation.rust',
      'typeAlias.declaration': 'entity.name.type.declaration.rust',
      // These two scopes match nothing but `Some`, `None`, `Ok` and `Err`.
      'enumMember.defaultLibrary': 'entity.name.type.option.rust, entity.name.type.result.rust',
      'function.declaration': 'meta.function.definition.rust > entity.name.function.rust',
      decorator: `meta.attribute.rust, meta.attribute.rust > entity.name.type.rust,
        punctuation.definition.attribute.rust, punctuation.brackets.attribute.rust`,
    },
    'rust',
  ),

  ...rows(
    {
      'builtinType.defaultLibrary': 'source.go storage.type, entity.name.type.any.go, entity.name.type.comparable.go',
      'function.declaration': 'entity.name.function.go',
      'function.defaultLibrary': 'entity.name.function.support.builtin.go',
      string: 'entity.name.import.go',
    },
    'go',
  ),

  ...rows({ 'builtinType.defaultLibrary': 'source.zig keyword.type', modifier: 'keyword.storage.zig' }, 'zig'),

  ...guesses({ variable: 'source.swift' }, 'swift'),
  ...rows(
    {
      modifier: 'keyword.other.declaration-specifier.accessibility.swift',
      decorator: 'storage.modifier.attribute.swift, punctuation.definition.attribute.swift',
      type: 'meta.type-name.swift',
      typeParameter: 'variable.language.generic-parameter.swift',
      parameter: 'variable.language.closure-parameter.swift',
      'property.defaultLibrary': 'support.variable.swift',
    },
    'swift',
  ),
];

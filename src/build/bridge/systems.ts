import { guesses, likely, rows } from './row.js';

const inTypeBodies = (selector: string): string =>
  `meta.body.class.cpp > ${selector}, meta.body.struct.cpp > ${selector}`;

/** C, C++, Rust, Go, Zig and Swift. */
export const systems = [
  ...rows({
    keyword: `keyword.operator.cast, keyword.operator.alignof, keyword.operator.alignas, keyword.operator.typeid,
      keyword.operator.noexcept, keyword.operator.functionlike`,
    'parameter.declaration': 'variable.parameter.probably, variable.parameter.cpp, variable.parameter.go',
  }),
  ...guesses(
    {
      variable: 'source.c',
      // The grammar counts a function's return type among its parameters, and gives it no scope.
      type: 'source.c > meta.function.c > meta.function.definition.parameters.c',
      macro: 'meta.conditional.case.c',
    },
    'c',
  ),
  ...likely({ parameter: 'meta.function-call.c variable.other.object.access' }, 'c'),
  ...guesses({ variable: 'source.cpp' }, 'cpp'),
  ...rows(
    {
      // `size_(0)` in a constructor's list names a field, though it looks like a call.
      property: 'entity.name.function.call.initializer.cpp',
      macro: 'entity.name.other.preprocessor.macro',
      'method.declaration': 'entity.name.function.definition.special',
      decorator: 'source.cpp entity.other.attribute',
    },
    'cpp',
  ),
  // Around a name that it does not know, the C++ grammar notes the letter case. A capitalised name gets no such note.
  ...likely(
    {
      macro: `entity.name.function.call.upper-case.cpp > entity.name.function.call.cpp,
        variable.upper-case.cpp > variable.other.unknown`,
      enumMember: 'meta.body.switch.cpp variable.upper-case.cpp > variable.other.unknown',
      type: `source.cpp > variable.other.unknown, meta.body.namespace.cpp > variable.other.unknown,
        ${inTypeBodies('variable.other.unknown')}`,
      property: `${inTypeBodies('variable.snake-case.cpp > variable.other.unknown')},
        ${inTypeBodies('meta.declaration.cpp > variable.other.unknown')},
        ${inTypeBodies('meta.declaration.cpp > meta.declaration.cpp variable.other.declare')}`,
      parameter: `meta.parameter.initialization variable.lower-case.cpp > variable.other.unknown,
        meta.parameter.initialization variable.snake-case.cpp > variable.other.unknown`,
    },
    'cpp',
  ),

  // The only names that Rust's grammar leaves bare are those after a dot.
  ...guesses({ property: 'source.rust', variable: 'meta.use.rust' }, 'rust'),
  ...likely({ 'parameter.declaration': 'meta.function.definition.rust variable.other.rust' }, 'rust'),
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

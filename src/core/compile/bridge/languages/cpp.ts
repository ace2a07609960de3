import { guesses, likely, rows } from '../row.js';

const inTypeBodies = (selector: string): string =>
  `meta.body.class.cpp > ${selector}, meta.body.struct.cpp > ${selector}`;

export const cpp = [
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
  // The C++ grammar wraps an unknown name in a scope for its letter case, unless the name is capitalised.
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
];

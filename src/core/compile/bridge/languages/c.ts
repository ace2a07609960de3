import { guesses, likely, rows } from '../row.js';

/** C, and the scopes that C++ and Go share with it. */
export const c = [
  ...rows({
    keyword: `keyword.operator.cast, keyword.operator.alignof, keyword.operator.alignas, keyword.operator.typeid,
      keyword.operator.noexcept, keyword.operator.functionlike`,
    'parameter.declaration': 'variable.parameter.probably, variable.parameter.cpp, variable.parameter.go',
  }),
  ...guesses(
    {
      variable: 'source.c',
      // The grammar treats a function's return type as part of its parameters, and gives it no scope.
      type: 'source.c > meta.function.c > meta.function.definition.parameters.c',
      macro: 'meta.conditional.case.c',
    },
    'c',
  ),
  ...likely({ parameter: 'meta.function-call.c variable.other.object.access' }, 'c'),
];

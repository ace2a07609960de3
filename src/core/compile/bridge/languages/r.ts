import { guesses, rows } from '../row.js';

/** The grammar that VS Code ships. It gives no scope to variables, or to calls of the user's own functions. */
const inVsCode = [
  ...guesses({ variable: 'source.r, meta.function-call.arguments.r' }, 'r'),
  ...rows(
    {
      function: 'meta.function-call.r',
      // Only calls such as `list(` and `character(` get this scope.
      'function.defaultLibrary': 'storage.type.r',
      namespace: 'support.namespace.r',
      keyword: 'keyword.control.r',
      'keyword.controlFlow': 'keyword.operator.word.r',
      'keyword.documentation': 'comment.line.roxygen.r keyword.other.r',
      operator: 'keyword.other.r, keyword.accessor.dollar.r, punctuation.accessor.colons.r',
    },
    'r',
  ),
];

/** The grammar in tm-grammars. Its scopes have no `.r` suffix, and it gives brackets no scope of their own. */
const inTmGrammars = [
  ...guesses({ punctuation: 'source.r meta.bracket' }, 'r'),
  ...rows(
    {
      'keyword.controlFlow': 'source.r keyword',
      keyword: 'source.r keyword.other',
      'parameter.declaration': 'source.r meta.function.definition > variable.parameter',
      'comment.documentation': 'source.r markdown',
    },
    'r',
  ),
];

export const r = [...inVsCode, ...inTmGrammars];

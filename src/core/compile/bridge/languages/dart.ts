import { guesses, rows } from '../row.js';

export const dart = [
  ...guesses({ variable: 'source.dart' }, 'dart'),
  ...rows(
    {
      class: 'support.class.dart',
      // `var` and `void` share a scope. The other is `is`.
      keyword: 'storage.type.primitive.dart, keyword.operator.dart',
      formatSpecifier: 'meta.embedded.expression.dart',
      variable: 'meta.embedded.expression.dart > variable.parameter.dart',
      // The server sends code in a doc comment as comment. Of `[name]`, it colours only the name, by what that is.
      'comment.documentation': `comment.block.documentation.dart variable.other.source.dart,
        comment.block.documentation.dart variable.name.source.dart`,
    },
    'dart',
  ),
];

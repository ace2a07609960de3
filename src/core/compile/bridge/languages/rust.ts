import { guesses, likely, rows } from '../row.js';

export const rust = [
  // Rust's grammar gives a scope to every name, except to names after a dot.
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
];

import { guesses, rows } from '../row.js';

export const dart = [
  ...guesses({ variable: 'source.dart' }, 'dart'),
  ...rows({ class: 'support.class.dart', variable: 'meta.embedded.expression.dart > variable.parameter.dart' }, 'dart'),
];

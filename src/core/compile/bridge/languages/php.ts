import { rows } from '../row.js';

export const php = rows(
  {
    preprocessor: 'punctuation.section.embedded.begin.php, punctuation.section.embedded.end.php',
    'builtinType.defaultLibrary': 'keyword.other.type.php, source.php storage.type.cast',
    operator: 'keyword.definition.arrow.php',
    class: 'support.class.php',
    decorator: 'meta.attribute.php',
  },
  'php',
);

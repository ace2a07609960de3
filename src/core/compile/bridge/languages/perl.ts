import { rows } from '../row.js';

export const perl = rows(
  { string: 'punctuation.definition.delimiter.begin.perl, punctuation.definition.delimiter.end.perl' },
  'perl',
);

import { rows } from '../row.js';

export const typst = rows(
  {
    code: 'string.other.raw.typst',
    label: 'string.other.label.typst',
    link: 'string.other.reference.typst, punctuation.definition.reference.typst',
  },
  'typst',
);

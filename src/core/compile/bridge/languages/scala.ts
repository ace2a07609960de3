import { guesses, rows } from '../row.js';

export const scala = [
  ...guesses({ variable: 'source.scala' }, 'scala'),
  ...rows({ string: 'keyword.interpolation.scala', punctuation: 'meta.bracket.scala, meta.colon.scala' }, 'scala'),
];

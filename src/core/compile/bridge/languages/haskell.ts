import { guesses, rows } from '../row.js';

export const haskell = [
  ...guesses({ variable: 'source.haskell' }, 'haskell'),
  ...rows({ type: 'storage.type.haskell', preprocessor: 'meta.preprocessor.haskell' }, 'haskell'),
];

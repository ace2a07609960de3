import { rows } from '../row.js';

export const csharp = rows(
  {
    'builtinType.defaultLibrary': 'source.cs keyword.type',
    preprocessor: 'meta.preprocessor.cs, punctuation.separator.hash.cs',
    method: 'entity.name.function.cs',
  },
  'csharp',
);

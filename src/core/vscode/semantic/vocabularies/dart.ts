import type { Vocabulary } from './vocabulary.js';

export const dart: Vocabulary = {
  types: 'annotation boolean label source',
  modifiers: 'annotation control importPrefix instance label constructor escape interpolation void wildcard',
  scopes: {
    dart: {
      annotation: 'variable',
      keyword: 'keyword',
      'keyword.control': 'keyword.control',
      'string.escape': 'constant.character.escape',
      source: 'meta.embedded',
      'comment.source': 'variable.other.source.dart',
    },
  },
};

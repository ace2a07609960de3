import { rows } from '../row.js';

export const go = rows(
  {
    'builtinType.defaultLibrary': 'source.go storage.type, entity.name.type.any.go, entity.name.type.comparable.go',
    // The server's name for a constant, so that a palette rule with that name applies in both layers.
    'variable.readonly': 'variable.other.constant.go',
    'function.declaration': 'entity.name.function.go',
    'function.defaultLibrary': 'entity.name.function.support.builtin.go',
    string: 'entity.name.import.go',
  },
  'go',
);

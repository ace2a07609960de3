import { rows } from '../row.js';

export const go = rows(
  {
    'builtinType.defaultLibrary': 'source.go storage.type, entity.name.type.any.go, entity.name.type.comparable.go',
    // The server's name for a constant, so that a palette rule with that name applies in both layers.
    'variable.readonly': 'variable.other.constant.go',
    'variable.readonly.defaultLibrary': 'constant.language.iota.go',
    // gopls sends a field as a variable, and so does the grammar wherever the field is read.
    variable: 'variable.other.property.go',
    'function.declaration': 'entity.name.function.go',
    'function.defaultLibrary': 'entity.name.function.support.builtin.go',
    string: 'entity.name.import.go',
    // A rune is an integer, and gopls sends it as one, with its quotes.
    number: 'string.quoted.rune.go, constant.other.rune.go, string.quoted.rune.go punctuation.definition.string',
  },
  'go',
);

import { guesses, rows } from '../row.js';

export const swift = [
  ...guesses({ variable: 'source.swift' }, 'swift'),
  ...rows(
    {
      modifier: 'keyword.other.declaration-specifier.accessibility.swift',
      decorator: 'storage.modifier.attribute.swift, punctuation.definition.attribute.swift',
      type: 'meta.type-name.swift',
      typeParameter: 'variable.language.generic-parameter.swift',
      parameter: 'variable.language.closure-parameter.swift',
      'property.defaultLibrary': 'support.variable.swift',
    },
    'swift',
  ),
];

import { guesses, rows } from '../row.js';

export const elixir = [
  ...guesses({ variable: 'source.elixir' }, 'elixir'),
  ...rows(
    {
      keyword: 'keyword.operator.elixir',
      'variable.defaultLibrary': 'variable.language.elixir',
      namespace: 'entity.name.type.class.elixir, entity.other.inherited-class.elixir',
    },
    'elixir',
  ),
];

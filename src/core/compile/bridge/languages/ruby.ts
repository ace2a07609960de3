import { guesses, rows } from '../row.js';

export const ruby = [
  ...guesses({ variable: 'source.ruby' }, 'ruby'),
  ...rows(
    {
      class: 'support.class.ruby',
      'variable.defaultLibrary': 'variable.language.ruby',
      operator: 'storage.type.variable.ruby',
    },
    'ruby',
  ),
];

import { guesses, rows } from './row.js';

/** Ruby, PHP, Lua, Perl, and the functional languages. */
export const scripting = [
  ...guesses({ variable: 'source.ruby' }, 'ruby'),
  ...rows(
    {
      class: 'support.class.ruby',
      'variable.defaultLibrary': 'variable.language.ruby',
      operator: 'storage.type.variable.ruby',
    },
    'ruby',
  ),
  ...rows(
    {
      preprocessor: 'punctuation.section.embedded.begin.php, punctuation.section.embedded.end.php',
      'builtinType.defaultLibrary': 'keyword.other.type.php, source.php storage.type.cast',
      operator: 'keyword.definition.arrow.php',
      class: 'support.class.php',
      decorator: 'meta.attribute.php',
    },
    'php',
  ),
  ...rows(
    { keyword: 'keyword.operator.logical.lua', property: 'entity.other.attribute.lua', label: 'string.tag.lua' },
    'lua',
  ),
  ...rows({ string: 'punctuation.definition.delimiter.begin.perl, punctuation.definition.delimiter.end.perl' }, 'perl'),

  ...guesses({ variable: 'source.elixir' }, 'elixir'),
  ...rows(
    {
      keyword: 'keyword.operator.elixir',
      'variable.defaultLibrary': 'variable.language.elixir',
      namespace: 'entity.name.type.class.elixir, entity.other.inherited-class.elixir',
    },
    'elixir',
  ),
  ...guesses({ variable: 'source.haskell' }, 'haskell'),
  ...rows({ type: 'storage.type.haskell', preprocessor: 'meta.preprocessor.haskell' }, 'haskell'),
  ...rows({ type: 'storage.type.elm' }, 'elm'),
];

import { rows } from './row.js';

/** Languages in which single quotes hold one character. */
const CHARACTER_LITERALS = 'char c cpp cs java kotlin haskell zig objc fsharp ocaml julia nim'
  .split(' ')
  .map((suffix) => `string.quoted.single.${suffix}`);

/** Strings, characters and regular expressions, with their quotes and the special parts inside them. */
export const strings = rows({
  string: 'string, punctuation.definition.string, storage.type.string.python, keyword.operator.heredoc',
  character: `constant.character, punctuation.definition.char, punctuation.definition.character, string.quoted.rune,
    constant.other.rune, string.quoted.rune punctuation.definition.string,
    ${CHARACTER_LITERALS.flatMap((scope) => [scope, `${scope} punctuation.definition.string`])}`,
  regexp: `string.regexp, source.regexp, string.regex, string.regexp punctuation,
    string.regexp punctuation.definition.string, punctuation.section.regexp, constant.other.character-class.set,
    constant.other.character-class.range, constant.character.set, constant.other.set, punctuation.character.set,
    support.other.parenthesis.regexp`,
  keyword: 'keyword.control.anchor, support.other.match',
  label: 'entity.name.tag.named, variable.other.regexp',
  escapeSequence: `constant.character.escape, constant.character.escaped, constant.character.entity,
    constant.character.numeric, constant.character.control, constant.character.unicode, constant.other.character-class,
    constant.character.character-class, support.other.escape, constant.character.entity punctuation.definition.entity,
    constant.character.entity punctuation.definition.constant, constant.escape, punctuation.escape,
    punctuation.definition.escape`,
  formatSpecifier: `constant.other.placeholder, constant.character.format, storage.type.format,
    punctuation.definition.template-expression, punctuation.definition.interpolation, punctuation.section.embedded,
    punctuation.section.interpolation, keyword.interpolation, keyword.other.interpolation,
    keyword.control.interpolation, punctuation.definition.placeholder`,
});

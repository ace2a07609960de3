import { byLanguage } from '../row.js';

/** The relatives of ML and Lisp, Erlang and Prolog. */
export const functional = byLanguage({
  clojure: { function: 'entity.global.clojure', namespace: 'meta.symbol.namespace' },
  commonlisp: {
    constant: 'entity.name.variable.commonlisp',
    character: 'constant.character.escape.commonlisp',
    'variable.global': 'string.regexp.earmuffsasterisk',
    formatSpecifier: 'storage.type.function.formattedstring',
    namespace: 'support.type.package',
  },
  elm: {
    type: 'storage.type.elm',
    typeParameter: 'variable.type.elm',
    property: 'entity.name.record.field',
    operator: 'keyword.other.colon.elm, keyword.other.period.elm, keyword.pipe.elm',
  },
  'emacs-lisp': {
    constant: 'constant.keyword > punctuation.definition.keyword, punctuation.definition.quoted.symbol',
    number: 'punctuation.definition.codepoint',
  },
  erlang: {
    namespace: 'entity.name.type.class.module',
    macro: 'keyword.operator.macro.erlang',
    'variable.defaultLibrary': 'variable.language.omitted',
  },
  fsharp: {
    operator: 'keyword.symbol.fsharp, keyword.symbol.arrow',
    namespace: 'entity.name.section.fsharp',
    formatSpecifier: 'keyword.format.specifier',
    escapeSequence: 'constant.character.string.escape',
  },
  gleam: { keyword: 'keyword.control.gleam' },
  hy: { 'function.defaultLibrary': 'storage.builtin.hy', constant: 'source.hy variable.other.constant' },
  lean4: { builtinType: 'storage.type.lean4' },
  prolog: {
    variable: 'variable.parameter.uppercase.prolog, variable.language.anonymous',
    operator: 'keyword.control.clause.bodybegin',
    punctuation: 'keyword.control.clause.bodyend, keyword.control.fact.end',
  },
  purescript: {
    constant: 'entity.name.tag.purescript',
    operator:
      'keyword.other.arrow.purescript, keyword.other.big-arrow.purescript, keyword.other.double-colon.purescript',
  },
  scheme: { constant: 'punctuation.section.quoted.symbol' },
});

import { byLanguage } from '../row.js';

/**
 * The grammar in tm-grammars gives each token a pile of other languages' scopes, chosen for their colours in a few
 * themes. So a token is known by its last two scopes.
 */
const inTmGrammars = {
  comment: 'constant.regexp > meta.separator.markdown, meta.separator.markdown > emphasis',
  keyword: 'source.ocaml markup.underline, punctuation.definition.tag > emphasis',
  operator: `message.error > variable.interpolation > string.regexp, string.regexp > strong, support.type > strong,
    keyword > strong`,
  punctuation: 'strong > strong',
  character: 'markup.punctuation.quote.beginning',
  constant: 'entity.other.attribute-name > strong',
  type: 'entity.name.function > strong',
  typeParameter: 'keyword.control > emphasis, emphasis > strong > emphasis',
  namespace: 'source.ocaml entity.name.class > constant.numeric',
  parameter: 'variable.parameter > emphasis',
  property: 'source.ocaml entity.name.filename, entity.name.filename > emphasis',
  'function.declaration': 'strong > emphasis',
};

const inOcamlPlatform = {
  'comment.documentation': 'comment.doc.ocaml',
  formatSpecifier: 'constant.character.printf',
  typeParameter: 'storage.type.ocaml',
  builtinType: 'support.type.ocaml',
  decorator: 'keyword.other.attribute.ocaml',
  macro: 'keyword.other.extension.ocaml',
};

export const ocaml = [...byLanguage({ ocaml: inTmGrammars }), ...byLanguage({ ocaml: inOcamlPlatform })];

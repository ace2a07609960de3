import { rows } from './row.js';

/** The scopes that grammars give to doc comments. */
const DOC_COMMENTS = [
  'comment.documentation',
  'comment.block.documentation',
  'comment.block.javadoc',
  'comment.line.documentation',
  'comment.line.double-dash.documentation',
  'comment.line.double-slash.documentation',
  'comment.line.triple-slash',
  'comment.line.roxygen',
];

const inDocs = (...scopes: string[]): string =>
  DOC_COMMENTS.flatMap((comment) => scopes.map((scope) => `${comment} ${scope}`)).join(',');
const inDocBlocks = (...scopes: string[]): string =>
  scopes.map((scope) => `comment.block.documentation ${scope}`).join(',');

/** Comments with their delimiters, and the markup inside doc comments. */
export const comments = rows({
  comment: `comment, punctuation.definition.comment, punctuation.comment, punctuation.whitespace.comment,
    string.comment, comment > punctuation`,
  'comment.documentation': `${DOC_COMMENTS}, ${inDocs('punctuation.definition.comment')},
    ${inDocBlocks('punctuation')}, string.quoted.docstring, string.quoted.docstring punctuation.definition.string,
    comment.line.string.yard, comment.line.punctuation.yard`,
  'keyword.documentation': `${inDocs('keyword', 'storage')}, keyword.other.documentation, keyword.other.phpdoc,
    keyword.operator.documentation, constant.string.documentation, storage.type.annotation.lua,
    punctuation.definition.block.tag.jsdoc, punctuation.definition.inline.tag.jsdoc, comment.line.keyword.yard,
    comment.line.keyword.punctuation.yard`,
  'tag.documentation': inDocBlocks('entity.name.tag'),
  'attribute.documentation': inDocBlocks('entity.other.attribute-name'),
  'string.documentation': inDocBlocks('string', 'punctuation.definition.string'),
  'type.documentation': `${inDocBlocks('entity.name.type', 'support.class', 'keyword.other.type.php')},
    comment.line.type.yard`,
  'parameter.documentation': `${inDocs('variable.parameter')}, variable.other.jsdoc, comment.line.parameter.yard`,
  'link.documentation': `variable.other.link.underline.jsdoc, variable.other.description.jsdoc,
    variable.name.source.dart`,
});

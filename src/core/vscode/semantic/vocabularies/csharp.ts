import type { FallbackScopes, Vocabulary } from './vocabulary.js';

const CODE: FallbackScopes = {
  keyword: 'keyword.cs',
  excludedCode: 'support.other.excluded.cs',
  controlKeyword: 'keyword.control.cs',
  operatorOverloaded: 'entity.name.function.member.overload.cs',
  preprocessorText: 'meta.preprocessor.string.cs',
  punctuation: 'punctuation.cs',
  stringVerbatim: 'string.verbatim.cs',
  stringEscapeCharacter: 'constant.character.escape.cs',
  delegate: 'entity.name.type.delegate.cs',
  module: 'entity.name.type.module.cs',
  field: 'entity.name.variable.field.cs',
  constant: 'variable.other.constant',
  extensionMethod: 'entity.name.function.extension.cs',
  xmlDocCommentAttributeName: 'comment.documentation.attribute.name.cs',
  xmlDocCommentAttributeQuotes: 'comment.documentation.attribute.quotes.cs',
  xmlDocCommentAttributeValue: 'comment.documentation.attribute.value.cs',
  xmlDocCommentCDataSection: 'comment.documentation.cdata.cs',
  xmlDocCommentComment: 'comment.documentation.comment.cs',
  xmlDocCommentDelimiter: 'comment.documentation.delimiter.cs',
  xmlDocCommentEntityReference: 'comment.documentation.entityReference.cs',
  xmlDocCommentName: 'comment.documentation.name.cs',
  xmlDocCommentProcessingInstruction: 'comment.documentation.processingInstruction.cs',
  xmlDocCommentText: 'comment.documentation.cs',
  xmlLiteralAttributeName: 'entity.other.attribute-name.localname.xml',
  xmlLiteralAttributeQuotes: 'string.quoted.double.xml',
  xmlLiteralAttributeValue: 'meta.tag.xml',
  xmlLiteralCDataSection: 'string.quoted.double.xml',
  xmlLiteralComment: 'comment.block.xml',
  xmlLiteralDelimiter: 'text.xml',
  xmlLiteralEmbeddedExpression: 'meta.tag.xml',
  xmlLiteralEntityReference: 'meta.tag.xml',
  xmlLiteralName: 'entity.name.tag.localname.xml',
  xmlLiteralProcessingInstruction: 'meta.tag.xml',
  xmlLiteralText: 'text.xml',
  regexComment: 'string.regexp.comment.cs',
  regexCharacterClass: 'constant.character.character-class.regexp.cs',
  regexAnchor: 'keyword.control.anchor.regexp.cs',
  regexQuantifier: 'keyword.operator.quantifier.regexp.cs',
  regexGrouping: 'punctuation.definition.group.regexp.cs',
  regexAlternation: 'keyword.operator.or.regexp.cs',
  regexText: 'string.regexp',
  regexSelfEscapedCharacter: 'string.regexp.self-escaped-character.cs',
  regexOtherEscape: 'string.regexp.other-escape.cs',
  jsonComment: 'comment.line.double-slash.js',
  jsonNumber: 'constant.numeric.json',
  jsonString: 'string.quoted.double.json',
  jsonKeyword: 'constant.language.json',
  jsonText: 'string.quoted.double.json',
  jsonOperator: 'string.quoted.double.json',
  jsonPunctuation: 'punctuation.separator.dictionary.key-value.json',
  jsonArray: 'punctuation.definition.array.begin.json',
  jsonObject: 'punctuation.definition.dictionary.begin.json',
  jsonPropertyName: 'support.type.property-name.json',
  jsonConstructorName: 'support.type.property-name.json',
};

const RAZOR_MARKUP: FallbackScopes = {
  razorComponentElement: 'entity.name.class.element.component',
  razorComponentAttribute: 'entity.name.class.attribute.component',
  razorTagHelperElement: 'entity.name.class.element.taghelper',
  razorTagHelperAttribute: 'entity.name.class.attribute.taghelper',
  razorTransition: 'keyword.control.razor.transition',
  razorDirectiveAttribute: 'keyword.control.razor.directive.attribute, keyword.control.cshtml.directive.attribute',
  razorDirectiveColon: 'keyword.control.razor.directive.colon, keyword.control.cshtml.directive.colon',
  razorDirective: 'keyword.control.razor.directive, keyword.control.cshtml.directive',
  razorComment: 'comment.block.razor',
  razorCommentTransition: 'meta.comment.razor, keyword.control.cshtml.transition',
  razorCommentStar: 'keyword.control.razor.comment.star, meta.comment.razor',
  angleBracket: 'punctuation.definition.tag',
  forwardSlash: 'punctuation.definition.tag',
  equals: 'punctuation.separator.key-value.html',
  markupElement: 'entity.name.tag.html',
  markupAttribute: 'entity.other.attribute-name.html',
  markupAttributeQuote: 'punctuation.definition.tag.html',
  markupAttributeValue: 'punctuation.definition.entity.html',
  markupComment: 'comment.block.html',
  markupCommentPunctuation: 'punctuation.definition.comment.html, comment.block.html',
  markupTagDelimiter: 'punctuation.definition.tag.html',
};

export const csharp: Vocabulary = {
  types: `razorComponentElement razorComponentAttribute razorTagHelperElement razorTagHelperAttribute
      razorTransition razorDirectiveAttribute razorDirectiveColon razorDirective razorComment
      markupCommentPunctuation markupTagDelimiter markupOperator markupElement markupAttribute
      markupAttributeQuote markupAttributeValue markupComment excludedCode operatorOverloaded whitespace
      text preprocessorText punctuation xmlDocCommentAttributeName xmlDocCommentAttributeQuotes
      xmlDocCommentAttributeValue xmlDocCommentCDataSection xmlDocCommentComment xmlDocCommentDelimiter
      xmlDocCommentEntityReference xmlDocCommentName xmlDocCommentProcessingInstruction xmlDocCommentText
      xmlLiteralAttributeName xmlLiteralAttributeQuotes xmlLiteralAttributeValue xmlLiteralCDataSection
      xmlLiteralComment xmlLiteralDelimiter xmlLiteralEmbeddedExpression xmlLiteralEntityReference
      xmlLiteralName xmlLiteralProcessingInstruction xmlLiteralText regexComment regexCharacterClass
      regexAnchor regexQuantifier regexGrouping regexAlternation regexText regexSelfEscapedCharacter
      regexOtherEscape jsonComment jsonNumber jsonString jsonKeyword jsonText jsonOperator jsonPunctuation
      jsonArray jsonObject jsonPropertyName jsonConstructorName razorCommentTransition
      razorCommentStar`,
  subtypes: {
    keyword: 'controlKeyword',
    string: 'stringVerbatim stringEscapeCharacter',
    class: 'recordClass',
    method: 'delegate extensionMethod',
    namespace: 'module',
    struct: 'recordStruct',
    property: 'field',
    variable: 'constant',
  },
  scopes: {
    aspnetcorerazor: { ...RAZOR_MARKUP, ...CODE },
    csharp: { typeParameter: 'entity.name.type.type-parameter', ...CODE },
  },
};

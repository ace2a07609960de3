import { byLanguage, rows } from '../row.js';

/** Template languages. Their delimiters are the `${` of a string, whatever each grammar calls them. */
export const templates = [
  ...byLanguage({
    'angular-html': { formatSpecifier: 'text.html.derivative.ng > punctuation.definition.block.ts' },
    blade: { formatSpecifier: 'support.function.construct.begin.blade, support.function.construct.end.blade' },
    edge: { formatSpecifier: 'punctuation.mustache', keyword: 'support.function.edge' },
    erb: { formatSpecifier: 'punctuation.section.embedded.end.erb > source.ruby' },
    haml: { comment: 'punctuation.section.comment' },
    handlebars: {
      formatSpecifier: 'support.constant.handlebars',
      variable: 'variable.parameter.handlebars',
      attribute: 'entity.other.attribute-name > variable.parameter.handlebars',
    },
    jade: { formatSpecifier: 'string.interpolated.pug', punctuation: 'constant.name.attribute.tag' },
    jinja: {
      formatSpecifier: 'entity.other.jinja.delimiter, variable.entity.other.jinja.delimiter',
      comment: 'entity.other.jinja.delimiter.comment',
      property: 'variable.other.jinja.attribute',
      'variable.defaultLibrary': 'variable.language.jinja',
    },
    liquid: {
      formatSpecifier: 'punctuation.definition.tag.begin.liquid, punctuation.definition.tag.end.liquid',
      keyword: 'meta.tag.liquid entity.name.tag',
      'variable.defaultLibrary': 'variable.language.liquid',
      operator: 'keyword.operator.expression.liquid',
    },
    razor: {
      comment: 'meta.comment.razor > keyword.control.cshtml, keyword.control.razor.comment',
      keyword: 'keyword.control.razor, keyword.control.cshtml',
    },
    soy: { constant: 'language.constant', number: 'language.constant.numeric' },
    templ: {
      formatSpecifier: 'start.string-expression, end.string-expression',
      builtinType: 'source.templ storage.type',
    },
    twig: {
      formatSpecifier: 'punctuation.section.tag.twig',
      function: 'meta.function-call.twig, meta.function-call.other.twig',
    },
  }),
  // Glimmer, in JavaScript and in TypeScript.
  ...rows({
    formatSpecifier: 'entity.expression > punctuation.definition.tag, entity.expression > keyword.operator',
  }),
];

import type { Vocabulary } from './vocabulary.js';

export const tinymist: Vocabulary = {
  types: 'bool punct escape link raw label ref heading marker term delim pol error text',
  modifiers: 'math strong emph',
  scopes: {
    typst: {
      '*.strong.emph': 'markup.bold.typst markup.italic.typst',
      '*.strong': 'markup.bold.typst',
      '*.emph': 'markup.italic.typst',
      '*.math': 'markup.math.typst',
      bool: 'constant.language.boolean.typst',
      punct: 'punctuation.typst, punctuation.definition.typst',
      escape: 'constant.character.escape.typst, keyword.operator.typst, punctuation.definition.typst',
      link: 'markup.underline.link.typst',
      raw: 'markup.other.raw.typst',
      'delim.math':
        'punctuation.definition.math.typst, punctuation.definition.string.end.math.typst, string.quoted.other.typst',
      'operator.math': 'keyword.operator.math.typst',
      heading: 'markup.heading.typst',
      marker:
        'markup.list.typst punctuation.definition.list.begin.typst, markup.list.typst, punctuation.definition.list.begin.typst',
      term: 'markup.list.term.typst, markup.bold.term.typst',
      label:
        'string.other.link.title.typst, entity.name.label.typst, meta.link.inline.typst, markup.underline.link.typst',
      ref: 'string.other.link.typst, markup.other.reference.typst, entity.name.label.typst, meta.link.inline.typst, markup.underline.link.typst',
      pol: 'meta.interpolation.typst, variable.typst',
      error: 'invalid.typst',
    },
  },
};

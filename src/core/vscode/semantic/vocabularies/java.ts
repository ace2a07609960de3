import type { Vocabulary } from './vocabulary.js';

export const java: Vocabulary = {
  subtypes: {
    type: 'annotation',
    method: 'annotationMember',
    keyword: 'modifier',
    class: 'record',
    parameter: 'recordComponent',
  },
  modifiers: 'public private protected native generic typeArgument importDeclaration constructor',
  scopes: {
    java: {
      annotation: 'storage.type.annotation.java',
      decorator: 'storage.type.annotation.java',
      annotationMember: 'entity.name.annotationMember.java, constant.other.key.java',
      modifier: 'storage.modifier.java',
      'keyword.documentation': 'keyword.other.documentation.javadoc.java',
      '*.constructor': 'entity.name.function.java',
    },
  },
};

import type { Vocabulary } from './vocabulary.js';

/** What VS Code itself registers. */
export const standard: Vocabulary = {
  types: `comment string keyword number regexp operator namespace type struct class interface enum
      typeParameter function method macro variable parameter property enumMember event decorator label`,
  subtypes: { method: 'member' },
  modifiers: `declaration definition documentation static abstract deprecated modification async readonly
      defaultLibrary`,
  scopes: {
    '*': {
      comment: 'comment',
      string: 'string',
      keyword: 'keyword.control',
      number: 'constant.numeric',
      regexp: 'constant.regexp',
      operator: 'keyword.operator',
      namespace: 'entity.name.namespace',
      type: 'entity.name.type, support.type',
      struct: 'entity.name.type.struct',
      class: 'entity.name.type.class, support.class',
      interface: 'entity.name.type.interface',
      enum: 'entity.name.type.enum',
      typeParameter: 'entity.name.type.parameter',
      function: 'entity.name.function, support.function',
      method: 'entity.name.function.member, support.function',
      macro: 'entity.name.function.preprocessor',
      variable: 'variable.other.readwrite, entity.name.variable',
      parameter: 'variable.parameter',
      property: 'variable.other.property',
      enumMember: 'variable.other.enummember',
      event: 'variable.other.event',
      decorator: 'entity.name.decorator, entity.name.function',
      'variable.readonly': 'variable.other.constant',
      'property.readonly': 'variable.other.constant.property',
      'type.defaultLibrary': 'support.type',
      'class.defaultLibrary': 'support.class',
      'interface.defaultLibrary': 'support.class',
      'variable.defaultLibrary': 'support.variable, support.other.variable',
      'variable.defaultLibrary.readonly': 'support.constant',
      'property.defaultLibrary': 'support.variable.property',
      'property.defaultLibrary.readonly': 'support.constant.property',
      'function.defaultLibrary': 'support.function',
      'member.defaultLibrary': 'support.function',
    },
  },
};

import type { FallbackScopes, Vocabulary } from './vocabulary.js';

const scopes = (language: string): FallbackScopes => ({
  namespace: `entity.name.namespace.${language}`,
  type: `entity.name.type.${language}`,
  'type.defaultLibrary': `support.type.${language}`,
  struct: `storage.type.struct.${language}`,
  class: `entity.name.type.class.${language}`,
  'class.defaultLibrary': `support.class.${language}`,
  interface: `entity.name.type.interface.${language}`,
  enum: `entity.name.type.enum.${language}`,
  function: `entity.name.function.${language}`,
  'function.defaultLibrary': `support.function.${language}`,
  method: `entity.name.function.member.${language}`,
  variable: `variable.other.readwrite.${language}, entity.name.variable.${language}`,
  'variable.readonly': `variable.other.constant.${language}`,
  'variable.readonly.defaultLibrary': `support.constant.${language}`,
  parameter: `variable.parameter.${language}`,
  property: `variable.other.property.${language}`,
  'property.readonly': `variable.other.constant.property.${language}`,
  enumMember: `variable.other.enummember.${language}`,
  event: `variable.other.event.${language}`,
  label: `entity.name.label.${language}`,
  'variable.global': `variable.other.global.${language}`,
  'variable.local': `variable.other.local.${language}`,
  'property.static': `variable.other.property.static.${language}`,
  'method.static': `entity.name.function.member.static.${language}`,
  macro: `entity.name.function.preprocessor.${language}, entity.name.function.macro.${language}`,
  referenceType: `entity.name.type.class.reference.${language}`,
  cliProperty: `variable.other.property.cli.${language}`,
  genericType: `entity.name.type.class.generic.${language}`,
  valueType: `entity.name.type.class.value.${language}`,
  templateFunction: `entity.name.function.templated.${language}`,
  templateType: `entity.name.type.class.templated.${language}`,
  operatorOverload: `entity.name.function.operator.${language}`,
  memberOperatorOverload: `entity.name.function.operator.member.${language}`,
  newOperator: `keyword.operator.new.${language}`,
  numberLiteral: `entity.name.operator.custom-literal.number.${language}`,
  customLiteral: `entity.name.operator.custom-literal.${language}`,
  stringLiteral: `entity.name.operator.custom-literal.string.${language}`,
});

export const cpptools: Vocabulary = {
  subtypes: {
    class: 'referenceType genericType valueType templateType',
    property: 'cliProperty',
    function: 'templateFunction',
    operator: 'operatorOverload memberOperatorOverload newOperator',
    number: 'customLiteral numberLiteral',
    string: 'stringLiteral',
  },
  modifiers: 'global local',
  scopes: { c: scopes('c'), cpp: scopes('cpp'), 'cuda-cpp': scopes('cuda-cpp') },
};

export const clangd: Vocabulary = {
  types: 'unknown concept bracket modifier',
  modifiers: `deduced virtual dependentName usedAsMutableReference usedAsMutablePointer constructorOrDestructor
      userDefined functionScope classScope fileScope globalScope`,
};

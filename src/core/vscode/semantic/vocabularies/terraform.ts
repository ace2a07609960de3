import type { Vocabulary } from './vocabulary.js';

export const terraform = {
  subtypes: {
    property: 'hcl-attrName',
    type: 'hcl-blockType',
    enumMember: 'hcl-blockLabel',
    keyword: 'hcl-bool hcl-typeComplex hcl-typePrimitive',
    string: 'hcl-string',
    number: 'hcl-number',
    parameter: 'hcl-objectKey hcl-mapKey',
    variable: 'hcl-keyword hcl-referenceStep',
    function: 'hcl-functionName',
  },
  modifiers: `hcl-dependent terraform-data terraform-locals terraform-module terraform-output terraform-provider
    terraform-resource terraform-provisioner terraform-connection terraform-variable terraform-terraform
    terraform-backend terraform-name terraform-type terraform-requiredProviders`,
  scopes: {
    '*': {
      'hcl-attrName': 'variable.other.property',
      'hcl-blockType': 'entity.name.type',
      'hcl-blockLabel': 'variable.other.enummember',
      'hcl-bool': 'keyword.control',
      'hcl-string': 'string',
      'hcl-number': 'constant.numeric',
      'hcl-objectKey': 'variable.parameter',
      'hcl-mapKey': 'variable.parameter',
      'hcl-keyword': 'keyword.control',
      'hcl-referenceStep': 'variable.other.readwrite',
      'hcl-typeComplex': 'keyword.control',
      'hcl-typePrimitive': 'keyword.control',
      'hcl-functionName': 'support.function',
    },
  },
} satisfies Vocabulary;

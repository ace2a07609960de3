import { likely, rows } from '../row.js';

const certain = rows({
  property: 'meta.object-literal.key',
  'property.declaration': 'meta.definition.property > variable.object.property',
  'variable.declaration': 'meta.definition.variable > variable.other.readwrite',
  'variable.declaration.readonly': 'meta.definition.variable > variable.other.constant',
  'parameter.declaration': 'meta.parameters > variable.parameter, meta.arrow > variable.parameter',
  'function.declaration': 'meta.definition.function > entity.name.function',
  'method.declaration': 'meta.definition.method > entity.name.function',
  // The grammar gives a decorator's name the same scopes as any other name.
  decorator: `meta.decorator > variable.other.readwrite, meta.decorator > variable.other.object,
    meta.decorator > variable.other.property, meta.decorator > entity.name.function,
    meta.decorator > meta.function-call > entity.name.function,
    meta.decorator > meta.function-call > variable.other.object`,
  keyword: 'meta.export.default > keyword.control.default, meta.import > keyword.control.default',
  operator: 'constant.language.import-export-all',
  'variable.defaultLibrary': 'support.type.object.module',
});

const fromContext = likely({
  class: 'new.expr > meta.function-call > entity.name.function',
  type: 'meta.export > meta.block > variable.other.readwrite.alias.ts',
  enum: 'case-clause.expr > variable.other.object',
  enumMember: 'case-clause.expr > variable.other.property',
});

/** JavaScript and TypeScript, with and without JSX. The four grammars share their scopes, apart from the suffix. */
export const javascript = [...certain, ...fromContext];

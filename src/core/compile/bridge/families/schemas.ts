import { byLanguage } from '../row.js';

/** Languages that describe data and interfaces. */
export const schemas = byLanguage({
  prisma: {
    type: 'variable.language.relations',
    property: 'variable.other.assignment.prisma, support.constant.constant.prisma',
  },
  // The type of a field has one scope, be it `string` or a message. Most are built in.
  proto: {
    builtinType: 'storage.type.proto',
    namespace: 'string.unquoted.proto.package',
    property: 'variable.other.proto, support.other.proto',
  },
  rbs: {
    builtinType: 'keyword.control.void.rbs, keyword.control.bool.rbs, keyword.control.untyped',
    keyword: 'source.rbs keyword.control',
  },
  rosmsg: { builtinType: 'storage.type.rosmsg' },
  smithy: { namespace: 'meta.keyword.statement.namespace > entity.name.type' },
  typespec: {
    decorator: 'entity.name.tag.tsp',
    property: 'meta.model-property > variable.name.tsp',
    namespace: 'meta.namespace-name > entity.name.type',
  },
  wit: { builtinType: 'entity.name.type.string.wit', property: 'variable.declaration.id.record-fields' },
});

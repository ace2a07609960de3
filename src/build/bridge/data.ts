import { rows } from './row.js';

/** Data and query languages. Their grammars call a key a type, a tag or a keyword, and often put it inside a string. */
export const data = [
  ...rows({
    key: `support.type.property-name.json, punctuation.support.type.property-name, 
      support.type.property-name.hjson, string.key.json5, string.key.json5 punctuation.definition.string,
      variable.other.key, variable.key, constant.other.key, keyword.other.definition.ini`,
  }),
  ...rows(
    {
      key: 'entity.name.tag.yaml',
      label: `entity.name.type.anchor.yaml, variable.other.anchor.yaml, variable.other.alias.yaml,
        punctuation.definition.anchor.yaml, punctuation.definition.alias.yaml`,
      type: 'storage.type.tag-handle.yaml, storage.type.tag.yaml',
      operator: `keyword.control.flow.block-scalar, storage.modifier.chomping-indicator.yaml,
        keyword.control.flow.alias.yaml, keyword.control.flow.anchor.yaml, keyword.control.property.anchor.yaml`,
      punctuation: 'entity.other.document',
    },
    'yaml',
  ),
  ...rows(
    {
      builtinType: 'storage.type.sql',
      variable: 'constant.other.database-name.sql',
      property: 'constant.other.table-name.sql',
    },
    'sql',
  ),
  ...rows(
    {
      keyword: 'keyword.directive.graphql',
      type: 'support.type.graphql, entity.scalar.graphql, entity.name.fragment.graphql, variable.fragment.graphql',
      enum: 'support.type.enum.graphql',
      enumMember: 'constant.character.enum.graphql',
      decorator: 'entity.name.function.directive.graphql',
      property: 'string.unquoted.graphql, string.unquoted.alias.graphql',
    },
    'graphql',
  ),
];

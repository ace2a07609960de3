import { rows } from '../row.js';

export const graphql = rows(
  {
    keyword: 'keyword.directive.graphql',
    type: 'support.type.graphql, entity.scalar.graphql, entity.name.fragment.graphql, variable.fragment.graphql',
    enum: 'support.type.enum.graphql',
    enumMember: 'constant.character.enum.graphql',
    decorator: 'entity.name.function.directive.graphql',
    property: 'string.unquoted.graphql, string.unquoted.alias.graphql',
  },
  'graphql',
);

import { rows } from '../row.js';

export const yaml = rows(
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
);

import { rows } from '../row.js';

/** The scopes of a tag such as `!!str`. */
const TAGS = ['tag-handle', 'tag', 'tag.shorthand', 'tag.verbatim', 'tag.non-specific'].map(
  (name) => `storage.type.${name}.yaml`,
);

/** Covers both the grammar that VS Code ships and the different grammar in tm-grammars. */
export const yaml = rows(
  {
    key: 'entity.name.tag.yaml, entity.name.tag.yaml punctuation.definition.string, constant.language.merge.yaml',
    label: `entity.name.type.anchor.yaml, variable.other.anchor.yaml, variable.other.alias.yaml,
        punctuation.definition.anchor.yaml, punctuation.definition.alias.yaml`,
    type: `${TAGS}, ${TAGS.map((scope) => `${scope} > punctuation.definition.tag`)}`,
    operator: `keyword.control.flow.block-scalar, storage.modifier.chomping-indicator.yaml,
        keyword.control.flow.alias.yaml, keyword.control.flow.anchor.yaml, keyword.control.property.anchor.yaml`,
    punctuation: 'entity.other.document',
  },
  'yaml',
);

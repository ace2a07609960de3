import { likely, rows } from '../row.js';

const IN_ANNOTATION = 'comment.line.double-dash.documentation.lua';

export const lua = [
  ...rows(
    {
      keyword: `keyword.operator.logical.lua, ${IN_ANNOTATION} keyword.other.unit`,
      property: 'entity.other.attribute.lua',
      label: 'string.tag.lua',
      // The grammar calls any name before a colon a class: `file` in `file:close()`.
      variable: 'entity.name.class.lua',
      class: 'meta.function.lua entity.name.class.lua',
      typeAlias: `${IN_ANNOTATION} variable.lua`,
      typeParameter: 'storage.type.generic.lua',
      // The grammar reads an annotation's description as more of its type, so these are mostly prose.
      'comment.documentation': `${IN_ANNOTATION} keyword.operator.lua, ${IN_ANNOTATION} string.quoted,
        ${IN_ANNOTATION} punctuation.definition.string`,
    },
    'lua',
  ),
  // The name after `@param` or `@field`.
  ...likely({ parameter: 'entity.name.variable.lua' }, 'lua'),
];

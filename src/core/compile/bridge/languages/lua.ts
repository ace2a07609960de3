import { rows } from '../row.js';

export const lua = rows(
  { keyword: 'keyword.operator.logical.lua', property: 'entity.other.attribute.lua', label: 'string.tag.lua' },
  'lua',
);

import { rows } from '../row.js';

export const sql = rows(
  {
    builtinType: 'storage.type.sql',
    variable: 'constant.other.database-name.sql',
    property: 'constant.other.table-name.sql',
  },
  'sql',
);

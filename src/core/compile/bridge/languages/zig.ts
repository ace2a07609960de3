import { rows } from '../row.js';

export const zig = rows(
  { 'builtinType.defaultLibrary': 'source.zig keyword.type', modifier: 'keyword.storage.zig' },
  'zig',
);

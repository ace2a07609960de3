import { rows } from '../row.js';

export const elm = rows({ type: 'storage.type.elm' }, 'elm');

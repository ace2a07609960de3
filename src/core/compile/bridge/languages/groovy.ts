import { rows } from '../row.js';

export const groovy = rows(
  {
    type: 'storage.type.groovy, storage.type.generic.groovy, storage.type.object.array.groovy',
    namespace: 'storage.modifier.import.groovy, storage.modifier.package.groovy',
    keyword: 'keyword.operator.in.groovy',
    operator: 'keyword.other.dereference.groovy',
    function: 'meta.method.groovy',
  },
  'groovy',
);

import { guesses, likely, rows } from '../row.js';

export const java = [
  ...guesses({ variable: 'source.java' }, 'java'),
  // Outside a method, a variable is a field. The exceptions are the locals of an initializer block or a lambda.
  ...likely(
    { 'property.declaration': 'meta.class.body.java > meta.definition.variable.java > variable.other.definition.java' },
    'java',
  ),
  ...rows(
    {
      // This grammar scopes every type name as `storage.type`, which in other grammars is a keyword.
      type: 'storage.type.java, storage.type.generic.java, storage.type.object.array.java',
      keyword: 'meta.class.identifier.java > storage.modifier.java',
      namespace: 'storage.modifier.import.java, storage.modifier.package.java',
      method: 'entity.name.function.java',
      'method.declaration': 'meta.method.identifier.java > entity.name.function.java',
      'parameter.declaration': 'meta.method.identifier.java > variable.parameter.java',
      'variable.declaration': 'meta.catch.parameters.java > variable.parameter.java',
      attribute: 'constant.other.key.java',
    },
    'java',
  ),
];

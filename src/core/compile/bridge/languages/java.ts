import { guesses, likely, rows } from '../row.js';

export const java = [
  // Outside a method there are no parameters, and locals exist only in an initializer block or a lambda. So a name
  // there is a field, or the class that a field's initializer calls.
  ...guesses({ variable: 'source.java, meta.method.java', property: 'meta.class.body.java' }, 'java'),
  ...likely(
    {
      'property.declaration': 'meta.class.body.java > meta.definition.variable.java > variable.other.definition.java',
      class: `meta.class.body.java > variable.other.object.java,
        meta.class.body.java > meta.function-call.java > variable.other.object.java,
        meta.class.body.java > meta.method-call.java > variable.other.object.java`,
    },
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

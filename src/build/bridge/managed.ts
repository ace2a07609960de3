import { guesses, rows } from './row.js';

/** Java, Groovy, Kotlin, Scala, C# and Dart. */
export const managed = [
  ...guesses({ variable: 'source.java' }, 'java'),
  ...rows(
    {
      // To this grammar every type's name is `storage.type`, which elsewhere is a keyword.
      type: 'storage.type.java, storage.type.generic.java, storage.type.object.array.java',
      keyword: 'meta.class.identifier.java > storage.modifier.java',
      namespace: 'storage.modifier.import.java, storage.modifier.package.java',
      method: 'entity.name.function.java',
      'method.declaration': 'meta.method.identifier.java > entity.name.function.java',
      'parameter.declaration': 'meta.method.identifier.java > variable.parameter.java',
      attribute: 'constant.other.key.java',
    },
    'java',
  ),
  ...rows(
    {
      type: 'storage.type.groovy, storage.type.generic.groovy, storage.type.object.array.groovy',
      namespace: 'storage.modifier.import.groovy, storage.modifier.package.groovy',
    },
    'groovy',
  ),
  ...guesses({ variable: 'source.kotlin' }, 'kotlin'),
  ...guesses({ variable: 'source.scala' }, 'scala'),
  ...rows({ string: 'keyword.interpolation.scala', punctuation: 'meta.bracket.scala, meta.colon.scala' }, 'scala'),
  ...rows(
    {
      'builtinType.defaultLibrary': 'source.cs keyword.type',
      preprocessor: 'meta.preprocessor.cs, punctuation.separator.hash.cs',
      method: 'entity.name.function.cs',
    },
    'csharp',
  ),
  ...guesses({ variable: 'source.dart' }, 'dart'),
  ...rows({ class: 'support.class.dart', variable: 'meta.embedded.expression.dart > variable.parameter.dart' }, 'dart'),
];

import { guesses, rows } from '../row.js';

/** The grammar gives no scope to a name where it is used, so the role comes from the enclosing scopes. */
export const python = [
  ...guesses({ variable: 'source.python, meta.function-call.arguments.python' }, 'python'),
  ...rows(
    {
      keyword: 'keyword.operator.logical.python',
      selfKeyword: `variable.language.special.cls.python, variable.parameter.function.language.special.self.python,
        variable.parameter.function.language.special.cls.python`,
      // These rows use the servers' type names, so that a palette rule with such a name applies in both layers.
      'variable.readonly': 'constant.other.caps.python',
      'class.builtin': 'support.type.python, support.type.exception.python',
      class: 'entity.other.inherited-class.python',
      parameter: 'variable.parameter.function-call.python',
      property: 'meta.attribute.python, meta.member.access.python > meta.item-access.python > meta.indexed-name.python',
      'property.defaultLibrary': 'meta.member.access.python > support.variable.magic.python',
      function: 'meta.function-call.generic.python',
      'function.declaration': 'entity.name.function.python',
      method: 'meta.member.access.python > meta.function-call.python > meta.function-call.generic.python',
      decorator: `meta.function.decorator.python > support.type.python,
        meta.function.decorator.python > support.function.builtin.python,
        entity.name.function.decorator.python > punctuation.separator.period`,
    },
    'python',
  ),
];

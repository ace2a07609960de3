import type { Vocabulary } from './vocabulary.js';

export const pylance: Vocabulary = {
  types: 'parenthesis bracket curlybrace colon semicolon arrow',
  subtypes: {
    namespace: 'module',
    operator: 'intrinsic',
    parameter: 'selfParameter clsParameter',
    function: 'magicFunction',
    constant: 'builtinConstant',
  },
  modifiers: 'typeHint typeHintComment decorator builtin overridden callable',
  scopes: {
    python: {
      selfParameter: 'variable.parameter.function.language.special.self.python',
      clsParameter: 'variable.parameter.function.language.special.cls.python',
      magicFunction: 'support.function.magic.python',
      '*.typeHintComment': 'comment.typehint.type.notation.python',
      'function.decorator': 'meta.function.decorator.python',
      'class.decorator': 'meta.function.decorator.python',
      builtinConstant: 'constant.language.python',
      parenthesis: 'source.python',
      bracket: 'source.python',
      curlybrace: 'source.python',
      colon: 'punctuation.separator.colon.python',
      semicolon: 'source.python',
      arrow: 'punctuation.separator.annotation.result.python',
    },
  },
};

export const basedpyright: Vocabulary = {
  subtypes: { parameter: 'selfParameter clsParameter' },
  modifiers: 'builtin classMember parameter',
};

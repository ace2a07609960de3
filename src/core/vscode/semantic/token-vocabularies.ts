/** What one extension declares, or its server sends. Lists are words with white space between them. */
interface Vocabulary {
  /** Types with no supertype. Where another extension gives one of them a supertype, that supertype applies. */
  types?: string;
  /** Types, listed under their supertype. */
  subtypes?: Readonly<Record<string, string>>;
  modifiers?: string;
  /** The language that `scopes` is for. The default is every language. */
  language?: string;
  /** By semantic selector, the scopes that VS Code tries in turn. The later selector wins a tie. */
  scopes?: Readonly<Record<string, string>>;
}

const STANDARD: Vocabulary = {
  types: `comment string keyword number regexp operator namespace type struct class interface enum
      typeParameter function method macro variable parameter property enumMember event decorator label`,
  subtypes: { method: 'member' },
  modifiers: `declaration definition documentation static abstract deprecated modification async readonly
      defaultLibrary`,
  scopes: {
    comment: 'comment',
    string: 'string',
    keyword: 'keyword.control',
    number: 'constant.numeric',
    regexp: 'constant.regexp',
    operator: 'keyword.operator',
    namespace: 'entity.name.namespace',
    type: 'entity.name.type support.type',
    struct: 'entity.name.type.struct',
    class: 'entity.name.type.class support.class',
    interface: 'entity.name.type.interface',
    enum: 'entity.name.type.enum',
    typeParameter: 'entity.name.type.parameter',
    function: 'entity.name.function support.function',
    method: 'entity.name.function.member support.function',
    macro: 'entity.name.function.preprocessor',
    variable: 'variable.other.readwrite entity.name.variable',
    parameter: 'variable.parameter',
    property: 'variable.other.property',
    enumMember: 'variable.other.enummember',
    event: 'variable.other.event',
    decorator: 'entity.name.decorator entity.name.function',
    'variable.readonly': 'variable.other.constant',
    'property.readonly': 'variable.other.constant.property',
    'type.defaultLibrary': 'support.type',
    'class.defaultLibrary': 'support.class',
    'interface.defaultLibrary': 'support.class',
    'variable.defaultLibrary': 'support.variable support.other.variable',
    'variable.defaultLibrary.readonly': 'support.constant',
    'property.defaultLibrary': 'support.variable.property',
    'property.defaultLibrary.readonly': 'support.constant.property',
    'function.defaultLibrary': 'support.function',
    'member.defaultLibrary': 'support.function',
  },
};

/** VS Code's built-in extensions declare the same scopes for all four languages of the TypeScript server. */
function script(language: string, suffix: string, librarySuffix = suffix): Vocabulary {
  return {
    modifiers: 'local',
    language,
    scopes: {
      property: `variable.other.property.${suffix}`,
      'property.readonly': `variable.other.constant.property.${suffix}`,
      variable: `variable.other.readwrite.${suffix}`,
      'variable.readonly': `variable.other.constant.object.${suffix}`,
      function: `entity.name.function.${suffix}`,
      namespace: `entity.name.type.module.${suffix}`,
      'variable.defaultLibrary': `support.variable.${librarySuffix}`,
      'function.defaultLibrary': `support.function.${librarySuffix}`,
    },
  };
}

export const VOCABULARIES: readonly Vocabulary[] = [
  STANDARD,
  script('typescript', 'ts'),
  script('typescriptreact', 'tsx'),
  script('javascript', 'js'),
  script('javascriptreact', 'jsx', 'js'),
  // Pylance
  {
    types: 'parenthesis bracket curlybrace colon semicolon arrow',
    subtypes: {
      namespace: 'module',
      operator: 'intrinsic',
      parameter: 'selfParameter clsParameter',
      function: 'magicFunction',
      constant: 'builtinConstant',
    },
    modifiers: 'typeHint typeHintComment decorator builtin overridden callable',
    language: 'python',
    scopes: {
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
  // basedpyright
  {
    subtypes: { parameter: 'selfParameter clsParameter' },
    modifiers: 'builtin classMember parameter',
  },
  // rust-analyzer
  {
    types: `attribute constParameter escapeSequence formatSpecifier invalidEscapeSequence label lifetime
      punctuation unresolvedReference generic negation`,
    subtypes: {
      punctuation: 'angle attributeBracket brace bracket colon comma dot macroBang parenthesis operator semicolon',
      operator: 'arithmetic bitwise comparison logical',
      keyword: 'boolean selfKeyword selfTypeKeyword',
      attribute: 'builtinAttribute derive deriveHelper',
      type: 'builtinType typeAlias union',
      string: 'character',
      variable: 'const static',
      macro: 'procMacro',
      decorator: 'toolModule',
    },
    modifiers: `async attribute callable constant consuming controlFlow crateRoot injected intraDocLink library macro
      mutable procMacro public reference trait unsafe associated`,
    language: 'rust',
    scopes: {
      attribute: 'meta.attribute.rust',
      boolean: 'constant.language.boolean.rust',
      builtinType: 'support.type.primitive.rust',
      constParameter: 'constant.other.caps.rust',
      enum: 'entity.name.type.enum.rust',
      formatSpecifier: 'punctuation.section.embedded.rust',
      function: 'entity.name.function.rust',
      interface: 'entity.name.type.trait.rust',
      keyword: 'keyword.other.rust',
      'keyword.controlFlow': 'keyword.control.rust',
      lifetime: 'storage.modifier.lifetime.rust',
      macroBang: 'entity.name.function.macro.rust',
      method: 'entity.name.function.rust',
      struct: 'entity.name.type.struct.rust',
      typeAlias: 'entity.name.type.declaration.rust',
      union: 'entity.name.type.union.rust',
      variable: 'variable.other.rust',
      'variable.constant': 'variable.other.constant.rust',
      '*.mutable': 'markup.underline',
    },
  },
  // C#
  {
    types: `razorComponentElement razorComponentAttribute razorTagHelperElement razorTagHelperAttribute
      razorTransition razorDirectiveAttribute razorDirectiveColon razorDirective razorComment
      markupCommentPunctuation markupTagDelimiter markupOperator markupElement markupAttribute
      markupAttributeQuote markupAttributeValue markupComment excludedCode operatorOverloaded whitespace
      text preprocessorText punctuation xmlDocCommentAttributeName xmlDocCommentAttributeQuotes
      xmlDocCommentAttributeValue xmlDocCommentCDataSection xmlDocCommentComment xmlDocCommentDelimiter
      xmlDocCommentEntityReference xmlDocCommentName xmlDocCommentProcessingInstruction xmlDocCommentText
      xmlLiteralAttributeName xmlLiteralAttributeQuotes xmlLiteralAttributeValue xmlLiteralCDataSection
      xmlLiteralComment xmlLiteralDelimiter xmlLiteralEmbeddedExpression xmlLiteralEntityReference
      xmlLiteralName xmlLiteralProcessingInstruction xmlLiteralText regexComment regexCharacterClass
      regexAnchor regexQuantifier regexGrouping regexAlternation regexText regexSelfEscapedCharacter
      regexOtherEscape jsonComment jsonNumber jsonString jsonKeyword jsonText jsonOperator jsonPunctuation
      jsonArray jsonObject jsonPropertyName jsonConstructorName`,
    subtypes: {
      keyword: 'controlKeyword',
      string: 'stringVerbatim stringEscapeCharacter',
      class: 'recordClass',
      method: 'delegate extensionMethod',
      namespace: 'module',
      struct: 'recordStruct',
      property: 'field',
      variable: 'constant',
    },
    language: 'csharp',
    scopes: {
      typeParameter: 'entity.name.type.type-parameter',
      keyword: 'keyword.cs',
      excludedCode: 'support.other.excluded.cs',
      controlKeyword: 'keyword.control.cs',
      operatorOverloaded: 'entity.name.function.member.overload.cs',
      preprocessorText: 'meta.preprocessor.string.cs',
      punctuation: 'punctuation.cs',
      stringVerbatim: 'string.verbatim.cs',
      stringEscapeCharacter: 'constant.character.escape.cs',
      delegate: 'entity.name.type.delegate.cs',
      module: 'entity.name.type.module.cs',
      field: 'entity.name.variable.field.cs',
      constant: 'variable.other.constant',
      extensionMethod: 'entity.name.function.extension.cs',
      xmlDocCommentAttributeName: 'comment.documentation.attribute.name.cs',
      xmlDocCommentAttributeQuotes: 'comment.documentation.attribute.quotes.cs',
      xmlDocCommentAttributeValue: 'comment.documentation.attribute.value.cs',
      xmlDocCommentCDataSection: 'comment.documentation.cdata.cs',
      xmlDocCommentComment: 'comment.documentation.comment.cs',
      xmlDocCommentDelimiter: 'comment.documentation.delimiter.cs',
      xmlDocCommentEntityReference: 'comment.documentation.entityReference.cs',
      xmlDocCommentName: 'comment.documentation.name.cs',
      xmlDocCommentProcessingInstruction: 'comment.documentation.processingInstruction.cs',
      xmlDocCommentText: 'comment.documentation.cs',
      xmlLiteralAttributeName: 'entity.other.attribute-name.localname.xml',
      xmlLiteralAttributeQuotes: 'string.quoted.double.xml',
      xmlLiteralAttributeValue: 'meta.tag.xml',
      xmlLiteralCDataSection: 'string.quoted.double.xml',
      xmlLiteralComment: 'comment.block.xml',
      xmlLiteralDelimiter: 'text.xml',
      xmlLiteralEmbeddedExpression: 'meta.tag.xml',
      xmlLiteralEntityReference: 'meta.tag.xml',
      xmlLiteralName: 'entity.name.tag.localname.xml',
      xmlLiteralProcessingInstruction: 'meta.tag.xml',
      xmlLiteralText: 'text.xml',
      regexComment: 'string.regexp.comment.cs',
      regexCharacterClass: 'constant.character.character-class.regexp.cs',
      regexAnchor: 'keyword.control.anchor.regexp.cs',
      regexQuantifier: 'keyword.operator.quantifier.regexp.cs',
      regexGrouping: 'punctuation.definition.group.regexp.cs',
      regexAlternation: 'keyword.operator.or.regexp.cs',
      regexText: 'string.regexp',
      regexSelfEscapedCharacter: 'string.regexp.self-escaped-character.cs',
      regexOtherEscape: 'string.regexp.other-escape.cs',
      jsonComment: 'comment.line.double-slash.js',
      jsonNumber: 'constant.numeric.json',
      jsonString: 'string.quoted.double.json',
      jsonKeyword: 'constant.language.json',
      jsonText: 'string.quoted.double.json',
      jsonOperator: 'string.quoted.double.json',
      jsonPunctuation: 'punctuation.separator.dictionary.key-value.json',
      jsonArray: 'punctuation.definition.array.begin.json',
      jsonObject: 'punctuation.definition.dictionary.begin.json',
      jsonPropertyName: 'support.type.property-name.json',
      jsonConstructorName: 'support.type.property-name.json',
    },
  },
  // cpptools
  {
    subtypes: {
      class: 'referenceType genericType valueType templateType',
      property: 'cliProperty',
      function: 'templateFunction',
      operator: 'operatorOverload memberOperatorOverload newOperator',
      number: 'customLiteral numberLiteral',
      string: 'stringLiteral',
    },
    modifiers: 'global local',
    language: 'cpp',
    scopes: {
      namespace: 'entity.name.namespace.cpp',
      type: 'entity.name.type.cpp',
      'type.defaultLibrary': 'support.type.cpp',
      struct: 'storage.type.struct.cpp',
      class: 'entity.name.type.class.cpp',
      'class.defaultLibrary': 'support.class.cpp',
      interface: 'entity.name.type.interface.cpp',
      enum: 'entity.name.type.enum.cpp',
      function: 'entity.name.function.cpp',
      'function.defaultLibrary': 'support.function.cpp',
      method: 'entity.name.function.member.cpp',
      variable: 'variable.other.readwrite.cpp entity.name.variable.cpp',
      'variable.readonly': 'variable.other.constant.cpp',
      'variable.readonly.defaultLibrary': 'support.constant.cpp',
      parameter: 'variable.parameter.cpp',
      property: 'variable.other.property.cpp',
      'property.readonly': 'variable.other.constant.property.cpp',
      enumMember: 'variable.other.enummember.cpp',
      event: 'variable.other.event.cpp',
      label: 'entity.name.label.cpp',
      'variable.global': 'variable.other.global.cpp',
      'variable.local': 'variable.other.local.cpp',
      'property.static': 'variable.other.property.static.cpp',
      'method.static': 'entity.name.function.member.static.cpp',
      macro: 'entity.name.function.preprocessor.cpp entity.name.function.macro.cpp',
      referenceType: 'entity.name.type.class.reference.cpp',
      cliProperty: 'variable.other.property.cli.cpp',
      genericType: 'entity.name.type.class.generic.cpp',
      valueType: 'entity.name.type.class.value.cpp',
      templateFunction: 'entity.name.function.templated.cpp',
      templateType: 'entity.name.type.class.templated.cpp',
      operatorOverload: 'entity.name.function.operator.cpp',
      memberOperatorOverload: 'entity.name.function.operator.member.cpp',
      newOperator: 'keyword.operator.new.cpp',
      numberLiteral: 'entity.name.operator.custom-literal.number.cpp',
      customLiteral: 'entity.name.operator.custom-literal.cpp',
      stringLiteral: 'entity.name.operator.custom-literal.string.cpp',
    },
  },
  // clangd
  {
    types: 'unknown concept bracket modifier',
    modifiers: `deduced virtual dependentName usedAsMutableReference usedAsMutablePointer constructorOrDestructor
      userDefined functionScope classScope fileScope globalScope`,
  },
  // gopls
  {
    modifiers: 'array bool chan format interface map number pointer signature slice string struct shadowing',
  },
  // Java
  {
    subtypes: {
      type: 'annotation',
      method: 'annotationMember',
      keyword: 'modifier',
      class: 'record',
      parameter: 'recordComponent',
    },
    modifiers: 'public private protected native generic typeArgument importDeclaration constructor',
    language: 'java',
    scopes: {
      annotation: 'storage.type.annotation.java',
      decorator: 'storage.type.annotation.java',
      annotationMember: 'entity.name.annotationMember.java constant.other.key.java',
      modifier: 'storage.modifier.java',
      'keyword.documentation': 'keyword.other.documentation.javadoc.java',
      '*.constructor': 'entity.name.function.java',
    },
  },
  // Dart
  {
    types: 'annotation boolean label source',
    modifiers: 'annotation control importPrefix instance label constructor escape interpolation void wildcard',
    language: 'dart',
    scopes: {
      annotation: 'variable',
      keyword: 'keyword',
      'keyword.control': 'keyword.control',
      'string.escape': 'constant.character.escape',
      source: 'meta.embedded',
      'comment.source': 'variable.other.source.dart',
    },
  },
];

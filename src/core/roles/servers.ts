/**
 * The role of each token type that language servers send. A type with a role's name needs no row.
 * Each spelling (a server's name for a role) is a semantic selector. If several match a token, the most specific wins.
 */
const SPELLINGS: Readonly<Record<string, string>> = {
  text: 'whitespace source preprocessorText xmlLiteralText jsonText',
  comment:
    'excludedCode razorComment markupComment markupCommentPunctuation xmlLiteralComment regexComment jsonComment',
  'comment.documentation': `xmlDocCommentText xmlDocCommentDelimiter xmlDocCommentComment xmlDocCommentCDataSection
    xmlDocCommentProcessingInstruction`,
  'tag.documentation': 'xmlDocCommentName',
  'attribute.documentation': 'xmlDocCommentAttributeName',
  'string.documentation': 'xmlDocCommentAttributeValue xmlDocCommentAttributeQuotes',
  'escapeSequence.documentation': 'xmlDocCommentEntityReference',
  keyword: 'newOperator razorDirective razorTransition regexAnchor',
  'keyword.controlFlow': 'controlKeyword',
  selfKeyword: 'selfParameter clsParameter selfTypeKeyword',
  // Roslyn sends `#region` and `#if` as macros.
  preprocessor: 'macro:csharp xmlLiteralProcessingInstruction',
  tag: 'markupElement razorTagHelperElement xmlLiteralName',
  operator: `arithmetic bitwise comparison logical negation operatorOverloaded operatorOverload memberOperatorOverload
    regexQuantifier regexAlternation`,
  punctuation: `angle brace bracket colon comma dot parenthesis semicolon curlybrace arrow
    markupOperator razorDirectiveColon jsonOperator jsonPunctuation jsonArray jsonObject`,
  'punctuation.tag': 'markupTagDelimiter xmlLiteralDelimiter',
  string: `stringVerbatim stringLiteral markupAttributeValue markupAttributeQuote xmlLiteralAttributeValue
    xmlLiteralAttributeQuotes xmlLiteralCDataSection jsonString`,
  regexp: 'regexText regexGrouping',
  number: 'numberLiteral customLiteral jsonNumber',
  // Python's constants are only a naming convention, which its servers mark as `readonly`.
  constant: `const constParameter builtinConstant jsonKeyword variable.constant:rust variable.readonly:python
    property.readonly.static:python variable.readonly.defaultLibrary:go`,
  escapeSequence: `stringEscapeCharacter string.escape xmlLiteralEntityReference regexCharacterClass
    regexSelfEscapedCharacter regexOtherEscape`,
  formatSpecifier: 'string.format source.interpolation xmlLiteralEmbeddedExpression',
  type: 'delegate',
  class: 'recordClass record referenceType genericType templateType jsonConstructorName',
  component: 'component razorComponentElement',
  struct: 'recordStruct valueType type.struct:go',
  interface: 'concept type.interface:go',
  builtinType: `type.defaultLibrary:go type.defaultLibrary:c type.defaultLibrary:cpp class.builtin:python
    keyword.void:dart`,
  namespace: 'module variable.importPrefix:dart',
  'variable.static': 'static',
  'variable.defaultLibrary': 'intrinsic',
  property: 'field cliProperty recordComponent annotationMember',
  attribute: `markupAttribute razorComponentAttribute razorTagHelperAttribute razorDirectiveAttribute
    xmlLiteralAttributeName`,
  key: 'jsonPropertyName',
  function: 'templateFunction',
  method: 'member magicFunction extensionMethod class.constructorOrDestructor',
  macro: 'procMacro macroBang',
  decorator: `annotation attribute:rust attributeBracket builtinAttribute derive deriveHelper toolModule
    generic.attribute function.decorator class.decorator method.decorator class.annotation:dart
    property.annotation:dart variable.annotation:dart`,
  invalid: 'invalidEscapeSequence',
  unresolved: 'unresolvedReference unknown generic',
};

/** Servers' names for the modifiers that palettes use. */
const MODIFIER_SPELLINGS: Readonly<Record<string, string>> = {
  controlFlow: 'control',
  defaultLibrary: 'builtin',
  declaration: 'definition:go',
  local: 'functionScope',
  global: 'globalScope fileScope',
  mutable: 'usedAsMutableReference usedAsMutablePointer',
};

/** Modifiers that change no role. A palette may still select them by name. */
const OTHER_MODIFIERS = `typeHint typeHintComment overridden callable classMember parameter consuming crateRoot injected
  intraDocLink library macro procMacro public private protected reference trait associated deduced virtual dependentName
  constructorOrDestructor userDefined classScope array bool chan map number pointer signature slice string shadowing
  native generic typeArgument importDeclaration constructor instance label wildcard`;

/** The roles that servers send under their own name. */
const ROLES_SENT = `comment string keyword number regexp operator namespace type struct class interface enum
  typeParameter function method macro variable parameter property enumMember event decorator label modifier
  punctuation boolean builtinType character constant escapeSequence formatSpecifier lifetime selfKeyword typeAlias
  union attribute text`;

/** A server's spelling of a role: `{ type: 'string', modifiers: ['escape'], means: 'escapeSequence' }`. */
export interface Spelling {
  type: string;
  modifiers: readonly string[];
  language?: string;
  means: string;
}

const words = (text: string): string[] => text.trim().split(/\s+/);

function rowsOf(table: Readonly<Record<string, string>>): Spelling[] {
  return Object.entries(table).flatMap(([means, spellings]) =>
    words(spellings).map((spelling) => {
      const [name = '', language] = spelling.split(':');
      const [type = '', ...modifiers] = name.split('.');
      return { type, modifiers, language, means };
    }),
  );
}

export const TYPE_SPELLINGS: readonly Spelling[] = rowsOf(SPELLINGS);
/** In these rows `type` holds the server's modifier. */
export const MODIFIER_ALIASES: readonly Spelling[] = rowsOf(MODIFIER_SPELLINGS);

export const SERVER_TYPES: ReadonlySet<string> = new Set([
  ...words(ROLES_SENT),
  ...TYPE_SPELLINGS.map(({ type }) => type),
]);
export const SERVER_MODIFIERS: ReadonlySet<string> = new Set([
  ...words(OTHER_MODIFIERS),
  ...MODIFIER_ALIASES.map(({ type }) => type),
  ...TYPE_SPELLINGS.flatMap(({ modifiers }) => modifiers),
]);

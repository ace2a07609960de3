import { words } from '../text/wording.js';
import { knownTokenTypes } from '../vscode/semantic/token-types.js';
import { MODIFIERS } from './roles.js';

/**
 * The role of each token type that language servers send. The types in `ROLES_SENT` need no row.
 * Each spelling (a server's name for a role) is a semantic selector. If several match a token, the most specific wins.
 * A theme's rules reach every server, so an everyday word such as `text` or `error` should name its language.
 */
const SPELLINGS: Readonly<Record<string, string>> = {
  // Tinymist's `text` has no row: it is also the text of a heading or of a raw block, which the grammar knows better.
  text: 'whitespace source preprocessorText xmlLiteralText jsonText text:csharp text:aspnetcorerazor',
  comment: `excludedCode razorComment razorCommentStar razorCommentTransition markupComment markupCommentPunctuation
    xmlLiteralComment regexComment jsonComment`,
  // In a Javadoc link the name gets its colour, and the package before it stays as the grammar shows it.
  'comment.documentation': `xmlDocCommentText xmlDocCommentDelimiter xmlDocCommentComment xmlDocCommentCDataSection
    xmlDocCommentProcessingInstruction namespace.documentation:java`,
  'tag.documentation': 'xmlDocCommentName',
  'attribute.documentation': 'xmlDocCommentAttributeName',
  'string.documentation': 'xmlDocCommentAttributeValue xmlDocCommentAttributeQuotes',
  'escapeSequence.documentation': 'xmlDocCommentEntityReference',
  keyword: 'newOperator razorDirective razorTransition regexAnchor hcl-keyword',
  'keyword.controlFlow': 'controlKeyword',
  selfKeyword: 'selfParameter clsParameter selfTypeKeyword',
  // Roslyn sends `#region` and `#if` as macros.
  preprocessor: 'macro:csharp macro:aspnetcorerazor xmlLiteralProcessingInstruction',
  tag: 'markupElement razorTagHelperElement xmlLiteralName',
  heading: 'heading:typst',
  operator: `arithmetic bitwise comparison logical negation operatorOverloaded operatorOverload memberOperatorOverload
    regexQuantifier regexAlternation`,
  punctuation: `angle brace bracket colon comma dot parenthesis semicolon curlybrace arrow
    markupOperator razorDirectiveColon jsonOperator jsonPunctuation jsonArray jsonObject
    punct:typst marker:typst`,
  'punctuation.tag': 'markupTagDelimiter xmlLiteralDelimiter',
  string: `stringVerbatim stringLiteral markupAttributeValue markupAttributeQuote xmlLiteralAttributeValue
    xmlLiteralAttributeQuotes xmlLiteralCDataSection jsonString hcl-string delim:typst`,
  character: 'character:rust',
  regexp: 'regexText regexGrouping',
  code: 'raw:typst',
  number: 'numberLiteral customLiteral jsonNumber hcl-number',
  // Python's constants are only a naming convention, which its servers mark as `readonly`.
  constant: `const constParameter builtinConstant jsonKeyword variable.constant:rust variable.readonly:python
    property.readonly.static:python variable.readonly:go`,
  'constant.defaultLibrary': 'keywordLiteral:zig',
  boolean: 'hcl-bool bool:typst',
  enumMember: 'hcl-blockLabel errorTag:zig',
  escapeSequence: `stringEscapeCharacter string.escape xmlLiteralEntityReference regexCharacterClass
    regexSelfEscapedCharacter regexOtherEscape escape:typst`,
  formatSpecifier: 'string.format source.interpolation xmlLiteralEmbeddedExpression',
  type: 'delegate hcl-blockType',
  class: `recordClass record referenceType genericType templateType jsonConstructorName
    class.constructor.generic:java record.constructor.generic:java`,
  component: 'component razorComponentElement',
  struct: 'recordStruct valueType type.struct:go',
  interface: 'concept type.interface:go interface.constructor.generic:java',
  builtinType: `type.defaultLibrary:go type.defaultLibrary:c type.defaultLibrary:cpp type.defaultLibrary:cuda-cpp
    class.builtin:python hcl-typePrimitive hcl-typeComplex`,
  namespace: 'module variable.importPrefix:dart',
  // Dart declares a top-level or static variable as a variable, and then sends each use as its getter, a property.
  variable: 'hcl-referenceStep pol:typst property:dart',
  'variable.static': 'static',
  'variable.defaultLibrary': 'intrinsic',
  property: 'field cliProperty recordComponent annotationMember hcl-attrName property.instance:dart',
  attribute: `markupAttribute razorComponentAttribute razorTagHelperAttribute razorDirectiveAttribute
    xmlLiteralAttributeName`,
  key: 'jsonPropertyName hcl-objectKey hcl-mapKey',
  function: 'templateFunction hcl-functionName',
  'function.defaultLibrary': 'builtin:zig',
  // Java's grammar reads `new Ferry()` as a call, but `new ArrayList<>()` as a type.
  method: `member magicFunction extensionMethod class.constructorOrDestructor class.constructor:java
    class.constructor.generic.declaration:java record.constructor:java enum.constructor:java
    interface.constructor:java`,
  macro: 'procMacro macroBang',
  decorator: `annotation attribute:rust attributeBracket builtinAttribute derive deriveHelper toolModule
    generic.attribute function.decorator class.decorator method.decorator class.annotation:dart
    property.annotation:dart variable.annotation:dart`,
  link: 'link:typst ref:typst',
  strong: 'term:typst punct.strong:typst punct.strong.emph:typst',
  emphasis: 'punct.emph:typst',
  invalid: 'invalidEscapeSequence error:typst',
  unresolved: 'unresolvedReference unknown generic',
};

/**
 * *Borrowed* spellings: standard ids that a server uses for something else, because it declares no ids of its own.
 * Their modifiers lose their usual meaning, and no other modifiers come with them. For example, Lua sends `self` as
 * `variable.definition`, though it is no definition, and escapes as `string.modification`.
 */
const BORROWED_SPELLINGS: Readonly<Record<string, string>> = {
  selfKeyword: 'variable.defaultLibrary:ruby variable.definition:lua',
  'constant.defaultLibrary': 'keyword.readonly:lua',
  escapeSequence: 'string.modification:lua',
  typeAlias: 'macro:lua',
  typeParameter: 'type.modification:lua',
  label: 'struct:lua',
  decorator: 'modifier:swift',
  invalid: 'string.deprecated:lua',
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

/**
 * The roles that any server may send under their own name: the protocol's types, then names with only one meaning. Any
 * other role's name may mean something else to a server, so it counts only where a spelling says so.
 */
const ROLES_SENT = `comment string keyword number regexp operator namespace type struct class interface enum
  typeParameter function method macro variable parameter property enumMember event decorator label modifier
  punctuation boolean builtinType constant escapeSequence formatSpecifier lifetime selfKeyword typeAlias union`;

/** A server's spelling of a role: `{ type: 'string', modifiers: ['escape'], means: 'escapeSequence' }`. */
export interface Spelling {
  type: string;
  modifiers: readonly string[];
  language?: string;
  means: string;
  isBorrowed?: boolean;
}

function rowsOf(table: Readonly<Record<string, string>>): Spelling[] {
  return Object.entries(table).flatMap(([means, spellings]) =>
    words(spellings).map((spelling) => {
      const [name = '', language] = spelling.split(':');
      const [type = '', ...modifiers] = name.split('.');
      return { type, modifiers, language, means };
    }),
  );
}

export const TYPE_SPELLINGS: readonly Spelling[] = rowsOf(SPELLINGS).concat(
  rowsOf(BORROWED_SPELLINGS).map((row) => ({ ...row, isBorrowed: true })),
);
/** In these rows `type` holds the server's modifier. */
export const MODIFIER_ALIASES: readonly Spelling[] = rowsOf(MODIFIER_SPELLINGS);

/** The types that have a role in every language. */
export const SERVER_TYPES: ReadonlySet<string> = new Set([
  ...words(ROLES_SENT),
  ...TYPE_SPELLINGS.flatMap(({ type, language }) => (language ? [] : type)),
]);
/**
 * The modifiers of `SERVER_TYPES`. An unknown modifier in a palette counts as a typo if it is close to any of these.
 */
export const SERVER_MODIFIERS: ReadonlySet<string> = new Set([
  ...words(OTHER_MODIFIERS),
  ...MODIFIER_ALIASES.map(({ type }) => type),
  ...TYPE_SPELLINGS.flatMap(({ type, modifiers }) => (SERVER_TYPES.has(type) ? modifiers : [])),
]);

/** Whether the type has a role in this language. */
export function isServerType(type: string, language: string | undefined): boolean {
  return SERVER_TYPES.has(type) || TYPE_SPELLINGS.some((row) => row.type === type && row.language === language);
}

/**
 * Whether this is some server's own modifier, such as Java's `constructor`, and not a modifier that every palette has.
 */
export function isServerModifier(id: string): boolean {
  return !Object.hasOwn(MODIFIERS, id) && knownTokenTypes().modifiers.has(id);
}

import { words } from '../../core/text/wording.js';
import { semanticToken } from '../../core/vscode/semantic/selector.js';
import type { SemanticToken } from '../../core/vscode/theme.js';

/** The semantic tokens that a language's usual server sends, by frequency. */
interface TypicalTokens {
  often: string;
  sometimes: string;
  /** Sent for the examples in doc comments, which come in long runs. */
  inDocComments?: string;
}

const SCRIPT: TypicalTokens = {
  often: `variable.local.readonly variable.declaration.local.readonly variable.local variable.readonly parameter
    parameter.declaration property property.declaration method method.defaultLibrary function class interface type`,
  sometimes: `variable variable.declaration.local variable.declaration.readonly variable.defaultLibrary
    variable.defaultLibrary.readonly property.readonly property.declaration.readonly property.defaultLibrary
    property.defaultLibrary.readonly property.static method.declaration method.async method.static
    function.declaration function.readonly function.local.readonly function.async function.defaultLibrary
    class.declaration class.defaultLibrary interface.declaration interface.defaultLibrary type.declaration
    type.defaultLibrary typeParameter typeParameter.declaration enum enumMember.readonly namespace`,
};

const CLANGD: TypicalTokens = {
  often: `variable.functionScope variable.declaration.definition.functionScope parameter.functionScope
    parameter.declaration.definition.functionScope property.classScope function.globalScope macro.globalScope
    class.globalScope type.fileScope operator`,
  sometimes: `variable.functionScope.readonly variable.globalScope variable.fileScope.readonly
    parameter.functionScope.readonly property.classScope.declaration property.classScope.readonly function.fileScope
    function.declaration.definition.globalScope function.defaultLibrary.globalScope macro.declaration.globalScope
    macro.defaultLibrary.globalScope class.declaration.globalScope class.defaultLibrary.globalScope type.globalScope
    type.defaultLibrary.fileScope enum.globalScope enumMember.globalScope.readonly label.functionScope comment`,
};

const TYPICAL_TOKENS: Readonly<Record<string, TypicalTokens>> = {
  typescript: SCRIPT,
  typescriptreact: SCRIPT,
  javascript: SCRIPT,
  python: {
    often: `variable parameter.parameter parameter.declaration.parameter selfParameter.parameter class function
      method.classMember property.classMember namespace class.builtin.defaultLibrary function.builtin.defaultLibrary`,
    sometimes: `variable.readonly variable.builtin selfParameter.declaration.parameter clsParameter.parameter
      class.declaration function.declaration method.classMember.declaration method.builtin.classMember.defaultLibrary
      property.classMember.static property.classMember.readonly type typeParameter enum enumMember decorator module
      magicFunction builtinConstant function.decorator class.typeHint`,
  },
  rust: {
    often: `keyword keyword.controlFlow operator variable variable.declaration variable.reference variable.mutable
      parameter parameter.declaration property method method.defaultLibrary.library function struct enum enumMember
      namespace builtinType selfKeyword.reference typeParameter comment comment.documentation string number macro
      attributeBracket.attribute generic.attribute`,
    sometimes: `variable.declaration.mutable parameter.reference parameter.mutable.reference property.declaration
      method.declaration method.mutable.reference method.library.trait method.static function.declaration
      function.defaultLibrary.library function.static struct.declaration struct.defaultLibrary.library
      enum.defaultLibrary.library enumMember.defaultLibrary.library interface interface.defaultLibrary.library
      typeAlias union namespace.crateRoot.library namespace.defaultLibrary.library selfKeyword.mutable.reference
      selfTypeKeyword lifetime const.constant static constParameter boolean character escapeSequence formatSpecifier
      macro.defaultLibrary.library decorator.attribute builtinAttribute.attribute derive.attribute
      keyword.unsafe operator.controlFlow label`,
    inDocComments: 'punctuation.injected operator.injected',
  },
  c: CLANGD,
  cpp: {
    often: `${CLANGD.often} method.classScope namespace.globalScope typeParameter.functionScope bracket`,
    sometimes: `${CLANGD.sometimes} method.classScope.readonly method.classScope.declaration.definition
      method.classScope.defaultLibrary method.classScope.static variable.classScope.readonly.static type.classScope
      namespace.defaultLibrary.globalScope concept.globalScope modifier operator.userDefined`,
  },
  csharp: {
    often: 'keyword controlKeyword punctuation operator variable parameter field property method class string',
    sometimes: `struct interface enum enumMember recordClass delegate namespace typeParameter constant.static
      class.static method.static extensionMethod event number comment xmlDocCommentText stringEscapeCharacter`,
  },
  java: {
    often: 'modifier variable parameter property method class annotation keyword.documentation',
    sometimes: `interface enum enumMember.readonly.static record typeParameter namespace property.readonly
      property.readonly.static method.static method.declaration class.constructor variable.readonly`,
  },
  go: {
    often: 'keyword operator variable parameter function method type namespace string',
    sometimes: `variable.definition variable.readonly variable.defaultLibrary.readonly function.definition
      function.defaultLibrary type.definition type.defaultLibrary typeParameter label number comment`,
  },
  dart: {
    often: 'keyword keyword.control variable parameter property.instance method.instance class string',
    sometimes: 'function enum enumMember typeParameter annotation boolean number comment class.constructor',
  },
};

/** The weight of a token under `often`, relative to a token under `sometimes`. */
const OFTEN_WEIGHT = 4;

export interface ServerProbe {
  token: SemanticToken;
  /** The shares of one language add up to 1. */
  share: number;
  isInDocComment: boolean;
}

/** The tokens that a server is expected to send in a language. They cover code that a short sample lacks. */
export function serverProbes(language: string): ServerProbe[] {
  const typical = Object.hasOwn(TYPICAL_TOKENS, language) ? TYPICAL_TOKENS[language] : undefined;
  const probesOf = (list: string, share: number, isInDocComment = false): ServerProbe[] =>
    words(list).map((text) => {
      const [type = '', ...modifiers] = text.split('.');
      return { token: semanticToken(type, modifiers), share, isInDocComment };
    });
  const { often = '', sometimes = '', inDocComments = '' } = typical ?? {};
  const probes = [
    ...probesOf(often, OFTEN_WEIGHT),
    ...probesOf(sometimes, 1),
    ...probesOf(inDocComments, 2 * OFTEN_WEIGHT, true),
  ];
  const total = probes.reduce((sum, { share }) => sum + share, 0);
  return probes.map((probe) => ({ ...probe, share: probe.share / total }));
}

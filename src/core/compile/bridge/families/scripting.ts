import { byLanguage } from '../row.js';

/** Shells and scripting languages. Many of their grammars give every built-in variable the scope of `this`. */
export const scripting = byLanguage({
  ahk2: { 'variable.defaultLibrary': 'variable.language.ahk2' },
  awk: { keyword: 'constant.language.awk', 'variable.defaultLibrary': 'source.awk variable.language' },
  bat: { comment: 'keyword.command.rem', label: 'keyword.other.special-method.batchfile' },
  coffeescript: { operator: 'storage.type.function.coffee' },
  fish: { option: 'source.option.fish' },
  hack: { builtinType: 'source.hack support.type', decorator: 'meta.attributes.php > entity.other.attribute-name' },
  luau: {
    formatSpecifier: 'punctuation.definition.interpolated-string-expression',
    decorator: 'storage.type.attribute.luau',
    method: 'variable.language.metamethod',
  },
  matlab: {
    'class.declaration': 'entity.name.section.class',
    argument: 'string.interpolated.matlab',
    keyword: 'keyword.control.properties.matlab, keyword.control.methods',
  },
  nushell: {
    function: 'entity.name.type.external',
    'function.defaultLibrary': 'keyword.other.builtin.nushell',
    parameter: 'variable.parameter.nushell > keyword.control',
    'variable.defaultLibrary': 'variable.language.nushell',
    key: 'meta.record-entry > string.bare > variable.other',
  },
  qml: {
    builtinType: 'storage.type.qml',
    property: 'variable.parameter.qml',
  },
  tcl: { variable: 'support.function.tcl' },
  viml: { 'variable.defaultLibrary': 'support.type.option' },
  wolfram: { variable: 'symbol.unrecognized' },
});

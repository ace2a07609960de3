import { byLanguage } from '../row.js';

/** Configuration and build files. Their grammars call a key a tag, a keyword or a function. */
export const configuration = byLanguage({
  apache: { tag: 'entity.tag.apacheconf' },
  // A decorator's scope never ends in this grammar, so it is no evidence for a name.
  bicep: { variable: 'meta.decorator.bicep > variable.other.readwrite', keyword: 'keyword.control.declaration.bicep' },
  cmake: { variable: 'storage.source.cmake', constant: 'entity.source.cmake' },
  codeowners: { variable: 'storage.type.function.codeowners' },
  cue: { builtinType: 'source.cue support.type' },
  desktop: {
    key: 'source.desktop keyword',
    constant: 'source.desktop variable.other',
    formatSpecifier: 'source.desktop variable.language',
  },
  dotenv: { string: 'property.value.dotenv' },
  fluent: {
    key: 'support.class.message-identifier, support.class.attribute-begin',
    formatSpecifier: 'keyword.placeable',
  },
  gdresource: { string: 'source.gdresource support.class, source.gdresource support.function.any-method' },
  gn: { 'variable.defaultLibrary': 'variable.language.gn' },
  http: {
    key: 'entity.name.tag.http',
    link: 'const.language.http',
    variable: 'http.filevariable > keyword.other',
    keyword: 'keyword.control.http',
  },
  hurl: {
    key: 'entity.name.tag.header.hurl',
    formatSpecifier: 'string.interpolated.hurl',
    keyword: 'keyword.control.method.hurl',
  },
  json5: { number: 'constant.dec.numeric, constant.hex.numeric' },
  jsonnet: { key: 'variable.parameter.jsonnet, source.jsonnet entity.name.type' },
  just: { formatSpecifier: 'string.interpolated.escape.just', variable: 'string.interpolated.escaping.just' },
  nginx: { keyword: 'keyword.directive.nginx' },
  nix: { variable: 'variable.parameter.name.nix' },
  nsis: { preprocessor: 'keyword.other.nsis', 'variable.defaultLibrary': 'variable.language.nsis' },
  pkl: {
    constant: 'constant.character.language',
    // The grammar itself misspells the closing quote's scope.
    string: 'string punctuation.delimiter.pkl, punctuation.delimimter.pkl',
  },
  po: { key: 'constant.language.po', keyword: 'source.po keyword.control' },
  puppet: {
    type: 'meta.definition.resource.puppet > storage.type',
    operator: 'keyword.control.orderarrow, keyword.control.notifyarrow',
  },
  reg: {
    heading: 'entity.section.reg',
    key: 'support.function.regname',
    string: 'punctuation.definition.quote.reg',
  },
  'ssh-config': { key: 'keyword.other.ssh-config' },
  systemd: { key: 'source.systemd entity.name.tag', heading: 'entity.name.unknown-section' },
});

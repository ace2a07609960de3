import { rows } from './row.js';

/** HTML, XML, style sheets and component files. */
export const web = rows({
  tag: 'entity.name.tag, variable.language.documentroot.xml',
  attribute: `entity.other.attribute-name, entity.other.attribute-name > punctuation.definition.entity,
    punctuation.separator.namespace.xml`,
  property: 'support.type.vendored.property-name, meta.property-name',
  variable: 'variable.argument.css, variable.language.entity.xml',
  string: 'variable.parameter.url',
  constant: 'entity.other.keyframe-offset',
  class: 'support.class.component',
  punctuation: 'punctuation.definition.constant.xml',
  'keyword.controlFlow': 'keyword.control.at-rule.if, keyword.control.at-rule.else, keyword.control.at-rule.return',
});

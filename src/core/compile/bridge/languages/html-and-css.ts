import { rows } from '../row.js';

/** HTML, XML, style sheets and component files. */
export const htmlAndCss = rows({
  tag: 'entity.name.tag, variable.language.documentroot.xml',
  attribute: `entity.other.attribute-name, entity.other.attribute-name > punctuation.definition.entity,
    punctuation.separator.namespace.xml`,
  property: 'support.type.vendored.property-name, meta.property-name',
  variable: 'variable.argument.css, variable.language.entity.xml',
  // HTML's grammar puts the embedded language's scope on the character that ends it.
  string: 'variable.parameter.url, punctuation.definition.string > source',
  constant: 'entity.other.keyframe-offset',
  component: 'support.class.component',
  punctuation: 'punctuation.definition.constant.xml, punctuation.definition.tag > source',
  'keyword.controlFlow': 'keyword.control.at-rule.if, keyword.control.at-rule.else, keyword.control.at-rule.return',
});

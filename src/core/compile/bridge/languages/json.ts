import { rows } from '../row.js';

/** Keys in JSON, TOML and INI. Their grammars call a key a type or a keyword, and often put it inside a string. */
export const json = rows({
  key: `support.type.property-name.json, punctuation.support.type.property-name, 
      support.type.property-name.hjson, string.key.json5, string.key.json5 punctuation.definition.string,
      variable.other.key, variable.key, constant.other.key, keyword.other.definition.ini`,
});

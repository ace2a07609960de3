import { rows } from '../row.js';

export const latex = rows(
  {
    function: 'punctuation.definition.function.latex, punctuation.definition.function.tex, support.function.general',
    keyword: 'keyword.control.preamble, keyword.control.label, keyword.control.cite, keyword.control.ref',
    operator: 'keyword.control.table',
    constant: 'constant.character.math',
    variable: 'support.class.math',
    parameter: 'variable.parameter.function.latex',
  },
  'latex',
);

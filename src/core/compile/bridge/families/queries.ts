import { byLanguage, rows } from '../row.js';

/** Query languages, and languages for statistics and accounts. */
export const queries = [
  ...byLanguage({
    abap: {
      builtinType: 'support.type.abap',
      'variable.defaultLibrary': 'variable.language.abap',
      keyword: 'keyword.control.simple',
    },
    beancount: { variable: 'variable.language.beancount' },
    cypher: {
      punctuation: 'keyword.control.properties_literal',
      keyword: 'keyword.operator.logical.cypher, keyword.control.clause.cypher',
    },
    dax: {
      'function.defaultLibrary': 'variable.language.dax',
      property: 'support.function.dax',
      operator: 'keyword.arithmetic',
      keyword: 'keyword.control.dax',
    },
    kusto: { builtinType: 'storage.type.kusto' },
    plsql: { builtinType: 'storage.type.oracle' },
    powerquery: { builtinType: 'storage.type.powerquery' },
    ql: { builtinType: 'source.ql keyword.type' },
    sparql: {
      variable: 'constant.variable.sparql',
      operator: 'support.class.sparql',
      keyword: 'keyword.control.sparql',
    },
    splunk: { function: 'support.class.splunk_search', keyword: 'constant.language.splunk_search' },
  }),
  // Turtle, and SPARQL, which includes it.
  ...rows({ keyword: 'keyword.operator.turtle', namespace: 'storage.type.PNAME_NS' }),
];

import { lookFor, type NameTable } from '../name-table.js';
import type { PortWriter } from '../port-writer.js';
import { cssRule, styleSheets, tokenRules } from './style-sheet.js';

/** Prism's standard tokens, then the finer names that its grammars add to them. `tag>punctuation` is inside a `tag`. */
const TOKENS: NameTable = {
  text: 'script style code-block',
  variable: 'variable interpolation',
  keyword: 'keyword atrule>rule important',
  'function.defaultLibrary': 'builtin',
  class: 'class-name',
  function: 'function',
  boolean: 'boolean',
  number: 'number',
  string: 'string attr-value',
  character: 'char',
  constant: 'constant symbol',
  regexp: 'regex',
  link: 'url',
  operator: 'operator',
  property: 'property',
  punctuation: 'punctuation',
  comment: 'comment prolog cdata shebang',
  tag: 'tag doctype',
  attribute: 'attr-name selector',
  namespace: 'namespace',
  escapeSequence: 'entity',
  strong: 'bold',
  emphasis: 'italic',
  'inserted on $insertedLine': 'inserted',
  'deleted on $removedLine': 'deleted',

  'comment.documentation': 'doc-comment comment.doc',
  'keyword.controlFlow': 'control-flow',
  null: 'null nil',
  parameter: 'parameter',
  key: 'key',
  label: 'label',
  lifetime: 'lifetime-annotation',
  decorator: 'decorator annotation attribute decorator>function',
  macro: 'macro macro-name',
  preprocessor: 'directive directive-hash',
  formatSpecifier: 'interpolation-punctuation',
  heading: 'title title>punctuation',
  code: 'code-snippet',
  quote: 'blockquote',
  'punctuation.tag': 'tag>punctuation',
};

const TYPES = { 'builtinType.defaultLibrary': 'builtin' };

/** Tokens that one language's grammar uses for something else. */
const MEANINGS: Readonly<Record<string, NameTable>> = {
  json: { key: 'property' },
  typescript: TYPES,
  go: TYPES,
  css: { string: 'url' },
  yaml: { label: 'important', type: 'tag' },
  shellscript: { option: 'parameter', 'function.defaultLibrary': 'class-name', 'variable.defaultLibrary': 'constant' },
};

const selectorOf = (name: string): string => `.token.${name.replace('>', ' > .token.')}`;

const BLOCK = 'pre[class*="language-"]';
const CODE = 'code[class*="language-"]';

export const prism: PortWriter = {
  program: 'Prism',
  files: styleSheets((theme) => [
    `${BLOCK} { overflow: auto; padding: 1em; }`,
    cssRule(`${BLOCK}, ${CODE}`, lookFor(theme, 'text')),
    cssRule(`${BLOCK}, :not(pre) > ${CODE}`, lookFor(theme, 'on $background')),
    cssRule(`${CODE}::selection, ${CODE} ::selection`, lookFor(theme, 'on $selection')),
    ...tokenRules(theme, TOKENS, MEANINGS, selectorOf),
  ]),
  install: (folder) => `Link a sheet from <<${folder}>> in place of a Prism theme`,
  limits: 'Prism leaves most names plain.',
};

import { lookFor, type NameTable } from '../name-table.js';
import type { PortWriter } from '../port-writer.js';
import { cssRule, styleSheets, tokenRules } from './style-sheet.js';

/** The scopes of highlight.js. `meta>string` is a string inside a `meta`. */
const SCOPES: NameTable = {
  keyword: 'keyword',
  'function.defaultLibrary': 'built_in',
  'builtinType.defaultLibrary': 'type',
  'constant.defaultLibrary': 'literal',
  number: 'number',
  operator: 'operator',
  punctuation: 'punctuation bullet',
  property: 'property attribute',
  regexp: 'regexp',
  string: 'string',
  escapeSequence: 'char.escape',
  variable: 'variable subst template-variable',
  selfKeyword: 'variable.language',
  constant: 'symbol variable.constant',
  'function.declaration': 'title title.function',
  function: 'title.function.invoke',
  class: 'title.class',
  parameter: 'params',
  comment: 'comment',
  'keyword.documentation': 'doctag',
  decorator: 'meta',
  preprocessor: 'meta>keyword',
  $muted: 'meta.prompt',
  heading: 'section',
  'punctuation.tag': 'tag template-tag',
  tag: 'name selector-tag',
  key: 'attr',
  attribute: 'tag>attr selector-id selector-class selector-attr selector-pseudo',
  code: 'code formula',
  emphasis: 'emphasis',
  strong: 'strong',
  link: 'link',
  quote: 'quote',
  'inserted on $insertedLine': 'addition',
  'deleted on $removedLine': 'deletion',
};

const C_FAMILY = { preprocessor: 'meta' };
const SCRIPT = { property: 'attr' };

/** Scopes that one language's grammar uses for something else. */
const MEANINGS: Readonly<Record<string, NameTable>> = {
  c: C_FAMILY,
  cpp: C_FAMILY,
  javascript: SCRIPT,
  typescript: { ...SCRIPT, 'builtinType.defaultLibrary': 'built_in' },
  json: { 'constant.defaultLibrary': 'keyword' },
  rust: { lifetime: 'symbol', macro: 'built_in' },
  shellscript: { comment: 'meta' },
  markdown: { link: 'string symbol' },
  html: { escapeSequence: 'symbol', tag: 'meta' },
  yaml: { label: 'meta' },
};

/** `title.class` is the classes `hljs-title class_`. Each further part has one more underscore. */
const selectorOf = (name: string): string =>
  name
    .split('>')
    .map(
      (scope) =>
        `.hljs-${scope
          .split('.')
          .map((part, depth) => part + '_'.repeat(depth))
          .join('.')}`,
    )
    .join(' ');

export const highlightjs: PortWriter = {
  program: 'highlight.js',
  files: styleSheets((theme) => [
    'pre code.hljs { display: block; overflow-x: auto; padding: 1em; }',
    cssRule('.hljs', lookFor(theme, 'text on $background')),
    cssRule('.hljs::selection, .hljs ::selection', lookFor(theme, 'on $selection')),
    ...tokenRules(theme, SCOPES, MEANINGS, selectorOf),
  ]),
  install: (folder) => `Link a sheet from <<${folder}>> in place of a highlight.js theme`,
  limits: 'highlight.js leaves most names and punctuation plain.',
};

import { type Detail, LEVELS } from '../../roles/details.js';

/** Says which detail a scope is. A row without `detail` excludes its scope from the detail of a shorter scope. */
export interface DetailRow {
  selector: string;
  detail?: Detail;
}

function detailRows(detail: Detail | undefined, selectors: string): DetailRow[] {
  return selectors.split(',').map((selector) => ({ selector: selector.trim(), detail }));
}

/** Each scope, and the `@` or `#` that its grammar scopes inside it. */
const withSign = (sign: string, scopes: readonly string[]): string[] =>
  scopes.flatMap((scope) => [scope, `${scope} ${sign}`]);

const AT_RULES = ['import', 'use', 'forward', 'css.sass.use'].map((name) => `keyword.control.at-rule.${name}`);
const DIRECTIVES = ['include', 'include_next', 'import'].map((name) => `keyword.control.directive.${name}`);

const imports = [
  ...detailRows(
    'keyword.import',
    `keyword.control.import, keyword.control.from, keyword.control.require, keyword.control.include,
    keyword.control.use, keyword.control.using.julia, keyword.control.using.powershell,
    keyword.control.preprocessor.include, keyword.import,
    keyword.declaration.import, keyword.package.import, keyword.operator.expression.import, keyword.other.import,
    keyword.other.include, keyword.other.use, keyword.other.use-as, keyword.other.using,
    keyword.other.directive.using, keyword.other.directive.global, keyword.other.directive.static,
    keyword.preprocessor.load, keyword.control.requires.powershell, keyword.declaration.use-trait,
    storage.type.import, meta.import keyword.control.as, meta.import keyword.control.type,
    meta.import keyword.other.as, meta.import keyword.other.qualified, meta.import keyword.other.hiding,
    keyword.control.as.julia, meta.import.elm keyword.control.elm, meta.using-namespace keyword.other.using.directive,
    meta.import.kotlin keyword.soft, meta.import.kotlin keyword.hard, meta.import.move storage.modifier.type,
    meta.import.purescript keyword.other, meta.import.systemverilog keyword.control, meta.use.rust keyword.other.rust,
    meta.import.rust storage.type.rust, meta.import.rust keyword.other.crate, meta.require keyword.other.special-method,
    meta.import-statement keyword.other.tsp, meta.using-statement keyword.other.tsp,
    meta.keyword.statement.use keyword.statement, meta.directive.include support.function.beancount,
    namespace.open.fsharp keyword.fsharp, keyword.control.include.latex punctuation.definition.function.latex,
    ${withSign('punctuation.definition.keyword', AT_RULES)}, ${withSign('punctuation.definition.directive', DIRECTIVES)}`,
  ),
  // Outside `using namespace`, this is C++'s type alias.
  ...detailRows(undefined, 'keyword.other.using.directive'),
  // These grammars call every directive an import.
  ...detailRows(
    undefined,
    `${['c', 'dm', 'objc', 'objcpp', 'reg', 'define', 'else', 'error', 'if', 'pragma'].map((name) => `keyword.control.import.${name}`)}`,
  ),
];

const units = [
  ...detailRows('number.unit', 'keyword.other.unit, keyword.control.unit'),
  // The `0x`, `e` and `f` of a number are not units, whatever C's grammar and its relatives say.
  ...detailRows(
    undefined,
    `${['binary', 'octal', 'hexadecimal', 'exponent', 'suffix', 'imaginary', 'berry', 'luau'].map((name) => `keyword.other.unit.${name}`)},
    comment keyword.other.unit`,
  ),
];

const tagBrackets = [
  ...detailRows(
    'punctuation.tag',
    `punctuation.definition.tag, punctuation.definition.tag > source, punctuation.section.tag.open,
    punctuation.section.tag.close`,
  ),
  // Tags in a comment stay part of the comment, as servers send them. The other grammars listed here use this scope for
  // other signs.
  ...detailRows(
    undefined,
    `${['comment', 'comment.block.documentation', 'source.ocaml', 'source.hx', 'source.prisma'].map((scope) => `${scope} punctuation.definition.tag`)},
    ${['directive', 'link', 'table', 'template'].map((name) => `punctuation.definition.tag.${name}`)}`,
  ),
];

const TODO_WORDS = 'todo fixme xxx hack note nb bug changed idea review question temp'.split(' ');

const todos = detailRows(
  'comment.todo',
  `keyword.codetag, keyword.todo, comment.line.documentation keyword.todo, keyword.comment.todo,
  keyword.other.comment-annotation, ${TODO_WORDS.map((word) => `storage.type.class.${word}`)}`,
);

/** The scopes around a heading of one level, in the grammars that nest bold and italic text in it. */
export const markdownHeading = (level: number): string => `heading.${level}.markdown`;
export const asciiDocHeading = (level: number): string => `markup.heading.heading-${level - 1}`;

const LATEX_SECTIONS = ['part chapter section', 'subsection', 'subsubsection', 'paragraph', 'subparagraph'];
const ORG_HEADINGS = [
  'markup.heading.org',
  'entity.name.type.org',
  'entity.name.function.org',
  'entity.other.attribute-name.org',
];

const headings = LEVELS.flatMap((level) => {
  const [markdown, mdx, asciiDoc] = [markdownHeading(level), `markup.heading.atx.${level}`, asciiDocHeading(level)];
  const selectors = [
    `markup.heading ${markdown}`,
    mdx,
    ...[markdown, mdx].flatMap((scope) => [`${scope} entity.name.section`, `${scope} punctuation.definition.heading`]),
    ...(level <= 2 ? [`markup.heading.setext.${level}`] : []),
    asciiDoc,
    `${asciiDoc} markup.heading.marker`,
    `${asciiDoc} markup.heading.space`,
    ...(LATEX_SECTIONS[level - 1]?.split(' ') ?? []).map((name) => `meta.function.section.${name} entity.name.section`),
    ...ORG_HEADINGS.slice(level - 1, level),
  ];
  return detailRows(`heading.level${level}`, `${selectors}`);
});

/** For the scope around an object, the scopes of a key in that object. */
const OBJECTS: Readonly<Record<string, readonly string[]>> = {
  'meta.structure.dictionary.json': ['support.type.property-name.json', 'punctuation.support.type.property-name'],
  'meta.structure.dictionary.json5': ['string.key.json5', 'string.key.json5 punctuation.definition.string'],
  'meta.structure.dictionary.hjson': ['support.type.property-name.hjson', 'punctuation.support.type.property-name'],
};

const nested = (scope: string, depth: number): string => `${scope} `.repeat(depth);

/** A selector with more parents wins, so a key takes the deepest level that it matches. */
const keys = LEVELS.flatMap((level) => {
  const inJson = Object.entries(OBJECTS).flatMap(([object, parts]) => parts.map((key) => nested(object, level) + key));
  // Only the YAML grammar that VS Code ships nests its mappings: block mappings outside, and mappings in braces inside.
  const inYaml = Array.from(
    { length: level + 1 },
    (_, blocks) =>
      `${nested('meta.mapping.yaml', blocks)}${nested('meta.flow.mapping.yaml', level - blocks)}entity.name.tag.yaml`,
  );
  return detailRows(`key.level${level}`, `${[...inJson, ...inYaml]}`);
});

/**
 * The scopes of each detail, in groups. They override the bridge. A theme gets a group's rules only if its palette
 * names a detail of that group.
 */
export const DETAIL_GROUPS: readonly (readonly DetailRow[])[] = [imports, units, tagBrackets, todos, headings, keys];

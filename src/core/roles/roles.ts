import type { FontFlag } from '../vscode/theme.js';

/** The `ui` colours that a role can start from. */
export type UiSource = 'foreground' | 'success' | 'error' | 'warning' | 'info';

interface RoleDefinition {
  about: string;
  parent?: string;
  /** The colour of a role that has no parent. */
  ui?: UiSource;
  font?: FontFlag;
}

const DEFINITIONS = {
  text: { ui: 'foreground', about: 'Plain text, and the root of every other role' },
  comment: { parent: 'text', about: 'A comment, with its delimiters' },
  quote: { parent: 'comment', about: 'A block quote in prose' },
  keyword: { parent: 'text', about: 'A reserved word: `class`, `if`, `new`' },
  modifier: { parent: 'keyword', about: '`public`, `static`, `async`, `mut`' },
  selfKeyword: { parent: 'keyword', about: '`this`, `self`, `super`' },
  preprocessor: { parent: 'keyword', about: '`#include`, `#region`' },
  tag: { parent: 'keyword', about: 'A tag in markup, or an element in a CSS selector' },
  heading: { parent: 'keyword', font: 'bold', about: 'A heading in prose, or a section in INI and TOML' },
  operator: { parent: 'text', about: '`+`, `=`, `&&`' },
  punctuation: { parent: 'text', about: 'Commas, dots, semicolons and brackets' },
  string: { parent: 'text', about: 'A string, with its quotes' },
  character: { parent: 'string', about: 'A character literal' },
  regexp: { parent: 'string', about: 'A regular expression' },
  code: { parent: 'string', about: 'Inline code in prose' },
  number: { parent: 'text', about: 'A number, with its unit' },
  constant: { parent: 'number', about: 'A named constant, a symbol or an atom' },
  boolean: { parent: 'constant', about: '`true`, `false`' },
  null: { parent: 'constant', about: '`null`, `nil`, `None`, `undefined`' },
  enumMember: { parent: 'constant', about: 'A member of an enum' },
  escapeSequence: { parent: 'constant', about: '`\\n`, `&amp;`' },
  formatSpecifier: { parent: 'escapeSequence', about: '`%d`, `{0}`, `${`' },
  type: { parent: 'text', about: 'The name of a type' },
  class: { parent: 'type', about: 'A class' },
  component: { parent: 'class', about: "A component's tag in JSX, Vue, Svelte or Astro" },
  struct: { parent: 'type', about: 'A struct' },
  interface: { parent: 'type', about: 'An interface, a trait or a concept' },
  enum: { parent: 'type', about: 'An enum' },
  union: { parent: 'type', about: 'A union' },
  typeAlias: { parent: 'type', about: 'A type alias' },
  typeParameter: { parent: 'type', about: 'A generic parameter' },
  builtinType: { parent: 'type', about: '`int`, `string`, `bool`' },
  namespace: { parent: 'type', about: 'A namespace, a module or a package' },
  lifetime: { parent: 'type', about: "A Rust lifetime: `'a`" },
  variable: { parent: 'text', about: 'A variable, and any name with no more specific role' },
  parameter: { parent: 'variable', about: "A function's parameter" },
  option: { parent: 'parameter', about: "A command's flag: `-r`" },
  property: { parent: 'variable', about: 'A field, or a CSS property' },
  event: { parent: 'property', about: 'An event' },
  attribute: { parent: 'property', about: 'An attribute in markup, or a class in a CSS selector' },
  key: { parent: 'property', about: 'A key in JSON, YAML, TOML or INI' },
  label: { parent: 'variable', about: 'A jump label, or a YAML anchor' },
  function: { parent: 'text', about: 'A function, or a command' },
  method: { parent: 'function', about: 'A method' },
  macro: { parent: 'function', about: 'A macro' },
  decorator: { parent: 'function', about: 'A decorator, an annotation or a Rust attribute' },
  link: { parent: 'function', about: 'A link in prose' },
  argument: { parent: 'text', about: 'An unquoted word in a command' },
  strong: { parent: 'text', font: 'bold', about: 'Strong text in prose' },
  emphasis: { parent: 'text', font: 'italic', about: 'Emphasised text in prose' },
  inserted: { ui: 'success', about: 'An added line in a patch' },
  deleted: { ui: 'error', about: 'A removed line in a patch' },
  changed: { ui: 'warning', about: 'A changed line in a patch' },
  invalid: { ui: 'error', about: 'Text that the grammar rejects' },
  logError: { ui: 'error', about: '`ERROR` or `FATAL` in a log, and the name of an exception' },
  logWarning: { ui: 'warning', about: "`WARN` in a log, and a commit's subject from column 51 to 72" },
  logInfo: { ui: 'info', about: '`INFO` in a log' },
  logDebug: { parent: 'comment', about: '`DEBUG` or `TRACE` in a log' },
  unresolved: { about: "A name that the server cannot resolve. It keeps the grammar's style unless you style it" },
} as const satisfies Record<string, RoleDefinition>;

export type Role = keyof typeof DEFINITIONS;
export const ROLES: Readonly<Record<Role, RoleDefinition & { parent?: Role }>> = DEFINITIONS;
export const ROLE_NAMES = Object.keys(ROLES) as readonly Role[];

export const MODIFIERS: Readonly<Record<string, string>> = {
  declaration: 'Where a name is declared',
  definition: 'Where a name is defined',
  readonly: 'Cannot be assigned to',
  static: 'Belongs to the type, not to an instance',
  deprecated: 'Should no longer be used',
  abstract: 'Has no implementation',
  async: 'Is asynchronous',
  modification: 'Where a variable is assigned to',
  documentation: 'A doc comment, and what is inside it',
  defaultLibrary: 'Is built into the language',
  controlFlow: 'A keyword that controls execution: `if`, `for`, `return`',
  mutable: 'Can be changed, where a language marks that',
  unsafe: 'An unsafe operation',
  local: 'Declared inside a function',
  global: 'Declared at the top level',
};

/** What a token is: `{ role: 'keyword', modifiers: ['controlFlow'] }`. */
export interface Meaning {
  readonly role: Role;
  readonly modifiers: readonly string[];
}

export function isRole(name: string): name is Role {
  return Object.hasOwn(ROLES, name);
}

const lineages = new Map<Role, readonly Role[]>();

/** The role and its ancestors, nearest first: `key`, `property`, `variable`, `text`. */
export function lineageOf(role: Role): readonly Role[] {
  let lineage = lineages.get(role);
  if (!lineage) {
    const { parent } = ROLES[role];
    lineage = parent ? [role, ...lineageOf(parent)] : [role];
    lineages.set(role, lineage);
  }
  return lineage;
}

/** Whether `role` is `ancestor` or descends from it. */
export function isKindOf(role: Role, ancestor: Role): boolean {
  return lineageOf(role).includes(ancestor);
}

/** As a palette would select it: `keyword.controlFlow`. */
export function formatMeaning({ role, modifiers }: Meaning): string {
  return [role, ...modifiers].join('.');
}

/** The name that findings use: the role, with `.documentation` inside a doc comment. */
export function roleLabel(meaning: Meaning | undefined): string {
  if (!meaning) return 'text';
  return meaning.modifiers.includes('documentation') ? `${meaning.role}.documentation` : meaning.role;
}

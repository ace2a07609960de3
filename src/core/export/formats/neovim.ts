import type { SemanticSelector } from '../../vscode/theme.js';
import type { Look } from '../look.js';
import { looksByLanguage, looksOf, type NameTable } from '../name-table.js';
import type { PortTheme } from '../port-theme.js';
import { eachTheme, type PortWriter } from '../port-writer.js';
import { VIM_SYNTAX, VIM_WINDOW } from './vim-groups.js';

/** Diagnostic groups that are not here link to these, and so do the groups of most plugins. */
const WINDOW: NameTable = {
  '$foreground on $popup': 'NormalFloat',
  '$muted on $popup': 'FloatBorder FloatFooter',
  '$accent on $popup bold': 'FloatTitle',
  $border: 'WinSeparator',
  $whitespace: 'Whitespace',
  '$foreground bold': 'WinBar',
  $muted: 'WinBarNC LspCodeLens ComplHint DiagnosticUnnecessary DiagnosticHint',
  '$muted on $lineHighlight': 'LspInlayHint',
  'on $word': 'LspReferenceText LspReferenceRead SnippetTabstop',
  'on $word underline': 'LspReferenceWrite',
  '$accent bold': 'LspSignatureActiveParameter',
  '$onCurrentMatch on $currentMatch': 'Substitute',
  $error: 'DiagnosticError',
  $warning: 'DiagnosticWarn',
  $info: 'DiagnosticInfo',
  $success: 'DiagnosticOk OkMsg',
  'wavy $error': 'DiagnosticUnderlineError',
  'wavy $warning': 'DiagnosticUnderlineWarn',
  'wavy $info': 'DiagnosticUnderlineInfo',
  'wavy $muted': 'DiagnosticUnderlineHint',
  'wavy $success': 'DiagnosticUnderlineOk',
  strikethrough: 'DiagnosticDeprecated',
};

/** gitsigns, Telescope, nvim-cmp, blink.cmp, nvim-tree, neo-tree, indent-blankline, snacks and which-key. */
const PLUGINS: NameTable = {
  $success: 'GitSignsAdd NeoTreeGitAdded NeoTreeGitUntracked',
  $info: 'GitSignsChange NeoTreeGitModified',
  $error: 'GitSignsDelete NeoTreeGitDeleted',
  'on $insertedText': 'GitSignsAddInline',
  'on $removedText': 'GitSignsDeleteInline',
  'on $changedText': 'GitSignsChangeInline',
  'on $removedLine': 'GitSignsDeletePreview GitSignsDeleteVirtLn',
  '$foreground on $popup': 'TelescopeNormal',
  '$muted on $popup': 'TelescopeBorder',
  'on $popupSelection': 'TelescopeSelection',
  '$accent bold': `TelescopeMatching TelescopeTitle CmpItemAbbrMatch CmpItemAbbrMatchFuzzy BlinkCmpLabelMatch
    SnacksPickerMatch WhichKey`,
  $muted: 'GitSignsCurrentLineBlame CmpItemMenu CmpItemKind NeoTreeDimText SnacksPickerDir WhichKeySeparator',
  '$foreground on $surface': 'NvimTreeNormal NeoTreeNormal NeoTreeNormalNC',
  $guide: 'IblIndent SnacksIndent NvimTreeIndentMarker NeoTreeIndentMarker',
  $lineNumber: 'IblScope SnacksIndentScope',
};

const CAPTURES: NameTable = {
  variable: '@variable',
  selfKeyword: '@variable.builtin',
  parameter: '@variable.parameter @variable.parameter.builtin',
  property: '@variable.member @property',
  constant: '@constant @string.special.symbol',
  'constant.defaultLibrary': '@constant.builtin',
  macro: '@constant.macro @function.macro',
  namespace: '@module',
  'namespace.defaultLibrary': '@module.builtin',
  label: '@label',
  string: '@string @string.special',
  'comment.documentation': '@comment.documentation @string.documentation',
  regexp: '@string.regexp',
  escapeSequence: '@string.escape @character.special',
  character: '@character',
  boolean: '@boolean',
  number: '@number @number.float',
  type: '@type @type.definition',
  'builtinType.defaultLibrary': '@type.builtin',
  class: '@constructor',
  decorator: '@attribute @attribute.builtin',
  'function.declaration': '@function',
  function: '@function.call',
  'function.defaultLibrary': '@function.builtin',
  'method.declaration': '@function.method',
  method: '@function.method.call',
  operator: '@operator @keyword.conditional.ternary',
  keyword: '@keyword @keyword.function @keyword.type @keyword.operator @keyword.debug',
  'keyword.controlFlow': '@keyword.conditional @keyword.repeat @keyword.return @keyword.exception @keyword.coroutine',
  'keyword.import': '@keyword.import',
  modifier: '@keyword.modifier',
  preprocessor: '@keyword.directive @keyword.directive.define',
  punctuation: '@punctuation.delimiter @punctuation.bracket @markup.list',
  formatSpecifier: '@punctuation.special',
  comment: '@comment',
  'comment.todo bold': '@comment.todo',
  '$error bold': '@comment.error',
  '$warning bold': '@comment.warning',
  '$info bold': '@comment.note',
  strong: '@markup.strong',
  emphasis: '@markup.italic',
  heading: '@markup.heading',
  'heading.level1': '@markup.heading.1',
  'heading.level2': '@markup.heading.2',
  'heading.level3': '@markup.heading.3',
  'heading.level4': '@markup.heading.4',
  'heading.level5': '@markup.heading.5',
  'heading.level6': '@markup.heading.6',
  quote: '@markup.quote',
  link: '@markup.link @markup.link.label',
  'link underline': '@markup.link.url @string.special.url',
  code: '@markup.raw @markup.math',
  text: '@markup.raw.block',
  inserted: '@diff.plus @markup.list.checked',
  deleted: '@diff.minus',
  changed: '@diff.delta',
  tag: '@tag @tag.builtin',
  attribute: '@tag.attribute',
  'punctuation.tag': '@tag.delimiter',
};

const KEYS = { key: '@property' };
const STYLE_SHEET = {
  attribute: '@type @constant @attribute',
  keyword: '@keyword.directive',
  'function.defaultLibrary': '@function',
};
const JSX = { component: '@tag' };
const C_FAMILY = { 'preprocessor.import': '@keyword.import' };
const HEADINGS =
  '@markup.heading @markup.heading.1 @markup.heading.2 @markup.heading.3 @markup.heading.4 @markup.heading.5 @markup.heading.6';

/** Captures that one language's queries use for something else. */
const MEANINGS: Readonly<Record<string, NameTable>> = {
  json: KEYS,
  jsonc: KEYS,
  toml: KEYS,
  yaml: { ...KEYS, punctuation: '@punctuation.special' },
  css: STYLE_SHEET,
  scss: STYLE_SHEET,
  html: { text: `${HEADINGS} @markup.link.label @markup.raw`, 'string underline': '@string.special.url' },
  markdown: { punctuation: '@punctuation.special' },
  shellscript: {
    argument: '@variable.parameter',
    variable: '@constant',
    'variable.defaultLibrary': '@variable.builtin @constant.builtin',
  },
  lua: { punctuation: '@constructor' },
  c: C_FAMILY,
  cpp: C_FAMILY,
  javascript: JSX,
  typescriptreact: JSX,
};

/** Where Neovim's names differ from VS Code's id: the file type, then the tree-sitter parsers. */
const LANGUAGE_NAMES = new Map([
  ['shellscript', ['sh', 'bash']],
  ['csharp', ['cs', 'c_sharp']],
  ['typescriptreact', ['typescriptreact', 'tsx']],
  ['makefile', ['make', 'make']],
  ['latex', ['tex', 'latex']],
  ['powershell', ['ps1', 'powershell']],
  ['ini', ['dosini', 'ini']],
  ['markdown', ['markdown', 'markdown', 'markdown_inline']],
]);

function serverGroup({ type, modifiers: [modifier], language }: SemanticSelector): string {
  const name = type === '*' ? `mod.${modifier}` : modifier ? `typemod.${type}.${modifier}` : `type.${type}`;
  return `@lsp.${name}${language ? `.${LANGUAGE_NAMES.get(language)?.[0] ?? language}` : ''}`;
}

function groupsOf(theme: PortTheme): [string, Look][] {
  return [
    ...[VIM_WINDOW, WINDOW, PLUGINS, VIM_SYNTAX, CAPTURES].flatMap((table) => looksOf(theme, table)),
    ...looksByLanguage(theme, CAPTURES, MEANINGS).flatMap(([language, looks]) =>
      (LANGUAGE_NAMES.get(language)?.slice(1) ?? [language]).flatMap((parser) =>
        [...looks].map(([capture, look]): [string, Look] => [`${capture}.${parser}`, look]),
      ),
    ),
    ...theme.serverLooks().map(([selector, look]): [string, Look] => [serverGroup(selector), look]),
  ];
}

function entry([group, { fg, bg, wavy, fonts }]: [string, Look]): string {
  const colors = Object.entries({ fg, bg, sp: wavy }).flatMap(([key, color]) => (color ? `${key} = '${color}'` : []));
  const fields = [...colors, ...[...fonts, ...(wavy ? ['undercurl'] : [])].map((flag) => `${flag} = true`)];
  return `  ['${group}'] = {${fields.length > 0 ? ` ${fields.join(', ')} ` : ''}},`;
}

export const neovim: PortWriter = {
  program: 'Neovim',
  files: eachTheme((theme) => [
    `colors/${theme.slug}.lua`,
    [
      `-- ${theme.stamp}`,
      "vim.cmd('highlight clear')",
      `vim.o.background = '${theme.side}'`,
      'vim.o.termguicolors = true',
      `vim.g.colors_name = '${theme.slug}'`,
      ...theme.terminal.ansi.map((color, code) => `vim.g.terminal_color_${code} = '${color}'`),
      '',
      'local groups = {',
      ...groupsOf(theme).map(entry),
      '}',
      "-- Before version 0.10, Neovim refuses a hyphen in a group's name.",
      "local takes_hyphens = vim.fn.has('nvim-0.10') == 1",
      'for name, style in pairs(groups) do',
      "  if takes_hyphens or not name:find('-', 1, true) then vim.api.nvim_set_hl(0, name, style) end",
      'end',
    ],
  ]),
  install: (folder, { slug }) =>
    `Add <<${folder}>> as a plugin, or copy its <<colors>> folder to <<~/.config/nvim>>. Then <<:colorscheme ${slug}>>`,
  limits: "A style for two of a server's modifiers at once is left out.",
};

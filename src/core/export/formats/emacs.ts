import { NORMAL_COLORS } from '../../palette/terminal.js';
import type { Look } from '../look.js';
import { looksOf, type NameTable } from '../name-table.js';
import type { PortTheme } from '../port-theme.js';
import { eachTheme, type PortWriter, quoted } from '../port-writer.js';

/** Emacs's own faces, and those of Corfu, Company, Vertico, Flycheck, Magit, diff-hl and markdown-mode. */
const FACES: NameTable = {
  'text on $background': 'default',
  '$onCursor on $cursor': 'cursor',
  'on $selection': 'region',
  'on $word': 'secondary-selection eglot-highlight-symbol-face',
  'on $lineHighlight': 'hl-line magit-section-highlight magit-diff-context-highlight',
  '$foreground on $popupSelection': `highlight completions-highlight corfu-current company-tooltip-selection
    tty-menu-selected-face`,
  'on $popupSelection': 'vertico-current',
  '$foreground on $popup': 'tooltip corfu-default company-tooltip tty-menu-enabled-face menu widget-field',
  '$muted on $popup': 'tty-menu-disabled-face',
  'on $match': 'lazy-highlight match',
  '$onCurrentMatch on $currentMatch': 'isearch query-replace',
  '$accent on $word bold': 'show-paren-match',
  '$error on $removedLine': 'isearch-fail show-paren-mismatch',
  '$lineNumber on $background': 'line-number fringe',
  '$activeLineNumber on $background': 'line-number-current-line',
  $border: 'vertical-border window-divider window-divider-first-pixel window-divider-last-pixel',
  'on $border': 'child-frame-border corfu-border',
  $guide: 'fill-column-indicator',
  $whitespace: 'whitespace-space whitespace-tab whitespace-newline',
  '$onStatusBar on $statusBar': 'mode-line',
  '$muted on $surface': `mode-line-inactive header-line tab-bar tab-line tab-bar-tab-inactive tab-line-tab-inactive
    diff-header diff-hunk-header magit-diff-hunk-heading`,
  '$foreground on $background bold': 'tab-bar-tab tab-line-tab tab-line-tab-current',
  '$foreground on $surface bold': 'diff-file-header magit-diff-hunk-heading-highlight',
  $muted: 'shadow completions-annotations eglot-inlay-hint-face',
  $accent: 'dired-directory help-key-binding',
  '$accent bold': 'minibuffer-prompt completions-common-part company-tooltip-common magit-section-heading',
  '$accent underline': 'link link-visited button',
  $error: 'error diff-indicator-removed diff-hl-delete',
  $warning: 'warning font-lock-warning-face',
  $success: 'success diff-indicator-added diff-hl-insert',
  $info: 'diff-indicator-changed diff-hl-change',
  'wavy $error': 'flymake-error flycheck-error flyspell-incorrect',
  'wavy $warning': 'flymake-warning flycheck-warning flyspell-duplicate',
  'wavy $info': 'flymake-note flycheck-info',
  'on $insertedLine': 'diff-added smerge-lower ediff-current-diff-B magit-diff-added magit-diff-added-highlight',
  'on $removedLine': 'diff-removed smerge-upper ediff-current-diff-A magit-diff-removed magit-diff-removed-highlight',
  'on $changedLine': 'diff-changed smerge-base ediff-current-diff-C',
  'on $insertedText': 'diff-refine-added smerge-refined-added ediff-fine-diff-B',
  'on $removedText': 'diff-refine-removed smerge-refined-removed ediff-fine-diff-A trailing-whitespace',
  'on $changedText': 'diff-refine-changed ediff-fine-diff-C',

  comment: 'font-lock-comment-face font-lock-comment-delimiter-face',
  'comment.documentation': 'font-lock-doc-face',
  'keyword.documentation': 'font-lock-doc-markup-face',
  string: 'font-lock-string-face sh-heredoc',
  regexp: 'font-lock-regexp-face',
  escapeSequence: `font-lock-escape-face font-lock-regexp-grouping-backslash font-lock-regexp-grouping-construct
    escape-glyph`,
  keyword: 'font-lock-keyword-face',
  preprocessor: 'font-lock-preprocessor-face',
  'function.defaultLibrary': 'font-lock-builtin-face',
  'function.declaration': 'font-lock-function-name-face',
  function: 'font-lock-function-call-face sh-quoted-exec',
  variable: 'font-lock-variable-name-face font-lock-variable-use-face',
  property: 'font-lock-property-name-face font-lock-property-use-face',
  type: 'font-lock-type-face',
  constant: 'font-lock-constant-face',
  number: 'font-lock-number-face',
  operator: 'font-lock-operator-face font-lock-negation-char-face',
  punctuation: 'font-lock-punctuation-face markdown-markup-face',
  'property:css': 'css-property',
  'attribute:css': 'css-selector',
  'heading.level1': 'outline-1 markdown-header-face-1',
  'heading.level2': 'outline-2 markdown-header-face-2',
  'heading.level3': 'outline-3 markdown-header-face-3',
  'heading.level4': 'outline-4 markdown-header-face-4',
  'heading.level5': 'outline-5 markdown-header-face-5',
  'heading.level6': 'outline-6 markdown-header-face-6',
  code: 'org-code org-verbatim markdown-inline-code-face',
  quote: 'org-quote markdown-blockquote-face',
};

const FONTS = {
  italic: ':slant italic',
  bold: ':weight bold',
  underline: ':underline t',
  strikethrough: ':strike-through t',
};

/** The backgrounds of whole lines, which should reach the edge of the window. */
const WHOLE_LINE = /^(region|hl-line|vertico-current|(magit-)?diff-(added|removed|changed)|ediff-current|smerge-[lub])/;

function face([name, { fg, bg, wavy, fonts }]: [string, Look]): string {
  const attributes = [
    // Line numbers must scale with the text.
    name.startsWith('line-number') && ':inherit default',
    fg && `:foreground "${fg}"`,
    bg && `:background "${bg}"`,
    wavy && `:underline (:style wave :color "${wavy}")`,
    WHOLE_LINE.test(name) && ':extend t',
    ...fonts.map((flag) => FONTS[flag]),
  ];
  return ` '(${name} ((t (${attributes.filter(Boolean).join(' ')}))))`;
}

const ansiFaces = ({ terminal }: PortTheme): [string, Look][] =>
  terminal.ansi.map((color, code) => [
    `ansi-color-${code < 8 ? '' : 'bright-'}${NORMAL_COLORS[code % 8]}`,
    { fg: color, bg: color, fonts: [] },
  ]);

/** Lisp would read `1984` as a number, and a theme cannot take the names that Emacs keeps for itself. */
const nameOf = ({ slug }: PortTheme): string => slug.replace(/^(\d+(e\d+|e-\d+)?|nil|t|user|changed)$/, '$&-colors');

export const emacs: PortWriter = {
  program: 'Emacs',
  files: eachTheme((theme) => [
    `${nameOf(theme)}-theme.el`,
    [
      ';;; -*- lexical-binding: t; coding: utf-8 -*-',
      `;; ${theme.stamp}`,
      `(deftheme ${nameOf(theme)} ${quoted(theme.name)})`,
      '',
      `(custom-theme-set-faces '${nameOf(theme)}`,
      `${[...looksOf(theme, FACES), ...ansiFaces(theme)].map(face).join('\n')})`,
      '',
      `(provide-theme '${nameOf(theme)})`,
    ],
  ]),
  install: (folder, theme) =>
    `Copy the files in <<${folder}>> to <<~/.emacs.d>>, then <<M-x load-theme ${nameOf(theme)}>>`,
  limits: 'Emacs has about 25 faces for code, so many roles share one. No styles for one language.',
};

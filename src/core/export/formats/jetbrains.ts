import { escapeHtml } from '../../text/escape.js';
import { words } from '../../text/wording.js';
import type { Look } from '../look.js';
import { colorsOf, looksOf, type NameTable } from '../name-table.js';
import type { PortTheme } from '../port-theme.js';
import { jsonLines, oneLine, type PortFamily, type PortLines, type PortWriter } from '../port-writer.js';

/** The window, in a `.theme.json`. `*.background` is the background of every component that has no key of its own. */
const WINDOW: NameTable = {
  $surface: `*.background *.inactiveBackground *.disabledBackground MainToolbar.background MainToolbar.inactiveBackground
    ToolWindow.background ToolWindow.Header.background ToolWindow.Header.inactiveBackground StatusBar.background
    EditorTabs.background`,
  $background: `Editor.background EditorTabs.underlinedTabBackground TextField.background TextArea.background
    ComboBox.background ComboBox.nonEditableBackground`,
  $popup: `Popup.background PopupMenu.background CompletionPopup.background ToolTip.background Notification.background
    Button.startBackground Button.endBackground`,
  $foreground: '*.foreground *.selectionForeground *.selectionInactiveForeground',
  $muted: '*.infoForeground *.inactiveForeground *.acceleratorForeground',
  $lineNumber: '*.disabledForeground *.disabledText',
  $popupSelection: '*.selectionBackground ActionButton.pressedBackground',
  $word: '*.selectionInactiveBackground *.hoverBackground',
  $border: '*.borderColor *.separatorColor Button.startBorderColor Button.endBorderColor',
  $accent: `*.underlineColor Component.focusColor Component.focusedBorderColor Link.activeForeground Link.hoverForeground
    ProgressBar.progressColor CompletionPopup.matchForeground Button.default.startBackground Button.default.endBackground
    Button.default.startBorderColor Button.default.endBorderColor`,
  $onAccent: 'Button.default.foreground',
  $error: 'Label.errorForeground Component.errorFocusColor',
  $warning: 'Component.warningFocusColor',
};

const EDITOR_COLORS: NameTable = {
  $background: 'GUTTER_BACKGROUND',
  $cursor: 'CARET_COLOR',
  $lineHighlight: 'CARET_ROW_COLOR',
  $selection: 'SELECTION_BACKGROUND',
  $lineNumber: 'LINE_NUMBERS_COLOR FILESTATUS_IDEA_FILESTATUS_IGNORED',
  $activeLineNumber: 'LINE_NUMBER_ON_CARET_ROW_COLOR',
  $guide: 'INDENT_GUIDE VISUAL_INDENT_GUIDE RIGHT_MARGIN_COLOR METHOD_SEPARATORS_COLOR TEARLINE_COLOR',
  $whitespace: 'WHITESPACES SELECTED_INDENT_GUIDE',
  $popup: 'DOCUMENTATION_COLOR LOOKUP_COLOR INFORMATION_HINT NOTIFICATION_BACKGROUND',
  $muted: 'ANNOTATIONS_COLOR',
  $success: 'ADDED_LINES_COLOR FILESTATUS_ADDED',
  $info: 'MODIFIED_LINES_COLOR FILESTATUS_MODIFIED',
  $error: 'DELETED_LINES_COLOR FILESTATUS_DELETED',
  $warning: 'FILESTATUS_UNKNOWN',
};

/** A language's attributes fall back on the `DEFAULT_` ones, unless the parent scheme sets them. */
const ATTRIBUTES: NameTable = {
  'text on $background': 'TEXT',
  'on $match': 'SEARCH_RESULT_ATTRIBUTES TEXT_SEARCH_RESULT_ATTRIBUTES WRITE_SEARCH_RESULT_ATTRIBUTES',
  'on $word': 'IDENTIFIER_UNDER_CARET_ATTRIBUTES WRITE_IDENTIFIER_UNDER_CARET_ATTRIBUTES',
  '$accent on $word bold': 'MATCHED_BRACE_ATTRIBUTES',
  '$muted on $word': 'FOLDED_TEXT_ATTRIBUTES INLINE_PARAMETER_HINT INLAY_DEFAULT',
  $muted: 'NOT_USED_ELEMENT_ATTRIBUTES CONSOLE_SYSTEM_OUTPUT BREADCRUMBS_DEFAULT',
  $error: 'WRONG_REFERENCES_ATTRIBUTES UNMATCHED_BRACE_ATTRIBUTES CONSOLE_ERROR_OUTPUT',
  '$accent underline': 'HYPERLINK_ATTRIBUTES FOLLOWED_HYPERLINK_ATTRIBUTES CTRL_CLICKABLE',
  'wavy $error': 'ERRORS_ATTRIBUTES',
  'wavy $warning': 'WARNING_ATTRIBUTES',
  'wavy $info': 'INFO_ATTRIBUTES TYPO',
  '$muted strikethrough': 'DEPRECATED_ATTRIBUTES',
  'on $insertedText': 'DIFF_INSERTED',
  'on $removedText': 'DIFF_DELETED DIFF_CONFLICT',
  'on $changedText': 'DIFF_MODIFIED EXECUTIONPOINT_ATTRIBUTES',
  'on $removedLine': 'BREAKPOINT_ATTRIBUTES',

  comment: 'DEFAULT_LINE_COMMENT DEFAULT_BLOCK_COMMENT',
  'comment.documentation': 'DEFAULT_DOC_COMMENT DEFAULT_DOC_MARKUP',
  'keyword.documentation': 'DEFAULT_DOC_COMMENT_TAG',
  'parameter.documentation': 'DEFAULT_DOC_COMMENT_TAG_VALUE',
  'comment.todo bold': 'TODO_DEFAULT_ATTRIBUTES',
  keyword: 'DEFAULT_KEYWORD',
  string: 'DEFAULT_STRING',
  escapeSequence: 'DEFAULT_VALID_STRING_ESCAPE DEFAULT_ENTITY',
  invalid: 'DEFAULT_INVALID_STRING_ESCAPE BAD_CHARACTER',
  number: 'DEFAULT_NUMBER',
  constant: 'DEFAULT_CONSTANT',
  operator: 'DEFAULT_OPERATION_SIGN',
  punctuation: 'DEFAULT_BRACES DEFAULT_BRACKETS DEFAULT_PARENTHS DEFAULT_COMMA DEFAULT_DOT DEFAULT_SEMICOLON',
  variable: 'DEFAULT_IDENTIFIER DEFAULT_LOCAL_VARIABLE DEFAULT_GLOBAL_VARIABLE',
  parameter: 'DEFAULT_PARAMETER',
  property: 'DEFAULT_INSTANCE_FIELD INSTANCE_FIELD_ATTRIBUTES',
  'property.static': 'DEFAULT_STATIC_FIELD STATIC_FIELD_ATTRIBUTES',
  function: 'DEFAULT_FUNCTION_CALL',
  'function.declaration': 'DEFAULT_FUNCTION_DECLARATION',
  'function.defaultLibrary': 'DEFAULT_PREDEFINED_SYMBOL PY.BUILTIN_NAME',
  method: 'DEFAULT_INSTANCE_METHOD',
  'method.static': 'DEFAULT_STATIC_METHOD STATIC_METHOD_ATTRIBUTES',
  class: 'DEFAULT_CLASS_NAME DEFAULT_CLASS_REFERENCE',
  interface: 'DEFAULT_INTERFACE_NAME',
  typeParameter: 'TYPE_PARAMETER_NAME_ATTRIBUTES KOTLIN_TYPE_PARAMETER',
  decorator: 'DEFAULT_METADATA ANNOTATION_NAME_ATTRIBUTES PY.DECORATOR',
  label: 'DEFAULT_LABEL YAML_ANCHOR',
  'punctuation.tag': 'DEFAULT_TAG HTML_TAG XML_TAG',
  tag: 'HTML_TAG_NAME XML_TAG_NAME',
  attribute: 'DEFAULT_ATTRIBUTE HTML_ATTRIBUTE_NAME XML_ATTRIBUTE_NAME',
  'string:html': 'HTML_ATTRIBUTE_VALUE',
  'selfKeyword:python': 'PY.SELF_PARAMETER',
  'parameter:python': 'PY.KEYWORD_ARGUMENT',
  'property:css': 'CSS.PROPERTY_NAME',
  'key:json': 'JSON.PROPERTY_KEY',
  'key:yaml': 'YAML_SCALAR_KEY',
  heading: [1, 2, 3, 4, 5, 6].map((level) => `MARKDOWN_HEADER_LEVEL_${level}`).join(' '),
  code: 'MARKDOWN_CODE_SPAN',
  link: 'MARKDOWN_LINK_TEXT MARKDOWN_LINK_DESTINATION',
};

/** The console's names for the ANSI colours, in the order of their codes. */
const CONSOLE = words(`BLACK RED GREEN YELLOW BLUE MAGENTA CYAN GRAY DARKGRAY RED_BRIGHT GREEN_BRIGHT YELLOW_BRIGHT
  BLUE_BRIGHT MAGENTA_BRIGHT CYAN_BRIGHT WHITE`);

const option = (name: string, value: string | number): string =>
  `<option name="${name}" value="${String(value).replace('#', '')}"/>`;

function attribute([name, { fg, bg, wavy, fonts }]: [string, Look]): string {
  const font = (fonts.includes('bold') ? 1 : 0) + (fonts.includes('italic') ? 2 : 0);
  const effect = wavy ? 2 : fonts.includes('underline') ? 1 : fonts.includes('strikethrough') ? 3 : undefined;
  const values = {
    FOREGROUND: fg,
    BACKGROUND: bg,
    FONT_TYPE: font || undefined,
    EFFECT_TYPE: effect,
    EFFECT_COLOR: effect && (wavy ?? fg),
    ERROR_STRIPE_COLOR: wavy,
  };
  const options = Object.entries(values).flatMap(([key, value]) => (value ? option(key, value) : []));
  return `    <option name="${name}"><value>${options.join('')}</value></option>`;
}

const xmlName = ({ name }: { name: string }): string => escapeHtml(oneLine(name));

function editorScheme(theme: PortTheme): string[] {
  const { terminal } = theme;
  const colors = {
    ...colorsOf(theme, EDITOR_COLORS),
    CONSOLE_BACKGROUND_KEY: terminal.background,
    SELECTION_FOREGROUND: '',
  };
  const outputs = [...terminal.ansi, terminal.foreground].map((fg, code): [string, Look] => [
    `CONSOLE_${CONSOLE[code] ?? 'NORMAL'}_OUTPUT`,
    { fg, fonts: [] },
  ]);
  return [
    `<!-- ${theme.stamp} -->`,
    `<scheme name="${xmlName(theme)}" version="142" parent_scheme="${theme.side === 'dark' ? 'Darcula' : 'Default'}">`,
    '  <colors>',
    ...Object.entries(colors).map(([name, color = '']) => `    ${option(name, color)}`),
    '  </colors>',
    '  <attributes>',
    ...[...looksOf(theme, ATTRIBUTES), ...outputs].map(attribute),
    '  </attributes>',
    '</scheme>',
  ];
}

function windowTheme(theme: PortTheme): string[] {
  const colors = Object.entries(colorsOf(theme, WINDOW));
  const everywhere = colors.filter(([key]) => key.startsWith('*.')).map(([key, color]) => [key.slice(2), color]);
  return jsonLines({
    // The format has no comments, and the IDE logs a key that it does not know.
    author: theme.stamp,
    name: oneLine(theme.name),
    dark: theme.side === 'dark',
    editorScheme: `/${theme.slug}.xml`,
    ui: { '*': Object.fromEntries(everywhere), ...Object.fromEntries(colors.filter(([key]) => !key.startsWith('*.'))) },
  });
}

const pluginManifest = (family: PortFamily): string[] => [
  `<!-- ${family.themes[0].stamp} -->`,
  '<idea-plugin>',
  `  <id>themewright.${family.slug}</id>`,
  `  <name>${xmlName(family)}</name>`,
  '  <version>1.0.0</version>',
  '  <idea-version since-build="223"/>',
  '  <depends>com.intellij.modules.platform</depends>',
  '  <extensions defaultExtensionNs="com.intellij">',
  ...family.themes.map(({ slug }) => `    <themeProvider id="themewright.${slug}" path="/${slug}.theme.json"/>`),
  '  </extensions>',
  '</idea-plugin>',
];

export const jetbrains: PortWriter = {
  program: 'JetBrains IDEs',
  files: (family) => [
    [`${family.slug}/META-INF/plugin.xml`, pluginManifest(family)],
    ...family.themes.flatMap((theme): PortLines[] => [
      [`${family.slug}/${theme.slug}.theme.json`, windowTheme(theme)],
      [`${family.slug}/${theme.slug}.xml`, editorScheme(theme)],
    ]),
  ],
  install: (folder) =>
    `Zip the contents of a folder in <<${folder}>> as a <<.jar>>, and choose it in Settings > Plugins > Install Plugin from Disk`,
  limits: 'One style for all keywords, and few styles for one language.',
};

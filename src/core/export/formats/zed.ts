import { type Color, fromHex, toHex, withAlpha } from '../../color/color.js';
import { composite } from '../../color/contrast.js';
import { NORMAL_COLORS } from '../../palette/terminal.js';
import { colorsOf, looksOf, type NameTable } from '../name-table.js';
import type { PortTheme } from '../port-theme.js';
import { jsonLines, oneLine, type PortWriter } from '../port-writer.js';

const WINDOW: NameTable = {
  $background: 'editor.background editor.gutter.background toolbar.background tab.active_background',
  $surface: `background surface.background panel.background status_bar.background title_bar.background tab_bar.background
    title_bar.inactive_background tab.inactive_background editor.subheader.background element.disabled`,
  $popup: 'elevated_surface.background element.background',
  $word: 'element.hover ghost_element.hover',
  $popupSelection: 'element.active element.selected ghost_element.active ghost_element.selected',
  $border: 'border border.variant border.disabled pane_group.border scrollbar.track.border',
  $accent: 'border.focused border.selected panel.focused_border text.accent icon.accent link_text.hover',
  $foreground: 'text icon editor.foreground',
  $muted: 'text.muted icon.muted icon.placeholder editor.hover_line_number',
  $lineNumber: 'editor.line_number text.placeholder text.disabled icon.disabled',
  $activeLineNumber: 'editor.active_line_number',
  $whitespace: `editor.invisible editor.active_wrap_guide editor.indent_guide_active panel.indent_guide_active
    panel.indent_guide_hover`,
  $guide: 'editor.wrap_guide editor.indent_guide panel.indent_guide',
  $success: 'version_control.added',
  $info: 'version_control.modified version_control.renamed',
  $error: 'version_control.deleted',
  $warning: 'version_control.conflict',
};

/** Zed draws these over each other, so they are made translucent again. */
const LAYERS: NameTable = {
  $lineHighlight: 'editor.active_line.background editor.highlighted_line.background',
  $word: `editor.document_highlight.read_background editor.document_highlight.write_background
    editor.document_highlight.bracket_background drop_target.background`,
  $match: 'search.match_background',
  $selection: 'element.selection_background',
  $whitespace: 'scrollbar.thumb.background',
  $lineNumber: 'scrollbar.thumb.hover_background',
  $insertedLine: 'version_control.conflict_marker.ours',
  $changedLine: 'version_control.conflict_marker.theirs',
  $insertedText: 'version_control.word_added',
  $removedText: 'version_control.word_deleted',
};

/** Each of these also has a `.background` and a `.border`. */
const STATUSES: NameTable = {
  $error: 'error deleted',
  $warning: 'warning conflict',
  $info: 'info modified renamed',
  $success: 'success created',
  $muted: 'hint unreachable',
  $lineNumber: 'hidden ignored predictive',
};

const SYNTAX: NameTable = {
  text: 'primary embedded',
  $muted: 'hint',
  '$lineNumber italic': 'predictive',
  attribute: 'attribute selector.class selector.id selector.pseudo',
  decorator: 'function.decorator',
  boolean: 'boolean',
  comment: 'comment',
  'comment.documentation': 'comment.doc string.doc',
  constant: 'constant string.special.symbol',
  'constant.defaultLibrary': 'constant.builtin',
  class: 'constructor type.class',
  emphasis: 'emphasis',
  strong: 'emphasis.strong',
  enum: 'enum',
  enumMember: 'variant',
  function: 'function',
  'function.declaration': 'function.definition',
  'function.defaultLibrary': 'function.builtin',
  method: 'function.method',
  macro: 'function.special',
  keyword: 'keyword',
  'keyword.controlFlow': 'keyword.control',
  'keyword.import': 'keyword.import',
  preprocessor: 'preproc keyword.directive',
  label: 'label',
  lifetime: 'lifetime',
  link: 'link_text link_uri',
  namespace: 'namespace',
  number: 'number',
  'number.unit': 'type.unit',
  operator: 'operator',
  property: 'property',
  key: 'property.json_key',
  punctuation: 'punctuation',
  formatSpecifier: 'punctuation.special',
  string: 'string',
  escapeSequence: 'string.escape',
  regexp: 'string.regex',
  tag: 'tag selector',
  component: 'tag.component',
  code: 'text.literal',
  heading: 'title',
  type: 'type',
  'builtinType.defaultLibrary': 'type.builtin',
  interface: 'type.interface',
  variable: 'variable',
  parameter: 'variable.parameter',
  selfKeyword: 'variable.special',
  inserted: 'diff.plus',
  deleted: 'diff.minus',
};

/** A thin layer that gives this colour when it is drawn over the background. */
function layerFor(hex: string, background: Color): string {
  const color = fromHex(hex);
  const channels = ['r', 'g', 'b'] as const;
  const needed = channels.map((key) => {
    const change = color[key] - background[key];
    return change === 0 ? 0 : change / ((change > 0 ? 1 : 0) - background[key]);
  });
  const { alpha } = withAlpha(color, Math.max(0.3, ...needed));
  return toHex({ ...composite(background, { ...color, alpha: 1 / alpha }), alpha });
}

function styleOf(theme: PortTheme): object {
  const { ui, terminal } = theme;
  const background = fromHex(ui.background);
  const over = (under: string, hex: string, alpha: number): string =>
    toHex(composite(fromHex(under), withAlpha(fromHex(hex), alpha)));
  const layers = looksOf(theme, LAYERS).map(([name, { fg = '' }]) => [name, layerFor(fg, background)]);
  const statuses = looksOf(theme, STATUSES).flatMap(([name, { fg = '' }]) => [
    [name, fg],
    [`${name}.background`, over(ui.background, fg, 0.12)],
    [`${name}.border`, over(ui.background, fg, 0.4)],
  ]);
  const ansi = NORMAL_COLORS.flatMap((name, code) => [
    [`terminal.ansi.${name}`, terminal.ansi[code]],
    [`terminal.ansi.bright_${name}`, terminal.ansi[code + 8]],
    [`terminal.ansi.dim_${name}`, over(terminal.background, terminal.ansi[code] ?? '', 0.7)],
  ]);
  const syntax = looksOf(theme, SYNTAX).map(([name, { fg, fonts }]) => [
    name,
    {
      color: fg,
      font_style: fonts.includes('italic') ? 'italic' : null,
      font_weight: fonts.includes('bold') ? 700 : null,
    },
  ]);
  const collaborators = [1, 2, 3, 5, 6].map((code) => terminal.ansi[code] ?? '');
  return {
    ...colorsOf(theme, WINDOW),
    ...Object.fromEntries([...layers, ...statuses, ...ansi]),
    'search.active_match_background': `${ui.currentMatch}55`,
    'scrollbar.thumb.border': '#00000000',
    'scrollbar.track.background': '#00000000',
    'terminal.background': terminal.background,
    'terminal.ansi.background': terminal.background,
    'terminal.foreground': terminal.foreground,
    'terminal.bright_foreground': terminal.foreground,
    'terminal.dim_foreground': over(terminal.background, terminal.foreground, 0.7),
    players: [
      { cursor: ui.cursor, background: ui.accent, selection: layerFor(ui.selection, background) },
      ...collaborators.map((color) => ({ cursor: color, background: color, selection: `${color}33` })),
    ],
    syntax: Object.fromEntries(syntax),
  };
}

export const zed: PortWriter = {
  program: 'Zed',
  files: ({ name, slug, themes }) => [
    [
      `themes/${slug}.json`,
      jsonLines({
        $schema: 'https://zed.dev/schema/themes/v0.2.0.json',
        $comment: themes[0].stamp,
        name: oneLine(name),
        author: '',
        themes: themes.map((theme) => ({ name: oneLine(theme.name), appearance: theme.side, style: styleOf(theme) })),
      }),
    ],
  ],
  install: (folder) => `Copy <<${folder}/themes>> to <<~/.config/zed>>, then run "theme selector: toggle"`,
  limits: 'No underline or strikethrough, and no styles for one language.',
};

import { groupBy } from '../../lists.js';
import { type FontFlag, fontFlagsOf } from '../../vscode/theme.js';
import { colorsOf, lookFor, type NameTable } from '../name-table.js';
import type { PortTheme } from '../port-theme.js';
import { eachTheme, oneLine, type PortWriter } from '../port-writer.js';
import { type PlistValue, plistLines } from './plist.js';

const WINDOW: NameTable = {
  $background: 'background gutter',
  $foreground: 'foreground',
  $cursor: 'caret',
  $accent: 'accent bracketsForeground tagsForeground',
  $lineHighlight: 'lineHighlight',
  $selection: 'selection selectionBorder',
  $word: 'inactiveSelection',
  $currentMatch: 'findHighlight highlight',
  $onCurrentMatch: 'findHighlightForeground',
  $lineNumber: 'gutterForeground activeGuide',
  $guide: 'guide stackGuide',
  $whitespace: 'invisibles',
  $error: 'misspelling',
};

/** The scopes that Sublime Text's grammars, which bat uses too, name otherwise than VS Code's. Commas separate them. */
const SUBLIME_SCOPES: NameTable = {
  function: 'variable.function',
  macro: 'support.macro',
  decorator: 'variable.annotation, punctuation.definition.annotation, meta.annotation variable.function',
  'keyword.import': 'keyword.control.import',
  'key:json': `meta.mapping.key.json string.quoted.double, meta.structure.dictionary.key.json string.quoted.double,
    meta.mapping.key.json string.quoted.double punctuation.definition.string,
    meta.structure.dictionary.key.json string.quoted.double punctuation.definition.string`,
  'builtinType.defaultLibrary:c': 'storage.type.c, support.type.stdint.c, support.type.sys-types.c',
  'builtinType.defaultLibrary:java': 'storage.type.primitive.java',
  'type:java': 'support.class.java',
  'comment.documentation:java': 'text.html.javadoc',
  'comment.documentation:python': 'comment.block.documentation.python',
  'variable:rust': 'source.rust',
  'attribute:css': 'entity.other.pseudo-class.css, entity.other.pseudo-element.css',
  'property:lua': 'meta.property.lua, string.unquoted.key.lua',
  'link:markdown': 'meta.link.inline.description, meta.link.reference.description, meta.image.inline.description',
  'argument:shellscript': 'meta.function-call.arguments.shell',
  'keyword:java': 'storage.type.java',
  'keyword:go': 'source.go storage.type.keyword',
  'type:go': 'source.go storage.type',
};

interface ScopeSettings {
  foreground?: string;
  fonts?: readonly FontFlag[];
}

/** One entry for each selector, because bat takes the first of two equal selectors, and VS Code the last. */
function settingsBySelector(theme: PortTheme): Map<string, ScopeSettings> {
  const settings = new Map<string, ScopeSettings>();
  for (const { selectors, foreground, font } of theme.textMateRules()) {
    // VS Code matches no selector that has an operator, and bat has no `>`.
    for (const written of selectors.filter((each) => /^[\w\s.+#>-]+$/.test(each) && !/(^|\s)-/.test(each))) {
      const selector = written.replace(/[\s>]+/g, ' ').trim();
      const earlier = settings.get(selector);
      const fonts = font === undefined ? earlier?.fonts : fontFlagsOf(font);
      if (selector) settings.set(selector, { foreground: foreground ?? earlier?.foreground, fonts });
    }
  }
  for (const [role, selectors] of Object.entries(SUBLIME_SCOPES)) {
    const { fg, fonts } = lookFor(theme, role);
    for (const selector of selectors.split(',')) settings.set(selector.trim(), { foreground: fg, fonts });
  }
  return settings;
}

function rulesOf(theme: PortTheme): PlistValue[] {
  const rules = [...settingsBySelector(theme)].map(([selector, { foreground, fonts }]) => ({
    selector,
    // bat drops a whole rule that has `strikethrough`.
    settings: { foreground, fontStyle: fonts?.filter((flag) => flag !== 'strikethrough').join(' ') },
  }));
  return [...groupBy(rules, ({ settings }) => JSON.stringify(settings)).values()].map((group) => ({
    scope: group.map(({ selector }) => selector).join(', '),
    settings: group[0].settings,
  }));
}

export const tmtheme: PortWriter = {
  program: 'bat, delta and Sublime Text',
  files: eachTheme((theme) => [
    `${theme.slug}.tmTheme`,
    plistLines(theme.stamp, {
      name: oneLine(theme.name),
      settings: [{ settings: colorsOf(theme, WINDOW) }, ...rulesOf(theme)],
    }),
  ]),
  install: (folder, { slug }) =>
    `For bat and delta, copy the files in <<${folder}>> to <<~/.config/bat/themes>>, run <<bat cache --build>>, and use <<--theme ${slug}>>. For Sublime Text, copy them to <<Packages/User>>`,
  limits: "No strikethrough, and no styles for a language server's tokens.",
};

import fc from 'fast-check';
import { semanticToken } from '../../src/core/vscode/semantic/selector.js';
import { stackOf } from '../../src/core/vscode/textmate/scope-stack.js';

const often = (usual, odd) => fc.oneof({ arbitrary: usual, weight: 6 }, { arbitrary: odd, weight: 1 });
const someOf = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const many = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' });

/** Few names, so that rules collide. Several are fallback scopes, and some are of equal length, which makes ties. */
const scope = fc.constantFrom(
  ...['source', 'string', 'meta', 'meta.tag', 'meta.a-b', 'string.quoted', 'string.quoted.double', 'comment'],
  ...['keyword', 'keyword.control', 'variable', 'variable.other', 'variable.other.constant', 'variable.parameter'],
  ...['entity.name', 'entity.name.function', 'entity.name.type', 'support', 'support.function', 'markup.underline'],
  ...['token.info-token', 'token.warn-token'],
);
const joint = often(
  fc.constantFrom(' ', ' ', ' > '),
  fc.constantFrom(' - ', ' | ', '  ', '. ', ',', ' (', ') ', ' L:'),
);
const selector = fc
  .tuple(many(fc.tuple(scope, joint), 0, 2), scope, often(fc.constant(''), fc.constantFrom('.', ' ', ' >', ')')))
  .map((parts) => parts.flat(2).join(''));
const scopeField = often(
  fc.oneof(
    scope,
    many(selector, 0, 3),
    many(selector, 1, 3).map((list) => list.join(', ')),
  ),
  fc.constantFrom(
    'comment,',
    ',comment',
    'comment, ',
    ',',
    '',
    ['string', ''],
    7,
    null,
    '-comment',
    '> string',
    'a: string',
  ),
);

const hex = fc.stringMatching(/^#(?:[0-9a-fA-F]{3,4}|[0-9a-f]{6}|[0-9a-f]{8}|[0-9a-f]{6}FF)$/);
const colorText = often(hex, fc.constantFrom('white', '', '#12', '#ggg', '#12345g', 'abcdef', '#f00', ' #123456'));
const fontStyle = often(
  fc.constantFrom('', 'bold', 'italic', 'italic underline', 'strikethrough bold'),
  fc.constantFrom('normal', 'bold,italic', 'Bold', 'italics', ' bold  italic', null, ['bold'], 1),
);
const tokenSettings = someOf({ foreground: often(colorText, fc.constant(null)), background: colorText, fontStyle });
const tokenRule = often(
  fc.record({ scope: scopeField, settings: tokenSettings }),
  fc.oneof(someOf({ scope: scopeField, settings: fc.oneof(tokenSettings, colorText) }), fc.constantFrom('text', 3, [])),
);

const type = fc.constantFrom(
  ...['variable', 'parameter', 'function', 'method', 'member', 'keyword', 'type', 'string', 'comment', 'operator'],
  ...['selfParameter', 'arithmetic', 'punctuation', 'builtinType', 'custom'],
);
const modifier = fc.constantFrom('readonly', 'defaultLibrary', 'mutable', 'controlFlow');
export const language = fc.constantFrom('rust', 'typescript', 'python');
const suffix = fc.oneof(
  modifier.map((id) => `.${id}`),
  language.map((id) => `:${id}`),
);
const semanticId = fc
  .tuple(often(type, fc.constantFrom('*', '*', '', 'variable ')), many(suffix, 0, 2))
  .map((parts) => parts.flat().join(''));
const flag = often(fc.boolean(), fc.constantFrom('false', null, 0));
const semanticStyle = often(
  fc.oneof(
    colorText,
    someOf({ foreground: colorText, fontStyle }),
    someOf({ bold: flag, italic: flag, underline: flag }),
  ),
  fc.oneof(fc.constantFrom(null, false, ['#fff']), fc.record({ fontStyle, strikethrough: flag })),
);

const workbenchKey = fc.constantFrom('editor.foreground', 'editor.background', 'foreground', 'editorCursor.foreground');
const sections = {
  colors: fc.dictionary(workbenchKey, often(colorText, fc.constantFrom('default', null, ['#fff'], 1))),
  semanticTokenColors: fc.dictionary(semanticId, semanticStyle, { maxKeys: 12 }),
  semanticHighlighting: fc.boolean(),
};
const jsonTheme = fc.record({ ...sections, tokenColors: many(tokenRule, 0, 25) }, { requiredKeys: ['tokenColors'] });

const GLOBALS = `foreground background caret selection inactiveSelection selectionHighlightColor findMatchHighlight
  currentFindMatchHighlight findRangeHighlight hoverHighlight wordHighlight wordHighlightStrong referenceHighlight
  lineHighlight rangeHighlight invisibles guide activeGuide ansiRed ansiBrightWhite gutter`.split(/\s+/);
const oldSettings = fc
  .tuple(fc.dictionary(fc.constantFrom(...GLOBALS), colorText), many(tokenRule, 0, 10))
  .map(([settings, rules]) => [{ settings }, ...rules.filter((rule) => rule.scope)]);

function toPlist(value) {
  if (Array.isArray(value)) return `<array>${value.map(toPlist).join('\n')}</array>`;
  if (typeof value === 'number') return `<integer>${value}</integer>`;
  if (typeof value === 'string') return `<string>${value.replaceAll('>', '&gt;')}</string>`;
  if (value === null) return '<false/>';
  const entries = Object.entries(value).map(([key, item]) => `<key>${key}</key>${toPlist(item)}`);
  return `<dict>${entries.join('\n')}</dict>`;
}

/** The text of some files by name, which `theme.json` may reach through `include` and `tokenColors`. */
export const themeFiles = fc
  .record({
    outer: jsonTheme,
    inner: jsonTheme,
    settings: oldSettings,
    link: fc.constantFrom(
      {},
      { include: './inner.json' },
      { include: 'old.json' },
      { include: 'old.tmTheme' },
      { include: 'inner.json', tokenColors: './old.tmTheme' },
    ),
  })
  .map(({ outer, inner, settings, link }) => ({
    'theme.json': JSON.stringify({ ...outer, ...link }),
    'inner.json': JSON.stringify(inner),
    'old.json': JSON.stringify({ ...inner, settings }),
    'old.tmTheme': `<?xml version="1.0"?>\n<plist version="1.0">${toPlist({ settings })}</plist>`,
  }));

export const stack = many(
  fc.tuple(scope, fc.constantFrom('', '', '.ts', 'y')).map((parts) => parts.join('')),
  1,
  5,
).map(stackOf);
export const token = fc.tuple(type, many(modifier, 0, 3)).map(([id, modifiers]) => semanticToken(id, modifiers));

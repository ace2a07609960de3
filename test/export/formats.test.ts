import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import luaparse from 'luaparse';
import postcss from 'postcss';
import { parse as parseToml } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { compilePalette } from '../../src/core/index.js';
import { parsePlist } from '../../src/core/input/plist.js';
import { PORT_FORMATS } from '../../src/core/palette/port-formats.js';
import { isPort } from '../../src/io/ports.js';
import { DUSK, TELLTALE } from '../support/palettes.js';
import { exported, FAMILY } from './support.js';

const parseXml = (text) => new DOMParser({ onError: onErrorStopParsing }).parseFromString(text, 'text/xml');

/** For a format with no parser on npm: every line must have one of its forms. */
const linesLike = (form) => (text) => expect(text.split('\n').filter((line) => line && !form.test(line))).toEqual([]);

/** An Emacs theme is three balanced forms, once its strings and comments are taken out. */
function parseLisp(text) {
  let code = text.replace(/"(?:[^"\\]|\\.)*"|;.*/g, '');
  expect(code.match(/^\(\S+/gm)).toEqual(['(deftheme', '(custom-theme-set-faces', '(provide-theme']);
  while (/\([^()]*\)/.test(code)) code = code.replace(/\([^()"]*\)/g, '');
  expect(code.trim()).toBe('');
}

const PARSERS = {
  neovim: (text) => luaparse.parse(text, { luaVersion: 'LuaJIT' }),
  vim: linesLike(/^(" [^|]*|set background=\w+|hi clear|let g:\w+ = [[\]'#\p{L}\w, -]+|hi \w+( \w+=[#\w,]+){7})$/u),
  helix: parseToml,
  zed: JSON.parse,
  emacs: parseLisp,
  jetbrains: (text, path) => (path.endsWith('.json') ? JSON.parse(text) : parseXml(text)),
  tmtheme: parseXml,
  iterm2: parseXml,
  'windows-terminal': JSON.parse,
  alacritty: parseToml,
  kitty: linesLike(/^(#.*|\w+ #[0-9a-f]{6})$/),
  ghostty: linesLike(/^(#.*|[a-z-]+ = (\d+=)?#[0-9a-f]{6})$/),
  wezterm: parseToml,
  foot: linesLike(/^(#.*|\[colors(-dark)?\]|[\w-]+=[0-9a-f]{6}( [0-9a-f]{6})?)$/),
  base16: (text) => parseYaml(text),
  highlightjs: (text) => postcss.parse(text),
  prism: (text) => postcss.parse(text),
  css: (text) => postcss.parse(text),
  json: JSON.parse,
};

const HOSTILE = `Dusk "a" 'b' \\ ]] --> */ </style> &x; ) |\nRUN() \u2028 \ud800 é`;

describe.each(PORT_FORMATS)('%s', (format) => {
  const parseAll = (files) => {
    expect(Object.keys(files)).not.toEqual([]);
    for (const [path, text] of Object.entries(files)) {
      PARSERS[format](text, path);
      expect(isPort(Buffer.from(text)), path).toBe(true);
      expect(text, path).not.toMatch(/(?<!\.)undefined|NaN|\[object/);
    }
  };

  test('parses, for a dark and a light theme', () => parseAll(exported(FAMILY, [format])));

  test('keeps names as text', () => {
    const files = exported({ ...DUSK, name: HOSTILE }, [format], `a--b*"'\nRUN().palette.jsonc`);
    parseAll(files);
    for (const [path, text] of Object.entries(files)) {
      expect(path).toMatch(/^[\w./-]+$/);
      expect(text, path).not.toMatch(/^RUN/m);
    }
  });

  test.runIf(format !== 'zed')('has no translucent colour', () => {
    const palette = { ...DUSK, ui: { ...DUSK.ui, selection: '#88c0fa40' }, tokens: { comment: '#ffffff80' } };
    expect(Object.values(exported(palette, [format])).join()).not.toMatch(/#[0-9a-f]{8}\b/);
  });
});

test('a name comes back from each format that has one', () => {
  const name = `A "b" <c> & 'd' \\`;
  const files = exported({ ...DUSK, name });
  expect([
    JSON.parse(files['zed/themes/a-b-c-d.json']).themes[0].name,
    parseToml(files['wezterm/a-b-c-d.toml']).metadata.name,
    parseYaml(files['base16/a-b-c-d.yaml']).name,
    parsePlist(files['tmtheme/a-b-c-d.tmTheme'], 'port').value.name,
    parseXml(files['jetbrains/a-b-c-d/a-b-c-d.xml']).documentElement.getAttribute('name'),
  ]).toEqual(Array(5).fill(name));
});

test('Emacs gets a name that Lisp reads as a symbol', () => {
  expect(exported({ ...DUSK, name: '1984' }, ['emacs'])['emacs/1984-colors-theme.el']).toContain(
    '(deftheme 1984-colors ',
  );
});

test.each([
  ['neovim/colors/dusk.lua', "['@variable.parameter'] = { fg = 'COLOR'", 'parameter'],
  ['neovim/colors/dusk.lua', "['@property.json'] = { fg = 'COLOR'", 'key'],
  ['neovim/colors/dusk.lua', "['@lsp.type.enumMember'] = { fg = 'COLOR'", 'enumMember'],
  ['vim/colors/dusk.vim', 'hi Conditional guifg=COLOR', 'keyword.controlFlow'],
  ['helix/themes/dusk.toml', '"constant.character.escape" = { fg = "COLOR"', 'escapeSequence'],
  ['zed/themes/dusk.json', '"variable.special": { "color": "COLOR"', 'selfKeyword'],
  ['emacs/dusk-theme.el', '(font-lock-doc-face ((t (:foreground "COLOR"', 'comment.documentation'],
  ['prism/dusk.css', '.token.regex { color: COLOR', 'regexp'],
  ['highlightjs/dusk.css', '.hljs-title.class_ { color: COLOR', 'class'],
  ['css/dusk.css', '--theme-token-enum-member: COLOR', 'enumMember'],
])('%s has %s for %s', (path, entry, role) => {
  const text = exported({ ...DUSK, tokens: TELLTALE }, [path.split('/')[0]])[path];
  expect(text.replace(/\s+/g, ' ')).toContain(entry.replace('COLOR', TELLTALE[role]));
});

test('fonts and styles for one language come through', () => {
  const files = exported({
    ...DUSK,
    tokens: { ...DUSK.tokens, 'keyword:shellscript': { foreground: '#ffaaaa', bold: true } },
  });
  const neovim = files['neovim/colors/dusk.lua'];
  expect(neovim).toContain("['@keyword.repeat.bash'] = { fg = '#ffaaaa', bold = true }");
  expect(neovim).toContain("['@lsp.type.keyword.sh'] = { fg = '#ffaaaa', bold = true }");
  expect(neovim).toContain("['@keyword.repeat'] = { fg = '#d0a8f8' }");
  expect(files['prism/dusk.css']).toMatch(/\.language-bash.* \.token\.keyword \{ color: #ffaaaa.*bold/);
  expect(parseToml(files['helix/themes/dusk.toml']).comment).toEqual({ fg: '#9fa8b8', modifiers: ['italic'] });
});

test("Helix's one name for fields and keys takes the colour of keys only if fields are plain", () => {
  const member = (tokens) =>
    parseToml(exported({ ...DUSK, tokens }, ['helix'])['helix/themes/dusk.toml'])['variable.other.member'].fg;
  expect([member({ key: '#ffaaaa' }), member({ key: '#ffaaaa', property: '#aaffaa' })]).toEqual(['#ffaaaa', '#aaffaa']);
});

test('a tmTheme has nothing that bat misreads', () => {
  const textMateRules = [
    { scope: 'string', settings: { foreground: '#111111', fontStyle: 'bold strikethrough' } },
    { scope: ['string', 'meta.tag > comment', 'source - comment'], settings: { foreground: '#aaffaa' } },
  ];
  const text = exported({ ...DUSK, tokens: {}, derive: { tokens: false }, textMateRules }, ['tmtheme'])[
    'tmtheme/dusk.tmTheme'
  ];
  const rules = parsePlist(text, 'port').value.settings.slice(1);
  const settingsOf = (selector) =>
    rules.filter(({ scope }) => scope.split(', ').includes(selector)).map(({ settings }) => settings);
  expect(settingsOf('string')).toEqual([{ foreground: '#aaffaa', fontStyle: 'bold' }]);
  expect(settingsOf('meta.tag comment')).toEqual([{ foreground: '#aaffaa' }]);
  expect(settingsOf('source - comment')).toEqual([]);
});

test('a family is one Zed file, and one sheet that follows the system', () => {
  const files = exported(FAMILY, ['zed', 'css']);
  expect(Object.keys(files)).toEqual([
    'zed/themes/dusk.json',
    'css/dusk.css',
    'css/dusk-light.css',
    'css/dusk.auto.css',
  ]);
  expect(JSON.parse(files['zed/themes/dusk.json']).themes.map(({ appearance }) => appearance)).toEqual([
    'dark',
    'light',
  ]);
  const media = postcss.parse(files['css/dusk.auto.css']).nodes.filter(({ type }) => type === 'atrule');
  expect(media.map(({ params, first }) => [params, first.first.value])).toEqual([
    ['not all and (prefers-color-scheme: dark)', '#fafafa'],
    ['(prefers-color-scheme: dark)', '#16181f'],
  ]);
});

test('json has the released names, with the overrides of the built theme', () => {
  const palette = { ...DUSK, terminal: { red: '#ff8080' }, workbench: { 'editorCursor.foreground': '#00ffff' } };
  const json = JSON.parse(exported(palette, ['json'])['json/dusk.json']);
  const { colors } = compilePalette(JSON.stringify(palette)).themes[0].json;
  expect(Object.keys(json)).toEqual(['format', '$comment', 'name', 'type', 'ui', 'terminal', 'tokens']);
  expect(Object.keys(json.ui).join(' ')).toBe(
    'background foreground accent surface border muted cursor selection lineHighlight match error warning success info insertedLine removedLine',
  );
  expect(json).toMatchObject({
    format: 1,
    ui: { cursor: '#00ffff' },
    terminal: { red: '#ff8080', brightBlue: colors['terminal.ansiBrightBlue'] },
    tokens: { comment: { foreground: '#9fa8b8', italic: true } },
  });
});

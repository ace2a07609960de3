import { isRecord } from '../input/document.js';
import { fieldsOf } from '../input/fields.js';
import {
  described,
  flag,
  formatVersion,
  type Located,
  listOf,
  located,
  mapOf,
  type ObjectRules,
  objectOf,
  oneOf,
  type Read,
  refined,
  type Shape,
  text,
} from '../input/shape.js';
import { ROLE_NAMES } from '../roles/roles.js';
import { capitalized } from '../text/wording.js';
import { THEME_TYPES } from '../vscode/theme.js';
import { checkSettings } from './check-settings.js';
import { type ColorExpression, color, flatColor } from './color-shape.js';
import { BRACKET_DEPTHS } from './palette.js';
import { PORT_CHOICES } from './port-formats.js';
import { removable } from './removable.js';
import { style } from './style-shape.js';
import { TERMINAL_COLORS } from './terminal.js';
import { textMateRules } from './textmate-rule-shape.js';
import { UI_COLORS, type UiKey } from './ui.js';

/** A block of colours with fixed keys, each given with its hover help. */
function colorBlock<Key extends string>(
  keys: readonly (readonly [Key, string])[],
  rules?: ObjectRules<never>,
): Shape<Map<Key, ColorExpression | null | undefined>> {
  const fields = Object.fromEntries(keys.map(([key, about]) => [key, described(about, removable(color))]));
  return refined(objectOf(fields, rules), (block) => new Map(Object.entries(block) as [Key, ColorExpression][]));
}

const atKey = <T>(shape: Shape<T>): Shape<Located<T>> =>
  refined(shape, (value, place) => ({ value, location: place.location('key') }));

const terminal = colorBlock(
  TERMINAL_COLORS.map((name, code) => [name, `ANSI colour ${code}`]),
  {
    hints: {
      background:
        'The terminal has the colour of "ui.surface". To change only it, set "terminal.background" under "workbench".',
      foreground: 'The terminal uses "ui.foreground". To change only it, set "terminal.foreground" under "workbench".',
      cursor: 'It belongs under "ui".',
      selection: 'It belongs under "ui".',
      purple: 'Did you mean "magenta"?',
      brightPurple: 'Did you mean "brightMagenta"?',
      gray: 'Did you mean "brightBlack"?',
      grey: 'Did you mean "brightBlack"?',
      ...Object.fromEntries(TERMINAL_COLORS.map((name) => [`ansi${capitalized(name)}`, `Did you mean "${name}"?`])),
    },
  },
);

const colorList = listOf(color);
const brackets: Shape<ColorExpression[]> = {
  schema: { ...colorList.schema, minItems: 1, maxItems: BRACKET_DEPTHS.length },
  read(value, place) {
    if (!Array.isArray(value)) return place.expect('a list of colours, such as ["$blue", "$plum"]', value);
    if (value.length === 0) return place.reject('"brackets" is empty. List one to six colours, or remove it.');
    if (value.length > BRACKET_DEPTHS.length) {
      place.at(BRACKET_DEPTHS.length).reject(`VS Code has six bracket colours, not ${value.length}. Remove the rest.`);
    }
    return colorList.read(value, place);
  },
};

const workbenchColor = atKey(flatColor);

const tierFields = {
  type: described(
    'The kind of theme. By default it is dark or light, to match the background.',
    located(oneOf('type', THEME_TYPES)),
  ),
  colors: described('Named colours. Use one anywhere as "$name".', mapOf(flatColor)),
  ui: described(
    'The few colours that the whole window is derived from. Only background and foreground are required.',
    colorBlock(Object.entries(UI_COLORS) as [UiKey, string][], {
      hints: {
        added: 'Did you mean "inserted"?',
        deleted: 'Did you mean "removed"?',
        accent2: 'Did you mean "secondAccent"?',
        secondary: 'Did you mean "secondAccent"?',
        secondaryAccent: 'Did you mean "secondAccent"?',
      },
    }),
  ),
  terminal: described(
    "Any of the terminal's 16 colours. A bright colour that is left out is derived from its normal colour.",
    removable(terminal),
  ),
  brackets: described(
    'One to six colours for pairs of brackets, from the outermost in. They repeat, and their guides follow.',
    removable(brackets),
  ),
  tokens: described('Styles by semantic selector: role.modifier:language.', mapOf(removable(style))),
  serverTokens: described(
    'Gives a role to token types of a language server that Themewright does not know: { "bindingPath": "property" }.',
    mapOf(oneOf('role', ROLE_NAMES)),
  ),
  scopes: described(
    'Styles by TextMate selector. They override the roles, in the TextMate layer only.',
    mapOf(removable(style)),
  ),
  workbench: described(
    'Colours by workbench key. They override the derived colours. In a variant, null removes all inherited keys.',
    removable(mapOf(removable(workbenchColor))),
  ),
  textMateRules: described(
    'The theme\'s "tokenColors", used as written while "derive.tokens" is false. "..." stands for the inherited rules.',
    textMateRules,
  ),
  semanticRules: described(
    'The theme\'s "semanticTokenColors", used as written while "derive.tokens" is false.',
    mapOf(removable(style)),
  ),
  derive: described(
    'What Themewright works out for you. "workbench" and "tokens" are on by default.',
    objectOf({
      workbench: described('false sets only the keys under "workbench". The rest keep VS Code\'s defaults.', flag),
      tokens: described(
        'false uses "textMateRules" and "semanticRules" in place of "tokens" and "scopes".',
        located(flag),
      ),
      gitlens: described('true derives the colours of the extension GitLens.', flag),
      errorLens: described('true derives the colours of the extension Error Lens.', flag),
    }),
  ),
  semanticHighlighting: described("false keeps language servers' colours off, unless a user turns them on.", flag),
  italic: described('false removes italics from code. Emphasis in prose keeps them.', flag),
  bold: described('false removes bold from code. Headings and strong text in prose keep it.', flag),
  check: checkSettings,
};

const THEME_FILE_HINTS = {
  tokenColors: 'That belongs in a theme file. Use "tokens" or "scopes", or run `themewright import` on the theme.',
  semanticTokenColors: 'In a palette this block is called "tokens".',
  background: 'It belongs under "ui".',
  foreground: 'It belongs under "ui".',
  accent: 'It belongs under "ui".',
};

const variant = objectOf(tierFields, {
  hints: {
    ...THEME_FILE_HINTS,
    name: "A variant's key is its name. Remove this.",
    variants: 'Variants do not nest. To combine flavours with accents, use "axes" at the top of the palette.',
    axes: 'It belongs at the top of the palette.',
    ports: 'It belongs at the top of the palette.',
  },
});

const variants = mapOf(atKey(variant));
const axis: Shape<Read<typeof variants>> = {
  schema: variants.schema,
  read(value, place) {
    const [first] = Object.keys(fieldsOf(value));
    const example = '{ "flavour": { "Night": { ... }, "Day": { ... } } }';
    if (isRecord(value) && first === undefined) return place.reject('this axis is empty. Add entries, or remove it.');
    if (first === undefined || !Object.hasOwn(tierFields, first)) return variants.read(value, place);
    return place.reject(`this is a partial palette, not an axis. An axis holds several, by name: ${example}.`);
  },
};

export const paletteFile = objectOf(
  {
    $schema: text,
    format: formatVersion,
    name: described("The theme's name, as the theme picker shows it.", located(text)),
    extends: described(
      'Another palette file, which this one builds on. Its variants and axes are not inherited.',
      located(text),
    ),
    ...tierFields,
    ports: described(
      'Other editors, terminals and web formats that "build" also writes, into the folder "ports" beside the palette.',
      listOf(oneOf('format', PORT_CHOICES)),
    ),
    axes: described(
      'Sets of partial palettes, such as flavours and accents. One theme is built for each way to take one entry from every set.',
      mapOf(atKey(axis)),
    ),
    variants: described('More themes, by name. Each is a partial palette, merged on top of this palette.', variants),
  },
  { hints: THEME_FILE_HINTS },
);

/** One file of an `extends` chain, or one variant, as written. */
export type PaletteTier = Read<typeof variant>;
export type PaletteFile = Read<typeof paletteFile>;

export const configFile = objectOf({ $schema: text, format: formatVersion, check: checkSettings });

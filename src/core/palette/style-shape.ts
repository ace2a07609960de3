import { isRecord } from '../input/document.js';
import type { Location } from '../input/problem.js';
import { described, flag, type JsonSchema, objectOf, type Place, type Shape } from '../input/shape.js';
import { MODIFIERS } from '../roles/roles.js';
import { didYouMean } from '../text/suggest.js';
import { FONT_FLAGS, type FontFlag } from '../vscode/theme.js';
import { type ColorExpression, color } from './color-shape.js';
import { removable } from './removable.js';

/** The blocks of a palette whose entries are styles. */
export const STYLE_BLOCKS: readonly string[] = ['tokens', 'scopes', 'semanticRules'];

export type FontFlags = Partial<Record<FontFlag, boolean>>;

/** A style as the author wrote it. `location` is that of its selector. `null` removes an inherited property. */
export interface StyleExpression extends Partial<Record<FontFlag, boolean | null>> {
  foreground?: ColorExpression | null;
  location: Location;
}

/** Words that themes use for a plain font. VS Code resets the font for them, as it does for any unknown word. */
const PLAIN_WORDS = ['', 'normal', 'regular', 'none'];

const fontStyle: Shape<FontFlags> = {
  schema: { type: 'string', pattern: `^(\\s*(${[...FONT_FLAGS, ...PLAIN_WORDS.slice(1)].join('|')}))*\\s*$` },
  read(value, place) {
    if (typeof value !== 'string') return place.expect('words such as "italic bold", or ""', value);
    const words = value.split(/\s+/);
    for (const word of words.filter((each) => ![...FONT_FLAGS, ...PLAIN_WORDS].includes(each))) {
      place.reject(`unknown font "${word}". ${didYouMean(word, FONT_FLAGS, `Use any of: ${FONT_FLAGS.join(', ')}.`)}`);
    }
    return Object.fromEntries(FONT_FLAGS.map((name) => [name, words.includes(name)]));
  },
};

const MEANT_FOREGROUND = 'Did you mean "foreground"?';

const styleObject = objectOf(
  {
    foreground: described("The text's colour.", removable(color)),
    italic: removable(flag),
    bold: removable(flag),
    underline: removable(flag),
    strikethrough: removable(flag),
    fontStyle: described('Sets all four font flags at once: "italic bold", or "" for none.', fontStyle),
  },
  {
    hints: {
      ...Object.fromEntries(
        Object.keys(MODIFIERS).map((id) => [
          id,
          `Selectors do not nest. Add an entry whose selector ends in ".${id}".`,
        ]),
      ),
      color: MEANT_FOREGROUND,
      colour: MEANT_FOREGROUND,
      background: "VS Code never draws a token's background. Remove it.",
    },
  },
);

const DERIVATION_KEYS = ['from', 'mix', 'lightness', 'chroma', 'hue', 'alpha', 'contrast'];

function readStyle(value: unknown, place: Place): StyleExpression | undefined {
  const location = place.location('key');
  if (!isRecord(value)) return { foreground: color.read(value, place), location };
  if (!('foreground' in value) && DERIVATION_KEYS.some((key) => key in value)) {
    if (![...FONT_FLAGS, 'fontStyle'].some((key) => key in value))
      return { foreground: color.read(value, place), location };
    return place.reject('this object mixes a derived colour with font settings. Put the colour under "foreground".');
  }
  const { fontStyle: allFlags, ...rest } = styleObject.read(value, place) ?? {};
  // In VS Code too, `fontStyle` overrides the single flags.
  return { ...rest, ...allFlags, location };
}

export const style: Shape<StyleExpression> = { schema: { $ref: '#/definitions/style' }, read: readStyle };
export const STYLE_SCHEMA: JsonSchema = { anyOf: [color.schema, styleObject.schema] };

import { isRecord } from '../input/document.js';
import type { Location } from '../input/problem.js';
import { described, listOf, numberIn, objectOf, type Read, refined, type Shape } from '../input/shape.js';
import { type ColorExpression, color } from './color-shape.js';

/** In a list of rules, the place of the rules that a variant or an extending palette inherits. */
export const INHERITED_RULES = '...';

/** A value that goes into the theme unchanged, even if it is empty. */
const anyText: Shape<string> = {
  schema: { type: 'string' },
  read: (value, place) => (typeof value === 'string' ? value : place.expect('text in quotes', value)),
};

const selectorList = listOf(anyText);

const scope: Shape<string | string[]> = {
  schema: { anyOf: [anyText.schema, selectorList.schema] },
  read: (value, place) => (Array.isArray(value) ? selectorList : anyText).read(value, place),
};

/**
 * VS Code ignores a malformed colour for a grammar's token, but not for a server's. No valid colour has that effect.
 */
const invalidColor = objectOf(
  { invalid: described('Text that is not a hex colour. It goes into the theme unchanged.', anyText) },
  { required: ['invalid'] },
);

const foreground: Shape<ColorExpression | Read<typeof invalidColor>> = {
  schema: { anyOf: [color.schema, invalidColor.schema] },
  read: (value, place) => (isRecord(value) && 'invalid' in value ? invalidColor : color).read(value, place),
};

const anyNumber = numberIn(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
const size: Shape<number | string> = {
  schema: { type: ['number', 'string'] },
  read: (value, place) => (typeof value === 'string' ? value : anyNumber.read(value, place)),
};

const USE_FONT_STYLE = 'Set the font with "fontStyle", as in "bold italic".';
const BELONGS_IN_SETTINGS = 'It belongs under "settings".';

const ruleObject = objectOf(
  {
    name: anyText,
    scope: described('A TextMate selector, or a list of them.', scope),
    settings: objectOf(
      {
        foreground,
        background: described('VS Code never draws it, but other tools may.', color),
        fontStyle: described('Any of italic, bold, underline and strikethrough, or "" for none.', anyText),
        fontFamily: anyText,
        fontSize: size,
        lineHeight: size,
      },
      { hints: { italic: USE_FONT_STYLE, bold: USE_FONT_STYLE, underline: USE_FONT_STYLE } },
    ),
  },
  { required: ['scope', 'settings'], hints: { foreground: BELONGS_IN_SETTINGS, fontStyle: BELONGS_IN_SETTINGS } },
);

/** An entry of `textMateRules` as the author wrote it. */
export type RuleExpression = Read<typeof ruleObject> & { location: Location };

const rule = refined(ruleObject, (value, place): RuleExpression => ({ ...value, location: place.location() }));

export const textMateRules: Shape<(RuleExpression | typeof INHERITED_RULES)[]> = listOf({
  schema: { anyOf: [rule.schema, { description: 'The inherited rules go here.', const: INHERITED_RULES }] },
  read: (value, place) => (value === INHERITED_RULES ? value : rule.read(value, place)),
});

import { type Color, tryParseCss } from '../color/color.js';
import { isRecord } from '../input/document.js';
import { fieldsOf } from '../input/fields.js';
import type { Location } from '../input/problem.js';
import {
  described,
  type JsonSchema,
  type Located,
  located,
  numberIn,
  objectOf,
  type Place,
  type Shape,
} from '../input/shape.js';
import { nearest } from '../text/suggest.js';

/** A change to one OKLCH channel: `0.8` sets it, `"+0.1"` shifts it, `"*0.5"` scales it. */
export interface ChannelChange {
  operation: 'set' | 'shift' | 'scale';
  by: number;
  location: Location;
}

export interface Derivation {
  from?: ColorExpression;
  mix?: ColorExpression;
  amount?: number;
  lightness?: ChannelChange;
  chroma?: ChannelChange;
  hue?: ChannelChange;
  alpha?: number;
  contrast?: Located<number>;
}

/** A colour as the author wrote it. `text` is a CSS colour or a `$name`. */
export type ColorExpression = { location: Location } & ({ text: string; literal?: Color } | { derivation: Derivation });

const CHANGE = /^([+*-])(\d+\.?\d*|\.\d+)$/;

function channel(maximum: number): Shape<ChannelChange> {
  const absolute = numberIn(0, maximum);
  return {
    schema: { anyOf: [absolute.schema, { type: 'string', pattern: CHANGE.source }] },
    read(value, place) {
      const location = place.location();
      if (typeof value === 'number' && value >= 0 && value <= maximum) return { operation: 'set', by: value, location };
      const [, sign, digits] = (typeof value === 'string' && CHANGE.exec(value)) || [];
      if (!sign) {
        const shift = typeof value === 'number' && value < 0 ? value : `+${maximum / 10}`;
        return place.expect(`a number from 0 to ${maximum}, or a change in quotes such as "${shift}" or "*0.5"`, value);
      }
      return { operation: sign === '*' ? 'scale' : 'shift', by: Number(digits) * (sign === '-' ? -1 : 1), location };
    },
  };
}

function readColor(value: unknown, place: Place): ColorExpression | undefined {
  const location = place.location();
  if (typeof value === 'string') {
    return { location, text: value.trim(), literal: value.startsWith('$') ? undefined : tryParseCss(value) };
  }
  if (!isRecord(value)) return place.expect('a colour: "#rrggbb", "$name" or { "from": ... }', value);
  if ('amount' in value && !('mix' in value)) {
    place.at('amount').reject('"amount" needs "mix". Add "mix" with the second colour.', 'key');
  }
  return { location, derivation: derivation.read(value, place) ?? {} };
}

export const color: Shape<ColorExpression> = { schema: { $ref: '#/definitions/color' }, read: readColor };

const HOW_TO_CHANGE = 'A number sets it; "+0.1" or "-0.1" shifts it; "*0.5" scales it.';

export const DERIVATION_FIELDS = {
  from: described('The colour to start from.', color),
  mix: described('A second colour to mix in, in OKLCH.', color),
  amount: described('How much of "mix" to take, from 0 to 1. The default is 0.5.', numberIn(0, 1)),
  lightness: described(`OKLCH lightness, from 0 to 1. ${HOW_TO_CHANGE}`, channel(1)),
  chroma: described(`OKLCH chroma, from 0 to 0.4. ${HOW_TO_CHANGE}`, channel(0.4)),
  hue: described('OKLCH hue in degrees. A number sets it; "+30" or "-30" rotates it.', channel(360)),
  alpha: described('Opacity, from 0 to 1.', numberIn(0, 1)),
  contrast: described(
    'Changes the lightness just enough to reach this contrast ratio on the background.',
    located(numberIn(1, 21)),
  ),
};
const HINTS = { color: 'Did you mean "from"?', opacity: 'Did you mean "alpha"?', saturation: 'Did you mean "chroma"?' };
const derivation: Shape<Derivation> = objectOf(DERIVATION_FIELDS, { required: ['from'], hints: HINTS });

/**
 * The keys that lead to the first value in nested objects. Empty if the object looks like an attempt at a derivation.
 */
function nestedKeys(value: unknown): string[] {
  const entries = Object.entries(fieldsOf(value));
  const fields = Object.keys({ ...DERIVATION_FIELDS, ...HINTS });
  if (entries.some(([key]) => nearest(key, fields))) return [];
  return entries.slice(0, 1).flatMap(([key, inner]) => [key, ...nestedKeys(inner)]);
}

/** A colour in a block whose keys have dots. Authors often try to nest such keys, which gets its own error message. */
export const flatColor: Shape<ColorExpression> = {
  schema: color.schema,
  read(value, place) {
    const inner = nestedKeys(value);
    if (inner.length === 0) return readColor(value, place);
    const key = [place.path.at(-1), ...inner].join('.');
    return place.reject(`keys do not nest here. Give each colour its whole key, as in "${key}".`, 'key');
  },
};

export const COLOR_SCHEMA: JsonSchema = {
  anyOf: [
    { type: 'string', format: 'color-hex', pattern: '^#' },
    { type: 'string', pattern: '^\\s*[^#\\s]', description: 'A CSS colour, or the "$name" of one under "colors".' },
    derivation.schema,
  ],
};

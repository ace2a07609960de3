/** Colours as a palette writes them: a fixed colour, a `$name` or a recipe. */

import { type Color, fromOklch, isHex, type Oklch, toHex, toOklch } from '../../../core/color/color.js';
import type { Location } from '../../../core/input/problem.js';
import { Place } from '../../../core/input/shape.js';
import { unique } from '../../../core/lists.js';
import { type ColorExpression, color as colorShape } from '../../../core/palette/color-shape.js';
import type { Palette } from '../../../core/palette/palette.js';
import { ColorResolver } from '../../../core/palette/resolve-colors.js';
import { GREY_CHROMA } from '../../../core/ui-colors/derived-color.js';
import { isDerivation } from '../../../edit/palette-tiers.js';

export type Channel = keyof Oklch | 'alpha';
export type Channels = Readonly<Record<Channel, number>>;

/** A colour from the picker, and the channels that the author has moved. Other channels stay as written. */
export interface Picked {
  channels: Channels;
  moved: readonly Channel[];
}

/** Each channel's name in a recipe, and the decimals that are finer than a screen can show. */
const CHANNELS = {
  l: { field: 'lightness', decimals: 3 },
  c: { field: 'chroma', decimals: 3 },
  h: { field: 'hue', decimals: 1 },
  alpha: { field: 'alpha', decimals: 3 },
} as const;

export const channelsOf = (color: Color): Channels => ({ ...toOklch(color), alpha: color.alpha });
export const colorOf = (channels: Channels): Color => fromOklch(channels, channels.alpha);
const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** The name in `"$name"`, without its `$`. */
export const nameIn = (written: unknown): string | undefined =>
  typeof written === 'string' ? /^\$(.*)/s.exec(written.trim())?.[1] : undefined;

/** The colour that a written value has in this palette, if it is valid. */
export function evaluate(palette: Palette, written: unknown): Color | undefined {
  if (written === undefined) return undefined;
  const { location, colors, ui } = palette;
  const fixed = (literal: Color): ColorExpression => ({ location, text: '', literal });
  const named = new Map(Array.from(colors, ([name, color]) => [name, fixed(color)]));
  const place = new Place({ file: palette.file, value: written, locate: (): Location => location }, []);
  return new ColorResolver(named, fixed(ui.background), { problems: [], notes: [] }).resolve(
    colorShape.read(written, place),
  );
}

/** `$lichen, mixed with 25% of $down, lightness +0.05` */
export function describe(written: unknown): string {
  if (!isDerivation(written)) return String(written);
  const { from, mix, amount = 0.5, contrast } = written;
  const part = (value: unknown): string => (isDerivation(value) ? `(${describe(value)})` : describe(value));
  return [
    part(from),
    mix !== undefined && `mixed with ${rounded(100 * Number(amount), 1)}% of ${part(mix)}`,
    ...Object.values(CHANNELS).map(({ field }) => written[field] !== undefined && `${field} ${written[field]}`),
    contrast !== undefined && `at least ${contrast}:1`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** A channel that the recipe sets or scales keeps that form. Other channels are shifted, to follow the source. */
function recipeValue(
  channel: Channel,
  old: unknown,
  from: number,
  to: number,
  decimals: number,
): number | string | undefined {
  if (channel === 'alpha' || typeof old === 'number')
    return rounded(channel === 'c' ? Math.min(to, 0.4) : to, decimals);
  if (typeof old === 'string' && old.startsWith('*') && from > 0.001) return `*${rounded(to / from, decimals)}`;
  const shift = rounded(channel === 'h' ? ((to - from + 540) % 360) - 180 : to - from, decimals);
  return shift === 0 ? undefined : `${shift > 0 ? '+' : ''}${shift}`;
}

function adjustedRecipe(
  palette: Palette,
  recipe: Record<string, unknown>,
  { channels, moved }: Picked,
  extraDecimals = 0,
): unknown {
  const { from, mix, amount } = recipe;
  const source = evaluate(palette, mix === undefined ? from : { from, mix, amount: amount ?? 0.5 });
  const start = channelsOf(source ?? colorOf(channels));
  // A near grey can have any hue in a variant, so a recipe that adds chroma to a near grey also sets the hue.
  const setsHue =
    start.c < GREY_CHROMA &&
    channels.c > GREY_CHROMA &&
    recipe.hue === undefined &&
    moved.some((each) => each === 'c' || each === 'h');
  const changes = unique([...moved, ...(setsHue ? (['h'] as const) : [])]).map((channel) => {
    const { field, decimals } = CHANNELS[channel];
    const old = channel === 'h' && setsHue ? channels.h : recipe[field];
    return [field, recipeValue(channel, old, start[channel], channels[channel], decimals + extraDecimals)];
  });
  return JSON.parse(JSON.stringify({ ...recipe, ...Object.fromEntries(changes) }));
}

const OKLCH = /^\s*oklch\(\s*(?<l>[^\s/]+)\s+(?<c>[^\s/]+)\s+(?<h>[^\s/]+)\s*(?:\/\s*(?<alpha>\S+?)\s*)?\)\s*$/i;

/** The picked colour in the form of `written`: a name or a recipe gives a recipe, and `oklch()` stays `oklch()`. */
export function withPicked(palette: Palette, written: unknown, picked: Picked): unknown {
  if (isDerivation(written)) {
    const recipe = adjustedRecipe(palette, written, picked);
    // A drag past the recipe's `contrast` stops there, in the file too.
    const { l } = channelsOf(evaluate(palette, recipe) ?? colorOf(picked.channels));
    const isHeldBack = written.contrast !== undefined && Math.abs(l - picked.channels.l) > 0.005;
    return isHeldBack ? adjustedRecipe(palette, written, { ...picked, channels: { ...picked.channels, l } }) : recipe;
  }
  if (nameIn(written) !== undefined) return adjustedRecipe(palette, { from: written }, picked);
  const { channels, moved } = picked;
  const old = OKLCH.exec(String(written))?.groups;
  if (!old) {
    const hex = toHex(colorOf(channels));
    return /^#[\dA-F]*[A-F][\dA-F]*$/.test(String(written)) ? hex.toUpperCase() : hex;
  }
  const part = (channel: Channel): string => {
    const [text, { decimals }] = [old[channel], CHANNELS[channel]];
    if (text !== undefined && !moved.includes(channel)) return text;
    const isPercent = channel !== 'c' && text?.endsWith('%');
    return isPercent
      ? `${rounded(100 * channels[channel], decimals - 2)}%`
      : String(rounded(channels[channel], decimals));
  };
  return `oklch(${part('l')} ${part('c')} ${part('h')}${channels.alpha < 1 ? ` / ${part('alpha')}` : ''})`;
}

/** A recipe that gives this fixed colour, if the old value is a recipe and can be adjusted that far. */
export function keepingRecipe(palette: Palette, written: unknown, value: unknown): unknown {
  if (!isDerivation(written) || typeof value !== 'string' || !isHex(value)) return value;
  const recipe = withTyped(palette, written, value);
  const color = evaluate(palette, recipe);
  return color && toHex(color) === value ? recipe : value;
}

/** The value to write for typed text. A name stands for just that colour. A fixed colour adjusts a recipe. */
export function withTyped(palette: Palette, written: unknown, typed: string): unknown {
  // Design tools and colour schemes give hex without its "#".
  const text = /^([\da-f]{2}){3,4}$/i.test(typed) ? `#${typed}` : typed;
  const [wanted, now] = [evaluate(palette, text), evaluate(palette, written)];
  if (!isDerivation(written) || !wanted || !now || nameIn(text) !== undefined) return text;
  if (toHex(wanted) === toHex(now)) return written;
  const moved: Channel[] = wanted.alpha === now.alpha ? ['l', 'c', 'h'] : ['l', 'c', 'h', 'alpha'];
  const recipes = [0, 1, 2].map((extra) =>
    adjustedRecipe(palette, written, { channels: channelsOf(wanted), moved }, extra),
  );
  return recipes.find((recipe) => toHex(evaluate(palette, recipe) ?? now) === toHex(wanted)) ?? recipes[0];
}

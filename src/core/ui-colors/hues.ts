import { type Color, clamp, fromOklch, type Oklch, toOklch, withAlpha } from '../color/color.js';
import { hueDistance } from '../color/mix.js';
import type { Role } from '../roles/roles.js';
import { type Basis, type DerivedColor, flatten, withStep } from './derived-color.js';
import { type Foregrounds, fromRole, type MakeReadable, STATUSES } from './foregrounds.js';
import { type Surfaces, translucentOf } from './surfaces.js';

/** The OKLCH hue that each name means, and how far a palette's colour may be from it and still get that name. */
const NAMED_HUES = {
  red: { hue: 22, tolerance: 18 },
  orange: { hue: 55, tolerance: 14 },
  yellow: { hue: 90, tolerance: 20 },
  green: { hue: 145, tolerance: 22 },
  cyan: { hue: 200, tolerance: 20 },
  blue: { hue: 256, tolerance: 20 },
  magenta: { hue: 325, tolerance: 25 },
} as const;

type HueName = keyof typeof NAMED_HUES;

/** Colours known by name, for the terminal, charts and graphs. */
export type Hues = Record<
  | HueName
  | `bright${Capitalize<Exclude<HueName, 'orange'>>}`
  | 'ansiBlack'
  | 'ansiBrightBlack'
  | 'ansiWhite'
  | 'ansiBrightWhite',
  DerivedColor
>;

/** The roles that most palettes give a colour of their own, the most prominent first. */
export const COLORFUL_ROLES = [
  'type',
  'keyword',
  'function',
  'string',
  'number',
  'property',
  'macro',
  'parameter',
  'decorator',
  'tag',
  'constant',
  'regexp',
  'operator',
] as const satisfies readonly Role[];

/** Below the first chroma a colour has no usable hue; below the second its hue is hard to recognise. */
const [MIN_CHROMA, CLEAR_CHROMA] = [0.045, 0.09];

interface Swatch extends Oklch {
  derived: DerivedColor;
}

export function deriveHues(basis: Basis, uiColors: Surfaces & Foregrounds, makeReadable: MakeReadable): Hues {
  const swatches = swatchesOf(basis, uiColors);
  const named = (name: HueName): DerivedColor =>
    makeReadable(nearest(name, swatches) ?? generate(name, swatches, uiColors));
  // Moving towards white (in a light theme, black) keeps a colour readable.
  const bright = (derived: DerivedColor): DerivedColor =>
    withStep(
      derived,
      flatten(derived.color, withAlpha(basis.textExtreme, basis.dark ? 0.26 : 0.18)),
      basis.dark ? 'a little lighter' : 'a little darker',
    );
  const [red, yellow, green] = [named('red'), named('yellow'), named('green')];
  const [cyan, blue, magenta] = [named('cyan'), named('blue'), named('magenta')];
  return {
    red,
    orange: named('orange'),
    yellow,
    green,
    cyan,
    blue,
    magenta,
    brightRed: bright(red),
    brightYellow: bright(yellow),
    brightGreen: bright(green),
    brightCyan: bright(cyan),
    brightBlue: bright(blue),
    brightMagenta: bright(magenta),
    ...greys(basis, uiColors),
  };
}

/** The colours that the author chose come before the status colours that were filled in. */
function swatchesOf(basis: Basis, foregrounds: Foregrounds): Swatch[][] {
  const statusKeys = [...STATUSES, 'accent' as const];
  const chosen = [
    ...statusKeys.filter((key) => basis.written[key]).map((key) => foregrounds[key]),
    ...COLORFUL_ROLES.map((role) => fromRole(basis, role)),
  ];
  const filledIn = statusKeys.filter((key) => !basis.written[key]).map((key) => foregrounds[key]);
  return [chosen, filledIn].map((group) =>
    group.map((derived) => ({ ...toOklch(derived.color), derived })).filter(({ c }) => c >= MIN_CHROMA),
  );
}

function nearest(name: HueName, swatches: readonly Swatch[][]): DerivedColor | undefined {
  const { hue, tolerance } = NAMED_HUES[name];
  const hueError = ({ h }: Swatch): number => hueDistance(h, hue);
  const [swatch] = swatches.flatMap((group) =>
    group.filter((one) => hueError(one) <= tolerance).sort((a, b) => hueError(a) - hueError(b)),
  );
  if (!swatch) return undefined;
  const { l, c, h, derived } = swatch;
  if (c >= CLEAR_CHROMA && derived.color.alpha === 1) return derived;
  // In sRGB, a pale colour must get darker before it can have more chroma.
  const color = fromOklch({ l: Math.min(l, 0.84), c: Math.max(c, CLEAR_CHROMA), h });
  return withStep(derived, color, `made clearly ${name}`);
}

/** A colour that the palette lacks, about as light and as vivid as those that it has. */
function generate(name: HueName, swatches: readonly Swatch[][], { text }: Foregrounds): DerivedColor {
  const all: readonly Oklch[] = swatches.flat();
  const models = all.length > 0 ? all : [toOklch(text.color)];
  const mean = (channel: 'l' | 'c'): number => models.reduce((sum, one) => sum + one[channel], 0) / models.length;
  const color = fromOklch({ l: clamp(mean('l'), 0.42, 0.82), c: clamp(mean('c'), 0.1, 0.15), h: NAMED_HUES[name].hue });
  return { color, how: `${name}, about as light and vivid as the palette's colours`, from: 'foreground' };
}

/** On a dark terminal black serves as a background. Every other grey is text, and is kept readable. */
function greys(
  basis: Basis,
  { strong, text, muted }: Foregrounds,
): Pick<Hues, `ansi${'' | 'Bright'}${'Black' | 'White'}`> {
  const between: Color = flatten(text.color, withAlpha(muted.color, 0.4));
  const soft = withStep(text, between, 'a little muted');
  if (!basis.dark) return { ansiBlack: strong, ansiBrightBlack: muted, ansiWhite: soft, ansiBrightWhite: muted };
  const translucent = translucentOf(basis, text, 0.12);
  const ansiBlack = withStep(translucent, flatten(basis.background, translucent.color), 'over the background');
  return { ansiBlack, ansiBrightBlack: muted, ansiWhite: soft, ansiBrightWhite: strong };
}

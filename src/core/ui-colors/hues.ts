import { clamp, fromOklch, type Oklch, toOklch } from '../color/color.js';
import { hueDistance } from '../color/mix.js';
import type { Role } from '../roles/roles.js';
import { type Basis, type DerivedColor, withStep } from './derived-color.js';
import { type Foregrounds, fromRole, type MakeReadable, STATUSES } from './foregrounds.js';
import type { Surfaces } from './surfaces.js';
import { brightOf, deriveTerminal, type TerminalColors } from './terminal.js';

/** The OKLCH hue that each name means, and how far a palette's colour may be from it and still get that name. */
const NAMED_HUES = {
  red: { hue: 20, tolerance: 16 },
  orange: { hue: 55, tolerance: 14 },
  yellow: { hue: 90, tolerance: 20 },
  green: { hue: 145, tolerance: 22 },
  cyan: { hue: 200, tolerance: 20 },
  blue: { hue: 256, tolerance: 20 },
  magenta: { hue: 325, tolerance: 25 },
} as const;

type HueName = keyof typeof NAMED_HUES;

/** Colours known by name, for the terminal, charts and graphs. */
export type Hues = Record<HueName | 'brightMagenta', DerivedColor> & TerminalColors;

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

/** Below `MIN_CHROMA` a colour has no usable hue. Below `CLEAR_CHROMA` its hue is hard to recognise. */
const [MIN_CHROMA, CLEAR_CHROMA] = [0.045, 0.09];

interface PaletteHue extends Oklch {
  derived: DerivedColor;
}

export function deriveHues(basis: Basis, uiColors: Surfaces & Foregrounds, makeReadable: MakeReadable): Hues {
  const swatches = swatchesOf(basis, uiColors);
  const named = (name: HueName): DerivedColor =>
    makeReadable(nearest(name, swatches) ?? generate(name, swatches, uiColors));
  const hues = {
    red: named('red'),
    yellow: named('yellow'),
    green: named('green'),
    cyan: named('cyan'),
    blue: named('blue'),
    magenta: named('magenta'),
  };
  return {
    ...hues,
    orange: named('orange'),
    brightMagenta: brightOf('magenta', hues.magenta, basis),
    ...deriveTerminal(basis, uiColors.frame.color, hues, uiColors),
  };
}

/** The colours that the author chose come before the status colours that were filled in. */
function swatchesOf(basis: Basis, foregrounds: Foregrounds): PaletteHue[][] {
  const statusKeys = [...STATUSES, 'accent' as const, ...(basis.ui.secondAccent ? ['secondAccent' as const] : [])];
  const chosen = [
    ...statusKeys.filter((key) => basis.written[key]).map((key) => foregrounds[key]),
    ...COLORFUL_ROLES.map((role) => fromRole(basis, role)),
  ];
  const filledIn = statusKeys.filter((key) => !basis.written[key]).map((key) => foregrounds[key]);
  return [chosen, filledIn].map((group) =>
    group.map((derived) => ({ ...toOklch(derived.color), derived })).filter(({ c }) => c >= MIN_CHROMA),
  );
}

function nearest(name: HueName, swatches: readonly PaletteHue[][]): DerivedColor | undefined {
  const { hue, tolerance } = NAMED_HUES[name];
  const hueError = ({ h }: PaletteHue): number => hueDistance(h, hue);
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

/** A colour that the palette lacks, about as light and as vivid as the palette's own colours. */
function generate(name: HueName, swatches: readonly PaletteHue[][], { text }: Foregrounds): DerivedColor {
  const all: readonly Oklch[] = swatches.flat();
  const models = all.length > 0 ? all : [toOklch(text.color)];
  const mean = (channel: 'l' | 'c'): number => models.reduce((sum, one) => sum + one[channel], 0) / models.length;
  const color = fromOklch({ l: clamp(mean('l'), 0.42, 0.82), c: clamp(mean('c'), 0.1, 0.15), h: NAMED_HUES[name].hue });
  return { color, how: `${name}, about as light and vivid as the palette's colours`, from: 'foreground' };
}

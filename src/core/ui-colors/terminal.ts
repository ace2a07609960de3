/** The terminal's 16 colours. Its background can be dark in a light theme, or the reverse. */
import { BLACK, type Color, clamp, fromOklch, toOklch, WHITE, withAlpha } from '../color/color.js';
import { contrast, isDark, reachContrast } from '../color/contrast.js';
import type { NormalColor, TerminalColor } from '../palette/terminal.js';
import { capitalized } from '../text/wording.js';
import { type Basis, type DerivedColor, flatten, ROUNDING_MARGIN, readable, withStep } from './derived-color.js';
import type { Foregrounds } from './foregrounds.js';
import { translucentOf } from './surfaces.js';

export type TerminalColors = Record<`ansi${Capitalize<TerminalColor>}`, DerivedColor>;

export type TerminalHue = Exclude<NormalColor, 'black' | 'white'>;

export interface Terminal {
  background: Color;
  /** Whether its text is lighter than its background. */
  dark: boolean;
  /** The contrast that text needs. */
  ratio: number;
}

/** The least difference in OKLCH lightness between two greys. Dark text needs more to be told apart. */
const GREY_STEP = { onDark: 0.045, onLight: 0.07 };

const readableOn = ({ background, ratio }: Terminal, derived: DerivedColor): DerivedColor =>
  readable(derived, [background], ratio, 'the terminal');

/** On a light terminal, a hue has at most this many times the contrast that text needs. With more, it looks murky. */
const MOST_ON_LIGHT = 1.22;
/** A hue with this many times the contrast that text needs has room for a lighter, bright colour. */
const ROOM_FOR_BRIGHT = 1.2;
/** The chroma that a dark hue gains on a light terminal, as far as sRGB has it. */
const MORE_CHROMA = 1.25;

/** A dark hue, made as light and as vivid as `ratio` allows. */
function clearedTo(ratio: number, derived: DerivedColor, { background }: Terminal, step: string): DerivedColor {
  const { c, h } = toOklch(derived.color);
  const tooLight = fromOklch({ l: 0.62, c: c * MORE_CHROMA, h });
  return withStep(derived, reachContrast(tooLight, background, ratio * ROUNDING_MARGIN), step);
}

/** The bright colour for a normal colour. On a light terminal, a hue that cannot be lighter stands out by being darker. */
export function brightOf(name: NormalColor, normal: DerivedColor, terminal: Terminal): DerivedColor {
  const isHue = name !== 'black' && name !== 'white';
  if (isHue && !terminal.dark && contrast(normal.color, terminal.background) >= terminal.ratio * ROOM_FOR_BRIGHT) {
    return clearedTo(terminal.ratio, normal, terminal, 'as bright as can be read');
  }
  const isLighter = terminal.dark || !isHue;
  const color = flatten(terminal.background, normal.color, isLighter ? withAlpha(WHITE, 0.26) : withAlpha(BLACK, 0.18));
  const bright = withStep(normal, color, isLighter ? 'a little lighter' : 'a little darker');
  // On a light terminal, an author's white is a background.
  return name === 'white' ? bright : readableOn(terminal, bright);
}

export function deriveTerminal(
  basis: Basis,
  background: Color,
  hues: Record<TerminalHue, DerivedColor>,
  foregrounds: Foregrounds,
): TerminalColors {
  const dark = contrast(basis.textExtreme, background) >= basis.ratio ? basis.dark : isDark(background);
  const terminal = { background, dark, ratio: basis.ratio };
  const colors = Object.entries(hues).flatMap(([name, hue]) => {
    const own = readableOn(terminal, dark === basis.dark ? hue : mirroredHue(name, hue, terminal));
    const most = terminal.ratio * MOST_ON_LIGHT;
    const isMurky = !dark && contrast(own.color, background) > most;
    const normal = isMurky ? clearedTo(most, own, terminal, 'made clearer for a light terminal') : own;
    return [
      [`ansi${capitalized(name)}`, normal],
      [`ansiBright${capitalized(name)}`, brightOf(name as TerminalHue, normal, terminal)],
    ];
  });
  return { ...Object.fromEntries(colors), ...greys(basis, terminal, foregrounds) };
}

const mirrorStep = ({ dark }: Terminal): string => `made ${dark ? 'light for a dark' : 'dark for a light'} terminal`;

/** The same hue, as light as a theme of the opposite type would have it. */
function mirroredHue(name: string, derived: DerivedColor, terminal: Terminal): DerivedColor {
  const { dark } = terminal;
  const { c, h } = toOklch(derived.color);
  const lightness = dark ? ({ red: 0.72, yellow: 0.84 }[name] ?? 0.78) : 0.5;
  const color = fromOklch({ l: lightness, c: dark ? clamp(c, 0.11, 0.15) : Math.max(c, 0.13), h });
  return withStep(derived, color, mirrorStep(terminal));
}

/**
 * From darkest to lightest: black, bright black, white, bright white. On a dark terminal black serves as a background.
 * Every other grey is text, and is kept readable.
 */
function greys(basis: Basis, terminal: Terminal, { strong, text, muted }: Foregrounds): Partial<TerminalColors> {
  const isMirrored = terminal.dark !== basis.dark;
  const grey = (derived: DerivedColor, mirroredLightness: number): DerivedColor =>
    isMirrored ? withLightness(derived, mirroredLightness, mirrorStep(terminal)) : derived;
  if (!terminal.dark) {
    const palest = withLightness(grey(muted, 0.5), faintestLightness(terminal), 'as pale as can be read');
    const [ansiBrightWhite, ansiWhite, ansiBrightBlack, ansiBlack] = spread(terminal, [
      palest,
      palest,
      palest,
      grey(strong, 0.2),
    ]);
    return { ansiBlack, ansiBrightBlack, ansiWhite, ansiBrightWhite };
  }
  const soft = withStep(text, flatten(text.color, withAlpha(muted.color, 0.4)), 'a little muted');
  const [ansiBrightBlack, ansiWhite, ansiBrightWhite] = spread(terminal, [
    grey(muted, 0.68),
    grey(soft, 0.84),
    grey(strong, 0.96),
  ]);
  const background = isMirrored ? terminal.background : basis.background;
  const translucent = translucentOf({ ...basis, background }, grey(text, 0.9), 0.12);
  const ansiBlack = withStep(translucent, flatten(background, translucent.color), 'over the background');
  return { ansiBlack, ansiBrightBlack, ansiWhite, ansiBrightWhite };
}

/** The lightness of the grey that can only just be read. */
const faintestLightness = ({ background, ratio }: Terminal): number =>
  toOklch(reachContrast(background, background, ratio * ROUNDING_MARGIN)).l;

/** Moves greys as little as possible, so that each differs from the previous grey. They come faintest first. */
function spread(terminal: Terminal, greys: readonly DerivedColor[]): DerivedColor[] {
  const [end, direction] = terminal.dark ? [1, 1] : [0, -1];
  // Each grey's place is its distance from white (on a light terminal, from black), so the faintest has the largest.
  let farthest = Math.abs(end - faintestLightness(terminal));
  const step = Math.min(GREY_STEP[terminal.dark ? 'onDark' : 'onLight'], farthest / (greys.length - 1));
  return greys.map((grey, index) => {
    const wanted = Math.abs(end - toOklch(grey.color).l);
    const place = clamp(wanted, step * (greys.length - 1 - index), farthest);
    farthest = place - step;
    const moved =
      place === wanted ? grey : withLightness(grey, end - direction * place, 'set apart from the other greys');
    return readableOn(terminal, moved);
  });
}

function withLightness(derived: DerivedColor, l: number, step: string): DerivedColor {
  return withStep(derived, fromOklch({ ...toOklch(derived.color), l }), step);
}

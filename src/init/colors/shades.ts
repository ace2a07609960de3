import { BLACK, type Color, clamp, fromOklch, toHex, toOklch, WHITE } from '../../color/color.js';
import { contrast, distance, reachContrast } from '../../color/contrast.js';
import { isDarkType, isHighContrast, type ThemeType } from '../../vscode/theme.js';
import { type Ink, MORE_CHROMA_ON_LIGHT } from './ink.js';

/** What inks are solved for: every one must have `ratio` on `ground`. */
export interface Stage {
  ground: Color;
  type: ThemeType;
  ratio: number;
}

/** A colour that an ink could be, and its OKLab distance from the one that it would be with no others around. */
export interface Shade {
  color: Color;
  stray: number;
}

const YELLOW = 105;
/** An ink's seed is used if it is this near to the ideal. */
const NEAR_ENOUGH = 0.07;
const LIGHTNESS_STEPS = [0, 1, -1, 2, -2, 3, 4, 5];
const CHROMA_FACTORS = [1, 1.35, 0.65, 2];

function idealLightness({ tone, hue, chroma }: Ink, { ground, type }: Stage): number {
  const boost = isHighContrast(type) ? 0.06 : 0;
  // Yellow looks muddy unless it is lighter than the rest, and blue looks pale unless it is darker.
  const yellowness = Math.cos(((hue - YELLOW) * Math.PI) / 180);
  const paleness = Math.max(0, 0.1 - chroma);
  if (!isDarkType(type)) return { plain: 0.28 - 2 * boost, quiet: 0.54, colorful: 0.5 - paleness * 1.6 - boost }[tone];
  const plain = clamp(0.84 + toOklch(ground).l * 0.25 + boost * 1.5, 0.88, 0.98);
  return { plain, quiet: 0.62 + boost, colorful: 0.785 + 0.055 * yellowness + paleness + boost / 2 }[tone];
}

/** The readable colours of an ink's hue, the ideal one first. */
export function shadesOf(ink: Ink, stage: Stage): Shade[] {
  const { ground, type, ratio } = stage;
  const dark = isDarkType(type);
  const pole = dark ? WHITE : BLACK;
  const chroma = ink.chroma * (dark ? 1 : MORE_CHROMA_ON_LIGHT);
  // Text keeps a lead over the rest, as far as the background allows.
  const own = ink.tone === 'plain' ? Math.min(ratio * 1.45, ratio * 0.15 + contrast(pole, ground) * 0.85) : ratio;
  const ideal = reachContrast(fromOklch({ l: idealLightness(ink, stage), c: chroma, h: ink.hue }), ground, own);

  const { l } = toOklch(ideal);
  const step = dark ? clamp((1 - l) / 6, 0.008, 0.024) : -0.026;
  const others = CHROMA_FACTORS.flatMap((factor) =>
    LIGHTNESS_STEPS.map((steps) => fromOklch({ l: l + steps * step, c: chroma * factor, h: ink.hue })),
  );
  const isReadable = (color: Color): boolean => contrast(color, ground) >= ratio;
  const distinct = new Map([ideal, ...others.filter(isReadable)].map((color) => [toHex(color), color]));
  const shades = [...distinct.values()].map((color) => ({ color, stray: distance(color, ideal) }));
  if (!ink.seed || !isReadable(ink.seed) || distance(ink.seed, ideal) > NEAR_ENOUGH) return shades;
  return [{ color: ink.seed, stray: 0 }, ...shades.map(({ color, stray }) => ({ color, stray: stray + NEAR_ENOUGH }))];
}

import { convertLrgbToRgb } from 'culori/fn';
import { type Color, clamp, rgb, toLinear } from './color.js';

export const DEFICIENCIES = ['protanopia', 'deuteranopia', 'tritanopia'] as const;
export type Deficiency = (typeof DEFICIENCIES)[number];

type Row = readonly [number, number, number];

/**
 * Machado, Oliveira and Fernandes (2009), at full severity. They apply to linear light, which is also what SVG's
 * `feColorMatrix` works in by default.
 */
export const VISION_MATRICES: Readonly<Record<Deficiency, readonly [Row, Row, Row]>> = {
  protanopia: [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
  deuteranopia: [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.01182, 0.04294, 0.968881],
  ],
  tritanopia: [
    [1.255528, -0.076749, -0.178779],
    [-0.078411, 0.930809, 0.147602],
    [0.004733, 0.691367, 0.3039],
  ],
};

/** A colour as a reader with this deficiency sees it. Composite a translucent colour first. */
export function simulate(color: Color, deficiency: Deficiency): Color {
  const linear = toLinear(color);
  const apply = ([r, g, b]: Row): number => clamp(r * linear.r + g * linear.g + b * linear.b);
  const [red, green, blue] = VISION_MATRICES[deficiency];
  const { r, g, b } = convertLrgbToRgb({ r: apply(red), g: apply(green), b: apply(blue) });
  return rgb(r, g, b, color.alpha);
}

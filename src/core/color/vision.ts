import { convertLrgbToOklab, convertLrgbToRgb, type Lrgb } from 'culori/fn';
import { type Color, clamp, rgb, toLinear } from './color.js';
import { distance, oklabDistance } from './contrast.js';

export const DEFICIENCIES = ['protanopia', 'deuteranopia', 'tritanopia'] as const;
export type Deficiency = (typeof DEFICIENCIES)[number];

type MatrixRow = readonly [number, number, number];

/**
 * The matrices of Machado, Oliveira and Fernandes (2009), at full severity. They apply to linear light, which is also
 * what SVG's `feColorMatrix` works in by default.
 */
export const VISION_MATRICES: Readonly<Record<Deficiency, readonly [MatrixRow, MatrixRow, MatrixRow]>> = {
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

function simulateLinear(linear: Lrgb, deficiency: Deficiency): Omit<Lrgb, 'mode'> {
  const apply = (row: MatrixRow): number => clamp(row[0] * linear.r + row[1] * linear.g + row[2] * linear.b);
  const rows = VISION_MATRICES[deficiency];
  return { r: apply(rows[0]), g: apply(rows[1]), b: apply(rows[2]) };
}

/** A colour as a reader with this deficiency sees it. Composite a translucent colour first. */
export function simulate(color: Color, deficiency: Deficiency): Color {
  const { r, g, b } = convertLrgbToRgb(simulateLinear(toLinear(color), deficiency));
  return rgb(r, g, b, color.alpha);
}

/** The smallest OKLab distance between two colours, over normal vision and every colour vision deficiency. */
export function distanceForAll(a: Color, b: Color): number {
  const [p, q] = [toLinear(a), toLinear(b)];
  const under = (kind: Deficiency): number =>
    oklabDistance(convertLrgbToOklab(simulateLinear(p, kind)), convertLrgbToOklab(simulateLinear(q, kind)));
  return Math.min(distance(a, b), ...DEFICIENCIES.map(under));
}

import { hueDistance } from '../../core/color/mix.js';

/** The colour wheel, in steps that look even. Equal OKLCH angles do not. */
export const FAMILIES = ['red', 'warm', 'green', 'aqua', 'blue', 'violet', 'pink'] as const;
export type Family = (typeof FAMILIES)[number];

export interface NamedHue {
  name: string;
  family: Family;
  /** In OKLCH. */
  angle: number;
}

export const HUES: readonly [NamedHue, ...NamedHue[]] = [
  { name: 'red', family: 'red', angle: 18 },
  { name: 'orange', family: 'warm', angle: 56 },
  { name: 'amber', family: 'warm', angle: 76 },
  { name: 'gold', family: 'warm', angle: 95 },
  { name: 'leaf', family: 'green', angle: 130 },
  { name: 'green', family: 'green', angle: 150 },
  { name: 'teal', family: 'aqua', angle: 184 },
  { name: 'cyan', family: 'aqua', angle: 212 },
  { name: 'azure', family: 'blue', angle: 243 },
  { name: 'blue', family: 'blue', angle: 262 },
  { name: 'violet', family: 'violet', angle: 298 },
  { name: 'magenta', family: 'pink', angle: 330 },
  { name: 'pink', family: 'pink', angle: 352 },
];

/** Any angle, with the name and family of the nearest hue. */
export function hueAt(angle: number): NamedHue {
  const nearest = HUES.reduce((a, b) => (hueDistance(b.angle, angle) < hueDistance(a.angle, angle) ? b : a));
  return { ...nearest, angle };
}

/** Each range of angles, and the range that replaces it on a light background. */
const DARK_HUES = [
  { from: [30, 112], to: [34, 54] },
  { from: [112, 195], to: [138, 156] },
  { from: [195, 262], to: [232, 262] },
] as const;

/**
 * The nearest hue that is clean when it is dark enough for a light background. Dark yellow is olive, and dark teal is
 * nearly grey, so yellows move towards orange, lime and teal towards green, and cyan towards blue.
 */
export function cleanWhenDark(angle: number): number {
  const range = DARK_HUES.find(({ from }) => angle >= from[0] && angle < from[1]);
  if (!range) return angle;
  const { from, to } = range;
  return to[0] + ((angle - from[0]) / (from[1] - from[0])) * (to[1] - to[0]);
}

/** How much a hue is like yellow, which sRGB has only at a high lightness: from -1 for blue to 1. */
export const yellowness = (angle: number): number => Math.cos(((angle - 105) * Math.PI) / 180);

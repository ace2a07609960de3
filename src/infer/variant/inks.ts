/** Moves a theme's text colours to another background, each with its hue, and as far apart as they were. */

import type { Oklab } from 'culori/fn';
import { MUST_DIFFER } from '../../check/rules/distinct/roles.js';
import { type Color, clamp, fromOklch, type Oklch, toOklab, toOklch } from '../../core/color/color.js';
import { contrast, isDark, oklabDistance, reachContrast } from '../../core/color/contrast.js';
import { hueDistance } from '../../core/color/mix.js';
import { DEFICIENCIES, simulate } from '../../core/color/vision.js';
import type { Role } from '../../core/roles/roles.js';

/** An opaque colour that is drawn as text. */
export interface Ink {
  color: Color;
  /** The roles that have it. `text` marks the theme's foreground. */
  roles: readonly Role[];
  /** The contrast that it needs on the new background. */
  ratio: number;
}

export interface Move {
  from: { background: Color; foreground: Color };
  background: Color;
  isHighContrast: boolean;
}

interface Candidate {
  color: Color;
  cost: number;
  lab: Oklab;
  /** As it is seen with each kind of colour blindness. */
  simulated: Oklab[];
}

/** Below this chroma, a colour is a tinted grey. */
export const GREY = 0.04;
/** OKLab distances: just above what `check` asks of neighbouring roles, and one that is easy to see. */
const [DISTINCT, CLEAR] = [0.042, 0.085];

/** Old and new hues. Dark yellow is olive and dark cyan is nearly grey, so each leans to its cleaner neighbour. */
const HUES_WHEN_DARK = [
  [0, 0],
  [30, 30],
  [60, 46],
  [85, 62],
  [108, 76],
  [120, 128],
  [135, 140],
  [160, 156],
  [185, 182],
  [205, 216],
  [230, 240],
  [262, 262],
  [360, 360],
] as const;

function hueWhenDark(hue: number): number {
  const index = Math.max(
    1,
    HUES_WHEN_DARK.findIndex(([old]) => old > hue),
  );
  const [[a, fromHue], [b, toHue]] = [HUES_WHEN_DARK[index - 1] ?? [0, 0], HUES_WHEN_DARK[index] ?? [360, 360]];
  return fromHue + ((hue - a) / (b - a)) * (toHue - fromHue);
}

/** The colour that an ink would get if it were alone. It may lie outside sRGB. */
function idealOf({ color, roles, ratio }: Ink, { from, background, isHighContrast }: Move): Oklch {
  const { l, c, h } = toOklch(color);
  const dark = isDark(background);
  const isText = roles.includes('text');
  const readable = (ideal: Oklch): Oklch => ({
    ...ideal,
    l: toOklch(reachContrast(fromOklch(ideal), background, ratio)).l,
  });
  const plain = dark ? (isHighContrast ? 0.94 : 0.89) : isHighContrast ? 0.18 : 0.33;
  const isQuiet = isText || c < GREY || (roles.includes('comment') && c < 2.5 * GREY);
  if (isQuiet) {
    // A grey keeps its place between the dimmest readable colour and plain text.
    const [own, text] = [
      Math.log(contrast(color, from.background)),
      Math.log(contrast(from.foreground, from.background)),
    ];
    const share = isText ? 1 : clamp((own - Math.log(3)) / Math.max(0.3, text - Math.log(3)), 0, 1.3) ** 2;
    const dimmest = readable({ l: dark ? 0.5 : 0.7, c, h }).l;
    const chroma = isText ? Math.min(c, 0.05) : c;
    return readable({ l: clamp(dimmest + (plain - dimmest) * share, 0.15, 0.99), c: chroma, h });
  }
  if (dark === isDark(from.background)) return readable({ l, c: dark ? c : Math.max(c, Math.min(c * 1.2, 0.16)), h });
  // A colour on white is cleanest when it is as light as the contrast allows, and it needs more chroma to show its hue.
  if (!dark) return readable({ l: 0.62, c: Math.min(c * 1.85, c * 0.6 + 0.115), h: hueWhenDark(h) });
  const yellowness = Math.cos(((h - 100) * Math.PI) / 180);
  return readable({ l: 0.78 + 0.045 * yellowness, c: Math.min(c * 0.95, c * 0.35 + 0.075), h });
}

/** The readable colours near an ink's ideal, and first the nearest. */
function candidatesFor(ink: Ink, move: Move): [Candidate, ...Candidate[]] {
  const [{ background }, { ratio }] = [move, ink];
  const ideal = idealOf(ink, move);
  const nearest = reachContrast(fromOklch(ideal), background, ratio);
  const best = toOklch(nearest);
  const step = isDark(background) ? 0.022 : -0.025;
  const others = [0, 1, -1, 2, -2, 3, 4, 5].flatMap((steps) =>
    [0, 7, -7, 14, -14].flatMap((turn) =>
      [1, 0.7, 1.3].map((factor) => {
        const color = fromOklch({ l: clamp(ideal.l + steps * step), c: ideal.c * factor, h: ideal.h + turn });
        return steps === 0 ? reachContrast(color, background, ratio) : color;
      }),
    ),
  );
  // The colours of roles hold their place, and the colours of rare scopes make way.
  const weight = ink.roles.includes('text') || ink.roles.includes('comment') ? 5 : ink.roles.length > 0 ? 1 : 0.5;
  const measured = (color: Color): Candidate => {
    const { l, c, h } = toOklch(color);
    const turned = hueDistance(h, ideal.h) * Math.min(c, best.c) * 0.03;
    const cost = weight * ((l - best.l) ** 2 + (1.3 * (c - best.c)) ** 2 + turned ** 2);
    return { color, cost, lab: toOklab(color), simulated: DEFICIENCIES.map((each) => toOklab(simulate(color, each))) };
  };
  return [measured(nearest), ...others.filter((color) => contrast(color, background) >= ratio).map(measured)];
}

/** Returns what it costs to give two inks these colours, on the scale of a squared distance. */
function closenessCost(a: Ink, b: Ink): (p: Candidate, q: Candidate) => number {
  const areRoles = a.roles.length > 0 && b.roles.length > 0;
  const wanted = Math.min(CLEAR, oklabDistance(toOklab(a.color), toOklab(b.color)));
  const [pair] = MUST_DIFFER.filter(
    ([x, y]) => (a.roles.includes(x) && b.roles.includes(y)) || (a.roles.includes(y) && b.roles.includes(x)),
  );
  // In a patch, colour is the only sign. Elsewhere quotes and delimiters help, so a slight difference is enough.
  const needed = pair?.[0] === 'inserted' ? DISTINCT : DISTINCT * 0.55;
  return (p, q) => {
    const apart = oklabDistance(p.lab, q.lab);
    const cost = (areRoles ? 2 : 0.25) * Math.max(0, wanted - apart) ** 2 + (areRoles && apart < DISTINCT ? 0.008 : 0);
    if (!pair) return cost;
    const least = Math.min(...p.simulated.map((lab, index) => oklabDistance(lab, q.simulated[index] ?? lab)));
    return cost + (least < needed ? 0.007 + (needed - least) * 0.1 : 0);
  };
}

/** A new colour for each ink, in the same order. */
export function moveInks(inks: readonly Ink[], move: Move): Color[] {
  const all = inks.map((ink) => {
    const candidates = candidatesFor(ink, move);
    return { ink, candidates, chosen: candidates[0] };
  });
  const improve = (one: (typeof all)[number]): boolean => {
    const others = all.flatMap((other) =>
      other === one ? [] : { ...other, costOf: closenessCost(one.ink, other.ink) },
    );
    const total = (candidate: Candidate): number =>
      others.reduce((sum, { chosen, costOf }) => sum + costOf(candidate, chosen), candidate.cost);
    const before = one.chosen;
    let least = total(before) - 1e-9;
    for (const candidate of one.candidates) {
      const cost = candidate.cost < least ? total(candidate) : least;
      if (cost < least) [one.chosen, least] = [candidate, cost];
    }
    return one.chosen !== before;
  };
  // Each change lowers the total cost, so the loop ends.
  while (all.toSorted((a, b) => a.ink.roles.length - b.ink.roles.length).filter(improve).length > 0);
  return all.map(({ chosen }) => chosen.color);
}

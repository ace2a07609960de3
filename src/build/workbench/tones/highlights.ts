import { type Color, toOklch, withAlpha } from '../../../color/color.js';
import { composite, distance } from '../../../color/contrast.js';
import { hueDistance } from '../../../color/mix.js';
import { simulate } from '../../../color/vision.js';
import type { UiKey } from '../../../palette/ui.js';
import type { Room } from './room.js';
import { glareOn } from './surfaces.js';
import { paintsOf, solveTint, type TintRequest } from './tint.js';
import { type Basis, type DerivedColor, farPoleOf, hueOf } from './tone.js';

/** A background for code. */
export interface Highlight extends DerivedColor {
  /** As it looks on the editor. */
  shown: Color;
  /** It could not be both visible and harmless to code, so it needs a border's help. */
  crowded: boolean;
}

export type Highlights = Record<
  | 'line'
  | 'selection'
  | 'inactiveSelection'
  | 'echo'
  | 'word'
  | 'wordWrite'
  | 'find'
  | 'otherFinds'
  | 'inserted'
  | 'removed'
  | 'incoming',
  Highlight
>;

/** The OKLab distance from the editor at which a highlight is plain to see (0.08), and a margin for rounding. */
export const PLAIN_TO_SEE = 0.084;
/** The least for a highlight that should not draw the eye. */
const NOTICEABLE = 0.045;
/** The least between two highlights that mean different things. */
const APART = 0.04;

const [AMBER, BLUE, RED, GREEN] = [75, 258, 22, 152];

interface Plan extends Pick<TintRequest, 'wanted' | 'least' | 'apart' | 'alsoOn'> {
  from: UiKey;
  /** Hues in order of preference. `undefined` stands for a grey. */
  hues: readonly (number | undefined)[];
  /** Skips the softest paint. */
  vivid?: boolean;
  /** A colour that the author gave, which is taken as it is. */
  given?: DerivedColor | undefined;
}

/** Hues that still mean what `hue` does, for when that one has no room. */
export const kinOf = (hue: number): number[] => [hue, hue - 20, hue + 20, hue - 40, hue + 35];

/** Hues all round the circle, nearest first, for a highlight whose hue means nothing. */
const anyFrom = (hue: number): number[] => [0, 35, -35, 70, -70, 110, -110, 145, -145, 180].map((turn) => hue + turn);

const apartFrom =
  (...others: readonly Highlight[]) =>
  (shown: Color): number =>
    Math.min(...others.map((other) => distance(shown, other.shown))) / APART;

export function deriveHighlights(basis: Basis, room: Room): Highlights {
  const { ui, ground, dark } = basis;
  const solve = solverFor(basis, room);
  const given = (key: string, uiKey?: UiKey): DerivedColor | undefined => givenColor(basis, key, uiKey);
  // Dark text has less contrast to give, and pale tints are easier to see.
  const strong = dark ? 0.115 : 0.098;

  const line = solve({
    from: 'background',
    given: given('editor.lineHighlightBackground', 'lineHighlight'),
    hues: [undefined],
    wanted: dark ? 0.028 : 0.02,
    least: 0.012,
  });
  const alsoOn = line.crowded ? [] : [line.shown];

  const givenSelection = given('editor.selectionBackground', 'selection');
  const accentHue = hueOf(givenSelection?.color ?? ui.accent);
  const hue = accentHue ?? hueOf(ground) ?? BLUE;
  const from = givenSelection ? 'selection' : 'accent';
  const hues = accentHue === undefined ? [undefined, ...anyFrom(hue)] : anyFrom(hue);
  const selection = solve({ from, given: givenSelection, hues, wanted: strong, least: PLAIN_TO_SEE });
  const inactiveSelection = solve({ from, hues, wanted: strong * 0.68, least: NOTICEABLE });
  const quiet = { wanted: 0.056, least: NOTICEABLE * 0.8, alsoOn };
  const echo = solve({ from, hues, ...quiet, apart: apartFrom(selection) });
  const word = solve({ from: 'foreground', hues: [undefined, ...hues], ...quiet, apart: apartFrom(selection) });
  const wordWrite = solve({
    from,
    hues: anyFrom(hue + 55),
    ...quiet,
    wanted: 0.07,
    apart: apartFrom(selection, word),
  });

  const givenFind = given('editor.findMatchBackground', 'find');
  const freeHue =
    accentHue !== undefined && hueDistance(accentHue, AMBER) < 45 ? accentHue - 110 : dark ? AMBER - 10 : AMBER + 12;
  const finding = {
    from: givenFind ? 'find' : 'background',
    hues: anyFrom((givenFind && hueOf(givenFind.color)) ?? freeHue),
    vivid: true,
  } as const;
  const find = solve({ ...finding, given: givenFind, wanted: 0.17, least: PLAIN_TO_SEE, apart: apartFrom(selection) });
  const otherFinds = solve({ ...finding, wanted: 0.09, least: NOTICEABLE, alsoOn, apart: apartFrom(find, selection) });

  const diff = { wanted: dark ? 0.115 : 0.095, least: PLAIN_TO_SEE };
  const removed = solve({ from: 'error', hues: kinOf(hueOf(ui.error) ?? RED), vivid: true, ...diff });
  const inserted = solve({
    from: 'success',
    hues: coolerFirst(hueOf(ui.success) ?? GREEN),
    ...diff,
    apart: apartForAll(removed),
  });
  const incoming = solve({
    from: 'info',
    hues: anyFrom(hueOf(ui.info) ?? BLUE),
    ...diff,
    least: NOTICEABLE,
    apart: apartFrom(inserted),
  });
  return { line, selection, inactiveSelection, echo, word, wordWrite, find, otherFinds, inserted, removed, incoming };
}

/** A green that leans to blue is the one that red-green colour blindness can tell from red. */
const coolerFirst = (hue: number): number[] => [hue, hue + 20, hue + 40, hue - 20];

function apartForAll(other: Highlight): (shown: Color) => number {
  const views = (['protanopia', 'deuteranopia'] as const).map((kind) => ({ kind, seen: simulate(other.shown, kind) }));
  return (shown) =>
    Math.min(distance(shown, other.shown), ...views.map(({ kind, seen }) => distance(simulate(shown, kind), seen))) /
    APART;
}

function givenColor({ overrides, written }: Basis, key: string, uiKey?: UiKey): DerivedColor | undefined {
  const [override, color] = [overrides.get(key), uiKey && written[uiKey]];
  if (override) return { color: override, how: `the palette's ${key}`, from: 'background' };
  return uiKey && color && { color, how: `ui.${uiKey}`, from: uiKey };
}

function solverFor(basis: Basis, room: Room): (plan: Plan) => Highlight {
  const { ground, dark, ink, ratio } = basis;
  const glare = glareOn(ground);
  const ladders = new Map<number | undefined, Color[]>([[undefined, [withAlpha(ink, 1), farPoleOf(basis)]]]);
  function* paintsFor({ hues, vivid }: Plan): Generator<Color[]> {
    for (const hue of hues) {
      const ladder = ladders.get(hue) ?? paintsOf(hue ?? 0, dark);
      ladders.set(hue, ladder);
      yield vivid ? ladder.slice(1) : ladder;
    }
  }
  return (plan) => {
    if (plan.given) return { ...plan.given, shown: composite(ground, plan.given.color), crowded: false };
    const { color, shown, crowded } = solveTint({
      ...plan,
      ground,
      room,
      paints: paintsFor(plan),
      wanted: plan.wanted + glare,
    });
    const { c, h } = toOklch(color);
    const tint = c < 0.04 ? 'a neutral tint' : `a tint of hue ${Math.round(h)}°`;
    const how = crowded
      ? `${tint}, just strong enough to see, as code leaves no room for it at ${ratio}:1`
      : `${tint}, solved to show plainly and keep all code at ${ratio}:1`;
    return { color, shown, crowded, how, from: plan.from };
  };
}

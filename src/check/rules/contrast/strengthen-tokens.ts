import type { Oklab } from 'culori/fn';
import { type Color, fromOklch, toHex, toOklab, toOklch, withAlpha } from '../../../core/color/color.js';
import { composite, contrast, distance, luminance, oklabDistance } from '../../../core/color/contrast.js';
import { type ContrastNeed, ratioOn } from './ratio.js';
import type { TokenColor } from './token-colors.js';

/** Two colours that were this far apart in OKLab stay so, by the widest of these gaps that costs little. */
const GAPS = [0.042, 0.02, 0.005, 0];
/** The extra distance that a colour may move to keep a gap, beyond the move that its contrast needs. */
const MOST_EXTRA_MOVE = 0.06;
/** Plain text and other code keep these multiples of the comments' contrast, if they had them before. */
const [TEXT_OVER_COMMENT, CODE_OVER_COMMENT] = [1.25, 1.02];
const LIGHTNESS_STEP = 0.002;

/** A token colour whose new value is decided. `before` and `after` are as they show on the editor. */
interface Placed {
  tokenColor: TokenColor;
  before: Color;
  after: Color;
  labs: { before: Oklab; after: Oklab };
}

/** The colour, then ever stronger forms of it with the same hue: more opacity, and then another lightness. */
function* strongerForms(color: Color, background: Color): Generator<Color> {
  for (let alpha = Math.round(color.alpha * 255); alpha <= 255; alpha++) yield withAlpha(color, alpha / 255);
  const start = toOklch(color);
  const away = luminance(color) >= luminance(background) ? 1 : -1;
  // If no colour on the same side of the background passes, try the other side (darker instead of lighter, say).
  for (const step of [away * LIGHTNESS_STEP, -away * LIGHTNESS_STEP]) {
    for (let l = start.l + step; l > -LIGHTNESS_STEP && l < 1 + LIGHTNESS_STEP; l += step)
      yield fromOklch({ ...start, l });
  }
}

function firstStronger(color: Color, background: Color, passes: (color: Color) => boolean): Color | undefined {
  for (const candidate of strongerForms(color, background)) if (passes(candidate)) return candidate;
  return undefined;
}

const tokensOf = ({ uses }: TokenColor, role?: string): number =>
  uses.reduce((sum, use) => sum + (role === undefined || use.role === role ? use.tokens : 0), 0);

/** The colour that most tokens of a role have. */
function mainColorOf(tokenColors: readonly TokenColor[], role: string): TokenColor | undefined {
  return tokenColors
    .filter(({ uses }) => uses.some((use) => use.role === role))
    .sort((a, b) => tokensOf(b, role) - tokensOf(a, role))[0];
}

/**
 * New colours for tokens with too little contrast, and for tokens that the new colours would come too close to. Each
 * colour keeps its hue and moves as little as it can. Colours that differed still differ, and code that had more
 * contrast than comments still has more.
 */
export function strengthenTokenColors(
  tokenColors: readonly TokenColor[],
  background: Color,
  needsOf: (tokenColor: TokenColor) => ContrastNeed[],
): Map<TokenColor, Color> {
  const needs = new Map(tokenColors.map((tokenColor) => [tokenColor, needsOf(tokenColor)]));
  const isReadable = (tokenColor: TokenColor, color: Color): boolean =>
    needs.get(tokenColor)?.every((need) => ratioOn(color, need) >= need.required) ?? true;
  if (tokenColors.every((tokenColor) => isReadable(tokenColor, tokenColor.color))) return new Map();
  const [comment, text] = [mainColorOf(tokenColors, 'comment'), mainColorOf(tokenColors, 'text')];
  // Comments go first, because they set the lowest contrast. Then come the colours whose change would show most.
  const rankOf = (tokenColor: TokenColor): number =>
    [tokenColor === comment, tokenColor === text, isReadable(tokenColor, tokenColor.color), true].indexOf(true);
  const ordered = tokenColors
    .map((tokenColor) => ({ tokenColor, rank: rankOf(tokenColor) }))
    .sort((a, b) => a.rank - b.rank || tokensOf(b.tokenColor) - tokensOf(a.tokenColor));

  const placed: Placed[] = [];
  const moved = new Map<TokenColor, Color>();
  for (const { tokenColor } of ordered) {
    const { color } = tokenColor;
    const before = composite(background, color);
    const floor = placed.find((each) => each.tokenColor === comment);
    const lead = floor ? contrast(before, background) / contrast(floor.before, background) : 0;
    const keptLead = lead > 1 ? Math.min(lead, tokenColor === text ? TEXT_OVER_COMMENT : CODE_OVER_COMMENT) : 0;
    const isLoudEnough = (candidate: Color): boolean =>
      !floor || contrast(candidate, background) >= contrast(floor.after, background) * keptLead - 1e-9;
    const lab = toOklab(before);
    const apart = placed.map(({ labs }) => oklabDistance(lab, labs.before));
    const keepsGap = (candidate: Color, gap: number): boolean => {
      const now = toOklab(composite(background, candidate));
      return placed.every(({ labs }, at) => oklabDistance(now, labs.after) >= Math.min(gap, apart[at] ?? 0) - 1e-9);
    };
    // A wider gap needs a colour that is at least as far away, so one pass finds the first colour for every gap.
    const found = new Map<number, Color>();
    for (const candidate of strongerForms(color, background)) {
      if (!isReadable(tokenColor, candidate) || !isLoudEnough(candidate)) continue;
      for (const gap of GAPS) if (!found.has(gap) && keepsGap(candidate, gap)) found.set(gap, candidate);
      if (found.size === GAPS.length) break;
    }

    const least = found.get(0) ?? firstStronger(color, background, (each) => isReadable(tokenColor, each)) ?? color;
    const isNear = (candidate: Color | undefined): boolean =>
      candidate !== undefined &&
      distance(composite(background, candidate), composite(background, least)) <= MOST_EXTRA_MOVE;
    const to = GAPS.map((gap) => found.get(gap)).find(isNear) ?? least;
    const after = composite(background, to);
    placed.push({ tokenColor, before, after, labs: { before: lab, after: toOklab(after) } });
    if (toHex(to) !== tokenColor.hex) moved.set(tokenColor, to);
  }
  return moved;
}

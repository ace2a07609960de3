import { meaningOf } from '../../build/bridge/meaning.js';
import { type Color, fromHex } from '../../color/color.js';
import type { Location } from '../../files/problem.js';
import { formatMeaning, isKindOf, type Meaning, roleLabel } from '../../roles/roles.js';
import type { Example, Tally } from '../../samples/sample.js';
import type { PaintedStyle, Painter } from '../../vscode/painter.js';
import type { ScopeStack } from '../../vscode/scope-stack.js';
import type { CheckContext } from '../context.js';

/** The tokens of one meaning that wear one colour. */
export interface Use {
  role: string;
  /** This meaning's thresholds. */
  text: number;
  highlight: number;
  tokens: number;
  /** From the commonest kind of token. No location means that no rule colours it. */
  example?: Example;
  location?: Location;
}

/** A colour that code is drawn in, with its uses, commonest first. */
export interface Ink {
  hex: string;
  color: Color;
  uses: Use[];
}

const PLAIN_TEXT: Meaning = { role: 'text', modifiers: [] };

interface Count {
  meaning: Meaning | undefined;
  tokens: number;
  commonest?: Tally;
  style: PaintedStyle;
}

const commentsAround = new Map<ScopeStack, ScopeStack | undefined>();

/** The outermost level of a stack that is a comment or a quote. */
function commentAround(stack: ScopeStack): ScopeStack | undefined {
  if (commentsAround.has(stack)) return commentsAround.get(stack);
  const role = meaningOf(stack)?.role;
  const level =
    (stack.parent && commentAround(stack.parent)) ?? (role && isKindOf(role, 'comment') ? stack : undefined);
  commentsAround.set(stack, level);
  return level;
}

/** A tag, a type or a bold word that wears the colour of the comment round it is part of that comment. */
function readAs(
  meaning: Meaning | undefined,
  { color }: PaintedStyle,
  { stack }: Tally,
  painter: Painter,
): Meaning | undefined {
  const comment = commentAround(stack);
  return comment && painter.textmate(comment).color === color ? meaningOf(comment) : meaning;
}

function countUses({ painted, painter }: CheckContext): Map<string, Map<string, Count>> {
  const byColor = new Map<string, Map<string, Count>>();
  const count = (style: PaintedStyle, meaning: Meaning | undefined, tally?: Tally): void => {
    const counts = byColor.get(style.color) ?? new Map<string, Count>();
    const name = meaning?.modifiers.length ? formatMeaning(meaning) : (meaning?.role ?? 'text');
    const entry = counts.get(name) ?? { meaning, tokens: 0, style };
    if (entry.tokens === 0) byColor.set(style.color, counts.set(name, entry));
    if (!tally) return;
    entry.tokens += tally.tokens;
    if (tally.tokens > (entry.commonest?.tokens ?? 0)) [entry.commonest, entry.style] = [tally, style];
  };
  for (const { tally, meaning, serverMeaning, before, after } of painted) {
    count(before, readAs(meaning, before, tally, painter), tally);
    if (after.color !== before.color) count(after, readAs(serverMeaning ?? meaning, after, tally, painter), tally);
  }
  // Every theme shows plain text somewhere, whatever the samples hold.
  count(painter.plain, undefined);
  return byColor;
}

/** Every colour on the samples, before and after a server answers. */
export function inksOf(context: CheckContext): Ink[] {
  const toUse = ({ meaning, tokens, commonest, style }: Count): Use => ({
    role: roleLabel(meaning),
    text: context.thresholds.text(meaning ?? PLAIN_TEXT),
    highlight: context.thresholds.highlight(meaning ?? PLAIN_TEXT),
    tokens,
    example: commonest?.example,
    location: style.colorFrom?.rule.location,
  });
  return [...countUses(context)].map(([hex, counts]) => ({
    hex,
    color: fromHex(hex),
    uses: [...counts.values()].map(toUse).sort((a, b) => b.tokens - a.tokens),
  }));
}

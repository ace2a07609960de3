import { type Color, fromHex } from '../../../core/color/color.js';
import { meaningOf } from '../../../core/compile/bridge/meaning.js';
import type { Location } from '../../../core/input/problem.js';
import { unique } from '../../../core/lists.js';
import { formatMeaning, isKindOf, type Meaning, roleLabel } from '../../../core/roles/roles.js';
import type { PaintedStyle, Painter } from '../../../core/vscode/painter.js';
import { type ScopeStack, StackTable, stackOf } from '../../../core/vscode/textmate/scope-stack.js';
import type { Example, Tally } from '../../../samples/sample.js';
import type { CheckContext } from '../../context.js';
import { isRecordedLater } from '../../later-recordings.js';

/** The tokens of one meaning that have one colour. */
export interface Use {
  role: string;
  /** This meaning's thresholds. */
  text: number;
  highlight: number;
  tokens: number;
  /** Both come from the most common kind of token. `location` is missing if no rule colours that token. */
  example?: Example;
  location?: Location;
}

/** A colour that code is drawn in, with its uses, most common first. */
export interface TokenColor {
  hex: string;
  color: Color;
  uses: Use[];
  /** The roles of `uses`, each once. */
  roles: string[];
}

export const PLAIN_TEXT: Meaning = { role: 'text', modifiers: [] };
const CHARACTER: Meaning = { role: 'character', modifiers: [] };

interface Count {
  meaning: Meaning | undefined;
  tokens: number;
  commonest?: Tally;
  style: PaintedStyle;
}

const commentsAround = new StackTable<ScopeStack | null>();

/** The outermost level of a stack that is a comment or a quote. */
function commentAround(stack: ScopeStack): ScopeStack | undefined {
  const known = commentsAround.get(stack);
  if (known !== undefined) return known ?? undefined;
  const role = meaningOf(stack)?.role;
  const level =
    (stack.parent && commentAround(stack.parent)) ?? (role && isKindOf(role, 'comment') ? stack : undefined);
  commentsAround.set(stack, level ?? null);
  return level;
}

const GO_NUMBER = stackOf(['source.go', 'constant.numeric.decimal.go']);
const isInRune = ({ parent }: ScopeStack): boolean => parent?.scope === 'string.quoted.rune.go';

/**
 * A token inside a comment that shares its colour, such as a tag or a bold word, counts as that comment. Go's runes are
 * numbers, but count as characters in the many themes that do not colour them as numbers.
 */
function readAs(
  meaning: Meaning | undefined,
  { color }: PaintedStyle,
  { stack }: Tally,
  painter: Painter,
): Meaning | undefined {
  if (isInRune(stack) && painter.textmate(GO_NUMBER).color !== color) return CHARACTER;
  const comment = commentAround(stack);
  return comment && painter.textmate(comment).color === color ? meaningOf(comment) : meaning;
}

const meaningsByName = new Map<string, Meaning>();
const sharedMeanings = new WeakMap<Meaning, Meaning>();

/** Returns the same object for all equal meanings, so that it can be a key in a map. */
function sharedMeaning(meaning: Meaning): Meaning {
  let shared = sharedMeanings.get(meaning);
  if (!shared) {
    const name = formatMeaning(meaning);
    shared = meaningsByName.get(name) ?? meaning;
    meaningsByName.set(name, shared);
    sharedMeanings.set(meaning, shared);
  }
  return shared;
}

function countUses({ painted, painter }: CheckContext): Map<string, Map<Meaning | undefined, Count>> {
  const byColor = new Map<string, Map<Meaning | undefined, Count>>();
  const count = (style: PaintedStyle, meaning: Meaning | undefined, tally?: Tally): void => {
    const counts = byColor.get(style.color) ?? new Map<Meaning | undefined, Count>();
    const kind = meaning && sharedMeaning(meaning);
    const counted = counts.get(kind) ?? { meaning, tokens: 0, commonest: undefined, style };
    if (counted.tokens === 0) byColor.set(style.color, counts.set(kind, counted));
    if (!tally) return;
    counted.tokens += tally.tokens;
    if (tally.tokens <= (counted.commonest?.tokens ?? 0)) return;
    counted.commonest = tally;
    counted.style = style;
  };
  for (const { tally, meaning, serverMeaning, before, after } of painted) {
    count(before, readAs(meaning, before, tally, painter), tally);
    if (after.color === before.color || isRecordedLater(tally)) continue;
    count(after, readAs(serverMeaning ?? meaning, after, tally, painter), tally);
  }
  // Every theme shows plain text somewhere, whatever the samples hold.
  count(painter.plain, undefined);
  return byColor;
}

function measure(context: CheckContext): TokenColor[] {
  const toUse = ({ meaning, tokens, commonest, style }: Count): Use => ({
    role: roleLabel(meaning),
    text: context.thresholds.text(meaning ?? PLAIN_TEXT),
    highlight: context.thresholds.highlight(meaning ?? PLAIN_TEXT),
    tokens,
    example: commonest?.example,
    location: style.colorFrom?.rule.location,
  });
  return [...countUses(context)].map(([hex, counts]) => {
    const uses = [...counts.values()].map(toUse).sort((a, b) => b.tokens - a.tokens);
    return { hex, color: fromHex(hex), uses, roles: unique(uses.map((use) => use.role)) };
  });
}

const measured = new WeakMap<CheckContext, TokenColor[]>();

/** Every colour on the samples, before and after a server answers. */
export function tokenColorsOf(context: CheckContext): TokenColor[] {
  const tokenColors = measured.get(context) ?? measure(context);
  measured.set(context, tokenColors);
  return tokenColors;
}

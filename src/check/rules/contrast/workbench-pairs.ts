/** The ratios of the workbench's text in one theme, and the colours that would raise them. */
import { type Color, toHex } from '../../../core/color/color.js';
import { contrast, isDark, luminance } from '../../../core/color/contrast.js';
import { nearestPassing } from '../../../core/color/nearest.js';
import { groupBy, unique } from '../../../core/lists.js';
import { workbenchKeys } from '../../../core/vscode/workbench/keys.js';
import { type DrawnPair, drawPair, type TextPair } from '../../../core/vscode/workbench/text-pairs.js';
import type { WindowContext } from '../../context.js';
import { type ContrastNeed, ratioOn, suggestFor, TOO_STRONG } from './ratio.js';

export interface Measured extends DrawnPair, ContrastNeed {
  pair: TextPair;
  ratio: number;
}

export function measurePairs({ painter, thresholds }: WindowContext, pairs: readonly TextPair[]): Measured[] {
  return pairs.flatMap((pair) => {
    const drawn = drawPair(painter.workbench, pair);
    if (!drawn) return [];
    const required = pair.kind === 'text' ? thresholds.text() : thresholds.highlight();
    const need = { background: drawn.background, opacity: pair.opacity, required };
    return { ...drawn, ...need, pair, ratio: ratioOn(drawn.text, need) };
  });
}

/** The most specific key for the text in this state, whether or not the theme sets it. */
const ownKeyOf = ({ pair, textKey }: Measured): string => [pair.text].flat()[0] ?? textKey;

/** The keys that could each give this text its colour, the most specific first. */
function sourcesOf({ painter: { workbench } }: WindowContext, measured: Measured): string[] {
  const keys = [measured.pair.text].flat();
  const hex = toHex(measured.text);
  const isSame = (key: string): boolean => toHex(workbench.get(key) ?? measured.background) === hex;
  return [
    ...keys.slice(0, keys.indexOf(measured.textKey) + 1),
    ...workbench.chain(measured.textKey).slice(1).filter(isSame),
  ];
}

/**
 * The keys to set for these failures, with their new colours. Keys that share a colour get one replacement, which
 * passes wherever they are drawn. A key that inherits from another failing key is not set, so it still inherits.
 */
export function textReplacements(
  context: WindowContext,
  failures: readonly Measured[],
  all: readonly Measured[],
): Map<string, string> {
  const replacements = new Map<string, string>();
  // A colour that fails on dark and on light backgrounds needs two replacements.
  for (const group of groupBy(failures, ({ text, background }) => `${toHex(text)} ${isDark(background)}`).values()) {
    const [{ text }] = group;
    const ownKeys = unique(group.map(ownKeyOf));
    const general = unique(
      group.map((each) => sourcesOf(context, each).findLast((key) => ownKeys.includes(key)) ?? ownKeyOf(each)),
    );
    const maxAlpha = ownKeys.some((key) => workbenchKeys().get(key)?.translucent) ? 254 / 255 : 1;
    const hex = toHex(text);
    const otherKeys = failures.map(ownKeyOf).filter((key) => !ownKeys.includes(key));
    const drawnWith = (keys: readonly string[]): Measured[] =>
      all.filter(
        (each) =>
          toHex(each.text) === hex &&
          !otherKeys.includes(ownKeyOf(each)) &&
          sourcesOf(context, each).some((key) => keys.includes(key)),
      );
    for (const keys of [general, ownKeys]) {
      const color = suggestFor(text, drawnWith(keys), maxAlpha);
      if (!color) continue;
      for (const key of keys) replacements.set(key, color);
      break;
    }
  }
  return replacements;
}

/** Whether text fails on an *unsound* background: a background far from the one on which its key is usually drawn. */
function isOnUnsoundBackground(each: Measured, all: readonly Measured[]): boolean {
  if (each.ratio >= each.required) return false;
  const main = all.find((other) => ownKeyOf(other) === ownKeyOf(each)) ?? each;
  return contrast(main.background, each.background) > TOO_STRONG;
}

/**
 * Looks for one colour that passes everywhere, then for one colour that passes on the sound backgrounds, then for a
 * colour for each key. The failures in `left` need another background.
 */
export function bestTextReplacements(
  context: WindowContext,
  failures: readonly Measured[],
  all: readonly Measured[],
): { replacements: Map<string, string>; left: Measured[] } {
  const replacements = new Map<string, string>();
  let left = [...failures];
  const replace = (some: readonly Measured[], places: readonly Measured[]): void => {
    const found = [...textReplacements(context, some, places)].filter(([key]) => !replacements.has(key));
    for (const [key, color] of found) replacements.set(key, color);
    const isFixed = (each: Measured): boolean => found.some(([key]) => sourcesOf(context, each).includes(key));
    left = left.filter((each) => !some.includes(each) || !isFixed(each));
  };
  replace(failures, all);
  if (left.length === 0) return { replacements, left };

  const sound = all.filter((each) => !isOnUnsoundBackground(each, all));
  const leftOnSound = (): Measured[] => left.filter((each) => sound.includes(each));
  replace(leftOnSound(), sound);
  for (const ofOneKey of groupBy(leftOnSound(), ownKeyOf).values()) replace(ofOneKey, sound);
  return { replacements, left };
}

/** Whether a replacement is on the other side of the background, as black text is in place of white. */
export function isReversed({ text, background }: Measured, replacement: Color): boolean {
  return luminance(text) > luminance(background) !== luminance(replacement) > luminance(background);
}

/**
 * For each opaque background of these failures, the nearest colour on which all its text passes. Empty if any
 * background has no such colour.
 */
export function backgroundReplacements(
  { painter: { workbench } }: WindowContext,
  failures: readonly Measured[],
  all: readonly Measured[],
): Map<string, string> {
  const replacements = new Map<string, string>();
  for (const [key, group] of groupBy(failures, ({ layers }) => (layers.length === 1 ? layers[0] : undefined))) {
    const passing = all.filter(({ layers, ratio, required }) => layers.join() === key && ratio >= required);
    const passes = (background: Color): boolean =>
      [...group, ...passing].every(({ text, opacity, required }) => ratioOn(text, { background, opacity }) >= required);
    const color = nearestPassing(group[0].background, passes);
    if (key === undefined || !color) return new Map();
    replacements.set(key, toHex(color));
  }
  const inherits = (key: string): boolean => replacements.get(workbench.chain(key)[1] ?? '') === replacements.get(key);
  return new Map([...replacements].filter(([key]) => !inherits(key)));
}

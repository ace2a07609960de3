/** The ratios of the workbench's text in one theme, and the colours that would raise them. */
import { isSameColor, toHex } from '../../../core/color/color.js';
import { isDark } from '../../../core/color/contrast.js';
import { groupBy, unique } from '../../../core/lists.js';
import { workbenchKeys } from '../../../core/vscode/workbench/keys.js';
import { type DrawnPair, drawPair, type TextPair } from '../../../core/vscode/workbench/text-pairs.js';
import type { WindowContext } from '../../context.js';
import { type ContrastNeed, ratioOn, suggestFor } from './ratio.js';

export interface Measured extends DrawnPair, ContrastNeed {
  pair: TextPair;
  ratio: number;
}

/** `undefined` if the theme does not draw the pair. */
export function measurePair({ painter, thresholds }: WindowContext, pair: TextPair): Measured | undefined {
  if (pair.onlyIfSet?.every((key) => !painter.workbench.isSet(key))) return undefined;
  const drawn = drawPair(painter.workbench, pair);
  if (!drawn) return undefined;
  // The solver measures many thousands of pairs, and spreading `drawn` would take most of its time.
  const { textKey, text, layers, background } = drawn;
  const { opacity } = pair;
  const required = pair.kind === 'text' && !pair.isProvisional ? thresholds.text() : thresholds.readable;
  return { textKey, text, layers, background, opacity, required, pair, ratio: ratioOn(text, { background, opacity }) };
}

export const measurePairs = (window: WindowContext, pairs: readonly TextPair[]): Measured[] =>
  pairs.map((pair) => measurePair(window, pair)).filter((measured) => measured !== undefined);

/** The most specific key for the text in this state, whether or not the theme sets it. */
export const ownKeyOf = ({ pair, textKey }: Measured): string =>
  typeof pair.text === 'string' ? pair.text : (pair.text[0] ?? textKey);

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
    const otherKeys = failures.map(ownKeyOf).filter((key) => !ownKeys.includes(key));
    const alike = all.filter((each) => isSameColor(each.text, text) && !otherKeys.includes(ownKeyOf(each)));
    const drawnWith = (keys: readonly string[]): Measured[] =>
      alike.filter((each) => sourcesOf(context, each).some((key) => keys.includes(key)));
    for (const keys of [general, ownKeys]) {
      const color = suggestFor(text, drawnWith(keys), maxAlpha);
      if (!color) continue;
      for (const key of keys) replacements.set(key, color);
      break;
    }
  }
  return replacements;
}

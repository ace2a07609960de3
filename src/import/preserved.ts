import { readScopes } from '../build/bridge/meaning.js';
import { meanPercent, percent } from '../check/percent.js';
import { toHex } from '../color/color.js';
import { formatMeaning } from '../roles/roles.js';
import { translate } from '../roles/translate.js';
import type { Corpus, Tally } from '../samples/sample.js';
import type { Painter } from '../vscode/painter.js';
import { fontStyleOf, type Style, sameStyle } from '../vscode/theme.js';
import { addWeight } from './choose.js';
import { finalStyle, stackFor } from './evidence.js';
import type { DropReason, SortedKeys } from './workbench-keys.js';

/** How much of a theme's look its palette gives back. Shares are in percent, and each language counts once. */
export interface Preserved {
  /** Sample tokens with the same colour and font, once the language server has answered where there is one. */
  tokens: number;
  /** The same from the grammar's scopes alone. It is lower where the palette foresees what servers will show. */
  textmate: number;
  /** The same for the tokens that a server sends. Left out where the samples have none. */
  semantic?: number;
  /** The workbench colours that come out the same, of those that VS Code or an extension uses. */
  workbench: number;
  /** `tokens`, language by language. */
  languages: { id: string; tokens: number }[];
}

export interface ImportedStyle {
  color: string;
  /** `italic bold`, or empty. */
  fontStyle: string;
}

/** Sample tokens of one role that changed from one style to another. */
export interface LostStyle {
  kind: 'style';
  role: string;
  languages: string[];
  tokens: number;
  was: ImportedStyle;
  now: ImportedStyle;
  /** The text of one of them. */
  example: string;
}

/** The theme's selectors that no sample shows at work, and whose scopes now take their role's style. */
export interface LostSelectors {
  kind: 'selectors';
  selectors: string[];
}

/** Workbench keys that were left out, because VS Code ignores or misreads them. */
export interface LostKeys {
  kind: 'keys';
  reason: DropReason;
  keys: string[];
}

export type Loss = LostStyle | LostSelectors | LostKeys;

export interface Comparison {
  original: Painter;
  rebuilt: Painter;
  corpus: Corpus;
  keys: SortedKeys;
}

function shareByLanguage(tallies: readonly Tally[], isKept: (tally: Tally) => boolean): Map<string, number> {
  const [kept, all] = [new Map<string, number>(), new Map<string, number>()];
  for (const tally of tallies) {
    addWeight(all, tally.language, tally.tokens);
    if (isKept(tally)) addWeight(kept, tally.language, tally.tokens);
  }
  return new Map([...all].map(([language, count]) => [language, percent(kept.get(language) ?? 0, count)]));
}

export function measurePreserved({ original, rebuilt, corpus: { tallies }, keys }: Comparison): Preserved {
  const endsAlike = (tally: Tally): boolean => sameStyle(finalStyle(original, tally), finalStyle(rebuilt, tally));
  const startsAlike = ({ stack }: Tally): boolean => sameStyle(original.textmate(stack), rebuilt.textmate(stack));
  const mean = (shares: ReadonlyMap<string, number>): number | undefined => meanPercent([...shares.values()]);
  const languages = shareByLanguage(tallies, endsAlike);
  const served = tallies.filter(({ semantic }) => semantic);
  const sameKeys = [...keys.kept].filter(([key, hex]) => {
    const color = rebuilt.workbench.get(key);
    return color && toHex(color) === hex;
  });
  return {
    tokens: mean(languages) ?? 100,
    textmate: mean(shareByLanguage(tallies, startsAlike)) ?? 100,
    semantic: mean(shareByLanguage(served, endsAlike)),
    workbench: percent(sameKeys.length, keys.kept.size),
    languages: [...languages].map(([id, tokens]) => ({ id, tokens })),
  };
}

function roleOf({ stack, semantic, language }: Tally): string {
  const meaning = (semantic && translate({ ...semantic, language })) ?? readScopes(stack)?.meaning;
  return meaning ? formatMeaning({ role: meaning.role, modifiers: [] }) : 'text';
}

const described = ({ color, font }: Style): ImportedStyle => ({ color, fontStyle: fontStyleOf(font) });

function lostStyles({ original, rebuilt, corpus }: Comparison): LostStyle[] {
  const losses = new Map<string, LostStyle>();
  // The commonest first, so that they give the example and head the languages.
  for (const tally of corpus.tallies.toSorted((a, b) => b.tokens - a.tokens)) {
    const [before, after] = [finalStyle(original, tally), finalStyle(rebuilt, tally)];
    if (sameStyle(before, after)) continue;
    const [role, was, now] = [roleOf(tally), described(before), described(after)];
    const { source, column, length } = tally.example;
    const example = source.text.slice(column - 1, column - 1 + length).trim();
    const key = JSON.stringify([role, was, now]);
    const loss = losses.get(key) ?? { kind: 'style', role, languages: [], tokens: 0, was, now, example };
    loss.tokens += tally.tokens;
    if (!loss.languages.includes(tally.language)) loss.languages.push(tally.language);
    losses.set(key, loss);
  }
  return [...losses.values()].sort((a, b) => b.tokens - a.tokens);
}

function lostSelectors({ original, rebuilt, corpus }: Comparison): LostSelectors[] {
  const winnersOn = (stack: Tally['stack']): string[] => {
    const { colorFrom, fontFrom } = original.textmate(stack);
    return [colorFrom, fontFrom].flatMap((source) => (source?.layer === 'textmate' ? source.selector : []));
  };
  const seen = new Set(corpus.tallies.flatMap(({ stack }) => winnersOn(stack)));
  const written = new Set(original.theme.tokenRules.flatMap(({ selectors }) => selectors.map((each) => each.trim())));
  const selectors = [...written].filter((selector) => {
    const stack = stackFor(selector);
    const works = !seen.has(selector) && winnersOn(stack).includes(selector);
    return works && !sameStyle(original.textmate(stack), rebuilt.textmate(stack));
  });
  return selectors.length > 0 ? [{ kind: 'selectors', selectors }] : [];
}

function lostKeys({ dropped }: SortedKeys): LostKeys[] {
  const keysFor = (reason: DropReason): string[] => [...dropped.keys()].filter((key) => dropped.get(key) === reason);
  return [...new Set(dropped.values())].map((reason) => ({ kind: 'keys', reason, keys: keysFor(reason) }));
}

/** What the palette does not give back: styles, the commonest first, then selectors, then workbench keys. */
export function listLosses(comparison: Comparison): Loss[] {
  return [...lostStyles(comparison), ...lostSelectors(comparison), ...lostKeys(comparison.keys)];
}

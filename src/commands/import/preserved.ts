import { meanPercent, percent } from '../../check/percent.js';
import { toHex } from '../../core/color/color.js';
import type { Painter } from '../../core/vscode/painter.js';
import { sameStyle } from '../../core/vscode/theme.js';
import type { Corpus, Tally } from '../../samples/sample.js';
import { finalStyle } from './evidence.js';
import { addWeight } from './weights.js';
import type { SortedKeys } from './workbench-keys.js';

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

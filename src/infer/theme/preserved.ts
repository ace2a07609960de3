import { meanPercent, percent } from '../../check/percent.js';
import { toHex } from '../../core/color/color.js';
import type { Painter } from '../../core/vscode/painter.js';
import { sameStyle } from '../../core/vscode/theme.js';
import type { Corpus, Tally } from '../../samples/sample.js';
import { finalStyle } from './evidence.js';
import { addWeight } from './weights.js';
import type { ClassifiedKeys } from './workbench-keys.js';

/** How much of a theme its palette reproduces, in percent. Each language has the same weight. */
export interface Preserved {
  /** Sample tokens with the same colour and font, with semantic highlighting where the language has a server. */
  tokens: number;
  /**
   * As `tokens`, without semantic highlighting. It is lower if the palette gives scopes their semantic colour early.
   */
  textmate: number;
  /** As `tokens`, for semantic tokens only. Absent if the samples have none. */
  semantic?: number;
  /** Workbench colours that stay the same, among the keys that VS Code or an extension uses. */
  workbench: number;
  /** `tokens`, language by language. */
  languages: { id: string; tokens: number }[];
}

export interface OriginalAndRebuilt {
  original: Painter;
  rebuilt: Painter;
  corpus: Corpus;
  keys: ClassifiedKeys;
}

function shareByLanguage(tallies: readonly Tally[], isKept: (tally: Tally) => boolean): Map<string, number> {
  const [kept, all] = [new Map<string, number>(), new Map<string, number>()];
  for (const tally of tallies) {
    addWeight(all, tally.language, tally.tokens);
    if (isKept(tally)) addWeight(kept, tally.language, tally.tokens);
  }
  return new Map([...all].map(([language, count]) => [language, percent(kept.get(language) ?? 0, count)]));
}

/** The workbench keys of the original that the palette gives another colour. */
export function changedKeys({ rebuilt, keys: { kept } }: Pick<OriginalAndRebuilt, 'rebuilt' | 'keys'>): string[] {
  return [...kept.keys()].filter((key) => {
    const color = rebuilt.workbench.get(key);
    return !color || toHex(color) !== kept.get(key);
  });
}

export function measurePreserved({ original, rebuilt, corpus: { tallies }, keys }: OriginalAndRebuilt): Preserved {
  const hasSameFinalStyle = (tally: Tally): boolean =>
    sameStyle(finalStyle(original, tally), finalStyle(rebuilt, tally));
  const hasSameTextmateStyle = ({ stack }: Tally): boolean =>
    sameStyle(original.textmate(stack), rebuilt.textmate(stack));
  const mean = (shares: ReadonlyMap<string, number>): number | undefined => meanPercent([...shares.values()]);
  const languages = shareByLanguage(tallies, hasSameFinalStyle);
  const semanticTallies = tallies.filter(({ semantic }) => semantic);
  return {
    tokens: mean(languages) ?? 100,
    textmate: mean(shareByLanguage(tallies, hasSameTextmateStyle)) ?? 100,
    semantic: mean(shareByLanguage(semanticTallies, hasSameFinalStyle)),
    workbench: percent(keys.kept.size - changedKeys({ rebuilt, keys }).length, keys.kept.size),
    languages: [...languages].map(([id, tokens]) => ({ id, tokens })),
  };
}

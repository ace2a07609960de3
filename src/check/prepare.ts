import { meaningOf } from '../core/compile/bridge/meaning.js';
import { type CheckSettings, matchesKey } from '../core/palette/check-settings.js';
import { thresholdsOf } from '../core/palette/thresholds.js';
import type { Meaning } from '../core/roles/roles.js';
import { fromServer, translate } from '../core/roles/translate.js';
import { Painter } from '../core/vscode/painter.js';
import { hierarchyOf, knownTokenTypes, type TokenTypes } from '../core/vscode/semantic/token-types.js';
import type { SemanticToken, Theme } from '../core/vscode/theme.js';
import type { Corpus, Tally } from '../samples/sample.js';
import type { CheckContext, PaintedTally } from './context.js';

type ReadTally = Pick<PaintedTally, 'tally' | 'meaning' | 'serverMeaning'>;

/** A token's meaning does not depend on the theme, so a run over many themes computes it once. */
const readCorpora = new WeakMap<Corpus, ReadTally[]>();

/** An extension's own type has the meaning of its nearest known supertype. */
function serverMeaningOf(
  { type, modifiers }: SemanticToken,
  language: string,
  tokenTypes: TokenTypes,
): Meaning | undefined {
  const as = (name: string): Meaning | undefined => translate(fromServer({ type: name, modifiers }, language));
  return as(type) ?? hierarchyOf(tokenTypes, type).map(as).find(Boolean);
}

function readTally(tally: Tally, tokenTypes: TokenTypes): ReadTally {
  const { stack, semantic, language } = tally;
  return {
    tally,
    meaning: meaningOf(stack),
    serverMeaning: semantic && serverMeaningOf(semantic, language, tokenTypes),
  };
}

/** Paints a corpus under a theme, ready for the checks. */
export function prepareContext(
  theme: Theme,
  corpus: Corpus,
  settings: CheckSettings = {},
  tokenTypes: TokenTypes = knownTokenTypes(),
): CheckContext {
  const painter = new Painter(theme, tokenTypes);
  const read = readCorpora.get(corpus) ?? corpus.tallies.map((tally) => readTally(tally, tokenTypes));
  readCorpora.set(corpus, read);
  const thresholds = thresholdsOf(settings, theme.type);
  return {
    theme,
    painter,
    corpus,
    painted: read.map(({ tally, meaning, serverMeaning }) => {
      const { before, after } = painter.paint(tally, tally.language);
      return { tally, meaning, serverMeaning, before, after };
    }),
    hasChosenLanguages: Boolean(settings.languages?.length),
    thresholds,
    highestContrast: Math.max(thresholds.text(), ...(settings.roles ?? []).map(({ contrast = 0 }) => contrast)),
    preset: settings.preset ?? 'standard',
    plainRoles: settings.plain ?? [],
    isAllowedKey: (key) => settings.allowKeys?.some((pattern) => matchesKey(pattern, key)) ?? false,
  };
}

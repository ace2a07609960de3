import { readScopes } from '../../core/compile/bridge/meaning.js';
import type { Painter } from '../../core/vscode/painter.js';
import { semanticToken } from '../../core/vscode/semantic/selector.js';
import { type SemanticToken, sameStyle } from '../../core/vscode/theme.js';
import type { Corpus, Tally } from '../../samples/sample.js';
import { addWeight } from './weights.js';

/** Returns a semantic token without the modifiers whose effect is not worth keeping. */
export type ModifierFilter = (token: SemanticToken, language: string) => SemanticToken;

/** Whether the grammar's scopes already show the effect of a modifier. */
function isShownByGrammar(
  painter: Painter,
  { stack, language }: Tally,
  token: SemanticToken,
  modifier: string,
): boolean {
  const before = painter.textmate(stack);
  if (sameStyle(before, painter.semantic(before, token, language))) return true;
  return readScopes(stack)?.meaning.modifiers.includes(modifier) ?? false;
}

/**
 * VS Code's fallback scopes make distinctions that a theme's author never wrote: `function.defaultLibrary` takes the
 * colour of `support.function`. If the grammar mostly cannot see the distinction (`printf` in C), it only makes code
 * change colour when the server answers, so the palette omits it. A modifier in a semantic rule is always kept.
 */
export function modifierFilterFor(painter: Painter, { tallies }: Corpus): ModifierFilter {
  const keyOf = (language: string, type: string, modifier: string): string => `${type}.${modifier}:${language}`;
  const balance = new Map<string, number>();
  for (const tally of tallies) {
    const { semantic, language, tokens } = tally;
    if (!semantic) continue;
    for (const modifier of semantic.modifiers) {
      const vote = isShownByGrammar(painter, tally, semantic, modifier) ? tokens : -tokens;
      addWeight(balance, keyOf(language, semantic.type, modifier), vote);
    }
  }
  const selectors = painter.theme.semanticRules.map(({ selector }) => selector);
  const isWritten = (type: string, id: string): boolean =>
    selectors.some((selector) => [type, '*'].includes(selector.type) && selector.modifiers.includes(id));
  return ({ type, modifiers }, language) => {
    const isKept = (id: string): boolean => (balance.get(keyOf(language, type, id)) ?? 0) >= 0 || isWritten(type, id);
    return semanticToken(type, modifiers.filter(isKept));
  };
}

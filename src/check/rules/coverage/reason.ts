import { meaningOf } from '../../../core/compile/bridge/meaning.js';
import type { PaintedStyle } from '../../../core/vscode/painter.js';
import { levelOf } from '../../../core/vscode/textmate/scope-matcher.js';
import type { ScopeStack } from '../../../core/vscode/textmate/scope-stack.js';
import type { Lookalike } from './judge.js';

/** Why a token does not count as covered. */
export type Gap = 'unstyled' | 'borrowed' | 'catch-all' | 'like-value' | 'like-text';

export const GAP_WORDS: Readonly<Record<Gap, string>> = {
  unstyled: 'no rule styles it',
  borrowed: 'it has the style of the string around it',
  'catch-all': 'it only has a style that nearly everything has',
  'like-value': 'it looks like its value',
  'like-text': 'it looks like plain text',
};

/** A stray comma, or a selector that ends in a whole language. */
const CATCH_ALL = /^$|(^| )(source|text)(\.\S*)?$/;

/** Explains a gap that the judge found. Only this function reads the theme's rules, and no figure depends on it. */
export function reasonFor(lookalike: Lookalike, { colorFrom }: PaintedStyle, stack: ScopeStack): Gap {
  const selector = colorFrom?.layer === 'textmate' ? colorFrom.selector : undefined;
  switch (lookalike) {
    case 'string':
      return 'borrowed';
    case 'everything':
      return 'catch-all';
    case 'value':
      return selector && meaningOf(levelOf(selector, stack))?.role === 'string' ? 'borrowed' : 'like-value';
    case 'text':
      if (!colorFrom) return 'unstyled';
      return selector !== undefined && CATCH_ALL.test(selector) ? 'catch-all' : 'like-text';
  }
}

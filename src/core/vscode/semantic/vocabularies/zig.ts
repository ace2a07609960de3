import type { Vocabulary } from './vocabulary.js';

/** The Zig extension declares none of these ids, so they have no supertypes and no fallback scopes. */
export const zls: Vocabulary = {
  types: 'builtin errorTag escapeSequence keywordLiteral',
  modifiers: 'generic mutable',
};

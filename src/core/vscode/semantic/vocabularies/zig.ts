import type { Vocabulary } from './vocabulary.js';

/** Its extension declares none of these, so they have no supertypes and no fallback scopes. */
export const zls: Vocabulary = {
  types: 'builtin errorTag escapeSequence keywordLiteral',
  modifiers: 'generic mutable',
};

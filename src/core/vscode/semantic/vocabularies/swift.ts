import type { Vocabulary } from './vocabulary.js';

/** SourceKit-LSP also passes on clangd's ids. Its extension declares none. */
export const sourceKit: Vocabulary = { types: 'identifier', modifiers: 'parameterLabel' };

import type { Vocabulary } from './vocabulary.js';

export const gopls: Vocabulary = {
  modifiers: 'array bool chan format interface map number pointer signature slice string struct shadowing',
};

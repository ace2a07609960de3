import { hiddenScopeNotes } from '../../../core/compile/hidden-scopes.js';
import type { LoadNote, Theme } from '../../../core/vscode/theme.js';
import type { Corpus } from '../../../samples/sample.js';

/** The entries of a palette's `scopes` that change no text in the samples. */
export function noteHiddenScopes({ scopeOverrides = [] }: Theme, corpus: Corpus): LoadNote[] {
  if (scopeOverrides.length === 0) return [];
  const stacks = corpus.tallies.toSorted((a, b) => b.characters - a.characters).map(({ stack }) => stack);
  return hiddenScopeNotes(scopeOverrides, stacks);
}
